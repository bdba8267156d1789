package org.numspec.benchmarks;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.numspec.reports.model.Answer;
import org.numspec.runner.engine.mysql.WireConnection;
import org.numspec.runner.engine.mysql.WireConnector;
import org.numspec.runner.engine.throwaway.BuildInstaller;
import org.numspec.runner.engine.throwaway.Cache;
import org.numspec.runner.engine.throwaway.LocalServer;
import org.numspec.runner.engine.throwaway.PinnedBuild;

/** The MySQL 8.0 that numspec and the plain client both talk to. It ends with the JVM. */
record BenchServer(int port, String password, String version) {
  private static final Duration TIMEOUT = Duration.ofMinutes(1);

  static BenchServer start() throws IOException {
    Cache cache = Cache.ofUser();
    Path executable =
        new BuildInstaller(cache, "mvn", System.err::println).install(PinnedBuild.named("8.0"));
    LocalServer server = LocalServer.start(executable, cache, System.err::println);
    String password = UUID.randomUUID().toString();
    WireConnection root = new WireConnector(server.url()).connect(TIMEOUT);
    root.query(
        "CREATE USER bench IDENTIFIED WITH mysql_native_password BY '" + password + "'", TIMEOUT);
    root.query("GRANT ALL ON *.* TO bench", TIMEOUT);
    root.query("CREATE DATABASE test", TIMEOUT);
    String version =
        "" + ((Answer.Rows) root.query("SELECT VERSION()", TIMEOUT)).rows().get(0).get(0);
    root.close();
    int port = URI.create(server.url().withoutCredentials().substring("jdbc:".length())).getPort();
    return new BenchServer(port, password, version);
  }

  String url() {
    return "jdbc:mysql://127.0.0.1:" + port + "/?user=bench&password=" + password;
  }

  /** Shows what numspec shows, warnings included, and like it goes on after an error. */
  Job plainClient(Path script) {
    String command =
        "mariadb --no-defaults --skip-ssl --host=127.0.0.1 --user=bench --database=test --batch"
            + " --force --show-warnings --local-infile=0 --port="
            + port;
    Job client = Job.of(List.of(command.split(" "))).reading(script);
    client.command().environment().put("MYSQL_PWD", password);
    return client;
  }
}
