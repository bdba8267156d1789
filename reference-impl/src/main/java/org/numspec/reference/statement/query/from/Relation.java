package org.numspec.reference.statement.query.from;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.column.Column;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.StoredValue;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.SqlMode;
import org.numspec.reference.table.Key;
import org.numspec.reference.table.Layout;
import org.numspec.reference.table.Row;

/** One table of a statement, stored or materialised, and the row that the statement is at. */
public final class Relation {
  /** One column of the current row. */
  public record Cell(Relation relation, int position) implements Supplier<@Nullable Object> {
    /** The cell that this expression reads, if it is just a column. */
    public static @Nullable Cell of(Expr expr) {
      return expr instanceof StoredValue stored && stored.source().reader() instanceof Cell cell
          ? cell
          : null;
    }

    @Override
    public @Nullable Object get() {
      Row row = relation.row;
      return row == null ? null : row.get(position);
    }

    public Column column() {
      return relation.layout.columns().get(position);
    }
  }

  /** Where the rows come from. */
  public interface Content {
    /** The rows in the order of a key, or else of a scan. */
    List<Row> rows(@Nullable Key key);

    /** Whether a server knows, before it plans, that there is at most one row. */
    default boolean isSingle() {
      return false;
    }

    /** Whether the rows are the same throughout the statement. */
    default boolean isStable() {
      return true;
    }

    /** Whether it is a query's result, to which a server adds any key that it needs. */
    default boolean isDerived() {
      return false;
    }

    /** The columns that these determine, apart from what the keys say. */
    default Set<Integer> determinedBy(Set<Integer> columns) {
      return columns;
    }
  }

  private final Layout layout;
  private final List<Key> keys;
  private final Content content;
  private boolean optional;
  private final List<Expr> columns = new ArrayList<>();
  private @Nullable Row row;

  /**
   * Makes a table's reader.
   *
   * @param path the parts of its name in messages
   * @param keys those that the statement may use
   * @param optional whether an outer join may put NULLs in place of its row
   */
  public Relation(
      Context context,
      Layout layout,
      List<String> path,
      List<Key> keys,
      Content content,
      boolean optional) {
    this.layout = layout;
    this.keys = keys;
    this.content = content;
    this.optional = optional;
    String quote = context.has(SqlMode.ANSI_QUOTES) ? "\"" : "`";
    String prefix = quote + String.join(quote + "." + quote, path) + quote + "." + quote;
    for (Column column : layout.columns()) {
      Column read = optional ? column.withNullable(true) : column;
      columns.add(
          read.reader(context, prefix + column.name() + quote, new Cell(this, columns.size())));
    }
  }

  public Layout layout() {
    return layout;
  }

  public List<Key> keys() {
    return keys;
  }

  public Content content() {
    return content;
  }

  /** WHERE has turned out to refuse the NULLs of a missing row. */
  void require() {
    optional = false;
  }

  public boolean isOptional() {
    return optional;
  }

  public Expr column(int position) {
    return columns.get(position);
  }

  /** The current row; null where an outer join found none. */
  public @Nullable Row row() {
    return row;
  }

  public void moveTo(@Nullable Row next) {
    row = next;
  }
}
