package org.numspec.reference.statement.query.from;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.column.ColumnType;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Ordering;
import org.numspec.reference.expr.operator.Comparison;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.number.NumberReader;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;
import org.numspec.reference.util.KeyNumbers;
import org.numspec.reference.util.Lists;

/** Finds, among many rows, those that may pass some equalities, without trying each. */
public final class EqualityIndex {
  /** Up to so many rows or pairs, trying each is as quick, and warns as a server does. */
  public static final int FEW = 256;

  private static final Object NULL_KEY = new Object();

  /** An equality between the indexed rows and what they are looked up by. */
  public record Link(Comparison equality, Expr indexed, Expr sought) {
    /** The equalities of which one side reads only the {@code own} tables, and the other none. */
    public static List<Link> among(List<Expr> terms, Frame frame, long own) {
      List<Link> links = new ArrayList<>();
      for (Expr term : terms) {
        if (term instanceof Comparison equality
            && (equality.operator == Operator.EQUAL
                || equality.operator == Operator.NULL_SAFE_EQUAL)) {
          for (int side = 0; side < 2; side++) {
            long indexed = frame.readBy(term.operand(side));
            long sought = frame.readBy(term.operand(1 - side));
            if (indexed != 0 && (indexed & ~own) == 0 && sought != 0 && (sought & own) == 0) {
              links.add(new Link(equality, term.operand(side), term.operand(1 - side)));
            }
          }
        }
      }
      return links;
    }

    private Ordering ordering() {
      return Ordering.of(equality.context, equality.operands);
    }

    /** Whether a server's hash table has DECIMAL keys for it, which are all that it compares. */
    public boolean isHashedAsDecimal() {
      return ordering().kind() == Kind.DECIMAL || step() > 0 && scale() <= precision();
    }

    private int scale() {
      return Math.max(indexed.type().scale(), sought.type().scale());
    }

    private int precision() {
      return Math.max(digits(indexed.type()), digits(sought.type()));
    }

    /** The key has the larger precision and the larger scale, so that a value may not fit it. */
    private BigDecimal asDecimalKey(BigDecimal value) {
      int scale = Math.min(scale(), Decimals.MAX_SCALE);
      BigDecimal rounded = value.setScale(scale, RoundingMode.HALF_UP);
      BigDecimal largest = Decimals.largest(Math.max(precision(), scale), scale);
      if (rounded.abs().compareTo(largest) <= 0) {
        return rounded;
      }
      equality.context.warn(ExpressionCondition.OUT_OF_RANGE, "(null)", 1);
      return rounded.signum() < 0 ? largest.negate() : largest;
    }

    private static int digits(SqlType type) {
      return type.dataType() == DataType.DOUBLE ? ColumnType.DOUBLE_LENGTH : type.precision();
    }

    /** The step of doubles that are compared to a fixed number of places; else zero. */
    private double step() {
      return ordering().kind() == Kind.REAL && scale() < SqlType.FLOATING
          ? 1 / NumberReader.powerOfTen(scale())
          : 0;
    }
  }

  private final List<Link> links;
  private final List<Ordering> orderings;
  private final double step;

  private final List<Boolean> decimalKeys;
  private final KeyNumbers lastWithKey = new KeyNumbers();

  /** For each row, the one before it that has its key, if there is one. */
  private int[] earlier = new int[Byte.SIZE];

  private int size;

  /** With {@code asServer}, the keys are those of a server's hash join. */
  public EqualityIndex(List<Link> all, boolean asServer) {
    List<Link> exact =
        Lists.filter(all, link -> link.step() == 0 || asServer && link.isHashedAsDecimal());

    this.links = exact.isEmpty() ? all.subList(0, 1) : exact;
    this.step = exact.isEmpty() ? all.get(0).step() : 0;
    this.decimalKeys = Lists.map(links, link -> asServer && link.isHashedAsDecimal());
    this.orderings = Lists.map(links, Link::ordering);
  }

  /** The equalities that hold for every row found, and so need no test of their own. */
  public List<Link> settled() {
    return step > 0 ? List.of() : links;
  }

  /** Adds the current row, under the next number from 0. */
  public void add() {
    Object key = key(Link::indexed);

    if (size == earlier.length) {
      earlier = Arrays.copyOf(earlier, 2 * size);
    }
    earlier[size] = key == null ? KeyNumbers.NONE : lastWithKey.put(key, size);
    size++;
  }

  /** The numbers of the rows that may match the current values, in rising order. */
  public List<Integer> find() {
    Object key = key(Link::sought);
    List<Integer> found = new ArrayList<>(1);
    if (step > 0 && key instanceof Double steps) {
      for (int offset = -1; offset <= 1; offset++) {
        if (offset == 0 || steps + offset != steps) {
          collect(steps + offset, found);
        }
      }
    } else if (key != null) {
      collect(key, found);
    }
    Collections.sort(found);
    return found;
  }

  private void collect(Object key, List<Integer> found) {
    for (int row = lastWithKey.get(key); row != KeyNumbers.NONE; row = earlier[row]) {
      found.add(row);
    }
  }

  /** Null for values that can equal none. */
  private @Nullable Object key(Function<Link, Expr> side) {
    if (links.size() == 1) {
      return part(0, side);
    }
    List<Object> key = new ArrayList<>(links.size());
    for (int i = 0; i < links.size(); i++) {
      Object part = part(i, side);
      if (part == null) {
        return null;
      }
      key.add(part);
    }
    return key;
  }

  private @Nullable Object part(int position, Function<Link, Expr> side) {
    Link link = links.get(position);
    Expr expr = side.apply(link);
    Object value = decimalKeys.get(position) ? expr.decimal() : orderings.get(position).key(expr);
    if (value == null) {
      return link.equality().operator == Operator.EQUAL ? null : NULL_KEY;
    }
    if (decimalKeys.get(position)) {
      value = link.asDecimalKey((BigDecimal) value);
    } else if (step > 0) {
      value = Math.rint((Double) value / step);
    }
    return orderings.get(position).hashKey(value);
  }
}
