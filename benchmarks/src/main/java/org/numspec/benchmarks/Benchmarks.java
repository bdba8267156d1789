package org.numspec.benchmarks;

import static org.numspec.benchmarks.Figures.Goal.atLeast;
import static org.numspec.benchmarks.Figures.Goal.atMost;
import static org.numspec.benchmarks.Figures.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Takes the measurements, each as a ratio of two times from this one run. */
public final class Benchmarks {
  static final Path WORK = Path.of("target", "benchmarks");
  private static final List<String> PARTS =
      List.of("suite", "select", "sql", "server", "scaling", "queries", "dump");
  private static final String OUT = "--out=" + WORK.resolve("out");
  private static final String REFERENCE = "--target=reference:8.0";
  private static final int ROUNDS = 5;
  private static final int LONG_ROUNDS = 3;
  private static final int DUMP_ROWS = 1_200_000;
  private static final int DUMP_PADDING = 30;

  private final BenchServer server;
  private final String mysql;
  private final Figures figures;

  private Benchmarks(BenchServer server) {
    this.server = server;
    this.mysql = "--target=mysql=" + server.url();
    this.figures = new Figures(server.version());
  }

  public static void main(String[] args) throws IOException {
    List<String> parts = new ArrayList<>(List.of(args));
    boolean updateDocs = parts.remove("--update-docs");
    if (!PARTS.containsAll(parts) || (updateDocs && !parts.isEmpty())) {
      System.err.println("give --update-docs, or any of " + PARTS + ", or nothing");
      System.exit(2);
    }
    Files.createDirectories(WORK);
    Benchmarks run = new Benchmarks(BenchServer.start());
    for (String part : parts.isEmpty() ? PARTS : parts) {
      switch (part) {
        case "suite" -> run.suite();
        case "select" -> run.select();
        case "sql" -> run.sql();
        case "server" -> run.server();
        case "queries" -> run.queries();
        case "dump" -> run.dump();
        default -> run.scaling();
      }
    }
    System.out.print(run.figures);
    if (updateDocs) {
      run.figures.writeInto(Path.of("docs", "speed.md"));
    }
  }

  private void suite() throws IOException {
    Path classes = WORK.resolve("cucumber.jsa");
    bareCucumber("-XX:ArchiveClassesAtExit=" + classes).seconds();
    double[] times =
        Race.of(
            ROUNDS,
            Job.numspec("run", REFERENCE, OUT).mayFindDifferences(),
            bareCucumber("-Xshare:auto"),
            bareCucumber("-XX:SharedArchiveFile=" + classes));
    String run = "`run` on one reference";
    figures.add(run, times[0], "bare Cucumber, empty steps", times[1], atMost(1.5));
    figures.add(run, times[0], "the same with a class archive", times[2], atMost(1.5));
  }

  /** With the flags that bin/numspec gives its own JVM, which make short runs faster. */
  private static Job bareCucumber(String archiveFlag) throws IOException {
    Matcher flags =
        Pattern.compile("(?m)^flags=\\((.*)\\)").matcher(Files.readString(Path.of("bin/numspec")));
    if (!flags.find()) {
      throw new IOException("bin/numspec has no line that starts with flags=");
    }
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(List.of(flags.group(1).split(" ")));
    words.addAll(List.of(archiveFlag, "-cp", System.getProperty("java.class.path")));
    words.addAll(List.of(BareCucumber.class.getName(), "features"));
    return Job.of(words);
  }

  private void select() throws IOException {
    double[] times = Race.of(ROUNDS, () -> secondsEach("server"), () -> secondsEach("reference"));
    figures.add("a SELECT on MySQL (JMH)", times[0], "on the reference", times[1], atLeast(25));
  }

  private double secondsEach(String benchmark) throws IOException {
    OptionsBuilder options = new OptionsBuilder();
    options
        .include("SelectBenchmark." + benchmark)
        .jvmArgsAppend("-D" + SelectBenchmark.URL_PROPERTY + "=" + server.url())
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    try {
      return 1 / new Runner(options.build()).runSingle().getPrimaryResult().getScore();
    } catch (RunnerException failed) {
      throw new IOException("JMH could not time the " + benchmark, failed);
    }
  }

