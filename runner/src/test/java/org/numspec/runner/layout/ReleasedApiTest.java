package org.numspec.runner.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program written against a release goes on compiling and running. */
class ReleasedApiTest {
  @Test
  @SuppressWarnings("unchecked")
  void aProgramOfTheFirstReleaseCompilesAndRuns(@TempDir Path folder) throws Exception {
    Path source = folder.resolve("FirstRelease.java");
    try (InputStream text = getClass().getResourceAsStream("FirstRelease.java.txt")) {
      Files.copy(text, source);
    }
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    String[] options = {
      "-proc:none", "-cp", System.getProperty("java.class.path"), source.toString()
    };

    int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, options);

    assertThat(status).as(errors.toString()).isZero();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      Object program = loader.loadClass("FirstRelease").getConstructor().newInstance();
      assertThat(((Function<Path, List<String>>) program).apply(folder))
          .containsExactly(
              "1 Out of range value for column 'a' at row 1",
              "true [[63.5000]]",
              "1054 42S22",
              "function NOW at line 1, column 8",
              "[MYSQL_5_7, MYSQL_9_7] server-files explain ndb null down",
              "passed",
              "failed");
    }
  }
}
