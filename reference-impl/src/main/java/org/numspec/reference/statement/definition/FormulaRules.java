package org.numspec.reference.statement.definition;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.column.Column;
import org.numspec.reference.column.Quoting;
import org.numspec.reference.diagnostics.ConstraintCondition;
import org.numspec.reference.diagnostics.Diagnostics;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Literal;
import org.numspec.reference.expr.StoredValue;
import org.numspec.reference.expr.resolve.Resolver;
import org.numspec.reference.expr.resolve.Scope;
import org.numspec.reference.release.DefinitionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Element;
import org.numspec.reference.syntax.Formula;
import org.numspec.reference.syntax.Limits;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.table.Engine;
import org.numspec.reference.table.Layout;

/** Checks and prints the expressions that a table holds. */
final class FormulaRules {
  private final Context context;
  private final Layout layout;

  FormulaRules(Context context, Layout layout) {
    this.context = context;
    this.layout = layout;
  }

  /** The columns that an expression names. */
  static List<String> names(Node node) {
    List<String> names = new ArrayList<>();
    collect(node, names, 0);
    return names;
  }

  private static void collect(Node node, List<String> names, int depth) {
    if (node instanceof Node.Name name && name.table() == null) {
      names.add(name.column());
    } else if (node instanceof Node.Aggregate) {
      throw ExpressionCondition.MISPLACED_AGGREGATE.error();
    } else if (depth > Limits.DEPTH
        || node.children().isEmpty()
            && !(node instanceof Node.Literal || node instanceof Node.Function)
        || node instanceof Node.Function function && function.name().equals("LAST_INSERT_ID")
        || node instanceof Node.UserVariable
        || node instanceof Node.Quantified) {
      throw new UnsupportedSql("a table's own expression that reads more than its columns");
    }
    node.children().forEach(child -> collect(child, names, depth + 1));
  }

  void check() {
    for (int i = 0; i < layout.columns().size(); i++) {
      Formula formula = layout.columns().get(i).formula();
      if (formula != null) {
        checkColumn(i, formula);
      }
    }
    Set<String> taken = new HashSet<>();
    for (Element.Check check : layout.details().checks()) {
      if (!taken.add(check.name().toLowerCase(Locale.ROOT))) {
        throw ConstraintCondition.CHECK_NAME_TAKEN.error(check.name());
      }
      checkConstraint(check);
    }
  }

  private void checkColumn(int own, Formula formula) {
    String name = layout.columns().get(own).name();
    if (formula.isGenerated() && layout.engine() == Engine.MEMORY) {
      throw ConstraintCondition.NOT_FOR_GENERATED.error("Specified storage engine");
    }
    for (String used : names(formula.node())) {
      int position = layout.position(used);
      if (position < 0) {
        throw ExpressionCondition.UNKNOWN_COLUMN.error(
            used, formula.isGenerated() ? "generated column function" : "default value expression");
      }
      Column column = layout.columns().get(position);
      if (position >= own && column.formula() != null) {
        throw formula.isGenerated()
            ? ConstraintCondition.GENERATED_TOO_EARLY.error()
            : ConstraintCondition.DEFAULT_TOO_EARLY.error(name);
      }
      if (column.autoIncrement()) {
        throw formula.isGenerated()
            ? ConstraintCondition.GENERATED_FROM_SEQUENCE.error(name)
            : new UnsupportedSql("a default that reads an AUTO_INCREMENT column");
      }
    }
    resolve(formula.node(), false);
  }

  private void checkConstraint(Element.Check check) {
    List<String> names = names(check.condition());
    for (String used : names) {
      if (check.column() != null && !used.equalsIgnoreCase(check.column())) {
        throw ConstraintCondition.CHECK_OF_OTHER_COLUMN.error(check.name());
      }
      if (layout.position(used) < 0) {
        throw ConstraintCondition.CHECK_OF_NO_COLUMN.error(check.name(), used);
      }
    }
    if (!isCondition(check.condition())) {
      throw ConstraintCondition.CHECK_NOT_BOOLEAN.error(check.name());
    }
    if (layout.positions(names).contains(layout.autoColumn())) {
      throw ConstraintCondition.CHECK_OF_SEQUENCE.error(check.name());
    }
    resolve(check.condition(), false);
  }

  private static boolean isCondition(Node node) {
    if (node instanceof Node.Literal literal) {
      return literal.form() == Node.Form.TRUE || literal.form() == Node.Form.FALSE;
    }
    return node instanceof Node.Call call
        && switch (call.operator()) {
          case EQUAL,
              NOT_EQUAL,
              LESS,
              LESS_OR_EQUAL,
              GREATER,
              GREATER_OR_EQUAL,
              NULL_SAFE_EQUAL,
              BETWEEN,
              NOT_BETWEEN,
              IN,
              NOT_IN,
              IS_NULL,
              IS_NOT_NULL,
              IS_TRUE,
              IS_NOT_TRUE,
              IS_FALSE,
              IS_NOT_FALSE,
              NOT,
              AND,
              OR,
              XOR ->
              true;
          default -> false;
        };
  }

  /** The expression as SHOW CREATE TABLE writes it. */
  String sql(Node node) {
    return resolve(node, true).sql();
  }

  /** A condition that comes as the expression is resolved is an error, whatever the mode. */
  private Expr resolve(Node node, boolean printed) {
    Context quiet = context.silenced();
    if (!printed) {
      quiet.diagnostics().setStrictness(Diagnostics.Strictness.STRICT);
    }
    Scope scope =
        new Scope() {
          @Override
          public Expr column(Node.Name name) {
            Column column = layout.columns().get(layout.position(name.column()));
            return column.reader(quiet, Quoting.name(context, column.name()), () -> null);
          }

          @Override
          public @Nullable Expr substitute(Node part) {
            if (!printed || !(part instanceof Node.Literal literal)) {
              return null;
            }
            // Read as a column, a literal is not rewritten to suit what it is compared with.
            Expr value = Literal.of(quiet, literal);
            boolean introduced =
                literal.form() == Node.Form.STRING && context.has(DefinitionTrait.DATA_DICTIONARY);
            String sql = (introduced ? "_utf8mb4" : "") + value.sql();
            return new StoredValue(
                quiet, value.type(), new StoredValue.Source(sql, true, 0, value::value));
          }
        };
    return new Resolver(quiet, scope).resolve(node);
  }
}
