package org.numspec.reference.column;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.diagnostics.TableCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.release.DefinitionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.CharsetName;
import org.numspec.reference.syntax.TypeName;
import org.numspec.reference.text.Bytes;
import org.numspec.reference.text.Collation;
import org.numspec.reference.text.Encoding;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.SqlType;
import org.numspec.reference.util.Lists;

/** Checks and describes the types that are not numbers. */
final class TextTypes {
  /** The bytes in each size of TEXT, by the prefix of its name. */
  private static final List<Map.Entry<String, Integer>> SIZES =
      List.of(
          Map.entry("tiny", 0xff),
          Map.entry("", 0xffff),
          Map.entry("medium", 0xffffff),
          Map.entry("long", Integer.MAX_VALUE));

  private static final int LONGEST_CHAR = 255;
  private static final int LONGEST_VARCHAR = 65_535;
  private static final int MOST_PLACES = 6;

  private TextTypes() {}

  static ColumnType of(Context context, TypeName name, String column, Collation inherited) {
    Collation collation = name.charset().resolve(context, inherited);
    CharsetName said = name.charset();
    ColumnType.Text text =
        new ColumnType.Text(
            collation,
            said.encoding() != null || said.collation() != null,
            Lists.map(name.members(), member -> withoutPadding(Bytes.encode(member))));
    int width = collation.encoding().maxBytes();
    return switch (name.dataType()) {
      case CHAR, VARCHAR -> sized(context, name, column, text);
      case TEXT -> large(name.length() * (name.scale() == TypeName.IN_BYTES ? 1 : width), text);
      case ENUM, SET -> listed(name.dataType(), text);
      default -> {
        if (name.length() > MOST_PLACES) {
          throw ExpressionCondition.PRECISION_TOO_BIG.error(name.length(), column, MOST_PLACES);
        }
        yield carried(name.dataType(), (int) Math.max(0, name.length()));
      }
    };
  }

  static ColumnType carried(DataType dataType, int places) {
    ColumnType bare = new ColumnType(dataType, false, false, Integer.MAX_VALUE, places);
    return dataType == DataType.JSON
        ? bare
        : new ColumnType(dataType, false, false, Moments.zero(bare).length(), places);
  }

  /** The smallest TEXT that holds so many bytes. */
  static ColumnType large(long bytes, ColumnType.Text text) {
    return new ColumnType(
        DataType.TEXT, false, false, size(bytes).getValue(), SqlType.FLOATING, text);
  }

  private static Map.Entry<String, Integer> size(long bytes) {
    return SIZES.stream()
        .filter(size -> size.getValue() >= Math.min(bytes, Integer.MAX_VALUE))
        .findFirst()
        .orElseThrow();
  }

  private static ColumnType sized(
      Context context, TypeName name, String column, ColumnType.Text text) {
    boolean fixed = name.dataType() == DataType.CHAR;
    int most = fixed ? LONGEST_CHAR : LONGEST_VARCHAR / text.collation().encoding().maxBytes();
    if (name.length() > most) {
      if (!fixed && !context.settings().isStrict() || name.length() > Integer.MAX_VALUE) {
        throw new UnsupportedSql("a VARCHAR so long that it becomes a TEXT");
      }
      throw TableCondition.COLUMN_TOO_LONG.error(column, most);
    }
    int length = name.length() < 0 ? 1 : (int) name.length();
    return new ColumnType(name.dataType(), false, false, length, SqlType.FLOATING, text);
  }

  private static ColumnType listed(DataType dataType, ColumnType.Text text) {
    List<String> members = text.members();
    Set<String> distinct = new HashSet<>();
    for (String member : members) {
      if (!distinct.add(member.toLowerCase(Locale.ROOT))
          || !text.collation().encoding().holdsAll(member)
          || dataType == DataType.SET
              && (member.isEmpty() || member.contains(",") || members.size() > Long.SIZE)) {
        throw new UnsupportedSql("the member '" + Bytes.inMessage(member) + "' of an " + dataType);
      }
    }
    int length =
        dataType == DataType.SET
            ? String.join(",", members).length()
            : members.stream().mapToInt(String::length).max().orElse(0);
    return new ColumnType(dataType, false, false, length, 0, text);
  }

  static String withoutPadding(String text) {
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == ' ') {
      end--;
    }
    return text.substring(0, end);
  }

  static String describe(Context context, ColumnType type) {
    String name = type.dataType().name().toLowerCase(Locale.ROOT);
    boolean binary = type.encoding() == Encoding.BINARY;
    return switch (type.dataType()) {
      case CHAR, VARCHAR ->
          (binary ? name.replace("char", "binary") : name) + "(" + type.length() + ")";
      case TEXT -> size(type.length()).getKey() + (binary ? "blob" : "text");
      case ENUM, SET ->
          name
              + "("
              + String.join(
                  ",", Lists.map(type.members(), member -> Quoting.text(Bytes.decode(member))))
              + ")";
      case YEAR -> context.has(DefinitionTrait.DISPLAY_WIDTH_HIDDEN) ? name : "year(4)";
      default -> type.scale() == 0 ? name : name + "(" + type.scale() + ")";
    };
  }
}
