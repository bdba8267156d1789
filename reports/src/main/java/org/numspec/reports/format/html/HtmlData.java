package org.numspec.reports.format.html;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.analysis.Changes;
import org.numspec.reports.analysis.Evidence;
import org.numspec.reports.analysis.Finding;
import org.numspec.reports.analysis.RunAnalysis;
import org.numspec.reports.analysis.Sample;
import org.numspec.reports.analysis.TargetAnalysis;
import org.numspec.reports.baseline.Standing;
import org.numspec.reports.diagnosis.Harm;
import org.numspec.reports.diagnosis.Lead;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.Breakage;
import org.numspec.reports.model.Execution;
import org.numspec.reports.model.FailedAssertion;
import org.numspec.reports.model.Observation;
import org.numspec.reports.model.Scenario;
import org.numspec.reports.text.Text;
import org.numspec.reports.verdict.AnswerText;
import org.numspec.reports.verdict.Difference;
import org.numspec.reports.verdict.Judgement;
import org.numspec.reports.verdict.Part;

/**
 * The JSON inside {@code index.html}, which {@code report.js} reads. It is private to the page.
 * Texts, answers and differences repeat a great deal, so each is stored once and cited by index.
 * Everything is compared here, so that the page and the verdicts cannot disagree.
 */
final class HtmlData {

  private static final int ABSENT = -1;

  /** A cause, the levels it passes, its harm, and a statement and part for each difference. */
  private record Diff(int cause, int levels, Harm harm, List<Integer> marks) {}

  private final RunAnalysis report;
  private final JsonGenerator json;
  private final Map<String, Integer> texts = new LinkedHashMap<>();
  private final Map<Answer, Integer> answers = new LinkedHashMap<>();
  private final Map<Diff, Integer> diffs = new LinkedHashMap<>();

  private HtmlData(RunAnalysis report, JsonGenerator json) {
    this.report = report;
    this.json = json;
  }

  static void write(RunAnalysis report, Writer out) throws IOException {
    JsonGenerator json =
        new JsonFactory().createGenerator(out).setCharacterEscapes(new MarkupEscapes());
    new HtmlData(report, json).write();
    json.flush();
  }

