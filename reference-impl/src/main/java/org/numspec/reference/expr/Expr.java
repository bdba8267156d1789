package org.numspec.reference.expr;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.release.ArithmeticTrait;
import org.numspec.reference.release.ConditionTrait;
import org.numspec.reference.release.FunctionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;
import org.numspec.reference.util.Lists;

/**
 * An expression with its static type.
 *
 * <p>The consumer chooses the representation it reads, and that choice shows: {@code 1/3} is 0.3333
 * as text but 0.333333333 as a double. Every read evaluates afresh and raises its warnings again,
 * as on a server. {@code null} is SQL NULL.
 */
public abstract class Expr {
  public final Context context;
  public final List<Expr> operands;
  private final SqlType type;
  private final boolean constant;
  private final boolean late;
  private int evaluations;

  /** A leaf. */
  protected Expr(Context context, SqlType type) {
    this.context = context;
    this.type = type;
    this.operands = List.of();
    this.constant = true;
    this.late = false;
    this.evaluations = 1;
  }

  protected Expr(Context context, SqlType type, List<Expr> operands) {
    this.context = context;
    this.type = type;
    this.operands = operands;
    boolean all = true;
    boolean anyLate = false;
    int most = 1;
    for (int i = 0; i < operands.size(); i++) {
      Expr operand = operands.get(i);
      // A literal, as most operands are, changes none of the three.
      if (!(operand instanceof Literal)) {
        all &= operand.isConstant();
        anyLate |= operand.isLate();
        most = Math.max(most, operand.evaluations);
      }
    }
    this.constant = all;
    this.late = anyLate;
    this.evaluations = most;
  }

  public final SqlType type() {
    return type;
  }

  /** The type that IF, CASE and their like take this operand to have. */
  public SqlType typeInChoice() {
    return type;
  }

  /** The value's 64 bits, to be read as signed or unsigned according to {@link #type}. */
  public abstract @Nullable Long integer();

  public abstract @Nullable Double real();

  public abstract @Nullable BigDecimal decimal();

  /** The value as a string of bytes; see {@link Bytes}. */
  public abstract @Nullable String text();

  /** The expression as a server prints it in a message. */
  public abstract String sql();

  /** Whether the value is the same for every row. */
  public boolean isConstant() {
    return constant;
  }

  /** Whether the value, even if it is constant, is not known until the statement runs. */
  public boolean isLate() {
    return late;
  }

  /** Whether the value is known while the statement is resolved, and so may decide a type. */
  public final boolean isKnown() {
    return isConstant() && !isLate();
  }

  /**
   * Whether a server keeps the value of such a constant, in place of evaluating it for each row.
   */
  public boolean isWorthCaching() {
    return true;
  }

  /** Whether the static type allows NULL. A server skips evaluation where it does not. */
  public boolean isNullable() {
    return Lists.any(operands, Expr::isNullable);
  }

  /** The value as a condition. */
  public @Nullable Boolean truth() {
    switch (type.kind()) {
      case INTEGER -> {
        Long value = integer();
        return value == null ? null : value != 0;
      }
      case DECIMAL -> {
        BigDecimal value = decimal();
        return value == null ? null : value.signum() != 0;
      }
      default -> {
        Double value = real();
        return value == null ? null : value != 0;
      }
    }
  }

  /** The same, for a consumer that looks for NULL only when the value is not true. */
  public final @Nullable Boolean condition() {
    Boolean truth = truth();
    return truth == null && type.kind() != Kind.DECIMAL && behindNull() != 0 ? Boolean.TRUE : truth;
  }

  /**
   * The number that the last read gave beside its NULL, to a consumer that does not look for one.
   */
  public double behindNull() {
    return passedOn() == this ? 0 : passedOn().behindNull();
  }

  /** The operand whose digits the last read passed on as they were, or else this expression. */
  public Expr passedOn() {
    return this;
  }

  /** The same, for a consumer to which NULL is as good as false. */
  public boolean holds() {
    return Boolean.TRUE.equals(condition());
  }

  /** The value in its own representation: a Long, BigDecimal, Double or String. */
  public final @Nullable Object value() {
    return read(type.kind());
  }

  public final @Nullable Object read(Kind kind) {
    return switch (kind) {
      case INTEGER -> integer();
      case DECIMAL -> decimal();
      case REAL -> real();
      case TEXT -> text();
    };
  }

  /** How arithmetic reads this expression: text is a double there. */
  public Kind numericKind() {
    return type.kind() == Kind.TEXT ? Kind.REAL : type.kind();
  }

  /** Evaluates just far enough to tell whether the value is NULL. */
  public boolean isNull() {
    return (context.has(ConditionTrait.NULL_TEST_READS_INTEGER) ? integer() : value()) == null;
  }

  /** The same, but trusting a static type that rules NULL out. */
  public boolean turnsOutNull() {
    return isNullable() && isNull();
  }

  /** For constructors: one read of this expression may read the operand so many times. */
  protected final void rereads(Expr operand, int times) {
    evaluations = Math.max(evaluations, times * operand.evaluations);
  }

  /** The most times that one read of this expression reads any one leaf. */
  public final int evaluations() {
    return evaluations;
  }

  public static List<SqlType> types(List<Expr> exprs) {
    return Lists.map(exprs, Expr::type);
  }

  public final boolean isUnsigned() {
    return type.unsigned();
  }

  public final Expr operand(int index) {
    return operands.get(index);
  }

  /** Whether the statement has failed, on a release whose operators then skip what is left. */
  protected final boolean isAbandoned() {
    return context.diagnostics().hasFailed()
        && context.has(ArithmeticTrait.FAILURE_ENDS_ARITHMETIC);
  }

  /** The same, on a release whose functions do so too. */
  protected final boolean givesUp() {
    return context.diagnostics().hasFailed() && context.has(ArithmeticTrait.FAILURE_ENDS_FUNCTIONS);
  }

  /** Where the result is text, fails unless these operands' collations mix. */
  protected final void checkJoined(String operation, List<Expr> joined) {
    if (type.kind() == Kind.TEXT) {
      CollationMix.checkJoined(context, operation, joined);
    }
  }

  /** Fails the statement. A server goes on evaluating, mostly with zero for the value. */
  protected final void overflow(String typeName) {
    context.diagnostics().record(ExpressionCondition.OVERFLOW.error(typeName, sql()));
  }

  protected final long integerOverflow() {
    overflow(isUnsigned() ? "BIGINT UNSIGNED" : "BIGINT");
    return 0;
  }

  /**
   * What a server does to a row of values while it resolves it: it evaluates the constants at its
   * start to see whether they are NULL. Tells whether a NULL ended that early.
   */
  protected static boolean probe(List<Expr> row) {
    boolean stops = row.get(0).context.has(FunctionTrait.ROW_VARIES_AFTER_NULL);
    for (int i = 0; i < row.size(); i++) {
      boolean known = row.get(i).isKnown();
      if (known && row.get(i).isNull() && stops) {
        return i < row.size() - 1;
      }
      if (!known || row.get(i).isAbandoned()) {
        return false;
      }
    }
    return false;
  }
}
