package org.numspec.runner.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.Release;
import org.numspec.runner.api.Target;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.engine.mysql.ServerHost;
import org.numspec.runner.engine.mysql.ServerTarget;
import org.numspec.runner.engine.support.JdbcUrl;
import org.numspec.runner.engine.throwaway.BuildInstaller;
import org.numspec.runner.engine.throwaway.Cache;
import org.numspec.runner.engine.throwaway.DockerServer;
import org.numspec.runner.engine.throwaway.EngineCommand;
import org.numspec.runner.engine.throwaway.ExecServer;
import org.numspec.runner.engine.throwaway.LocalServer;
import org.numspec.runner.engine.throwaway.PinnedBuild;
import org.numspec.runner.engine.throwaway.ServerProgram;
import org.numspec.runner.input.BadInputException;

/** A target as the user typed it: checked, but not started. */
public final class TargetSpec {
  private static final String KINDS =
      "reference, reference:RELEASE, mysql:5.7, mysql:8.0, mysqld:PATH, docker:IMAGE, exec:COMMAND or jdbc:...";

  private enum Kind {
    REFERENCE,
    MYSQL,
    MYSQLD,
    DOCKER,
    EXEC,
    JDBC
  }

  private final String name;
  private final Kind kind;
  private final String argument;
  private final String typed;

  private TargetSpec(String name, Kind kind, String argument, String typed) {
    this.name = name;
    this.kind = kind;
    this.argument = argument;
    this.typed = typed;
  }

  /**
   * Parses {@code TARGET} or {@code NAME=TARGET}.
   *
   * @throws BadInputException if it names no target
   */
  public static TargetSpec parse(String text) {
    int equals = text.indexOf('=');
    String label = text.substring(0, Math.max(equals, 0));
    // A URL or a path may hold an equals sign of its own.
    boolean labelled =
        equals >= 0
            && !label.startsWith("jdbc:")
            && !label.startsWith("mysqld:")
            && !label.startsWith("exec:")
            && !label.contains("//");
    if (labelled && (label.isBlank() || label.chars().anyMatch(Character::isISOControl))) {
      throw new BadInputException("a target's label must be one line of text: NAME=TARGET");
    }
    String target = labelled ? text.substring(equals + 1) : text;
    int colon = target.indexOf(':');
    String argument = colon < 0 ? "" : target.substring(colon + 1);
    Kind kind = kindOf(target);
    if (kind == null || !(target.equals("reference") || fits(kind, argument))) {
      throw new BadInputException(
          "unknown target '" + TargetText.unknown(text) + "'; use " + KINDS);
    }
    if (kind == Kind.REFERENCE && colon >= 0) {
      Pairing.releaseNamed(argument);
    }
    if (kind == Kind.MYSQL) {
      PinnedBuild.named(argument);
    }
    String unlabelled = target;
    String again = target;
    if (kind == Kind.JDBC) {
      JdbcUrl url = new JdbcUrl(target);
      unlabelled = url.withoutCredentials();
      again = url.withoutSecrets();
    } else if (kind == Kind.EXEC) {
      unlabelled = "exec:" + program(argument);
      again = "exec:" + TargetText.command(argument);
    }
    return labelled
        ? new TargetSpec(label, kind, argument, label + "=" + again)
        : new TargetSpec(unlabelled, kind, argument, again);
  }

  /** Whether it looks like this kind's argument, and so can be quoted in names and errors. */
  private static boolean fits(Kind kind, String argument) {
    return switch (kind) {
      case REFERENCE, MYSQL -> argument.matches("[\\w.-]+");
      case DOCKER -> argument.matches("[\\w./:-]+(@sha256:\\p{XDigit}+)?");
      case MYSQLD -> !argument.isBlank() && !argument.matches("(?s).*(\\s--?\\w|://|:.*@).*");
      case EXEC, JDBC -> !argument.isBlank();
    };
  }

  private static String program(String command) {
    String program = EngineCommand.parse(command).program();
    if (program.matches("(?s)\\w+=.*|.*\\s--?\\w.*")) {
      throw new BadInputException(
          "exec: runs no shell, so the program comes first, apart from its arguments; to set a"
              + " variable, begin with env");
    }
    return program;
  }

