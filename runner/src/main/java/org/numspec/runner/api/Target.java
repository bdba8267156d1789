package org.numspec.runner.api;

import java.util.Set;

/** Something that answers SQL. Sessions may be opened from several threads at once. */
public interface Target extends AutoCloseable {

  /** The version, as {@code SELECT VERSION()} gives it. It decides which reference is paired. */
  String version();

  /** Opens a session on an empty scratch schema with the default session settings. */
  TargetSession openSession();

  /** The {@code @needs:} names that this target satisfies; see {@link Capabilities}. */
  default Set<String> capabilities() {
    return Set.of(Capabilities.WARNINGS, Capabilities.SQL_MODE);
  }

  @Override
  default void close() {}
}
