package org.numspec.reports.diagnosis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Observation;

/** Reads faults of arithmetic from how the target's number relates to MySQL's and to the SQL's. */
final class NumberSigns {
  private static final String DECIMAL_AS_DOUBLE = "Computes DECIMAL values as doubles";
  private static final String INTEGER_AS_DOUBLE = "Computes integers as doubles";
  private static final String SIGNED = "Loses UNSIGNED: treats unsigned values as signed";
  private static final int DOUBLE_DIGITS = 15;
  private static final int FLOAT_DIGITS = 6;
  private static final BigDecimal TWO = BigDecimal.valueOf(2);
  private static final List<BigDecimal> MODULI =
      IntStream.of(8, 16, 24, 32, 64).mapToObj(TWO::pow).toList();

  /** SQL whose 0 or 1 is a decision, and not a rounded number. */
  private static final Pattern DECIDES =
      Pattern.compile(
          "(?i)[<=>!]|\\b(SIGN|IS|IN|BETWEEN|NOT|AND|OR|XOR|IF|CASE|INTERVAL|STRCMP|COUNT)\\b");

  private final List<Sign> signs = new ArrayList<>();
  private final List<BigDecimal> written = new ArrayList<>();
  private final boolean clipped;
  private final boolean fractions;
  private final boolean decides;

  private NumberSigns(List<Observation> statements, Collection<String> files) {
    statements.forEach(each -> written.addAll(Sql.magnitudes(each.sql())));
    statements.forEach(
        each ->
            each.parameters().forEach(bound -> written.addAll(Sql.magnitudes("" + bound.text()))));
    files.forEach(file -> written.addAll(Sql.magnitudes(file)));
    clipped =
        statements.stream()
            .flatMap(Circumstance::of)
            .anyMatch(Circumstance.CLIPPING.subject::equals);
    decides = DECIDES.matcher(statements.get(statements.size() - 1).sql()).find();
    fractions =
        written.stream().anyMatch(number -> number.scale() > 0)
            || statements.stream().anyMatch(each -> each.sql().contains("/"));
  }

  /** The narrower sign comes first. */
  static List<Sign> of(Lead lead, List<Observation> statements, Collection<String> files) {
    NumberSigns reader = new NumberSigns(statements, files);
    List<CellPair> cells = CellPair.unequal(lead.expected(), lead.actual());
    if (lead.expected() instanceof Answer.Rows one
        && lead.actual() instanceof Answer.Rows other
        && one.columns().size() == other.columns().size()) {
      for (int i = 0; i < one.columns().size(); i++) {
        if (cells.isEmpty() ? lead.harm() == Harm.TYPES : cells.get(0).column() == i) {
          reader.types(
              one.columns().get(i).type(),
              other.columns().get(i).type(),
              cells.isEmpty() ? null : cells.get(0));
        }
      }
    }
    if (lead.harm().compareTo(Harm.NOTATION) <= 0 && !cells.isEmpty() && cells.get(0).numeric()) {
      reader.cell(cells.get(0));
    }
    if (lead.harm() == Harm.WORDING) {
      CellPair.inTexts(lead.difference().left(), lead.difference().right())
          .filter(CellPair::sameNumber)
          .ifPresent(reader::spelling);
    }
    return reader.signs;
  }

  /** Another type proves a fault only if it would account for the cell that differs, if any. */
  private void types(String expected, String actual, @Nullable CellPair cell) {
    if (actual.startsWith("DOUBLE")
        && (expected.startsWith("DECIMAL") || expected.contains("INT"))) {
      boolean accounts =
          cell == null
              || cell.numeric()
                  && (cell.agreeTo(DOUBLE_DIGITS)
                      || cell.distance().compareTo(cell.expectedNumber().ulp()) < 0);
      signs.add(
          new Sign(expected.contains("INT") ? INTEGER_AS_DOUBLE : DECIMAL_AS_DOUBLE, accounts));
    } else if (expected.equals(actual + " UNSIGNED")) {
      signs.add(new Sign(SIGNED, cell == null));
    }
  }

