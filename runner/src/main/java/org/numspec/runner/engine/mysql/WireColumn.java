package org.numspec.runner.engine.mysql;

import com.mysql.cj.MysqlType;
import com.mysql.cj.conf.PropertySet;
import com.mysql.cj.protocol.a.NativeProtocol;
import com.mysql.cj.util.LazyString;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Column;
import org.numspec.runner.engine.support.CellText;

/** A result column as the server described it. */
record WireColumn(Column column, boolean bit, long length) {
  private static final int SQL_NULL = 0xFB;

  /** Reads a column definition packet. The type gets the name that Connector/J gives it. */
  static WireColumn read(Packet packet, PropertySet driverSettings) {
    packet.take((int) packet.lengthEncodedInteger()); // catalog
    packet.take((int) packet.lengthEncodedInteger()); // schema
    String table = packet.lengthEncodedText();
    String originalTable = packet.lengthEncodedText();
    String name = packet.lengthEncodedText();
    String originalName = packet.lengthEncodedText();
    packet.lengthEncodedInteger(); // size of the fixed fields
    int collation = (int) packet.integer(2);
    long length = packet.integer(4);
    int typeId = (int) packet.integer(1);
    short flags = (short) packet.integer(2);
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
    return new WireColumn(new Column(name, type.getName(), width), type == MysqlType.BIT, length);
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
  @Nullable String cell(Packet row) {
    if (row.peek() == SQL_NULL) {
      row.take(1);
      return null;
    }
    int size = (int) row.lengthEncodedInteger();
    int from = row.take(size);
    return bit
        ? CellText.bits(row.bytes(), from, size, length)
        : CellText.text(row.bytes(), from, size);
  }
}
