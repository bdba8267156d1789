package org.numspec.reports.format.console;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.numspec.reports.analysis.Cause;
import org.numspec.reports.analysis.Evidence;
import org.numspec.reports.analysis.Finding;
import org.numspec.reports.analysis.RunAnalysis;
import org.numspec.reports.analysis.Sample;
import org.numspec.reports.analysis.TargetAnalysis;
import org.numspec.reports.diagnosis.Harm;
import org.numspec.reports.text.Text;
import org.numspec.reports.text.TextTable;

/** Prints what one target has to fix. */
final class CauseList {
  private static final int WIDTH = 120;
  private static final int VANISHED = 5;
  private static final String INDENT = "    ";

  private final RunAnalysis report;
  private final TargetAnalysis target;
  private final Lines out = new Lines();

  private CauseList(RunAnalysis report, TargetAnalysis target) {
    this.report = report;
    this.target = target;
    int causes = target.causes().size();
    out.add(
        "=== "
            + target.name()
            + ": "
            + Text.count(target.unexpected(), "unexpected result")
            + (causes > 1 ? " with " + Text.count(causes, "cause") + ", gravest first" : ""));
    target.losses().forEach(loss -> out.add("--- Against the baseline: " + loss));
    out.add("");
  }

  /** Every scenario of every cause, with all its statements and answers. */
  static String inFull(RunAnalysis report, TargetAnalysis target) {
    CauseList list = new CauseList(report, target);
    for (int i = 0; i < target.causes().size(); i++) {
      list.inFull(i + 1, target.causes().get(i));
    }
    list.vanished(Integer.MAX_VALUE);
    return list.out.toString();
  }

  /**
   * The gravest causes, each by its simplest scenario.
   *
   * @param roomy whether there is room for a table of the other causes
   */
  static String gravest(RunAnalysis report, TargetAnalysis target, int count, boolean roomy) {
    CauseList list = new CauseList(report, target);
    List<Cause> causes = target.causes();
    int shown = Math.min(count, causes.size());
    for (int i = 0; i < shown; i++) {
      list.inBrief(i + 1, causes.get(i));
    }
    list.rest(causes.subList(shown, causes.size()), roomy);
    if (shown > 0 && causes.get(0).harm() != Harm.NOT_RUN) {
      list.out.add("rerun: " + report.rerun(causes.get(0).example()));
      list.out.add("");
    }
    list.vanished(VANISHED);
    return list.out.toString();
  }

  private void inFull(int number, Cause cause) {
    List<Finding> findings = cause.findings();
    out.add(
        "--- %s. %s (%s; %s)"
            .formatted(
                number, cause.name(), Text.count(findings.size(), "scenario"), cause.harms()));
    claim(cause, "");
    // Once a target is lost, every scenario after that has the same story.
    for (Finding finding : cause.example().judgement().lost() ? findings.subList(0, 1) : findings) {
      out.addAll(Evidence.of(finding, report.baseline(), report.withBaseline()));
      out.add("  rerun: " + report.rerun(finding));
      out.add("");
    }
  }

  private void inBrief(int number, Cause cause) {
    Finding example = cause.example();
    String like = example.judgement().like();
    out.add(
        "%2s. %s (%s; %s%s)"
            .formatted(
                number,
                cause.name(),
                Text.count(cause.findings().size(), "scenario"),
                cause.harms(),
                report.withBaseline() ? "; " + cause.labels(true) : ""));
    claim(cause, INDENT);
    Sample sample = Sample.of(example);
    if (!sample.statements().isEmpty()) {
      out.add(INDENT + "> " + sample.sql(2 * WIDTH - 20));
      answers(sample, like == null ? "" : ", as " + like + " does");
    }
    out.add(
        INDENT
            + example.scenario().location()
            + "  --id "
            + Text.shell(List.of(example.scenario().id())));
    out.add("");
  }

  private void answers(Sample sample, String hint) {
    String expected = sample.expectedBy() + ": " + sample.brief(sample.expected(), WIDTH - 20);
    String actual =
        Text.brief(target.name(), 30) + ": " + sample.brief(sample.actual(), WIDTH - 20) + hint;
    if (sample.expected().isEmpty()) {
      out.add(INDENT + actual);
    } else if (expected.length() + actual.length() < WIDTH - 10) {
      out.add(INDENT + expected + "   |   " + actual);
    } else {
      out.add(INDENT + expected);
      out.add(INDENT + actual);
    }
  }

  private void claim(Cause cause, String indent) {
    report
        .claim(cause.example())
        .ifPresent(
            claim ->
                out.add(
                    indent + "manual, in our words: " + Text.brief(claim.text(), 2 * WIDTH - 30)));
  }

  private void rest(List<Cause> rest, boolean roomy) {
    if (rest.isEmpty()) {
      return;
    }
    out.add(
        "The other %s, with %s, are in index.html; --all prints them."
            .formatted(Text.count(rest.size(), "cause"), Text.count(size(rest), "scenario")));
    Map<Harm, List<Cause>> byHarm = new EnumMap<>(Harm.class);
    rest.forEach(
        cause -> byHarm.computeIfAbsent(cause.harm(), key -> new ArrayList<>()).add(cause));
    if (roomy) {
      TextTable table = new TextTable(WIDTH);
      table.add(List.of("", "causes", "scenarios", "the largest"));
      byHarm.forEach(
          (harm, causes) ->
              table.add(
                  List.of(
                      harm.title(),
                      "%6s".formatted(Text.number(causes.size())),
                      "%9s".formatted(Text.number(size(causes))),
                      Text.brief(causes.get(0).name(), 85)
                          + " ("
                          + Text.number(causes.get(0).findings().size())
                          + ")")));
      out.add(table, "  ");
    } else {
      Cause largest =
          Collections.max(rest, Comparator.comparingInt(cause -> cause.findings().size()));
      out.add(
          "  The largest: "
              + Text.brief(largest.name(), 85)
              + " ("
              + Text.number(largest.findings().size())
              + ")");
    }
  }

  private static int size(List<Cause> causes) {
    return causes.stream().mapToInt(cause -> cause.findings().size()).sum();
  }

  private void vanished(int most) {
    List<String> ids = target.vanished();
    if (!ids.isEmpty()) {
      out.add(
          "--- vanished: the baseline lists "
              + Text.count(ids.size(), "scenario")
              + " that the features no longer hold");
      ids.stream().limit(most).forEach(id -> out.add("  " + id));
      out.more("  ", ids.size() - most, "scenario");
      out.add("");
    }
  }
}