  private void write() throws IOException {
    json.writeStartObject();
    json.writeBooleanField("withBaseline", report.withBaseline());
    json.writeStringField("rerunOptions", report.rerunOptions());
    json.writeStringField("rerunInBuild", RunAnalysis.RERUN_IN_BUILD);
    json.writeArrayFieldStart("parts");
    for (Part part : Part.values()) {
      json.writeString(part.label());
    }
    json.writeEndArray();
    json.writeArrayFieldStart("harms");
    for (Harm harm : Harm.values()) {
      json.writeString(harm.title());
    }
    json.writeEndArray();
    json.writeArrayFieldStart("targets");
    for (TargetAnalysis target : report.targets()) {
      json.writeStartObject();
      json.writeStringField("name", target.name());
      json.writeStringField("standard", Evidence.standard(target.info()));
      json.writeBooleanField("reference", target.info().reference());
      json.writeStringField("arguments", Text.shell(target.info().arguments()));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("scenarios");
    for (int i = 0; i < report.run().scenarios().size(); i++) {
      scenario(i);
    }
    json.writeEndArray();
    changes();
    tables();
    json.writeEndObject();
  }

  private void scenario(int index) throws IOException {
    Scenario scenario = report.run().scenarios().get(index).scenario();
    json.writeRaw('\n');
    json.writeStartObject();
    json.writeStringField("id", scenario.id());
    String word = Text.shell(List.of(scenario.id()));
    if (!word.equals(scenario.id())) {
      json.writeStringField("quotedId", word);
    }
    json.writeStringField("name", Text.oneLine(scenario.name()));
    json.writeNumberField("topic", index(texts, scenario.topic()));
    json.writeNumberField("file", text(scenario.file()));
    json.writeNumberField("line", scenario.line());
    json.writeNumberField("tags", text(String.join(" ", scenario.tags())));
    json.writeNumberField("rule", text(scenario.rule()));
    List<Finding> findings =
        report.targets().stream().map(target -> target.findings().get(index)).toList();
    List<List<Observation>> runs = new ArrayList<>();
    json.writeArrayFieldStart("results");
    for (Finding finding : findings) {
      result(finding, runs);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("runs");
    for (List<Observation> run : runs) {
      json.writeStartArray();
      for (Observation observation : run) {
        json.writeNumber(text(Sample.sql(observation)));
        json.writeNumber(index(answers, observation.answer()));
      }
      json.writeEndArray();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void result(Finding finding, List<List<Observation>> runs) throws IOException {
    Judgement judgement = finding.judgement();
    json.writeStartObject();
    json.writeStringField("verdict", finding.verdict().label());
    json.writeNumberField("run", run(runs, judgement.result().execution()));
    if (judgement.reference() != null) {
      json.writeNumberField("reference", run(runs, judgement.reference()));
    }
    if (judgement.reason() != null) {
      json.writeNumberField("reason", text(judgement.reason()));
    }
    List<String> advice = Evidence.advice(finding);
    if (!advice.isEmpty()) {
      json.writeNumberField("advice", text(String.join(" ", advice)));
    }
    if (judgement.like() != null) {
      json.writeStringField("like", judgement.like());
    }
    Breakage breakage = judgement.result().execution().breakage();
    if (breakage != null) {
      json.writeNumberField("brokenBy", text(breakage.sql()));
    }
    if (!finding.cause().isEmpty()) {
      json.writeNumberField(
          "diff",
          diff(
              finding.cause(),
              finding.levels(),
              finding.harm(),
              lead(judgement),
              judgement.differences()));
      json.writeNumberField("complexity", finding.diagnosis().complexity());
      json.writeStringField(
          "standing",
          judgement.staleDrift() && !judgement.followsManual() && finding.red()
              ? "stale"
              : finding.standing().label());
    }
    if (finding.standing() == Standing.CHANGED || finding.standing() == Standing.HEALED) {
      json.writeNumberField("pinned", text(report.baseline().pinned(judgement)));
    }
    failures("failures", judgement.failures(), judgement.ignored());
    failures("referenceFailures", judgement.referenceFailures(), judgement.ignored());
    json.writeEndObject();
  }

  private void failures(String field, List<FailedAssertion> failures, Set<Aspect> ignored)
      throws IOException {
    if (!failures.isEmpty()) {
      json.writeArrayFieldStart(field);
      for (FailedAssertion failure : failures) {
        numbers(
            List.of(
                failure.statement(),
                Part.of(failure, ignored).ordinal(),
                failure.line(),
                text(failure.step()),
                text(failure.expected()),
                text(failure.actual())));
      }
      json.writeEndArray();
    }
  }

  /** For each ordered pair of targets, what changes from the first to the second. */
  private void changes() throws IOException {
    json.writeArrayFieldStart("changes");
    for (TargetAnalysis from : report.targets()) {
      for (TargetAnalysis to : report.targets()) {
        changes(from == to ? new Changes(Map.of(), Set.of(), 0) : Changes.between(from, to));
      }
    }
    json.writeEndArray();
  }

  private void changes(Changes changes) throws IOException {
    json.writeStartObject();
    json.writeNumberField("compared", changes.compared());
    json.writeFieldName("unmatched");
    numbers(changes.unmatched().stream().sorted().toList());
    json.writeArrayFieldStart("changed");
    for (Map.Entry<Integer, Changes.Change> each : changes.changed().entrySet()) {
      Changes.Change change = each.getValue();
      int diff = diff(change.cause(), 0, change.lead().harm(), change.lead(), change.differences());
      numbers(List.of(each.getKey(), change.twin(), diff));
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void tables() throws IOException {
    json.writeArrayFieldStart("answers");
    for (Answer answer : answers.keySet()) {
      Map<Part, String> parts = AnswerText.parts(answer);
      numbers(
          Stream.of(Part.values())
              .map(parts::get)
              .map(text -> text == null ? ABSENT : text(text))
              .toList());
    }
    json.writeEndArray();
    json.writeArrayFieldStart("diffs");
    for (Diff diff : diffs.keySet()) {
      numbers(
          Stream.concat(
                  Stream.of(diff.cause(), diff.levels(), diff.harm().ordinal()),
                  diff.marks().stream())
              .toList());
    }
    json.writeEndArray();
    json.writeArrayFieldStart("texts");
    for (String text : texts.keySet()) {
      json.writeString(text);
    }
    json.writeEndArray();
  }

  private static @Nullable Lead lead(Judgement judgement) {
    Execution reference = judgement.reference();
    return reference == null || judgement.differences().isEmpty()
        ? null
        : Lead.of(
            judgement.differences(),
            reference.observations(),
            judgement.result().execution().observations());
  }

  /** The mark of the lead comes first. */
  private int diff(
      String cause, int levels, Harm harm, @Nullable Lead lead, List<Difference> differences) {
    List<Integer> marks = new ArrayList<>();
    for (Difference each : differences) {
      boolean leads = lead != null && lead.difference().equals(each);
      marks.addAll(leads ? 0 : marks.size(), List.of(each.statement(), each.part().ordinal()));
    }
    return index(diffs, new Diff(text(cause), levels, harm, marks));
  }

  private static int run(List<List<Observation>> runs, Execution execution) {
    int index = runs.indexOf(execution.observations());
    if (index < 0) {
      runs.add(execution.observations());
    }
    return index < 0 ? runs.size() - 1 : index;
  }

  private int text(String text) {
    return index(texts, Text.printable(text));
  }

  private static <T> int index(Map<T, Integer> table, T value) {
    Integer known = table.putIfAbsent(value, table.size());
    return known == null ? table.size() - 1 : known;
  }

  private void numbers(List<Integer> numbers) throws IOException {
    json.writeStartArray();
    for (int number : numbers) {
      json.writeNumber(number);
    }
    json.writeEndArray();
  }

  /** Without these characters, nothing in the JSON can end its script element. */
  private static final class MarkupEscapes extends CharacterEscapes {
    private static final long serialVersionUID = 1L;

    @Override
    public int[] getEscapeCodesForAscii() {
      int[] escapes = standardAsciiEscapesForJSON();
      "<>&".chars().forEach(c -> escapes[c] = ESCAPE_STANDARD);
      return escapes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int c) {
      return null;
    }
  }
}
