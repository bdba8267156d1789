package org.numspec.runner.engine.harness;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Tests that start real servers. They run only when asked for, and then a server that cannot start
 * fails them, so that they are never skipped by accident.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(NeedsServers.Condition.class)
public @interface NeedsServers {

  final class Condition implements ExecutionCondition {
    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
      if (!System.getProperty("numspec.serverTests", "false").equals("false")) {
        return ConditionEvaluationResult.enabled("asked for");
      }
      String reason =
          context.getDisplayName()
              + " starts real servers; add -Dnumspec.serverTests (needs Linux and mariadbd)";
      System.err.println("!! SKIPPED: " + reason);
      return ConditionEvaluationResult.disabled(reason);
    }
  }
}
