package org.numspec.reference.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.TableCondition;
import org.numspec.reference.release.DefinitionTrait;
import org.numspec.reference.release.Trait;

/** Parses a table's columns, keys and constraints. */
final class ElementParser {
  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final QueryParser queries;

  ElementParser(Tokens tokens, ExpressionParser expressions, QueryParser queries) {
    this.tokens = tokens;
    this.expressions = expressions;
    this.queries = queries;
  }

  /** A list in parentheses. */
  List<Element> list() {
    List<Element> elements = new ArrayList<>();
    tokens.expect("(");
    do {
      if (tokens.at(")")) {
        throw tokens.syntaxError();
      }
      elements.addAll(tokens.atName() ? column(false) : constraint());
    } while (tokens.accept(","));
    tokens.expect(")");
    return elements;
  }

  /** A column, and then the keys and constraints that were written with it. */
  List<Element> column(boolean placed) {
    return new ColumnParser(tokens, expressions, this).column(placed);
  }

  List<Element> constraint() {
    String constraint = tokens.accept("CONSTRAINT") && tokens.atName() ? tokens.name() : "";
    if (tokens.at("CHECK")) {
      return check(constraint, null);
    }
    if (tokens.accept("FOREIGN", "KEY")) {
      String index = tokens.atName() ? tokens.name() : "";
      return reference(constraint, index, names());
    }
    KeyDefinition.Sort sort = tokens.accept("PRIMARY") ? KeyDefinition.Sort.PRIMARY : sort();
    boolean needsWord = sort == KeyDefinition.Sort.PLAIN || sort == KeyDefinition.Sort.PRIMARY;
    if (!tokens.accept("KEY") && !tokens.accept("INDEX") && needsWord) {
      throw tokens.unexpected();
    }
    String name = tokens.atName() ? tokens.name() : constraint;
    return List.of(new Element.OfKey(key(sort, name, using(""))));
  }

  KeyDefinition.Sort sort() {
    if (tokens.accept("UNIQUE")) {
      return KeyDefinition.Sort.UNIQUE;
    }
    return tokens.accept("FULLTEXT") ? KeyDefinition.Sort.FULLTEXT : KeyDefinition.Sort.PLAIN;
  }

  String using(String otherwise) {
    if (!tokens.accept("USING")) {
      return otherwise;
    }
    if (!tokens.at("BTREE") && !tokens.at("HASH")) {
      throw tokens.unexpected();
    }
    return tokens.next().key();
  }

  /** A key from its columns on. */
  KeyDefinition key(KeyDefinition.Sort sort, String name, String usingBefore) {
    tokens.expect("(");
    List<KeyDefinition.Part> parts = tokens.list(this::part);
    tokens.expect(")");
    String using = usingBefore;
    String comment = "";
    boolean visible = true;
    while (true) {
      if (tokens.at("USING")) {
        using = using(using);
      } else if (tokens.accept("COMMENT")) {
        comment = tokens.string();
      } else if (tokens.at("VISIBLE") || tokens.at("INVISIBLE")) {
        require(DefinitionTrait.NEWER_CLAUSES);
        visible = tokens.next().key().equals("VISIBLE");
      } else {
        return new KeyDefinition(
            sort, name, parts, new KeyDefinition.Options(using, comment, visible, false));
      }
    }
  }

  private KeyDefinition.Part part() {
    String column = tokens.name();
    int prefix = 0;
    if (tokens.accept("(")) {
      prefix = (int) Math.min(tokens.count(), Integer.MAX_VALUE);
      tokens.expect(")");
      if (prefix == 0) {
        throw TableCondition.EMPTY_PREFIX.error(column);
      }
    }
    boolean descending = !tokens.accept("ASC") && tokens.accept("DESC");
    return new KeyDefinition.Part(
        column, prefix, descending && tokens.context().has(DefinitionTrait.DESCENDING_KEYS));
  }

  /** Nothing, on a release that reads a CHECK and forgets it. */
  List<Element> check(String name, @Nullable String column) {
    tokens.expect("CHECK");
    Node condition = parenthesised();
    if (tokens.at("ENFORCED") || tokens.at("NOT") && tokens.peek(1).key().equals("ENFORCED")) {
      require(DefinitionTrait.CHECKS_ENFORCED);
    }
    boolean enforced = tokens.accept("ENFORCED") || !tokens.accept("NOT", "ENFORCED");
    return tokens.context().has(DefinitionTrait.CHECKS_ENFORCED)
        ? List.of(new Element.Check(name, condition, enforced, column))
        : List.of();
  }

  /** A foreign key from REFERENCES on, and the key that it needs. */
  List<Element> reference(String constraint, String index, List<String> columns) {
    tokens.expect("REFERENCES");
    String parent = queries.schemaObject();
    List<String> parentColumns = names();
    Element.Action onDelete = Element.Action.UNSTATED;
    Element.Action onUpdate = Element.Action.UNSTATED;
    for (int clauses = 0; clauses < 2; clauses++) {
      if (tokens.accept("ON", "DELETE")) {
        onDelete = action();
      } else if (tokens.accept("ON", "UPDATE")) {
        onUpdate = action();
      }
    }
    return List.of(
        new Element.ForeignKey(constraint, columns, parent, parentColumns, onDelete, onUpdate),
        new Element.OfKey(
            KeyDefinition.over(
                KeyDefinition.Sort.PLAIN,
                constraint.isEmpty() ? index : constraint,
                columns,
                KeyDefinition.Options.IMPLIED)));
  }

  private Element.Action action() {
    for (Element.Action action : Element.Action.values()) {
      if (action != Element.Action.UNSTATED && tokens.accept(action.name().split("_"))) {
        return action;
      }
    }
    throw tokens.unexpected();
  }

  Node parenthesised() {
    tokens.expect("(");
    Node node = expressions.expression();
    tokens.expect(")");
    return node;
  }

  /** What comes next is a syntax error on a release without this trait. */
  void require(Trait trait) {
    if (!tokens.context().has(trait)) {
      throw tokens.syntaxError();
    }
  }

  private List<String> names() {
    tokens.expect("(");
    List<String> names = tokens.list(tokens::name);
    tokens.expect(")");
    return names;
  }
}
