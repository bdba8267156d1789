package org.numspec.reports.results;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A parsed JSON object whose getters say which field is missing or of the wrong kind. */
final class JsonObject {
  /** The JSON is well formed, but not what was expected. */
  static final class Mismatch extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Mismatch(String message) {
      super(message);
    }
  }

  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

  /** Reads the value that starts at the parser's current token. */
  static @Nullable Object read(JsonParser json) throws IOException {
    JsonToken token = json.currentToken();
    if (token == JsonToken.START_OBJECT) {
      JsonObject object = new JsonObject();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        object.readField(json);
      }
      return object;
    }
    if (token == JsonToken.START_ARRAY) {
      List<@Nullable Object> items = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(json));
      }
      return items;
    }
    if (token == JsonToken.VALUE_NUMBER_INT) {
      return json.getLongValue();
    }
    if (token.isBoolean()) {
      return json.getBooleanValue();
    }
    return token == JsonToken.VALUE_NULL
        ? null
        : token == JsonToken.VALUE_STRING ? json.getText() : json.getNumberValue();
  }

  static <T> T as(Class<T> kind, @Nullable Object value, String field) {
    if (!kind.isInstance(value)) {
      throw new Mismatch(
          "\"" + field + "\" " + (value == null ? "is missing" : "holds the wrong kind of value"));
    }
    return kind.cast(Objects.requireNonNull(value));
  }

  /** Reads the field whose name is the parser's current token. */
  void readField(JsonParser json) throws IOException {
    String name = json.currentName();
    json.nextToken();
    fields.put(name, read(json));
  }

  boolean has(String field) {
    return fields.get(field) != null;
  }

  String text(String field) {
    return as(String.class, fields.get(field), field);
  }

  @Nullable String textOrNull(String field) {
    return has(field) ? text(field) : null;
  }

  String textOr(String field, String otherwise) {
    return has(field) ? text(field) : otherwise;
  }

  long whole(String field) {
    return as(Long.class, fields.get(field), field);
  }

  int number(String field) {
    long value = whole(field);
    if (value != (int) value) {
      throw new Mismatch("\"" + field + "\" is out of range");
    }
    return (int) value;
  }

  boolean flag(String field) {
    return has(field) && as(Boolean.class, fields.get(field), field);
  }

  JsonObject object(String field) {
    return as(JsonObject.class, fields.get(field), field);
  }

  List<?> list(String field) {
    return as(List.class, fields.get(field), field);
  }

  List<String> texts(String field) {
    return list(field).stream().map(item -> as(String.class, item, field)).toList();
  }

  <T> List<T> objects(String field, Function<JsonObject, T> convert) {
    return list(field).stream()
        .map(item -> convert.apply(as(JsonObject.class, item, field)))
        .toList();
  }

  <T> List<T> objectsIfAny(String field, Function<JsonObject, T> convert) {
    return has(field) ? objects(field, convert) : List.of();
  }

  /** This object as a map; {@code convert} gets the object and each of its names. */
  <T> Map<String, T> byName(BiFunction<JsonObject, String, T> convert) {
    Map<String, T> converted = new LinkedHashMap<>();
    fields.keySet().forEach(name -> converted.put(name, convert.apply(this, name)));
    return converted;
  }

  /** The object in a field as a map, which is empty if the field is missing. */
  <T> Map<String, T> byName(String field, BiFunction<JsonObject, String, T> convert) {
    return has(field) ? object(field).byName(convert) : Map.of();
  }
}
