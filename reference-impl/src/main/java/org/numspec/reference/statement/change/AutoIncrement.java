package org.numspec.reference.statement.change;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.column.Assignment;
import org.numspec.reference.column.Column;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.diagnostics.SqlError;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.number.Integers;
import org.numspec.reference.release.StorageTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.SystemVariable;
import org.numspec.reference.table.Engine;
import org.numspec.reference.table.Key;
import org.numspec.reference.table.Row;
import org.numspec.reference.table.Table;

/**
 * One statement's use of a table's AUTO_INCREMENT sequence.
 *
 * <p>InnoDB hands a statement a block of values, and those that it does not use are lost. The other
 * engines go on from the largest value ever stored.
 */
final class AutoIncrement {
  private static final BigInteger NO_MORE = Integers.exact(-1, true);
  private static final int LARGEST_BLOCK = 65_535;

  /** A server reports this engine error as if it were a row number. */
  private static final int ENGINE_RANGE_ERROR = 167;

  private final Context context;
  private final Table table;
  private final int position;
  private final Column column;
  private final BigInteger highest;
  private final boolean inBlocks;
  private final long expectedRows;
  private final List<Integer> group;
  private final BigInteger step;
  private final BigInteger offset;

  /** The value for this statement's next row, or zero until it has needed one. */
  private BigInteger next = BigInteger.ZERO;

  private BigInteger ifSkipped = BigInteger.ZERO;
  private BigInteger blockEnd = BigInteger.ZERO;
  private @Nullable Object lastTried;
  private boolean anyInserted;
  private @Nullable BigInteger firstGenerated;
  private boolean generatedLast;
  private int blocks;
  private long blockRowsLeft;

  /** The table has such a column; {@code expectedRows} is 0 where the statement cannot know. */
  AutoIncrement(Context context, Table table, long expectedRows) {
    this.context = context;
    this.table = table;
    this.position = table.layout().autoColumn();
    this.column = table.layout().columns().get(position);
    this.highest = column.type().highest();
    this.inBlocks = table.layout().engine() == Engine.INNODB;
    this.expectedRows = expectedRows;
    this.group = table.layout().autoGroup();
    this.step =
        BigInteger.valueOf(context.settings().number(SystemVariable.AUTO_INCREMENT_INCREMENT));
    this.offset =
        BigInteger.valueOf(context.settings().number(SystemVariable.AUTO_INCREMENT_OFFSET));
  }

  /** Gives the row the next value, if it has none of its own or a zero that is not to be kept. */
  void complete(Row row, boolean keepsZero) {
    ifSkipped = next;
    Object given = row.get(position);
    BigInteger own = given == null ? BigInteger.ZERO : readBack(given);
    if (context.diagnostics().hasFailed()
        && context.has(StorageTrait.UNREADABLE_SEQUENCE_VALUE_REFUSED)) {
      throw rangeError();
    }
    generatedLast = own.signum() == 0 && !(given != null && keepsZero);
    if (!generatedLast) {

      if (next.signum() > 0) {
        next = next.max(after(own));
      }
    } else {
      // A column that takes NULL keeps it, though a value is used up.
      Object generated = group.isEmpty() ? generate() : nextInGroup(row);
      row.set(position, given == null && column.nullable() ? null : generated);
    }
    blockRowsLeft = Math.max(0, blockRowsLeft - 1);
    lastTried = row.get(position);
    if (inBlocks && lastTried != null) {
      // InnoDB reads the value once more.
      readBack(lastTried);
    }
  }

  /** Whether the current row's value in this key came from the sequence, which has then run out. */
  boolean isOwnValue(Key key) {
    return generatedLast && key.columns().get(0) == position;
  }

  /** The row was a duplicate, so the next one may have its value. */
  void skipped() {
    next = ifSkipped;
  }

  /** A new row is in the table. */
  void inserted(Row row) {
    anyInserted = true;
    if (generatedLast && firstGenerated == null && lastTried != null) {
      firstGenerated = rounded(lastTried);
    }
    stored(row);
  }

  /** A statement that generated no value reads the last one given, to tell the client. */
  void finish() {
    if (anyInserted && firstGenerated == null && lastTried != null) {
      readBack(lastTried);
    }
  }

  /** LAST_INSERT_ID() is the first value that the statement gave a row, even if it then failed. */
  void publish() {
    if (firstGenerated != null) {
      context.variables().setLastInsertId(firstGenerated.longValue());
    }
  }

