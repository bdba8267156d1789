package org.numspec.runner.engine;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.Release;

/**
 * What all targets of one command share.
 *
 * @param drivers jars that hold JDBC drivers
 * @param timeout how long one statement may take on a server
 * @param release the reference to pair servers with, whatever their version
 */
public record TargetSettings(List<Path> drivers, Duration timeout, @Nullable Release release) {
  public static final TargetSettings DEFAULTS =
      new TargetSettings(List.of(), Duration.ofSeconds(60), null);

  public TargetSettings {
    drivers = List.copyOf(drivers);
  }
}
