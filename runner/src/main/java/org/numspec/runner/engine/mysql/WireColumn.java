package org.numspec.runner.engine.mysql;

import com.mysql.cj.MysqlType;
import com.mysql.cj.conf.PropertySet;
import com.mysql.cj.protocol.a.NativeProtocol;
import com.mysql.cj.util.LazyString;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Column;
import org.numspec.runner.engine.support.CellText;

/** A result column as the server described it. */
record WireColumn(Column column, int typeId, long length, int flags, int decimals) {
  private static final int MOST_PADDING = 255;
  private static final int SQL_NULL = 0xFB;

  /** Reads a column definition packet. The type gets the name that Connector/J gives it. */
  static WireColumn read(Packet packet, PropertySet driverSettings) throws OddPacketException {
    packet.take(packet.length()); // catalog
    packet.take(packet.length()); // schema
    String table = packet.lengthEncodedText();
    String originalTable = packet.lengthEncodedText();
    String name = packet.lengthEncodedText();
    String originalName = packet.lengthEncodedText();
    packet.lengthEncodedInteger(); // size of the fixed fields
    int collation = (int) packet.integer(2);
    long length = packet.integer(4);
    int typeId = (int) packet.integer(1);
    short flags = (short) packet.integer(2);
    int decimals = (int) packet.integer(1);
    MysqlType type =
        NativeProtocol.findMysqlType(
            driverSettings,
            typeId,
            flags,
            length,
            new LazyString(table),
            new LazyString(originalTable),
            collation,
            "UTF-8");
    int usualWidth = defaultWidth(type);
    boolean stored = !originalTable.isEmpty() && !originalName.isEmpty();
    Integer width = stored && usualWidth > 0 && length != usualWidth ? (int) length : null;
    return new WireColumn(new Column(name, type.getName(), width), typeId, length, flags, decimals);
  }

  boolean unsigned() {
    return (flags & MysqlType.FIELD_FLAG_UNSIGNED) != 0;
  }

  /** Pads a number, as the server does in the text protocol and leaves to us in the binary one. */
  String zeroFilled(String number) {
    long padding = Math.min(length, MOST_PADDING) - number.length();
    boolean padded = (flags & MysqlType.FIELD_FLAG_ZEROFILL) != 0 && padding > 0;
    return padded ? "0".repeat((int) padding) + number : number;
  }

  private static int defaultWidth(MysqlType type) {
    return switch (type) {
      case TINYINT_UNSIGNED -> 3;
      case TINYINT -> 4;
      case SMALLINT_UNSIGNED -> 5;
      case SMALLINT -> 6;
      case MEDIUMINT_UNSIGNED -> 8;
      case MEDIUMINT -> 9;
      case INT_UNSIGNED -> 10;
      case INT -> 11;
      case BIGINT, BIGINT_UNSIGNED -> 20;
      default -> 0;
    };
  }

  /** Reads this column's cell from a row packet. */
  @Nullable String cell(Packet row) throws OddPacketException {
    if (row.peek() == SQL_NULL) {
      row.take(1);
      return null;
    }
    int size = row.length();
    int from = row.take(size);
    return typeId == MysqlType.FIELD_TYPE_BIT
        ? CellText.bits(row.bytes(), from, size, length)
        : CellText.text(row.bytes(), from, size);
  }
}
