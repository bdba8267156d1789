package org.numspec.reference.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.release.DefinitionTrait;

/** Reads the heading of a trigger, routine or event. */
final class ProgramParser {
  private final Tokens tokens;
  private final QueryParser queries;

  ProgramParser(Tokens tokens, QueryParser queries) {
    this.tokens = tokens;
    this.queries = queries;
  }

  /** After CREATE. */
  Statement create() {
    String definer = tokens.accept("DEFINER", "=") ? definer() : "";
    Program.Sort sort = sort();
    if (tokens.at("IF")
        && sort != Program.Sort.EVENT
        && !tokens.context().has(DefinitionTrait.NEWER_CLAUSES)) {
      throw tokens.syntaxError();
    }
    boolean ifNotExists = tokens.accept("IF", "NOT", "EXISTS");
    String name = queries.schemaObject();
    String event = "";
    String table = "";
    if (sort == Program.Sort.TRIGGER) {
      if (!tokens.accept("BEFORE")) {
        tokens.expect("AFTER");
      }
      event = tokens.next().key();
      tokens.expect("ON");
      table = queries.schemaObject();
      tokens.expect("FOR", "EACH", "ROW");
    } else {
      tokens.expect(sort == Program.Sort.EVENT ? "ON" : "(");
    }
    Set<String> words = new HashSet<>();
    do {
      if (tokens.atEnd() || tokens.peek().type() == Token.Type.MALFORMED) {
        throw tokens.syntaxError();
      }
      words.add(tokens.next().text());
    } while (!tokens.atEnd());
    return new Definition.CreateProgram(
        new Program(sort, name, definer, table, event, words), ifNotExists);
  }

  /** After DROP. */
  Statement drop() {
    Program.Sort sort = sort();
    boolean ifExists = tokens.accept("IF", "EXISTS");
    return new Definition.DropProgram(sort, queries.schemaObject(), ifExists);
  }

  /** The schema's server has root and no other account. */
  private String definer() {
    List<String> parts = new ArrayList<>();
    while (!tokens.atEnd() && sortAhead() == null) {
      String text = tokens.next().text();
      if (!text.equals("@")) {
        parts.add(text);
      }
    }
    if (parts.isEmpty()) {
      throw tokens.syntaxError();
    }
    boolean own = parts.get(0).equals("root") || parts.get(0).equalsIgnoreCase("CURRENT_USER");
    return own ? "" : "'" + parts.get(0) + "'@'" + (parts.size() > 1 ? parts.get(1) : "%") + "'";
  }

  private Program.Sort sort() {
    Program.Sort sort = sortAhead();
    if (sort == null) {
      throw tokens.unexpected();
    }
    tokens.next();
    return sort;
  }

  private Program.@Nullable Sort sortAhead() {
    for (Program.Sort sort : Program.Sort.values()) {
      if (tokens.at(sort.name())) {
        return sort;
      }
    }
    return null;
  }
}
