package org.numspec.reference.column;

import java.time.YearMonth;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.SystemVariable;
import org.numspec.reference.type.DataType;

/** The canonical text of dates and times. Whatever a server would have to interpret is refused. */
final class Moments {

  private static final String DATE_SHAPE = "0000-00-00";
  private static final String DATETIME_SHAPE = "0000-00-00 00:00:00";
  private static final Pattern TIME =
      Pattern.compile("-?([0-7]?\\d\\d|8[0-2]\\d|83[0-7]):[0-5]\\d:[0-5]\\d");
  private static final Pattern YEAR =
      Pattern.compile("0000|19(0[1-9]|[1-9]\\d)|20\\d\\d|21([0-4]\\d|5[0-5])");
  private static final Set<String> UTC = Set.of("SYSTEM", "+00:00", "UTC");
  private static final String FIRST_TIMESTAMP = "1970-01-01 00:00:01";
  private static final String LAST_TIMESTAMP = "2038-01-19 03:14:07";

  private Moments() {}

  /** The modelled servers run in UTC. */
  static void checkZone(Context context) {
    if (!UTC.contains(context.settings().text(SystemVariable.TIME_ZONE))) {
      throw new UnsupportedSql("a TIMESTAMP in a time zone other than UTC");
    }
  }

  static String zero(ColumnType type) {
    String whole =
        switch (type.dataType()) {
          case DATE -> DATE_SHAPE;
          case TIME -> "00:00:00";
          case YEAR -> "0000";
          default -> DATETIME_SHAPE;
        };
    return withPlaces(whole, "", type.scale());
  }

  static boolean isZeroDate(ColumnType type, Object value) {
    return type.hasDate() && value instanceof String text && text.startsWith(DATE_SHAPE);
  }

  /** The text that a column of this type shows for the value, or null if that is not plain. */
  static @Nullable String canonical(ColumnType type, String text) {
    int point = text.indexOf('.');
    String whole = point < 0 ? text : text.substring(0, point);
    String fraction = point < 0 ? "" : text.substring(point + 1);
    if (!fraction.isEmpty()
            && !fraction.matches("\\d{0," + type.scale() + "}0{0," + (6 - type.scale()) + "}")
        || point >= 0 && whole.indexOf(':') < 0) {
      return null;
    }
    if (type.hasDate() && type.dataType() != DataType.DATE && hasShape(whole, DATE_SHAPE)) {
      whole += " 00:00:00";
    }
    boolean plain =
        switch (type.dataType()) {
          case YEAR -> YEAR.matcher(whole).matches();
          case TIME -> TIME.matcher(whole).matches() && !whole.matches("-00:00:00|-?0\\d\\d:.*");
          case DATE -> hasShape(whole, DATE_SHAPE) && (isDay(whole) || whole.equals(DATE_SHAPE));
          default ->
              whole.equals(DATETIME_SHAPE) && fraction.replace("0", "").isEmpty()
                  || isMoment(whole) && (type.dataType() == DataType.DATETIME || isStamp(whole));
        };
    return plain ? withPlaces(whole, fraction, type.scale()) : null;
  }

  private static boolean isStamp(String moment) {
    return moment.compareTo(FIRST_TIMESTAMP) >= 0 && moment.compareTo(LAST_TIMESTAMP) <= 0;
  }

  private static boolean isMoment(String text) {
    return hasShape(text, DATETIME_SHAPE)
        && isDay(text)
        && number(text, 11) < 24
        && number(text, 14) < 60
        && number(text, 17) < 60;
  }

  private static boolean isDay(String text) {
    int year = number(text, 0) * 100 + number(text, 2);
    int month = number(text, 5);
    return year > 0
        && month >= 1
        && month <= 12
        && YearMonth.of(year, month).isValidDay(number(text, 8));
  }

  private static int number(String text, int start) {
    return Integer.parseInt(text, start, start + 2, 10);
  }

  private static boolean hasShape(String text, String shape) {
    boolean same = text.length() == shape.length();
    for (int i = 0; same && i < shape.length(); i++) {
      char character = text.charAt(i);
      same = shape.charAt(i) == (character >= '0' && character <= '9' ? '0' : character);
    }
    return same;
  }

  private static String withPlaces(String whole, String fraction, int places) {
    return places == 0 ? whole : whole + "." + (fraction + "000000").substring(0, places);
  }
}
