package org.numspec.runner.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.numspec.reports.model.Aspect.MESSAGES;
import static org.numspec.reports.model.Aspect.TYPES;
import static org.numspec.reports.model.Aspect.VALUES;
import static org.numspec.reports.model.Aspect.WARNINGS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.Binding;
import org.numspec.reports.model.Column;
import org.numspec.reports.model.Execution;
import org.numspec.reports.model.FailedAssertion;
import org.numspec.reports.model.Observation;
import org.numspec.reports.model.Status;
import org.numspec.reports.model.Warning;
import org.numspec.runner.input.Problems;

/** Each step against canned answers: one that it accepts, and one that it must not. */
class StepsTest {
  private static final Answer OK = done(1);
  private static final Answer ERROR = new Answer.Failed(1264, "22003", "Out of \"range\"");
  private static final Warning CLIPPED = new Warning("Warning", 1264, "Clipped");
  private static final Warning ROUNDED = new Warning("Note", 1265, "Rounded");
  private static final String WHEN = "When I execute \"s\"\n";

  record Example(String steps, Answer holds, Answer fails, Aspect aspect) {}

  static Stream<Example> actions() {
    return Stream.of(
        new Example("Given sql_mode is \"X\"\n" + WHEN, OK, ERROR, VALUES),
        new Example("Given the setup \"a\"\n" + WHEN, OK, ERROR, VALUES),
        new Example("Given the setup:\n```\na\n```\n" + WHEN, OK, ERROR, VALUES),
        new Example(WHEN, OK, ERROR, VALUES),
        new Example("When I execute:\n```\na\n```", OK, ERROR, VALUES));
  }

  static Stream<Example> outcomes() {
    String exactError = "it fails with error 1264 (22003) \"Out of \"range\"\"";
    return Stream.of(
        then("it succeeds", done(0, CLIPPED), ERROR, VALUES),
        then("it fails with error 1264", ERROR, OK, VALUES),
        then("it fails with error 1264", ERROR, new Answer.Failed(1265, "22003", ""), VALUES),
        then(exactError, ERROR, new Answer.Failed(1264, "22001", "Out of \"range\""), VALUES),
        then(exactError, ERROR, new Answer.Failed(1264, "22003", "Other"), MESSAGES),
        then("the outcome is \"ok\"", OK, done(1, CLIPPED), WARNINGS),
        then("the outcome is \"ok\"", OK, ERROR, VALUES),
        then("the outcome is \"error 1264\"", ERROR, done(1, CLIPPED), VALUES),
        then("the outcome is \"warning 1264\"", done(1, CLIPPED), ERROR, VALUES),
        then("the outcome is \"note 1264\"", done(1, level("Note")), done(1, CLIPPED), WARNINGS),
        then(
            "the outcome is \"warning 1264, note 1265\"",
            done(1, CLIPPED, ROUNDED),
            done(1, ROUNDED, CLIPPED),
            WARNINGS),
        then("it gives \"1.0\"", cells("1.0"), cells("1.00"), VALUES),
        then("it gives \"error 1264\"", ERROR, cells("error 1264"), VALUES),
        then("it affects 1 row", OK, done(2), VALUES),
        then("it affects 0 rows", done(0), cells(), VALUES),
        then("there are no warnings", OK, done(1, ROUNDED), WARNINGS),
        then("there are no warnings", OK, ERROR, VALUES),
        then("the warnings are:\n|Warning|1264|", done(1, CLIPPED), OK, WARNINGS),
        then(
            "the warnings are:\n|Warning|1264|Clipped|\n|Note|1265||",
            done(1, CLIPPED, ROUNDED),
            done(1, new Warning("Warning", 1264, "Other"), ROUNDED),
            MESSAGES));
  }

