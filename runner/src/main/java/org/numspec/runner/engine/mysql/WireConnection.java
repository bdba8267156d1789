package org.numspec.runner.engine.mysql;

import com.mysql.cj.NativeSession;
import com.mysql.cj.conf.PropertySet;
import com.mysql.cj.jdbc.JdbcConnection;
import com.mysql.cj.protocol.a.NativeProtocol;
import java.io.IOException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Column;
import org.numspec.runner.engine.support.Answers;

/**
 * A connection that reads the server's own packets. Connector/J logs in, with its TLS and
 * authentication plugins, and then steps aside: through JDBC it would reformat numbers, rewrite
 * errors, hide the warning count and hand the server whichever local file it asked for.
 */
public final class WireConnection {
  private static final byte COM_QUIT = 0x01;
  private static final byte COM_QUERY = 0x03;
  private static final byte COM_RESET_CONNECTION = 0x1F;
  private static final int OK = 0x00;
  private static final int LOCAL_FILE_REQUEST = 0xFB;
  private static final int END_OF_ROWS = 0xFE;
  private static final int ERROR = 0xFF;
  private static final int MORE_RESULTS = 0x0008;
  private static final int FILE_CHUNK = 1 << 14;

  private final JdbcConnection driverConnection;
  private final PropertySet driverSettings;
  private final Socket socket;
  private final PacketStream packets;
  private final byte[] queryPrefix;
  private final boolean eofDeprecated;
  private final long id;
  private long deadline;
  private int status;
  private int warningCount;
  private volatile boolean waiting;

  WireConnection(JdbcConnection driverConnection) throws IOException {
    NativeSession session = (NativeSession) driverConnection.getSession();
    NativeProtocol protocol = session.getProtocol();
    this.driverConnection = driverConnection;
    driverSettings = driverConnection.getPropertySet();
    socket = protocol.getSocketConnection().getMysqlSocket();
    packets = new PacketStream(socket);
    id = session.getThreadId();
    eofDeprecated = protocol.getServerSession().isEOFDeprecated();
    queryPrefix =
        protocol.getServerSession().supportsQueryAttributes()
            ? new byte[] {COM_QUERY, 0, 1} // no attributes, in one set
            : new byte[] {COM_QUERY};
  }

  /** The server's number for this connection. */
  long id() {
    return id;
  }

  /** Whether a statement was sent and not answered, so that the server may still be running it. */
  boolean waiting() {
    return waiting;
  }

  /** How many warnings the server counted for the last statement. */
  int warningCount() {
    return warningCount;
  }

  public Answer query(String sql, Duration timeout) throws IOException {
    return query(sql, timeout, Map.of());
  }

  /**
   * Runs a statement. The answer has no warnings yet: see {@link #warningCount()}.
   *
   * @param files all that LOAD DATA LOCAL can read
   * @throws SocketTimeoutException if the answer takes longer than {@code timeout}
   */
  Answer query(String sql, Duration timeout, Map<String, String> files) throws IOException {
    byte[] text = sql.getBytes(StandardCharsets.UTF_8);
    byte[] command = Arrays.copyOf(queryPrefix, queryPrefix.length + text.length);
    System.arraycopy(text, 0, command, queryPrefix.length, text.length);
    return exchange(command, timeout, files);
  }

  /** Asks for the state of a new session. */
  Answer reset(Duration timeout) throws IOException {
    return exchange(new byte[] {COM_RESET_CONNECTION}, timeout, Map.of());
  }

  private Answer exchange(byte[] command, Duration timeout, Map<String, String> files)
      throws IOException {
    socket.setSoTimeout((int) timeout.toMillis());
    deadline = System.nanoTime() + timeout.toNanos();
    waiting = true;
    packets.begin(command);
    try {
      Answer answer = readResult(files);
      // CALL sends a result for each SELECT in it. The first stands for all, unless one fails.
      while ((status & MORE_RESULTS) != 0) {
        Answer next = readResult(files);
        answer = Answers.succeeded(next) ? answer : next;
      }
      waiting = false;
      return answer;
    } catch (IndexOutOfBoundsException e) {
      throw new IOException("the server sent a malformed packet", e);
    }
  }

