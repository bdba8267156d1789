package org.numspec.runner.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.runner.engine.TargetGroup;
import org.numspec.runner.engine.TargetOptions;
import org.numspec.runner.engine.TargetSettings;
import org.numspec.runner.engine.TargetSpec;
import org.numspec.runner.input.BadInputException;
import org.numspec.runner.input.SqlScript;
import org.numspec.runner.input.TextInput;
import org.numspec.runner.sql.AnswerPrinter;
import org.numspec.runner.sql.JsonLines;
import org.numspec.runner.sql.PacedOutput;
import org.numspec.runner.sql.Panel;
import org.numspec.runner.sql.PlainTable;
import org.numspec.runner.sql.PromptInput;
import org.numspec.runner.sql.SideBySide;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code numspec sql}. It holds one statement at a time, so a script may be of any length. */
@Command(
    name = "sql",
    description = "Run SQL on one target, or on several side by side with the differences marked.")
public final class SqlCommand implements Callable<Integer> {
  private enum Format {
    TABLE,
    JSONL
  }

  @Spec
  @SuppressWarnings("NullAway.Init")
  private CommandSpec command;

  @Parameters(arity = "0..1", paramLabel = "FILE", description = "A script (default: stdin).")
  private @Nullable Path script;

  @Option(
      names = {"-e", "--execute"},
      paramLabel = "SQL",
      description = "Run this, not a script.")
  private List<String> inline = new ArrayList<>();

  @Option(names = "--format", paramLabel = "FORMAT", description = "table (the default) or jsonl.")
  private Format format = Format.TABLE;

  @Option(
      names = "--differences",
      description = "Print only the statements on which the targets differ.")
  private boolean onlyDifferences;

  @Option(
      names = "--file",
      paramLabel = "[NAME=]PATH",
      description = "A text file that LOAD DATA may read, as NAME or else by its file name.")
  private List<String> files = new ArrayList<>();

  @Mixin private TargetOptions targets = new TargetOptions();

  public SqlCommand() {}

  @Override
  public Integer call() throws IOException {
    List<TargetSpec> specs = targets.specs();
    TargetSettings settings = targets.settings();
    if (onlyDifferences && specs.size() < 2) {
      throw new BadInputException("--differences needs at least two targets");
    }
    Map<String, String> contents = readFiles();
    PrintWriter out = command.commandLine().getOut();
    PrintWriter err = command.commandLine().getErr();
    Consumer<String> complain = line -> err.println("numspec: " + line);
    try (PacedOutput output = PacedOutput.start(printer(out, specs.size()), out);
        Reader text = openScript(output::flush);
        TargetGroup group = TargetGroup.start(specs, settings, complain);
        Panel panel = Panel.open(group, specs, contents, complain)) {
      SqlScript statements = new SqlScript(text, scriptName());
      long count = 0;
      long differing = 0;
      while (panel.hasTargets() && statements.hasNext()) {
        SqlScript.Statement statement = statements.next();
        Map<String, Answer> answers = panel.ask(statement, scriptName());
        boolean differ = answers.size() > 1 && !SideBySide.differingParts(answers).isEmpty();
        differing += differ ? 1 : 0;
        if (!answers.isEmpty() && (differ || !onlyDifferences)) {
          output.print(statement.sql(), answers);
        }
        count++;
      }
      if (format == Format.TABLE && specs.size() > 1 && !panel.lostAny()) {
        out.println("The targets differ on " + differing + " of " + count + " statements.");
      }
      output.flush();
      return panel.lostAny() ? ExitStatus.TARGET_BROKE : ExitStatus.GREEN;
    }
  }

  private AnswerPrinter printer(PrintWriter out, int targetCount) {
    if (format == Format.JSONL) {
      return new JsonLines(out);
    }
    return targetCount > 1 ? new SideBySide(out, SideBySide.terminalWidth()) : new PlainTable(out);
  }

  private boolean readsStandardInput() {
    return inline.isEmpty() && (script == null || script.toString().equals("-"));
  }

  private String scriptName() {
    return readsStandardInput() ? "stdin" : script == null ? "-e" : script.toString();
  }

  private Reader openScript(Runnable beforeWaiting) {
    if (!inline.isEmpty() && script != null) {
      throw new BadInputException("give either -e or a file, not both");
    }
    if (readsStandardInput()) {
      return TextInput.open(new PromptInput(System.in, beforeWaiting), scriptName());
    }
    return script == null ? new StringReader(String.join("\n;", inline)) : TextInput.open(script);
  }

  private Map<String, String> readFiles() {
    Map<String, String> contents = new LinkedHashMap<>();
    for (String given : files) {
      int equals = given.indexOf('=');
      Path path = Path.of(given.substring(equals + 1));
      String content = TextInput.read(path);
      String name = equals < 0 ? String.valueOf(path.getFileName()) : given.substring(0, equals);
      if (contents.put(name, content) != null) {
        throw new BadInputException("two files are named '" + name + "'; use --file NAME=PATH");
      }
    }
    return contents;
  }
}
