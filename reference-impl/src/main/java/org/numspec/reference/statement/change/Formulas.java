package org.numspec.reference.statement.change;

import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.column.Column;
import org.numspec.reference.column.Quoting;
import org.numspec.reference.diagnostics.Diagnostics;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Literal;
import org.numspec.reference.expr.resolve.Resolver;
import org.numspec.reference.expr.resolve.Scope;
import org.numspec.reference.release.DefinitionTrait;
import org.numspec.reference.release.StorageTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.Settings;
import org.numspec.reference.settings.SqlMode;
import org.numspec.reference.syntax.Element;
import org.numspec.reference.syntax.Formula;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.table.Layout;
import org.numspec.reference.table.Row;
import org.numspec.reference.table.Schema;
import org.numspec.reference.table.Table;
import org.numspec.reference.text.Encoding;

/** A table's generated columns, expression defaults and CHECK constraints, for one statement. */
final class Formulas {
  private final Context context;
  private final Table table;
  private final Layout layout;
  private Row current = new Row(List.of());
  private final Map<Node, Expr> resolved = new IdentityHashMap<>();

  Formulas(Context context, Table table) {
    this.context = context;
    this.table = table;
    this.layout = table.layout();
  }

  /** The column's formula, ready to be read for this row. */
  Expr of(Column column, Row row) {
    Formula formula = Objects.requireNonNull(column.formula());
    column.checkFormulaKnown();
    if (formula.role() == Formula.Role.VIRTUAL && !table.warnsWhenRead()) {
      noteWarnings(formula.node(), row);
    }
    return at(formula.node(), row);
  }

  /** The first CHECK that the row breaks. NULL passes, unless it came with an error. */
  @Nullable String brokenCheck(Row row) {
    for (Element.Check check : layout.details().checks()) {
      if (check.enforced()
          && (Boolean.FALSE.equals(at(check.condition(), row).truth())
              || context.diagnostics().hasFailed())) {
        return check.name();
      }
    }
    return null;
  }

  Expr at(Node node, Row row) {
    current = row;
    Expr expr = resolved.get(node);
    if (expr == null) {
      checkSettings(node);
      expr = resolve(context, node);
      resolved.put(node, expr);
    }
    return expr;
  }

  private Expr resolve(Context under, Node node) {
    Scope scope =
        new Scope() {
          @Override
          public Expr column(Node.Name name) {
            return read(under, layout.position(name.column()));
          }

          @Override
          public @Nullable Expr substitute(Node part) {
            // The dictionary keeps each string with its character set, which errors then quote.
            return part instanceof Node.Literal literal
                    && literal.form() == Node.Form.STRING
                    && literal.introducer() == null
                    && under.has(DefinitionTrait.DATA_DICTIONARY)
                ? Literal.of(
                    under, new Node.Literal(literal.form(), literal.text(), Encoding.UTF8MB4))
                : null;
          }
        };
    return new Resolver(under, scope).resolve(node);
  }

  private Expr read(Context under, int position) {
    Column column = layout.columns().get(position);
    String qualifier =
        under.has(StorageTrait.FORMULAS_NAME_THEIR_TABLE)
            ? Quoting.name(under, Schema.NAME) + "." + Quoting.name(under, layout.name()) + "."
            : "";
    return column.reader(
        under, qualifier + Quoting.name(under, column.name()), () -> current.get(position));
  }

  /** A server computes a virtual column at each read, and the model only when it is written. */
  private void noteWarnings(Node node, Row row) {
    Set<SqlMode> modes = EnumSet.of(SqlMode.ERROR_FOR_DIVISION_BY_ZERO);
    modes.addAll(context.settings().modes());
    Context probe =
        new Context(
            context.release(),
            context.settings().with(modes),
            new Diagnostics(1),
            context.variables(),
            context.markers());
    current = row;
    resolve(probe, node).value();
    // A row whose expression fails is never stored.
    if (!probe.diagnostics().raised().isEmpty() && !probe.diagnostics().hasFailed()) {
      table.warnWhenRead();
    }
  }

  /** A server fixes an expression's type whenever it happens to open the table. */
  private void checkSettings(Node node) {
    Settings then = Objects.requireNonNull(layout.details().settings());
    Operator operator = node instanceof Node.Call call ? call.operator() : null;
    if (operator == Operator.DIVIDE
            && then.divisionIncrement() != context.settings().divisionIncrement()
        || operator == Operator.SUBTRACT
            && then.has(SqlMode.NO_UNSIGNED_SUBTRACTION)
                != context.has(SqlMode.NO_UNSIGNED_SUBTRACTION)) {
      throw new UnsupportedSql("a table's own expression, under other settings than defined it");
    }
    node.children().forEach(this::checkSettings);
  }
}
