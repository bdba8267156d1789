package org.numspec.reference.syntax;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.number.NumberReader;
import org.numspec.reference.number.Reading;
import org.numspec.reference.release.ConversionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.SqlMode;

/** Parses what operators apply to: literals, names, calls, CAST and CASE. */
final class OperandParser {
  /** A function's operator and how many arguments it takes. */
  private record Signature(Operator operator, int fewest, int most) {}

  private static final int ANY = Integer.MAX_VALUE;
  private static final Map<String, Signature> FUNCTIONS =
      Map.ofEntries(
          Map.entry("IF", new Signature(Operator.IF, 3, 3)),
          Map.entry("IFNULL", new Signature(Operator.IFNULL, 2, 2)),
          Map.entry("NULLIF", new Signature(Operator.NULLIF, 2, 2)),
          Map.entry("ISNULL", new Signature(Operator.IS_NULL, 1, 1)),
          Map.entry("COALESCE", new Signature(Operator.COALESCE, 1, ANY)),
          Map.entry("GREATEST", new Signature(Operator.GREATEST, 2, ANY)),
          Map.entry("LEAST", new Signature(Operator.LEAST, 2, ANY)),
          Map.entry("ABS", new Signature(Operator.ABS, 1, 1)),
          Map.entry("SIGN", new Signature(Operator.SIGN, 1, 1)),
          Map.entry("ROUND", new Signature(Operator.ROUND, 1, 2)),
          Map.entry("TRUNCATE", new Signature(Operator.TRUNCATE, 2, 2)),
          Map.entry("FLOOR", new Signature(Operator.FLOOR, 1, 1)),
          Map.entry("CEIL", new Signature(Operator.CEILING, 1, 1)),
          Map.entry("CEILING", new Signature(Operator.CEILING, 1, 1)),
          Map.entry("MOD", new Signature(Operator.MODULO, 2, 2)),
          Map.entry("POW", new Signature(Operator.POW, 2, 2)),
          Map.entry("POWER", new Signature(Operator.POW, 2, 2)),
          Map.entry("SQRT", new Signature(Operator.SQRT, 1, 1)),
          Map.entry("CONCAT", new Signature(Operator.CONCAT, 1, ANY)),
          Map.entry("BIN", new Signature(Operator.BIN, 1, 1)),
          Map.entry("HEX", new Signature(Operator.HEX, 1, 1)));

  /** With these, a wrong number of arguments is a syntax error rather than error 1582. */
  private static final Set<String> IN_GRAMMAR = Set.of("IF", "COALESCE", "TRUNCATE", "MOD");

  /** These are functions only when the parenthesis follows at once, unless IGNORE_SPACE is on. */
  private static final Set<String> SPACE_SENSITIVE = Set.of("CAST", "MIN", "MAX", "SUM", "COUNT");

  private static final Set<String> NEVER_AN_OPERAND =
      Set.of(
          ")", ",", ";", "/", "%", "=", "<", ">", "<=", ">=", "<>", "!=", "<=>", "|", "&", "^",
          "<<", ">>", "*", "AND", "OR", "XOR", "NOT", "DIV", "FROM", "WHERE", "AS", "THEN", "ELSE");

  private static final Node ZERO = new Node.Literal(Node.Form.INTEGER, "0");

  private final Tokens tokens;
  private final ExpressionParser expressions;

  OperandParser(Tokens tokens, ExpressionParser expressions) {
    this.tokens = tokens;
    this.expressions = expressions;
  }

  Node operand() {
    return switch (tokens.peek().type()) {
      case INTEGER -> number(Node.Form.INTEGER);
      case DECIMAL -> number(Node.Form.DECIMAL);
      case FLOAT -> number(Node.Form.FLOAT);
      case HEX -> number(Node.Form.HEX);
      case BITS -> number(Node.Form.BITS);
      case STRING -> adjacentStrings();
      default -> compound();
    };
  }

  private Node number(Node.Form form) {
    Token token = tokens.next();
    if (token.text().length() > Limits.NUMBER_LENGTH) {
      throw tokens.unsupported(
          "a number longer than " + Limits.NUMBER_LENGTH + " characters", token);
    }
    if (form == Node.Form.FLOAT
        && NumberReader.real(token.text()).flaw() == Reading.Flaw.OVERFLOW) {
      throw ExpressionCondition.ILLEGAL_DOUBLE.error(token.text());
    }
    if (form == Node.Form.INTEGER || form == Node.Form.DECIMAL) {
      warnIfOverlong(form, token.text());
    }
    return new Node.Literal(form, token.text());
  }

  private void warnIfOverlong(Node.Form form, String digits) {
    if (digits.length() <= Decimals.MAX_PRECISION
        || form == Node.Form.INTEGER && NumberReader.integer(digits).flaw() == Reading.Flaw.NONE) {
      return;
    }
    Context context = tokens.context();
    Reading<BigDecimal> reading =
        NumberReader.decimal(digits, context.has(ConversionTrait.LEADING_ZEROS_FILL_DECIMAL));
    if (reading.flaw() == Reading.Flaw.OVERFLOW) {
      context.warn(ExpressionCondition.TRUNCATED_VALUE, "DECIMAL", reading.value().toPlainString());
    }
  }

  private Node adjacentStrings() {
    StringBuilder value = new StringBuilder();
    while (tokens.peek().type() == Token.Type.STRING) {
      value.append(tokens.next().text());
    }
    return new Node.Literal(Node.Form.STRING, value.toString());
  }

