package org.numspec.reference.syntax;

import java.util.Set;
import java.util.function.Supplier;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.release.ConversionTrait;
import org.numspec.reference.settings.SqlMode;
import org.numspec.reference.text.Encoding;
import org.numspec.reference.type.SqlType;

/** Parses the type of a CAST. */
final class CastParser {
  private static final int NO_LENGTH = -1;

  /** Column types that people try in a CAST, and that no release accepts there. */
  private static final Set<String> NOT_CAST_TYPES =
      Set.of(
          "INT",
          "INTEGER",
          "TINYINT",
          "SMALLINT",
          "MEDIUMINT",
          "BIGINT",
          "NUMERIC",
          "FIXED",
          "BIT",
          "BOOL",
          "BOOLEAN",
          "VARCHAR",
          "TEXT");

  private final Tokens tokens;
  private final Node operand;

  private final Supplier<String> operandText;

  CastParser(Tokens tokens, Node operand, Supplier<String> operandText) {
    this.operandText = operandText;
    this.tokens = tokens;
    this.operand = operand;
  }

  Node cast() {
    Node cast =
        switch (tokens.peek().key()) {
          case "SIGNED", "UNSIGNED" -> integer();
          case "DECIMAL", "DEC" -> decimal();
          case "FLOAT", "DOUBLE", "REAL" -> floatingPoint();
          case "CHAR", "CHARACTER", "BINARY" -> text();
          default ->
              throw NOT_CAST_TYPES.contains(tokens.peek().key())
                  ? tokens.syntaxError()
                  : tokens.unexpected();
        };
    if (tokens.at("UNSIGNED") || tokens.at("(")) {
      throw tokens.syntaxError();
    }
    return cast;
  }

  private Node integer() {
    Node.CastType type =
        tokens.next().key().equals("SIGNED") ? Node.CastType.SIGNED : Node.CastType.UNSIGNED;
    if (!tokens.accept("INTEGER")) {
      tokens.accept("INT");
    }
    return new Node.Cast(operand, type, NO_LENGTH, 0);
  }

  private Node decimal() {
    tokens.next();
    int precision = 0;
    int scale = 0;
    if (tokens.accept("(")) {
      precision = size();
      scale = tokens.accept(",") ? size() : 0;
      tokens.expect(")");
    }
    if (precision < scale) {
      throw ExpressionCondition.SCALE_ABOVE_PRECISION.error("");
    }
    if (precision > Decimals.MAX_PRECISION) {
      throw ExpressionCondition.PRECISION_TOO_BIG.error(
          precision, operandText.get(), Decimals.MAX_PRECISION);
    }
    if (scale > Decimals.MAX_SCALE) {
      throw ExpressionCondition.SCALE_TOO_BIG.error(scale, operandText.get(), Decimals.MAX_SCALE);
    }
    return new Node.Cast(
        operand,
        Node.CastType.DECIMAL,
        precision == 0 && scale == 0 ? Decimals.DEFAULT_PRECISION : precision,
        scale);
  }

  private Node floatingPoint() {
    if (!tokens.context().has(ConversionTrait.CAST_TO_FLOATING_POINT)) {
      throw tokens.syntaxError();
    }
    String keyword = tokens.next().key();
    boolean single =
        keyword.equals("FLOAT")
            || keyword.equals("REAL") && tokens.context().has(SqlMode.REAL_AS_FLOAT);
    if (keyword.equals("DOUBLE")) {
      tokens.accept("PRECISION");
    } else if (keyword.equals("FLOAT") && tokens.accept("(")) {
      int bits = size();
      if (tokens.at(",")) {
        throw tokens.syntaxError();
      }
      tokens.expect(")");
      if (bits > SqlType.DOUBLE_BITS) {
        throw ExpressionCondition.PRECISION_TOO_BIG.error(bits, "CAST", SqlType.DOUBLE_BITS);
      }
      single = bits <= SqlType.FLOAT_BITS;
    }
    return new Node.Cast(
        operand, single ? Node.CastType.FLOAT : Node.CastType.DOUBLE, NO_LENGTH, 0);
  }

  private Node text() {
    boolean binary = tokens.next().key().equals("BINARY");
    int length = NO_LENGTH;
    if (tokens.accept("(")) {
      length = size();
      tokens.expect(")");
    }
    boolean named = !binary && (tokens.accept("CHARSET") || tokens.accept("CHARACTER", "SET"));
    return new Node.Recode(
        operand,
        length,
        binary ? Encoding.BINARY : named ? CharsetParser.encoding(tokens) : null,
        false);
  }

  private int size() {
    Token token = tokens.peek();
    if (token.type() == Token.Type.SYMBOL) {
      throw tokens.syntaxError();
    }
    long size = tokens.count();
    if (size > Short.MAX_VALUE / 2) {
      throw tokens.unsupported("a CAST to length " + size, token);
    }
    return (int) size;
  }
}