  private Packet read() throws IOException {
    // The socket's own timeout starts again with each packet of a result that trickles in.
    if (System.nanoTime() - deadline > 0) {
      throw new SocketTimeoutException();
    }
    return packets.read();
  }

  private Answer readResult(Map<String, String> files) throws IOException {
    Packet first = read();
    return switch (first.peek()) {
      case OK -> new Answer.Done(readOk(first), List.of());
      case ERROR -> readError(first);
      case LOCAL_FILE_REQUEST -> sendFile(first, files);
      default -> readRows(first.lengthEncodedInteger());
    };
  }

  private long readOk(Packet packet) {
    packet.take(1);
    long affected = packet.lengthEncodedInteger();
    packet.lengthEncodedInteger(); // last insert id
    status = (int) packet.integer(2);
    warningCount = (int) packet.integer(2);
    return affected;
  }

  private Answer readError(Packet packet) {
    status = 0;
    warningCount = 0;
    packet.take(1);
    int code = (int) packet.integer(2);
    String sqlState = packet.peek() == '#' ? packet.text(6).substring(1) : "HY000";
    return new Answer.Failed(code, sqlState, packet.rest());
  }

  private Answer sendFile(Packet request, Map<String, String> files) throws IOException {
    request.take(1);
    String name = request.rest();
    byte[] content = files.getOrDefault(name, "").getBytes(StandardCharsets.UTF_8);
    for (int from = 0; from < content.length; from += FILE_CHUNK) {
      packets.write(Arrays.copyOfRange(content, from, Math.min(from + FILE_CHUNK, content.length)));
    }
    packets.write(new byte[0]);
    Answer answer = readResult(Map.of());
    if (files.containsKey(name)) {
      return answer;
    }
    // The protocol has no way to refuse, so the server got an empty file and the client complains.
    warningCount = 0;
    return new Answer.Failed(
        2, "HY000", "File '" + name + "' not found (OS errno 2 - No such file or directory)");
  }

  private Answer readRows(long columnCount) throws IOException {
    List<WireColumn> layout = new ArrayList<>();
    List<Column> columns = new ArrayList<>();
    for (long i = 0; i < columnCount; i++) {
      WireColumn column = WireColumn.read(read(), driverSettings);
      layout.add(column);
      columns.add(column.column());
    }
    if (!eofDeprecated) {
      read();
    }
    List<List<@Nullable String>> rows = new ArrayList<>();
    for (Packet packet = read(); ; packet = read()) {
      if (packet.peek() == ERROR) {
        return readError(packet);
      }
      if (packet.peek() == END_OF_ROWS && packet.bytes().length < PacketStream.FULL_FRAME) {
        readEndOfRows(packet);
        return new Answer.Rows(columns, rows, List.of());
      }
      List<@Nullable String> row = new ArrayList<>(layout.size());
      for (WireColumn column : layout) {
        row.add(column.cell(packet));
      }
      rows.add(row);
    }
  }

  private void readEndOfRows(Packet packet) {
    if (eofDeprecated) {
      readOk(packet);
    } else {
      packet.take(1);
      warningCount = (int) packet.integer(2);
      status = (int) packet.integer(2);
    }
  }

  /** Hangs up. Any thread may call it; a statement in flight then fails. */
  public void close() {
    try (socket) {
      if (!waiting) {
        packets.begin(new byte[] {COM_QUIT});
      }
    } catch (IOException gone) {
      // The server has hung up first.
    }
    try {
      driverConnection.abortInternal();
    } catch (SQLException gone) {
      // The socket is closed, which is all that matters.
    }
  }
}
