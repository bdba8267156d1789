package org.numspec.reference.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.release.ConditionTrait;
import org.numspec.reference.release.TextTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.SqlMode;
import org.numspec.reference.text.Encoding;

/** Parses operators by their {@link Precedence}. */
final class ExpressionParser {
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
    return nestedFrom(Precedence.OR);
  }

  private Node nestedFrom(Precedence loosest) {
    enter();
    Node node = from(loosest);
    nesting--;
    return node;
  }

  /** An operand with all the operators after it that bind at least so tightly. */
  private Node from(Precedence loosest) {
    boolean negated =
        loosest.isLooserThan(Precedence.COMPARISON)
            && tokens.at("NOT")
            && !context.has(SqlMode.HIGH_NOT_PRECEDENCE)
            && tokens.accept("NOT");
    Node left = negated ? new Node.Call(Operator.NOT, nestedFrom(Precedence.NOT)) : prefixed();
    Precedence tightest = negated ? Precedence.NOT : Precedence.PREFIX;
    while (true) {
      Infix infix = Infix.next(tokens);
      Precedence next = infix.precedence();
      if (next.isLooserThan(loosest) || tightest.isLooserThan(next)) {
        return left;
      }
      left = continued(left, next, infix.operator());
      // IN and BETWEEN do not chain.
      tightest = next == Precedence.PREDICATE ? Precedence.COMPARISON : next;
    }
  }

  private Node continued(Node left, Precedence next, @Nullable Operator operator) {
    if (next == Precedence.PREDICATE) {
      return predicate(left);
    }
    if (operator == Operator.OR || operator == Operator.AND) {
      return terms(left, operator, next);
    }
    tokens.next();
    if (next == Precedence.COMPARISON) {
      return operator == null ? test(left) : comparison(left, operator);
    }
    List<Node> operands = List.of(left, from(next.tighter()));
    return operator == null
        ? new Node.Function("CONCAT", operands)
        : new Node.Call(operator, operands);
  }

  /** A run of AND, or of OR, is one node. */
  private Node terms(Node first, Operator operator, Precedence precedence) {
    List<Node> terms = new ArrayList<>(List.of(first));
    while (Infix.next(tokens).precedence() == precedence) {
      if (!acceptDeprecated("||", "|| as a synonym for OR", "OR")
          && !acceptDeprecated("&&", "&&", "AND")) {
        tokens.next();
      }
      terms.add(from(precedence.tighter()));
    }
    return new Node.Call(operator, terms);
  }

  private Node comparison(Node left, Operator operator) {
    return atQuantifier()
        ? quantified(left, operator)
        : Rows.compared(operator, left, from(Precedence.PREDICATE));
  }

  private Node test(Node operand) {
    boolean not = tokens.accept("NOT");
    return tokens.accept("NULL")
        ? new Node.Call(not ? Operator.IS_NOT_NULL : Operator.IS_NULL, operand)
        : truthTest(operand, not);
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
    if (Infix.next(tokens).precedence() == Precedence.COMPARISON) {
      throw tokens.syntaxError();
    }
    return new Node.Call(operator, operand);
  }

  private Node predicate(Node left) {
    boolean not = tokens.accept("NOT");
    if (tokens.accept("BETWEEN")) {
      Node low = from(Precedence.BIT_OR);
      tokens.expect("AND");
      return new Node.Call(
          not ? Operator.NOT_BETWEEN : Operator.BETWEEN,
          left,
          low,
          nestedFrom(Precedence.PREDICATE));
    }
    tokens.expect("IN");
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

  private Node prefixed() {
    // These begin the prefix operators, BINARY and NOT among them.
    return switch (tokens.initial()) {
      case '+', '-', '~', '!', 'B', 'N' -> withPrefix();
      default -> collated();
    };
  }

  private Node withPrefix() {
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
    enter();
    T parsed = inner.get();
    nesting--;
    return parsed;
  }

  private void enter() {
    if (++nesting > Limits.NESTING) {
      throw tokens.unsupported("nesting deeper than " + Limits.NESTING + " levels", tokens.peek());
    }
  }
}
