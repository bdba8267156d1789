package org.numspec.reference.syntax;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.TableCondition;
import org.numspec.reference.release.DefinitionTrait;
import org.numspec.reference.type.DataType;

/** Parses one column's definition. */
final class ColumnParser {
  private static final Set<String> CLOCKS =
      Set.of("CURRENT_TIMESTAMP", "LOCALTIME", "LOCALTIMESTAMP");

  private static final Set<String> UNKNOWN_CALLS =
      Set.of(
          "NOW",
          "CURDATE",
          "CURTIME",
          "UTC_TIMESTAMP",
          "UTC_DATE",
          "UNIX_TIMESTAMP",
          "UUID",
          "RAND",
          "JSON_ARRAY",
          "JSON_OBJECT");

  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final ElementParser elements;
  private final Set<KeyDefinition.Sort> keys = EnumSet.noneOf(KeyDefinition.Sort.class);
  private final List<Element> constraints = new ArrayList<>();
  private final Set<Long> clockDigits = new HashSet<>();
  private boolean nullable = true;
  private boolean saysNull;
  private boolean autoIncrement;
  private boolean stamped;
  private String comment = "";
  private @Nullable Formula formula;

  ColumnParser(Tokens tokens, ExpressionParser expressions, ElementParser elements) {
    this.tokens = tokens;
    this.expressions = expressions;
    this.elements = elements;
  }

  /** Whether CURRENT_TIMESTAMP or a synonym comes next. */
  static boolean atClock(Tokens tokens) {
    return CLOCKS.contains(tokens.peek().key())
        || tokens.at("NOW") && tokens.peek(1).key().equals("(");
  }

  /** Takes it, and gives its number of places. */
  static long clock(Tokens tokens) {
    tokens.next();
    if (!tokens.accept("(")) {
      return 0;
    }
    long digits = tokens.at(")") ? 0 : tokens.count();
    tokens.expect(")");
    return digits;
  }

  List<Element> column(boolean placed) {
    String name = tokens.name();
    TypeName type = tokens.accept("SERIAL") ? serial() : new TypeParser(tokens).type();
    CharsetClauses charset = new CharsetClauses(tokens, type.charset());
    boolean more = true;
    while (more) {
      more = charset.acceptCollation() || acceptValueSource() || acceptAttribute(name);
    }
    if (tokens.at("REFERENCES")) {
      List<Element> reference = elements.reference("", "", List.of(name));
      if (tokens.context().has(DefinitionTrait.INLINE_REFERENCES)) {
        constraints.addAll(reference);
      }
    }
    ColumnDefinition column =
        new ColumnDefinition(
            name,
            type.withCharset(charset.name()),
            nullable,
            saysNull,
            formula,
            autoIncrement,
            clockDigits,
            stamped,
            comment);
    List<Element> all = new ArrayList<>();
    all.add(new Element.OfColumn(column, placed ? place() : null));
    for (KeyDefinition.Sort sort : keys) {
      all.add(
          new Element.OfKey(
              KeyDefinition.over(sort, "", List.of(name), KeyDefinition.Options.NONE)));
    }
    all.addAll(constraints);
    return all;
  }

  private TypeName serial() {
    count();
    keys.add(KeyDefinition.Sort.UNIQUE);
    return new TypeName(DataType.BIGINT, -1, -1, true, false);
  }

  private void count() {
    checkNotGenerated("AUTO_INCREMENT");
    autoIncrement = true;
    nullable = false;
  }

  private @Nullable String place() {
    if (tokens.accept("FIRST")) {
      return "";
    }
    return tokens.accept("AFTER") ? tokens.name() : null;
  }

