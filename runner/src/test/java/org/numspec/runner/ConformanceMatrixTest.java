package org.numspec.runner;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.numspec.runner.junit.Conformance;

/** The bundled features, one test for each scenario and target. See docs/cli.md. */
class ConformanceMatrixTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  /** A comma parts two targets only where one follows: a JDBC URL may list several hosts. */
  private static final String BETWEEN_TARGETS =
      "\\s*,\\s*(?=([^,=]+=)?(reference\\b|(mysql|mysqld|docker|jdbc):))";

  @TestFactory
  Stream<DynamicNode> references() {
    return Conformance.ofTargets("reference:5.7", "reference:8.0", "reference:9.7")
        .out(ROOT.resolve("target/numspec-references"))
        .tests();
  }

  /** What {@code -Dnumspec.targets} names, judged by {@code -Dnumspec.baseline} if it is given. */
  @TestFactory
  Stream<DynamicNode> targets() {
    String targets = System.getProperty("numspec.targets", "").strip();
    if (targets.isEmpty()) {
      return Stream.empty();
    }
    Conformance matrix =
        Conformance.ofTargets(targets.split(BETWEEN_TARGETS)).out(ROOT.resolve("target/numspec"));
    String baseline = System.getProperty("numspec.baseline", "");
    return (baseline.isEmpty() ? matrix : matrix.baseline(ROOT.resolve(baseline))).tests();
  }
}
