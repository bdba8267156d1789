package org.numspec.reports.defects;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.numspec.reports.analysis.Level;
import org.numspec.reports.analysis.TargetAnalysis;
import org.numspec.reports.model.TargetInfo;
import org.numspec.reports.verdict.Judgement;

/** Decides whose answers show what a release of MySQL does. */
final class Witnesses {
  /** An engine may give MySQL's version as its own, but does not answer as nearly like it. */
  private static final int GENUINE_PERMILLE = 970;

  private Witnesses() {}

  /** An engine that only borrows a release says nothing about it without that release's model. */
  static boolean speaksForItsRelease(Judgement judgement) {
    TargetInfo target = judgement.target();
    return judgement.like() == null
        && (judgement.reference() != null && target.oracle() == null
            || target.pairingNote() == null);
  }

  /** The exact build of a real MySQL; for anything else, the model that answered with it. */
  static String build(TargetAnalysis target) {
    TargetInfo info = target.info();
    boolean genuine =
        !info.reference()
            && info.pairingNote() == null
            && target.tally().permille(Level.MESSAGES) >= GENUINE_PERMILLE;
    return genuine ? "MySQL " + info.version() : model(info.release());
  }

  /** A model is named only where no real server of its release is. */
  static List<String> builds(Map<String, Set<String>> byRelease) {
    return byRelease.entrySet().stream()
        .flatMap(
            each ->
                each.getValue().stream()
                    .filter(
                        build ->
                            each.getValue().size() == 1 || !build.equals(model(each.getKey()))))
        .toList();
  }

  private static String model(String release) {
    return "the model of " + release;
  }
}
