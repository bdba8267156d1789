package org.numspec.reference.expr.resolve;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Literal;
import org.numspec.reference.expr.aggregate.Aggregate;
import org.numspec.reference.expr.aggregate.BitFold;
import org.numspec.reference.expr.aggregate.Bound;
import org.numspec.reference.expr.aggregate.Combination;
import org.numspec.reference.expr.aggregate.Count;
import org.numspec.reference.expr.aggregate.Spread;
import org.numspec.reference.expr.aggregate.Total;
import org.numspec.reference.expr.cast.Collated;
import org.numspec.reference.expr.cast.DecimalCast;
import org.numspec.reference.expr.cast.IntegerCast;
import org.numspec.reference.expr.cast.RealCast;
import org.numspec.reference.expr.cast.TextCast;
import org.numspec.reference.expr.function.Functions;
import org.numspec.reference.expr.function.choice.CaseChoice;
import org.numspec.reference.expr.operator.Arithmetic;
import org.numspec.reference.expr.operator.Between;
import org.numspec.reference.expr.operator.BigintConstants;
import org.numspec.reference.expr.operator.BitOperation;
import org.numspec.reference.expr.operator.Comparison;
import org.numspec.reference.expr.operator.Division;
import org.numspec.reference.expr.operator.InList;
import org.numspec.reference.expr.operator.IsTest;
import org.numspec.reference.expr.operator.Logic;
import org.numspec.reference.expr.operator.RowTest;
import org.numspec.reference.expr.operator.Signs;
import org.numspec.reference.expr.variable.Places;
import org.numspec.reference.expr.variable.VariableResolver;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Limits;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.type.DataType;
import org.numspec.reference.util.Lists;

/** Turns a syntax tree into a typed expression. */
public final class Resolver {
  private static final Set<Operator> ROW_TESTS =
      EnumSet.of(
          Operator.LESS,
          Operator.LESS_OR_EQUAL,
          Operator.GREATER,
          Operator.GREATER_OR_EQUAL,
          Operator.IN,
          Operator.NOT_IN);

  /** What an expression is to the one above it. */
  private enum Role {
    /** Of logic, whose rewrite has already been through it. */
    TERM,
    /** Of another operator, which decides what to do with a carried type. */
    OPERAND,
    /** Of anything that computes with it. */
    ARGUMENT
  }

  private final Context context;
  private final Scope scope;
  private final LogicRewrite logic;
  private @Nullable UnaryOperator<Expr> forConstants;
  private int depth;

  /**
   * How many of the operators above, from the top, are the AND and OR that planning takes apart.
   */
  private int termDepth;

  public Resolver(Context context, Scope scope) {
    this.context = context;
    this.scope = scope;
    this.logic = new LogicRewrite(context);
  }

  public Expr resolve(Node node) {
    return build(logic.apply(node, depth));
  }

  /** Resolves a result column, whose name some warnings quote. */
  public Expr resolve(Node node, String label) {
    return resolve(node instanceof Node.Cast cast ? cast.named(label) : node);
  }

  /** Resolves a WHERE clause, passing each largest constant part of it through {@code wrap}. */
  public Expr condition(Node node, UnaryOperator<Expr> wrap) {
    forConstants = wrap;
    return CarriedOperands.refused(build(logic.condition(node, depth)));
  }

  static void checkDepth(int depth) {
    if (depth > Limits.DEPTH) {
      throw new UnsupportedSql("an expression more than " + Limits.DEPTH + " operators deep");
    }
  }

  private Expr build(Node node) {
    checkDepth(++depth);
    Expr ready = scope.substitute(node);
    Expr expr = ready == null ? typed(node) : ready;
    depth--;
    if (expr.evaluations() > Limits.EVALUATIONS) {
      throw new UnsupportedSql(
          "an operand that is evaluated more than " + Limits.EVALUATIONS + " times");
    }
    context.diagnostics().stopIfFailed();
    return expr;
  }

