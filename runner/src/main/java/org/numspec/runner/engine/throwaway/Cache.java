package org.numspec.runner.engine.throwaway;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Where downloaded servers and initialised data directories are kept. It is safe to delete. */
public record Cache(Path root) {

  public static Cache ofUser() {
    String own = System.getenv("NUMSPEC_CACHE");
    if (own != null && !own.isBlank()) {
      return new Cache(Path.of(own).toAbsolutePath());
    }
    String shared = System.getenv("XDG_CACHE_HOME");
    if (shared != null && !shared.isBlank()) {
      return new Cache(Path.of(shared, "numspec").toAbsolutePath());
    }
    return new Cache(Path.of(Folders.home(), ".cache", "numspec").toAbsolutePath());
  }

  Path section(String name) throws IOException {
    return Files.createDirectories(root.resolve(name));
  }

  static String sha256(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JVM has SHA-256", e);
    }
  }
}
