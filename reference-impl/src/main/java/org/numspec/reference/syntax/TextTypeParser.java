package org.numspec.reference.syntax;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.diagnostics.TableCondition;
import org.numspec.reference.release.DefinitionTrait;
import org.numspec.reference.text.Encoding;
import org.numspec.reference.type.DataType;

/** Parses the types that are not numbers: text, and those that are only carried. */
final class TextTypeParser {
  private static final Pattern LARGE = Pattern.compile("(TINY|MEDIUM|LONG)?(TEXT|BLOB)");
  private static final Map<String, Long> CAPACITIES =
      Map.of("TINY", 0xffL, "", 0xffffL, "MEDIUM", 0xffffffL, "LONG", 0xffffffffL);

  private final Tokens tokens;

  TextTypeParser(Tokens tokens) {
    this.tokens = tokens;
  }

  TypeName type() {
    String keyword = tokens.peek().key();
    if (LARGE.matcher(keyword).matches()) {
      tokens.next();
      return large(
          keyword.substring(0, keyword.length() - "TEXT".length()), keyword.endsWith("BLOB"));
    }
    return switch (keyword) {
      case "CHAR", "CHARACTER", "VARCHAR", "BINARY", "VARBINARY" ->
          characters(keyword.endsWith("BINARY") ? CharsetName.BYTES : CharsetName.NONE);
      case "NATIONAL", "NCHAR", "NVARCHAR" -> national();
      case "ENUM", "SET" -> listed(DataType.valueOf(tokens.next().key()));
      case "DATE", "JSON" ->
          new TypeName(DataType.valueOf(tokens.next().key()), -1, -1, false, false);
      case "TIME", "DATETIME", "TIMESTAMP" ->
          new TypeName(DataType.valueOf(tokens.next().key()), size(), -1, false, false);
      case "YEAR" -> year();
      default -> throw tokens.unexpected();
    };
  }

  private TypeName large(String prefix, boolean binary) {
    long asked = prefix.isEmpty() ? size() : -1;
    return text(
        DataType.TEXT,
        asked > 0 ? asked : Objects.requireNonNull(CAPACITIES.get(prefix)),
        asked > 0 ? -1 : TypeName.IN_BYTES,
        binary ? CharsetName.BYTES : CharsetName.NONE,
        List.of());
  }

  private TypeName national() {
    if (tokens.accept("NATIONAL")
        && !Set.of("CHAR", "CHARACTER", "VARCHAR").contains(tokens.peek().key())) {
      throw tokens.unexpected();
    }
    if (tokens.context().has(DefinitionTrait.TYPE_ATTRIBUTES_DEPRECATED)) {
      tokens.context().warn(TableCondition.NATIONAL);
    }
    return characters(new CharsetName(Encoding.UTF8MB3, null, false));
  }

  private TypeName characters(CharsetName implied) {
    boolean varying = tokens.next().key().contains("VAR") || tokens.accept("VARYING");
    if (varying && !tokens.at("(")) {
      throw tokens.syntaxError();
    }
    return text(varying ? DataType.VARCHAR : DataType.CHAR, size(), -1, implied, List.of());
  }

  private TypeName listed(DataType dataType) {
    tokens.expect("(");
    List<String> members = tokens.list(tokens::string);
    tokens.expect(")");
    return text(dataType, -1, -1, CharsetName.NONE, members);
  }

  private TypeName year() {
    tokens.expect("YEAR");
    if (tokens.accept("(")) {
      if (!tokens.peek().text().equals("4")) {
        throw tokens.unexpected();
      }
      tokens.next();
      tokens.expect(")");
      if (tokens.context().has(DefinitionTrait.TYPE_ATTRIBUTES_DEPRECATED)) {
        tokens.context().warn(ExpressionCondition.DEPRECATED_SYNTAX, "YEAR(4)", "YEAR");
      }
    }
    return new TypeName(DataType.YEAR, -1, -1, false, false);
  }

  private TypeName text(
      DataType dataType, long length, long scale, CharsetName implied, List<String> members) {
    CharsetClauses charset = new CharsetClauses(tokens, implied);
    if (implied.encoding() == null) {
      charset.acceptBinary();
      charset.acceptEncoding();
      charset.acceptBinary();
    }
    return new TypeName(dataType, length, scale, false, false, charset.name(), members);
  }

  private long size() {
    if (!tokens.accept("(")) {
      return -1;
    }
    long size = tokens.count();
    tokens.expect(")");
    return size;
  }
}
