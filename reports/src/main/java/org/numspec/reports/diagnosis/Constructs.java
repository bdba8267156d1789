package org.numspec.reports.diagnosis;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Observation;

/** Collects the functions, operators, types, clauses and modes that some statements use. */
final class Constructs {
  private static final Map<String, List<String>> OPERATORS = new HashMap<>();
  private static final Map<String, List<String>> TYPES = new HashMap<>();
  private static final Map<String, String> CLAUSES = new HashMap<>();
  private static final Set<String> BEFORE_A_VALUE =
      words(
          "( , = < > <= >= <> != <=> + - * / % & | ^ ~ ! << >> := SELECT DIV MOD AND OR NOT WHEN"
              + " THEN ELSE WHERE BETWEEN DEFAULT BY CASE XOR HAVING");
  private static final Set<String> BEFORE_A_NAME = words("INTO TABLE KEY INDEX UNIQUE VIEW EXISTS");
  private static final Set<String> NO_FUNCTIONS =
      words(
          "VALUES VALUE SELECT FROM AS KEY INDEX ON USING WHEN THEN ELSE BY ALL ANY SET PRECISION"
              + " ADD ROW IGNORE");
  private static final Map<String, String> SYNONYMS =
      Map.of("CEIL", "CEILING", "POWER", "POW", "CONVERT", "CAST", "INTEGER", "INT");
  private static final Set<String> AGGREGATES = words("SUM AVG MIN MAX COUNT");

  static {
    operator("+", "Addition", "Arithmetic");
    operator("-", "Subtraction", "Arithmetic");
    operator("*", "Multiplication", "Arithmetic");
    operator("/", "Division", "Arithmetic");
    operator("DIV", "DIV", "Arithmetic");
    operator("% MOD", "MOD", "Arithmetic");
    for (String each : words("& | ^ ~ << >>")) {
      operator(each, "The operator " + each, "A bit operator");
    }
    for (String each : words("= < > <= >= <> != <=>")) {
      operator(each, "The comparison " + each, "A comparison");
    }
    operator("BETWEEN", "BETWEEN", "A comparison");
    operator("IN", "IN", "A comparison");
    operator("AND &&", "AND", "A logical operator");
    operator("OR ||", "OR", "A logical operator");
    operator("NOT !", "NOT", "A logical operator");
    operator("XOR", "XOR", "A logical operator");
    operator("IS", "IS", "A logical operator");
    operator("CASE", "CASE");
    for (String each : words("TINYINT SMALLINT MEDIUMINT BIGINT")) {
      type(each, "a " + each + " column", "an integer column");
    }
    type("INT INTEGER", "an INT column", "an integer column");
    type("BOOL BOOLEAN", "a BOOL column", "an integer column");
    type("DECIMAL NUMERIC DEC FIXED", "a DECIMAL column");
    type("FLOAT", "a FLOAT column", "a floating-point column");
    type("DOUBLE", "a DOUBLE column", "a floating-point column");
    type("REAL", "a REAL column", "a floating-point column");
    type("BIT", "a BIT column");
    type("CHAR VARCHAR TEXT BINARY VARBINARY", "a string column");
    words(
            "ZEROFILL AUTO_INCREMENT SERIAL DEFAULT UNIQUE CHECK IGNORE UNION DISTINCT WHERE HAVING"
                + " JOIN LIMIT UPDATE DELETE REPLACE INSERT PREPARE EXECUTE EXPLAIN TRUE FALSE")
        .forEach(word -> CLAUSES.put(word, word));
    CLAUSES.putAll(
        Map.of(
            "GROUP",
            "GROUP BY",
            "ORDER",
            "ORDER BY",
            "PRIMARY",
            "PRIMARY KEY",
            "ALTER",
            "ALTER TABLE",
            "LOAD",
            "LOAD DATA",
            "DUPLICATE",
            "ON DUPLICATE KEY UPDATE",
            "OVER",
            "A window function",
            "VIEW",
            "A view",
            "WITH",
            "WITH",
            "?",
            "A parameter"));
  }

  private final Set<String> operations = new LinkedHashSet<>();
  private final Set<String> columns = new LinkedHashSet<>();
  private final Set<String> others = new LinkedHashSet<>();
  private final Set<Operand> operands = EnumSet.noneOf(Operand.class);
  private final Set<Operand> stored = EnumSet.noneOf(Operand.class);

  void add(Observation statement) {
    List<String> tokens = Sql.tokens(statement.sql());
    String verb = at(tokens, 0);
    if (verb.equals("SHOW")) {
      others.add("SHOW " + at(tokens, 1));
    } else if (verb.equals("SET") && at(tokens, 1).matches("SESSION|(@@)?[A-Z].*")) {
      settings(tokens);
    } else {
      for (int i = 0; i < tokens.size(); i++) {
        token(tokens, i);
      }
    }
    statement.parameters().forEach(each -> type(each.type()));
    if (statement.answer() instanceof Answer.Rows rows) {
      rows.columns().forEach(column -> type(column.type()));
    } else if (statement.answer() instanceof Answer.Failed failed
        && failed.message().contains(" UNSIGNED ")) {
      operands.add(Operand.UNSIGNED);
    }
  }

  /** The content of a file for LOAD DATA. */
  void addFile() {
    stored.add(Operand.STRING);
  }

