package org.numspec.reference.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.release.ConditionTrait;
import org.numspec.reference.release.TextTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.SqlMode;
import org.numspec.reference.text.Encoding;

/** Parses operators by precedence, loosest first. */
final class ExpressionParser {
  // Both maps are asked after every operand, and a HashMap says no sooner than Map.of does.
  private static final Map<String, Operator> COMPARISONS =
      new HashMap<>(
          Map.of(
              "=",
              Operator.EQUAL,
              "<>",
              Operator.NOT_EQUAL,
              "!=",
              Operator.NOT_EQUAL,
              "<",
              Operator.LESS,
              "<=",
              Operator.LESS_OR_EQUAL,
              ">",
              Operator.GREATER,
              ">=",
              Operator.GREATER_OR_EQUAL,
              "<=>",
              Operator.NULL_SAFE_EQUAL));

  private record Infix(Operator operator, int precedence) {}

  private static final Map<String, Infix> INFIXES =
      new HashMap<>(
          Map.ofEntries(
              Map.entry("|", new Infix(Operator.BIT_OR, 1)),
              Map.entry("&", new Infix(Operator.BIT_AND, 2)),
              Map.entry("<<", new Infix(Operator.SHIFT_LEFT, 3)),
              Map.entry(">>", new Infix(Operator.SHIFT_RIGHT, 3)),
              Map.entry("+", new Infix(Operator.ADD, 4)),
              Map.entry("-", new Infix(Operator.SUBTRACT, 4)),
              Map.entry("*", new Infix(Operator.MULTIPLY, 5)),
              Map.entry("/", new Infix(Operator.DIVIDE, 5)),
              Map.entry("DIV", new Infix(Operator.INTEGER_DIVIDE, 5)),
              Map.entry("%", new Infix(Operator.MODULO, 5)),
              Map.entry("MOD", new Infix(Operator.MODULO, 5)),
              Map.entry("^", new Infix(Operator.BIT_XOR, 6))));

  private final Tokens tokens;
  private final Context context;
  private final OperandParser operands;
  private final CallParser calls;
  private int nesting;

  ExpressionParser(Tokens tokens, Signatures functions) {
    this.tokens = tokens;
    this.context = tokens.context();
    this.calls = new CallParser(tokens, this, functions);
    this.operands = new OperandParser(tokens, this);
  }

  CallParser calls() {
    return calls;
  }

  Node expression() {
    return nested(this::disjunction);
  }

  private Node disjunction() {
    Node first = exclusiveOr();
    if (!tokens.at("OR") && !tokens.at("||")) {
      return first;
    }
    List<Node> terms = new ArrayList<>(List.of(first));
    while (tokens.accept("OR")
        || !context.has(SqlMode.PIPES_AS_CONCAT)
            && acceptDeprecated("||", "|| as a synonym for OR", "OR")) {
      terms.add(exclusiveOr());
    }
    return terms.size() == 1 ? first : new Node.Call(Operator.OR, terms);
  }

  private Node exclusiveOr() {
    Node left = conjunction();
    while (tokens.accept("XOR")) {
      left = new Node.Call(Operator.XOR, left, conjunction());
    }
    return left;
  }

  private Node conjunction() {
    Node first = negation();
    if (!tokens.at("AND") && !tokens.at("&&")) {
      return first;
    }
    List<Node> terms = new ArrayList<>(List.of(first));
    while (tokens.accept("AND") || acceptDeprecated("&&", "&&", "AND")) {
      terms.add(negation());
    }
    return new Node.Call(Operator.AND, terms);
  }

  private Node negation() {
    if (tokens.at("NOT") && !context.has(SqlMode.HIGH_NOT_PRECEDENCE)) {
      tokens.next();
      return new Node.Call(Operator.NOT, nested(this::negation));
    }
    return comparison();
  }

  private Node comparison() {
    Node left = predicate();
    while (true) {
      Operator operator = COMPARISONS.get(tokens.peek().key());
      if (operator != null) {
        tokens.next();
        left =
            atQuantifier()
                ? quantified(left, operator)
                : Rows.compared(operator, left, predicate());
      } else if (tokens.accept("IS")) {
        boolean not = tokens.accept("NOT");
        if (!tokens.accept("NULL")) {
          return truthTest(left, not);
        }
        left = new Node.Call(not ? Operator.IS_NOT_NULL : Operator.IS_NULL, left);
      } else {
        return left;
      }
    }
  }

  private boolean atQuantifier() {
    return (tokens.at("ALL") || tokens.at("ANY") || tokens.at("SOME"))
        && tokens.peek(1).key().equals("(");
  }

