package org.numspec.runner.engine;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.numspec.runner.input.BadInputException;
import picocli.CommandLine.Option;

/** The options that choose targets, as a picocli mixin. */
public final class TargetOptions {
  private static final Duration LONGEST_TIMEOUT = Duration.ofDays(7);

  @Option(
      names = "--target",
      paramLabel = "TARGET",
      description =
          "reference[:5.7|:8.0|:9.7], mysql:5.7, mysql:8.0, mysqld:PATH, docker:IMAGE, exec:COMMAND or a jdbc:"
              + " URL. NAME=TARGET gives it a label.")
  private List<String> targets = new ArrayList<>();

  @Option(
      names = "--release",
      paramLabel = "R",
      description = "Pair servers with this reference (5.7, 8.0 or 9.7), whatever their version.")
  private @Nullable String release;

  @Option(names = "--driver", paramLabel = "JAR", description = "A jar with a JDBC driver.")
  private List<Path> drivers = new ArrayList<>();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long a server may take over one statement (default: 60).")
  private @Nullable String timeout;

  @Option(
      names = "--protocol",
      paramLabel = "P",
      description = "text (the default), or binary: send statements as prepared statements.")
  private String protocol = Protocol.TEXT.label();

  @Option(
      names = "--empty-schema",
      paramLabel = "NAME",
      description =
          "Work in this existing schema, where CREATE DATABASE is refused. It must be empty, and"
              + " is left empty.")
  private @Nullable String emptySchema;

  @Option(
      names = "--allow-outside",
      description = "Let SQL change things outside the scratch schema on a server of your own.")
  private boolean allowOutside;

  @Option(
      names = "--settings",
      paramLabel = "WHOSE",
      description =
          "What a server's sessions start with: stock, as an unconfigured MySQL, or own (default: stock for the bundled features and fuzz).")
  private @Nullable String sessions;

  public TargetOptions() {}

  /** Whether any {@code --target} was given. */
  public boolean hasTargets() {
    return !targets.isEmpty();
  }

  /** The targets in the order given, or just {@code reference}. Nothing is started. */
  public List<TargetSpec> specs() {
    return TargetSpec.parseAll(hasTargets() ? targets : List.of("reference"));
  }

  public TargetSettings settings() {
    for (Path driver : drivers) {
      if (!Files.isRegularFile(driver)) {
        throw new BadInputException("--driver " + driver + ": no such file");
      }
    }
    if (emptySchema != null && !emptySchema.matches("\\P{Cntrl}{1,64}")) {
      throw new BadInputException("--empty-schema: give a schema's name, of 1 to 64 characters");
    }
    return new TargetSettings(
        drivers,
        timeout == null ? TargetSettings.DEFAULTS.timeout() : parseTimeout(timeout),
        release == null ? null : Pairing.releaseNamed(release),
        parseProtocol(protocol),
        emptySchema,
        allowOutside,
        null,
        sessions == null ? null : SessionSettings.named(sessions));
  }

  private static Protocol parseProtocol(String text) {
    for (Protocol each : Protocol.values()) {
      if (each.label().equalsIgnoreCase(text)) {
        return each;
      }
    }
    throw new BadInputException("--protocol " + text + ": give text or binary");
  }

  private static Duration parseTimeout(String text) {
    Matcher parts = Pattern.compile("(\\d{1,9}(?:\\.\\d+)?)(ms|s|m|)").matcher(text);
    if (parts.matches()) {
      int millisPerUnit =
          switch (parts.group(2)) {
            case "ms" -> 1;
            case "m" -> 60_000;
            default -> 1000;
          };
      long millis =
          new BigDecimal(parts.group(1)).multiply(BigDecimal.valueOf(millisPerUnit)).longValue();
      if (millis > 0 && millis <= LONGEST_TIMEOUT.toMillis()) {
        return Duration.ofMillis(millis);
      }
    }
    throw new BadInputException(
        "--timeout " + text + ": give a time from 1 ms to 7 days, such as 30, 2.5, 500ms or 5m");
  }
}
