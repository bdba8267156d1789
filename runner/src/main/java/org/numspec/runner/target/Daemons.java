package org.numspec.runner.target;

import java.util.concurrent.ThreadFactory;

/** Threads that never keep the JVM alive, because what they wait for may hang. */
final class Daemons {
  private Daemons() {}

  static ThreadFactory named(String name) {
    return task -> {
      Thread thread = new Thread(task, "numspec " + name);
      thread.setDaemon(true);
      return thread;
    };
  }
}
