package org.numspec.reports.results;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.Claim;
import org.numspec.reports.model.ReportInputException;
import org.numspec.reports.model.Run;
import org.numspec.reports.model.Scenario;
import org.numspec.reports.model.ScenarioResult;
import org.numspec.reports.model.Selection;
import org.numspec.reports.model.TargetInfo;
import org.numspec.reports.model.TargetResult;
import org.numspec.reports.text.Text;

/**
 * Joins {@code results.json} files from separate shards and machines into one run. The files must
 * hold the same scenarios, and every shard of every target exactly once.
 */
public final class ResultsMerger {
  private record Piece(String file, Run run, TargetInfo target) {
    String shard() {
      return run.selection().shard() + "/" + run.selection().shards();
    }
  }

  private final Map<String, List<Piece>> byTarget = new LinkedHashMap<>();

  /** Starts with no files. */
  public ResultsMerger() {}

  /**
   * Reads one file and closes it.
   *
   * @param name stands for the file in messages
   * @throws ReportInputException if it is not a results file that this version reads
   */
  public void add(Reader json, String name) throws IOException {
    Run run = ResultsReader.read(json, name);
    if (run.targets().isEmpty()) {
      throw new ReportInputException(name + ": it lists no target");
    }
    for (TargetInfo target : run.targets()) {
      byTarget
          .computeIfAbsent(target.name(), key -> new ArrayList<>())
          .add(new Piece(name, run, target));
    }
  }

  /**
   * The run that the files make together.
   *
   * @throws ReportInputException if they are incomplete or do not belong together
   */
  public Run merge() {
    List<Piece> pieces = byTarget.values().stream().flatMap(List::stream).toList();
    if (pieces.isEmpty()) {
      throw new ReportInputException("no results to merge");
    }
    Piece first = pieces.get(0);
    pieces.forEach(piece -> checkSameSuite(first, piece));
    byTarget.forEach(ResultsMerger::checkShards);
    List<TargetInfo> targets = byTarget.values().stream().map(ResultsMerger::target).toList();
    Map<String, Claim> claims = new LinkedHashMap<>();
    pieces.forEach(
        piece -> piece.run().claims().forEach(claim -> claims.putIfAbsent(claim.id(), claim)));
    Selection selection = first.run().selection();
    // One unfiltered file proves that a filter in another left nothing out.
    String filter =
        pieces.stream().anyMatch(piece -> piece.run().selection().filter() == null)
            ? null
            : selection.filter();
    return new Run(
        targets,
        scenarios(selection.scenarios()),
        List.copyOf(claims.values()),
        new Selection(
            selection.features(), filter, 1, 1, selection.scenarios(), selection.digest()),
        first.run().ignored(),
        pieces.stream().anyMatch(piece -> piece.run().noSkips()));
  }

  private static void checkSameSuite(Piece first, Piece piece) {
    Selection one = first.run().selection();
    Selection other = piece.run().selection();
    if (!one.digest().equals(other.digest()) || one.scenarios() != other.scenarios()) {
      throw new ReportInputException(
          "%s and %s ran different scenarios (%s; %s). Use the same features and filters for every part."
              .formatted(first.file(), piece.file(), describe(one), describe(other)));
    }
    if (!first.run().ignored().equals(piece.run().ignored())) {
      throw new ReportInputException(
          "%s ignores %s, but %s ignores %s. Use the same --ignore for every part."
              .formatted(first.file(), ignored(first), piece.file(), ignored(piece)));
    }
  }

  private static String describe(Selection selection) {
    return Text.count(selection.scenarios(), "scenario")
        + (selection.filter() == null ? "" : " by " + Text.brief(selection.filter(), 100))
        + ", digest "
        + Text.oneLine(selection.digest());
  }

  private static String ignored(Piece piece) {
    return piece.run().ignored().isEmpty()
        ? "nothing"
        : piece.run().ignored().stream().map(Aspect::label).collect(Collectors.joining(","));
  }

