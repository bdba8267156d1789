package org.numspec.reports.publish;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file in one step, so that a reader or a crash never meets half of it. */
final class AtomicFile {
  interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private AtomicFile() {}

  static void write(Path file, Content content) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + ": is a folder, not a file");
    }
    // Following a link keeps it a link.
    Path real = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    Path folder = real.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    if (Files.exists(real) && !Files.isRegularFile(real)) {
      throw new IOException(file + ": is not a regular file");
    }
    // Files.createTempFile would leave the result readable by its owner alone.
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = real.resolveSibling("." + real.getFileName() + "." + unique + ".tmp");
    try {
      try (Writer out =
          new BufferedWriter(
              new OutputStreamWriter(
                  Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW),
                  StandardCharsets.UTF_8),
              1 << 16)) {
        removeOnInterrupt(draft);
        content.writeTo(out);
      }
      Files.move(draft, real, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void removeOnInterrupt(Path draft) {
    try {
      draft.toFile().deleteOnExit();
    } catch (IllegalStateException alreadyExiting) {
      // Called while the JVM exits; the caller's own clean-up is all there is.
    }
  }
}
