package org.numspec.reports.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StableTextTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "oops\ngoroutine 4§ [running]:\nruntime/debug.Stack()\n\t/go/stack.go:26 +0x5e",
        "oops\nmain.(*Table).Insert\n\t/src/table.go:1§\nmain.run",
        "oops\n\tat org.example.Engine.run(Engine.java:1§)",
        "oops\n    at run (/src/engine.js:1§:5)",
        "oops\nstack backtrace:\n   0: 0x55d1c§ - engine::run",
        "oops\n#0 0x00005555§ in run ()",
        "oops Traceback (most recent call last):\n  File \"/tmp/a§.py\"",
        "oops at 0xc00012a4§0",
        "oops in org.example.Row@1b6d35§",
        "oops [2026-01-02 03:04:0§.123456]",
        "oops at '2026-01-02T03:04:0§Z'",
        "oops after 1§ms",
        "oops from 127.0.0.1:4310§",
        "oops (conn=1§)",
        "oops, query id: 7§",
        "oops in '123e4567-e89b-12d3-a456-42661417400§'",
        "oops [YB427F000001-000646103E8A1B2§-0-0]"
      })
  void leavesOutWhatVariesAndSaysSo(String template) {
    String one = template.replace('§', '1');
    String other = template.replace('§', '2');
    assertThat(StableText.of(one))
        .isEqualTo(StableText.of(other))
        .startsWith("oops")
        .contains(" left out>")
        .isEqualTo(StableText.of(StableText.of(one)));
    assertThat(StableText.of(AnswerText.escape(one)))
        .isEqualTo(StableText.of(AnswerText.escape(other)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Out of range value for column 'id' at row 12",
        "BIGINT UNSIGNED value is out of range in '(0xffffffffffffffff + 1)'",
        "Truncated incorrect DOUBLE value: '12s'",
        "Incorrect integer value: '2020-01-02 03:04:05' for column 'a' at row 1",
        "Duplicate entry '18446744073709551615abc' for key 'PRIMARY'",
        "18446744073709551616 out of range for bigint unsigned",
        "9.223372036854775808e+18 out of range for bigint",
        "184467440737095516160e-1 out of range"
      })
  void keepsWhatAMessageQuotesOfTheStatement(String message) {
    assertThat(StableText.of(message)).isEqualTo(message);
  }
}
