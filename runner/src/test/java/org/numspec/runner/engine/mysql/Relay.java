package org.numspec.runner.engine.mysql;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.numspec.runner.engine.harness.Server;
import org.numspec.runner.engine.support.Daemons;

/** Stands before a real server, to make it look like a lesser engine or one that has hung. */
final class Relay implements AutoCloseable {
  private static final byte RESET = 0x1F;
  private static final int WITH_SCHEMA = 1 << 3;
  private static final int QUERY_ATTRIBUTES = 1 << 27;

  private final InetAddress loopback = InetAddress.getByName("127.0.0.1");
  private final ServerSocket listener = new ServerSocket(0, 50, loopback);
  private final List<String> commands = new CopyOnWriteArrayList<>();
  private final List<String> handshakeSchemas = new CopyOnWriteArrayList<>();
  private final Server server;
  private final int port;
  private volatile Habit habit;

  /** What to do with each command of a client that has logged in. */
  interface Habit {
    void take(Line line, byte[] command) throws IOException;
  }

  private interface Pump {
    void run() throws IOException;
  }

  Relay(Server server, Habit habit) throws IOException {
    this.server = server;
    this.port = URI.create(server.address().substring("jdbc:".length())).getPort();
    this.habit = habit;
    inBackground(this::accept);
  }

  static Habit onReset(Habit instead) {
    return (line, command) ->
        (command[0] == RESET ? instead : (Habit) Line::send).take(line, command);
  }

  /** For the statements, prepared or not, that have this text in them. */
  static Habit on(String text, Habit instead) {
    return (line, command) ->
        (text(command).contains(text) ? instead : (Habit) Line::send).take(line, command);
  }

  private static String text(byte[] command) {
    return new String(command, StandardCharsets.ISO_8859_1);
  }

  String rootUrl() {
    return server.rootUrl().replace(":" + port + "/", ":" + listener.getLocalPort() + "/")
        + "&sslMode=DISABLED&allowPublicKeyRetrieval=true";
  }

  void become(Habit next) {
    habit = next;
  }

  /** How many commands had this text in them. */
  long count(String text) {
    return commands.stream().filter(command -> command.contains(text)).count();
  }

  /** For each login, the schema that it named, or the empty string. */
  List<String> handshakeSchemas() {
    return handshakeSchemas;
  }

  private void accept() throws IOException {
    while (true) {
      Line line = new Line(listener.accept(), new Socket(loopback, port));
      inBackground(line::carryAnswers);
      inBackground(line::carryCommands);
    }
  }

  /** One client's connection. */
  final class Line {
    private final Socket client;
    private final Socket upstream;
    private final AtomicInteger unheard = new AtomicInteger();
    private int flags;
    private String handshakeSchema = "";

    Line(Socket client, Socket upstream) throws IOException {
      this.client = client;
      this.upstream = upstream;
      client.setTcpNoDelay(true);
      upstream.setTcpNoDelay(true);
    }

    String handshakeSchema() {
      return handshakeSchema;
    }

    void send(byte[] command) throws IOException {
      upstream.getOutputStream().write(frame(0, command));
    }

    /** Both are answered by one packet. The client gets the second in place of the first. */
    void sendThen(byte[] command, String sql) throws IOException {
      unheard.incrementAndGet();
      send(command);
      query(sql);
    }

    /** Runs a statement that is answered by one packet, which the client does not get. */
    void aside(String sql) throws IOException {
      unheard.incrementAndGet();
      query(sql);
    }

    private void query(String sql) throws IOException {
      String prefix = (flags & QUERY_ATTRIBUTES) == 0 ? "\3" : "\3\0\1";
      send((prefix + sql).getBytes(StandardCharsets.UTF_8));
    }

    /** The empty string is no schema, which is where dropping the current one leaves a session. */
    void moveTo(String schema) throws IOException {
      String name = schema.isEmpty() ? "x" + UUID.randomUUID().toString().substring(0, 8) : schema;
      if (schema.isEmpty()) {
        aside("CREATE DATABASE " + name);
      }
      aside("USE " + name);
      if (schema.isEmpty()) {
        aside("DROP DATABASE " + name);
      }
    }

    void acknowledge() throws IOException {
      reply(frame(1, new byte[] {0, 0, 0, 2, 0, 0, 0}));
    }

    void reply(byte[] bytes) throws IOException {
      client.getOutputStream().write(bytes);
    }

    void hangUp() throws IOException {
      client.close();
      upstream.close();
    }

    private void carryCommands() throws IOException {
      try (client;
          upstream) {
        DataInputStream in = new DataInputStream(client.getInputStream());
        byte[] login = readFrame(in);
        noteLogin(new Packet(Arrays.copyOfRange(login, 4, login.length)));
        upstream.getOutputStream().write(login);
        while (true) {
          byte[] frame = readFrame(in);
          if (frame[3] == 0) {
            byte[] command = Arrays.copyOfRange(frame, 4, frame.length);
            commands.add(text(command));
            habit.take(this, command);
          } else {
            upstream.getOutputStream().write(frame);
          }
        }
      }
    }

    private void noteLogin(Packet login) throws IOException {
      flags = (int) login.integer(4);
      login.take(28);
      terminated(login); // user
      login.take(login.length()); // proof of the password
      handshakeSchema = (flags & WITH_SCHEMA) == 0 ? "" : terminated(login);
      handshakeSchemas.add(handshakeSchema);
    }

    private void carryAnswers() throws IOException {
      try (client) {
        DataInputStream in = new DataInputStream(upstream.getInputStream());
        while (true) {
          byte[] frame = readFrame(in);
          if (unheard.getAndUpdate(count -> Math.max(count - 1, 0)) == 0) {
            reply(frame);
          }
        }
      }
    }
  }

  private static String terminated(Packet packet) throws IOException {
    StringBuilder text = new StringBuilder();
    for (long next = packet.integer(1); next != 0; next = packet.integer(1)) {
      text.append((char) next);
    }
    return text.toString();
  }

  static byte[] frame(int sequence, byte[] payload) {
    byte[] frame = new byte[payload.length + 4];
    for (int i = 0; i < 3; i++) {
      frame[i] = (byte) (payload.length >> 8 * i);
    }
    frame[3] = (byte) sequence;
    System.arraycopy(payload, 0, frame, 4, payload.length);
    return frame;
  }

  private static byte[] readFrame(DataInputStream in) throws IOException {
    int header = Integer.reverseBytes(in.readInt());
    byte[] payload = new byte[header & 0xFFFFFF];
    in.readFully(payload);
    return frame(header >>> 24, payload);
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
