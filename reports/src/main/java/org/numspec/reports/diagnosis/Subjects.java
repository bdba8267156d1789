package org.numspec.reports.diagnosis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Claim;
import org.numspec.reports.model.Observation;
import org.numspec.reports.model.Scenario;

/** Finds what a scenario is about, from its words, its SQL and the reference's answers. */
final class Subjects {
  private static final Pattern LOOKS_BACK =
      Pattern.compile("(?i)\\bFROM\\b|^\\s*SHOW\\b|@|\\bLAST_INSERT_ID\\b");
  private static final Pattern SETS_THE_STAGE =
      Pattern.compile("(?i)^\\s*(SET|CREATE|ALTER|PREPARE)\\b");

  private final Map<String, Claim> claims = new HashMap<>();

  Subjects(List<Claim> ledger) {
    ledger.forEach(claim -> claims.put(claim.id(), claim));
  }

  /** The statements whose work can show in the answer to the last of them, which is included. */
  static List<Observation> behind(List<Observation> statements) {
    Observation last = statements.get(statements.size() - 1);
    boolean looksBack =
        !(last.answer() instanceof Answer.Done) && LOOKS_BACK.matcher(last.sql()).find()
            || last.sql().regionMatches(true, 0, "UPDATE", 0, 6);
    List<Observation> behind = new ArrayList<>();
    for (Observation each : statements.subList(0, statements.size() - 1)) {
      if (SETS_THE_STAGE.matcher(each.sql()).find()
          || looksBack && !(each.answer() instanceof Answer.Rows)
          || last.sql().regionMatches(true, 0, "SHOW WARNINGS", 0, 13)) {
        behind.add(each);
      }
    }
    behind.add(last);
    return behind;
  }

  Set<Subject> of(Scenario scenario, List<Observation> statements) {
    Set<Subject> subjects = new LinkedHashSet<>();
    Constructs constructs = new Constructs();
    for (Observation statement : statements) {
      Circumstance.of(statement).forEach(subjects::add);
      constructs.add(statement);
    }
    if (!scenario.files().isEmpty()) {
      constructs.addFile();
    }
    subjects.addAll(constructs.subjects());
    subjects.addAll(stated(scenario));
    return subjects;
  }

  /** Its rule, then its claims; or else its name. Never empty. */
  List<Subject> stated(Scenario scenario) {
    List<Subject> stated = new ArrayList<>();
    if (!scenario.rule().isBlank()) {
      stated.add(new Subject(Subject.Kind.RULE, scenario.rule()));
    }
    for (String id : scenario.claims()) {
      Claim claim = claims.get(id);
      if (claim != null
          && !claim.text().isBlank()
          && !scenario.tags().stream().anyMatch(tag -> tag.startsWith("@drift"))) {
        stated.add(new Subject(Subject.Kind.CLAIM, claim.text()));
      }
    }
    return stated.isEmpty() ? List.of(new Subject(Subject.Kind.SCENARIO, scenario.name())) : stated;
  }
}
