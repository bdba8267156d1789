package org.numspec.runner.guard;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.numspec.runner.input.SqlToken;
import org.numspec.runner.input.SqlTokens;

/**
 * Puts one session's statements to the guard with no server, so that a run can be refused whole.
 */
public final class Rehearsal {
  private final Map<String, String> literals = new HashMap<>();
  private final Guard guard =
      new Guard(Guard.ALIAS, true, variable -> literals.get(variable.toLowerCase(Locale.ROOT)));

  public Rehearsal() {}

  /** Raises {@link OutsideScratchException} if the session's next statement would be refused. */
  public void check(String sql) {
    guard.plan(sql);
    SqlTokens tokens = new SqlTokens(sql);
    for (int i = 1; tokens.at(0, "SET") && tokens.has(i); i++) {
      int value = tokens.at(i + 2, "=") ? i + 3 : tokens.at(i + 2, ":", "=") ? i + 4 : -1;
      if (tokens.at(i, "@") && value > 0) {
        remember("@" + tokens.name(i + 1).toLowerCase(Locale.ROOT), tokens, value);
      }
    }
  }

  private void remember(String variable, SqlTokens tokens, int at) {
    SqlToken value = tokens.get(at);
    if (tokens.has(at + 1) && !tokens.at(at + 1, ",")) {
      literals.remove(variable);
    } else {
      literals.put(variable, value.isString() ? value.text() : "");
    }
  }
}
