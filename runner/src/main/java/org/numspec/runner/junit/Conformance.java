package org.numspec.runner.junit;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicNode;
import org.numspec.reference.Release;
import org.numspec.reports.baseline.Baseline;
import org.numspec.reports.model.Aspect;
import org.numspec.reports.model.ReportInputException;
import org.numspec.reports.model.Run;
import org.numspec.reports.publish.Publisher;
import org.numspec.reports.publish.StaleReports;
import org.numspec.runner.api.Target;
import org.numspec.runner.engine.Protocol;
import org.numspec.runner.engine.SessionSettings;
import org.numspec.runner.engine.TargetSettings;
import org.numspec.runner.engine.TargetSpec;
import org.numspec.runner.input.BadInputException;
import org.numspec.runner.input.TextInput;
import org.numspec.runner.suite.Entrant;
import org.numspec.runner.suite.Filter;
import org.numspec.runner.suite.Ignored;
import org.numspec.runner.suite.Matrix;
import org.numspec.runner.suite.Shard;
import org.numspec.runner.suite.Suite;

/**
 * The features as JUnit tests: one for each scenario and target.
 *
 * <pre>
 * &#64;TestFactory
 * Stream&lt;DynamicNode&gt; numbersBehaveAsInMySql() {
 *   return Conformance.of("my-engine", new MyTarget())
 *       .baseline(Path.of("src/test/numspec.baseline"))
 *       .tests();
 * }
 * </pre>
 *
 * <p>The system property {@code numspec.updateBaseline} rewrites the baseline from the run, and
 * {@code numspec.id} runs only the scenario with that id.
 */
public final class Conformance {
  private static final String UPDATE_PROPERTY = "numspec.updateBaseline";
  private static final String ID_PROPERTY = "numspec.id";

  /** A target that is a Java object. */
  private record Own(String name, Target target) {}

  private final @Nullable Own own;
  private final List<TargetSpec> specs;
  private List<Path> features = List.of();
  private @Nullable String tags;
  private @Nullable Release release;
  private @Nullable TargetSpec oracle;
  private Protocol protocol = Protocol.TEXT;
  private @Nullable String emptySchema;
  private Duration timeout = TargetSettings.DEFAULTS.timeout();
  private @Nullable SessionSettings sessions;
  private boolean allowOutside;
  private boolean noSkips;
  private boolean all;
  private Set<Aspect> ignored = Set.of();
  private int jobs = Matrix.DEFAULT_JOBS;
  private @Nullable Path baselineFile;
  private Path out = Path.of("target", "numspec");

  private Conformance(@Nullable Own own, List<TargetSpec> specs) {
    this.own = own;
    this.specs = specs;
  }

  /** Tests your own target under a name, which the baseline uses. The run closes the target. */
  public static Conformance of(String name, Target target) {
    return new Conformance(new Own(name, target), List.of()).jobs(1);
  }

  /** Tests targets written as for {@code --target}. JDBC drivers come from the class path. */
  public static Conformance ofTargets(String... specs) {
    if (specs.length == 0) {
      throw new BadInputException("name at least one target");
    }
    return new Conformance(null, TargetSpec.parseAll(List.of(specs)));
  }

  /** As {@code --features}: these files and folders instead of the bundled features. */
  public Conformance features(Path... paths) {
    features = List.of(paths);
    return this;
  }

  /** As {@code --tags}. */
  public Conformance tags(String expression) {
    tags = expression;
    return this;
  }

  /** As {@code --release}: the reference to compare with, whatever the target's version. */
  public Conformance release(Release release) {
    this.release = release;
    return this;
  }

  /** As {@code --oracle}: the target to compare with in place of the model. */
  public Conformance oracle(String spec) {
    oracle = TargetSpec.parse(spec);
    return this;
  }

  /** As {@code --protocol}: {@code text} or {@code binary}. */
  public Conformance protocol(String name) {
    protocol =
        Stream.of(Protocol.values())
            .filter(each -> each.label().equalsIgnoreCase(name))
            .findFirst()
            .orElseThrow(() -> new BadInputException("protocol " + name + ": give text or binary"));
    return this;
  }

  /** As {@code --settings}: {@code stock} or {@code own}. */
  public Conformance settings(String whose) {
    sessions = SessionSettings.named(whose);
    return this;
  }

