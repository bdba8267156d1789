package org.numspec.reference.settings;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.UnsupportedSql;

/** A session's {@code @name} variables. Names are in lower case. */
public final class UserVariables {
  private final Map<String, Value> values = new HashMap<>();
  private final Map<String, String> unknown = new HashMap<>();
  private @Nullable String othersUnknown;

  /** The value, or null if the variable was never set. */
  public @Nullable Value get(String name) {
    Value value = values.get(name);
    String reason = unknown.getOrDefault(name, othersUnknown);
    if (value == null && reason != null) {
      throw new UnsupportedSql("@" + name + " is unknown since " + reason);
    }
    return value;
  }

  public void set(String name, Value value) {
    values.put(name, value);
  }

  /** Reading the variable is unsupported until it is set again. */
  public void forget(String name, String reason) {
    values.remove(name);
    unknown.put(name, reason);
  }

  public void forgetAll(String reason) {
    values.clear();
    othersUnknown = reason;
  }
}
