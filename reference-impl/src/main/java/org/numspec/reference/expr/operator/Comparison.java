package org.numspec.reference.expr.operator;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Cached;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Operation;
import org.numspec.reference.expr.Ordering;
import org.numspec.reference.expr.StoredValue;
import org.numspec.reference.number.NumberReader;
import org.numspec.reference.release.ArithmeticTrait;
import org.numspec.reference.release.ConditionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.text.Collation;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;

/** {@code = <> < <= > >= <=>}. */
public final class Comparison extends Operation {
  private final Ordering ordering;
  private final Side left;
  private final Side right;

  /** Doubles with a fixed number of places are equal when they are closer than this. */
  private final double tolerance;

  public Comparison(Context context, Operator operator, List<Expr> operands) {
    super(context, operator, SqlType.BOOLEAN, operands);

    this.ordering =
        readsTextExactly(operands.get(0), operands.get(1))
                || readsTextExactly(operands.get(1), operands.get(0))
            ? new Ordering(Kind.DECIMAL, Collation.BINARY)
            : Ordering.of(context, operator.text(), operands);
    this.left = new Side(operands.get(0), ordering);
    this.right = new Side(operands.get(1), ordering);
    int scale = Math.max(operands.get(0).type().scale(), operands.get(1).type().scale());
    this.tolerance =
        ordering.kind() == Kind.REAL && scale < SqlType.FLOATING
            ? 5 / NumberReader.powerOfTen(scale + 1)
            : 0;
    if (operator == Operator.NULL_SAFE_EQUAL) {
      rereads(operands.get(0), 2);
      rereads(operands.get(1), 2);
    }
  }

  /** Constant text beside a DECIMAL that varies is read as a DECIMAL, not as a double. */
  private static boolean readsTextExactly(Expr number, Expr text) {
    return number.type().kind() == Kind.DECIMAL
        && !number.isKnown()
        && text.type().kind() == Kind.TEXT
        && text.isConstant();
  }

  @Override
  public boolean isNullable() {
    return operator != Operator.NULL_SAFE_EQUAL && super.isNullable();
  }

  @Override
  protected @Nullable Object compute() {
    boolean nullSafe = operator == Operator.NULL_SAFE_EQUAL;
    boolean rechecks = context.has(ConditionTrait.NULL_SAFE_EQUAL_RECHECKS);
    Object first = left.key();
    boolean spared =
        ordering.kind() == Kind.DECIMAL
            && context.has(ArithmeticTrait.FAILURE_SPARES_DECIMAL_COMPARISON);
    if (isAbandoned() && !spared) {
      return first == null ? nullOr(0L) : Long.valueOf(0);
    }
    Object second = first != null || nullSafe && !rechecks ? right.key() : null;
    if (first != null && second != null) {
      return flag(holds(order(first, second)));
    }
    if (!nullSafe) {
      return null;
    }
    if (isAbandoned()) {
      return 0L;
    }
    return flag(rechecks ? left.isNull() == right.isNull() : first == null && second == null);
  }

  /** To tell this, a server asks the operands and converts neither. */
  @Override
  public boolean isNull() {
    return (operator != Operator.NULL_SAFE_EQUAL
            || context.has(ConditionTrait.NULL_SAFE_EQUAL_SEEMS_NULL))
        && (operand(0).isNull() || operand(1).isNull());
  }

  /** How the left operand is ordered against the right, unless either is NULL. */
  @Nullable Integer order() {
    Object first = left.key();
    Object second = first == null ? null : right.key();
    return first == null || second == null ? null : order(first, second);
  }

  public boolean leftWasNull() {
    return left.key == null;
  }

  private int order(Object first, Object second) {
    boolean near =
        first instanceof Double one
            && second instanceof Double other
            && Math.abs(one - other) < tolerance;
    return near ? 0 : ordering.compare(first, second);
  }

  boolean holds(int order) {
    return switch (operator) {
      case NOT_EQUAL -> order != 0;
      case LESS -> order < 0;
      case LESS_OR_EQUAL -> order <= 0;
      case GREATER -> order > 0;
      case GREATER_OR_EQUAL -> order >= 0;
      default -> order == 0;
    };
  }

  /** One operand. A constant that needs converting is evaluated once, so it warns once. */
  private static final class Side {
    private final Expr expr;
    private final Ordering ordering;
    private final boolean remembers;
    private boolean known;
    private @Nullable Object key;

    Side(Expr expr, Ordering ordering) {
      this.remembers = expr.isConstant() && expr.type().kind() != ordering.kind();
      this.expr = remembers ? Cached.unwrapped(expr) : expr;
      this.ordering = ordering;
    }

    @Nullable Object key() {
      if (!known) {
        key = ordering.key(expr);
        known = remembers;
      }
      return key;
    }

    boolean isNull() {
      boolean converted =
          expr instanceof StoredValue
              && expr.isNullable()
              && expr.type().kind() == Kind.TEXT
              && ordering.kind() != Kind.TEXT;
      return remembers || converted ? key() == null : expr.turnsOutNull();
    }
  }
}
