package org.numspec.reference.syntax;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.release.FunctionTrait;
import org.numspec.reference.settings.SqlMode;

/** Parses a name with parentheses after it: a function, an aggregate, CAST, CONVERT or ROW. */
final class CallParser {
  private static final Map<String, Node.Fold> FOLDS = folds();

  private static final Set<Node.Fold> WITH_DISTINCT = EnumSet.range(Node.Fold.MIN, Node.Fold.COUNT);
  private static final Signatures.Signature MOD =
      new Signatures.Signature(2, 2, Signatures.Miscount.SYNTAX_ERROR);
  private static final Signatures.Signature ISNULL =
      new Signatures.Signature(1, 1, Signatures.Miscount.WRONG_COUNT);
  private static final Node ZERO = new Node.Literal(Node.Form.INTEGER, "0");

  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final Signatures functions;

  CallParser(Tokens tokens, ExpressionParser expressions, Signatures functions) {
    this.tokens = tokens;
    this.expressions = expressions;
    this.functions = functions;
  }

  private static Map<String, Node.Fold> folds() {
    Map<String, Node.Fold> folds = new HashMap<>();
    for (Node.Fold fold : Node.Fold.values()) {
      folds.put(fold.name(), fold);
    }
    folds.put("STD", Node.Fold.STDDEV_POP);
    folds.put("STDDEV", Node.Fold.STDDEV_POP);
    folds.put("VARIANCE", Node.Fold.VAR_POP);
    return folds;
  }

  Node call() {
    Token name = tokens.next();
    Token parenthesis = tokens.next();
    if (parenthesis.start() > name.end()
        && isSpaceSensitive(name.key())
        && !tokens.context().has(SqlMode.IGNORE_SPACE)) {
      throw tokens.unsupported("a space between " + name.key() + " and its parenthesis", name);
    }
    Node.Fold fold = FOLDS.get(name.key());
    if (fold != null) {
      return aggregate(fold);
    }
    return switch (name.key()) {
      case "CAST" -> cast("AS");
      case "CONVERT" -> cast(",");
      case "ROW" -> row(expressions.expression());
      // These two are other spellings of operators.
      case "MOD" -> new Node.Call(Operator.MODULO, arguments(name, MOD));
      case "ISNULL" -> new Node.Call(Operator.IS_NULL, arguments(name, ISNULL));
      default -> function(name);
    };
  }

  /** These are functions only when the parenthesis follows at once, unless IGNORE_SPACE is on. */
  private static boolean isSpaceSensitive(String name) {
    return name.equals("CAST") || FOLDS.containsKey(name) && !name.equals("AVG");
  }

  /** The rest of a row of values, with its closing parenthesis. */
  Node row(Node first) {
    if (!tokens.accept(",")) {
      throw tokens.syntaxError();
    }
    List<Node> values = tokens.list(expressions::expression);
    values.add(0, first);
    return closed(new Node.Row(values));
  }

  private Node function(Token name) {
    Signatures.Signature signature = functions.find(name.key(), tokens.context());
    if (signature == null) {
      throw tokens.unsupported("function " + name.key(), name);
    }
    return new Node.Function(name.key(), arguments(name, signature));
  }

  private List<Node> arguments(Token name, Signatures.Signature signature) {
    boolean inGrammar = signature.miscount() != Signatures.Miscount.WRONG_COUNT;
    List<Node> arguments = new ArrayList<>(signature.fewest() + 1);
    if (inGrammar || !tokens.at(")")) {
      do {
        Token first = tokens.peek();
        Node argument = expressions.expression();
        // Outside the grammar, an argument is named after its text, like a result column.
        arguments.add(
            !inGrammar && argument instanceof Node.Cast cast
                ? cast.named(tokens.textFrom(first))
                : argument);
      } while ((!inGrammar || arguments.size() < signature.most()) && tokens.accept(","));
    }
    if (inGrammar && (tokens.at(",") || tokens.at(")") && arguments.size() < signature.fewest())) {
      if (signature.miscount() == Signatures.Miscount.UNSUPPORTED) {
        throw tokens.unexpected();
      }
      boolean passed = tokens.at(",") && tokens.context().has(FunctionTrait.SURPLUS_COMMA_PASSED);
      throw passed ? tokens.syntaxErrorAt(tokens.peek().end()) : tokens.syntaxError();
    }
    tokens.expect(")");
    if (arguments.size() < signature.fewest() || arguments.size() > signature.most()) {
      throw ExpressionCondition.WRONG_ARGUMENT_COUNT.error(name.text());
    }
    // A pair is then the same kind of list as an operator's, and so quicker to read.
    return arguments.size() == 2 ? List.of(arguments.get(0), arguments.get(1)) : arguments;
  }

  private Node aggregate(Node.Fold fold) {
    if (tokens.at("DISTINCT") && !WITH_DISTINCT.contains(fold)) {
      throw tokens.syntaxError();
    }
    boolean distinct = !tokens.accept("ALL") && tokens.accept("DISTINCT");
    boolean counts = fold == Node.Fold.COUNT;
    Node operand = counts && !distinct && tokens.accept("*") ? ZERO : expressions.expression();
    return new Node.Aggregate(
        fold, distinct, counts && distinct && tokens.at(",") ? row(operand) : closed(operand));
  }

  private Node cast(String separator) {
    Token first = tokens.peek();
    Node operand = expressions.expression();
    if (separator.equals(",") && tokens.accept("USING")) {
      return closed(new Node.Recode(operand, -1, CharsetParser.encoding(tokens), true));
    }
    Supplier<String> written = tokens.lazyTextFrom(first);
    tokens.expect(separator);
    return closed(new CastParser(tokens, operand, written).cast());
  }

  private Node closed(Node node) {
    tokens.expect(")");
    return node;
  }
}
