package org.numspec.runner.sql;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.numspec.reports.model.Answer;
import org.numspec.runner.engine.TargetGroup;
import org.numspec.runner.engine.TargetSettings;
import org.numspec.runner.engine.TargetSpec;
import org.numspec.runner.input.SqlScript;

/**
 * Runs scripts in one session on each target. It holds one statement at a time, so a script may be
 * of any length.
 *
 * @param scripts files, which run before the {@code texts}
 * @param files what LOAD DATA may read, by name
 */
public record SqlRun(
    List<Path> scripts,
    List<String> texts,
    Map<String, String> files,
    Format format,
    boolean onlyDifferences) {

  /** How answers are printed. */
  public enum Format {
    TABLE,
    JSONL
  }

  /** How a run ended. */
  public enum Result {
    AGREED,
    /** The targets differ, or something was not compared. */
    NOT_AGREED,
    TARGET_LOST
  }

  public Result on(
      List<TargetSpec> specs, TargetSettings settings, PrintWriter out, PrintWriter err)
      throws IOException {
    Consumer<String> complain = line -> err.println("numspec: " + line);
    try (PacedOutput output = PacedOutput.start(printer(out, specs.size()), out);
        Scripts sources = new Scripts()) {
      sources.open(scripts, texts, output::flush);
      try (TargetGroup group = TargetGroup.start(specs, settings, complain);
          Panel panel = Panel.open(group, specs, files, complain)) {
        StatementCounts counts = new StatementCounts();
        sources.inOrder().forEach(source -> run(source, panel, counts, output));
        if (specs.size() > 1 && !panel.lostAny()) {
          if (format == Format.TABLE) {
            out.println(counts.summary());
          } else if (counts.leftAnyOut()) {
            complain.accept(counts.summary());
          }
        }
        output.flush();
        if (panel.lostAny()) {
          return Result.TARGET_LOST;
        }
        return counts.isComplete() ? Result.AGREED : Result.NOT_AGREED;
      }
    }
  }

  private void run(ScriptSource source, Panel panel, StatementCounts counts, PacedOutput output) {
    SqlScript statements = new SqlScript(source.bytes(), source.name());
    while (panel.hasTargets() && statements.hasNext()) {
      SqlScript.Statement statement = statements.next();
      String place = source.name() + ":" + statement.line();
      Map<String, Answer> answers = panel.ask(statement.sql(), place);
      boolean differ = answers.size() > 1 && counts.count(statement.sql(), answers, place);
      if (!answers.isEmpty() && (differ || !onlyDifferences)) {
        output.print(statement.sql(), answers);
      }
    }
  }

  private AnswerPrinter printer(PrintWriter out, int targetCount) {
    if (format == Format.JSONL) {
      return new JsonLines(out);
    }
    return targetCount > 1 ? new SideBySide(out, SideBySide.terminalWidth()) : new PlainTable(out);
  }
}