  Set<Subject> subjects() {
    Set<Subject> subjects = new LinkedHashSet<>();
    for (String operation : operations) {
      subjects.add(Subject.construct(operation));
      operands.forEach(kind -> subjects.add(use(operation + " with " + kind.words)));
    }
    for (String column : columns) {
      subjects.add(Subject.construct("A" + column.substring(1)));
      stored.forEach(kind -> subjects.add(use("Storing " + kind.words + " in " + column)));
    }
    others.forEach(other -> subjects.add(Subject.construct(other)));
    operands.stream()
        .filter(kind -> !kind.alone.isEmpty())
        .forEach(kind -> subjects.add(Subject.construct(kind.alone)));
    return subjects;
  }

  private void type(String type) {
    for (String word : type.split(" ")) {
      Operand kind = word.isEmpty() ? null : Operand.of(word);
      if (kind != null) {
        operands.add(kind);
      }
    }
  }

  private void settings(List<String> tokens) {
    for (String token : tokens) {
      if (token.startsWith("'") && tokens.stream().anyMatch(each -> each.endsWith("SQL_MODE"))) {
        Stream.of(token.replace("'", "").split(","))
            .filter(mode -> mode.matches("\\w+"))
            .forEach(mode -> others.add("The mode " + mode));
      } else if (token.contains("_") && !token.endsWith("SQL_MODE")) {
        others.add(variable(token));
      }
    }
  }

  private void token(List<String> tokens, int i) {
    String token = tokens.get(i);
    String before = at(tokens, i - 1);
    String verb = tokens.get(0);
    boolean defines = verb.equals("CREATE") || verb.equals("ALTER");
    boolean called = at(tokens, i + 1).equals("(");
    if (before.equals("NOT") && token.equals("NULL") && defines) {
      others.add("NOT NULL");
      return;
    }
    if (token.equals("-") && BEFORE_A_VALUE.contains(before)) {
      operand(Operand.NEGATIVE, verb);
      if (!at(tokens, i + 1).matches("[\\d.].*")) {
        operations.add("Unary minus");
      }
    } else if (OPERATORS.containsKey(token)) {
      if (operates(tokens, i)) {
        operations.addAll(OPERATORS.get(token));
      }
    } else if (before.equals("AS") && (TYPES.containsKey(token) || token.endsWith("SIGNED"))) {
      operations.add("CAST AS " + token);
    } else if (TYPES.containsKey(token) && defines) {
      columns.addAll(TYPES.get(token));
      if (called && token.matches("FLOAT|DOUBLE|REAL")) {
        others.add(at(tokens, i + 3).equals(",") ? "FLOAT(M,D) or DOUBLE(M,D)" : "FLOAT(p)");
      } else if (called && token.contains("INT")) {
        others.add("A display width");
      }
    } else if (CLAUSES.containsKey(token)) {
      others.add(CLAUSES.get(token));
    } else if (token.equals("SELECT") && i > 0 && !before.matches("UNION|ALL|DISTINCT")) {
      others.add(before.equals("(") ? "A subquery" : verb + " ... SELECT");
    } else if (token.startsWith("@")) {
      others.add(token.startsWith("@@") ? variable(token) : "A user variable");
    } else if (called && isFunction(token, before)) {
      operations.add(SYNONYMS.getOrDefault(token, token) + "()");
      if (AGGREGATES.contains(token)) {
        operations.add("An aggregate");
      }
    }
    Operand kind = Operand.of(token);
    if (kind != null && !verb.equals("LOAD")) {
      operand(kind, verb);
    }
  }

  private void operand(Operand kind, String verb) {
    operands.add(kind);
    if (verb.equals("INSERT") || verb.equals("UPDATE") || verb.equals("REPLACE")) {
      stored.add(kind);
    }
  }

  /**
   * Tells operators from the star of a select list, an assignment and the words of a definition.
   */
  private static boolean operates(List<String> tokens, int i) {
    return switch (tokens.get(i)) {
      case "*", "+" -> !BEFORE_A_VALUE.contains(at(tokens, i - 1));
      case "=" ->
          !at(tokens, i - 2).matches("SET|UPDATE")
              && !at(tokens, i - 1).matches("ENGINE|AUTO_INCREMENT");
      case "NOT" -> !at(tokens, i + 1).matches("NULL|EXISTS");
      default -> true;
    };
  }

  private static boolean isFunction(String token, String before) {
    return Character.isLetter(token.charAt(0))
        && token.length() > 1
        && !NO_FUNCTIONS.contains(token)
        && !BEFORE_A_NAME.contains(before);
  }

  private static String variable(String token) {
    return "The variable " + token.replaceFirst("^@@(SESSION\\.)?", "").toLowerCase(Locale.ROOT);
  }

  private static Subject use(String words) {
    return new Subject(Subject.Kind.USE, words);
  }

  private static String at(List<String> tokens, int i) {
    return i >= 0 && i < tokens.size() ? tokens.get(i) : "";
  }

  private static void operator(String tokens, String... names) {
    words(tokens).forEach(token -> OPERATORS.put(token, List.of(names)));
  }

  private static void type(String tokens, String name, String... families) {
    List<String> names = Stream.concat(Stream.of(name), Stream.of(families)).toList();
    words(tokens).forEach(token -> TYPES.put(token, names));
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" "));
  }
}
