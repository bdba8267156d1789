package org.numspec.runner.sql;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.numspec.reports.model.Answer;
import org.numspec.runner.api.Capabilities;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.api.TargetSession;
import org.numspec.runner.engine.RunningTarget;
import org.numspec.runner.engine.TargetGroup;
import org.numspec.runner.engine.TargetSpec;
import org.numspec.runner.guard.OutsideScratchException;
import org.numspec.runner.input.BadInputException;

/** One session on each target. A target that breaks leaves the panel, and the others go on. */
final class Panel implements AutoCloseable {
  private final Map<String, TargetSession> sessions = new LinkedHashMap<>();
  private final Consumer<String> complain;
  private boolean lostAny;

  private Panel(Consumer<String> complain) {
    this.complain = complain;
  }

  static Panel open(
      TargetGroup group,
      List<TargetSpec> specs,
      Map<String, String> files,
      Consumer<String> complain) {
    Panel panel = new Panel(complain);
    for (TargetSpec spec : specs) {
      try {
        RunningTarget target = group.await(spec);
        if (specs.size() > 1) {
          target.notes().forEach(note -> complain.accept(target.name() + ": " + note));
        }
        panel.seat(target, files);
      } catch (TargetException e) {
        panel.lose(String.valueOf(e.getMessage()));
      }
    }
    return panel;
  }

  private void seat(RunningTarget target, Map<String, String> files) {
    try {
      TargetSession session = target.openSession();
      sessions.put(target.name(), session);
      Set<String> can = target.capabilities();
      if (can.contains(Capabilities.LOCAL_FILES) || can.contains(Capabilities.SERVER_FILES)) {
        files.forEach(session::provideFile);
      } else if (!files.isEmpty()) {
        complain.accept(target.name() + ": cannot read the files given with --file");
      }
    } catch (TargetException e) {
      lose(target.name() + ": " + e.getMessage());
    }
  }

  /** The answers, by target. */
  Map<String, Answer> ask(String sql, String place) {
    Map<String, Answer> answers = new LinkedHashMap<>(4);
    Iterator<Map.Entry<String, TargetSession>> seats = sessions.entrySet().iterator();
    while (seats.hasNext()) {
      Map.Entry<String, TargetSession> seat = seats.next();
      try {
        answers.put(seat.getKey(), seat.getValue().execute(sql));
      } catch (OutsideScratchException e) {
        throw new BadInputException(place + ": " + seat.getKey() + ": " + e.getMessage(), e);
      } catch (TargetException e) {
        lose(place + ": " + seat.getKey() + ": " + e.getMessage());
        seat.getValue().close();
        seats.remove();
      }
    }
    return answers;
  }

  private void lose(String message) {
    lostAny = true;
    complain.accept(message);
  }

  boolean hasTargets() {
    return !sessions.isEmpty();
  }

  boolean lostAny() {
    return lostAny;
  }

  @Override
  public void close() {
    sessions.values().forEach(TargetSession::close);
  }
}
