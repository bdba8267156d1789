package org.numspec.runner.cli;

import org.jspecify.annotations.Nullable;
import org.numspec.runner.engine.TargetSpec;
import picocli.CommandLine.Option;

/** The option that {@code run} and {@code fuzz} share. */
final class OracleOption {
  @Option(
      names = "--oracle",
      paramLabel = "TARGET",
      description = "Compare with this target in place of the model.")
  private @Nullable String oracle;

  @Nullable TargetSpec spec() {
    return oracle == null ? null : TargetSpec.parse(oracle);
  }
}
