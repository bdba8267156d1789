package org.numspec.reference.settings;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.type.Charset;
import org.numspec.reference.type.Kind;

/** A session's {@code @name} variables. */
public final class UserVariables {
  private final Map<String, Value> values = new HashMap<>();
  private final Map<String, String> unknown = new HashMap<>();
  private final Set<String> assignedHere = new HashSet<>();
  private long lastInsertId;
  private @Nullable String lastInsertIdUnknown;
  private @Nullable String othersUnknown;

  /** The value, or null if the variable was never set. */
  public @Nullable Value get(String name) {
    Value value = values.get(key(name));
    String reason = unknown.getOrDefault(key(name), othersUnknown);
    if (value == null && reason != null) {
      throw new UnsupportedSql("@" + name + " is unknown since " + reason);
    }
    return value;
  }

  /** A bare NULL leaves the variable its kind. */
  public void set(String name, Value value) {
    Value old = values.get(key(name));
    boolean keepsKind =
        value.charset().origin() == Charset.Origin.NULL && old != null && old.kind() != Kind.TEXT;
    values.put(
        key(name),
        old != null && keepsKind ? new Value(old.kind(), false, old.charset(), null) : value);
  }

  /** A variable exists, as a NULL text, as soon as a statement names it as a target. */
  public void declare(String name, Charset charset) {
    if (othersUnknown == null && !unknown.containsKey(key(name))) {
      values.putIfAbsent(key(name), new Value(Kind.TEXT, false, charset, null));
    }
  }

  /** What stands for a name in any case. */
  public static String key(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  public void beginStatement() {
    assignedHere.clear();
  }

  /** Notes that the statement assigns to the variable, which is then no constant in it. */
  public void expectAssignment(String name) {
    assignedHere.add(key(name));
  }

  public boolean isAssignedHere(String name) {
    return assignedHere.contains(key(name));
  }

  /** The value of LAST_INSERT_ID(). */
  public long lastInsertId() {
    if (lastInsertIdUnknown != null) {
      throw new UnsupportedSql("LAST_INSERT_ID() is unknown since " + lastInsertIdUnknown);
    }
    return lastInsertId;
  }

  public void setLastInsertId(long id) {
    lastInsertId = id;
    lastInsertIdUnknown = null;
  }

  public void forgetLastInsertId(String reason) {
    lastInsertIdUnknown = reason;
  }

  /** Reading the variable is unsupported until it is set again. */
  public void forget(String name, String reason) {
    values.remove(key(name));
    unknown.put(key(name), reason);
  }

  public void forgetAll(String reason) {
    values.clear();
    othersUnknown = reason;
    forgetLastInsertId(reason);
  }
}
