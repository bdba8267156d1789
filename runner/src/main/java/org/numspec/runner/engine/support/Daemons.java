package org.numspec.runner.engine.support;

import java.util.concurrent.ThreadFactory;

/** Threads that never keep the JVM alive, because what they wait for may hang. */
public final class Daemons {
  private Daemons() {}

  public static ThreadFactory named(String name) {
    return task -> {
      Thread thread = new Thread(task, "numspec " + name);
      thread.setDaemon(true);
      return thread;
    };
  }
}
