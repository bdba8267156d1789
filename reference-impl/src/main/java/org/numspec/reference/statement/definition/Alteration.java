package org.numspec.reference.statement.definition;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.column.Assignment;
import org.numspec.reference.column.Column;
import org.numspec.reference.diagnostics.ConstraintCondition;
import org.numspec.reference.diagnostics.StatementCondition;
import org.numspec.reference.diagnostics.TableCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.release.DefinitionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.SystemVariable;
import org.numspec.reference.statement.change.Writer;
import org.numspec.reference.statement.query.Cursor;
import org.numspec.reference.syntax.Amendment;
import org.numspec.reference.syntax.Definition;
import org.numspec.reference.syntax.Element;
import org.numspec.reference.syntax.Formula;
import org.numspec.reference.syntax.KeyDefinition;
import org.numspec.reference.syntax.TableOptions;
import org.numspec.reference.table.Engine;
import org.numspec.reference.table.Key;
import org.numspec.reference.table.Layout;
import org.numspec.reference.table.Row;
import org.numspec.reference.table.Schema;
import org.numspec.reference.table.Table;
import org.numspec.reference.util.Lists;

/** ALTER TABLE. A change of type copies every row into a new table. */
final class Alteration {
  private final Context context;
  private final Schema schema;
  private final Definition.AlterTable alter;
  private final Table old;
  private final Layout before;
  private final Draft draft;

  Alteration(Context context, Schema schema, Definition.AlterTable alter) {
    this.context = context;
    this.schema = schema;
    this.alter = alter;
    this.old = schema.open(alter.table(), true);
    this.before = old.layout();
    this.draft = new Draft(context, before, before.details().temporary());
  }

  /** Gives the rows affected. */
  long run() {
    if (alter.amendments().equals(List.of(new Amendment.SwitchKeys()))
        && alter.options().equals(TableOptions.NONE)) {
      if (before.engine() != Engine.MYISAM) {
        context.diagnostics().note(TableCondition.NO_SUCH_OPTION, before.name());
      }
      return 0;
    }
    String newName = newName();
    context.enforceStrictMode();
    draft.apply(alter.options());
    new Amender(context, before, draft).apply(alter.amendments());
    Layout layout = draft.build();
    checkReferences(layout);
    Creation.checkNamesFree(schema, layout, before);
    KeyRules.warnOfRepeats(context, layout, before.allKeys());
    Effort effort = effort(layout);
    effort.checkAllowed(alter.algorithm(), alter.lock(), before.engine());
    boolean copies = effort.copies() || alter.algorithm().equals("COPY");
    if (context.has(DefinitionTrait.ATOMIC_DEFINITIONS)) {
      context.diagnostics().stopIfFailed();
    }
    Table table = filled(layout, copies);
    context.diagnostics().stopIfFailed();
    schema.put(table);
    if (!newName.equals(before.name())) {
      Removal.rename(context, schema, table, newName);
    }
    return copies ? old.size() : 0;
  }

  private String newName() {
    String name = before.name();
    for (Amendment amendment : alter.amendments()) {
      if (amendment instanceof Amendment.Rename rename
          && rename.target() == Amendment.Target.TABLE) {
        name = rename.to();
      }
    }
    if (!name.equals(before.name())) {
      Removal.checkFree(schema, before, name);
    }
    return name;
  }

  private Table filled(Layout layout, boolean copies) {
    BigInteger next = alter.options().firstAutoValue();
    boolean goesOn =
        before.autoColumn() < 0
            || Lists.any(draft.slots, slot -> slot.source() == before.autoColumn());
    next = next != null ? next.max(BigInteger.ONE) : goesOn ? old.nextAutoValue() : BigInteger.ONE;
    int auto = layout.autoColumn();
    Table table = new Table(layout, layout.keepsSequence() ? next : BigInteger.ONE);
    if (old.warnsWhenRead()) {
      throw new UnsupportedSql("reading a table whose virtual column raises warnings");
    }
    List<Row> rows = old.rows();
    Cursor cursor = new Cursor(context, before, alter.table());
    Writer writer = new Writer(context, schema, table, false, rows.size());
    Writer quiet = new Writer(context.silenced(), schema, table, false, 0);
    List<Expr> sources =
        IntStream.range(0, before.columns().size()).mapToObj(cursor::column).toList();
    int numberedFrom = auto < 0 ? -1 : draft.slots.get(auto).source();
    for (int i = 0; i < rows.size(); i++) {
      context.diagnostics().setRow(i + 1);
      cursor.moveTo(rows.get(i));
      Row row = writer.filler().blankRow();
      for (int position = 0; position < draft.slots.size(); position++) {
        int source = draft.slots.get(position).source();
        Column column = layout.columns().get(position);
        if (source < 0) {
          row.set(position, added(column, writer.filler().assignment(position)));
        } else if (!column.isGenerated()) {
          row.set(
              position,
              copies
                  ? converted(column, writer.filler().assignment(position), sources.get(source))
                  : kept(column, rows.get(i).get(source)));
        }
      }
      (copies ? writer : quiet)
          .filler()
          .complete(row, position -> draft.slots.get(position).source() >= 0);
      if (copies || auto >= 0 && numberedFrom < 0) {
        writer.copy(row, numberedFrom >= 0 && numberedFrom == before.autoColumn());
      } else {
        writer.keep(row);
      }
    }
    if (copies && writer.hasOrphans()) {
      throw new UnsupportedSql(
          "error 1452 in ALTER TABLE, which names a table of the server's own");
    }
    return table;
  }