  private boolean acceptValueSource() {
    if (tokens.at("DEFAULT")) {
      checkNotGenerated("DEFAULT");
      tokens.next();
      formula = defaultValue();
    } else if (tokens.at("AS") || tokens.at("GENERATED")) {
      if (formula != null || autoIncrement || !nullable || saysNull || !keys.isEmpty()) {
        throw tokens.unexpected();
      }
      tokens.accept("GENERATED", "ALWAYS");
      tokens.expect("AS");
      Node node = elements.parenthesised();
      boolean stored = !tokens.accept("VIRTUAL") && tokens.accept("STORED");
      formula = new Formula(stored ? Formula.Role.STORED : Formula.Role.VIRTUAL, node);
    } else if (tokens.at("AUTO_INCREMENT")) {
      count();
      tokens.next();
    } else if (tokens.accept("SERIAL", "DEFAULT", "VALUE")) {
      serial();
    } else if (tokens.accept("ON", "UPDATE")) {
      if (!atClock(tokens)) {
        throw tokens.syntaxError();
      }
      clockDigits.add(clock(tokens));
      stamped = true;
    } else {
      return false;
    }
    return true;
  }

  private void checkNotGenerated(String attribute) {
    if (formula != null && formula.isGenerated()) {
      elements.require(DefinitionTrait.NEWER_CLAUSES);
      throw TableCondition.WRONG_USAGE.error(attribute, "generated column");
    }
  }

  private boolean acceptAttribute(String name) {
    if (tokens.accept("NOT", "NULL")) {
      nullable = false;
    } else if (tokens.accept("NULL")) {
      nullable = true;
      saysNull = true;
    } else if (tokens.accept("PRIMARY", "KEY") || tokens.accept("KEY")) {
      nullable = false;
      keys.add(KeyDefinition.Sort.PRIMARY);
    } else if (tokens.accept("COMMENT")) {
      comment = tokens.string();
    } else if (tokens.accept("UNIQUE")) {
      tokens.accept("KEY");
      keys.add(KeyDefinition.Sort.UNIQUE);
    } else if (tokens.at("CHECK") || tokens.at("CONSTRAINT")) {
      if (tokens.at("CONSTRAINT")) {
        elements.require(DefinitionTrait.CHECKS_ENFORCED);
      }
      String constraint = tokens.accept("CONSTRAINT") && tokens.atName() ? tokens.name() : "";
      constraints.addAll(elements.check(constraint, name));
      // Where a CHECK is only read, it has to come last.
      if (!Set.of(",", ")", "", ";", "FIRST", "AFTER").contains(tokens.peek().key())) {
        elements.require(DefinitionTrait.CHECKS_ENFORCED);
      }
    } else {
      return false;
    }
    return true;
  }

  private boolean acceptUnknownCall() {
    String name = tokens.peek(1).key();
    return UNKNOWN_CALLS.contains(name) && tokens.accept("(", name, "(", ")", ")")
        || tokens.accept("(", "UUID_TO_BIN", "(", "UUID", "(", ")", ")", ")");
  }

  Formula defaultValue() {
    if (atClock(tokens)) {
      clockDigits.add(clock(tokens));
      return new Formula(Formula.Role.CLOCK_DEFAULT, Formula.NOW);
    }
    if (tokens.at("(")) {
      elements.require(DefinitionTrait.NEWER_CLAUSES);
      if (acceptUnknownCall()) {
        return new Formula(Formula.Role.UNKNOWN_DEFAULT, new Node.Literal(Node.Form.NULL, "NULL"));
      }
      return new Formula(Formula.Role.EXPRESSION_DEFAULT, elements.parenthesised());
    }
    Token first = tokens.peek();
    boolean negative = tokens.accept("-");
    if (!negative) {
      tokens.accept("+");
    }
    boolean enclosed = tokens.at("(");
    Node node = new OperandParser(tokens, expressions).operand();
    if (!(node instanceof Node.Literal) || enclosed) {
      throw tokens.unsupported("a DEFAULT that is not a literal", first);
    }
    return new Formula(
        Formula.Role.LITERAL_DEFAULT, negative ? new Node.Call(Operator.NEGATE, node) : node);
  }
}
