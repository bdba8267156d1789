package org.numspec.reports.diagnosis;

import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Scenario;

/** Names a change from one target to another, where neither is the one that is wrong. */
public final class ChangeNames {
  private ChangeNames() {}

  public static String of(Lead lead, Scenario scenario, String sql) {
    String rule =
        CauseNames.sentence(scenario.rule().isBlank() ? scenario.name() : scenario.rule());
    return switch (lead.harm()) {
      case WRONG_VALUE -> "The value changes: " + rule;
      case NOTATION -> "The number is written differently: " + rule;
      case REFUSAL -> "Now fails" + code(lead.actual()) + ": " + rule;
      case MISSING_ERROR -> "No longer fails" + code(lead.expected()) + ": " + rule;
      default ->
          ReportingSigns.of(lead, sql).stream()
              .findFirst()
              .map(sign -> sign.name().replace("MySQL", "the first"))
              .orElse("The table is described differently");
    };
  }

  private static String code(Answer answer) {
    return answer instanceof Answer.Failed failed ? " with error " + failed.code() : "";
  }
}
