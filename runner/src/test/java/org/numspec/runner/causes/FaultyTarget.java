package org.numspec.runner.causes;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.numspec.reference.Release;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Column;
import org.numspec.runner.api.Parameter;
import org.numspec.runner.api.Target;
import org.numspec.runner.api.TargetSession;
import org.numspec.runner.engine.RunningTarget;

/** The 8.0 reference behind something that tampers with its statements or answers. */
record FaultyTarget(Target inner, Tampering tampering) implements Target {
  interface Tampering {
    Answer answer(String sql, Engine engine);
  }

  /** The session that a fault is planted in. */
  interface Engine {
    Answer execute(String sql);

    /** What a statement would answer, without its effects. */
    Answer attempt(String sql);

    /** Runs a statement with one more mode. */
    default Answer executeWith(String mode, String sql) {
      String before = ((Answer.Rows) attempt("SELECT @@sql_mode")).rows().get(0).get(0);
      execute("SET sql_mode = '" + mode + (before.isEmpty() ? "" : "," + before) + "'");
      Answer answer = execute(sql);
      execute("SET sql_mode = '" + before + "'");
      return answer;
    }
  }

  static Target of(Tampering tampering) {
    return new FaultyTarget(RunningTarget.reference(Release.MYSQL_8_0), tampering);
  }

  /** A target that reads its statements with every match replaced. */
  static Target reading(String regex, String replacement) {
    Pattern pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    return of((sql, engine) -> engine.execute(pattern.matcher(sql).replaceAll(replacement)));
  }

  static Answer mapCells(Answer answer, BiFunction<Column, String, String> change) {
    if (!(answer instanceof Answer.Rows rows)) {
      return answer;
    }
    List<List<String>> changed =
        rows.rows().stream()
            .map(
                row ->
                    IntStream.range(0, row.size())
                        .mapToObj(i -> change.apply(rows.columns().get(i), row.get(i)))
                        .toList())
            .toList();
    return new Answer.Rows(rows.columns(), changed, rows.warnings());
  }

  @Override
  public String version() {
    return "8.0.31";
  }

  @Override
  public Set<String> capabilities() {
    return inner.capabilities();
  }

  @Override
  public TargetSession openSession() {
    return new Tampered();
  }

  private final class Tampered implements TargetSession {
    private final TargetSession session = inner.openSession();
    private final List<Consumer<TargetSession>> history = new ArrayList<>();

    @Override
    public Answer execute(String sql) {
      return execute(sql, List.of());
    }

    @Override
    public Answer execute(String sql, List<Parameter> parameters) {
      BiFunction<TargetSession, String, Answer> send =
          (to, text) ->
              parameters.isEmpty() || !text.contains("?")
                  ? to.execute(text)
                  : to.execute(text, parameters);
      return tampering.answer(
          sql,
          new Engine() {
            @Override
            public Answer execute(String text) {
              history.add(copy -> send.apply(copy, text));
              return send.apply(session, text);
            }

            @Override
            public Answer attempt(String text) {
              try (TargetSession copy = inner.openSession()) {
                history.forEach(step -> step.accept(copy));
                return send.apply(copy, text);
              }
            }
          });
    }

    @Override
    public void provideFile(String name, String content) {
      history.add(copy -> copy.provideFile(name, content));
      session.provideFile(name, content);
    }

    @Override
    public void close() {
      session.close();
    }
  }
}