  private Node compound() {
    Token token = tokens.peek();
    if (NEVER_AN_OPERAND.contains(token.key())) {
      throw tokens.syntaxError();
    }
    if (tokens.at("(")) {
      return QueryParser.isInParentheses(tokens)
          ? new Node.Subquery(expressions.subquery())
          : parenthesised();
    }
    if (tokens.accept("EXISTS")) {
      return new Node.Exists(expressions.subquery());
    }
    if (tokens.accept("NULL") || tokens.accept("TRUE") || tokens.accept("FALSE")) {
      return new Node.Literal(Node.Form.valueOf(token.key()), token.text());
    }
    if (tokens.accept("CASE")) {
      return caseExpression();
    }
    if (VariableParser.isAt(tokens)) {
      return VariableParser.operand(tokens, expressions);
    }
    if (token.type() == Token.Type.WORD && tokens.peek(1).key().equals("(")) {
      return call();
    }
    return columnName();
  }

  private Node.Name columnName() {
    Token first = tokens.peek();
    Token.Type after = tokens.peek(1).type();
    boolean beforeLiteral =
        after == Token.Type.STRING || after == Token.Type.HEX || after == Token.Type.BITS;
    if (beforeLiteral
        && (first.key().startsWith("_")
            || Set.of("N", "DATE", "TIME", "TIMESTAMP").contains(first.key()))) {
      throw tokens.unsupported("literal prefix " + first.text(), first);
    }
    String name = tokens.name();
    if (!tokens.accept(".")) {
      return new Node.Name(null, name);
    }
    String second = nameAfterDot();
    return tokens.accept(".")
        ? new Node.Name(name, second, nameAfterDot())
        : new Node.Name(name, second);
  }

  /** No word is reserved here. */
  private String nameAfterDot() {
    return tokens.peek().type() == Token.Type.WORD ? tokens.next().text() : tokens.name();
  }

  private Node parenthesised() {
    tokens.next();
    Node first = expressions.expression();
    return tokens.at(",") ? row(first) : closed(first);
  }

  private Node row(Node first) {
    if (!tokens.accept(",")) {
      throw tokens.syntaxError();
    }
    List<Node> values = tokens.list(expressions::expression);
    values.add(0, first);
    return closed(new Node.Row(values));
  }

  private Node call() {
    Token name = tokens.next();
    Token parenthesis = tokens.next();
    if (SPACE_SENSITIVE.contains(name.key())
        && parenthesis.start() > name.end()
        && !tokens.context().has(SqlMode.IGNORE_SPACE)) {
      throw tokens.unsupported("a space between " + name.key() + " and its parenthesis", name);
    }
    return switch (name.key()) {
      case "CAST" -> cast("AS");
      case "ROW" -> row(expressions.expression());
      case "VALUES" -> closed(new Node.Inserted(columnName()));
      case "DEFAULT" -> closed(new Node.DefaultOf(columnName()));
      case "CONVERT" -> cast(",");
      case "MIN", "MAX", "SUM", "AVG", "COUNT" -> aggregate(Node.Fold.valueOf(name.key()));
      default -> function(name);
    };
  }

  private Node function(Token name) {
    Signature signature = FUNCTIONS.get(name.key());
    if (signature == null) {
      throw tokens.unsupported("function " + name.key(), name);
    }
    boolean inGrammar = IN_GRAMMAR.contains(name.key());
    List<Node> arguments = new ArrayList<>();
    if (inGrammar || !tokens.at(")")) {
      do {
        Token first = tokens.peek();
        Node argument = expressions.expression();
        // Outside the grammar, an argument is named after its text, like a result column.
        arguments.add(
            !inGrammar && argument instanceof Node.Cast cast
                ? cast.named(tokens.textFrom(first))
                : argument);
      } while ((!inGrammar || arguments.size() < signature.most()) && tokens.accept(","));
    }
    if (inGrammar && (tokens.at(",") || tokens.at(")") && arguments.size() < signature.fewest())) {
      throw tokens.syntaxError();
    }
    tokens.expect(")");
    if (arguments.size() < signature.fewest() || arguments.size() > signature.most()) {
      throw ExpressionCondition.WRONG_ARGUMENT_COUNT.error(name.text());
    }
    if (signature.operator() == Operator.ROUND && arguments.size() == 1) {
      arguments.add(ZERO);
    }
    return new Node.Call(signature.operator(), arguments);
  }

  private Node aggregate(Node.Fold fold) {
    boolean distinct = !tokens.accept("ALL") && tokens.accept("DISTINCT");
    boolean star = fold == Node.Fold.COUNT && !distinct && tokens.accept("*");
    Node operand = star ? ZERO : expressions.expression();
    return new Node.Aggregate(
        fold,
        distinct,
        fold == Node.Fold.COUNT && distinct && tokens.at(",") ? row(operand) : closed(operand));
  }

  private Node cast(String separator) {
    Token first = tokens.peek();
    Node operand = expressions.expression();
    Supplier<String> written = tokens.lazyTextFrom(first);
    tokens.expect(separator);
    return closed(new CastParser(tokens, operand, written).cast());
  }

  private Node caseExpression() {
    Node subject = tokens.at("WHEN") ? null : expressions.expression();
    List<Node> conditions = new ArrayList<>();
    List<Node> results = new ArrayList<>();
    tokens.expect("WHEN");
    do {
      conditions.add(expressions.expression());
      tokens.expect("THEN");
      results.add(expressions.expression());
    } while (tokens.accept("WHEN"));
    Node otherwise = tokens.accept("ELSE") ? expressions.expression() : null;
    tokens.expect("END");
    return new Node.Case(subject, conditions, results, otherwise);
  }

  private Node closed(Node node) {
    tokens.expect(")");
    return node;
  }
}
