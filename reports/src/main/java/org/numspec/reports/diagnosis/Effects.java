package org.numspec.reports.diagnosis;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import org.numspec.reports.model.Answer;

/** Says what the target does, in words that can follow a subject: "gives the opposite sign". */
final class Effects {
  private static final BigDecimal TOP_HALF = BigDecimal.valueOf(Long.MAX_VALUE);

  private Effects() {}

  /** What fits every difference of this harm. */
  static String of(Harm harm) {
    return switch (harm) {
      case CRASH -> "crashes the target";
      case WRONG_VALUE -> "gives a wrong value";
      case MISSING_ERROR -> "is accepted where MySQL fails";
      case REFUSAL -> "is refused";
      case NOTATION -> "gives the right number in another notation";
      case ERROR_CODE -> "fails with another error code";
      case WARNINGS -> "raises other warnings";
      case TYPES -> "has another type";
      default -> "is reported in other words";
    };
  }

  static String of(Lead lead, String sql) {
    if (Sql.describesTable(sql) && lead.harm() == Harm.TYPES) {
      return "describes the column otherwise";
    }
    if (lead.harm() == Harm.MISSING_ERROR && lead.expected() instanceof Answer.Failed failed) {
      return (wrapsAround(failed, lead.actual())
              ? "wraps around"
              : lead.actual() instanceof Answer.Rows ? "gives a value" : "is accepted")
          + " where MySQL fails with error "
          + failed.code();
    }
    if (lead.harm() != Harm.WRONG_VALUE && lead.harm() != Harm.NOTATION) {
      return of(lead.harm());
    }
    if (!(lead.expected() instanceof Answer.Rows one
        && lead.actual() instanceof Answer.Rows other)) {
      return lead.expected() instanceof Answer.Done && lead.actual() instanceof Answer.Done
          ? "reports another number of affected rows"
          : "gives another kind of answer";
    }
    List<CellPair> cells = CellPair.unequal(one, other);
    if (cells.isEmpty()) {
      return one.rows().size() == other.rows().size()
          ? "gives another number of columns"
          : (Sql.readsTable(sql) ? "leaves " : "gives ")
              + (other.rows().size() > one.rows().size() ? "more rows" : "fewer rows");
    }
    if (new HashSet<>(one.rows()).equals(new HashSet<>(other.rows()))) {
      return "gives the rows in another order";
    }
    return cell(cells.get(0), Sql.readsTable(sql));
  }

  private static String cell(CellPair cell, boolean stored) {
    if (cell.actual() == null) {
      return "gives NULL where MySQL gives a value";
    }
    if (cell.expected() == null) {
      boolean zero = CellPair.isNumber(cell.actual()) && cell.actualNumber().signum() == 0;
      return "gives " + (zero ? "0" : "a value") + " where MySQL gives NULL";
    }
    String wrong = stored ? "stores a wrong value" : of(Harm.WRONG_VALUE);
    if (!cell.numeric()) {
      return wrong;
    }
    BigDecimal expected = cell.expectedNumber();
    BigDecimal actual = cell.actualNumber();
    int scale = Math.min(expected.scale(), actual.scale());
    boolean close =
        cell.sameNumber()
            || scale > 0 && cell.distance().compareTo(BigDecimal.ONE.movePointLeft(scale)) <= 0;
    if (close && expected.scale() != actual.scale() && !cell.hasExponent()) {
      return "gives " + (actual.scale() > expected.scale() ? "more" : "fewer") + " decimal places";
    }
    if (cell.sameNumber()) {
      return of(Harm.NOTATION);
    }
    if (close || cell.agreeTo(12)) {
      return "is wrong in the last digits";
    }
    if (actual.scale() == 0
        && expected.scale() > 0
        && cell.distance().compareTo(BigDecimal.ONE) < 0) {
      return "drops the fraction";
    }
    return expected.signum() * actual.signum() < 0 ? "gives the wrong sign" : wrong;
  }

  private static boolean wrapsAround(Answer.Failed expected, Answer actual) {
    return expected.message().startsWith("BIGINT UNSIGNED")
        && actual instanceof Answer.Rows rows
        && rows.rows().stream()
            .flatMap(List::stream)
            .anyMatch(
                cell ->
                    CellPair.isNumber(cell)
                        && !cell.contains("e")
                        && new BigDecimal(cell).compareTo(TOP_HALF) > 0
                        && new BigDecimal(cell).toBigInteger().bitLength() == Long.SIZE);
  }
}