  static Stream<Example> results() {
    return Stream.of(
        then("the result is \"1\"", cells("1"), cells("1", "1"), VALUES),
        then("the result is \"NULL\"", cells((String) null), cells("NULL"), VALUES),
        then("the rows are:\n|1|\n|2|", cells("1", "2"), cells("2", "1"), VALUES),
        then("the rows are:\n|\"NULL\"|", cells("NULL"), cells((String) null), VALUES),
        then("the rows are:\n|\" a\\tb\"|\n||", cells(" a\tb", ""), cells("a\tb", ""), VALUES),
        then("the rows are:\n|Note|1|a|", listed("1", "a"), listed("1", "b"), MESSAGES),
        then("the rows are:\n|Note|1|a|", listed("1", "a"), listed("2", "a"), WARNINGS),
        then("there are no rows", cells(), cells("1"), VALUES),
        then("there are no rows", cells(), done(0), VALUES),
        then("the type is \"INT\"", cells(), column("a", "INT UNSIGNED", null), TYPES),
        then("the column types are:\n|NULL|", column("a", "NULL", null), cells(), TYPES),
        then("the column names are:\n|a|", cells(), column("A", "INT", null), TYPES),
        then("the display widths are:\n|4|", column("a", "INT", 4), cells(), TYPES),
        then("the display widths are:\n|default|", cells(), column("a", "INT", 4), TYPES),
        then("table \"t\" contains:\n|1|\n|2|", cells("2", "1"), cells("1", "2", "2"), VALUES),
        then("table \"t\" holds \"1; NULL\"", cells(null, "1"), cells("1", "0"), VALUES),
        then("table \"t\" holds \"\"", cells(), cells(""), VALUES),
        then("table \"t\" is empty", cells(), cells("1"), VALUES));
  }

  @ParameterizedTest
  @MethodSource({"actions", "outcomes", "results"})
  void holdsAndFails(Example example) {
    Script script = script(example.steps());
    assertThat(run(script, sql -> example.holds()).status()).isEqualTo(Status.PASSED);
    Execution failed = run(script, sql -> example.fails());
    assertThat(failed.status()).isEqualTo(Status.FAILED);
    FailedAssertion first = failed.failures().get(0);
    int judged = example.steps().contains("Then table") ? 1 : 0;
    assertThat(first.statement()).isEqualTo(judged);
    assertThat(first.aspects()).containsExactly(example.aspect());
    assertThat(first.actual()).isNotEqualTo(first.expected());
  }

  @Test
  void theFileStepFailsOnATargetThatReadsNoFiles() {
    Script script = script("Given the file \"a.txt\" contains:\n```\n1\n```\n" + WHEN);
    assertThat(script.needs()).containsExactly("local-files");
    assertThat(run(script, sql -> OK).reason()).isEqualTo("this target cannot read files");
  }

  @Test
  void everyCheckHasAnExampleAndEveryStepIsInTheManual() throws IOException {
    List<String> tried =
        Stream.concat(outcomes(), results()).map(example -> example.steps()).toList();
    String manual = Files.readString(Path.of("..", "docs", "steps.md"));
    for (String pattern : Vocabulary.patterns()) {
      String regex = pattern.replaceAll("\\{\\w+}|\\\\\\(|\\(s\\)|\\)", ".*");
      assertThat(manual).containsPattern("`(Given|When|Then|But) " + regex + "`");
      if (!pattern.matches("sql_mode.*|the (setup|file|right).*|I execute.*")) {
        assertThat(tried).as(pattern).anyMatch(it -> it.matches("(?s).*Then " + regex + ".*"));
      }
    }
  }

  @Test
  void goesOnAfterAFailureAndReportsEveryOne() {
    Script script =
        script(
            """
            Given the setup "bad; good"
            When I execute "bad; one"
            Then the result is "2"
            And table "a`b" holds "1"
            And the result is "1"
            When I execute "bad"
            """);
    Execution execution = run(script, sql -> sql.equals("bad") ? ERROR : cells("1"));
    assertThat(execution.observations())
        .extracting(Observation::sql)
        .containsExactly("bad", "good", "bad", "one", "SELECT * FROM `a``b`", "bad");
    assertThat(execution.failures())
        .extracting(FailedAssertion::line, FailedAssertion::statement)
        .containsExactly(tuple(3, 0), tuple(4, 2), tuple(5, 3), tuple(8, 5));
  }

  @Test
  void stopsAtAStatementThatTheTargetDoesNotModel() {
    Script script =
        script("When I execute \"a; b\"\nThen it gives \"1\"\nAnd table \"t\" is empty");
    Execution execution = run(script, sql -> new Answer.Unsupported("no"));
    assertThat(execution.observations()).hasSize(1);
    assertThat(execution.failures()).isEmpty();
  }

  @Test
  void sendsQuotedTextAsItIsWritten() {
    Script script =
        script(
            """
            Given sql_mode is "a'b"
            And sql_mode is "DEFAULT"
            When I execute "SELECT "a", \\"b\\", 'c\\'d\\n'"
            """);
    assertThat(run(script, sql -> OK).observations())
        .extracting(Observation::sql)
        .containsExactly(
            "SET sql_mode = 'a''b'", "SET sql_mode = DEFAULT", "SELECT \"a\", \"b\", 'c\\'d\\n'");
  }

