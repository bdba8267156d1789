package org.numspec.reference.statement.session;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.numspec.reference.diagnostics.ExpressionCondition;
import org.numspec.reference.diagnostics.Result;
import org.numspec.reference.diagnostics.SessionCondition;
import org.numspec.reference.diagnostics.TextCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.release.Model;
import org.numspec.reference.release.SessionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.settings.Settings;
import org.numspec.reference.settings.SystemVariable;
import org.numspec.reference.syntax.SessionStatement;
import org.numspec.reference.text.Collation;
import org.numspec.reference.text.Encoding;
import org.numspec.reference.util.Lists;

/**
 * The character sets of the connection. The model's client speaks utf8mb4, so under another setting
 * it answers only for text that reads the same in both.
 */
public final class Connection {
  static final Set<SystemVariable> VARIABLES =
      EnumSet.range(SystemVariable.CHARACTER_SET_CLIENT, SystemVariable.COLLATION_CONNECTION);

  private Connection() {}

  static Settings names(Context context, Settings settings, SessionStatement.Names names) {
    Encoding encoding = encoding(context, names.charset());
    Collation collation =
        names.collation() == null
            ? Collation.defaultOf(encoding, context.release())
            : collation(context, names.collation());
    if (collation.encoding() != encoding) {
      throw new UnsupportedSql("a collation of another character set");
    }
    String name = encoding.sqlName(context.release());
    return with(context, settings, collation)
        .with(SystemVariable.CHARACTER_SET_CLIENT, name)
        .with(SystemVariable.CHARACTER_SET_RESULTS, name);
  }

  static Settings set(Context context, Settings settings, SystemVariable variable, String name) {
    return switch (variable) {
      case COLLATION_CONNECTION -> with(context, settings, collation(context, name));
      case CHARACTER_SET_CONNECTION ->
          with(context, settings, Collation.defaultOf(encoding(context, name), context.release()));
      default -> settings.with(variable, encoding(context, name).sqlName(context.release()));
    };
  }

  private static Settings with(Context context, Settings settings, Collation collation) {
    boolean initial = collation == Collation.defaultOf(Encoding.UTF8MB4, context.release());
    return settings
        .with(
            SystemVariable.CHARACTER_SET_CONNECTION,
            collation.encoding().sqlName(context.release()))
        .with(
            SystemVariable.COLLATION_CONNECTION,
            initial ? "" : collation.sqlName(context.release()));
  }

  private static Encoding encoding(Context context, String name) {
    Encoding encoding =
        Encoding.named(name)
            .filter(found -> found != Encoding.BINARY)
            .orElseThrow(() -> new UnsupportedSql("a connection in " + name));
    if (encoding == Encoding.UTF8MB3 && context.has(SessionTrait.UTF8MB3_DEPRECATED)) {
      if (name.equalsIgnoreCase("utf8")) {
        context.warn(TextCondition.UTF8_ALIAS);
      } else {
        context.warn(ExpressionCondition.DEPRECATED_SYNTAX, "utf8mb3", "utf8mb4");
      }
    }
    return encoding;
  }

  private static Collation collation(Context context, String name) {
    Optional<Collation> found = Collation.named(name, context.release());
    if (found.isEmpty() && Collation.named(name, Model.MYSQL_9_7).isPresent()) {
      throw TextCondition.UNKNOWN_COLLATION.error(name);
    }
    Collation collation =
        found
            .filter(each -> each != Collation.BINARY)
            .orElseThrow(() -> new UnsupportedSql("a connection in " + name));
    if (collation.encoding() == Encoding.UTF8MB3 && context.has(SessionTrait.UTF8MB3_DEPRECATED)) {
      context.warn(SessionCondition.UTF8MB3_COLLATION, collation.sqlName(context.release()));
    }
    return collation;
  }

  /** Refuses a statement whose text the connection would change on its way in. */
  public static void checkStatement(Settings settings, String sql) {
    check(settings.text(SystemVariable.CHARACTER_SET_CLIENT), sql);
    check(settings.text(SystemVariable.CHARACTER_SET_CONNECTION), sql);
  }

  /** Refuses an answer whose text the connection would change on its way out. */
  public static void checkAnswer(Settings settings, Result outcome) {
    String charset = settings.text(SystemVariable.CHARACTER_SET_RESULTS);
    if (outcome instanceof Result.Rows rows && !charset.equals("utf8mb4")) {
      // A text column's type is named by its length in bytes, which follows the character set.
      if (Lists.any(rows.columns(), column -> column.type().endsWith("TEXT"))) {
        throw new UnsupportedSql("a TEXT result while character_set_results is " + charset);
      }
      check(charset, rows.columns().toString() + rows.rows());
    }
  }

  private static void check(String charset, String text) {
    if (charset.equals("utf8mb4")) {
      return;
    }
    char limit = charset.startsWith("utf8") ? Character.MIN_SURROGATE : '\u0080';
    if (text.chars().anyMatch(each -> each >= limit)) {
      throw new UnsupportedSql("this text on a connection in " + charset);
    }
  }
}
