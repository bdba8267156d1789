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
import org.numspec.runner.engine.throwaway.LocalServer;
import org.numspec.runner.engine.throwaway.PinnedBuild;
import org.numspec.runner.engine.throwaway.ServerProgram;
import org.numspec.runner.input.BadInputException;

/** A target as the user typed it: checked, but not started. */
public final class TargetSpec {
  private static final String KINDS =
      "reference, reference:RELEASE, mysql:5.7, mysql:8.0, mysqld:PATH, docker:IMAGE or jdbc:...";

  private enum Kind {
    REFERENCE,
    MYSQL,
    MYSQLD,
    DOCKER,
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
            && !label.contains("//");
    if (labelled && (label.isBlank() || label.chars().anyMatch(Character::isISOControl))) {
      throw new BadInputException("a target's label must be one line of text: NAME=TARGET");
    }
    String target = labelled ? text.substring(equals + 1) : text;
    int colon = target.indexOf(':');
    String argument = colon < 0 ? "" : target.substring(colon + 1);
    Kind kind = kindOf(target);
    if (kind == null || (argument.isBlank() && !target.equals("reference"))) {
      throw new BadInputException(
          "unknown target '" + new JdbcUrl(text).withoutCredentials() + "'; use " + KINDS);
    }
    if (kind == Kind.REFERENCE && colon >= 0) {
      Pairing.releaseNamed(argument);
    }
    if (kind == Kind.MYSQL) {
      PinnedBuild.named(argument);
    }
    JdbcUrl url = kind == Kind.JDBC ? new JdbcUrl(target) : null;
    String unlabelled = url == null ? target : url.withoutCredentials();
    String typed = (labelled ? label + "=" : "") + (url == null ? target : url.withoutSecrets());
    return new TargetSpec(labelled ? label : unlabelled, kind, argument, typed);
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
      return RunningTarget.adopt(name, server, settings);
    } catch (TargetException e) {
      throw new TargetException(name + ": " + e.getMessage(), e);
    }
  }

  private Target startServer(TargetSettings settings, Consumer<String> progress) {
    if (kind == Kind.JDBC) {
      return JdbcTargets.connect(new JdbcUrl("jdbc:" + argument), settings, progress);
    }
    return ServerTarget.own(startThrowaway(progress), settings.timeout(), progress);
  }

  private ServerHost startThrowaway(Consumer<String> progress) {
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
}
