package org.numspec.reference.expr.function;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Expr;
import org.numspec.reference.expr.function.choice.Coalesce;
import org.numspec.reference.expr.function.choice.Extreme;
import org.numspec.reference.expr.function.choice.If;
import org.numspec.reference.expr.function.choice.NullIf;
import org.numspec.reference.expr.function.math.Absolute;
import org.numspec.reference.expr.function.math.AngleUnit;
import org.numspec.reference.expr.function.math.BitCount;
import org.numspec.reference.expr.function.math.Circular;
import org.numspec.reference.expr.function.math.Exponential;
import org.numspec.reference.expr.function.math.Interval;
import org.numspec.reference.expr.function.math.Logarithm;
import org.numspec.reference.expr.function.math.Pi;
import org.numspec.reference.expr.function.math.Power;
import org.numspec.reference.expr.function.math.Rounding;
import org.numspec.reference.expr.function.math.Sign;
import org.numspec.reference.expr.function.math.SquareRoot;
import org.numspec.reference.expr.function.math.WholePart;
import org.numspec.reference.expr.function.text.Concat;
import org.numspec.reference.expr.function.text.Format;
import org.numspec.reference.expr.function.text.Hex;
import org.numspec.reference.expr.function.text.Measure;
import org.numspec.reference.expr.function.text.Radix;
import org.numspec.reference.expr.function.text.Replace;
import org.numspec.reference.expr.function.text.TextOrder;
import org.numspec.reference.expr.function.text.Unhex;
import org.numspec.reference.release.FunctionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Signatures;

/** The scalar functions. To add one, write its class and give it a line here. */
public final class Functions implements Signatures {
  private static final int ANY = Integer.MAX_VALUE;

  /** The one table. */
  public static final Functions TABLE = new Functions();

  private record Entry(Signature signature, BiFunction<Context, List<Expr>, Expr> maker) {}

  private final Map<String, Entry> entries = new HashMap<>();

  private Functions() {
    choices();
    mathematics();
    text();
  }

  private void choices() {
    add("COALESCE", 1, ANY, Miscount.SYNTAX_ERROR, Coalesce::coalesce);
    add("GREATEST", 2, ANY, Extreme::greatest);
    add("IF", 3, 3, Miscount.SYNTAX_ERROR, If::new);
    add("IFNULL", 2, 2, Coalesce::ifNull);
    add("LEAST", 2, ANY, Extreme::least);
    add("NULLIF", 2, 2, NullIf::of);
  }

  private void mathematics() {
    add("ABS", 1, 1, Absolute::new);
    add("ACOS", 1, 1, Circular.Ratio.ACOS::of);
    add("ASIN", 1, 1, Circular.Ratio.ASIN::of);
    add("ATAN", 1, 2, Circular.Ratio.ATAN::of);
    add("ATAN2", 1, 2, Circular.Ratio.ATAN::of);
    add("BIT_COUNT", 1, 1, BitCount::new);
    add("CEIL", 1, 1, WholePart::ceiling);
    add("CEILING", 1, 1, WholePart::ceiling);
    add("COS", 1, 1, Circular.Ratio.COS::of);
    add("COT", 1, 1, Circular.Ratio.COT::of);
    add("DEGREES", 1, 1, AngleUnit::degrees);
    add("EXP", 1, 1, Exponential::new);
    add("FLOOR", 1, 1, WholePart::floor);
    add("INTERVAL", 2, ANY, Miscount.UNSUPPORTED, Interval::new);
    add("LAST_INSERT_ID", 0, 0, Miscount.UNSUPPORTED, LastInsertId::new);
    add("LN", 1, 1, Logarithm.Base.LN::of);
    add("LOG", 1, 2, Logarithm.Base.LOG::of);
    add("LOG10", 1, 1, Logarithm.Base.LOG10::of);
    add("LOG2", 1, 1, Logarithm.Base.LOG2::of);
    add("PI", 0, 0, Pi::new);
    add("POW", 2, 2, Power::new);
    add("POWER", 2, 2, Power::new);
    add("RADIANS", 1, 1, AngleUnit::radians);
    add("ROUND", 1, 2, Rounding::round);
    add("SIGN", 1, 1, Sign::new);
    add("SIN", 1, 1, Circular.Ratio.SIN::of);
    add("SQRT", 1, 1, SquareRoot::new);
    add("TAN", 1, 1, Circular.Ratio.TAN::of);
    add("TRUNCATE", 2, 2, Miscount.SYNTAX_ERROR, Rounding::truncate);
  }

  private void text() {
    add("ASCII", 1, 1, Miscount.SYNTAX_ERROR, Measure.Unit.ASCII::of);
    add("BIN", 1, 1, Radix::bin);
    add("BIT_LENGTH", 1, 1, Measure.Unit.BIT_LENGTH::of);
    add("CHAR_LENGTH", 1, 1, Measure.Unit.CHAR_LENGTH::of);
    add("CHARACTER_LENGTH", 1, 1, Measure.Unit.CHAR_LENGTH::of);
    add("CONCAT", 1, ANY, Concat::new);
    add("CONV", 3, 3, Radix::new);
    add("CRC32", 1, 1, Measure.Unit.CRC32::of);
    add("FORMAT", 2, 3, Miscount.SYNTAX_ERROR, Format::new);
    add("HEX", 1, 1, Hex::new);
    add("LENGTH", 1, 1, Measure.Unit.LENGTH::of);
    add("OCT", 1, 1, Radix::oct);
    add("OCTET_LENGTH", 1, 1, Measure.Unit.LENGTH::of);
    add("REPLACE", 3, 3, Miscount.SYNTAX_ERROR, Replace::new);
    add("STRCMP", 2, 2, TextOrder::new);
    add("UNHEX", 1, 1, Unhex::new);
  }

  private void add(String name, int fewest, int most, BiFunction<Context, List<Expr>, Expr> maker) {
    add(name, fewest, most, Miscount.WRONG_COUNT, maker);
  }

  private void add(
      String name,
      int fewest,
      int most,
      Miscount miscount,
      BiFunction<Context, List<Expr>, Expr> maker) {
    entries.put(name, new Entry(new Signature(fewest, most, miscount), maker));
  }

  @Override
  public @Nullable Signature find(String name, Context context) {
    Entry entry = entries.get(name);
    if (entry == null) {
      return null;
    }
    Signature signature = entry.signature();
    return name.equals("LOG") && context.has(FunctionTrait.LOG_IN_GRAMMAR)
        ? new Signature(signature.fewest(), signature.most(), Miscount.SYNTAX_ERROR)
        : signature;
  }

  /** Applies a function that {@link #find} knows. */
  public Expr apply(Context context, String name, List<Expr> arguments) {
    return Objects.requireNonNull(entries.get(name)).maker().apply(context, arguments);
  }
}
