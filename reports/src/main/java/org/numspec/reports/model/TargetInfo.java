package org.numspec.reports.model;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A target, as reports describe it. Nothing here may hold a password.
 *
 * @param name its label, or what was typed less credentials
 * @param version as {@code SELECT VERSION()} gives it; empty if the target never started
 * @param release the modelled release it is paired with, such as {@code 8.0}; empty if unknown
 * @param reference whether it is the bundled model
 * @param pairingNote why it is paired with a release that is not its own
 * @param capabilities its {@code @needs:} names; without {@code warnings}, warnings are ignored
 * @param arguments what selects it on a command line: {@code --target T}, and any {@code --release}
 *     or {@code --driver}; one unquoted word each
 * @param problem why it could not start, or broke
 */
public record TargetInfo(
    String name,
    String version,
    String release,
    boolean reference,
    @Nullable String pairingNote,
    Set<String> capabilities,
    List<String> arguments,
    @Nullable String problem) {
  public TargetInfo {
    capabilities = Collections.unmodifiableSet(new TreeSet<>(capabilities));
    arguments = List.copyOf(arguments);
  }

  /** What is not compared on this target, in a run that ignores the given aspects. */
  public Set<Aspect> ignoring(Set<Aspect> ignoredByRun) {
    if (capabilities.contains("warnings") || problem != null && version.isEmpty()) {
      return ignoredByRun;
    }
    Set<Aspect> ignored = EnumSet.of(Aspect.WARNINGS);
    ignored.addAll(ignoredByRun);
    return ignored;
  }
}
