package org.numspec.reference.syntax;

import java.util.Locale;

/** Parses variables and the markers of parameters. */
final class VariableParser {
  private VariableParser() {}

  static boolean isAt(Tokens tokens) {
    return tokens.at("@@");
  }

  static Node operand(Tokens tokens, ExpressionParser expressions) {
    tokens.expect("@@");
    if (!tokens.accept("SESSION", ".")) {
      tokens.accept("LOCAL", ".");
    }
    Token token = tokens.peek();
    String name = tokens.name().toLowerCase(Locale.ROOT);
    if (!name.equals("sql_mode") && !name.equals("div_precision_increment")) {
      throw tokens.unsupported("variable @@" + token.text(), token);
    }
    return new Node.Variable(name);
  }
}
