package org.numspec.reference.syntax;

import java.math.BigInteger;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.number.Integers;

/** Gathers a table's options. */
final class TableOptionParser {
  private static final Set<String> ENGINES = Set.of("INNODB", "MYISAM", "MEMORY");
  private static final Set<String> ROW_FORMATS =
      Set.of("DEFAULT", "DYNAMIC", "FIXED", "COMPRESSED", "REDUNDANT", "COMPACT");

  private final Tokens tokens;
  private final CharsetClauses charset;
  private final Map<TableOptions.Inert, String> inert = new EnumMap<>(TableOptions.Inert.class);
  private String engine = "";
  private @Nullable BigInteger firstAutoValue;

  TableOptionParser(Tokens tokens) {
    this.tokens = tokens;
    this.charset = new CharsetClauses(tokens, CharsetName.NONE);
  }

  TableOptions options() {
    return new TableOptions(engine, firstAutoValue, charset.name(), inert);
  }

  /** Takes the options that come next with no comma between them, and tells if there were any. */
  boolean acceptSome() {
    boolean any = false;
    while (acceptOne()) {
      any = true;
    }
    return any;
  }

  private boolean acceptOne() {
    boolean saysDefault = tokens.accept("DEFAULT");
    if (charset.acceptEncoding() || charset.acceptCollation()) {
      return true;
    }
    if (saysDefault) {
      throw tokens.unexpected();
    }
    if (accept("ENGINE")) {
      Token token = tokens.next();
      engine = token.text().toUpperCase(Locale.ROOT).replace("HEAP", "MEMORY");
      if (!ENGINES.contains(engine)) {
        throw tokens.unsupported("engine " + token.text(), token);
      }
      return true;
    }
    if (accept("AUTO_INCREMENT")) {
      Token token = tokens.peek();
      tokens.count();
      firstAutoValue = new BigInteger(token.text()).min(Integers.exact(-1, true));
      return true;
    }
    for (TableOptions.Inert option : TableOptions.Inert.values()) {
      if (accept(option.name())) {
        inert.put(option, value(option));
        return true;
      }
    }
    return false;
  }

  /** Empty for a value that stands for the default. */
  private String value(TableOptions.Inert option) {
    if (option == TableOptions.Inert.COMMENT) {
      return tokens.string();
    }
    if (tokens.accept("DEFAULT")) {
      return "";
    }
    if (option == TableOptions.Inert.ROW_FORMAT) {
      if (!ROW_FORMATS.contains(tokens.peek().key())) {
        throw tokens.unexpected();
      }
      return tokens.next().key();
    }
    long number = tokens.count();
    boolean keepsZero = option == TableOptions.Inert.PACK_KEYS || option.name().startsWith("STATS");
    return number == 0 && !keepsZero ? "" : Long.toString(number);
  }

  private boolean accept(String option) {
    boolean present = tokens.accept(option);
    if (present) {
      tokens.accept("=");
    }
    return present;
  }
}