  private static void checkShards(String target, List<Piece> pieces) {
    Piece first = pieces.get(0);
    int shards = first.run().selection().shards();
    Map<Integer, Piece> seen = new HashMap<>();
    for (Piece piece : pieces) {
      if (piece.run().selection().shards() != shards) {
        throw new ReportInputException(
            "%s is split in two ways: %s is shard %s, but %s is shard %s"
                .formatted(target, first.file(), first.shard(), piece.file(), piece.shard()));
      }
      Piece earlier = seen.put(piece.run().selection().shard(), piece);
      if (earlier != null) {
        String what = shards == 1 ? target : "shard " + piece.shard() + " of " + target;
        throw new ReportInputException(
            "%s and %s both hold %s. Leave one out, or label the targets apart with NAME=TARGET."
                .formatted(earlier.file(), piece.file(), what));
      }
    }
    if (seen.size() < shards) {
      String missing =
          IntStream.rangeClosed(1, shards)
              .filter(shard -> !seen.containsKey(shard))
              .limit(20)
              .mapToObj(shard -> shard + "/" + shards)
              .collect(Collectors.joining(", "));
      int count = shards - seen.size();
      throw new ReportInputException(
          "the results for "
              + target
              + " are incomplete: "
              + (count == 1
                  ? "shard " + missing + " is"
                  : "shards " + missing + (count > 20 ? ", ..." : "") + " are")
              + " missing");
    }
  }

  private static TargetInfo target(List<Piece> pieces) {
    List<Piece> started =
        pieces.stream().filter(piece -> !piece.target().version().isEmpty()).toList();
    Piece first = (started.isEmpty() ? pieces : started).get(0);
    for (Piece piece : started) {
      if (!identity(piece.target()).equals(identity(first.target()))) {
        throw new ReportInputException(
            "%s is not the same target in every shard: %s has %s, but %s has %s"
                .formatted(
                    first.target().name(),
                    first.file(),
                    identity(first.target()),
                    piece.file(),
                    identity(piece.target())));
      }
    }
    TargetInfo info = first.target();
    String problem = null;
    for (Piece piece : pieces) {
      problem = problem == null ? piece.target().problem() : problem;
    }
    return info.after(
        problem,
        pieces.stream().flatMap(piece -> piece.target().notes().stream()).distinct().toList(),
        pieces.stream().mapToLong(piece -> piece.target().millis()).sum());
  }

  /** All that a verdict depends on, beside the answers. */
  private static String identity(TargetInfo target) {
    TargetInfo oracle = target.oracle();
    return Text.oneLine(
            "version %s (release %s%s, %s protocol, capabilities %s)"
                .formatted(
                    target.version(),
                    target.release(),
                    target.neighbour() == null ? "" : " or " + target.neighbour(),
                    target.protocol(),
                    target.capabilities()))
        + (oracle == null ? "" : " against an oracle of " + identity(oracle));
  }

  private List<ScenarioResult> scenarios(int expected) {
    Map<String, Scenario> scenarios = new LinkedHashMap<>();
    Map<String, Map<String, TargetResult>> results = new HashMap<>();
    byTarget.forEach(
        (target, pieces) -> {
          int count = 0;
          for (Piece piece : pieces) {
            for (ScenarioResult each : piece.run().scenarios()) {
              String id = each.scenario().id();
              scenarios.putIfAbsent(id, each.scenario());
              TargetResult result = Objects.requireNonNull(each.results().get(target));
              if (results.computeIfAbsent(id, key -> new HashMap<>()).put(target, result) != null) {
                throw new ReportInputException(
                    piece.file() + " repeats " + id + " from another shard of " + target);
              }
              count++;
            }
          }
          if (count != expected || scenarios.size() != expected) {
            throw new ReportInputException(
                "the results for "
                    + target
                    + " in "
                    + pieces.stream().map(Piece::file).collect(Collectors.joining(", "))
                    + (count == expected
                        ? " hold other scenarios than the rest"
                        : " are incomplete: they hold "
                            + count
                            + " of "
                            + Text.count(expected, "scenario")));
          }
        });
    Stream<Scenario> ordered = scenarios.values().stream();
    if (byTarget.values().iterator().next().size() > 1) {
      ordered =
          ordered.sorted(Comparator.comparing(Scenario::file).thenComparingInt(Scenario::line));
    }
    return ordered
        .map(
            scenario -> new ScenarioResult(scenario, results.getOrDefault(scenario.id(), Map.of())))
        .toList();
  }
}
