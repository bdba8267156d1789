package org.numspec.reports.results;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.Binding;
import org.numspec.reports.model.Breakage;
import org.numspec.reports.model.Column;
import org.numspec.reports.model.Execution;
import org.numspec.reports.model.FailedAssertion;
import org.numspec.reports.model.Observation;
import org.numspec.reports.model.RightAnswer;
import org.numspec.reports.model.Status;
import org.numspec.reports.model.Warning;

/** The fields that hold one scenario's run on one target, in both directions. */
final class ExecutionJson {
  private ExecutionJson() {}

  /** Writes all but the status and the reason, which a verdict may override. */
  static void write(JsonGenerator json, String target, Execution execution) throws IOException {
    Breakage breakage = execution.breakage();
    if (breakage != null) {
      json.writeObjectFieldStart("broke");
      json.writeStringField("sql", breakage.sql());
      json.writeEndObject();
    }
    if (!execution.failures().isEmpty()) {
      json.writeArrayFieldStart("failures");
      for (FailedAssertion failure : execution.failures()) {
        write(json, failure);
      }
      json.writeEndArray();
    }
    if (!execution.rightAnswers().isEmpty()) {
      json.writeArrayFieldStart("rightAnswers");
      for (RightAnswer right : execution.rightAnswers()) {
        json.writeStartObject();
        json.writeNumberField("statement", right.statement());
        json.writeStringField("text", right.text());
        json.writeBooleanField("given", right.given());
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

  private static void write(JsonGenerator json, FailedAssertion failure) throws IOException {
    json.writeStartObject();
    json.writeStringField("step", failure.step());
    json.writeNumberField("line", failure.line());
    json.writeNumberField("statement", failure.statement());
    json.writeStringField("expected", failure.expected());
    json.writeStringField("actual", failure.actual());
    json.writeArrayFieldStart("aspects");
    for (Aspect aspect : failure.aspects()) {
      json.writeString(aspect.label());
    }
    json.writeEndArray();
    json.writeBooleanField("aboutWarnings", failure.aboutWarnings());
    json.writeEndObject();
  }

  static Execution read(JsonObject json) {
    Status status = named(Status.values(), Status::label, json.text("status"));
    List<Observation> observations = json.objects("statements", ExecutionJson::observation);
    if (status == Status.PASSED || status == Status.FAILED || json.flag("executed")) {
      return Execution.ran(
          observations,
          json.objectsIfAny("failures", ExecutionJson::failure),
          json.objectsIfAny(
              "rightAnswers",
              it -> new RightAnswer(it.number("statement"), it.text("text"), it.flag("given"))));
    }
    if (status == Status.SKIPPED) {
      return Execution.skipped(json.text("reason"));
    }
    return json.has("broke")
        ? Execution.broke(json.text("reason"), json.object("broke").text("sql"), observations)
        : Execution.error(json.text("reason"), observations);
  }

  private static Observation observation(JsonObject json) {
    return new Observation(
        json.text("sql"),
        answer(json),
        json.objectsIfAny("parameters", it -> new Binding(it.text("type"), it.textOrNull("value"))),
        json.flag("setup"));
  }

  private static FailedAssertion failure(JsonObject json) {
    return new FailedAssertion(
        json.text("step"),
        json.number("line"),
        json.number("statement"),
        json.text("expected"),
        json.text("actual"),
        aspects(json, "aspects"),
        json.flag("aboutWarnings"));
  }

  private static Answer answer(JsonObject json) {
    if (json.has("error")) {
      JsonObject error = json.object("error");
      return new Answer.Failed(error.number("code"), error.text("sqlstate"), error.text("message"));
    }
    if (json.has("unsupported")) {
      return new Answer.Unsupported(json.text("unsupported"));
    }
    List<Warning> warnings =
        json.has("warnings")
            ? json.objects(
                "warnings",
                each -> new Warning(each.text("level"), each.number("code"), each.text("message")))
            : List.of();
    if (!json.has("columns")) {
      return new Answer.Done(json.whole("affected"), warnings);
    }
    List<Column> columns =
        json.objects(
            "columns",
            each ->
                new Column(
                    each.text("name"),
                    each.text("type"),
                    each.has("width") ? each.number("width") : null));
    List<List<@Nullable String>> rows = new ArrayList<>();
    for (Object row : json.list("rows")) {
      List<@Nullable String> cells = new ArrayList<>();
      for (Object cell : (List<?>) JsonObject.as(List.class, row, "rows")) {
        cells.add(cell == null ? null : JsonObject.as(String.class, cell, "rows"));
      }
      if (cells.size() != columns.size()) {
        throw new JsonObject.Mismatch("a row has more or fewer cells than there are columns");
      }
      rows.add(cells);
    }
    return new Answer.Rows(columns, rows, warnings);
  }

  static Set<Aspect> aspects(JsonObject json, String field) {
    return json.texts(field).stream()
        .map(label -> named(Aspect.values(), Aspect::label, label))
        .collect(Collectors.toSet());
  }

  private static <T> T named(T[] values, Function<T, String> label, String text) {
    return Stream.of(values)
        .filter(value -> label.apply(value).equals(text))
        .findFirst()
        .orElseThrow(() -> new JsonObject.Mismatch("unknown name \"" + text + "\""));
  }
}