  /** Parses several targets, whose names must differ. */
  public static List<TargetSpec> parseAll(List<String> texts) {
    List<TargetSpec> specs = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (String text : texts) {
      TargetSpec spec = parse(text);
      if (!names.add(spec.name)) {
        throw new BadInputException(
            "two targets are named '" + spec.name + "'; label one, as in other=TARGET");
      }
      specs.add(spec);
    }
    return List.copyOf(specs);
  }

  private static @Nullable Kind kindOf(String target) {
    return switch (target.split(":", 2)[0]) {
      case "reference" -> Kind.REFERENCE;
      case "mysql" -> target.startsWith("mysql://") ? null : Kind.MYSQL;
      case "mysqld" -> Kind.MYSQLD;
      case "docker" -> Kind.DOCKER;
      case "exec" -> Kind.EXEC;
      case "jdbc" -> Kind.JDBC;
      default -> null;
    };
  }

  /** The label, or else the target as typed, less credentials. */
  public String name() {
    return name;
  }

  /** Whether this is the bundled model. */
  public boolean isReference() {
    return kind == Kind.REFERENCE;
  }

  /** Whether numspec starts it on data of its own, so that SQL can harm nobody's. */
  public boolean isThrowaway() {
    return kind == Kind.EXEC ? argument.contains("{dir}") : kind != Kind.JDBC;
  }

  /** Whether SQL that reaches outside the scratch schema is refused on this target. */
  public boolean isGuarded(TargetSettings settings) {
    return !isThrowaway() && !settings.allowOutside();
  }

  /** What to give {@code --target} to run this target again: label and all, less passwords. */
  @Override
  public String toString() {
    return typed;
  }

  /**
   * Starts the target. It is closed when the JVM exits, if not before.
   *
   * @param progress receives lines for standard error, possibly from another thread
   * @throws TargetException if it cannot start; the message begins with the target's name
   */
  public RunningTarget start(TargetSettings settings, Consumer<String> progress) {
    if (isReference()) {
      Release bare = Objects.requireNonNullElse(settings.release(), Release.MYSQL_9_7);
      return RunningTarget.reference(
          name, argument.isEmpty() ? bare : Pairing.releaseNamed(argument), settings.protocol());
    }
    try {
      Target server = startServer(settings, line -> progress.accept(name + ": " + line));
      try {
        return RunningTarget.adopt(name, server, settings);
      } catch (TargetException e) {
        server.close();
        throw e;
      }
    } catch (TargetException e) {
      throw new TargetException(name + ": " + e.getMessage(), e);
    }
  }

  private Target startServer(TargetSettings settings, Consumer<String> progress) {
    if (kind == Kind.JDBC) {
      return JdbcTargets.connect(new JdbcUrl("jdbc:" + argument), settings, progress);
    }
    return ServerTarget.own(
        startHost(settings, progress),
        settings.timeout(),
        settings.emptySchema(),
        settings.plan(),
        progress);
  }

  private ServerHost startHost(TargetSettings settings, Consumer<String> progress) {
    if (kind == Kind.EXEC) {
      Path folder = settings.logFolder();
      return ExecServer.start(
          EngineCommand.parse(argument), folder == null ? null : folder.resolve(logName()));
    }
    if (kind == Kind.DOCKER) {
      return DockerServer.start(argument, progress);
    }
    Cache cache = Cache.ofUser();
    Path executable =
        kind == Kind.MYSQL
            ? new BuildInstaller(cache, "mvn", progress).install(PinnedBuild.named(argument))
            : ServerProgram.locate(argument);
    return LocalServer.start(executable, cache, progress);
  }

  /** Names that differ only in what a file's name cannot hold still get a log each. */
  private String logName() {
    return name.matches("\\w[\\w.-]{0,63}")
        ? name + ".log"
        : "%.64s-%08x.log".formatted(name.replaceAll("\\W+", "-"), name.hashCode());
  }
}
