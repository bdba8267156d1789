package org.numspec.reference.syntax;

import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.diagnostics.SessionCondition;
import org.numspec.reference.diagnostics.TextCondition;
import org.numspec.reference.release.DefinitionTrait;
import org.numspec.reference.release.TextTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.text.Collation;
import org.numspec.reference.text.Encoding;

/** Parses CHARACTER SET and COLLATE clausesin a definition. */
final class CharsetClauses {
  private final Tokens tokens;
  private final Context context;
  private CharsetName name;

  CharsetClauses(Tokens tokens, CharsetName implied) {
    this.tokens = tokens;
    this.context = tokens.context();
    this.name = implied;
  }

  CharsetName name() {
    return name;
  }

  boolean acceptEncoding() {
    if (!tokens.accept("CHARSET")
        && !tokens.accept("CHARACTER", "SET")
        && !tokens.accept("CHAR", "SET")) {
      return false;
    }
    tokens.accept("=");
    name = new CharsetName(CharsetParser.encoding(tokens), name.collation(), name.sortsByCode());
    return true;
  }

  boolean acceptCollation() {
    if (!tokens.accept("COLLATE")) {
      return false;
    }
    tokens.accept("=");
    if (tokens.peek().text().contains("_uca1400_")) {
      // These are MariaDB's, and its dumps name them.
      throw TextCondition.UNKNOWN_COLLATION.error(tokens.peek().text());
    }
    Collation collation = CharsetParser.collation(tokens);
    if (collation.encoding() == Encoding.UTF8MB3 && context.has(TextTrait.UTF8MB3_NAMED)) {
      context.warn(SessionCondition.UTF8MB3_COLLATION, collation.sqlName(context.release()));
    }
    name = new CharsetName(name.encoding(), collation, name.sortsByCode());
    return true;
  }

  boolean acceptBinary() {
    if (!tokens.accept("BINARY")) {
      return false;
    }
    if (context.has(DefinitionTrait.TYPE_ATTRIBUTES_DEPRECATED)) {
      context.warn(
          ExpressionCondition.DEPRECATED_SYNTAX,
          "BINARY as attribute of a type",
          "a CHARACTER SET clause with _bin collation");
    }
    name = new CharsetName(name.encoding(), name.collation(), true);
    return true;
  }
}
