package org.numspec.reference.statement.query;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.Computed;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.operator.Comparison;
import org.numspec.reference.expr.plan.Subquery;
import org.numspec.reference.release.ConversionTrait;
import org.numspec.reference.statement.query.from.EqualityIndex;
import org.numspec.reference.statement.query.from.QueryBudget;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.type.SqlType;
import org.numspec.reference.util.Lists;

/**
 * IN, ANY and ALL. A server may join the query, run it for each row or store its result, by cost;
 * where that would show, the test is unsupported.
 */
final class QuantifiedTest extends Subquery {
  /** A value that is evaluated once and then compared many times. */
  private static final class Held extends Computed {
    private @Nullable Object value;

    Held(Expr origin) {
      super(origin.context, origin.type(), List.of(origin));
    }

    @Override
    protected @Nullable Object compute() {
      return value;
    }

    @Override
    public boolean isConstant() {
      return false;
    }

    @Override
    protected boolean textWarns() {
      return context.has(ConversionTrait.ALL_TEXT_CONVERSIONS_WARN);
    }

    @Override
    public String sql() {
      throw SubqueryText.unprintable();
    }
  }

  private final QueryBudget budget;
  private final RowSource source;
  private final boolean correlated;
  private final boolean all;
  private final boolean membership;
  private final List<Held> subjects = new ArrayList<>();
  private final List<Expr> comparisons = new ArrayList<>();
  private final List<Held> candidates = new ArrayList<>();
  private @Nullable List<List<@Nullable Object>> rows;
  private @Nullable EqualityIndex index;
  private final List<List<@Nullable Object>> rowsWithNull = new ArrayList<>();
  private boolean unknown;
  private boolean hashed;

  QuantifiedTest(
      Surroundings around,
      Node.Quantified test,
      List<Expr> written,
      RowSource source,
      List<Expr> outerValues) {
    super(
        around.context(),
        SqlType.BOOLEAN,
        Stream.concat(written.stream(), outerValues.stream()).toList());
    this.budget = around.budget();
    this.source = source;
    this.correlated = !outerValues.isEmpty();
    this.all = test.all();
    this.membership = test.comparison() == (all ? Operator.NOT_EQUAL : Operator.EQUAL);
    if (!membership && written.size() > 1) {
      throw ExpressionCondition.OPERAND_COLUMNS.error(1);
    }
    for (Expr subject : written) {
      Held candidate = new Held(source.outputs().get(subjects.size()).expr());
      Held held = new Held(subject);
      subjects.add(held);
      candidates.add(candidate);
      comparisons.add(
          Subqueries.comparison(
              context, membership ? Operator.EQUAL : test.comparison(), held, candidate));
    }
  }

  RowSource source() {
    return source;
  }

  /** From now on it is a hash join, if that has DECIMAL keys, which can change its answer. */
  void hashIfMembership() {
    hashed =
        membership
            && !all
            && !correlated
            && !isConstant()
            && Lists.all(links(), EqualityIndex.Link::isHashedAsDecimal);
  }

  @Override
  protected @Nullable Object compute() {
    subjects.forEach(subject -> subject.value = subject.operand(0).value());
    if (hashed) {
      if (index == null) {
        index = index(read(new ArrayList<>()));
      }
      return index.find().isEmpty() ? 0L : 1L;
    }
    long before = context.diagnostics().count();
    unknown = false;
    boolean decided = false;
    for (List<@Nullable Object> row : rowsToTry()) {
      hold(row);
      if (decides()) {
        decided = true;
        break;
      }
    }
    if (context.diagnostics().count() > before) {
      throw new UnsupportedSql("warnings from IN, ANY or ALL, which depend on the plan");
    }
    if (!decided && unknown) {
      return null;
    }
    return decided == all ? 0L : 1L;
  }

  private void hold(List<@Nullable Object> row) {
    for (int i = 0; i < row.size(); i++) {
      candidates.get(i).value = row.get(i);
    }
  }

  /** Whether the held row settles the answer: a match for IN and ANY, a failure for ALL. */
  private boolean decides() {
    boolean sure = true;
    for (Expr comparison : comparisons) {
      Boolean truth = comparison.truth();
      if (truth != null && truth == (all && !membership)) {
        return false;
      }
      sure &= truth != null;
    }
    unknown |= !sure;
    return sure;
  }

  private List<List<@Nullable Object>> rowsToTry() {
    if (rows == null || correlated) {
      rows = read(new LinkedHashSet<>());
      index = membership && !correlated && rows.size() > EqualityIndex.FEW ? index(rows) : null;
    }
    if (index == null || Lists.any(subjects, subject -> subject.value == null)) {
      boolean allNull = Lists.all(subjects, subject -> subject.value == null);
      List<List<@Nullable Object>> tried =
          allNull ? rows.subList(0, Math.min(1, rows.size())) : rows;
      budget.tryRows(tried.size());
      return tried;
    }
    List<List<@Nullable Object>> some = Lists.map(index.find(), rows::get);
    some.addAll(rowsWithNull);
    budget.tryRows(some.size());
    return some;
  }

  private List<List<@Nullable Object>> read(Collection<List<@Nullable Object>> found) {
    Subqueries.visit(
        context,
        source,
        () -> {
          List<@Nullable Object> row = new ArrayList<>(candidates.size());
          source.outputs().forEach(output -> row.add(checked(output.expr())));
          context.diagnostics().stopIfFailed();
          found.add(row);
          return true;
        });
    return new ArrayList<>(found);
  }

  private @Nullable Object checked(Expr output) {
    Object value = output.value();
    if (membership
        && !correlated
        && value instanceof BigDecimal exact
        && exact.stripTrailingZeros().scale() > output.type().scale()) {
      throw new UnsupportedSql("IN over hidden digits, which a server keeps or drops by its plan");
    }
    return value;
  }

  private List<EqualityIndex.Link> links() {
    List<EqualityIndex.Link> links = new ArrayList<>();
    for (int i = 0; i < subjects.size(); i++) {
      links.add(
          new EqualityIndex.Link(
              (Comparison) comparisons.get(i), candidates.get(i), subjects.get(i)));
    }
    return links;
  }

  private EqualityIndex index(List<List<@Nullable Object>> many) {
    EqualityIndex made = new EqualityIndex(links(), hashed);
    for (List<@Nullable Object> row : many) {
      hold(row);
      made.add();
      if (row.contains(null)) {
        rowsWithNull.add(row);
      }
    }
    return made;
  }

  @Override
  public boolean isNullable() {
    return true;
  }

  @Override
  public String sql() {
    throw SubqueryText.unprintable();
  }
}
