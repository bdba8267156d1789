package org.numspec.reference.expr.resolve;

import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Literal;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;
import org.numspec.reference.util.Lists;

/**
 * What may be done with a value of a carried type. It may be tested for NULL, and a date may be
 * compared with another of its type or with a literal that spells one in full.
 */
final class CarriedOperands {
  private static final String MIDNIGHT = "0000-00-00 00:00:00.000000";
  private static final Set<DataType> DATES =
      EnumSet.of(DataType.DATE, DataType.DATETIME, DataType.TIMESTAMP);
  private static final Set<Operator> COMPARISONS = EnumSet.range(Operator.EQUAL, Operator.NOT_IN);
  private static final int DATE_LENGTH = 10;
  private static final int DATETIME_LENGTH = 19;

  private CarriedOperands() {}

  /** Passes on an operand that will be computed with. */
  static Expr refused(Expr operand) {
    if (isCarried(operand)) {
      throw computing(operand);
    }
    return operand;
  }

  /** An operator's operands, with any literal beside a date made a value of the date's type. */
  static List<Expr> of(Operator operator, List<Expr> operands) {
    for (int i = 0; i < operands.size(); i++) {
      if (isCarried(operands.get(i))) {
        return beside(operands.get(i), operator, operands);
      }
    }
    return operands;
  }

  private static List<Expr> beside(Expr date, Operator operator, List<Expr> operands) {
    if (operator == Operator.IS_NULL || operator == Operator.IS_NOT_NULL) {
      return operands;
    }
    if (!COMPARISONS.contains(operator) || !DATES.contains(date.type().dataType())) {
      throw computing(date);
    }
    return Lists.map(operands, operand -> like(date, operand));
  }

  private static boolean isCarried(Expr operand) {
    return operand.type().dataType().isCarried();
  }

  private static Expr like(Expr date, Expr operand) {
    SqlType type = date.type();
    if (operand.type().dataType() == type.dataType() && operand.type().length() == type.length()) {
      return operand;
    }
    String text =
        operand instanceof Literal && operand.type().kind() == Kind.TEXT ? operand.text() : null;
    if (text == null || text.length() > type.length() || !isMoment(text)) {
      throw computing(date);
    }
    return Literal.ofCarried(
        date.context, type, text + MIDNIGHT.substring(text.length(), type.length()));
  }

  private static boolean isMoment(String text) {
    if (text.length() != DATE_LENGTH && text.length() != DATETIME_LENGTH || text.contains("T")) {
      return false;
    }
    try {
      String full = text + MIDNIGHT.substring(text.length(), DATETIME_LENGTH);
      return LocalDateTime.parse(full.replace(' ', 'T')).getYear() > 0;
    } catch (DateTimeParseException malformed) {
      return false;
    }
  }

  private static UnsupportedSql computing(Expr carried) {
    return new UnsupportedSql("computing with a value of type " + carried.type().dataType());
  }
}
