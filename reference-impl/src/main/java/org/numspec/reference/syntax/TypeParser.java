package org.numspec.reference.syntax;

import java.util.Map;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.release.DefinitionTrait;
import org.numspec.reference.settings.SqlMode;
import org.numspec.reference.type.DataType;
import org.numspec.reference.type.Kind;

/** Parses a column's type, and raises the deprecation warnings that go with its spelling. */
final class TypeParser {
  private static final Map<String, DataType> NAMES =
      Map.ofEntries(
          Map.entry("TINYINT", DataType.TINYINT),
          Map.entry("INT1", DataType.TINYINT),
          Map.entry("SMALLINT", DataType.SMALLINT),
          Map.entry("INT2", DataType.SMALLINT),
          Map.entry("MEDIUMINT", DataType.MEDIUMINT),
          Map.entry("INT3", DataType.MEDIUMINT),
          Map.entry("MIDDLEINT", DataType.MEDIUMINT),
          Map.entry("INT", DataType.INT),
          Map.entry("INTEGER", DataType.INT),
          Map.entry("INT4", DataType.INT),
          Map.entry("BIGINT", DataType.BIGINT),
          Map.entry("INT8", DataType.BIGINT),
          Map.entry("DECIMAL", DataType.DECIMAL),
          Map.entry("DEC", DataType.DECIMAL),
          Map.entry("NUMERIC", DataType.DECIMAL),
          Map.entry("FIXED", DataType.DECIMAL),
          Map.entry("FLOAT", DataType.FLOAT),
          Map.entry("FLOAT4", DataType.FLOAT),
          Map.entry("DOUBLE", DataType.DOUBLE),
          Map.entry("FLOAT8", DataType.DOUBLE),
          Map.entry("REAL", DataType.DOUBLE),
          Map.entry("BIT", DataType.BIT));

  private final Tokens tokens;

  TypeParser(Tokens tokens) {
    this.tokens = tokens;
  }

  TypeName type() {
    if (tokens.accept("BOOL") || tokens.accept("BOOLEAN")) {
      return new TypeName(DataType.TINYINT, 1, -1, false, false);
    }
    String keyword = tokens.peek().key();
    DataType dataType = NAMES.get(keyword);
    if (dataType == null) {
      return new TextTypeParser(tokens).type();
    }
    tokens.next();
    if (keyword.equals("DOUBLE")) {
      tokens.accept("PRECISION");
    }
    long length = -1;
    long scale = -1;
    if (tokens.accept("(")) {
      length = tokens.count();
      if (dataType.kind() != Kind.INTEGER && tokens.accept(",")) {
        scale = tokens.count();
      }
      if (dataType == DataType.DOUBLE && scale < 0 || !tokens.accept(")")) {
        throw tokens.syntaxError();
      }
    }
    boolean asFloat = keyword.equals("REAL") && tokens.context().has(SqlMode.REAL_AS_FLOAT);
    return withAttributes(asFloat ? DataType.FLOAT : dataType, length, scale);
  }

  private TypeName withAttributes(DataType dataType, long length, long scale) {
    boolean unsigned = false;
    boolean zerofill = false;
    while (tokens.at("SIGNED") || tokens.at("UNSIGNED") || tokens.at("ZEROFILL")) {
      if (dataType == DataType.BIT) {
        throw tokens.syntaxError();
      }
      String attribute = tokens.next().key();
      unsigned |= attribute.equals("UNSIGNED");
      zerofill |= attribute.equals("ZEROFILL");
      deprecatedIf(attribute.equals("ZEROFILL"), TypeName.ZEROFILL_GOING);
    }
    deprecatedIf(dataType.isInteger() && length >= 0, "Integer display width" + TypeName.GOING);
    deprecatedIf(dataType.kind() == Kind.REAL && scale >= 0, TypeName.PLACES_GOING);
    deprecatedIf(dataType.kind() != Kind.INTEGER && unsigned, TypeName.UNSIGNED_GOING);
    return new TypeName(dataType, length, scale, unsigned || zerofill, zerofill);
  }

  private void deprecatedIf(boolean applies, String message) {
    if (applies && tokens.context().has(DefinitionTrait.TYPE_ATTRIBUTES_DEPRECATED)) {
      tokens.context().warn(StatementCondition.DEPRECATED, message);
    }
  }
}
