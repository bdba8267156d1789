package org.numspec.reference.column;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.SqlMode;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.text.Collation;
import org.numspec.reference.type.DataType;
import org.numspec.reference.util.Lists;

/** Assignment to the types that are only carried, of values that need no interpreting. */
final class CarriedAssignment extends Assignment {
  CarriedAssignment(Context context, String column, ColumnType type) {
    super(context, column, type);
  }

  @Override
  public Object fromInteger(BigInteger value) {
    int number = value.bitLength() < Integer.SIZE ? value.intValue() : -1;
    if (type.dataType() == DataType.YEAR) {
      return fromText(number == 0 ? "0000" : value.toString(), false);
    }
    if (type.dataType() == DataType.ENUM && number >= 1 && number <= type.members().size()) {
      return type.members().get(number - 1);
    }
    throw refused(value.toString());
  }

  @Override
  Object fromDecimal(BigDecimal value) {
    throw refused(value.toPlainString());
  }

  @Override
  Object fromReal(double value) {
    throw refused(Double.toString(value));
  }

  @Override
  public Object fromText(String text, boolean binary) {
    if (binary) {
      throw refused(text);
    }
    return switch (type.dataType()) {
      case JSON -> JsonText.stored(text);
      case ENUM -> member(text);
      case SET -> members(text);
      default -> moment(text);
    };
  }

  private String members(String text) {
    List<String> given =
        text.isEmpty() ? List.of() : Lists.map(List.of(text.split(",", -1)), this::member);
    return String.join(",", Lists.filter(type.members(), given::contains));
  }

  private String member(String text) {
    int exact = type.members().indexOf(text);
    if (exact >= 0) {
      return type.members().get(exact);
    }
    Collation collation = type.text().collation();
    return type.members().stream()
        .filter(member -> !text.endsWith(" ") && collation.key(member).equals(collation.key(text)))
        .findFirst()
        .orElseThrow(() -> refused(text));
  }

  private String moment(String text) {
    String shown = Moments.canonical(type, text);
    if (shown == null) {
      throw refused(text);
    }
    if (type.dataType() == DataType.TIMESTAMP) {
      Moments.checkZone(context);
    }
    if (Moments.isZeroDate(type, shown) && context.has(SqlMode.NO_ZERO_DATE)) {
      refuseZeroDate(text);
    }
    return shown;
  }

  private UnsupportedSql refused(String text) {
    return new UnsupportedSql(
        String.format(
            Locale.ROOT, "'%.40s' as a value of type %s", Bytes.inMessage(text), type.dataType()));
  }
}
