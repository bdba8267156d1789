package org.numspec.reports.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.analysis.Finding;
import org.numspec.reports.analysis.Level;
import org.numspec.reports.analysis.RunAnalysis;
import org.numspec.reports.analysis.TargetAnalysis;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.Claim;
import org.numspec.reports.model.Execution;
import org.numspec.reports.model.FailedAssertion;
import org.numspec.reports.model.Observation;
import org.numspec.reports.model.Run;
import org.numspec.reports.model.Scenario;
import org.numspec.reports.model.Selection;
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

  private void target(TargetAnalysis target) throws IOException {
    TargetInfo info = target.info();
    json.writeStartObject();
    json.writeStringField("name", info.name());
    json.writeStringField("version", info.version());
    json.writeStringField("release", info.release());
    json.writeBooleanField("reference", info.reference());
    optional("pairingNote", info.pairingNote());
    strings("capabilities", info.capabilities());
    strings("arguments", info.arguments());
    optional("problem", info.problem());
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
    json.writeEndObject();
    if (!target.vanished().isEmpty()) {
      strings("vanished", target.vanished());
    }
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
    optional("cause", finding.cause().isEmpty() || !judgement.ran() ? null : finding.cause());
    if (result.driftDeclared()) {
      json.writeBooleanField("driftDeclared", true);
    }
    if (judgement.staleDrift()) {
      json.writeBooleanField("staleDrift", true);
    }
    differences(judgement.differences());
    if (!judgement.ran() && result.execution().status() != judgement.status()) {
      // The verdict was not the target's own doing; a reader must judge the statements again.
      json.writeBooleanField("executed", true);
    }
    execution(judgement.target().name(), result.execution());
    Execution reference = result.reference();
    if (reference != null) {
      json.writeObjectFieldStart("reference");
      json.writeStringField("status", reference.status().label());
      if (reference.equals(result.execution())) {
        json.writeBooleanField("same", true);
      } else {
        optional("reason", reference.reason());
        execution("reference:" + judgement.target().release(), reference);
      }
      json.writeEndObject();
    }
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

  private void execution(String target, Execution execution) throws IOException {
    if (!execution.failures().isEmpty()) {
      json.writeArrayFieldStart("failures");
      for (FailedAssertion failure : execution.failures()) {
        json.writeStartObject();
        json.writeStringField("step", failure.step());
        json.writeNumberField("line", failure.line());
        json.writeNumberField("statement", failure.statement());
        json.writeStringField("expected", failure.expected());
        json.writeStringField("actual", failure.actual());
        strings("aspects", failure.aspects().stream().map(Aspect::label).toList());
        json.writeBooleanField("aboutWarnings", failure.aboutWarnings());
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    json.writeArrayFieldStart("statements");
    for (Observation observation : execution.observations()) {
      StatementWriter.write(json, target, observation);
    }
    json.writeEndArray();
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
