package org.numspec.runner.engine.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.numspec.reports.model.Answer;
import org.numspec.runner.api.TargetSession;

/** Short ways to question a session. */
public final class Sessions {
  private Sessions() {}

  public static void given(TargetSession session, String... statements) {
    for (String sql : statements) {
      assertThat(session.execute(sql)).as(sql).isNotInstanceOf(Answer.Failed.class);
    }
  }

  public static Answer.Rows rows(TargetSession session, String sql) {
    return expect(Answer.Rows.class, session, sql);
  }

  /** Every cell, row after row. */
  public static List<String> cells(TargetSession session, String sql) {
    return rows(session, sql).rows().stream().flatMap(List::stream).toList();
  }

  public static Answer.Failed error(TargetSession session, String sql) {
    return expect(Answer.Failed.class, session, sql);
  }

  private static <T> T expect(Class<T> kind, TargetSession session, String sql) {
    Answer answer = session.execute(sql);
    assertThat(answer).as(sql).isInstanceOf(kind);
    return kind.cast(answer);
  }
}
