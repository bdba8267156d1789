package org.numspec.runner.engine.throwaway;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;

/** A checksum kept inside a cached folder, to notice damage such as a cleaner or a crash leaves. */
final class Seal {
  private static final String FILE = "numspec.seal";

  private Seal() {}

  static void apply(Path folder) throws IOException {
    Files.writeString(folder.resolve(FILE), checksum(folder));
  }

  static boolean isIntact(Path folder) {
    try {
      return Files.readString(folder.resolve(FILE)).equals(checksum(folder));
    } catch (IOException missing) {
      return false;
    }
  }

  private static String checksum(Path folder) throws IOException {
    CRC32C sum = new CRC32C();
    ByteBuffer buffer = ByteBuffer.allocateDirect(1 << 18);
    for (Path path : Folders.walk(folder)) {
      if (path.equals(folder.resolve(FILE))) {
        continue;
      }
      sum.update(folder.relativize(path).toString().getBytes(StandardCharsets.UTF_8));
      if (Files.isRegularFile(path)) {
        try (FileChannel file = FileChannel.open(path)) {
          while (file.read(buffer.clear()) >= 0) {
            sum.update(buffer.flip());
          }
        }
      }
    }
    return Long.toHexString(sum.getValue());
  }
}
