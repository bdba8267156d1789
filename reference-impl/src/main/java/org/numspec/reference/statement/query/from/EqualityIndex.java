package org.numspec.reference.statement.query.from;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Ordering;
import org.numspec.reference.expr.operator.Comparison;
import org.numspec.reference.number.NumberReader;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;
import org.numspec.reference.util.Lists;

/** Finds, among many rows, those that may pass some equalities, without trying each. */
public final class EqualityIndex {
  /** Up to so many rows or pairs, trying each is as quick, and warns as a server does. */
  public static final int FEW = 256;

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

    /** The step of doubles that are compared to a fixed number of places; else zero. */
    private double step() {
      int scale = Math.max(indexed.type().scale(), sought.type().scale());
      return ordering().kind() == Kind.REAL && scale < SqlType.FLOATING
          ? 1 / NumberReader.powerOfTen(scale)
          : 0;
    }
  }

  private final List<Link> links;
  private final List<Ordering> orderings;
  private final double step;
  private final Map<List<@Nullable Object>, List<Integer>> numbers = new HashMap<>();
  private int size;

  /** With {@code exactly}, doubles match only if they are the same, whatever their places. */
  public EqualityIndex(List<Link> all, boolean exactly) {
    List<Link> exact = Lists.filter(all, link -> exactly || link.step() == 0);
    this.links = exact.isEmpty() ? all.subList(0, 1) : exact;
    this.step = exact.isEmpty() ? all.get(0).step() : 0;
    this.orderings = Lists.map(links, Link::ordering);
  }

  /** Adds the current row, under the next number from 0. */
  public void add() {
    List<@Nullable Object> key = key(Link::indexed);
    if (key != null) {
      numbers.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(size);
    }
    size++;
  }

  /** The numbers of the rows that may match the current values, in rising order. */
  public List<Integer> find() {
    List<@Nullable Object> key = key(Link::sought);
    if (key == null || step == 0 || !(key.get(0) instanceof Double steps)) {
      return numbers.getOrDefault(key, List.of());
    }
    Set<Integer> near = new TreeSet<>();
    for (int offset = -1; offset <= 1; offset++) {
      near.addAll(numbers.getOrDefault(List.of(steps + offset), List.of()));
    }
    return List.copyOf(near);
  }

  private @Nullable List<@Nullable Object> key(Function<Link, Expr> side) {
    List<@Nullable Object> key = new ArrayList<>(links.size());
    for (int i = 0; i < links.size(); i++) {
      Object value = orderings.get(i).key(side.apply(links.get(i)));
      if (value == null && links.get(i).equality().operator == Operator.EQUAL) {
        return null;
      }
      if (value != null && step > 0) {
        value = Math.rint((Double) value / step);
      }
      key.add(value == null ? null : orderings.get(i).hashKey(value));
    }
    return key;
  }
}
