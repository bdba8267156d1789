package org.numspec.runner.engine.mysql;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import org.numspec.runner.engine.harness.Server;
import org.numspec.runner.engine.support.Daemons;

/** Stands before a real server, to make it look like a lesser engine or one that has hung. */
final class Relay implements AutoCloseable {
  static final byte RESET = 0x1F;

  private final InetAddress loopback = InetAddress.getByName("127.0.0.1");
  private final ServerSocket listener = new ServerSocket(0, 50, loopback);
  private final Server server;
  private final int port;
  private final byte insteadOfReset;
  private volatile boolean frozen;

  private interface Pump {
    void run() throws IOException;
  }

  Relay(Server server, byte insteadOfReset) throws IOException {
    this.server = server;
    this.port = URI.create(server.address().substring("jdbc:".length())).getPort();
    this.insteadOfReset = insteadOfReset;
    inBackground(this::accept);
  }

  String rootUrl() {
    return server.rootUrl().replace(":" + port + "/", ":" + listener.getLocalPort() + "/");
  }

  /** From now on nothing reaches the server. */
  void freeze() {
    frozen = true;
  }

  private void accept() throws IOException {
    while (true) {
      Socket client = listener.accept();
      Socket upstream = new Socket(loopback, port);
      inBackground(() -> upstream.getInputStream().transferTo(client.getOutputStream()));
      inBackground(() -> forward(client, upstream));
    }
  }

  private void forward(Socket client, Socket upstream) throws IOException {
    try (client;
        upstream) {
      byte[] buffer = new byte[1 << 16];
      for (int count; (count = client.getInputStream().read(buffer)) > 0; ) {
        if (count == 5 && buffer[4] == RESET) {
          buffer[4] = insteadOfReset;
        }
        upstream.getOutputStream().write(buffer, 0, frozen ? 0 : count);
      }
    }
  }

  private static void inBackground(Pump pump) {
    Runnable quietly =
        () -> {
          try {
            pump.run();
          } catch (IOException closed) {
            // One end has hung up.
          }
        };
    Daemons.named("relay").newThread(quietly).start();
  }

  @Override
  public void close() throws IOException {
    listener.close();
  }
}
