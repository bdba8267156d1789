package org.numspec.reference.expr.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.Literal;
import org.numspec.reference.expr.aggregate.Aggregate;
import org.numspec.reference.expr.aggregate.BitFold;
import org.numspec.reference.expr.aggregate.Bound;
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
import org.numspec.reference.expr.operator.Signs;
import org.numspec.reference.expr.variable.VariableResolver;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Limits;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.syntax.Operator;
import org.numspec.reference.type.DataType;
import org.numspec.reference.util.Lists;

/** Turns a syntax tree into a typed expression. */
public final class Resolver {
  private final Context context;
  private final Scope scope;
  private final LogicRewrite logic;
  private UnaryOperator<Expr> forConstants = UnaryOperator.identity();
  private int depth;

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
    return build(logic.condition(node, depth));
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

  private Expr typed(Node node) {
    if (node instanceof Node.Literal literal) {
      return Literal.of(context, literal);
    } else if (node instanceof Node.Call call) {
      return call(call);
    } else if (node instanceof Node.Function function) {
      return Functions.TABLE.apply(context, function.name(), operands(function.children()));
    } else if (node instanceof Node.Recode recode) {
      return new TextCast(context, resolve(recode.operand()), recode);
    } else if (node instanceof Node.Collate collate) {
      return new Collated(context, resolve(collate.operand()), collate.collation());
    } else if (node instanceof Node.Name name) {
      return scope.column(name);
    } else if (node instanceof Node.Cast cast) {
      return cast(cast);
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

  private List<Expr> operands(List<Node> nodes) {
    List<Expr> operands = Lists.map(nodes, this::resolve);
    if (!Lists.all(operands, Expr::isConstant)) {
      operands.replaceAll(operand -> operand.isConstant() ? forConstants.apply(operand) : operand);
    }
    return operands;
  }

  private Expr call(Node.Call call) {
    Operator operator = call.operator();
    // The rewrite has already been through the operands of logic.
    List<Expr> operands =
        operator.isLogic() ? Lists.map(call.operands(), this::build) : operands(call.operands());
    Expr first = operands.get(0);
    return switch (operator) {
      case ADD, SUBTRACT, MULTIPLY -> new Arithmetic(context, operator, first, operands.get(1));
      case DIVIDE, INTEGER_DIVIDE, MODULO ->
          new Division(context, operator, first, operands.get(1));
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
    Expr operand = resolve(cast.operand());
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
      conditions.add(resolve(choice.conditions().get(i)));
      results.add(resolve(choice.results().get(i)));
    }
    Expr subject = choice.subject() == null ? null : resolve(choice.subject());
    if (choice.otherwise() != null) {
      results.add(resolve(choice.otherwise()));
    }
    return new CaseChoice(context, subject, conditions, results);
  }

  private Expr aggregate(Node.Aggregate node) {

    Resolver inner = new Resolver(context, scope.insideAggregate());
    inner.depth = depth;
    Expr operand = inner.resolve(node.operand());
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
