package org.numspec.reference.syntax;

import java.util.List;
import java.util.Map;
import org.numspec.reference.release.DefinitionTrait;

/** Parses the statements that create, drop, alter and describe things. */
final class DefinitionParser {
  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final QueryParser queries;

  DefinitionParser(Tokens tokens, ExpressionParser expressions, QueryParser queries) {
    this.tokens = tokens;
    this.expressions = expressions;
    this.queries = queries;
  }

  Statement statement() {
    String verb = tokens.next().key();
    if (verb.equals("USE")
        || (verb.equals("CREATE") || verb.equals("ALTER"))
            && (tokens.accept("DATABASE") || tokens.accept("SCHEMA"))) {
      return schema(verb);
    }
    return switch (verb) {
      case "CREATE" -> create();
      case "DROP" -> drop();
      case "ALTER" -> {
        tokens.expect("TABLE");
        yield new AlterParser(tokens, expressions, queries).alter();
      }
      case "RENAME" -> {
        expectTables();
        yield new Definition.RenameTables(tokens.list(this::renaming));
      }
      case "TRUNCATE" -> {
        tokens.accept("TABLE");
        yield new Definition.Truncate(queries.schemaObject());
      }
      case "ANALYZE" -> {
        expectTables();
        yield new Definition.Analyze(tokens.list(queries::schemaObject));
      }
      case "SHOW" -> show();
      default -> new Definition.ShowColumns(queries.schemaObject());
    };
  }

  private Statement schema(String verb) {
    boolean ifNotExists = tokens.accept("IF", "NOT", "EXISTS");
    Token name = tokens.peek();
    boolean named = !verb.equals("ALTER") || tokens.atName() && !tokens.at("CHARSET");
    if (named && !tokens.name().equals("test")) {
      throw tokens.unsupported("schema " + name.text(), name);
    }
    CharsetClauses charset = new CharsetClauses(tokens, CharsetName.NONE);
    boolean more = !verb.equals("USE");
    while (more) {
      tokens.accept("DEFAULT");
      more = charset.acceptEncoding() || charset.acceptCollation() || acceptNoEncryption();
    }
    return new Definition.SetSchema(verb, ifNotExists, charset.name());
  }

  private boolean acceptNoEncryption() {
    boolean present =
        tokens.context().has(DefinitionTrait.NEWER_CLAUSES)
            && tokens.peek(2).text().equals("N")
            && tokens.accept("ENCRYPTION", "=");
    if (present) {
      tokens.string();
    }
    return present;
  }

  private Statement show() {
    if (tokens.accept("CREATE", "TABLE")) {
      return new Definition.ShowCreateTable(queries.schemaObject());
    }
    if (!((tokens.accept("COLUMNS") || tokens.accept("FIELDS"))
        && (tokens.accept("FROM") || tokens.accept("IN")))) {
      throw tokens.unexpected();
    }
    return new Definition.ShowColumns(queries.schemaObject());
  }

  private Map.Entry<String, String> renaming() {
    String name = queries.schemaObject();
    tokens.expect("TO");
    return Map.entry(name, queries.schemaObject());
  }

  private void expectTables() {
    if (!tokens.accept("TABLE")) {
      tokens.expect("TABLES");
    }
  }

  private Statement drop() {
    if (tokens.accept("INDEX")) {
      return new AlterParser(tokens, expressions, queries).dropIndex();
    }
    boolean temporary = tokens.accept("TEMPORARY");
    if (!temporary && !tokens.at("TABLE") && !tokens.at("TABLES")) {
      return new ProgramParser(tokens, queries).drop();
    }
    expectTables();
    boolean ifExists = tokens.accept("IF", "EXISTS");
    List<String> tables = tokens.list(queries::schemaObject);
    if (!tokens.accept("RESTRICT")) {
      tokens.accept("CASCADE");
    }
    return new Definition.DropTable(tables, temporary, ifExists);
  }

  private Statement create() {
    if (tokens.at("INDEX") || tokens.at("UNIQUE") || tokens.at("FULLTEXT")) {
      return new AlterParser(tokens, expressions, queries).createIndex();
    }
    boolean temporary = tokens.accept("TEMPORARY");
    if (!temporary && !tokens.at("TABLE")) {
      return new ProgramParser(tokens, queries).create();
    }
    tokens.expect("TABLE");
    boolean ifNotExists = tokens.accept("IF", "NOT", "EXISTS");
    Definition.NewTable table =
        new Definition.NewTable(queries.schemaObject(), temporary, ifNotExists);
    if (tokens.accept("LIKE")) {
      return new Definition.CreateLike(table, queries.schemaObject());
    }
    if (tokens.accept("(", "LIKE")) {
      Statement like = new Definition.CreateLike(table, queries.schemaObject());
      tokens.expect(")");
      return like;
    }
    return createTable(table);
  }

  private Statement createTable(Definition.NewTable table) {
    List<Element> elements =
        tokens.at("(") && !atQuery()
            ? new ElementParser(tokens, expressions, queries).list()
            : List.of();
    TableOptionParser options = new TableOptionParser(tokens);
    boolean more = true;
    while (more) {
      more = options.acceptSome() && tokens.accept(",");
    }
    Change.OnDuplicate onDuplicate = Change.OnDuplicate.FAIL;
    if (tokens.accept("IGNORE")) {
      onDuplicate = Change.OnDuplicate.IGNORE;
    } else if (tokens.accept("REPLACE")) {
      onDuplicate = Change.OnDuplicate.REPLACE;
    }
    boolean filled = tokens.accept("AS") || atQuery() || onDuplicate != Change.OnDuplicate.FAIL;
    return new Definition.CreateTable(
        table, elements, options.options(), onDuplicate, filled ? queries.query() : null);
  }

  private boolean atQuery() {
    return QueryParser.startsAt(tokens, 0) || QueryParser.isInParentheses(tokens);
  }
}