  /** The commonest nodes have a method of their own, small enough for the JIT to inline. */
  private Expr typed(Node node) {
    if (node instanceof Node.Literal literal) {
      return Literal.of(context, literal);
    } else if (node instanceof Node.Call call) {
      return call(call);
    } else if (node instanceof Node.Function function) {
      return Functions.TABLE.apply(
          context, function.name(), cached(placed(node, all(function.children(), Role.ARGUMENT))));
    } else if (node instanceof Node.Name name) {
      return scope.column(name);
    } else if (node instanceof Node.Cast cast) {
      return cast(cast);
    }
    return typedOtherwise(node);
  }

  private Expr typedOtherwise(Node node) {
    if (node instanceof Node.Recode recode) {
      return new TextCast(context, onlyOperand(recode), recode);
    } else if (node instanceof Node.Collate collate) {
      return new Collated(context, onlyOperand(collate), collate.collation());
    } else if (node instanceof Node.Case choice) {
      return caseChoice(choice);
    } else if (node instanceof Node.Aggregate aggregate) {
      return aggregate(aggregate);
    } else if (node instanceof Node.Subquery
        || node instanceof Node.Exists
        || node instanceof Node.Quantified) {
      return scope.subquery(node);
    } else if (node instanceof Node.Inserted inserted) {
      return changeScope("VALUES()").inserted(inserted.column());
    } else if (node instanceof Node.DefaultOf defaultOf) {
      return changeScope("DEFAULT()").defaultOf(defaultOf.column());
    } else if (node instanceof Node.Row) {
      throw new UnsupportedSql("a row of values in this place");
    }
    return VariableResolver.resolve(context, node, this::resolve);
  }

  private ChangeScope changeScope(String function) {
    if (scope instanceof ChangeScope change) {
      return change;
    }
    throw new UnsupportedSql(function + " in this place");
  }

  /** Resolves what will be computed with. */
  private Expr operand(Node node) {
    return one(node, Role.ARGUMENT);
  }

  private Expr one(Node node, Role role) {
    Expr expr = build(role == Role.TERM ? node : logic.apply(node, depth));
    return role == Role.ARGUMENT ? CarriedOperands.refused(expr) : expr;
  }

  private List<Expr> all(List<Node> nodes, Role role) {
    // A pair, as most are, needs no array.
    if (nodes.size() == 2) {
      return List.of(one(nodes.get(0), role), one(nodes.get(1), role));
    }
    Expr[] all = new Expr[nodes.size()];
    for (int i = 0; i < all.length; i++) {
      all[i] = one(nodes.get(i), role);
    }
    return List.of(all);
  }

  private Expr onlyOperand(Node node) {
    return placed(node, List.of(operand(node.children().get(0)))).get(0);
  }

  /** Gives a type to each operand that has none of its own, as a parameter does not. */
  private List<Expr> placed(Node node, List<Expr> operands) {
    return Places.derive(context, node, operands);
  }

  private List<Expr> row(Node node) {
    return node instanceof Node.Row row
        ? all(row.children(), Role.ARGUMENT)
        : List.of(operand(node));
  }

  private List<Expr> cached(List<Expr> operands) {
    UnaryOperator<Expr> wrap = forConstants;
    return wrap == null || Lists.all(operands, Expr::isConstant)
        ? operands
        : Lists.map(operands, operand -> operand.isConstant() ? wrap.apply(operand) : operand);
  }

  private Expr call(Node.Call call) {
    Operator operator = call.operator();
    if (call.operands().get(0) instanceof Node.Row
        && ROW_TESTS.contains(operator)
        && Lists.all(call.operands(), operand -> !(operand instanceof Node.Subquery))) {
      return new RowTest(context, operator, Lists.map(call.operands(), this::row));
    }
    boolean joinsTerms =
        (operator == Operator.AND || operator == Operator.OR) && termDepth == depth - 1;
    termDepth += joinsTerms ? 1 : 0;
    Role role = operator.isLogic() ? Role.TERM : Role.OPERAND;
    List<Expr> resolved = placed(call, CarriedOperands.of(operator, all(call.operands(), role)));
    termDepth -= joinsTerms ? 1 : 0;
    return applied(operator, joinsTerms ? resolved : cached(resolved));
  }

