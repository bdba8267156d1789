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
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.numspec.reports.model.Claim;
import org.numspec.reports.model.Execution;
import org.numspec.reports.model.ReportInputException;
import org.numspec.reports.model.Run;
import org.numspec.reports.model.Scenario;
import org.numspec.reports.model.ScenarioResult;
import org.numspec.reports.model.Selection;
import org.numspec.reports.model.TargetInfo;
import org.numspec.reports.model.TargetResult;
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
        ExecutionJson.aspects(head, "ignored"),
        head.flag("noSkips"));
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
        json.textOrNull("problem"),
        json.textOr("protocol", TargetInfo.TEXT_PROTOCOL),
        json.textOrNull("neighbour"),
        json.has("oracle") ? target(json.object("oracle")) : null,
        json.has("notes") ? json.texts("notes") : List.of(),
        json.has("millis") ? json.whole("millis") : 0);
  }

  private static Claim claim(JsonObject json) {
    return new Claim(
        json.text("id"),
        json.text("section"),
        json.text("editions"),
        json.text("text"),
        json.text("instead"),
        json.textOr("page", ""),
        json.textOr("fault", ""));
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
            json.texts("claims"),
            json.textOr("rule", ""),
            json.byName("files", JsonObject::text));
    return new ScenarioResult(
        scenario, json.object("results").byName((all, target) -> result(all.object(target))));
  }

  private static TargetResult result(JsonObject json) {
    Execution own = ExecutionJson.read(json);
    return new TargetResult(
        own,
        json.has("reference") ? beside(own, json.object("reference")) : null,
        json.flag("driftDeclared"),
        json.byName("others", (all, release) -> beside(own, all.object(release))));
  }

  private static Execution beside(Execution own, JsonObject json) {
    return json.flag("same") ? own : ExecutionJson.read(json);
  }
}
