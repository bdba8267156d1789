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

  private Capabilities() {}
}
