package org.numspec.reports.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.Flushable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Binding;
import org.numspec.reports.model.Column;
import org.numspec.reports.model.Observation;
import org.numspec.reports.model.Warning;

/** Streams statements as JSON, one a line, in the shape that {@code results.json} uses too. */
public final class StatementWriter implements Flushable {
  private final JsonGenerator json;

  /** Writes to {@code out}, which it never closes. Output is buffered until {@link #flush}. */
  public StatementWriter(Writer out) {
    try {
      json = new JsonFactory().createGenerator(out).setRootValueSeparator(null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes one line. */
  public void write(String target, Observation observation) {
    try {
      write(json, target, observation);
      json.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void flush() {
    try {
      json.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void write(JsonGenerator json, String target, Observation observation) throws IOException {
    json.writeStartObject();
    json.writeStringField("target", target);
    json.writeStringField("sql", observation.sql());
    if (observation.setup()) {
      json.writeBooleanField("setup", true);
    }
    writeParameters(json, observation.parameters());
    Answer answer = observation.answer();
    if (answer instanceof Answer.Rows rows) {
      writeRows(json, rows);
    } else if (answer instanceof Answer.Done done) {
      json.writeNumberField("affected", done.affected());
    } else if (answer instanceof Answer.Failed failed) {
      json.writeObjectFieldStart("error");
      json.writeNumberField("code", failed.code());
      json.writeStringField("sqlstate", failed.sqlState());
      json.writeStringField("message", failed.message());
      json.writeEndObject();
    } else if (answer instanceof Answer.Unsupported unsupported) {
      json.writeStringField("unsupported", unsupported.reason());
    }
    if (!answer.warnings().isEmpty()) {
      json.writeArrayFieldStart("warnings");
      for (Warning warning : answer.warnings()) {
        json.writeStartObject();
        json.writeStringField("level", warning.level());
        json.writeNumberField("code", warning.code());
        json.writeStringField("message", warning.message());
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private static void writeRows(JsonGenerator json, Answer.Rows rows) throws IOException {
    json.writeArrayFieldStart("columns");
    for (Column column : rows.columns()) {
      json.writeStartObject();
      json.writeStringField("name", column.name());
      json.writeStringField("type", column.type());
      if (column.width() != null) {
        json.writeNumberField("width", column.width());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("rows");
    for (List<@Nullable String> row : rows.rows()) {
      json.writeStartArray();
      for (String cell : row) {
        json.writeString(cell);
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  private static void writeParameters(JsonGenerator json, List<Binding> parameters)
      throws IOException {
    if (parameters.isEmpty()) {
      return;
    }
    json.writeArrayFieldStart("parameters");
    for (Binding parameter : parameters) {
      json.writeStartObject();
      json.writeStringField("type", parameter.type());
      json.writeStringField("value", parameter.text());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
