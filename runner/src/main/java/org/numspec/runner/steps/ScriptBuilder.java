package org.numspec.runner.steps;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.numspec.runner.api.Capabilities;
import org.numspec.runner.api.Parameter;
import org.numspec.runner.input.BadInputException;
import org.numspec.runner.input.Invisible;
import org.numspec.runner.input.Needs;
import org.numspec.runner.input.SqlScript;
import org.numspec.runner.input.StringSyntax;

/** Collects the steps of one scenario as Cucumber calls their definitions. */
final class ScriptBuilder {
  private static final String RIGHT_ANSWER = "the right answer is ";
  private static final Pattern FILE_NAME = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_. -]*");

  private final List<Step> steps = new ArrayList<>();
  private final Set<String> needs = new HashSet<>();
  private final Map<String, String> files = new LinkedHashMap<>();
  private final CRC32 inputs = new CRC32();
  private final CRC32 everything = new CRC32();
  private final List<SqlScript.Statement> sent = new ArrayList<>();
  private StringSyntax syntax = StringSyntax.DEFAULT;
  private String stepText = "";
  private String invisible = "";
  private int stepLine;
  private boolean executes;
  private boolean checksTable;

  static ScriptBuilder current() {
    return CucumberPass.current().script();
  }

  /** Announces the step whose definition is called next. */
  void startStep(String keyword, String text, String argument, int line) {
    stepText = keyword + text;
    stepLine = line;
    invisible = Invisible.in(text + argument);
    // Saying what the right answer is leaves a scenario the same scenario.
    if (!text.startsWith(RIGHT_ANSWER)) {
      update(everything, text);
      update(everything, argument);
    }
  }

  void setUp(String sql) {
    List<String> statements = statements(sql);
    add(run -> run.setUp(statements));
  }

  void provideFile(String name, String content) {
    if (!FILE_NAME.matcher(name).matches()) {
      throw new BadInputException("\"" + name + "\" is not a plain file name such as data.txt");
    }
    update(inputs, name);
    update(inputs, content);
    files.put(name, content);
    needs.add(Capabilities.LOCAL_FILES);
    add(run -> run.provideFile(name, content));
  }

  void execute(String sql) {
    List<String> statements = statements(sql);
    if (statements.isEmpty()) {
      throw new BadInputException("there is no statement to execute");
    }
    executes = true;
    add(run -> run.execute(statements));
  }

  void execute(String sql, List<Parameter> parameters) {
    List<String> statements = statements(sql);
    if (statements.size() != 1) {
      throw new BadInputException("parameters go with exactly one statement");
    }
    for (Parameter parameter : parameters) {
      update(inputs, parameter.type().label());
      update(inputs, parameter.text() == null ? "NULL" : "'" + parameter.text() + "'");
    }
    needs.add(Capabilities.PARAMETERS);
    executes = true;
    add(run -> run.execute(statements.get(0), parameters));
  }

  void rightAnswer(String text) {
    if (!testsSomething()) {
      throw new BadInputException("this step corrects an answer, but no check is before it");
    }
    if (!text.isEmpty()) {
      Check check = OutcomeChecks.rightAnswer(text);
      add(run -> run.rightAnswer(text, check));
    }
  }

  void check(Check check) {
    if (!executes) {
      throw new BadInputException("this step judges a statement, but no 'I execute' is before it");
    }
    Check judged = namingInvisible(check);
    add(run -> run.check(judged));
  }

  void checkTable(String table, Check check) {
    String sql = "SELECT * FROM `" + table.replace("`", "``") + "`";
    checksTable = true;
    Check judged = namingInvisible(check);
    add(run -> run.checkQuery(sql, judged));
  }

  /** Whether there is anything to pass or fail, beyond the setup. */
  boolean testsSomething() {
    return executes || checksTable;
  }

  Script build() {
    return new Script(
        steps, sent, needs, files, (int) inputs.getValue(), (int) everything.getValue());
  }

  /** Without this, a step with a no-break space expects, to the eye, just what it got. */
  private Check namingInvisible(Check check) {
    String note = " (the step holds " + invisible + ")";
    return invisible.isEmpty()
        ? check
        : answer -> {
          Mismatch found = check.judge(answer);
          return found == null
              ? null
              : new Mismatch(
                  found.expected() + note, found.actual(), found.aspect(), found.aboutWarnings());
        };
  }

  private void add(Consumer<ScriptRun> action) {
    steps.add(new Step(stepText, stepLine, action));
  }

  private List<String> statements(String sql) {
    List<String> statements;
    try {
      statements = SqlScript.split(sql, "SQL", syntax);
    } catch (BadInputException e) {
      String problem = Objects.toString(e.getMessage()).replaceFirst("^SQL:[0-9]+: ", "");
      throw new BadInputException("in this step's SQL, " + problem, e);
    }
    for (String statement : statements) {
      update(inputs, statement);
      sent.add(new SqlScript.Statement(statement, stepLine));
      syntax = syntax.after(statement);
    }
    needs.addAll(Needs.of(statements));
    return statements;
  }

  /** Runs of white space count as one space, so that reindenting a feature changes no id. */
  private static void update(CRC32 checksum, String text) {
    boolean afterSpace = true;
    for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
      boolean space = b == ' ' || b == '\t' || b == '\n';
      if (!space || !afterSpace) {
        checksum.update(space ? ' ' : b);
      }
      afterSpace = space;
    }
    checksum.update(0);
  }
}
