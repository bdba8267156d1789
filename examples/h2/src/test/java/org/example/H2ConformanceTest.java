package org.example;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.numspec.runner.junit.Conformance;

class H2ConformanceTest {
  @TestFactory
  Stream<DynamicNode> numbersBehaveAsInMySql() {
    return Conformance.ofTargets("h2=jdbc:h2:mem:numspec;MODE=MySQL;DATABASE_TO_LOWER=TRUE")
        .tags("@claim:types.standard or @claim:decimal.range or @claim:overflow.is-an-error")
        .ignore("messages", "types", "codes")
        .baseline(Path.of("numspec-baseline.txt"))
        .tests();
  }
}
