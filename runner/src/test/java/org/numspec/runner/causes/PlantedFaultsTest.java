package org.numspec.runner.causes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.numspec.reference.Release;
import org.numspec.reports.analysis.Cause;
import org.numspec.reports.analysis.RunAnalysis;
import org.numspec.reports.analysis.TargetAnalysis;
import org.numspec.runner.api.Target;
import org.numspec.runner.engine.RunningTarget;
import org.numspec.runner.suite.Entrant;
import org.numspec.runner.suite.Filter;
import org.numspec.runner.suite.Matrix;
import org.numspec.runner.suite.Shard;
import org.numspec.runner.suite.Suite;

/** Runs the whole suite on targets that are the reference but for one fault. */
class PlantedFaultsTest {
  private static final Matrix MATRIX =
      new Matrix(Suite.load(List.of(), Filter.ALL, Shard.WHOLE), 1, line -> {});

  @ParameterizedTest
  @EnumSource(Fault.class)
  void theFirstCauseNamesTheFaultAndHoldsMostFindings(Fault fault) {
    TargetAnalysis target = analyse(fault.target.get());
    String causes =
        target.causes().stream()
            .limit(8)
            .map(each -> each.findings().size() + " " + each.name())
            .collect(Collectors.joining("\n"));
    Cause first = target.causes().get(0);
    assertThat(first.name()).as(causes).containsPattern(fault.name);
    assertThat(first.findings().size())
        .as(causes)
        .isGreaterThanOrEqualTo((int) Math.ceil(0.8 * target.unexpected()));
  }

  @Test
  void twoFaultsAreTwoCausesAndTheGraverComesFirst() {
    FaultyTarget refusing = (FaultyTarget) Fault.NEVER_CLIPS.target.get();
    TargetAnalysis target =
        analyse(
            new FaultyTarget(Fault.DIVISION_BY_ZERO_GIVES_0.target.get(), refusing.tampering()));
    assertThat(target.causes().get(0).name()).containsPattern(Fault.DIVISION_BY_ZERO_GIVES_0.name);
    assertThat(
            Collections.max(
                    target.causes(), Comparator.comparingInt(cause -> cause.findings().size()))
                .name())
        .containsPattern(Fault.NEVER_CLIPS.name);
  }

  @Test
  void thePlantingItselfChangesNothing() {
    assertThat(analyse(FaultyTarget.of((sql, engine) -> engine.execute(sql))).causes()).isEmpty();
  }

  static TargetAnalysis analyse(Target target) {
    Target engine = new FaultyTarget(target, (sql, inner) -> inner.execute(sql));
    Entrant entrant =
        new Entrant(
            "engine", List.of(), progress -> RunningTarget.of("engine", engine, Release.MYSQL_8_0));
    return RunAnalysis.of(MATRIX.run(List.of(entrant), null, Set.of()), null).targets().get(0);
  }
}
