package org.numspec.runner.engine;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.Release;
import org.numspec.runner.engine.support.SettingsPlan;

/**
 * What all targets of one command share.
 *
 * @param drivers jars that hold JDBC drivers
 * @param timeout how long one statement may take on a server
 * @param release the reference to pair servers with, whatever their version
 * @param emptySchema an existing schema to work in, on servers that are not to be asked for one
 * @param allowOutside whether SQL may change things outside the scratch schema on any server
 * @param logFolder where to keep the output of {@code exec:} targets
 * @param sessions what sessions start with; the server's own settings if nothing has said
 */
public record TargetSettings(
    List<Path> drivers,
    Duration timeout,
    @Nullable Release release,
    Protocol protocol,
    @Nullable String emptySchema,
    boolean allowOutside,
    @Nullable Path logFolder,
    @Nullable SessionSettings sessions) {
  public static final TargetSettings DEFAULTS =
      new TargetSettings(List.of(), Duration.ofSeconds(60), null);

  public TargetSettings {
    drivers = List.copyOf(drivers);
  }

  public TargetSettings(List<Path> drivers, Duration timeout, @Nullable Release release) {
    this(drivers, timeout, release, Protocol.TEXT, null, false, null, null);
  }

  public TargetSettings withLogFolder(Path folder) {
    return new TargetSettings(
        drivers, timeout, release, protocol, emptySchema, allowOutside, folder, sessions);
  }

  /** For SQL of numspec's own, which is written for MySQL's settings. The user's choice stands. */
  public TargetSettings preferringStock() {
    return sessions != null
        ? this
        : new TargetSettings(
            drivers,
            timeout,
            release,
            protocol,
            emptySchema,
            allowOutside,
            logFolder,
            SessionSettings.STOCK);
  }

  SettingsPlan plan() {
    return new SettingsPlan(
        version -> Pairing.of(version, release).release(), sessions == SessionSettings.STOCK);
  }

  /** The options that give these settings again, for a command that reruns something. */
  public List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    drivers.forEach(driver -> arguments.addAll(List.of("--driver", driver.toString())));
    if (release != null) {
      arguments.addAll(List.of("--release", release.label()));
    }
    if (protocol != Protocol.TEXT) {
      arguments.addAll(List.of("--protocol", protocol.label()));
    }
    if (emptySchema != null) {
      arguments.addAll(List.of("--empty-schema", emptySchema));
    }
    if (allowOutside) {
      arguments.add("--allow-outside");
    }
    if (sessions != null) {
      arguments.addAll(List.of("--settings", sessions.label()));
    }
    return arguments;
  }
}
