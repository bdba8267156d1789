package org.numspec.runner.suite;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarEntry;
import org.numspec.runner.claims.Ledger;
import org.numspec.runner.input.Problems;
import org.numspec.runner.input.TextInput;
import org.numspec.runner.steps.FeatureFile;

/** The features and the ledger on the class path, in a jar or in a build's output folder. */
final class BundledFeatures {
  static final String PACKAGE = "org/numspec/features/";

  /** Bundled files are shown where a clone has them, so that a location can be opened. */
  private static final String SOURCE_FOLDER = "features/";

  private BundledFeatures() {}

  static Ledger ledger(Problems problems) {
    return Ledger.EMPTY.with(read(Ledger.FILE_NAME), SOURCE_FOLDER + Ledger.FILE_NAME, problems);
  }

  static List<FeatureFile> files() {
    return names().stream()
        .sorted()
        .map(name -> new FeatureFile(SOURCE_FOLDER + name, FeatureFinder.topic(name), read(name)))
        .toList();
  }

  private static List<String> names() {
    URL ledger = resource(Ledger.FILE_NAME);
    try {
      if (ledger.openConnection() instanceof JarURLConnection jar) {
        return jar.getJarFile().stream()
            .map(JarEntry::getName)
            .filter(name -> name.startsWith(PACKAGE) && FeatureFinder.isFeature(name))
            .map(name -> name.substring(PACKAGE.length()))
            .toList();
      }
      return FeatureFinder.namesUnder(Path.of(ledger.toURI().resolve(".")));
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("cannot list the features beside " + ledger, e);
    }
  }

  private static String read(String name) {
    try (InputStream bytes = resource(name).openStream()) {
      return TextInput.read(bytes, SOURCE_FOLDER + name);
    } catch (IOException e) {
      throw TextInput.unreadable(SOURCE_FOLDER + name, e);
    }
  }

  private static URL resource(String name) {
    return Objects.requireNonNull(
        BundledFeatures.class.getResource("/" + PACKAGE + name),
        "numspec-features is not on the class path");
  }
}
