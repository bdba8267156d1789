package org.numspec.reference.syntax;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.numspec.reference.type.DataType;

/** Parses CREATE, DROP and ALTER TABLE. */
final class DefinitionParser {
  private final Tokens tokens;
  private final ExpressionParser expressions;

  DefinitionParser(Tokens tokens, ExpressionParser expressions) {
    this.tokens = tokens;
    this.expressions = expressions;
  }

  Statement statement() {
    String verb = tokens.next().key();
    tokens.expect("TABLE");
    return switch (verb) {
      case "CREATE" -> create();
      case "DROP" -> drop();
      default -> new Definition.AlterTable(tokens.name(), tokens.list(this::modification));
    };
  }

  private Statement drop() {
    boolean ifExists = tokens.accept("IF", "EXISTS");
    return new Definition.DropTable(tokens.list(tokens::name), ifExists);
  }

  private ColumnDefinition modification() {
    tokens.expect("MODIFY");
    tokens.accept("COLUMN");
    return column();
  }

  private Statement create() {
    boolean ifNotExists = tokens.accept("IF", "NOT", "EXISTS");
    String table = tokens.name();
    List<ColumnDefinition> columns = new ArrayList<>();
    List<KeyDefinition> keys = new ArrayList<>();
    tokens.expect("(");
    do {
      if (tokens.atName()) {
        ColumnDefinition column = column();
        columns.add(column);
        keys.addAll(column.keys());
      } else {
        keys.add(key());
      }
    } while (tokens.accept(","));
    tokens.expect(")");
    String engine = "INNODB";
    long firstAutoValue = 1;
    while (!tokens.atEnd() && !tokens.at(";")) {
      tokens.accept(",");
      tokens.accept("DEFAULT");
      if (option("ENGINE")) {
        engine = engine();
      } else if (option("AUTO_INCREMENT")) {
        firstAutoValue = Math.max(1, tokens.count());
      } else if (option("COMMENT")) {
        tokens.string();
      } else if (!(option("CHARSET") || option("CHARACTER", "SET"))
          || !tokens.accept("UTF8MB4") && !tokens.accept("LATIN1")) {
        throw tokens.unexpected();
      }
    }
    return new Definition.CreateTable(table, ifNotExists, columns, keys, engine, firstAutoValue);
  }

  private boolean option(String... words) {
    boolean present = tokens.accept(words);
    if (present) {
      tokens.accept("=");
    }
    return present;
  }

  private String engine() {
    Token token = tokens.next();
    String name = token.text().toUpperCase(Locale.ROOT).replace("HEAP", "MEMORY");
    if (!Set.of("INNODB", "MYISAM", "MEMORY").contains(name)) {
      throw tokens.unsupported("engine " + token.text(), token);
    }
    return name;
  }

  private KeyDefinition key() {
    String constraint = tokens.accept("CONSTRAINT") && tokens.atName() ? tokens.name() : "";
    KeyDefinition.Sort sort = KeyDefinition.Sort.PLAIN;
    if (tokens.accept("PRIMARY")) {
      sort = KeyDefinition.Sort.PRIMARY;
    } else if (tokens.accept("UNIQUE")) {
      sort = KeyDefinition.Sort.UNIQUE;
    }
    if (!tokens.accept("KEY") && !tokens.accept("INDEX") && sort != KeyDefinition.Sort.UNIQUE) {
      throw tokens.unexpected();
    }
    String name = tokens.atName() ? tokens.name() : constraint;
    tokens.expect("(");
    List<String> columns = tokens.list(tokens::name);
    tokens.expect(")");
    return new KeyDefinition(sort, name, columns);
  }

  private ColumnDefinition column() {
    String name = tokens.name();
    boolean serial = tokens.accept("SERIAL");
    TypeName type =
        serial ? new TypeName(DataType.BIGINT, -1, -1, true, false) : new TypeParser(tokens).type();
    boolean nullable = !serial;
    boolean saysNull = false;
    boolean autoIncrement = serial;
    Node defaultValue = null;
    Set<KeyDefinition.Sort> keys =
        serial ? EnumSet.of(KeyDefinition.Sort.UNIQUE) : EnumSet.noneOf(KeyDefinition.Sort.class);
    while (true) {
      if (tokens.accept("NOT", "NULL")) {
        nullable = false;
      } else if (tokens.accept("NULL")) {
        nullable = true;
        saysNull = true;
      } else if (tokens.accept("DEFAULT")) {
        defaultValue = defaultValue();
      } else if (tokens.accept("AUTO_INCREMENT")) {
        autoIncrement = true;
        nullable = false;
      } else if (tokens.accept("SERIAL", "DEFAULT", "VALUE")) {
        autoIncrement = true;
        nullable = false;
        keys.add(KeyDefinition.Sort.UNIQUE);
      } else if (tokens.accept("PRIMARY", "KEY") || tokens.accept("KEY")) {
        nullable = false;
        keys.add(KeyDefinition.Sort.PRIMARY);
      } else if (tokens.accept("COMMENT")) {
        tokens.string();
      } else if (tokens.accept("UNIQUE")) {
        tokens.accept("KEY");
        keys.add(KeyDefinition.Sort.UNIQUE);
      } else {
        return new ColumnDefinition(
            name,
            type,
            nullable,
            saysNull,
            defaultValue,
            autoIncrement,
            keys.stream().map(sort -> new KeyDefinition(sort, "", List.of(name))).toList());
      }
    }
  }

  private Node defaultValue() {
    Token first = tokens.peek();
    boolean negative = tokens.accept("-");
    if (!negative) {
      tokens.accept("+");
    }
    Node node = new OperandParser(tokens, expressions).operand();
    if (!(node instanceof Node.Literal) || first.key().equals("(")) {
      throw tokens.unsupported("a DEFAULT that is not a literal", first);
    }
    return negative ? new Node.Call(Operator.NEGATE, node) : node;
  }
}
