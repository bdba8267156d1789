package org.numspec.reference.syntax;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.number.Decimals;
import org.numspec.reference.number.NumberReader;
import org.numspec.reference.number.Reading;
import org.numspec.reference.release.ConversionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.text.Encoding;

/** Parses what operators apply to: literals, names, subqueries and CASE. */
final class OperandParser {
  private final Tokens tokens;
  private final ExpressionParser expressions;

  private final CallParser calls;

  OperandParser(Tokens tokens, ExpressionParser expressions) {
    this.calls = expressions.calls();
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
    String text = token.text();
    // No short number overflows unless its exponent has two digits or more.
    if (text.length() > Decimals.MAX_PRECISION
        || form == Node.Form.FLOAT && Character.isDigit(text.charAt(text.length() - 2))) {
      checkRange(form, token);
    }
    return new Node.Literal(form, text);
  }

  private void checkRange(Node.Form form, Token token) {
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
  }

  private void warnIfOverlong(Node.Form form, String digits) {
    if (form == Node.Form.INTEGER && NumberReader.integer(digits).flaw() == Reading.Flaw.NONE) {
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
    String first = tokens.next().text();
    if (tokens.peek().type() != Token.Type.STRING) {
      return new Node.Literal(Node.Form.STRING, first);
    }
    StringBuilder value = new StringBuilder(first);
    while (tokens.peek().type() == Token.Type.STRING) {
      value.append(tokens.next().text());
    }
    return new Node.Literal(Node.Form.STRING, value.toString());
  }

  private Node compound() {
    Token token = tokens.peek();
    return switch (token.key()) {
      case ")", ",", ";", "/", "%", "=", "<", ">", "<=", ">=", "<>", "!=", "<=>", "|", "&", "^" ->
          throw tokens.syntaxError();
      case "<<",
          ">>",
          "*",
          "AND",
          "OR",
          "XOR",
          "NOT",
          "DIV",
          "FROM",
          "WHERE",
          "AS",
          "THEN",
          "ELSE" ->
          throw tokens.syntaxError();
      case "(" ->
          QueryParser.isInParentheses(tokens)
              ? new Node.Subquery(expressions.subquery())
              : parenthesised();
      case "EXISTS" -> exists();
      case "NULL", "TRUE", "FALSE" ->
          new Node.Literal(Node.Form.valueOf(token.key()), tokens.next().text());
      case "CASE" -> caseExpression();
      case "@", "@@", "?" -> VariableParser.operand(tokens, expressions);
      default -> named(token);
    };
  }

  private Node exists() {
    tokens.next();
    return new Node.Exists(expressions.subquery());
  }

  private Node named(Token token) {
    if (token.type() == Token.Type.WORD && tokens.peek(1).key().equals("(")) {
      return tokens.at("VALUES") || tokens.at("DEFAULT") ? columnFunction() : calls.call();
    }
    if (CharsetParser.atIntroducer(tokens)) {
      Encoding introducer = CharsetParser.introducer(tokens);
      Node.Literal literal = (Node.Literal) operand();
      return new Node.Literal(literal.form(), literal.text(), introducer);
    }
    return columnName();
  }

  private Node columnFunction() {
    boolean inserted = tokens.next().key().equals("VALUES");
    tokens.next();
    Node.Name column = columnName();
    return closed(inserted ? new Node.Inserted(column) : new Node.DefaultOf(column));
  }

  private Node.Name columnName() {
    Token first = tokens.peek();
    Token.Type after = tokens.peek(1).type();
    boolean beforeLiteral =
        after == Token.Type.STRING || after == Token.Type.HEX || after == Token.Type.BITS;
    if (beforeLiteral && Set.of("N", "DATE", "TIME", "TIMESTAMP").contains(first.key())) {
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
    return tokens.at(",") ? calls.row(first) : closed(first);
  }

  private Node caseExpression() {
    tokens.next();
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
