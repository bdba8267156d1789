package org.numspec.runner.engine.support;

import org.jspecify.annotations.Nullable;
import org.numspec.runner.api.TargetSession;

/** A session that knows where it is. */
public interface ScratchSession extends TargetSession {

  /** The real name of its schema, unquoted; {@code null} on an engine that has no schemas. */
  @Nullable String schema();
}
