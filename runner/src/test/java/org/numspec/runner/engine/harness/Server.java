package org.numspec.runner.engine.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.numspec.reports.model.Answer;
import org.numspec.runner.engine.RunningTarget;
import org.numspec.runner.engine.TargetOptions;
import org.numspec.runner.engine.TargetSettings;
import org.numspec.runner.engine.TargetSpec;
import org.numspec.runner.engine.mysql.WireConnection;
import org.numspec.runner.engine.mysql.WireConnector;
import org.numspec.runner.engine.throwaway.BuildInstaller;
import org.numspec.runner.engine.throwaway.Cache;
import org.numspec.runner.engine.throwaway.LocalServer;
import org.numspec.runner.engine.throwaway.PinnedBuild;
import org.numspec.runner.engine.throwaway.ServerProgram;
import picocli.CommandLine;

/** Real servers that play a user's own. Each starts on first use and ends with the JVM. */
public enum Server {
  MYSQL_5_7("mysql:5.7"),
  MYSQL_8_0("mysql:8.0"),
  MARIADB("mysqld:mariadbd");

  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private final String throwaway;
  private LocalServer running;
  private WireConnection administrator;

  Server(String throwaway) {
    this.throwaway = throwaway;
  }

  /** The target that starts another server of this kind. */
  public String throwaway() {
    return throwaway;
  }

  public Path executable() {
    String argument = throwaway.substring(throwaway.indexOf(':') + 1);
    return this == MARIADB
        ? ServerProgram.locate(argument)
        : new BuildInstaller(Cache.ofUser(), "mvn", line -> {})
            .install(PinnedBuild.named(argument));
  }

  private synchronized LocalServer running() {
    if (running == null) {
      running = LocalServer.start(executable(), Cache.ofUser(), line -> {});
    }
    return running;
  }

  public String rootUrl() {
    return running().url().text() + "&password=" + running().url().extraPassword();
  }

  /** Ends in a slash, and names no user. */
  public String address() {
    return running().url().withoutCredentials();
  }

  public RunningTarget connect() {
    return start(rootUrl());
  }

  public static RunningTarget start(String target, String... options) {
    TargetSettings settings = CommandLine.populateCommand(new TargetOptions(), options).settings();
    return TargetSpec.parse(target).start(settings, line -> {});
  }

  /** The option that makes a server a driver's target, with Connector/J as that driver. */
  public static String connectorOption() {
    URL jar = com.mysql.cj.jdbc.Driver.class.getProtectionDomain().getCodeSource().getLocation();
    return "--driver=" + Path.of(URI.create(jar.toString()));
  }

  /** Runs a statement as root, outside any scratch schema, and returns its first column. */
  public synchronized List<String> administer(String sql) {
    if (administrator == null) {
      administrator = new WireConnector(running().url()).connect(PATIENCE);
    }
    try {
      Answer answer = administrator.query(sql, PATIENCE);
      assertThat(answer).as(sql).isNotInstanceOf(Answer.Failed.class);
      return answer instanceof Answer.Rows rows
          ? rows.rows().stream().map(row -> row.get(0)).toList()
          : List.of();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public List<String> schemas() {
    return administer("SHOW DATABASES");
  }

  /** The connections that are running this very statement. */
  public List<String> runningNow(String sql) {
    return administer("SELECT ID FROM information_schema.PROCESSLIST WHERE INFO = '" + sql + "'");
  }
}
