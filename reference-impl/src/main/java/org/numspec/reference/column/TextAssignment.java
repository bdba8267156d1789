package org.numspec.reference.column;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.numspec.reference.diagnostics.Diagnostics;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.number.NumberPrefix;
import org.numspec.reference.release.StorageTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.text.Encoding;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.SqlType;

/** Assignment to CHAR, VARCHAR, TEXT and their binary forms. */
final class TextAssignment extends Assignment {
  private static final int QUOTED_BYTES = 6;

  private final Encoding encoding;

  TextAssignment(Context context, String column, ColumnType type) {
    super(context, column, type);
    this.encoding = type.encoding();
  }

  @Override
  public Object fromInteger(BigInteger value) {
    return fromText(value.toString(), false);
  }

  @Override
  Object fromDecimal(BigDecimal value) {
    return fromText(value.toPlainString(), false);
  }

  @Override
  Object fromReal(double value) {
    NarrowDouble narrow = NarrowDouble.of(value, type.length());
    if (!narrow.fits()) {
      warnTooLong();
    }
    return padded(narrow.text());
  }

  @Override
  public Object fromText(String text, boolean binary) {
    return fromText(text, binary ? Encoding.BINARY : Encoding.UTF8MB4);
  }

  @Override
  Object fromText(String text, Encoding source) {
    if (encoding == Encoding.BINARY) {
      String bytes = source.toOwnBytes(text);
      return fitted(bytes, Math.min(bytes.length(), type.length()));
    }
    if (text.chars().allMatch(character -> character < 0x80)) {
      return fitted(text, Math.min(text.length(), type.length()));
    }
    if (source != Encoding.BINARY && Bytes.isUtf8(text)) {
      return fromCharacters(text, source);
    }
    if (encoding == Encoding.LATIN1 && source == Encoding.BINARY) {
      return fromCharacters(Bytes.latin1ToUtf8(text), encoding);
    }
    String valid = text.substring(0, Bytes.validLength(text));
    if (!encoding.isUnicode() || !encoding.holdsAll(valid)) {
      throw new UnsupportedSql("bytes that are no text in the column's character set");
    }
    if (valid.length() == text.length() || type.lengthOf(valid) >= type.length()) {
      return fitted(text, end(valid));
    }
    warnUnfit(text.substring(valid.length()));
    return padded(valid);
  }

  /** Between columns that differ only in length, the bytes are cut without a look at the mode. */
  @Override
  Object copyText(String text, SqlType source) {
    boolean alike =
        source.dataType() == type.dataType()
            && !type.isLarge()
            && source.charset().collation() == type.collation()
            && (type.dataType() == DataType.CHAR
                || isLong(source.length()) == isLong(type.length()));
    if (!alike) {
      return super.copyText(text, source);
    }
    String kept = type.prefix(text, type.length());
    if (kept.length() < text.length()) {
      warn(StatementCondition.DATA_TRUNCATED);
    }
    return padded(kept);
  }

  private boolean isLong(int characters) {
    return characters * encoding.maxBytes() > 0xff;
  }

  private Object fromCharacters(String text, Encoding source) {
    int end = end(text);
    boolean splits =
        type.dataType() == DataType.TEXT
            && encoding.isUnicode()
            && end < Math.min(type.length(), text.length());
    if (splits && source == encoding && context.has(StorageTrait.SPLIT_CHARACTER_IS_INCORRECT)) {
      warnUnfit(text.substring(end));
      return text.substring(0, end);
    }
    if (encoding.holdsAll(text.substring(0, end))) {
      return fitted(text, end);
    }
    StringBuilder kept = new StringBuilder();
    int firstLost = -1;
    String characters = Bytes.decode(text.substring(0, end));
    for (int point : characters.codePoints().toArray()) {
      if (!encoding.holds(point) && firstLost < 0) {
        firstLost = Bytes.encode(kept.toString()).length();
      }
      kept.appendCodePoint(encoding.holds(point) ? point : '?');
    }
    warnUnfit(source.toOwnBytes(text.substring(firstLost)));
    return padded(Bytes.encode(kept.toString()));
  }

  /** Where the part of this text ends that the column has room for. A TEXT counts bytes. */
  private int end(String text) {
    boolean inBytes = type.dataType() == DataType.TEXT && encoding.isUnicode();
    int characters = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      if ((text.charAt(i) & 0xc0) != 0x80) {
        start = i;
        characters++;
      }
      if ((inBytes ? i + 1 : characters) > type.length()) {
        return start;
      }
    }
    return text.length();
  }

  private Object fitted(String text, int end) {
    if (end < text.length()) {
      if (encoding == Encoding.BINARY || NumberPrefix.skip(text, end, " ") < text.length()) {
        warnTooLong();
      } else if (type.dataType() != DataType.CHAR) {
        noteRounding();
      }
    }
    return padded(text.substring(0, end));
  }

  /** BINARY is filled up with zero bytes, and CHAR is read without the spaces at its end. */
  private String padded(String text) {
    if (type.dataType() != DataType.CHAR) {
      return text;
    }
    return encoding == Encoding.BINARY
        ? text + "\0".repeat(type.length() - text.length())
        : TextTypes.withoutPadding(text);
  }

  private void warnTooLong() {
    warn(
        context.diagnostics().strictness() == Diagnostics.Strictness.LENIENT
            ? StatementCondition.DATA_TRUNCATED
            : StatementCondition.DATA_TOO_LONG);
  }

  private void warnUnfit(String rest) {
    String start = rest.substring(0, Math.min(rest.length(), QUOTED_BYTES));
    warnIncorrect("string", start + (rest.length() > QUOTED_BYTES ? "..." : ""), true, true);
  }
}
