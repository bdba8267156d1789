package org.numspec.reference.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.numspec.reference.diagnostics.Condition;
import org.numspec.reference.diagnostics.TableCondition;
import org.numspec.reference.release.DefinitionTrait;

/** Parses ALTER TABLE, and the statements for indexes that stand for one. */
final class AlterParser {
  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final QueryParser queries;
  private final ElementParser elements;
  private final TableOptionParser options;
  private final List<Amendment> amendments = new ArrayList<>();
  private String algorithm = "DEFAULT";
  private String lock = "DEFAULT";

  AlterParser(Tokens tokens, ExpressionParser expressions, QueryParser queries) {
    this.tokens = tokens;
    this.expressions = expressions;
    this.queries = queries;
    this.elements = new ElementParser(tokens, expressions, queries);
    this.options = new TableOptionParser(tokens);
  }

  /** After ALTER TABLE. */
  Statement alter() {
    String table = queries.schemaObject();
    if (!tokens.atEnd()) {
      do {
        if (!acceptMethod() && !options.acceptSome()) {
          amendment();
        }
      } while (tokens.accept(","));
    }
    return statement(table);
  }

  /** After CREATE. */
  Statement createIndex() {
    KeyDefinition.Sort sort = elements.sort();
    tokens.expect("INDEX");
    String name = tokens.name();
    String using = elements.using("");
    tokens.expect("ON");
    String table = queries.schemaObject();
    add(List.of(new Element.OfKey(elements.key(sort, name, using))));
    return withMethods(table);
  }

  /** After DROP INDEX. */
  Statement dropIndex() {
    amendments.add(new Amendment.Drop(Amendment.Target.KEY, tokens.name()));
    tokens.expect("ON");
    return withMethods(queries.schemaObject());
  }

  private Statement withMethods(String table) {
    if (acceptMethod()) {
      acceptMethod();
    }
    return statement(table);
  }

  private Statement statement(String table) {
    return new Definition.AlterTable(table, amendments, options.options(), algorithm, lock);
  }

  private boolean acceptMethod() {
    if (tokens.accept("ALGORITHM")) {
      boolean instant = tokens.context().has(DefinitionTrait.NEWER_CLAUSES);
      algorithm =
          choice(TableCondition.UNKNOWN_ALGORITHM, "COPY", "INPLACE", instant ? "INSTANT" : "COPY");
    } else if (tokens.accept("LOCK")) {
      lock = choice(TableCondition.UNKNOWN_LOCK, "NONE", "SHARED", "EXCLUSIVE");
    } else {
      return false;
    }
    return true;
  }

  private String choice(Condition otherwise, String... words) {
    tokens.accept("=");
    if (tokens.accept("DEFAULT")) {
      return "DEFAULT";
    }
    String word = tokens.name();
    return Arrays.stream(words)
        .filter(word::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(() -> otherwise.error(word));
  }

  private void amendment() {
    if (tokens.accept("ADD")) {
      boolean isColumn = tokens.accept("COLUMN") || tokens.atName();
      if (tokens.at("(")) {
        add(elements.list());
      } else {
        add(isColumn ? elements.column(true) : elements.constraint());
      }
    } else if (tokens.at("MODIFY") || tokens.at("CHANGE")) {
      boolean renames = tokens.next().key().equals("CHANGE");
      tokens.accept("COLUMN");
      String name = renames ? tokens.name() : tokens.peek().text();
      List<Element> column = elements.column(true);
      amendments.add(new Amendment.Redefine(name, (Element.OfColumn) column.get(0)));
      add(column.subList(1, column.size()));
    } else {
      amendments.add(simpleAmendment());
    }
  }

  private Amendment simpleAmendment() {
    if (tokens.accept("DROP")) {
      return drop();
    }
    if (tokens.accept("RENAME")) {
      return rename();
    }
    if (tokens.accept("ALTER")) {
      return alterPart();
    }
    if (tokens.accept("DISABLE", "KEYS") || tokens.accept("ENABLE", "KEYS")) {
      return new Amendment.SwitchKeys();
    }
    if (tokens.accept("FORCE")) {
      return new Amendment.Rebuild();
    }
    tokens.expect("CONVERT", "TO");
    CharsetClauses charset = new CharsetClauses(tokens, CharsetName.NONE);
    if (!charset.acceptEncoding()) {
      throw tokens.unexpected();
    }
    charset.acceptCollation();
    return new Amendment.Convert(charset.name());
  }

  private Amendment drop() {
    if (tokens.accept("PRIMARY", "KEY")) {
      return new Amendment.Drop(Amendment.Target.KEY, "PRIMARY");
    }
    Amendment.Target target = Amendment.Target.COLUMN;
    if (tokens.accept("KEY") || tokens.accept("INDEX")) {
      target = Amendment.Target.KEY;
    } else if (tokens.accept("FOREIGN", "KEY")) {
      target = Amendment.Target.FOREIGN_KEY;
    } else if (tokens.at("CHECK") || tokens.at("CONSTRAINT")) {
      elements.require(DefinitionTrait.CHECKS_ENFORCED);
      target = Amendment.Target.valueOf(tokens.next().key());
    } else {
      tokens.accept("COLUMN");
    }
    return new Amendment.Drop(target, tokens.name());
  }

  private Amendment rename() {
    if (tokens.at("COLUMN")) {
      elements.require(DefinitionTrait.NEWER_CLAUSES);
    } else if (!tokens.at("KEY") && !tokens.at("INDEX")) {
      if (!tokens.accept("TO")) {
        tokens.accept("AS");
      }
      return new Amendment.Rename(Amendment.Target.TABLE, "", queries.schemaObject());
    }
    Amendment.Target target =
        tokens.next().key().equals("COLUMN") ? Amendment.Target.COLUMN : Amendment.Target.KEY;
    String name = tokens.name();
    tokens.expect("TO");
    return new Amendment.Rename(target, name, tokens.name());
  }

  private Amendment alterPart() {
    if (tokens.at("CHECK")) {
      elements.require(DefinitionTrait.CHECKS_ENFORCED);
      tokens.next();
      Amendment enforce = new Amendment.Enforce(tokens.name(), !tokens.accept("NOT"));
      tokens.expect("ENFORCED");
      return enforce;
    }
    tokens.accept("COLUMN");
    String column = tokens.name();
    if (tokens.accept("DROP", "DEFAULT")) {
      return new Amendment.SetDefault(column, null);
    }
    tokens.expect("SET", "DEFAULT");
    if (ColumnParser.atClock(tokens)) {
      throw tokens.unexpected();
    }
    return new Amendment.SetDefault(
        column, new ColumnParser(tokens, expressions, elements).defaultValue());
  }

  private void add(List<Element> added) {
    added.forEach(element -> amendments.add(new Amendment.Add(element)));
  }
}
