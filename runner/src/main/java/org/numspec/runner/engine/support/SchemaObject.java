package org.numspec.runner.engine.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.runner.api.TargetException;

/**
 * Something that a schema holds. Triggers and indexes go with their tables.
 *
 * @param kind the word for it after DROP, such as {@code VIEW} or {@code PROCEDURE}
 */
public record SchemaObject(String kind, String name) {
  private static final int MOST_NAMED = 3;

  /** Queries for the routines and events of the schema that an SQL expression names. */
  public static List<String> programQueries(String schema) {
    return List.of(
        "SELECT ROUTINE_TYPE, ROUTINE_NAME FROM information_schema.ROUTINES WHERE ROUTINE_SCHEMA = "
            + schema,
        "SELECT 'EVENT', EVENT_NAME FROM information_schema.EVENTS WHERE EVENT_SCHEMA = " + schema);
  }

  /** Reads the answer to one of those queries. An engine that refuses it has no such objects. */
  public static List<SchemaObject> programsIn(Answer answer) {
    List<SchemaObject> found = new ArrayList<>();
    if (answer instanceof Answer.Rows rows && rows.columns().size() == 2) {
      for (List<@Nullable String> row : rows.rows()) {
        found.add(new SchemaObject(String.valueOf(row.get(0)), String.valueOf(row.get(1))));
      }
    }
    return found;
  }

  /** Refuses a schema that is lent with something in it. */
  public static void requireNone(List<SchemaObject> found, ScratchName lent) {
    if (!found.isEmpty()) {
      throw new TargetException(
          "--empty-schema %s is not empty, and was left alone: it holds %s"
              .formatted(lent, describe(found)));
    }
  }

  public static String describe(List<SchemaObject> objects) {
    String first =
        objects.stream()
            .limit(MOST_NAMED)
            .map(each -> "the " + each.kind.toLowerCase(Locale.ROOT) + " " + each.name)
            .collect(Collectors.joining(", "));
    int more = objects.size() - MOST_NAMED;
    return more > 0 ? first + " and " + more + " more" : first;
  }
}
