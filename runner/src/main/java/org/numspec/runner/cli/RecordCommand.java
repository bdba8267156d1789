package org.numspec.runner.cli;

import java.io.PrintWriter;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Observation;
import org.numspec.runner.api.Capabilities;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.api.TargetSession;
import org.numspec.runner.engine.RunningTarget;
import org.numspec.runner.engine.TargetOptions;
import org.numspec.runner.engine.TargetSpec;
import org.numspec.runner.input.BadInputException;
import org.numspec.runner.input.SqlScript;
import org.numspec.runner.input.TextInput;
import org.numspec.runner.record.FeatureWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code numspec record}. */
@Command(
    name = "record",
    description = "Turn an SQL script into a feature that holds a target's answers.")
public final class RecordCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The script; - is standard input.")
  private String script = "";

  @Mixin private TargetOptions targets = new TargetOptions();

  @Option(
      names = "--file",
      paramLabel = "PATH",
      description = "A file for the script's LOAD DATA, which names it without its folder.")
  private List<Path> dataFiles = new ArrayList<>();

  @Spec private @Nullable CommandSpec spec;

  public RecordCommand() {}

  @Override
  public Integer call() {
    if (!targets.hasTargets() || targets.specs().size() > 1) {
      throw new BadInputException("record needs exactly one --target, whose answers it keeps");
    }
    TargetSpec chosen = targets.specs().get(0);
    List<SqlScript.Statement> statements = readScript();
    Map<String, String> files = readDataFiles();
    PrintWriter err = Objects.requireNonNull(spec).commandLine().getErr();
    try (RunningTarget target = chosen.start(targets.settings(), err::println)) {
      List<Observation> observations = observe(target, statements, files);
      String origin = "Recorded from " + target.name() + ", version " + target.version() + ".";
      FeatureWriter feature = new FeatureWriter(title(), List.of(origin));
      if (!target.capabilities().contains(Capabilities.WARNINGS)) {
        feature.withoutWarnings();
      }
      feature.scenario(title(), List.of(), tags(target, statements), files, observations);
      spec.commandLine().getOut().print(feature.text());
    }
    return ExitStatus.GREEN;
  }

  private List<SqlScript.Statement> readScript() {
    String text =
        script.equals("-") ? TextInput.read(System.in, name()) : TextInput.read(Path.of(script));
    List<SqlScript.Statement> statements = new ArrayList<>();
    new SqlScript(new StringReader(text), name()).forEachRemaining(statements::add);
    if (statements.isEmpty()) {
      throw new BadInputException(name() + ": holds no statement");
    }
    return statements;
  }

  /** The step that provides a file ends it with a newline, so the recording does too. */
  private Map<String, String> readDataFiles() {
    Map<String, String> files = new LinkedHashMap<>();
    for (Path path : dataFiles) {
      String content = TextInput.read(path);
      String name = String.valueOf(path.getFileName());
      if (files.put(name, content.endsWith("\n") ? content : content + "\n") != null) {
        throw new BadInputException("--file " + path + ": another file is named " + name + " too");
      }
    }
    return files;
  }

  private List<Observation> observe(
      RunningTarget target, List<SqlScript.Statement> statements, Map<String, String> files) {
    List<Observation> observations = new ArrayList<>();
    try (TargetSession session = target.openSession()) {
      files.forEach(session::provideFile);
      for (SqlScript.Statement statement : statements) {
        String place = name() + ":" + statement.line() + ": " + target.name();
        Answer answer;
        try {
          answer = session.execute(statement.sql());
        } catch (TargetException e) {
          throw new TargetException(place + ": " + e.getMessage(), e);
        }
        if (answer instanceof Answer.Unsupported unsupported) {
          throw new BadInputException(
              place + " does not model this (" + unsupported.reason() + "); record from a server");
        }
        observations.add(new Observation(statement.sql(), answer));
      }
    }
    return observations;
  }

  private List<String> tags(RunningTarget target, List<SqlScript.Statement> statements) {
    List<String> tags = new ArrayList<>();
    if (!target.isReference()) {
      tags.add("@observed");
    }
    Pattern load = Pattern.compile("(?is)LOAD\\s+DATA\\s+(.*?)INFILE");
    statements.stream()
        .map(statement -> load.matcher(statement.sql()))
        .filter(Matcher::lookingAt)
        .map(words -> words.group(1).toUpperCase(Locale.ROOT).contains("LOCAL"))
        .distinct()
        .forEach(
            local ->
                tags.add(
                    "@needs:" + (local ? Capabilities.LOCAL_FILES : Capabilities.SERVER_FILES)));
    return tags;
  }

  private String name() {
    return script.equals("-") ? "standard input" : script;
  }

  private String title() {
    return String.valueOf(Path.of(name()).getFileName()).replaceFirst("(?i)(?<=.)\\.sql$", "");
  }
}
