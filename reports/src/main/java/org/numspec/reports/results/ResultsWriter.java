package org.numspec.reports.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.analysis.Finding;
import org.numspec.reports.analysis.Level;
import org.numspec.reports.analysis.RunAnalysis;
import org.numspec.reports.analysis.TargetAnalysis;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.Claim;
import org.numspec.reports.model.Execution;
import org.numspec.reports.model.Run;
import org.numspec.reports.model.Scenario;
import org.numspec.reports.model.Selection;
import org.numspec.reports.model.Skip;
import org.numspec.reports.model.TargetInfo;
import org.numspec.reports.model.TargetResult;
import org.numspec.reports.verdict.Difference;
import org.numspec.reports.verdict.Judgement;
import org.numspec.reports.verdict.Verdict;

/** Streams {@code results.json}, one scenario a line. */
public final class ResultsWriter {
  static final int FORMAT = 1;

  private final RunAnalysis report;
  private final JsonGenerator json;

  private ResultsWriter(RunAnalysis report, JsonGenerator json) {
    this.report = report;
    this.json = json;
  }

  public static void write(RunAnalysis report, Writer out) throws IOException {
    JsonGenerator json = new JsonFactory().createGenerator(out).setPrettyPrinter(new LinePerItem());
    new ResultsWriter(report, json).write();
    json.writeRaw('\n');
    json.flush();
  }

