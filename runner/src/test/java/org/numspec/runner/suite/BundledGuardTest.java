package org.numspec.runner.suite;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.numspec.runner.input.Problems;

class BundledGuardTest {
  @Test
  void everyBundledScenarioStaysInsideItsScratchSchema() {
    Problems problems = new Problems();
    for (Case each : Suite.load(List.of(), Filter.ALL, Shard.WHOLE).cases()) {
      each.script().refuseOutside(each.scenario().file(), problems);
    }
    assertThatCode(problems::raise).doesNotThrowAnyException();
  }
}
