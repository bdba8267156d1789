package org.numspec.reference.syntax;

import java.util.Arrays;
import java.util.Optional;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.diagnostics.TextCondition;
import org.numspec.reference.release.Model;
import org.numspec.reference.release.TextTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.text.Collation;
import org.numspec.reference.text.Encoding;

/** Parses the names of character sets and collations in an expression. */
final class CharsetParser {
  private CharsetParser() {}

  static Encoding encoding(Tokens tokens) {
    Token token = tokens.peek();
    return encoding(tokens, token, name(tokens));
  }

  /** Whether a character set, such as {@code _latin1}, stands before a literal. */
  static boolean atIntroducer(Tokens tokens) {
    Token.Type after = tokens.peek(1).type();
    return (after == Token.Type.STRING || after == Token.Type.HEX || after == Token.Type.BITS)
        && tokens.peek().key().startsWith("_");
  }

  static Encoding introducer(Tokens tokens) {
    Token token = tokens.next();
    return encoding(tokens, token, token.text().substring(1));
  }

  static Collation collation(Tokens tokens) {
    Token token = tokens.peek();
    String name = name(tokens);
    Optional<Collation> collation = Collation.named(name, tokens.context().release());
    if (collation.isEmpty()
        && Arrays.stream(Model.values())
            .anyMatch(other -> Collation.named(name, other).isPresent())) {
      throw TextCondition.UNKNOWN_COLLATION.error(name);
    }
    return collation.orElseThrow(() -> tokens.unsupported("collation " + name, token));
  }

  private static Encoding encoding(Tokens tokens, Token token, String name) {
    Encoding encoding =
        Encoding.named(name).orElseThrow(() -> tokens.unsupported("character set " + name, token));
    Context context = tokens.context();
    if (encoding == Encoding.UTF8MB3 && context.has(TextTrait.UTF8MB3_NAMED)) {
      if (name.equalsIgnoreCase("utf8")) {
        context.warn(TextCondition.UTF8_ALIAS);
      } else {
        context.warn(ExpressionCondition.DEPRECATED_SYNTAX, "utf8mb3", "utf8mb4");
      }
    }
    return encoding;
  }

  private static String name(Tokens tokens) {
    return tokens.at("BINARY") || tokens.peek().type() == Token.Type.STRING
        ? tokens.next().text()
        : tokens.name();
  }
}
