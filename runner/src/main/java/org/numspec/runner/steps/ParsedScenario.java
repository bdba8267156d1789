package org.numspec.runner.steps;

import java.util.List;

/**
 * A scenario or example row, as Cucumber read it.
 *
 * @param feature the title of its feature
 * @param rule the name of its {@code Rule:}, else its description or its feature's, else empty
 * @param tags its own and those it inherits
 */
public record ParsedScenario(
    FeatureFile file,
    int line,
    String feature,
    String name,
    String rule,
    List<String> tags,
    Script script) {}
