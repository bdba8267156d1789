package org.numspec.runner.steps;

import io.cucumber.plugin.ConcurrentEventListener;
import io.cucumber.plugin.event.EventPublisher;
import io.cucumber.plugin.event.PickleStepTestStep;
import io.cucumber.plugin.event.TestCaseFinished;
import io.cucumber.plugin.event.TestCaseStarted;
import io.cucumber.plugin.event.TestStepFinished;
import io.cucumber.plugin.event.TestStepStarted;

/** Tells the running {@link CucumberPass} where Cucumber is. Public because Cucumber creates it. */
public final class CucumberEvents implements ConcurrentEventListener {
  public CucumberEvents() {}

  @Override
  public void setEventPublisher(EventPublisher events) {
    CucumberPass pass = CucumberPass.current();
    events.registerHandlerFor(TestCaseStarted.class, event -> pass.scenarioStarted());
    events.registerHandlerFor(
        TestStepStarted.class, event -> pass.stepStarted((PickleStepTestStep) event.getTestStep()));
    events.registerHandlerFor(
        TestStepFinished.class,
        event ->
            pass.stepFinished(
                event.getTestCase(), (PickleStepTestStep) event.getTestStep(), event.getResult()));
    events.registerHandlerFor(
        TestCaseFinished.class,
        event -> pass.scenarioFinished(event.getTestCase(), event.getResult()));
  }
}