  /** The row is in the table, so the sequence has to stay ahead of it. */
  void stored(Row row) {
    Object value = row.get(position);
    if (value == null || !group.isEmpty()) {
      return;
    }
    if (!inBlocks) {
      BigInteger whole =
          value instanceof Double real ? Integers.nearest(Math.floor(real)) : rounded(value);
      if (Integers.fits(whole, true)) {
        table.advanceAutoValue(whole.add(BigInteger.ONE));
      }
    } else if (rounded(value).compareTo(highest) <= 0) {
      table.advanceAutoValue(after(rounded(value)).min(highest));
    }
  }

  /** The next value that auto_increment_increment and auto_increment_offset allow. */
  private BigInteger after(BigInteger value) {
    BigInteger following = value.add(BigInteger.ONE);
    if (step.equals(BigInteger.ONE) && offset.equals(BigInteger.ONE) || value.signum() < 0) {
      return following;
    }
    following = following.add(offset.subtract(following).mod(step));
    if (offset.compareTo(step) > 0 || following.add(step).compareTo(highest) > 0) {
      throw new UnsupportedSql(
          "AUTO_INCREMENT in steps, near its end or with an offset above them");
    }
    return following;
  }

  private Object nextInGroup(Row row) {
    Object identity = table.identity(group, row);
    if (identity == null || column.nullable()) {
      throw new UnsupportedSql("AUTO_INCREMENT in a group with a NULL");
    }
    BigInteger largest =
        table.find(group, identity).stream()
            .map(other -> rounded(Objects.requireNonNull(other.get(position))))
            .max(Comparator.naturalOrder())
            .orElse(BigInteger.ZERO);
    if (largest.signum() < 0 || largest.compareTo(highest) >= 0) {
      throw new UnsupportedSql("AUTO_INCREMENT in a group that is full or negative");
    }
    return Assignment.to(context, column.name(), column.type()).fromInteger(after(largest));
  }

  private Object generate() {
    // Past 64 bits the statement's own counter has wrapped, and it asks the engine again.
    if (next.compareTo(highest) > 0 && next.compareTo(NO_MORE) <= 0) {
      throw StatementCondition.SEQUENCE_EXHAUSTED.error();
    }
    BigInteger value = next.compareTo(blockEnd) < 0 ? next : startBlock();
    if (value.compareTo(NO_MORE) >= 0) {
      boolean wrapped = value.compareTo(NO_MORE) > 0 && table.layout().engine() == Engine.MEMORY;
      throw wrapped ? rangeError() : StatementCondition.SEQUENCE_EXHAUSTED.error();
    }
    Assignment assignment = Assignment.to(context, column.name(), column.type());
    Object stored = assignment.fromInteger(value);
    if (assignment.wasMisfit()) {
      if (context.diagnostics().hasFailed()) {
        throw rangeError();
      }
      value = rounded(stored);
      stored = assignment.fromInteger(value);
    }
    if (ifSkipped.signum() == 0) {
      ifSkipped = value;
    }
    next = after(value);
    return stored;
  }

  private BigInteger startBlock() {
    BigInteger first = after(next.max(table.nextAutoValue()).subtract(BigInteger.ONE));
    if (!inBlocks) {
      blockEnd = NO_MORE;
      return first;
    }
    if (table.stepBy(step.longValue()) > step.longValue()) {
      throw new UnsupportedSql("AUTO_INCREMENT in smaller steps than before");
    }
    if (first.compareTo(highest) > 0) {
      throw StatementCondition.SEQUENCE_EXHAUSTED.error();
    }
    if (blockRowsLeft == 0) {
      // Where the number of rows is not known, each block is twice the last.
      blockRowsLeft =
          blocks == 0 && expectedRows > 0
              ? expectedRows
              : (long) Math.min(Math.scalb(1.0, blocks), LARGEST_BLOCK);
    }
    blocks++;
    blockEnd = first.add(step.multiply(BigInteger.valueOf(blockRowsLeft)));
    table.advanceAutoValue(blockEnd.min(highest));
    return first;
  }

  private SqlError rangeError() {
    return ExpressionCondition.OUT_OF_RANGE.error(table.layout().name(), ENGINE_RANGE_ERROR);
  }

  /** A stored value as the statement reads it, which warns of a DOUBLE beyond BIGINT. */
  private BigInteger readBack(Object value) {
    long bits = Objects.requireNonNull(column.reader(context, "", () -> value).integer());
    return Integers.exact(bits, column.type().unsigned());
  }

  private BigInteger rounded(Object value) {
    return value instanceof Double real
        ? Integers.nearest(real)
        : Integers.exact((Long) value, column.type().unsigned());
  }
}
