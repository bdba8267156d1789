package org.numspec.reference.syntax;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.settings.SqlMode;

/**
 * What may follow an operand.
 *
 * @param operator none if the words after it decide, or if it is a function in disguise
 */
record Infix(Precedence precedence, @Nullable Operator operator) {
  private static final Infix NONE = new Infix(Precedence.NONE, null);
  private static final Infix CONCATENATION = new Infix(Precedence.CONCATENATION, null);
  private static final Infix PREDICATE = new Infix(Precedence.PREDICATE, null);
  private static final Map<String, Infix> BY_KEY = new HashMap<>();

  /** Nearly every operand is followed by a single symbol, which needs no hashing. */
  private static final Infix[] BY_SYMBOL = new Infix[0x80];

  static {
    add(Precedence.OR, Operator.OR);
    add(Precedence.XOR, Operator.XOR);
    add(Precedence.AND, Operator.AND);
    add(
        Precedence.COMPARISON,
        Operator.EQUAL,
        Operator.NOT_EQUAL,
        Operator.LESS,
        Operator.LESS_OR_EQUAL,
        Operator.GREATER,
        Operator.GREATER_OR_EQUAL,
        Operator.NULL_SAFE_EQUAL);
    add(Precedence.BIT_OR, Operator.BIT_OR);
    add(Precedence.BIT_AND, Operator.BIT_AND);
    add(Precedence.SHIFT, Operator.SHIFT_LEFT, Operator.SHIFT_RIGHT);
    add(Precedence.SUM, Operator.ADD, Operator.SUBTRACT);
    add(
        Precedence.PRODUCT,
        Operator.MULTIPLY,
        Operator.DIVIDE,
        Operator.INTEGER_DIVIDE,
        Operator.MODULO);
    add(Precedence.BIT_XOR, Operator.BIT_XOR);
    Map.of("||", "OR", "&&", "AND", "!=", "<>", "MOD", "%")
        .forEach((synonym, key) -> BY_KEY.put(synonym, BY_KEY.get(key)));
    BY_KEY.put("IS", new Infix(Precedence.COMPARISON, null));
    BY_KEY.put("IN", PREDICATE);
    BY_KEY.put("BETWEEN", PREDICATE);
    Arrays.setAll(BY_SYMBOL, symbol -> BY_KEY.getOrDefault(Character.toString(symbol), NONE));
  }

  private static void add(Precedence precedence, Operator... operators) {
    for (Operator operator : operators) {
      BY_KEY.put(operator.text().toUpperCase(Locale.ROOT), new Infix(precedence, operator));
    }
  }

  static Infix next(Tokens tokens) {
    char initial = tokens.initial();
    if (initial == 0) {
      return NONE;
    }
    return tokens.peek().key().length() == 1 && initial < BY_SYMBOL.length
        ? BY_SYMBOL[initial]
        : spelt(tokens);
  }

  private static Infix spelt(Tokens tokens) {
    if (tokens.at("||") && tokens.context().has(SqlMode.PIPES_AS_CONCAT)) {
      return CONCATENATION;
    }
    if (tokens.at("NOT")) {
      return BY_KEY.get(tokens.peek(1).key()) == PREDICATE ? PREDICATE : NONE;
    }
    return BY_KEY.getOrDefault(tokens.peek().key(), NONE);
  }
}