  private void write() throws IOException {
    Run run = report.run();
    json.writeStartObject();
    json.writeNumberField("format", FORMAT);
    json.writeBooleanField("green", report.green());
    strings("ignored", run.ignored().stream().map(Aspect::label).toList());
    flag("noSkips", run.noSkips());
    selection(run.selection());
    json.writeArrayFieldStart("targets");
    for (TargetAnalysis target : report.targets()) {
      target(target);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("claims");
    for (Claim claim : run.claims()) {
      json.writeStartObject();
      json.writeStringField("id", claim.id());
      json.writeStringField("section", claim.section());
      json.writeStringField("editions", claim.editions());
      json.writeStringField("text", claim.text());
      json.writeStringField("instead", claim.instead());
      unlessEmpty("page", claim.page());
      unlessEmpty("fault", claim.fault());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("scenarios");
    for (int i = 0; i < run.scenarios().size(); i++) {
      scenario(i);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void selection(Selection selection) throws IOException {
    json.writeObjectFieldStart("selection");
    strings("features", selection.features());
    optional("filter", selection.filter());
    json.writeNumberField("shard", selection.shard());
    json.writeNumberField("shards", selection.shards());
    json.writeNumberField("scenarios", selection.scenarios());
    json.writeStringField("digest", selection.digest());
    json.writeEndObject();
  }

  private void info(TargetInfo info) throws IOException {
    json.writeStringField("name", info.name());
    json.writeStringField("version", info.version());
    json.writeStringField("release", info.release());
    json.writeBooleanField("reference", info.reference());
    optional("pairingNote", info.pairingNote());
    strings("capabilities", info.capabilities());
    strings("arguments", info.arguments());
    optional("problem", info.problem());
    json.writeStringField("protocol", info.protocol());
    optional("neighbour", info.neighbour());
    ifAny("notes", info.notes());
    json.writeNumberField("millis", info.millis());
    TargetInfo oracle = info.oracle();
    if (oracle != null) {
      json.writeObjectFieldStart("oracle");
      info(oracle);
      json.writeEndObject();
    }
  }

  private void target(TargetAnalysis target) throws IOException {
    json.writeStartObject();
    info(target.info());
    json.writeObjectFieldStart("verdicts");
    for (Verdict verdict : Verdict.values()) {
      json.writeNumberField(verdict.label(), target.tally().count(verdict));
    }
    json.writeEndObject();
    json.writeObjectFieldStart("scores");
    json.writeNumberField("of", target.tally().scored());
    for (Level level : Level.values()) {
      if (level.measured(target.ignored())) {
        json.writeNumberField(level.key, target.tally().passing(level));
      }
    }
    for (Map.Entry<String, Integer> score : target.scores().entrySet()) {
      json.writeNumberField(score.getKey(), score.getValue());
    }
    json.writeEndObject();
    ifAny("vanished", target.vanished());
    ifAny("losses", target.losses());
    json.writeEndObject();
  }

  private void scenario(int index) throws IOException {
    Scenario scenario = report.run().scenarios().get(index).scenario();
    json.writeStartObject();
    json.writeStringField("id", scenario.id());
    json.writeStringField("name", scenario.name());
    json.writeStringField("topic", scenario.topic());
    json.writeStringField("file", scenario.file());
    json.writeNumberField("line", scenario.line());
    strings("tags", scenario.tags());
    strings("claims", scenario.claims());
    unlessEmpty("rule", scenario.rule());
    if (!scenario.files().isEmpty()) {
      json.writeObjectFieldStart("files");
      for (Map.Entry<String, String> file : scenario.files().entrySet()) {
        json.writeStringField(file.getKey(), file.getValue());
      }
      json.writeEndObject();
    }
    json.writeObjectFieldStart("results");
    for (TargetAnalysis target : report.targets()) {
      json.writeObjectFieldStart(target.name());
      result(target.findings().get(index));
      json.writeEndObject();
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private void result(Finding finding) throws IOException {
    Judgement judgement = finding.judgement();
    TargetResult result = judgement.result();
    json.writeStringField("status", judgement.status().label());
    json.writeStringField("verdict", judgement.verdict().label());
    json.writeStringField("standing", finding.standing().label());
    optional("reason", judgement.reason());
    if (!finding.cause().isEmpty() && (judgement.ran() || judgement.broke())) {
      json.writeStringField("cause", finding.cause());
      json.writeStringField("harm", finding.harm().label());
    }
    Skip skip = judgement.skip();
    optional("skip", skip == null ? null : skip.label());
    optional("like", judgement.like());
    flag("driftDeclared", result.driftDeclared());
    flag("staleDrift", judgement.staleDrift());
    flag("scenarioWrong", judgement.scenarioWrong());
    flag("followsManual", judgement.followsManual());
    flag("lastDigit", judgement.lastDigit());
    differences(judgement.differences());
    // The verdict was not the target's own doing; a reader must judge the statements again.
    flag("executed", !judgement.ran() && result.execution().status() != judgement.status());
    ExecutionJson.write(json, judgement.target().name(), result.execution());
    Execution reference = result.reference();
    if (reference != null) {
      beside(result, "reference", judgement.target().comparedWith(), reference);
    }
    if (!result.others().isEmpty()) {
      json.writeObjectFieldStart("others");
      for (Map.Entry<String, Execution> other : result.others().entrySet()) {
        beside(result, other.getKey(), "reference:" + other.getKey(), other.getValue());
      }
      json.writeEndObject();
    }
  }

  private void beside(TargetResult result, String field, String name, Execution other)
      throws IOException {
    json.writeObjectFieldStart(field);
    json.writeStringField("status", other.status().label());
    if (other.equals(result.execution())) {
      json.writeBooleanField("same", true);
    } else {
      optional("reason", other.reason());
      ExecutionJson.write(json, name, other);
    }
    json.writeEndObject();
  }

  private void differences(List<Difference> differences) throws IOException {
    if (differences.isEmpty()) {
      return;
    }
    json.writeArrayFieldStart("differences");
    for (Difference difference : differences) {
      json.writeStartObject();
      json.writeNumberField("statement", difference.statement());
      json.writeStringField("part", difference.part().label());
      json.writeStringField("reference", difference.left());
      json.writeStringField("server", difference.right());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void flag(String field, boolean set) throws IOException {
    if (set) {
      json.writeBooleanField(field, true);
    }
  }

  private void unlessEmpty(String field, String value) throws IOException {
    optional(field, value.isEmpty() ? null : value);
  }

  private void ifAny(String field, Collection<String> values) throws IOException {
    if (!values.isEmpty()) {
      strings(field, values);
    }
  }

  private void strings(String field, Collection<String> values) throws IOException {
    json.writeArrayFieldStart(field);
    for (String value : values) {
      json.writeString(value);
    }
    json.writeEndArray();
  }

  private void optional(String field, @Nullable String value) throws IOException {
    if (value != null) {
      json.writeStringField(field, value);
    }
  }

  /** Gives each target, claim and scenario a line, which keeps the file fit for grep and diff. */
  private static final class LinePerItem extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;

    @Override
    public void writeStartObject(JsonGenerator json) throws IOException {
      json.writeRaw(
          json.getOutputContext().getNestingDepth() == 3
                  && json.getOutputContext().getParent().inArray()
              ? "\n{"
              : "{");
    }
  }
}
