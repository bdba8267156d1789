package org.numspec.runner.guard;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.runner.api.Parameter;
import org.numspec.runner.api.TargetSession;

/**
 * A session in which a script's own database stands for the scratch schema. It may also refuse what
 * reaches outside, with {@link OutsideScratchException}, and then refuses all that follows.
 */
public final class GuardedSession implements TargetSession {
  private final TargetSession session;
  private final Guard guard;
  private final ScratchDatabase scratch;
  private @Nullable OutsideScratchException refusal;

  private GuardedSession(TargetSession session, @Nullable String schema, boolean refusesOutside) {
    this.session = session;
    this.guard = new Guard(schema, refusesOutside, this::variable);
    this.scratch = new ScratchDatabase(session, Objects.requireNonNullElse(schema, Guard.ALIAS));
  }

  /** {@code schema} is the scratch schema's real name, or null if the target has none. */
  public static TargetSession around(
      TargetSession session, @Nullable String schema, boolean refusesOutside) {
    return schema == null && !refusesOutside
        ? session
        : new GuardedSession(session, schema, refusesOutside);
  }

  @Override
  public Answer execute(String sql) {
    return run(sql, session::execute);
  }

  @Override
  public Answer execute(String sql, List<Parameter> parameters) {
    return run(sql, sent -> session.execute(sent, parameters));
  }

  @Override
  public void provideFile(String name, String content) {
    session.provideFile(name, content);
  }

  @Override
  public void close() {
    try (session) {
      scratch.restore();
    }
  }

  private Answer run(String sql, Function<String, Answer> send) {
    Guard.Plan plan = plan(sql);
    if (plan instanceof Guard.OnScratch own) {
      return scratch.run(own.statement(), own.introduces());
    }
    if (plan instanceof Guard.LeaveOut leftOut) {
      return new Answer.Unsupported(leftOut.reason());
    }
    if (sql.regionMatches(true, 0, "USE", 0, 3)) {
      scratch.leave();
    }
    return send.apply(((Guard.Send) plan).sql());
  }

  /** What follows a refused USE was meant for another database, and must land in none. */
  private Guard.Plan plan(String sql) {
    if (refusal != null) {
      throw refusal;
    }
    try {
      return guard.plan(sql);
    } catch (OutsideScratchException e) {
      refusal = e;
      throw e;
    }
  }

  /** In hexadecimal, since an answer's text has the scratch schema's name replaced. */
  private @Nullable String variable(String name) {
    Answer answer = session.execute("SELECT HEX(CONVERT(" + name + " USING utf8mb4))");
    if (!(answer instanceof Answer.Rows rows) || rows.rows().size() != 1) {
      return null;
    }
    String hex = Objects.requireNonNullElse(rows.rows().get(0).get(0), "");
    return hex.matches("(?:\\p{XDigit}{2})*+")
        ? new String(HexFormat.of().parseHex(hex), StandardCharsets.UTF_8)
        : null;
  }
}
