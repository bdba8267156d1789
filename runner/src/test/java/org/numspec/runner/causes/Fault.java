package org.numspec.runner.causes;

import static org.numspec.runner.causes.FaultyTarget.mapCells;
import static org.numspec.runner.causes.FaultyTarget.reading;

import java.math.BigInteger;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.numspec.reports.model.Answer;
import org.numspec.runner.api.Target;
import org.numspec.runner.causes.FaultyTarget.Engine;

/** A single fault, and a pattern that the name of its cause must hold. */
enum Fault {
  NEVER_CLIPS(
      "Refuses out-of-range values where MySQL clips them",
      () -> FaultyTarget.of(Fault::neverClips)),
  ROUNDS_HALF_TO_EVEN("Rounds half to even", () -> PatchedReference.using("HALF_EVEN", "HALF_UP")),
  TRUNCATES("Truncates where MySQL rounds", () -> PatchedReference.using("DOWN", "HALF_UP")),
  WRAPS_ON_UNSIGNED_SUBTRACTION(
      "Unsigned subtraction below zero wraps around", () -> FaultyTarget.of(Fault::wraps)),
  DIVISION_BY_ZERO_GIVES_0("Division by zero gives 0", () -> FaultyTarget.of(Fault::dividesToZero)),
  IGNORES_STRICT_MODE("Ignores strict mode", () -> FaultyTarget.of(Fault::ignoresStrictMode)),
  DECIMAL_AS_DOUBLE(
      "Computes DECIMAL values as doubles", () -> FaultyTarget.of(Fault::decimalAsDouble)),
  LOSES_UNSIGNED("UNSIGNED", () -> reading("(?<=AS )UN(?=SIGNED)|(?<!AS) UNSIGNED\\b", "")),
  NO_ZEROFILL("ZEROFILL", () -> reading("( UNSIGNED)? ZEROFILL\\b", " UNSIGNED")),
  FLOAT_IS_DOUBLE("FLOAT", () -> reading("\\bFLOAT\\b(?!\\(\\d+\\))", "DOUBLE")),
  LACKS_TRUNCATE("TRUNCATE\\(\\) is not supported", () -> FaultyTarget.of(Fault::lacksTruncate)),
  ONE_ERROR_CODE("the one code 1105", () -> FaultyTarget.of(Fault::oneErrorCode));

  private static final Pattern FRACTION = Pattern.compile("(?<![\\w.'])\\d+\\.\\d+(?![\\w.'])");
  private static final Pattern BY_ZERO =
      Pattern.compile("(/|%|DIV|MOD) ?(?=0(\\.0+|e0)?(?![\\w.]))");

  final Pattern name;
  final Supplier<Target> target;

  Fault(String name, Supplier<Target> target) {
    this.name = Pattern.compile(name);
    this.target = target;
  }

  private static Answer neverClips(String sql, Engine engine) {
    boolean clips =
        !sql.startsWith("SELECT")
            && engine.attempt(sql).warnings().stream().anyMatch(each -> each.code() == 1264);
    return clips ? new Answer.Failed(1105, "HY000", "value out of range") : engine.execute(sql);
  }

  private static Answer wraps(String sql, Engine engine) {
    if (sql.contains(" - ")
        && engine.attempt(sql) instanceof Answer.Failed failed
        && failed.message().matches("BIGINT UNSIGNED .* - .*")) {
      return mapCells(
          engine.executeWith("NO_UNSIGNED_SUBTRACTION", sql),
          (column, cell) ->
              cell != null && cell.matches("-\\d+")
                  ? new BigInteger(cell).add(BigInteger.TWO.pow(64)).toString()
                  : cell);
    }
    return engine.execute(sql);
  }

  private static Answer dividesToZero(String sql, Engine engine) {
    Answer answer = engine.execute(BY_ZERO.matcher(sql).replaceAll("* "));
    boolean divided = answer.warnings().stream().anyMatch(each -> each.code() == 1365);
    return divided ? mapCells(answer, (column, cell) -> cell == null ? "0" : cell) : answer;
  }

  private static Answer ignoresStrictMode(String sql, Engine engine) {
    if (!sql.matches("(?is)(INSERT|UPDATE|REPLACE|DELETE|ALTER|LOAD|CREATE).*")
        || !(engine.attempt(sql) instanceof Answer.Failed)) {
      return engine.execute(sql);
    }
    String modes = ((Answer.Rows) engine.attempt("SELECT @@sql_mode")).rows().get(0).get(0);
    engine.execute(
        "SET sql_mode = '"
            + modes.replaceAll("STRICT_\\w+,?|TRADITIONAL,?", "").replaceFirst(",$", "")
            + "'");
    Answer answer = engine.execute(sql);
    engine.execute("SET sql_mode = '" + modes + "'");
    return answer;
  }

  private static Answer decimalAsDouble(String sql, Engine engine) {
    return engine.execute(
        sql.startsWith("SELECT") ? FRACTION.matcher(sql).replaceAll("$0e0") : sql);
  }

  private static Answer lacksTruncate(String sql, Engine engine) {
    return sql.contains("TRUNCATE(")
        ? new Answer.Failed(1064, "42000", "syntax error")
        : engine.execute(sql);
  }

  private static Answer oneErrorCode(String sql, Engine engine) {
    Answer answer = engine.execute(sql);
    return answer instanceof Answer.Failed failed
        ? new Answer.Failed(1105, "HY000", failed.message())
        : answer;
  }
}
