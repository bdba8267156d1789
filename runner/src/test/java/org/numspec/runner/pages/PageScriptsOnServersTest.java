package org.numspec.runner.pages;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.numspec.runner.engine.RunningTarget;
import org.numspec.runner.engine.harness.NeedsServers;
import org.numspec.runner.engine.harness.Server;

/**
 * As {@link PageScriptsTest}, on real servers. MySQL 9.7 takes part where the environment variable
 * MYSQLD_9_7 names its executable.
 */
@NeedsServers
class PageScriptsOnServersTest {
  @TestFactory
  Stream<DynamicTest> on57() throws IOException {
    return tests(Server.MYSQL_5_7.throwaway(), "5.7");
  }

  @TestFactory
  Stream<DynamicTest> on80() throws IOException {
    return tests(Server.MYSQL_8_0.throwaway(), "8.0");
  }

  @TestFactory
  Stream<DynamicTest> on97() throws IOException {
    String mysqld = System.getenv("MYSQLD_9_7");
    if (mysqld == null) {
      System.err.println("!! SKIPPED: the pages' scripts on MySQL 9.7; set MYSQLD_9_7");
      Assumptions.abort("MYSQLD_9_7 is not set");
    }
    return tests("mysqld:" + mysqld, "9.7");
  }

  private static Stream<DynamicTest> tests(String target, String release) throws IOException {
    RunningTarget server = Server.start(target);
    return PageScriptsTest.tests(server, release).onClose(server::close);
  }
}
