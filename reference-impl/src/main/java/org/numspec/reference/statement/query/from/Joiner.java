package org.numspec.reference.statement.query.from;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.plan.WhereClause;
import org.numspec.reference.release.QueryTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.table.Key;
import org.numspec.reference.table.Row;
import org.numspec.reference.util.Lists;

/**
 * Joins the rows of several tables. They come in the order that a server gives for small tables:
 * the smallest table first, and each of the others matched against all that is joined so far.
 */
public final class Joiner {

  private final Context context;
  private final Frame frame;
  private final QueryBudget budget;
  private final Map<Nest, List<Expr>> terms = new IdentityHashMap<>();
  private final Nest top;
  private final boolean keyed;
  private final Map<Relation, List<Row>> narrowed = new HashMap<>();
  private boolean indexed;

  /** The {@code where} terms stand for the conditions of the top nest. */
  public Joiner(Context context, Frame frame, QueryBudget budget, Nest top, List<Expr> where) {
    this.context = context;
    this.frame = frame;
    this.budget = budget;
    this.top = top;
    terms.put(top, new ArrayList<>(where));
    top.optional().forEach(this::plan);
    top.tables().forEach(table -> lookUp(table, where));
    this.keyed = Lists.any(frame.relations(), this::hasUsableKey);
  }

  private void plan(Nest nest) {
    WhereClause on = new WhereClause(context, nest.conditions(), WhereClause.Use.QUERY);
    on.plan();
    terms.put(nest, on.terms());
    nest.optional().forEach(this::plan);
  }

  /** A key that WHERE gives a constant finds its table's rows before any are joined. */
  private void lookUp(Relation table, List<Expr> where) {
    for (Key key : table.content().isSingle() ? List.<Key>of() : table.keys()) {
      List<KeyLookup> lookups = KeyLookup.of(table, key, where);
      if (!lookups.isEmpty()) {
        narrowed.put(
            table,
            Lists.filter(
                table.content().rows(key), row -> Lists.all(lookups, one -> one.finds(row))));
        if (!key.isUnique()) {
          lookups.forEach(one -> Objects.requireNonNull(terms.get(top)).remove(one.settledTerm()));
        }
        return;
      }
    }
  }

  private List<Row> rowsOf(Relation table) {
    List<Row> found = narrowed.get(table);
    return found == null ? table.content().rows(null) : found;
  }

  /** Whether a server may look rows up by a key, so that only its costs tell what it does. */
  public boolean isKeyed() {
    return keyed;
  }

  private boolean hasUsableKey(Relation table) {
    List<Expr> all = terms.values().stream().flatMap(List::stream).toList();
    return !table.content().isSingle()
        && Lists.any(
            EqualityIndex.Link.among(all, frame, frame.mask(table)),
            link -> leadsKey(Relation.Cell.of(link.indexed())));
  }

  private static boolean leadsKey(Relation.@Nullable Cell cell) {
    return cell != null
        && (cell.relation().content().isDerived()
            || Lists.any(cell.relation().keys(), key -> key.columns().get(0) == cell.position()));
  }

  public JoinedRows rows() {
    frame.relations().forEach(table -> table.content().rows(null));
    long before = context.diagnostics().count();
    JoinedRows rows = joined(top, Objects.requireNonNull(terms.get(top)));
    if (context.diagnostics().count() > before
        && (keyed || indexed || frame.relations().size() > 2)) {
      throw new UnsupportedSql("warnings from a join's conditions, which depend on its plan");
    }
    return rows;
  }

  private JoinedRows joined(Nest nest, List<Expr> conditions) {
    List<Expr> waiting = new ArrayList<>(conditions);
    List<Relation> tables = new ArrayList<>(nest.tables());
    tables.sort(Comparator.comparingInt(table -> rowsOf(table).size()));
    List<Nest> optional = new ArrayList<>(nest.optional());
    JoinedRows sofar = JoinedRows.unit(frame);
    while (sofar.size() > 0 && !(tables.isEmpty() && optional.isEmpty())) {
      long placed = sofar.tables();
      Relation linked =
          tables.stream()
              .filter(table -> isLinked(table, waiting, placed))
              .findFirst()
              .orElse(null);
      Nest ready =
          optional.stream().filter(inner -> isReady(inner, placed)).findFirst().orElse(null);
      if (linked == null && ready != null && placed != 0) {
        optional.removeIf(inner -> inner == ready);
        List<Expr> on = new ArrayList<>(Objects.requireNonNull(terms.get(ready)));
        JoinedRows inner = joined(ready, taken(on, frame.mask(ready.relations())));
        sofar = combined(sofar, inner, on, true);
        sofar = filtered(sofar, taken(waiting, sofar.tables()));
      } else {
        Relation next = linked == null ? tables.get(0) : linked;
        tables.remove(next);
        JoinedRows own = filtered(all(next), taken(waiting, frame.mask(next)));
        sofar =
            placed == 0 ? own : combined(sofar, own, taken(waiting, placed | own.tables()), false);
      }
    }
    return sofar.size() > 0 ? sofar : new JoinedRows(frame, frame.mask(nest.relations()), 0);
  }

