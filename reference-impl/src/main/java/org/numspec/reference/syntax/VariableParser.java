package org.numspec.reference.syntax;

import java.util.EnumSet;
import java.util.Set;
import org.numspec.reference.diagnostics.SessionCondition;
import org.numspec.reference.release.SessionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.SystemVariable;

/** Parses variables and the markers of parameters. */
final class VariableParser {
  private static final Set<Token.Type> NAME_PARTS =
      EnumSet.of(Token.Type.WORD, Token.Type.INTEGER, Token.Type.DECIMAL, Token.Type.FLOAT);
  private static final int LONGEST_NAME = 64;

  private VariableParser() {}

  static Node operand(Tokens tokens, ExpressionParser expressions) {
    if (tokens.at("?")) {
      return new Node.Parameter(tokens.marker());
    }
    if (tokens.accept("@@")) {
      if (!tokens.accept("SESSION", ".")) {
        tokens.accept("LOCAL", ".");
      }
      return new Node.Variable(system(tokens).label());
    }
    String name = user(tokens);
    if (!tokens.accept(":=")) {
      return new Node.UserVariable(name, null);
    }
    Node value = expressions.expression();
    Context context = tokens.context();
    if (context.has(SessionTrait.ASSIGNMENT_DEPRECATED)) {
      context.warn(SessionCondition.ASSIGNMENT_DEPRECATED);
    }
    context.variables().expectAssignment(name);
    return new Node.UserVariable(name, value);
  }

  /** Takes the name of a system variable. */
  static SystemVariable system(Tokens tokens) {
    Token token = tokens.peek();
    return SystemVariable.named(tokens.name())
        .orElseThrow(() -> tokens.unsupported("variable @@" + token.text(), token));
  }

  /** Takes {@code @name} and gives the name as it was written. */
  static String user(Tokens tokens) {
    Token at = tokens.peek();
    tokens.expect("@");
    Token.Type type = tokens.peek().type();
    StringBuilder name = new StringBuilder();
    if (type == Token.Type.STRING || type == Token.Type.QUOTED_NAME) {
      name.append(tokens.peek().start() == at.end() ? tokens.next().text() : "");
    } else {
      // Such a name may begin with a digit and hold dots.
      while (tokens.peek().start() == at.end() + name.length()
          && (tokens.at(".") || NAME_PARTS.contains(tokens.peek().type()))) {
        name.append(tokens.next().text());
      }
    }
    if (name.isEmpty()
        || name.length() > LONGEST_NAME
        || name.chars().anyMatch(each -> each > '~' || each == '+' || each == '-')) {
      throw tokens.unsupported("this name for a variable", at);
    }
    return name.toString();
  }
}
