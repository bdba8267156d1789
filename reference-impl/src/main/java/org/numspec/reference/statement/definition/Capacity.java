package org.numspec.reference.statement.definition;

import org.numspec.reference.column.Column;
import org.numspec.reference.column.ColumnType;
import org.numspec.reference.diagnostics.TableCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.syntax.TableOptions;
import org.numspec.reference.table.Engine;
import org.numspec.reference.table.Layout;
import org.numspec.reference.type.DataType;

/** What an engine has room for. */
final class Capacity {
  private static final int LONGEST_ROW = 65_535;

  /** InnoDB refuses a row of about 8,126 bytes, by rules of its own. */
  private static final int SAFE_INNODB_ROW = 7_500;

  /** The most that InnoDB keeps in the row of a column that it can put elsewhere. */
  private static final int OVERFLOW_POINTER = 42;

  private static final int MOST_COLUMNS = 1_000;

  private Capacity() {}

  static void check(Layout layout) {
    long bytes = (layout.columns().stream().filter(Column::nullable).count() + 7) / Byte.SIZE;
    long inPage = 0;
    String format = layout.details().options().getOrDefault(TableOptions.Inert.ROW_FORMAT, "");
    for (Column column : layout.columns()) {
      ColumnType type = column.type();
      if (type.isLarge() && layout.engine() == Engine.MEMORY) {
        throw TableCondition.NO_LARGE_COLUMNS.error();
      }
      int size = type.isLarge() ? largeBytes(type) : bytes(type, type.length());
      bytes += size + (type.dataType() != DataType.VARCHAR ? 0 : size > 0xff ? 2 : 1);
      boolean movable = type.isLarge() || type.dataType() == DataType.VARCHAR && size > 0xff;
      inPage +=
          !movable
              ? size
              : hasShortKeys(layout) ? Math.min(type.length() * 4L, 790) : OVERFLOW_POINTER;
    }
    if (bytes > LONGEST_ROW) {
      throw TableCondition.ROW_TOO_LARGE.error();
    }
    boolean compressed = layout.details().options().containsKey(TableOptions.Inert.KEY_BLOCK_SIZE);
    if (layout.columns().size() > MOST_COLUMNS
        || layout.engine() == Engine.INNODB
            && (inPage > SAFE_INNODB_ROW
                || format.equals("FIXED")
                || compressed && !format.isEmpty() && !format.equals("COMPRESSED"))) {
      throw new UnsupportedSql("a table whose rows its engine may have no room for");
    }
  }

  /** Whether the row format is one of InnoDB's old ones. */
  static boolean hasShortKeys(Layout layout) {
    String format = layout.details().options().get(TableOptions.Inert.ROW_FORMAT);
    return layout.engine() == Engine.INNODB
        && ("COMPACT".equals(format) || "REDUNDANT".equals(format));
  }

  /** A pointer and a length. */
  private static int largeBytes(ColumnType type) {
    return Long.BYTES
        + (Integer.SIZE - Integer.numberOfLeadingZeros(type.length()) + 7) / Byte.SIZE;
  }

  /** The bytes of a value; of text, those of so many characters. */
  static int bytes(ColumnType type, int characters) {
    int fraction = (type.scale() + 1) / 2;
    return switch (type.dataType()) {
      case TINYINT, YEAR -> 1;
      case SMALLINT -> 2;
      case MEDIUMINT, DATE -> 3;
      case INT, FLOAT -> 4;
      case BIT -> (type.length() + 7) / Byte.SIZE;
      case DECIMAL -> packed(type.length() - type.scale()) + packed(type.scale());
      case CHAR, VARCHAR, TEXT ->
          (int) Math.min((long) characters * type.encoding().maxBytes(), Integer.MAX_VALUE);
      case TIME -> 3 + fraction;
      case TIMESTAMP -> 4 + fraction;
      case DATETIME -> 5 + fraction;
      case ENUM -> type.members().size() > 0xff ? 2 : 1;
      case SET ->
          type.members().size() > Integer.SIZE ? 8 : (type.members().size() + 7) / Byte.SIZE;
      default -> 8;
    };
  }

  private static int packed(int digits) {
    return digits / 9 * 4 + (digits % 9 + 1) / 2;
  }
}