  private Node quantified(Node subject, Operator comparison) {
    if (comparison == Operator.NULL_SAFE_EQUAL) {
      throw tokens.unexpected();
    }
    return new Node.Quantified(subject, comparison, tokens.next().key().equals("ALL"), subquery());
  }

  Query subquery() {
    return new QueryParser(tokens, this).subquery();
  }

  private Node truthTest(Node operand, boolean not) {
    Operator operator =
        switch (tokens.peek().key()) {
          case "TRUE" -> not ? Operator.IS_NOT_TRUE : Operator.IS_TRUE;
          case "FALSE" -> not ? Operator.IS_NOT_FALSE : Operator.IS_FALSE;
          case "UNKNOWN" -> not ? Operator.IS_NOT_NULL : Operator.IS_NULL;
          default -> throw tokens.syntaxError();
        };
    tokens.next();
    if (tokens.at("IS") || COMPARISONS.containsKey(tokens.peek().key())) {
      throw tokens.syntaxError();
    }
    return new Node.Call(operator, operand);
  }

  private Node predicate() {
    Node left = infix(1);
    boolean not =
        tokens.at("NOT")
            && (tokens.peek(1).key().equals("IN") || tokens.peek(1).key().equals("BETWEEN"))
            && tokens.accept("NOT");
    if (tokens.accept("BETWEEN")) {
      Node low = infix(1);
      tokens.expect("AND");
      return new Node.Call(
          not ? Operator.NOT_BETWEEN : Operator.BETWEEN, left, low, nested(this::predicate));
    }
    if (!tokens.accept("IN")) {
      return left;
    }
    if (QueryParser.isInParentheses(tokens)) {
      return new Node.Quantified(left, not ? Operator.NOT_EQUAL : Operator.EQUAL, not, subquery());
    }
    tokens.expect("(");
    List<Node> all = tokens.list(this::expression);
    tokens.expect(")");
    all.add(0, left);
    if (all.size() == 2) {
      return Rows.compared(not ? Operator.NOT_EQUAL : Operator.EQUAL, left, all.get(1));
    }
    return new Node.Call(not ? Operator.NOT_IN : Operator.IN, all);
  }

  private Node infix(int loosest) {
    Node left = concatenation();
    while (true) {
      Infix infix = INFIXES.get(tokens.peek().key());
      if (infix == null || infix.precedence() < loosest) {
        return left;
      }
      tokens.next();
      left = new Node.Call(infix.operator(), left, infix(infix.precedence() + 1));
    }
  }

  private Node concatenation() {
    Node left = prefixed();
    while (tokens.at("||") && context.has(SqlMode.PIPES_AS_CONCAT)) {
      tokens.next();
      left = new Node.Function("CONCAT", List.of(left, prefixed()));
    }
    return left;
  }

  private Node prefixed() {
    if (tokens.peek().key().isEmpty()) {
      return collated();
    }
    if (tokens.accept("+")) {
      return nested(this::prefixed);
    }
    if (tokens.accept("-")) {
      return new Node.Call(Operator.NEGATE, nested(this::prefixed));
    }
    if (tokens.accept("BINARY")) {
      if (context.has(TextTrait.BINARY_OPERATOR_DEPRECATED)) {
        context.warn(ExpressionCondition.DEPRECATED_SYNTAX, "BINARY expr", "CAST");
      }
      return new Node.Recode(nested(this::prefixed), -1, Encoding.BINARY, false);
    }
    if (tokens.accept("~")) {
      return new Node.Call(Operator.BIT_NOT, nested(this::prefixed));
    }
    if (acceptDeprecated("!", "!", "NOT")
        || context.has(SqlMode.HIGH_NOT_PRECEDENCE) && tokens.accept("NOT")) {
      return new Node.Call(Operator.NOT, nested(this::prefixed));
    }
    return collated();
  }

  private Node collated() {
    Node operand = operands.operand();
    while (tokens.accept("COLLATE")) {
      operand = new Node.Collate(operand, CharsetParser.collation(tokens));
    }
    return operand;
  }

  private boolean acceptDeprecated(String symbol, String description, String replacement) {
    boolean accepted = tokens.accept(symbol);
    if (accepted && context.has(ConditionTrait.C_STYLE_LOGIC_DEPRECATED)) {
      context.warn(ExpressionCondition.DEPRECATED_SYNTAX, description, replacement);
    }
    return accepted;
  }

  <T> T nested(Supplier<T> inner) {
    if (++nesting > Limits.NESTING) {
      throw tokens.unsupported("nesting deeper than " + Limits.NESTING + " levels", tokens.peek());
    }
    T parsed = inner.get();
    nesting--;
    return parsed;
  }
}