  private @Nullable Object added(Column column, Assignment assignment) {
    if (column.lacksDefault() && column.type().hasDate() && context.settings().isStrict()) {
      return assignment.fromText((String) column.type().zero(), false);
    }
    return column.autoIncrement() ? null : column.blank();
  }

  /** A change made in place looks at no value, except to refuse a NULL. */
  private static @Nullable Object kept(Column column, @Nullable Object value) {
    if (value == null && !column.nullable()) {
      throw StatementCondition.INVALID_NULL.error();
    }
    return value;
  }

  private @Nullable Object converted(Column column, Assignment assignment, Expr source) {
    Object value = assignment.copy(source);
    if (value != null || column.nullable() || column.autoIncrement()) {
      return value;
    }
    if (column.type().dataType().isCarried()) {
      throw new UnsupportedSql("NULL for a column of type " + column.type().dataType());
    }
    context.warn(StatementCondition.DATA_TRUNCATED, column.name(), context.diagnostics().row());
    return column.type().zero();
  }

  /** The columns on both sides of a foreign key have to stay as they are, and keep a key. */
  private void checkReferences(Layout layout) {
    List<List<String>> bound = new ArrayList<>();
    for (Element.ForeignKey key :
        Lists.filter(draft.foreignKeys, before.details().foreignKeys()::contains)) {
      bound.add(key.columns());
    }
    schema.referrers(before).forEach(child -> bound.add(child.key().parentColumns()));
    for (List<String> names : bound) {
      for (String name : names) {
        int position = layout.position(name);
        int source = position < 0 ? -1 : draft.slots.get(position).source();
        if (source < 0
            || source != before.position(name)
            || layout.engine() != before.engine()
            || !layout
                .columns()
                .get(position)
                .type()
                .sharesStorageWith(before.columns().get(source).type())) {
          throw new UnsupportedSql("changing the column '" + name + "' of a foreign key");
        }
      }
      Optional<Key> used = before.keyOn(names);
      if (used.isPresent() && layout.keyOn(names).isEmpty()) {
        throw ConstraintCondition.KEY_NEEDED.error(used.get().name());
      }
    }
    new ForeignKeyRules(context, schema, layout).check(before);
  }

  private Effort effort(Layout layout) {
    Engine engine = before.engine();
    Effort rebuild = engine == Engine.INNODB ? Effort.INPLACE : Effort.COPY;
    Effort effort = columnsEffort(layout, rebuild);
    if (!shapes(layout).equals(shapes(before))
        || alter.amendments().contains(new Amendment.Rebuild())
        || !alter.options().engine().isEmpty()
        || movesSequence()
        || layout.details().collation() != before.details().collation()) {
      effort = effort.atLeast(rebuild);
    }
    boolean newReferences =
        !before.details().foreignKeys().containsAll(layout.details().foreignKeys())
            && context.settings().isOn(SystemVariable.FOREIGN_KEY_CHECKS);
    boolean newChecks =
        !before
            .details()
            .checks()
            .containsAll(Lists.filter(layout.details().checks(), Element.Check::enforced));
    boolean losesIdentity =
        before.identity().isPresent() && layout.identity().isEmpty()
            || hasPrimaryKey(before) && !hasPrimaryKey(layout);
    boolean onlyRenamed =
        alter.options().equals(TableOptions.NONE)
            && Lists.all(
                alter.amendments(),
                each ->
                    each instanceof Amendment.Rename rename
                        && rename.target() == Amendment.Target.TABLE);
    return layout.engine() != engine
            || newReferences
            || newChecks
            || losesIdentity
            || before.details().temporary() && !onlyRenamed
        ? effort.atLeast(Effort.COPY)
        : effort;
  }

  private boolean movesSequence() {
    BigInteger first = alter.options().firstAutoValue();
    return first != null
        && (before.engine() != Engine.MYISAM || !first.equals(old.nextAutoValue()));
  }

  private Effort columnsEffort(Layout layout, Effort rebuild) {
    Effort reshape = rebuild == Effort.COPY ? rebuild : Effort.INSTANT;
    Effort effort = Effort.INSTANT;
    int last = -1;
    int kept = 0;
    for (int i = 0; i < draft.slots.size(); i++) {
      int source = draft.slots.get(i).source();
      Column column = layout.columns().get(i);
      if (source < 0) {
        boolean computed = column.formula() != null && !column.has(Formula.Role.VIRTUAL);
        effort =
            effort.atLeast(computed ? Effort.COPY : column.autoIncrement() ? rebuild : reshape);
        continue;
      }
      boolean keyed = Lists.any(before.allKeys(), key -> key.columns().contains(source));
      Column was = before.columns().get(source);
      if (was.has(Formula.Role.VIRTUAL) != column.has(Formula.Role.VIRTUAL)) {
        throw ConstraintCondition.NOT_FOR_GENERATED.error("Changing the STORED status");
      }
      effort = effort.atLeast(Effort.ofColumn(context, before.engine(), was, column, keyed));
      effort = source < last ? effort.atLeast(rebuild) : effort;
      last = source;
      kept++;
    }
    return kept < before.columns().size() ? effort.atLeast(reshape) : effort;
  }

  private static boolean hasPrimaryKey(Layout layout) {
    return Lists.any(layout.allKeys(), key -> key.sort() == KeyDefinition.Sort.PRIMARY);
  }

  /** The keys, apart from their names and from where their columns are now. */
  private List<List<Object>> shapes(Layout layout) {
    return Lists.map(
        layout.allKeys(),
        key ->
            List.of(
                key.sort(),
                Lists.map(key.definition().parts(), KeyDefinition.Part::prefix),
                Lists.map(
                    key.columns(),
                    column -> layout == before ? column : draft.slots.get(column).source())));
  }
}
