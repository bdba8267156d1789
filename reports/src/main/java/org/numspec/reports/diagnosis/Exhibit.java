package org.numspec.reports.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Breakage;
import org.numspec.reports.model.Execution;
import org.numspec.reports.model.Observation;
import org.numspec.reports.text.Text;
import org.numspec.reports.verdict.Judgement;

/** One result that differs, reduced to what may explain it. Two exhibits are never equal. */
final class Exhibit {
  private static final Pattern TIMEOUT = Pattern.compile("(?i)timed? ?out|no answer");
  private static final Pattern THROWN =
      Pattern.compile("(\\w+(?:Exception|Error))\\b.* at \\S+\\((\\w+\\.\\w+:\\d+)\\)");

  final Judgement judgement;
  final Harm harm;
  final int statement;
  final String effect;
  final List<Sign> signs = new ArrayList<>();
  final Set<Subject> subjects;
  final int length;

  private Exhibit(
      Judgement judgement,
      Harm harm,
      int statement,
      String effect,
      List<Observation> behind,
      Subjects finder) {
    this.judgement = judgement;
    this.harm = harm;
    this.statement = statement;
    this.effect = effect;
    this.subjects = finder.of(judgement.scenario(), behind);
    this.length = behind.stream().mapToInt(each -> each.sql().length()).sum();
  }

  static Exhibit of(Judgement judgement, List<Observation> reference, Subjects finder) {
    List<Observation> own = judgement.result().execution().observations();
    Lead lead = Lead.of(judgement.differences(), reference, own);
    int at = lead.statement();
    List<Observation> behind =
        Subjects.behind((at < reference.size() ? reference : own).subList(0, at + 1));
    String sql = judgement.sql(at);
    Exhibit exhibit =
        new Exhibit(judgement, lead.harm(), at, Effects.of(lead, sql), behind, finder);
    exhibit.signs.addAll(NumberSigns.of(lead, behind, judgement.scenario().files().values()));
    exhibit.signs.addAll(ReportingSigns.of(lead, sql));
    return exhibit;
  }

  static Exhibit crash(Judgement judgement, Breakage breakage, Subjects finder) {
    List<Observation> statements = new ArrayList<>(judgement.result().execution().observations());
    int at = statements.size();
    Execution reference = judgement.result().reference();
    statements.add(
        reference != null && at < reference.observations().size()
            ? reference.observations().get(at)
            : new Observation(breakage.sql(), new Answer.Done(0, List.of())));
    boolean hangs = TIMEOUT.matcher(String.valueOf(judgement.reason())).find();
    Exhibit exhibit =
        new Exhibit(
            judgement,
            Harm.CRASH,
            at,
            hangs ? "hangs the target" : Effects.of(Harm.CRASH),
            Subjects.behind(statements),
            finder);
    // Exceptions that are thrown in one place have one cause, whatever their SQL.
    Matcher thrown = THROWN.matcher(Text.brief(String.valueOf(judgement.reason()), 2000));
    if (thrown.find()) {
      exhibit.signs.add(Sign.proven("Throws " + thrown.group(1) + " at " + thrown.group(2)));
    }
    return exhibit;
  }

  /** The narrowest sign that it proves; empty if there is none. */
  String firstProof() {
    return signs.stream().filter(Sign::proven).map(Sign::name).findFirst().orElse("");
  }

  boolean proves(String sign) {
    return signs.contains(Sign.proven(sign));
  }
}
