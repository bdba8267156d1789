package org.numspec.reference.statement.session;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.SessionCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.Value;
import org.numspec.reference.syntax.Node;
import org.numspec.reference.syntax.SessionStatement;
import org.numspec.reference.table.Schema;
import org.numspec.reference.text.Bytes;

/** The statements that a session has prepared by name. */
public final class PreparedStatements {
  private final Map<String, Prepared> prepared = new HashMap<>();
  private final Map<String, String> texts = new HashMap<>();
  private final Map<String, String> unknown = new HashMap<>();

  /** The old statement of that name is gone even if the new one fails. */
  public void prepare(Context context, Schema schema, SessionStatement.Prepare prepare) {
    String name = key(prepare.name());
    prepared.remove(name);
    texts.remove(name);
    unknown.remove(name);
    String sql = text(context, prepare.text());
    texts.put(name, sql);
    prepared.put(name, Prepared.of(context, schema, sql));
  }

  private static String text(Context context, Node node) {
    if (node instanceof Node.Literal literal) {
      return literal.text();
    }
    Value value = context.variables().get(((Node.UserVariable) node).name());
    Object content = value == null ? null : value.content();
    if (content instanceof Number) {
      throw new UnsupportedSql("a number as the text of a statement");
    }
    return content == null ? "NULL" : Bytes.decode((String) content);
  }

  /** {@code user} is the statement that asks, for error 1243. */
  public Prepared get(String name, String user) {
    String reason = unknown.get(key(name));
    if (reason != null) {
      throw new UnsupportedSql("the statement " + name + " is unknown since " + reason);
    }
    Prepared found = prepared.get(key(name));
    if (found == null) {
      throw SessionCondition.UNKNOWN_STATEMENT.error(name, user);
    }
    return found;
  }

  public void deallocate(String name) {
    get(name, "DEALLOCATE PREPARE");
    prepared.remove(key(name));
  }

  /** {@code keepsText} is whether the model got as far as the statement's text. */
  void forget(String name, String reason, boolean keepsText) {
    unknown.put(key(name), reason);
    if (!keepsText) {
      texts.remove(key(name));
    }
  }

  /** The text last given that name, if it is known. */
  @Nullable String text(String name) {
    return texts.get(key(name));
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
