package org.numspec.runner.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.numspec.runner.claims.ClaimScenarios;
import org.numspec.runner.claims.Ledger;
import org.numspec.runner.input.BadInputException;
import org.numspec.runner.input.Spelling;
import org.numspec.runner.suite.Filter;
import org.numspec.runner.suite.Shard;
import org.numspec.runner.suite.Suite;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "claims", description = "List the manual's claims and the scenarios behind each.")
final class ClaimsCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      paramLabel = "ID",
      description = "Only the claims whose id starts with this, such as range. or division.")
  private List<String> prefixes = new ArrayList<>();

  @Option(
      names = "--features",
      paramLabel = "PATH",
      description = "A feature file or a folder of them (default: the bundled features).")
  private List<Path> features = new ArrayList<>();

  @Override
  public Integer call() {
    Suite suite = Suite.load(features, Filter.ALL, Shard.WHOLE);
    ClaimScenarios coverage = new ClaimScenarios(select(suite.ledger()), suite.scenarios());
    coverage.print(spec.commandLine().getOut());
    return coverage.gaps().isEmpty() ? ExitStatus.GREEN : ExitStatus.UNEXPECTED_RESULTS;
  }

  private List<Ledger.Entry> select(Ledger ledger) {
    for (String prefix : prefixes) {
      if (ledger.ids().stream().noneMatch(id -> id.startsWith(prefix))) {
        String nearest = Spelling.nearest(prefix, ledger.ids());
        throw new BadInputException(
            "no claim starts with " + prefix + "; the nearest is " + nearest);
      }
    }
    return ledger.entries().stream()
        .filter(it -> prefixes.isEmpty() || prefixes.stream().anyMatch(it.claim().id()::startsWith))
        .toList();
  }
}
