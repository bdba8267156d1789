package org.numspec.runner.engine.mysql;

import com.mysql.cj.MysqlType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Decodes a row of the binary protocol to the text that the text protocol gives for its values. */
final class BinaryRow {
  /** The bitmap of NULLs starts at this bit. */
  private static final int FIRST_BIT = 2;

  private static final int MICROSECOND_DIGITS = 6;

  private BinaryRow() {}

  static List<@Nullable String> read(Packet packet, List<WireColumn> layout) throws IOException {
    if (packet.integer(1) != 0) {
      throw new OddPacketException("a row that is not binary for a prepared statement");
    }
    int nulls = packet.take((layout.size() + FIRST_BIT + 7) / 8);
    List<@Nullable String> row = new ArrayList<>(layout.size());
    for (WireColumn column : layout) {
      int bit = row.size() + FIRST_BIT;
      boolean isNull = (packet.bytes()[nulls + bit / 8] >> bit % 8 & 1) != 0;
      row.add(isNull ? null : cell(packet, column));
    }
    return row;
  }

  private static @Nullable String cell(Packet packet, WireColumn column) throws IOException {
    return switch (column.typeId()) {
      case MysqlType.FIELD_TYPE_TINY -> integer(packet, column, 1);
      case MysqlType.FIELD_TYPE_SHORT, MysqlType.FIELD_TYPE_YEAR -> integer(packet, column, 2);
      case MysqlType.FIELD_TYPE_LONG, MysqlType.FIELD_TYPE_INT24 -> integer(packet, column, 4);
      case MysqlType.FIELD_TYPE_LONGLONG -> integer(packet, column, 8);
      case MysqlType.FIELD_TYPE_FLOAT ->
          column.zeroFilled(
              RealText.ofFloat(Float.intBitsToFloat((int) packet.integer(4)), column.decimals()));
      case MysqlType.FIELD_TYPE_DOUBLE ->
          column.zeroFilled(
              RealText.ofDouble(Double.longBitsToDouble(packet.integer(8)), column.decimals()));
      case MysqlType.FIELD_TYPE_DATE -> date(temporal(packet));
      case MysqlType.FIELD_TYPE_DATETIME, MysqlType.FIELD_TYPE_TIMESTAMP -> {
        Packet value = temporal(packet);
        yield date(value) + " " + clock(value, 0, column.decimals());
      }
      case MysqlType.FIELD_TYPE_TIME -> {
        Packet value = temporal(packet);
        String sign = value.integer(1) == 0 ? "" : "-";
        yield sign + clock(value, value.integer(4), column.decimals());
      }
      default -> column.cell(packet);
    };
  }

  private static String integer(Packet packet, WireColumn column, int size) throws IOException {
    long bits = packet.integer(size);
    int unused = Long.SIZE - Byte.SIZE * size;
    return column.zeroFilled(
        column.unsigned() ? Long.toUnsignedString(bits) : Long.toString(bits << unused >> unused));
  }

  /** A date or a time, with the trailing zeros that the server leaves off. */
  private static Packet temporal(Packet packet) throws IOException {
    byte[] whole = new byte[12];
    int size = (int) packet.integer(1);
    if (size > whole.length) {
      throw new OddPacketException("a date or time of " + size + " bytes");
    }
    System.arraycopy(packet.bytes(), packet.take(size), whole, 0, size);
    return new Packet(whole);
  }

  private static String date(Packet value) throws IOException {
    return String.format(
        Locale.ROOT, "%04d-%02d-%02d", value.integer(2), value.integer(1), value.integer(1));
  }

  private static String clock(Packet value, long days, int decimals) throws IOException {
    long hours = days * 24 + value.integer(1);
    String text =
        String.format(Locale.ROOT, "%02d:%02d:%02d", hours, value.integer(1), value.integer(1));
    long microseconds = value.integer(4);
    String fraction = String.format(Locale.ROOT, "%06d", microseconds);
    int declared = decimals > MICROSECOND_DIGITS ? 0 : decimals;
    // Digits beyond those that the column declares were sent, so they are shown.
    int digits = fraction.substring(declared).matches("0*") ? declared : fraction.length();
    return digits == 0 ? text : text + "." + fraction.substring(0, digits);
  }
}