  private boolean isLinked(Relation table, List<Expr> waiting, long placed) {
    return Lists.any(
        EqualityIndex.Link.among(waiting, frame, frame.mask(table)),
        link -> placed != 0 && isWithin(link.sought(), placed));
  }

  private boolean isReady(Nest nest, long placed) {
    long tables = placed | frame.mask(nest.relations());
    return Lists.all(Objects.requireNonNull(terms.get(nest)), term -> isWithin(term, tables));
  }

  private boolean isWithin(Expr expr, long tables) {
    return (frame.readBy(expr) & ~(tables | Frame.OUTSIDE)) == 0;
  }

  /** Removes the terms that need no other tables than these, and gives them. */
  private List<Expr> taken(List<Expr> waiting, long tables) {
    List<Expr> ready = Lists.filter(waiting, term -> isWithin(term, tables));
    waiting.removeAll(ready);
    return ready;
  }

  private JoinedRows all(Relation table) {
    budget.tryRows(rowsOf(table).size());
    return JoinedRows.of(frame, table, rowsOf(table));
  }

  private JoinedRows filtered(JoinedRows part, List<Expr> conditions) {
    if (conditions.isEmpty()) {
      return part;
    }
    JoinedRows kept = new JoinedRows(frame, part.tables(), 0);
    for (int i = 0; i < part.size(); i++) {
      part.moveTo(i);
      if (holds(conditions)) {
        kept.addCurrent(part.tables());
      }
    }
    return kept;
  }

  private boolean holds(List<Expr> conditions) {
    boolean holds = Lists.all(conditions, WhereClause::isTrue);
    context.diagnostics().stopIfFailed();
    return holds;
  }

  /** With {@code outer}, a row so far that finds no partner stays. */
  private JoinedRows combined(
      JoinedRows sofar, JoinedRows next, List<Expr> conditions, boolean outer) {
    boolean hashes = context.has(QueryTrait.HASH_JOINS) && !keyed;
    boolean sofarDrives = keyed || outer && hashes || sofar.size() == 1;
    JoinedRows driver = sofarDrives ? sofar : next;
    JoinedRows other = sofarDrives ? next : sofar;
    boolean buffered = hashes && !isConstant(sofar) && !isConstant(next);
    List<EqualityIndex.Link> links = EqualityIndex.Link.among(conditions, frame, other.tables());
    long pairs = (long) driver.size() * other.size();
    EqualityIndex index =
        !links.isEmpty() && (buffered || pairs > EqualityIndex.FEW)
            ? index(other, links, buffered)
            : null;
    List<Expr> rest = new ArrayList<>(conditions);
    if (index == null) {
      budget.tryRows(pairs);
    } else {
      index.settled().forEach(link -> rest.remove(link.equality()));
    }
    List<KeyMatch> lossy = keyed ? KeyMatch.among(links) : List.of();
    JoinedRows rows = new JoinedRows(frame, sofar.tables() | next.tables(), driver.size());
    BitSet matched = new BitSet();
    for (int i = 0; i < driver.size() && other.size() > 0; i++) {
      driver.moveTo(i);
      List<Integer> found = index == null ? null : index.find();
      int count = found == null ? other.size() : found.size();
      budget.tryRows(found == null ? 0 : count);
      for (int k = 0; k < count; k++) {
        // A hash table gives its newest row first.
        int turn = buffered ? count - 1 - k : k;
        int partner = found == null ? turn : found.get(turn);
        other.moveTo(partner);
        if (holds(rest)) {
          lossy.forEach(KeyMatch::check);
          matched.set(sofarDrives ? i : partner);
          rows.addCurrent(rows.tables());
        }
      }
      if (outer && sofarDrives && !matched.get(i)) {
        matched.set(i);
        rows.addCurrent(sofar.tables());
      }
    }
    context.diagnostics().stopIfFailed();
    for (int i = matched.nextClearBit(0);
        outer && i < sofar.size();
        i = matched.nextClearBit(i + 1)) {
      sofar.moveTo(i);
      rows.addCurrent(sofar.tables());
    }
    return rows;
  }

  private boolean isConstant(JoinedRows part) {
    return Lists.all(
        frame.relations(),
        table ->
            (frame.mask(table) & part.tables()) == 0
                || table.content().isSingle() && !table.isOptional());
  }

  private EqualityIndex index(JoinedRows part, List<EqualityIndex.Link> links, boolean asServer) {
    indexed |= !asServer;
    EqualityIndex index = new EqualityIndex(links, asServer);
    for (int i = 0; i < part.size(); i++) {
      part.moveTo(i);
      index.add();
    }
    return index;
  }
}