  @Test
  void worksOutTheCapabilitiesThatTheSqlUses() {
    assertThat(needs("set session SQL_MODE = ''")).containsExactly("sql-mode");
    assertThat(needs("SHOW WARNINGS")).containsExactly("warnings");
    assertThat(needs("LOAD DATA LOCAL INFILE 'a' INTO TABLE t")).containsExactly("local-files");
    assertThat(needs("LOAD DATA INFILE 'a' INTO TABLE t")).containsExactly("server-files");
    assertThat(needs("SELECT 1")).isEmpty();
  }

  @Test
  void bindsTypedParameters() {
    Script script =
        script(
            "When I execute \"s\" with the parameters:\n|bigint unsigned|1|\n|NULL||\n|VARCHAR|\"NULL\"|");
    assertThat(script.needs()).containsExactly("parameters");
    assertThat(run(script, sql -> OK).observations().get(0).parameters())
        .containsExactly(
            new Binding("BIGINT UNSIGNED", "1"),
            new Binding("NULL", null),
            new Binding("VARCHAR", "NULL"));
  }

  @Test
  void aRightAnswerIsAnOutcomeOrRowsAndIsNoPartOfAScenariosIdentity() {
    assertThat(OutcomeChecks.rightAnswer("error 1264").judge(ERROR)).isNull();
    assertThat(OutcomeChecks.rightAnswer("warning 1264").judge(OK)).isNotNull();
    assertThat(OutcomeChecks.rightAnswer("1; NULL").judge(cells(null, "1"))).isNull();
    assertThat(OutcomeChecks.rightAnswer("1,000").judge(cells("1,000"))).isNull();
    assertThat(OutcomeChecks.rightAnswer("1").judge(cells("2"))).isNotNull();
    Script corrected = script(WHEN + "Then it succeeds\nBut the right answer is \"error 1\"");
    assertThat(run(corrected, sql -> OK).status()).isEqualTo(Status.PASSED);
    assertThat(corrected.stepsHash()).isEqualTo(script(WHEN + "Then it succeeds").stepsHash());
  }

  @Test
  void namesANoBreakSpaceInAnExpectedValue() {
    Execution run = run(script(WHEN + "Then the result is \"1\u00a0\""), sql -> cells("1"));
    assertThat(run.failures().get(0).expected()).contains("no-break space");
  }

  @Test
  void aScenariosRuleIsTheNameOfItsRuleOrElseADescription() {
    String text =
        "Feature: f\nOf the\nfeature\nScenario: a\n%1$sScenario: b\nIts own\n%1$sRule: Named\nScenario: c\n%1$s";
    FeatureFile file = new FeatureFile("a.feature", "a", text.formatted(WHEN));
    assertThat(CucumberPass.over(List.of(file), new Problems()))
        .extracting(ParsedScenario::rule)
        .containsExactly("Of the feature", "Its own", "Named");
  }

  private static Set<String> needs(String sql) {
    return script("When I execute \"" + sql + "\"").needs();
  }

  private static Example then(String step, Answer holds, Answer fails, Aspect aspect) {
    return new Example(WHEN + "Then " + step, holds, fails, aspect);
  }

  private static Script script(String steps) {
    Problems problems = new Problems();
    FeatureFile file = new FeatureFile("a.feature", "a", "Feature: f\nScenario: s\n" + steps);
    List<ParsedScenario> scenarios = CucumberPass.over(List.of(file), problems);
    problems.raise();
    return scenarios.get(0).script();
  }

  private static Execution run(Script script, Function<String, Answer> answers) {
    return script.runOn(() -> answers::apply);
  }

  private static Warning level(String level) {
    return new Warning(level, 1264, "Clipped");
  }

  private static Answer done(long affected, Warning... warnings) {
    return new Answer.Done(affected, List.of(warnings));
  }

  private static Answer cells(String... column) {
    List<List<String>> rows = Arrays.stream(column).map(cell -> Arrays.asList(cell)).toList();
    return new Answer.Rows(List.of(new Column("a", "INT")), rows, List.of());
  }

  private static Answer column(String name, String type, Integer width) {
    return new Answer.Rows(List.of(new Column(name, type, width)), List.of(), List.of());
  }

  private static Answer listed(String code, String message) {
    List<Column> columns =
        Stream.of("Level", "Code", "Message").map(name -> new Column(name, "VARCHAR")).toList();
    return new Answer.Rows(columns, List.of(List.of("Note", code, message)), List.of());
  }
}
