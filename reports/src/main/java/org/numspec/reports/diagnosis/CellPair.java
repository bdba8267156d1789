package org.numspec.reports.diagnosis;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;

/** A cell in which two result sets of one shape differ, and how the two numbers relate. */
record CellPair(
    int column, String expectedType, @Nullable String expected, @Nullable String actual) {
  private static final Pattern NUMBER =
      Pattern.compile("-?\\d{1,400}(\\.\\d{1,400})?(e[+-]?\\d{1,3})?", Pattern.CASE_INSENSITIVE);
  private static final int MOST = 50;

  /** The first of them, other numbers before other spellings. None if the shapes differ. */
  static List<CellPair> unequal(Answer expected, Answer actual) {
    List<CellPair> cells = new ArrayList<>();
    if (expected instanceof Answer.Rows one
        && actual instanceof Answer.Rows other
        && one.rows().size() == other.rows().size()
        && one.columns().size() == other.columns().size()) {
      for (int row = 0; row < one.rows().size() && cells.size() < MOST; row++) {
        List<@Nullable String> was = one.rows().get(row);
        List<@Nullable String> is = other.rows().get(row);
        int width = Math.min(one.columns().size(), Math.min(was.size(), is.size()));
        for (int i = 0; i < width; i++) {
          if (!Objects.equals(was.get(i), is.get(i))) {
            cells.add(new CellPair(i, one.columns().get(i).type(), was.get(i), is.get(i)));
          }
        }
      }
    }
    cells.sort(Comparator.comparing(CellPair::sameNumber));
    return cells;
  }

  /** The first pair of unequal numbers in two texts that differ in nothing else. */
  static Optional<CellPair> inTexts(String expected, String actual) {
    if (!NUMBER.matcher(expected).replaceAll("0").equals(NUMBER.matcher(actual).replaceAll("0"))) {
      return Optional.empty();
    }
    Matcher one = NUMBER.matcher(expected);
    Matcher other = NUMBER.matcher(actual);
    while (one.find() && other.find()) {
      if (!one.group().equals(other.group())) {
        return Optional.of(new CellPair(0, "", one.group(), other.group()));
      }
    }
    return Optional.empty();
  }

  static boolean isNumber(@Nullable String text) {
    return text != null && NUMBER.matcher(text).matches();
  }

  boolean numeric() {
    return isNumber(expected) && isNumber(actual);
  }

  BigDecimal expectedNumber() {
    return new BigDecimal(Objects.requireNonNull(expected));
  }

  BigDecimal actualNumber() {
    return new BigDecimal(Objects.requireNonNull(actual));
  }

  boolean sameNumber() {
    return numeric() && expectedNumber().compareTo(actualNumber()) == 0;
  }

  boolean approximate() {
    return expectedType.startsWith("DOUBLE") || expectedType.startsWith("FLOAT");
  }

  boolean hasExponent() {
    return (expected + " " + actual).toLowerCase(Locale.ROOT).contains("e");
  }

  BigDecimal distance() {
    return expectedNumber().subtract(actualNumber()).abs();
  }

  /** Whether the two agree in about this many leading digits. */
  boolean agreeTo(int digits) {
    return distance().compareTo(expectedNumber().abs().movePointLeft(digits - 1)) <= 0;
  }

  /** Whether the two are what one number rounds to, up and down, at some decimal place. */
  boolean neighbours() {
    BigDecimal unit = distance().stripTrailingZeros();
    return unit.unscaledValue().equals(BigInteger.ONE)
        && expectedNumber().remainder(unit).signum() == 0;
  }
}
