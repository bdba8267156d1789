package org.numspec.reference.statement.query.from;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.column.Column;
import org.numspec.reference.diagnostics.QueryCondition;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.table.Schema;

/**
 * The columns that a FROM clause offers.
 *
 * @param all those that a qualified name can mean
 * @param visible those of {@code *} and of a bare name, where USING has made one column of two
 */
public record Names(List<Field> all, List<Field> visible) {
  public static final Names NONE = new Names(List.of(), List.of());

  /** A table's columns. The label is how a message about grouping names the table. */
  public static Names of(Relation relation, String alias, String label) {
    List<Field> fields = new ArrayList<>();
    for (Column column : relation.layout().columns()) {
      fields.add(
          new Field(
              alias,
              column.name(),
              label + "." + column.name(),
              relation.column(fields.size()),
              column.type().customWidth()));
    }
    return new Names(fields, fields);
  }

  public static String written(Node.Name name) {
    return (name.schema() == null ? "" : name.schema() + ".")
        + (name.table() == null ? "" : name.table() + ".")
        + name.column();
  }

  /** The clause is what an error calls the place, such as "field list". */
  public @Nullable Field find(Node.Name name, String clause) {
    if (name.schema() != null && !name.schema().equals(Schema.NAME)) {
      return null;
    }
    Field found = null;
    for (Field field : name.table() == null ? visible : all) {
      if (field.name().equalsIgnoreCase(name.column())
          && (name.table() == null || name.table().equals(field.table()))) {
        if (found != null) {
          throw QueryCondition.AMBIGUOUS_COLUMN.error(written(name), clause);
        }
        found = field;
      }
    }
    return found;
  }

  /** Both sides of a join. The {@code common} columns come first, and the {@code hidden} not. */
  public Names joined(Names other, List<Field> common, List<Field> hidden) {
    List<Field> every = new ArrayList<>(all);
    every.addAll(other.all);
    Set<Field> shown = new LinkedHashSet<>(common);
    shown.addAll(visible);
    shown.addAll(other.visible);
    hidden.forEach(shown::remove);
    return new Names(every, List.copyOf(shown));
  }
}
