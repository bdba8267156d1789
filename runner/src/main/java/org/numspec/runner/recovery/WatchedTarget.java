package org.numspec.runner.recovery;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.numspec.reports.model.Answer;
import org.numspec.runner.api.Parameter;
import org.numspec.runner.api.Target;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.api.TargetSession;
import org.numspec.runner.engine.support.Daemons;

/**
 * An engine in this JVM, made to break as a server does. Whatever it throws, a null, and a call
 * that outlasts the timeout all become a {@link TargetException}.
 */
public final class WatchedTarget implements Target {
  private final Target target;
  private final Duration timeout;
  private final String version;
  private final Set<String> capabilities;

  /**
   * Asks the target what it is.
   *
   * @throws TargetException if it cannot say; it is then closed
   */
  public WatchedTarget(Target target, Duration timeout) {
    this.target = target;
    this.timeout = timeout;
    try {
      version = once(() -> Fault.present(target.version(), "the target's version is null"));
      capabilities = once(() -> Set.copyOf(target.capabilities()));
    } catch (TargetException e) {
      closeAfter(e);
      throw e;
    }
  }

  @Override
  public String version() {
    return version;
  }

  @Override
  public Set<String> capabilities() {
    return capabilities;
  }

  @Override
  public TargetSession openSession() {
    // One thread for the whole session, as an engine may keep its state in the thread.
    ExecutorService thread = newThread();
    try {
      return new Session(await(thread, () -> Fault.opened(target::openSession)), thread);
    } catch (TargetException e) {
      thread.shutdown();
      throw e;
    }
  }

  @Override
  public void close() {
    once(Executors.callable(target::close, true));
  }

  private void closeAfter(TargetException failure) {
    try {
      close();
    } catch (TargetException e) {
      failure.addSuppressed(e);
    }
  }

  private <T> T once(Callable<T> call) {
    ExecutorService thread = newThread();
    try {
      return await(thread, call);
    } finally {
      thread.shutdown();
    }
  }

  private static ExecutorService newThread() {
    return Executors.newSingleThreadExecutor(Daemons.named("session"));
  }

  private <T> T await(ExecutorService thread, Callable<T> call) {
    Future<T> result = thread.submit(call);
    try {
      return result.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      Throwable thrown = e.getCause() == null ? e : e.getCause();
      throw new TargetException(Fault.describe(thrown), thrown);
    } catch (TimeoutException e) {
      result.cancel(true);
      throw new TargetException("timed out after " + timeout.toMillis() / 1000.0 + " s", e);
    } catch (InterruptedException e) {
      result.cancel(true);
      Thread.currentThread().interrupt();
      throw new TargetException("interrupted", e);
    }
  }

  private final class Session implements TargetSession {
    private final TargetSession session;
    private final ExecutorService thread;
    private boolean hung;

    Session(TargetSession session, ExecutorService thread) {
      this.session = session;
      this.thread = thread;
    }

    @Override
    public Answer execute(String sql) {
      return call(() -> Fault.answered(session.execute(sql)));
    }

    @Override
    public Answer execute(String sql, List<Parameter> parameters) {
      return call(() -> Fault.answered(session.execute(sql, parameters)));
    }

    @Override
    public void provideFile(String name, String content) {
      call(Executors.callable(() -> session.provideFile(name, content), true));
    }

    /** A session that hangs is closed if its call ever returns, and nobody waits for that. */
    @Override
    public void close() {
      try {
        if (hung) {
          thread.execute(session::close);
        } else {
          call(Executors.callable(session::close, true));
        }
      } finally {
        thread.shutdown();
      }
    }

    private <T> T call(Callable<T> call) {
      try {
        return await(thread, call);
      } catch (TargetException e) {
        hung |= e.getCause() instanceof TimeoutException;
        throw e;
      }
    }
  }
}
