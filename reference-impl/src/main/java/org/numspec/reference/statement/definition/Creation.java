package org.numspec.reference.statement.definition;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.column.Column;
import org.numspec.reference.column.ColumnType;
import org.numspec.reference.column.ResultColumn;
import org.numspec.reference.diagnostics.ConstraintCondition;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.diagnostics.TableCondition;
import org.numspec.reference.release.DefinitionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.statement.change.Inserter;
import org.numspec.reference.statement.query.RowSource;
import org.numspec.reference.syntax.Change;
import org.numspec.reference.syntax.Definition;
import org.numspec.reference.syntax.Element;
import org.numspec.reference.syntax.Query;
import org.numspec.reference.syntax.TypeName;
import org.numspec.reference.table.Layout;
import org.numspec.reference.table.Schema;
import org.numspec.reference.table.Table;
import org.numspec.reference.type.Kind;
import org.numspec.reference.type.SqlType;
import org.numspec.reference.util.Lists;

/** CREATE TABLE, in each of its forms. */
final class Creation {
  /** The source of a column that a query gave. */
  static final int FROM_QUERY = -2;

  private final Context context;
  private final Schema schema;
  private final Definition.NewTable table;

  Creation(Context context, Schema schema, Definition.NewTable table) {
    this.context = context;
    this.schema = schema;
    this.table = table;
  }

  /** A CHECK's name has to be the only one in the schema. */
  static void checkNamesFree(Schema schema, Layout layout, @Nullable Layout before) {
    for (Element.Check check : layout.details().checks()) {
      if (!layout.details().temporary()
          && schema.others(before).stream()
              .flatMap(other -> other.details().checks().stream())
              .anyMatch(other -> other.name().equalsIgnoreCase(check.name()))) {
        throw ConstraintCondition.CHECK_NAME_TAKEN.error(check.name());
      }
    }
  }

  /** Gives the rows affected. */
  long create(Definition.CreateTable create) {
    Draft draft = new Draft(context, schema, table);
    draft.apply(create.options());
    create.elements().forEach(draft::add);
    for (Element element : create.elements()) {
      if (element instanceof Element.OfColumn column) {
        draft.slots.add(new Draft.Slot(draft.define(column.column(), draft.slots.size(), ""), -1));
      }
    }
    Query query = create.query();
    if (query != null
        && create.onDuplicate() != Change.OnDuplicate.IGNORE
        && context.has(DefinitionTrait.STRICT_WHILE_QUERY_IS_RESOLVED)) {
      context.enforceStrictMode();
    }
    RowSource source = query == null ? null : RowSource.of(context, schema, query);
    if (exists()) {
      return 0;
    }
    if (source != null) {
      addColumns(draft, source);
    } else if (draft.slots.isEmpty()) {
      throw TableCondition.NO_COLUMNS.error();
    }
    BigInteger first = create.options().firstAutoValue();
    Table made = make(draft, first == null ? BigInteger.ONE : first.max(BigInteger.ONE));
    long affected = 0;
    if (source != null) {
      if (table.temporary()) {
        schema.engineMix().writing(context, made.layout());
      }
      List<String> names = Lists.map(source.outputs(), RowSource.Output::name);
      Change.Insert insert =
          new Change.Insert(table.name(), create.onDuplicate(), names, List.of(), query, null);
      affected = new Inserter(context, schema, made, insert).fill(source);
    }
    add(made);
    return affected;
  }

  /** The copy has no foreign keys, and new names for its CHECKs. */
  void copy(String model) {
    if (model.equals(table.name()) && !table.temporary()) {
      throw StatementCondition.TABLE_TWICE.error(model);
    }
    Layout layout = schema.open(model, false).layout();
    if (exists()) {
      return;
    }
    Draft draft = new Draft(context, layout, table.temporary());
    draft.foreignKeys.clear();
    draft.checks.clear();
    draft.rename(table.name());
    layout.details().checks().forEach(check -> draft.add(Draft.named(check, "")));
    layout.columns().forEach(this::warnOfAttributes);
    add(make(draft, BigInteger.ONE));
  }

  private boolean exists() {
    if (!table.temporary()) {
      schema.checkLock(table.name(), false);
    }
    boolean exists =
        table.temporary() ? schema.hasTemporary(table.name()) : schema.isTaken(table.name());
    if (exists && !table.ifNotExists()) {
      throw StatementCondition.TABLE_EXISTS.error(table.name());
    }
    if (exists) {
      context.diagnostics().note(StatementCondition.TABLE_EXISTS, table.name());
    }
    return exists;
  }

  /** The query's columns come last, with the definition that the statement has for them, if any. */
  private void addColumns(Draft draft, RowSource source) {
    for (RowSource.Output output : source.outputs()) {
      int declared = draft.position(output.name());
      Column column;
      if (declared >= 0 && draft.slots.get(declared).source() != FROM_QUERY) {
        column = draft.slots.remove(declared).column();
      } else {
        column = ResultColumn.created(context, output.name(), output.expr());
        warnOfAttributes(column);
      }
      draft.slots.add(new Draft.Slot(column, FROM_QUERY));
    }
  }

  private void warnOfAttributes(Column column) {
    ColumnType type = column.type();
    if (context.has(DefinitionTrait.TYPE_ATTRIBUTES_DEPRECATED)) {
      if (type.dataType().kind() == Kind.REAL && type.scale() < SqlType.FLOATING) {
        context.warn(StatementCondition.DEPRECATED, TypeName.PLACES_GOING);
      }
      if (type.unsigned() && type.dataType().kind() != Kind.INTEGER) {
        context.warn(StatementCondition.DEPRECATED, TypeName.UNSIGNED_GOING);
      }
      if (type.zerofill()) {
        context.warn(StatementCondition.DEPRECATED, TypeName.ZEROFILL_GOING);
      }
    }
  }

  private Table make(Draft draft, BigInteger firstAutoValue) {
    Layout layout = draft.build();
    checkNamesFree(schema, layout, null);
    new ForeignKeyRules(context, schema, layout).check(null);
    if (context.has(DefinitionTrait.ATOMIC_DEFINITIONS)) {
      context.diagnostics().stopIfFailed();
    }
    KeyRules.warnOfRepeats(context, layout, List.of());
    return new Table(layout, layout.keepsSequence() ? firstAutoValue : BigInteger.ONE);
  }

  private void add(Table made) {
    if (table.temporary()) {
      if (made.size() > 0 && schema.inTransaction()) {
        // Its first rows belong to the transaction.
        Table empty = new Table(made.layout(), made.nextAutoValue());
        schema.put(empty);
        made.rows().forEach(row -> empty.insert(row.copy()));
      } else {
        schema.put(made);
      }
      schema.transaction().cannotRollBack(TableCondition.CREATION_KEPT);
    } else {
      schema.put(made);
    }
  }
}
