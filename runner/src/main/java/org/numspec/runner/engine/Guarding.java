package org.numspec.runner.engine;

import org.jspecify.annotations.Nullable;
import org.numspec.runner.api.TargetSession;
import org.numspec.runner.guard.GuardedSession;

/** Where the guard against accidents wraps each session of every command. */
final class Guarding {
  private Guarding() {}

  /**
   * Wraps a session.
   *
   * @param schema the scratch schema's real name, unquoted: {@code test} on a reference, and {@code
   *     null} on a Java target or an engine without schemas
   * @param refuseOutside whether numspec did not start the server, and has no {@code
   *     --allow-outside}
   */
  static TargetSession wrap(TargetSession session, @Nullable String schema, boolean refuseOutside) {
    return GuardedSession.around(session, schema, refuseOutside);
  }
}
