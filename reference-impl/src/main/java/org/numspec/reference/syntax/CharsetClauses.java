package org.numspec.reference.syntax;

import java.util.Arrays;
import java.util.function.Predicate;
import org.numspec.reference.Release;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.diagnostics.TableCondition;
import org.numspec.reference.release.DefinitionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.text.Collation;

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
    checkExists(tokens.peek().text());
    name = new CharsetName(name.encoding(), CharsetParser.collation(tokens), name.sortsByCode());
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

  /** A collation of another release, or one of MariaDB's, is known to be missing. */
  private void checkExists(String collation) {
    Predicate<Release> has = release -> Collation.named(collation, release).isPresent();
    if (collation.contains("_uca1400_")
        || !has.test(context.release()) && Arrays.stream(Release.values()).anyMatch(has)) {
      throw TableCondition.UNKNOWN_COLLATION.error(collation);
    }
  }
}
