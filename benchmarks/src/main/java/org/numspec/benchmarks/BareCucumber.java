package org.numspec.benchmarks;

import io.cucumber.java.en.Given;
import io.cucumber.junit.platform.engine.Constants;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** The floor for a suite: Cucumber on a folder of features, with empty steps and no report. */
public final class BareCucumber {
  public BareCucumber() {}

  @Given("^.*[^:]$")
  public void step() {}

  @Given("^.*:$")
  public void stepWithTableOrText(Object argument) {}

  public static void main(String[] args) {
    SummaryGeneratingListener listener = new SummaryGeneratingListener();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(DiscoverySelectors.selectDirectory(args[0]))
                .configurationParameter(
                    Constants.GLUE_CLASSES_PROPERTY_NAME, BareCucumber.class.getName())
                .build(),
            listener);
    TestExecutionSummary summary = listener.getSummary();
    if (summary.getTestsSucceededCount() == 0 || summary.getTotalFailureCount() > 0) {
      throw new IllegalStateException("not every scenario ran");
    }
  }
}