  private void cell(CellPair cell) {
    if (cell.sameNumber()) {
      spelling(cell);
      return;
    }
    BigDecimal actual = cell.actualNumber();
    if (clipped
        && written.stream()
            .anyMatch(number -> wraps(number, actual) || wraps(number.negate(), actual))) {
      signs.add(
          new Sign(
              "Wraps out-of-range values around where MySQL clips them", actual.signum() != 0));
    } else if (cell.expectedType().endsWith("UNSIGNED") && actual.signum() < 0) {
      signs.add(new Sign(SIGNED, wraps(cell.expectedNumber(), actual)));
    }
    if (cell.neighbours() && !cell.hasExponent() && !clipped) {
      rounding(cell);
    }
    if (!cell.approximate() && cell.agreeTo(DOUBLE_DIGITS) && !clipped) {
      signs.add(
          new Sign(
              cell.expectedType().contains("INT") ? INTEGER_AS_DOUBLE : DECIMAL_AS_DOUBLE,
              isDouble(actual)));
    } else if (cell.expectedType().startsWith("FLOAT")
        && cell.agreeTo(FLOAT_DIGITS)
        && actual.precision() > cell.expectedNumber().precision()) {
      signs.add(Sign.proven("Shows more than the six digits that MySQL shows of a FLOAT"));
    }
  }

  private void rounding(CellPair cell) {
    BigDecimal expected = cell.expectedNumber().abs();
    BigDecimal actual = cell.actualNumber().abs();
    BigDecimal middle = expected.add(actual).divide(TWO);
    boolean tie = written.stream().anyMatch(number -> number.compareTo(middle) == 0);
    boolean between =
        written.stream()
            .anyMatch(number -> number.compareTo(expected) * number.compareTo(actual) < 0);
    if (!between && !fractions
        || decides
            && middle.compareTo(BigDecimal.ONE) < 0
            && cell.distance().equals(BigDecimal.ONE)) {
      return;
    }
    boolean even = actual.divide(cell.distance()).remainder(TWO).signum() == 0;
    boolean shown = between || cell.distance().compareTo(BigDecimal.ONE) < 0;
    if (actual.compareTo(expected) < 0) {
      if (even && (tie || !between)) {
        signs.add(new Sign("Rounds half to even where MySQL rounds half away from zero", tie));
      }
      if (tie || !between) {
        signs.add(new Sign("Rounds half toward zero where MySQL rounds half away from it", tie));
      }
      signs.add(new Sign("Truncates where MySQL rounds", shown));
    } else {
      if (!even && (tie || !between)) {
        signs.add(
            new Sign(
                "Rounds doubles half away from zero where MySQL rounds them half to even", tie));
      }
      signs.add(new Sign("Rounds away from zero where MySQL rounds toward it or truncates", shown));
    }
  }

  private void spelling(CellPair cell) {
    String expected = String.valueOf(cell.expected());
    String actual = String.valueOf(cell.actual());
    if (expected.startsWith("-") != actual.startsWith("-")) {
      signs.add(
          Sign.proven(
              actual.startsWith("-")
                  ? "Gives zero a minus sign"
                  : "Drops the sign of negative zero"));
    } else if (cell.hasExponent()) {
      signs.add(Sign.proven("Writes doubles in another notation"));
    } else if (cell.expectedNumber().scale() == cell.actualNumber().scale()) {
      signs.add(
          Sign.proven(
              actual.length() < expected.length()
                  ? "Does not pad ZEROFILL values with leading zeros"
                  : "Pads with leading zeros where MySQL does not"));
    }
  }

  private static boolean wraps(BigDecimal number, BigDecimal result) {
    BigDecimal distance = number.subtract(result);
    return distance.signum() != 0
        && MODULI.stream()
            .anyMatch(
                modulus ->
                    result.abs().compareTo(modulus) < 0
                        && distance.remainder(modulus).signum() == 0);
  }

  /** Whether some double is written so, with as many digits. */
  private static boolean isDouble(BigDecimal number) {
    double nearest = number.doubleValue();
    MathContext shown =
        new MathContext(number.stripTrailingZeros().precision(), RoundingMode.HALF_EVEN);
    return Double.isFinite(nearest) && new BigDecimal(nearest, shown).compareTo(number) == 0;
  }
}