  private Expr applied(Operator operator, List<Expr> operands) {
    Expr first = operands.get(0);
    return switch (operator) {
      case ADD, SUBTRACT, MULTIPLY -> new Arithmetic(context, operator, operands);
      case DIVIDE, INTEGER_DIVIDE, MODULO -> new Division(context, operator, operands);
      case NEGATE -> new Signs(context, first);
      case BIT_OR, BIT_AND, BIT_XOR, BIT_NOT, SHIFT_LEFT, SHIFT_RIGHT ->
          new BitOperation(context, operator, operands);
      case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL, NULL_SAFE_EQUAL ->
          new Comparison(context, operator, BigintConstants.inComparison(operands));
      case BETWEEN, NOT_BETWEEN -> Between.of(context, operator, operands);
      case IN, NOT_IN -> InList.of(context, operator, operands);
      case IS_NULL, IS_NOT_NULL, IS_TRUE, IS_NOT_TRUE, IS_FALSE, IS_NOT_FALSE ->
          new IsTest(context, operator, first);
      case NOT, AND, OR -> new Logic(context, operator, operands);
      case XOR -> new Logic(context, operator, BigintConstants.inComparison(operands));
    };
  }

  private Expr cast(Node.Cast cast) {
    Expr operand = onlyOperand(cast);
    return switch (cast.type()) {
      case SIGNED, UNSIGNED ->
          new IntegerCast(context, operand, cast.type() == Node.CastType.UNSIGNED);
      case DECIMAL -> new DecimalCast(context, operand, cast.length(), cast.scale(), cast.label());
      case FLOAT -> new RealCast(context, operand, DataType.FLOAT);
      case DOUBLE -> new RealCast(context, operand, DataType.DOUBLE);
    };
  }

  private Expr caseChoice(Node.Case choice) {
    List<Expr> conditions = new ArrayList<>();
    List<Expr> results = new ArrayList<>();
    for (int i = 0; i < choice.conditions().size(); i++) {
      conditions.add(operand(choice.conditions().get(i)));
      results.add(operand(choice.results().get(i)));
    }
    Expr subject = choice.subject() == null ? null : operand(choice.subject());
    if (choice.otherwise() != null) {
      results.add(operand(choice.otherwise()));
    }
    List<Expr> parts = new ArrayList<>(conditions);
    parts.addAll(placed(choice, results));
    if (subject != null) {
      parts.add(subject);
    }
    List<Expr> all = cached(parts);
    int end = conditions.size() + results.size();
    return new CaseChoice(
        context,
        subject == null ? null : all.get(end),
        all.subList(0, conditions.size()),
        all.subList(conditions.size(), end));
  }

  private Expr aggregate(Node.Aggregate node) {
    Resolver inner = new Resolver(context, scope.insideAggregate());
    inner.depth = depth;
    Expr operand;
    if (node.operand() instanceof Node.Row row
        && node.distinct()
        && node.fold() == Node.Fold.COUNT) {
      operand = new Combination(context, Lists.map(row.children(), inner::resolve));
    } else if (node.fold() == Node.Fold.COUNT || node.fold().isExtreme()) {
      operand = placed(node, Lists.map(node.children(), inner::resolve)).get(0);
    } else {
      operand = inner.onlyOperand(node);
    }
    Aggregate aggregate =
        switch (node.fold()) {
          case COUNT -> new Count(context, node, operand);
          case SUM, AVG -> new Total(context, node, operand);
          case MIN, MAX -> new Bound(context, node, operand);
          case BIT_AND, BIT_OR, BIT_XOR -> BitFold.of(context, node, operand);
          case STDDEV_POP, STDDEV_SAMP, VAR_POP, VAR_SAMP -> new Spread(context, node, operand);
        };
    return scope.reading(aggregate);
  }
}
