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
 * @param problem why it or its oracle could not start, or was lost for good
 * @param protocol {@code text} or {@code binary}
 * @param neighbour if its version lies between two modelled builds, the release of the one that it
 *     is not paired with. It conforms where it answers like either.
 * @param oracle what it is compared with in place of the model
 * @param notes sentences on what happened to it, such as a hang-up while it was probed
 * @param millis how long it took over its scenarios; 0 if that is not known
 */
public record TargetInfo(
    String name,
    String version,
    String release,
    boolean reference,
    @Nullable String pairingNote,
    Set<String> capabilities,
    List<String> arguments,
    @Nullable String problem,
    String protocol,
    @Nullable String neighbour,
    @Nullable TargetInfo oracle,
    List<String> notes,
    long millis) {
  public static final String TEXT_PROTOCOL = "text";

  public TargetInfo {
    capabilities = Collections.unmodifiableSet(new TreeSet<>(capabilities));
    arguments = List.copyOf(arguments);
    notes = List.copyOf(notes);
  }

  public TargetInfo(
      String name,
      String version,
      String release,
      boolean reference,
      @Nullable String pairingNote,
      Set<String> capabilities,
      List<String> arguments,
      @Nullable String problem) {
    this(
        name,
        version,
        release,
        reference,
        pairingNote,
        capabilities,
        arguments,
        problem,
        TEXT_PROTOCOL,
        null,
        null,
        List.of(),
        0);
  }

  /** The same target, after a run that ended so. */
  public TargetInfo after(@Nullable String problem, List<String> notes, long millis) {
    return new TargetInfo(
        name,
        version,
        release,
        reference,
        pairingNote,
        capabilities,
        arguments,
        problem,
        protocol,
        neighbour,
        oracle,
        notes,
        millis);
  }

  /** Whether it came up at all. */
  public boolean started() {
    return problem == null || !version.isEmpty();
  }

  /** The name of what it is compared with: its oracle, or such as {@code reference:8.0}. */
  public String comparedWith() {
    return oracle == null ? "reference:" + release : oracle.name();
  }

  /** What is not compared on this target, in a run that ignores the given aspects. */
  public Set<Aspect> ignoring(Set<Aspect> ignoredByRun) {
    if (capabilities.contains("warnings") || !started()) {
      return oracle == null ? ignoredByRun : oracle.ignoring(ignoredByRun);
    }
    Set<Aspect> ignored = EnumSet.of(Aspect.WARNINGS);
    ignored.addAll(ignoredByRun);
    return ignored;
  }
}
