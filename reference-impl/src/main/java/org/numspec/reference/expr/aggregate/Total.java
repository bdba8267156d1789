package org.numspec.reference.expr.aggregate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.BinaryLiteral;
import org.numspec.reference.expr.Conversions;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Ordering;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.release.ConditionTrait;
import org.numspec.reference.release.FunctionTrait;
import org.numspec.reference.release.QueryTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.text.Collation;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** SUM and AVG: exact over integers and decimals, and in doubles over anything else. */
public final class Total extends Aggregate {
  /** Room for the digits that adding up to 2^64 rows can bring. */
  private static final int EXTRA_SUM_DIGITS = 22;

  private final Ordering ordering;
  private final @Nullable DistinctValues distinct;
  private final boolean ungrouped;
  private boolean alwaysNull;
  private boolean summed;
  private @Nullable Object onlyValue;
  private long rows;
  private BigDecimal exactSum = BigDecimal.ZERO;
  private double realSum;
  private long count;

  public Total(Context context, Node.Aggregate node, Expr operand) {
    super(context, node, resultType(context, node.fold(), operand), operand);
    this.ordering = new Ordering(type().kind(), Collation.BINARY);
    this.ungrouped = true;
    this.distinct = node.distinct() ? new DistinctValues(operand, type()) : null;
  }

  /** A server looks in advance whether every distinct value will be NULL. */
  @Override
  public void plan(boolean fixed) {
    if (node.distinct() && fixed) {
      alwaysNull =
          context.has(ConditionTrait.NULL_TEST_READS_INTEGER)
              ? argument().integer() == null
              : argument().isNull();
    }
  }

  private Total(Total model) {
    super(model.context, model.node, model.type(), model.argument());
    this.ordering = model.ordering;
    this.ungrouped = false;
    this.alwaysNull = model.alwaysNull;
    this.distinct = node.distinct() ? new DistinctValues(argument(), type()) : null;
  }

  @Override
  public Aggregate fresh() {
    return new Total(this);
  }

  private static SqlType resultType(Context context, Node.Fold fold, Expr argument) {
    SqlType operand = BinaryLiteral.numericType(argument);

    int increment = fold == Node.Fold.AVG ? context.settings().divisionIncrement() : 0;
    if (argument.numericKind() == Kind.REAL) {
      SqlType real = SqlType.real(Math.min(operand.scale() + increment, SqlType.FLOATING));
      return fold == Node.Fold.AVG && context.has(QueryTrait.AVERAGE_AS_LONG_AS_ARGUMENT)
          ? real.withLength(operand.length() + increment)
          : real;
    }
    return fold == Node.Fold.AVG
        ? SqlType.decimal(
            false,
            operand.precision() + increment,
            Math.min(operand.scale() + increment, Decimals.MAX_SCALE))
        : SqlType.decimal(false, operand.precision() + EXTRA_SUM_DIGITS, operand.scale());
  }

  @Override
  public void accumulate() {
    Object value = alwaysNull ? null : next();
    onlyValue = rows++ == 0 ? value : null;
    if (value != null && distinct != null) {
      distinct.add(value);
    } else if (value != null) {
      add(value);
    } else if (ungrouped && distinct == null && type().kind() == Kind.REAL) {
      realSum += argument().behindNull();
    }
  }

  private @Nullable Object next() {
    boolean storesText =
        distinct != null && argument().type().kind() == Kind.TEXT && type().kind() == Kind.REAL;
    return storesText ? DistinctValues.storedText(argument()) : ordering.key(argument());
  }

  /** Distinct values are added up only once all are known. */
  private void finish() {
    if (distinct != null && !summed) {
      summed = true;
      distinct.forEach(this::add);
    }
  }

  private void add(Object value) {
    count++;
    if (value instanceof BigDecimal exact) {
      exactSum = Objects.requireNonNullElse(Decimals.add(exactSum, exact), Decimals.LARGEST);
    } else {
      realSum += (Double) value;
    }
  }

  @Override
  public boolean roundState() {
    if (onlyValue instanceof Double first) {
      // The column starts as the first value and not as zero plus that, so it can be minus zero.
      realSum = first;
    }
    BigDecimal before = exactSum;
    exactSum =
        Decimals.round(
            exactSum,
            Math.min(argument().type().scale(), Decimals.MAX_SCALE),
            RoundingMode.HALF_UP);
    return exactSum.compareTo(before) != 0;
  }

  @Override
  protected @Nullable Object compute() {
    finish();
    if (count == 0) {
      return null;
    }
    boolean average = fold() == Node.Fold.AVG;
    if (type().kind() == Kind.REAL) {
      return average ? realSum / count : realSum;
    }
    return average
        ? Decimals.divide(
            exactSum, BigDecimal.valueOf(count), context.settings().divisionIncrement())
        : exactSum;
  }

  @Override
  public @Nullable Double real() {
    finish();
    boolean exactAverage = fold() == Node.Fold.AVG && type().kind() == Kind.DECIMAL && count > 0;
    return exactAverage ? Double.valueOf(exactSum.doubleValue() / count) : super.real();
  }

  /** An average is read as an integer by way of a double. */
  @Override
  public @Nullable Long integer() {
    if (fold() != Node.Fold.AVG) {
      return super.integer();
    }
    Double value = real();
    return value == null ? null : realToInteger(value);
  }

  @Override
  protected String realToText(double value) {
    boolean all = context.has(FunctionTrait.TOTAL_TEXT_HAS_ALL_DIGITS);
    return Conversions.realToText(context, value, all ? SqlType.FLOATING : type().scale());
  }
}
