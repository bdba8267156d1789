package org.numspec.runner.engine.support;

import java.util.List;
import org.numspec.runner.api.Target;
import org.numspec.runner.api.TargetException;

/** A target that numspec reaches over a connection: a server, or an engine behind a driver. */
public interface Engine extends Target {

  @Override
  ScratchSession openSession();

  /** Whether numspec started it, so that it holds nobody's data. */
  boolean isThrowaway();

  /** What a run should tell the user about it. */
  List<String> notes();

  /**
   * Makes it answer again after a failure. Other sessions may be open.
   *
   * @throws TargetException if it stays down
   */
  void revive();
}
