package org.numspec.runner.steps;

import io.cucumber.core.backend.DefaultObjectFactory;
import io.cucumber.core.eventbus.IncrementingUuidGenerator;
import io.cucumber.core.eventbus.RandomUuidGenerator;
import io.cucumber.junit.platform.engine.Constants;
import io.cucumber.junit.platform.engine.CucumberTestEngine;
import io.cucumber.messages.types.Feature;
import io.cucumber.plugin.event.DataTableArgument;
import io.cucumber.plugin.event.DocStringArgument;
import io.cucumber.plugin.event.PickleStepTestStep;
import io.cucumber.plugin.event.Result;
import io.cucumber.plugin.event.Status;
import io.cucumber.plugin.event.StepArgument;
import io.cucumber.plugin.event.TestCase;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.junit.platform.commons.io.Resource;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.numspec.runner.input.BadInputException;
import org.numspec.runner.input.Invisible;
import org.numspec.runner.input.Problems;

/**
 * Runs feature files through Cucumber on the JUnit Platform, once, turning each scenario into a
 * {@link Script}. So every mistake in a feature is found before any server starts, and another
 * target costs its statements and nothing more.
 */
public final class CucumberPass {
  /** Cucumber creates the glue and the plugin itself, on the launching thread. */
  private static final ThreadLocal<CucumberPass> CURRENT = new ThreadLocal<>();

  private static final AtomicBoolean FIRST = new AtomicBoolean(true);

  private final Map<URI, FeatureFile> files = new HashMap<>();
  private final Map<URI, String> titles = new HashMap<>();
  private final Map<URI, Rules> rules = new HashMap<>();
  private final List<ParsedScenario> scenarios = new ArrayList<>();
  private final Problems problems;
  private ScriptBuilder script = new ScriptBuilder();
  private @Nullable Throwable engineFailure;

  private CucumberPass(Problems problems) {
    this.problems = problems;
  }

  /** The scenarios of the files, in order, less those whose mistakes went to {@code problems}. */
  public static List<ParsedScenario> over(List<FeatureFile> files, Problems problems) {
    CucumberPass pass = new CucumberPass(problems);
    CURRENT.set(pass);
    try {
      pass.launch(files);
    } finally {
      CURRENT.remove();
    }
    return pass.scenarios;
  }

  static CucumberPass current() {
    return Objects.requireNonNull(CURRENT.get(), "these steps run only under numspec");
  }

  private void launch(List<FeatureFile> sources) {
    // Nothing of a host project's own JUnit or Cucumber set-up may reach this launch.
    LauncherConfig isolated =
        LauncherConfig.builder()
            .enableTestEngineAutoRegistration(false)
            .enableLauncherSessionListenerAutoRegistration(false)
            .enableLauncherDiscoveryListenerAutoRegistration(false)
            .enablePostDiscoveryFilterAutoRegistration(false)
            .enableTestExecutionListenerAutoRegistration(false)
            .addTestEngines(new CucumberTestEngine())
            .build();
    LauncherFactory.create(isolated).execute(request(sources), new EngineWatcher());
    if (engineFailure != null && problems.isEmpty()) {
      throw new IllegalStateException("Cucumber failed", engineFailure);
    }
  }

  private LauncherDiscoveryRequest request(List<FeatureFile> sources) {
    LauncherDiscoveryRequestBuilder request = LauncherDiscoveryRequestBuilder.request();
    for (FeatureFile file : sources) {
      // Cucumber orders features by name.
      String name = (100_000_000 + files.size()) + ".feature";
      Resource resource = new DecodedResource(name, URI.create("classpath:" + name), file);
      Feature feature = GherkinLint.read(file, problems).orElse(null);
      if (feature != null) {
        files.put(resource.getUri(), file);
        titles.put(resource.getUri(), feature.getName());
        rules.put(resource.getUri(), new Rules(feature));
        request.selectors(DiscoverySelectors.selectClasspathResourceByName(Set.of(resource)));
      }
    }
    return request
        .enableImplicitConfigurationParameters(false)
        .configurationParameters(
            Map.of(
                Constants.GLUE_CLASSES_PROPERTY_NAME, StepDefinitions.class.getName(),
                Constants.PLUGIN_PROPERTY_NAME, CucumberEvents.class.getName(),
                Constants.OBJECT_FACTORY_PROPERTY_NAME, DefaultObjectFactory.class.getName(),
                Constants.UUID_GENERATOR_PROPERTY_NAME, uuidGenerator().getName(),
                Constants.PLUGIN_PUBLISH_QUIET_PROPERTY_NAME, "true"))
        .build();
  }

  /** Counting is faster than drawing random ids, but Cucumber allows a JVM only 256 counters. */
  private static Class<?> uuidGenerator() {
    return FIRST.getAndSet(false) ? IncrementingUuidGenerator.class : RandomUuidGenerator.class;
  }

  ScriptBuilder script() {
    return script;
  }

  void scenarioStarted() {
    script = new ScriptBuilder();
  }

  void stepStarted(PickleStepTestStep started) {
    io.cucumber.plugin.event.Step step = started.getStep();
    script.startStep(step.getKeyword(), step.getText(), text(step.getArgument()), step.getLine());
  }

  void stepFinished(TestCase scenario, PickleStepTestStep step, Result result) {
    if (result.getStatus() == Status.PASSED || result.getStatus() == Status.SKIPPED) {
      return;
    }
    FeatureFile file = file(scenario.getUri());
    String path = file.path();
    int line = step.getStep().getLine();
    if (result.getError() instanceof BadInputException e) {
      int row = scenario.getLocation().getLine();
      String message = e.getMessage() + (row > line ? " (example on line " + row + ")" : "");
      String invisible = Invisible.in(message);
      problems.add(path, line, message + (invisible.isEmpty() ? "" : "; that holds " + invisible));
    } else {
      problems.add(path, line, () -> Vocabulary.explainArgument(step.getPattern()));
    }
  }

  void scenarioFinished(TestCase scenario, Result result) {
    FeatureFile file = file(scenario.getUri());
    int line = scenario.getLocation().getLine();
    if (result.getStatus() != Status.PASSED) {
      engineFailure = new IllegalStateException(file.path() + ":" + line, result.getError());
    } else if (!script.testsSomething()) {
      problems.add(file.path(), line, "this scenario tests nothing: it has no 'I execute' step");
    } else {
      String title = titles.getOrDefault(scenario.getUri(), "");
      List<String> tags = scenario.getTags().stream().distinct().toList();
      String rule = Objects.requireNonNull(rules.get(scenario.getUri())).at(line);
      scenarios.add(
          new ParsedScenario(file, line, title, scenario.getName(), rule, tags, script.build()));
    }
  }

  private FeatureFile file(URI uri) {
    return Objects.requireNonNull(files.get(uri), uri::toString);
  }

  private static String text(@Nullable StepArgument argument) {
    if (argument instanceof DocStringArgument docString) {
      return docString.getContent();
    }
    return argument instanceof DataTableArgument table ? table.cells().toString() : "";
  }

  private final class EngineWatcher implements TestExecutionListener {
    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
      result.getThrowable().ifPresent(failure -> engineFailure = failure);
    }
  }

  /** Hands Cucumber text that is already decoded, wherever it came from. */
  private record DecodedResource(String getName, URI getUri, FeatureFile file) implements Resource {
    @Override
    public InputStream getInputStream() {
      return new ByteArrayInputStream(file.forGherkin().getBytes(StandardCharsets.UTF_8));
    }
  }
}
