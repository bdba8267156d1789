package org.numspec.runner.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.Release;
import org.numspec.reports.model.TargetInfo;
import org.numspec.runner.api.Target;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.engine.Pairing;
import org.numspec.runner.engine.RunningTarget;
import org.numspec.runner.engine.TargetSettings;
import org.numspec.runner.engine.TargetSpec;
import org.numspec.runner.recovery.WatchedTarget;

/**
 * A target of a run, before it has started.
 *
 * @param arguments what selects it on a command line; empty if nothing can
 * @param start starts it, given somewhere to send progress
 */
public record Entrant(
    String name, List<String> arguments, Function<Consumer<String>, RunningTarget> start) {

  /** The bundled features start on MySQL's settings, so a rerun need not be told. */
  public static Entrant of(TargetSpec spec, TargetSettings settings, boolean bundled) {
    List<String> arguments = new ArrayList<>(List.of("--target", spec.toString()));
    arguments.addAll(settings.arguments());
    return started(spec, arguments, settings, bundled);
  }

  public static Entrant oracle(TargetSpec spec, TargetSettings settings, boolean bundled) {
    return started(spec, List.of("--oracle", spec.toString()), settings, bundled);
  }

  private static Entrant started(
      TargetSpec spec, List<String> arguments, TargetSettings settings, boolean bundled) {
    TargetSettings used = bundled ? settings.preferringStock() : settings;
    return new Entrant(spec.name(), arguments, progress -> spec.start(used, progress));
  }

  /** An engine in this JVM. */
  public static Entrant of(String name, Target target, TargetSettings settings) {
    return new Entrant(
        name,
        List.of(),
        progress -> {
          Target watched = new WatchedTarget(target, settings.timeout());
          try {
            return RunningTarget.adopt(name, watched, settings);
          } catch (TargetException refused) {
            watched.close();
            throw refused;
          }
        });
  }

  /** This target as reports describe it, once it has run. */
  TargetInfo describe(RunningTarget target, TargetRun.Finished run, @Nullable TargetInfo oracle) {
    Pairing pairing = target.pairing();
    Release neighbour = oracle == null ? pairing.neighbour() : null;
    List<String> rerun = new ArrayList<>(arguments);
    if (oracle != null && !arguments.isEmpty()) {
      rerun.addAll(oracle.arguments());
    }
    return new TargetInfo(
        name,
        target.version(),
        oracle == null ? pairing.release().label() : oracle.release(),
        target.isReference(),
        oracle == null
            ? pairing.note()
            : "It is compared with the oracle %s (%s), on the scenarios for %s."
                .formatted(oracle.name(), oracle.version(), oracle.release()),
        target.capabilities(),
        rerun,
        run.problem(),
        target.protocol().label(),
        neighbour == null ? null : neighbour.label(),
        oracle,
        target.notes(),
        run.millis());
  }
}
