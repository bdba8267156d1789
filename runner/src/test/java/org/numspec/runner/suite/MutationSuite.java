package org.numspec.runner.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.numspec.reference.Release;
import org.numspec.reports.model.Execution;
import org.numspec.reports.model.Status;
import org.numspec.runner.engine.RunningTarget;

/**
 * The bundled features as PIT's only tests; see docs/mutation.md. They are parsed once for all
 * mutants, and one test covers a file, so that PIT can pick the few that reach a mutant.
 */
class MutationSuite {
  private static final Map<String, List<Case>> BY_TOPIC =
      Suite.load(List.of(), Filter.ALL, Shard.WHOLE).cases().stream()
          .collect(
              Collectors.groupingBy(
                  each -> each.scenario().topic(), TreeMap::new, Collectors.toList()));

  static Stream<String> topics() {
    return BY_TOPIC.keySet().stream();
  }

  @ParameterizedTest
  @MethodSource("topics")
  void holdsOnEveryReference(String topic) {
    for (Release release : Release.values()) {
      RunningTarget reference = RunningTarget.reference(release);
      for (Case each : BY_TOPIC.get(topic)) {
        if (each.tags().reasonToSkip(release, reference.capabilities()) == null) {
          Execution execution = each.script().runOn(reference::openSession);
          // As in a run, a bundled scenario that the reference cannot answer is a fault.
          assertThat(execution.unsupported()).as(each.id()).isNull();
          assertThat(execution.status())
              .as(each.id())
              .isEqualTo(each.tags().declaresDrift(release) ? Status.FAILED : Status.PASSED);
        }
      }
    }
  }
}