  private void sql() throws IOException {
    Path script = script("mixed", new Workloads().mixed(15_000));
    double[] times =
        Race.of(
            ROUNDS,
            server.plainClient(script),
            Job.numspec("sql", REFERENCE).reading(script),
            Job.numspec("sql", mysql).reading(script));
    figures.add(
        "plain client, 15,000 statements",
        times[0],
        "`sql` on the reference",
        times[1],
        atLeast(4));
    figures.add(
        "`sql` on MySQL, 15,000 statements", times[2], "plain client", times[0], atMost(1.5));
  }

  private void server() throws IOException {
    Job onServer = Job.numspec("run", mysql, "--jobs=1", OUT).mayFindDifferences();
    onServer.seconds();
    Path script =
        Files.writeString(
            WORK.resolve("suite.sql"), SuiteScript.of(WORK.resolve("out/results.json")));
    Job withoutServer = Job.numspec("run", REFERENCE, "--jobs=1", OUT).mayFindDifferences();
    double[] times = Race.of(LONG_ROUNDS, onServer, withoutServer, server.plainClient(script));
    figures.add(
        format("what MySQL adds to `run` (%.2f s in all)", times[0]),
        times[0] - times[1],
        "plain client, same statements",
        times[2],
        atMost(1.2));
  }

  private void queries() throws IOException {
    QueryCost cost = new QueryCost();
    double[] join = cost.race(QueryCost.JOIN);
    figures.add("a join on a key, 100,000 rows", join[1], "10,000", join[0], atMost(15));
    double[] group = cost.race(QueryCost.GROUP);
    figures.add("a GROUP BY, 100,000 rows", group[1], "10,000", group[0], atMost(15));
  }

  private void dump() throws IOException {
    Path small = script("dump-10", new Workloads().shop(DUMP_ROWS / 10, DUMP_PADDING));
    Path large = script("dump-100", new Workloads().shop(DUMP_ROWS, DUMP_PADDING));
    double[] times = Race.of(1, load(small), load(large));
    if (!Files.readString(WORK.resolve("stdout.txt")).strip().endsWith("rows affected")
        || Files.size(WORK.resolve("stderr.txt")) > 0) {
      throw new IOException("the reference did not take the whole dump; see " + WORK);
    }
    figures.add(
        format("a dump of %d MB, 2 GB heap", Files.size(large) / 1_000_000),
        times[1],
        format("%d MB", Files.size(small) / 1_000_000),
        times[0],
        atMost(15));
  }

  private static Job load(Path dump) {
    return Job.numspec("sql", REFERENCE, dump.toString()).withHeap("2g");
  }

  private interface Sized {
    Job job(int size) throws IOException;
  }

  private void scaling() throws IOException {
    tenfold(
        "statements, 32 MB heap",
        15_000,
        size -> sqlOn(script("mixed-" + size, new Workloads().mixed(size))).withHeap("32m"));
    tenfold("rows", 20_000, size -> sqlOn(script("rows-" + size, new Workloads().rows(size))));
    tenfold(
        "`fuzz` cases, 64 MB heap",
        500,
        size ->
            Job.numspec(
                    "fuzz", mysql, "--seed=1", "--cases=" + size, "--out=" + WORK.resolve("fuzz"))
                .withHeap("64m")
                .mayFindDifferences());
    tenfold(
        "scenarios on two targets, 1 GB heap",
        2_000,
        size -> Job.numspec("run", REFERENCE, mysql, features(size), OUT).withHeap("1g"));
  }

  private void tenfold(String what, int size, Sized sized) throws IOException {
    double[] times = Race.of(LONG_ROUNDS, sized.job(size), sized.job(size * 10));
    figures.add(
        format("%,d %s", size * 10, what), times[1], format("%,d", size), times[0], atMost(10));
  }

  private static Job sqlOn(Path script) {
    return Job.numspec("sql", REFERENCE).reading(script);
  }

  private static Path script(String name, List<String> statements) throws IOException {
    return Files.writeString(WORK.resolve(name + ".sql"), String.join(";\n", statements) + ";\n");
  }

  private static String features(int scenarios) throws IOException {
    Path folder = Files.createDirectories(WORK.resolve("features-" + scenarios));
    for (int i = 0; i < scenarios / 100; i++) {
      Files.writeString(folder.resolve("sums-" + i + ".feature"), Workloads.feature(i));
    }
    return "--features=" + folder;
  }
}
