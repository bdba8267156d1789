package org.numspec.runner.steps;

import io.cucumber.datatable.DataTable;
import io.cucumber.docstring.DocString;
import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.List;
import org.numspec.runner.input.BadInputException;
import org.numspec.runner.input.Invisible;

/** The whole vocabulary, as docs/steps.md lists it. Public because Cucumber instantiates it. */
public final class StepDefinitions {
  private final ScriptBuilder script = ScriptBuilder.current();

  public StepDefinitions() {}

  /** Runs to the step's last quote, so that SQL and messages can hold quotes as they are. */
  @ParameterType("\"[\\s\\S]*\"|'[\\s\\S]*'")
  public String text(String quoted) {
    return name(quoted).replace("\\" + quoted.charAt(0), quoted.substring(0, 1));
  }

  @ParameterType("\"[^\"]+\"")
  public String name(String quoted) {
    return quoted.substring(1, quoted.length() - 1);
  }

  @ParameterType("[0-9]{1,9}")
  public Integer number(String digits) {
    return Integer.valueOf(digits);
  }

  @ParameterType("[0-9A-Z]{5}")
  public String sqlstate(String state) {
    return state;
  }

  @Given("sql_mode is {text}")
  public void sqlMode(String modes) {
    if (!Invisible.in(modes).isEmpty()) {
      throw new BadInputException("the modes hold " + Invisible.in(modes) + ", so retype them");
    }
    boolean reset = modes.equalsIgnoreCase("DEFAULT");
    String literal = "'" + modes.replace("\\", "\\\\").replace("'", "''") + "'";
    script.setUp("SET sql_mode = " + (reset ? "DEFAULT" : literal));
  }

  @Given("the setup {text}")
  public void setup(String sql) {
    script.setUp(sql);
  }

  @Given("the setup:")
  public void setup(DocString sql) {
    script.setUp(sql.getContent());
  }

  @Given("the file {name} contains:")
  public void file(String name, DocString content) {
    script.provideFile(name, content.getContent().isEmpty() ? "" : content.getContent() + "\n");
  }

  @When("I execute {text}")
  public void execute(String sql) {
    script.execute(sql);
  }

  @When("I execute:")
  public void execute(DocString sql) {
    script.execute(sql.getContent());
  }

  @When("I execute {text} with the parameters:")
  public void execute(String sql, DataTable parameters) {
    script.execute(sql, ParameterTable.read(TableCells.ofTable(parameters)));
  }

  @Then("the right answer is {text}")
  public void rightAnswer(String answer) {
    script.rightAnswer(answer);
  }

  @Then("it succeeds")
  public void succeeds() {
    script.check(OutcomeChecks.succeeds());
  }

  @Then("it fails with error {number}")
  public void fails(Integer code) {
    script.check(OutcomeChecks.fails(code));
  }

  @Then("it fails with error {number} \\({sqlstate}) {text}")
  public void fails(Integer code, String sqlState, String message) {
    script.check(OutcomeChecks.fails(code, sqlState, message));
  }

  @Then("the outcome is {text}")
  public void outcome(String outcome) {
    script.check(OutcomeChecks.outcome(outcome));
  }

  @Then("it gives {text}")
  public void gives(String cellOrError) {
    script.check(OutcomeChecks.gives(cellOrError));
  }

  @Then("it affects {number} row(s)")
  public void affects(Integer rows) {
    script.check(OutcomeChecks.affects(rows));
  }

  @Then("the result is {text}")
  public void result(String cell) {
    script.check(RowChecks.oneCell(cell));
  }

  @Then("the rows are:")
  public void rows(DataTable rows) {
    script.check(RowChecks.inOrder(TableCells.ofTable(rows)));
  }

  @Then("there are no rows")
  public void noRows() {
    script.check(RowChecks.inOrder(List.of()));
  }

  @Then("the type is {text}")
  public void type(String type) {
    script.check(ColumnChecks.types(List.of(type)));
  }

  @Then("the column types are:")
  public void columnTypes(DataTable types) {
    script.check(ColumnChecks.types(TableCells.ofOneRow(types)));
  }

  @Then("the column names are:")
  public void columnNames(DataTable names) {
    script.check(ColumnChecks.names(TableCells.ofOneRow(names)));
  }

  @Then("the display widths are:")
  public void displayWidths(DataTable widths) {
    script.check(ColumnChecks.widths(TableCells.ofOneRow(widths)));
  }

  @Then("the warnings are:")
  public void warnings(DataTable warnings) {
    script.check(WarningChecks.ofTable(TableCells.ofTable(warnings)));
  }

  @Then("there are no warnings")
  public void noWarnings() {
    script.check(WarningChecks.none());
  }

  @Then("table {name} contains:")
  public void tableContains(String table, DataTable rows) {
    script.checkTable(table, RowChecks.inAnyOrder(TableCells.ofTable(rows)));
  }

  @Then("table {name} holds {text}")
  public void tableHolds(String table, String rows) {
    script.checkTable(table, RowChecks.inAnyOrder(TableCells.ofLine(rows)));
  }

  @Then("table {name} is empty")
  public void tableIsEmpty(String table) {
    script.checkTable(table, RowChecks.inAnyOrder(List.of()));
  }
}
