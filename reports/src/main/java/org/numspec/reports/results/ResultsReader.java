package org.numspec.reports.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.Claim;
import org.numspec.reports.model.Column;
import org.numspec.reports.model.Execution;
import org.numspec.reports.model.FailedAssertion;
import org.numspec.reports.model.Observation;
import org.numspec.reports.model.ReportInputException;
import org.numspec.reports.model.Run;
import org.numspec.reports.model.Scenario;
import org.numspec.reports.model.ScenarioResult;
import org.numspec.reports.model.Selection;
import org.numspec.reports.model.Status;
import org.numspec.reports.model.TargetInfo;
import org.numspec.reports.model.TargetResult;
import org.numspec.reports.model.Warning;
import org.numspec.reports.text.Text;

/** Reads {@code results.json} back, one scenario at a time. Verdicts are not read but redone. */
public final class ResultsReader {
  private final JsonParser json;
  private final String name;

  private ResultsReader(JsonParser json, String name) {
    this.json = json;
    this.name = name;
  }

  public static Run read(Reader text, String name) throws IOException {
    JsonFactory factory =
        JsonFactory.builder()
            .streamReadConstraints(
                StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
            .build();
    try (JsonParser json = factory.createParser(text)) {
      try {
        return new ResultsReader(json, name).run();
      } catch (JsonEOFException e) {
        throw unusable(json, name, "it ends too early, as if it was cut off");
      } catch (JsonProcessingException e) {
        throw unusable(
            json,
            name,
            Text.brief(
                String.valueOf(e.getOriginalMessage()).replaceFirst("(?s) \\(start marker.*", ""),
                160));
      } catch (JsonObject.Mismatch | IllegalArgumentException e) {
        throw unusable(json, name, Text.oneLine(String.valueOf(e.getMessage())));
      }
    }
  }

  private static ReportInputException unusable(JsonParser json, String name, String problem) {
    return new ReportInputException(
        name
            + ":"
            + json.currentLocation().getLineNr()
            + ": not a usable results.json: "
            + problem);
  }

  private Run run() throws IOException {
    if (json.nextToken() != JsonToken.START_OBJECT) {
      throw new JsonObject.Mismatch(
          json.currentToken() == null ? "it is empty" : "it is not a JSON object");
    }
    JsonObject head = new JsonObject();
    List<ScenarioResult> scenarios = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      if (json.currentName().equals("scenarios")) {
        if (json.nextToken() != JsonToken.START_ARRAY) {
          throw new JsonObject.Mismatch("\"scenarios\" is not an array");
        }
        while (json.nextToken() != JsonToken.END_ARRAY) {
          ScenarioResult scenario =
              scenario(JsonObject.as(JsonObject.class, JsonObject.read(json), "scenarios"));
          if (!ids.add(scenario.scenario().id())) {
            throw new JsonObject.Mismatch("it lists " + scenario.scenario().id() + " twice");
          }
          scenarios.add(scenario);
        }
      } else {
        head.readField(json);
        if (head.has("format")) {
          checkFormat(head);
        }
      }
    }
    checkFormat(head);
    if (json.nextToken() != null) {
      throw new JsonObject.Mismatch("more follows its end; give each results file on its own");
    }
    return new Run(
        head.objects("targets", ResultsReader::target),
        scenarios,
        head.objects("claims", ResultsReader::claim),
        selection(head.object("selection")),
        aspects(head, "ignored"));
  }

  private void checkFormat(JsonObject head) {
    int format = head.number("format");
    if (format > ResultsWriter.FORMAT) {
      throw new ReportInputException(
          "%s: results format %s is newer than this numspec reads (%s); upgrade numspec"
              .formatted(name, format, ResultsWriter.FORMAT));
    }
    if (format < 1) {
      throw new JsonObject.Mismatch("there is no format " + format);
    }
  }

  private static TargetInfo target(JsonObject json) {
    return new TargetInfo(
        json.text("name"),
        json.text("version"),
        json.text("release"),
        json.flag("reference"),
        json.textOrNull("pairingNote"),
        Set.copyOf(json.texts("capabilities")),
        json.texts("arguments"),
        json.textOrNull("problem"));
  }

  private static Claim claim(JsonObject json) {
    return new Claim(
        json.text("id"),
        json.text("section"),
        json.text("editions"),
        json.text("text"),
        json.text("instead"));
  }

  private static Selection selection(JsonObject json) {
    return new Selection(
        json.texts("features"),
        json.textOrNull("filter"),
        json.number("shard"),
        json.number("shards"),
        json.number("scenarios"),
        json.text("digest"));
  }

  private static ScenarioResult scenario(JsonObject json) {
    Scenario scenario =
        new Scenario(
            json.text("id"),
            json.text("name"),
            json.text("topic"),
            json.text("file"),
            json.number("line"),
            json.texts("tags"),
            json.texts("claims"));
    JsonObject results = json.object("results");
    Map<String, TargetResult> byTarget = new HashMap<>();
    for (String target : results.names()) {
      JsonObject result = results.object(target);
      Execution own = execution(result);
      Execution reference = null;
      if (result.has("reference")) {
        reference =
            result.object("reference").flag("same") ? own : execution(result.object("reference"));
      }
      byTarget.put(target, new TargetResult(own, reference, result.flag("driftDeclared")));
    }
    return new ScenarioResult(scenario, byTarget);
  }

  private static Execution execution(JsonObject json) {
    Status status = named(Status.values(), Status::label, json.text("status"));
    List<Observation> observations =
        json.objects("statements", each -> new Observation(each.text("sql"), answer(each)));
    if (status == Status.PASSED || status == Status.FAILED || json.flag("executed")) {
      return Execution.ran(
          observations,
          json.has("failures") ? json.objects("failures", ResultsReader::failure) : List.of());
    }
    return status == Status.SKIPPED
        ? Execution.skipped(json.text("reason"))
        : Execution.error(json.text("reason"), observations);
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

  private static Set<Aspect> aspects(JsonObject json, String field) {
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
