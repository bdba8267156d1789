package org.numspec.runner.engine.mysql;

import com.mysql.cj.conf.PropertySet;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;

/** Reads what a server answers to a command. */
final class ResultReader {
  private static final int OK = 0x00;
  private static final int LOCAL_FILE_REQUEST = 0xFB;
  private static final int END = 0xFE;
  private static final int ERROR = 0xFF;
  private static final int MORE_RESULTS = 0x0008;
  private static final int FILE_CHUNK = 1 << 14;
  private static final int MOST_COLUMNS = 0xFFFF;
  private static final int BYTES_PER_CELL = 64;

  private final PacketStream packets;
  private final PropertySet driverSettings;
  private final boolean eofDeprecated;
  private int status;
  private int warningCount;

  /** The answer to COM_STMT_PREPARE: a refusal, or else the statement. */
  record Prepared(Answer.@Nullable Failed refusal, int id, int parameters) {}

  ResultReader(PacketStream packets, PropertySet driverSettings, boolean eofDeprecated) {
    this.packets = packets;
    this.driverSettings = driverSettings;
    this.eofDeprecated = eofDeprecated;
  }

  int warningCount() {
    return warningCount;
  }

  /**
   * Reads a whole answer.
   *
   * @param files all that LOAD DATA LOCAL can read
   */
  Answer answer(boolean binary, Map<String, String> files) throws IOException {
    Answer answer = result(binary, files);
    // CALL sends a result for each SELECT in it. The first stands for all, unless one fails.
    while ((status & MORE_RESULTS) != 0) {
      Answer next = result(binary, files);
      answer = next instanceof Answer.Failed ? next : answer;
    }
    return answer;
  }

  Prepared prepared() throws IOException {
    Packet first = packets.read();
    if (first.peek() == ERROR) {
      return new Prepared(error(first), 0, 0);
    }
    if (first.integer(1) != OK) {
      throw new OddPacketException("neither a statement nor an error when asked to prepare one");
    }
    int id = (int) first.integer(4);
    int columns = (int) first.integer(2);
    int parameters = (int) first.integer(2);
    first.take(1);
    warningCount = first.peek() < 0 ? 0 : (int) first.integer(2);
    // Executing describes the columns again, and may give them other types.
    for (int count : new int[] {parameters, columns}) {
      for (int i = 0; i < count; i++) {
        Packet definition = packets.read();
        if (definition.peek() == ERROR) {
          return new Prepared(error(definition), 0, 0);
        }
      }
      if (count > 0) {
        endOfDefinitions();
      }
    }
    return new Prepared(null, id, parameters);
  }

  private Answer result(boolean binary, Map<String, String> files) throws IOException {
    Packet first = packets.read();
    return switch (first.peek()) {
      case OK -> new Answer.Done(ok(first), List.of());
      case ERROR -> error(first);
      case LOCAL_FILE_REQUEST -> sendFile(first, files);
      default -> rows(first, binary);
    };
  }

  private long ok(Packet packet) throws IOException {
    packet.take(1);
    long affected = packet.lengthEncodedInteger();
    packet.lengthEncodedInteger(); // last insert id
    status = (int) packet.integer(2);
    warningCount = (int) packet.integer(2);
    return affected;
  }

  private Answer.Failed error(Packet packet) throws IOException {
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
    Packet reply = packets.read();
    if (reply.peek() != OK && reply.peek() != ERROR) {
      throw new OddPacketException("neither OK nor an error after a file");
    }
    Answer answer = reply.peek() == OK ? new Answer.Done(ok(reply), List.of()) : error(reply);
    if (files.containsKey(name)) {
      return answer;
    }
    // The protocol has no way to refuse, so the server got an empty file and the client complains.
    warningCount = 0;
    return new Answer.Failed(
        2, "HY000", "File '" + name + "' not found (OS errno 2 - No such file or directory)");
  }

  private Answer rows(Packet first, boolean binary) throws IOException {
    long count = first.lengthEncodedInteger();
    if (count < 1 || count > MOST_COLUMNS) {
      throw new OddPacketException("a result of " + Long.toUnsignedString(count) + " columns");
    }
    List<WireColumn> layout = new ArrayList<>();
    while (layout.size() < count) {
      Packet definition = packets.read();
      if (definition.peek() == ERROR) {
        return error(definition);
      }
      layout.add(WireColumn.read(definition, driverSettings));
    }
    endOfDefinitions();
    List<List<@Nullable String>> rows = new ArrayList<>();
    for (Packet packet = packets.read(); ; packet = packets.read()) {
      if (packet.peek() == ERROR) {
        return error(packet);
      }
      if (isEnd(packet)) {
        endOfRows(packet);
        return new Answer.Rows(layout.stream().map(WireColumn::column).toList(), rows, List.of());
      }
      packets.hold((count + 1) * BYTES_PER_CELL);
      rows.add(binary ? BinaryRow.read(packet, layout) : textRow(packet, layout));
      if (packet.peek() >= 0) {
        throw new OddPacketException("a row that is longer than its columns");
      }
    }
  }

  private static List<@Nullable String> textRow(Packet packet, List<WireColumn> layout)
      throws IOException {
    List<@Nullable String> row = new ArrayList<>(layout.size());
    for (WireColumn column : layout) {
      row.add(column.cell(packet));
    }
    return row;
  }

  private static boolean isEnd(Packet packet) {
    return packet.peek() == END && packet.bytes().length < PacketStream.FULL_FRAME;
  }

  private void endOfDefinitions() throws IOException {
    if (!eofDeprecated && !isEnd(packets.read())) {
      throw new OddPacketException("no EOF packet after the columns");
    }
  }

  private void endOfRows(Packet packet) throws IOException {
    if (eofDeprecated) {
      ok(packet);
    } else {
      packet.take(1);
      warningCount = (int) packet.integer(2);
      status = (int) packet.integer(2);
    }
  }
}
