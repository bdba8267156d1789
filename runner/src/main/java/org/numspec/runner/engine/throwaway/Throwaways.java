package org.numspec.runner.engine.throwaway;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.engine.support.JdbcUrl;

/** What all throwaway servers have in common. */
final class Throwaways {
  /**
   * Durability is worth nothing to a server that is about to be deleted. No option here changes
   * what a statement returns, and "loose" makes a server pass over one that it does not know.
   */
  static final List<String> FAST_OPTIONS =
      List.of(
          "--skip-log-bin",
          "--loose-mysqlx=0",
          "--loose-performance-schema=0",
          "--loose-innodb-flush-method=nosync",
          "--loose-innodb-flush-log-at-trx-commit=0",
          "--loose-innodb-doublewrite=0",
          "--loose-innodb-use-native-aio=0",
          "--loose-innodb-log-writer-threads=0",
          "--loose-innodb-log-file-size=8M",
          "--loose-innodb-redo-log-capacity=32M",
          "--loose-innodb-buffer-pool-load-at-startup=0",
          "--loose-sync-frm=0",
          "--loose-debug-no-sync");

  private Throwaways() {}

  static String randomPassword() {
    byte[] bytes = new byte[16];
    new SecureRandom().nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }

  static JdbcUrl url(int port, String password) {
    return new JdbcUrl(
        "jdbc:mysql://127.0.0.1:" + port + "/?user=root", password.isEmpty() ? null : password);
  }

  static int freePort() {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new TargetException("cannot find a free port on 127.0.0.1: " + e.getMessage(), e);
    }
  }

  static TargetException noFolder(IOException cause) {
    return new TargetException("cannot set up the server's temporary folder: " + cause, cause);
  }
}
