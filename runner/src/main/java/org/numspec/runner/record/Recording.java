package org.numspec.runner.record;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Observation;
import org.numspec.reports.text.Text;
import org.numspec.runner.api.Capabilities;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.api.TargetSession;
import org.numspec.runner.engine.RunningTarget;
import org.numspec.runner.guard.OutsideScratchException;
import org.numspec.runner.input.BadInputException;
import org.numspec.runner.input.Needs;
import org.numspec.runner.input.SqlScript;
import org.numspec.runner.input.TextInput;

/** Turns a script into a feature that holds a target's answers. */
public final class Recording {
  private static final Set<Integer> SYNTAX_ERRORS = Set.of(1064, 1149);

  private final String name;
  private final List<SqlScript.Statement> statements = new ArrayList<>();
  private final Map<String, String> files = new LinkedHashMap<>();

  private Recording(String name) {
    this.name = name;
  }

  /** Reads a script, which is standard input for {@code -}, and takes the files that it loads. */
  public static Recording of(String script, Map<String, String> files) throws IOException {
    boolean piped = script.equals("-");
    Recording recording = new Recording(piped ? "standard input" : script);
    try (InputStream bytes = piped ? System.in : TextInput.bytes(Path.of(script))) {
      new SqlScript(bytes, recording.name).forEachRemaining(recording.statements::add);
    }
    if (recording.statements.isEmpty()) {
      throw new BadInputException(recording.name + ": holds no statement");
    }
    // The step that provides a file ends it with a newline, so the recording does too.
    files.forEach(
        (file, text) -> recording.files.put(file, text.endsWith("\n") ? text : text + "\n"));
    return recording;
  }

  /** The feature's text. {@code warn} hears of answers that were probably not meant. */
  public String from(RunningTarget target, Consumer<String> warn) {
    List<Observation> observations = new ArrayList<>();
    try (TargetSession session = target.openSession()) {
      files.forEach(session::provideFile);
      for (SqlScript.Statement statement : statements) {
        String place = name + ":" + statement.line() + ": " + target.name();
        Answer answer = ask(session, statement.sql(), place);
        if (answer instanceof Answer.Failed failed && SYNTAX_ERRORS.contains(failed.code())) {
          warn.accept(
              "%s: warning: recorded syntax error %s for: %s"
                  .formatted(place, failed.code(), Text.brief(statement.sql(), 60)));
        }
        observations.add(new Observation(statement.sql(), answer));
      }
    }
    String title =
        String.valueOf(Path.of(name).getFileName()).replaceFirst("(?i)(?<=.)\\.sql$", "");
    String origin = "Recorded from " + target.name() + ", version " + target.version() + ".";
    FeatureWriter feature = new FeatureWriter(title, List.of(origin));
    if (!target.capabilities().contains(Capabilities.WARNINGS)) {
      feature.withoutWarnings();
    }
    return feature.scenario(title, List.of(), tags(target), files, observations).text();
  }

  private static Answer ask(TargetSession session, String sql, String place) {
    Answer answer;
    try {
      answer = session.execute(sql);
    } catch (TargetException e) {
      throw new TargetException(place + ": " + e.getMessage(), e);
    } catch (OutsideScratchException e) {
      throw new BadInputException(place + ": " + e.getMessage(), e);
    }
    if (answer instanceof Answer.Unsupported unsupported) {
      throw new BadInputException(
          place + " does not model this (" + unsupported.reason() + "); record from a server");
    }
    return answer;
  }

  private List<String> tags(RunningTarget target) {
    List<String> tags = new ArrayList<>(target.isReference() ? List.of() : List.of("@observed"));
    Needs.of(statements.stream().map(SqlScript.Statement::sql).toList())
        .forEach(need -> tags.add("@needs:" + need));
    return tags;
  }
}
