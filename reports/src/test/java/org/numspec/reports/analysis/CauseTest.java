package org.numspec.reports.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.numspec.reports.Runs.CLIPPED;
import static org.numspec.reports.Runs.SERVER;
import static org.numspec.reports.Runs.answers;
import static org.numspec.reports.Runs.cell;
import static org.numspec.reports.Runs.gives;
import static org.numspec.reports.Runs.row;
import static org.numspec.reports.Runs.run;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Run;
import org.numspec.reports.model.ScenarioResult;
import org.numspec.reports.model.Warning;

class CauseTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-0 | 0 | Negative zero has no sign",
        "1.5 | 1.500 | The same number, with more trailing zeros",
        "0005 | 5 | The same number, with fewer leading zeros",
        "1e3 | 1000 | The same number, in another notation",
        "1.0000 | 0.9999 | Another last digit",
        "0.3333 | 0.33333 | More decimal places",
        "127 | 44 | Another value in topic",
        "127 | | NULL instead of a value",
        "int | int(11) | Other text in topic"
      })
  void namesHowACellDiffers(String was, String is, String cause) {
    assertThat(cause(cell(was), cell(is))).isEqualTo(cause);
  }

  @Test
  void namesHowErrorsAndWarningsDiffer() {
    Answer error = new Answer.Failed(1690, "22003", "No");
    assertThat(cause(error, cell("1"))).isEqualTo("Succeeds instead of failing with error 1690");
    assertThat(cause(cell("1"), error)).isEqualTo("Fails with error 1690 instead of succeeding");
    assertThat(cause(cell("1", CLIPPED), cell("1")))
        .isEqualTo("No Warning 1264, \"Out of range at row N\"");
    assertThat(cause(cell("1", CLIPPED), cell("1", CLIPPED, CLIPPED)))
        .isEqualTo("Warning 1264 more often");
  }

  @Test
  void twoHundredRowsOfOneRewordingAreOneFinding() {
    List<ScenarioResult> rows = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      Warning was = new Warning("Warning", 1366, "Bad '%s' for 'c%s' at row %s".formatted(i, i, i));
      Warning is = new Warning("Warning", 1366, "Bad '%s' for `c%s` at row %s".formatted(i, i, i));
      rows.add(row("topic" + i % 7 + "/" + i, gives("1", was), gives("1", is)));
    }
    assertThat(RunAnalysis.of(run(List.of(SERVER), rows), null).targets().get(0).groups())
        .extracting(TargetAnalysis.Group::cause, group -> group.findings().size())
        .containsExactly(
            tuple(
                "Warning 1366 reads \"Bad '…' for `…` at row N\" instead of \"Bad '…' for '…' at row N\"",
                200));
  }

  private static String cause(Answer was, Answer is) {
    Run run = run(row("a", answers("SELECT 1", was), answers("SELECT 1", is)));
    return RunAnalysis.of(run, null).targets().get(0).findings().get(0).cause();
  }
}