  /** As {@code --empty-schema}: an existing schema to work in, which must be empty. */
  public Conformance emptySchema(String name) {
    emptySchema = name;
    return this;
  }

  /** As {@code --allow-outside}: lets SQL change things outside the scratch schema. */
  public Conformance allowOutside() {
    allowOutside = true;
    return this;
  }

  /** As {@code --timeout}: how long one statement may take, also on a {@link Target} of yours. */
  public Conformance timeout(Duration timeout) {
    if (timeout.toMillis() < 1) {
      throw new BadInputException("the timeout must be at least 1 ms, not " + timeout);
    }
    this.timeout = timeout;
    return this;
  }

  /** As {@code --no-skips}: a skipped scenario fails. */
  public Conformance noSkips() {
    noSkips = true;
    return this;
  }

  /** As {@code --all}: the failure of the whole run lists every finding. */
  public Conformance all() {
    all = true;
    return this;
  }

  /**
   * As {@code --ignore}: any of {@code messages}, {@code warnings}, {@code types}, {@code codes},
   * {@code bugs} and {@code incidental}.
   */
  public Conformance ignore(String... aspects) {
    ignored = Ignored.parse(List.of(aspects));
    return this;
  }

  /** As {@code --jobs}. A {@link Target} of your own has one session at a time unless told. */
  public Conformance jobs(int jobs) {
    if (jobs < 1) {
      throw new BadInputException("jobs must be at least 1, not " + jobs);
    }
    this.jobs = jobs;
    return this;
  }

  /** As {@code --baseline}: the file of accepted differences. */
  public Conformance baseline(Path file) {
    baselineFile = file;
    return this;
  }

  /** As {@code --out}: where the reports go, instead of {@code target/numspec}. */
  public Conformance out(Path folder) {
    out = folder;
    return this;
  }

  /** Runs the features, writes the reports, and returns the verdicts as tests. */
  public Stream<DynamicNode> tests() {
    try {
      return publish();
    } catch (BadInputException | ReportInputException e) {
      StaleReports.remove(out, List.of()).forEach(System.err::println);
      throw e;
    }
  }

  private Stream<DynamicNode> publish() {
    boolean updating = !System.getProperty(UPDATE_PROPERTY, "false").equalsIgnoreCase("false");
    Publisher reports = all ? Publisher.to(out).everything() : Publisher.to(out);
    if (baselineFile != null) {
      reports = reports.baseline(readBaseline(updating));
      reports = updating ? reports.updating(baselineFile) : reports;
    }
    Run run = noSkips ? run().forbiddingSkips() : run();
    StringWriter console = new StringWriter();
    try {
      int status = reports.publish(run, new PrintWriter(console));
      return new VerdictTests(run, readBaseline(false), status, console.toString()).stream();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write the reports to " + out, e);
    }
  }

  private Run run() {
    String id = System.getProperty(ID_PROPERTY);
    Filter filter = new Filter(tags, id == null ? List.of() : List.of(id));
    Suite suite = Suite.load(features, filter, Shard.WHOLE);
    TargetSettings settings =
        new TargetSettings(
            List.of(), timeout, release, protocol, emptySchema, allowOutside, out, sessions);
    suite.guard(Stream.concat(specs.stream(), Stream.ofNullable(oracle)).toList(), settings);
    boolean bundled = features.isEmpty();
    List<Entrant> entrants =
        own == null
            ? specs.stream().map(spec -> Entrant.of(spec, settings, bundled)).toList()
            : List.of(Entrant.of(own.name(), own.target(), settings));
    return new Matrix(suite, jobs, System.err::println)
        .run(entrants, oracle == null ? null : Entrant.oracle(oracle, settings, bundled), ignored);
  }

  private Baseline readBaseline(boolean mayBeMissing) {
    if (baselineFile != null && Files.exists(baselineFile)) {
      return Baseline.parse(TextInput.read(baselineFile), baselineFile.toString());
    }
    if (baselineFile == null || mayBeMissing) {
      return Baseline.empty();
    }
    throw new BadInputException(
        baselineFile + ": no such file; run once with -D" + UPDATE_PROPERTY + " to write it");
  }
}
