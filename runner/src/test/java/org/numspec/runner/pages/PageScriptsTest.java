package org.numspec.runner.pages;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.numspec.reference.Release;
import org.numspec.runner.api.Target;
import org.numspec.runner.engine.RunningTarget;

/** The scripts of docs/spec-drift.md and docs/mysql-bugs.md give the answers that they state. */
class PageScriptsTest {
  @TestFactory
  List<DynamicTest> onTheReferences() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Release release : Release.values()) {
      tests.addAll(tests(RunningTarget.reference(release), release.label()).toList());
    }
    return tests;
  }

  static Stream<DynamicTest> tests(Target target, String release) throws IOException {
    return PageScript.committed().stream()
        .filter(script -> script.answers().containsKey(release))
        .map(
            script ->
                dynamicTest(
                    release + ": " + script.heading(), () -> script.check(target, release)));
  }
}
