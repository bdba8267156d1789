package org.numspec.runner.api;

/** The names that {@code @needs:} tags and {@link Target#capabilities()} use. */
public final class Capabilities {
  /** Answers carry warnings. */
  public static final String WARNINGS = "warnings";

  /** {@code SET sql_mode} works. */
  public static final String SQL_MODE = "sql-mode";

  /** LOAD DATA LOCAL can read a file given to {@link TargetSession#provideFile}. */
  public static final String LOCAL_FILES = "local-files";

  /** LOAD DATA without LOCAL can read such a file too. */
  public static final String SERVER_FILES = "server-files";

  /** EXPLAIN answers with MySQL's tabular plan. */
  public static final String EXPLAIN = "explain";

  /** The NDB storage engine is available. */
  public static final String NDB = "ndb";

  /** {@link TargetSession#execute(String, java.util.List)} binds typed parameters. */
  public static final String PARAMETERS = "parameters";

  /** A table with {@code ENGINE=MyISAM} is one, and so cannot roll back. */
  public static final String MYISAM = "myisam";

  /** A table with {@code ENGINE=MEMORY} is one, and so cannot roll back. */
  public static final String MEMORY = "memory";

  /** Every target has it under {@code --protocol text}, the default; none need declare it. */
  public static final String TEXT_PROTOCOL = "text-protocol";

  /** Every target has it under {@code --protocol binary}; none need declare it. */
  public static final String BINARY_PROTOCOL = "binary-protocol";

  /**
   * Nobody has configured its default sql_mode or div_precision_increment. A scenario that needs
   * this starts with the target's own values of the two. None need declare it.
   */
  public static final String BUILT_IN_DEFAULTS = "built-in-defaults";

  /** It writes no binary log, which changes how a few failures end. None need declare it. */
  public static final String NO_BINARY_LOG = "no-binary-log";

  private Capabilities() {}
}
