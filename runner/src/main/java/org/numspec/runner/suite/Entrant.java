package org.numspec.runner.suite;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.numspec.runner.engine.RunningTarget;
import org.numspec.runner.engine.TargetSettings;
import org.numspec.runner.engine.TargetSpec;

/**
 * A target of a run, before it has started.
 *
 * @param arguments what selects it on a command line; empty if nothing can
 * @param start starts it, given somewhere to send progress
 */
public record Entrant(
    String name, List<String> arguments, Function<Consumer<String>, RunningTarget> start) {

  public static Entrant of(TargetSpec spec, TargetSettings settings) {
    List<String> arguments = new ArrayList<>(List.of("--target", spec.toString()));
    if (settings.release() != null) {
      arguments.addAll(List.of("--release", settings.release().label()));
    }
    for (Path driver : spec.isReference() ? List.<Path>of() : settings.drivers()) {
      arguments.addAll(List.of("--driver", driver.toString()));
    }
    return new Entrant(spec.name(), arguments, progress -> spec.start(settings, progress));
  }
}
