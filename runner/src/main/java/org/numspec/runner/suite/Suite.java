package org.numspec.runner.suite;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.numspec.reports.model.Scenario;
import org.numspec.reports.model.Selection;
import org.numspec.runner.claims.Ledger;
import org.numspec.runner.engine.TargetSettings;
import org.numspec.runner.engine.TargetSpec;
import org.numspec.runner.input.BadInputException;
import org.numspec.runner.input.Problems;
import org.numspec.runner.input.TextInput;
import org.numspec.runner.steps.CucumberPass;
import org.numspec.runner.steps.FeatureFile;
import org.numspec.runner.steps.ParsedScenario;

/** Selected scenarios, checked and ready to run, with the ledger that they cite. */
public final class Suite {
  private final List<Case> cases;
  private final Ledger ledger;
  private final Selection selection;

  private Suite(List<Case> cases, Ledger ledger, Selection selection) {
    this.cases = cases;
    this.ledger = ledger;
    this.selection = selection;
  }

  /**
   * Reads the features at the given paths or, with none, the bundled ones.
   *
   * @throws BadInputException with the mistakes in them, or if nothing is selected
   */
  public static Suite load(List<Path> features, Filter filter, Shard shard) {
    List<String> paths = features.stream().map(Path::toString).toList();
    List<FeatureFile> files =
        features.isEmpty() ? BundledFeatures.files() : FeatureFinder.read(features);
    Problems problems = new Problems();
    Ledger ledger = readLedger(features, problems);
    List<Case> all = cases(CucumberPass.over(files, problems), ledger, problems);
    problems.raise();
    if (all.isEmpty()) {
      throw new BadInputException(String.join(", ", paths) + ": there is no scenario to run");
    }
    List<Case> selected = filter.of(all);
    List<String> contents = selected.stream().map(each -> each.id() + each.content()).toList();
    return new Suite(
        shard.of(selected),
        ledger,
        Selection.of(paths, filter.description(), shard.number(), shard.count(), contents));
  }

  public List<Scenario> scenarios() {
    return cases.stream().map(Case::scenario).toList();
  }

  public Ledger ledger() {
    return ledger;
  }

  /**
   * Refuses, before any target starts, the scenarios that would change something outside the
   * scratch schema of a server that holds the user's data.
   */
  public void guard(List<TargetSpec> targets, TargetSettings settings) {
    if (targets.stream().noneMatch(target -> target.isGuarded(settings))) {
      return;
    }
    Problems problems = new Problems();
    cases.forEach(each -> each.script().refuseOutside(each.scenario().file(), problems));
    problems.raise();
  }

  List<Case> cases() {
    return cases;
  }

  Selection selection() {
    return selection;
  }

  /** The bundled claims, and those of a ledger in a given folder or beside a given file. */
  private static Ledger readLedger(List<Path> features, Problems problems) {
    Ledger ledger = BundledFeatures.ledger(problems);
    for (Path path : features) {
      Path own =
          Files.isDirectory(path)
              ? path.resolve(Ledger.FILE_NAME)
              : path.resolveSibling(Ledger.FILE_NAME);
      if (Files.isRegularFile(own)) {
        ledger = ledger.with(TextInput.read(own), own.toString(), problems);
      }
    }
    return ledger;
  }

  private static List<Case> cases(List<ParsedScenario> parsed, Ledger ledger, Problems problems) {
    List<Tags> tags = parsed.stream().map(each -> Tags.of(each, ledger.ids(), problems)).toList();
    List<String> ids = ScenarioIds.of(parsed, tags);
    List<Case> cases = new ArrayList<>();
    for (int i = 0; i < parsed.size(); i++) {
      ParsedScenario each = parsed.get(i);
      Scenario scenario =
          new Scenario(
              ids.get(i),
              each.name(),
              each.file().topic(),
              each.file().path(),
              each.line(),
              each.tags(),
              tags.get(i).claims(),
              each.rule(),
              each.script().files());
      cases.add(new Case(scenario, tags.get(i), each.script(), ScenarioIds.content(each)));
    }
    return cases;
  }
}
