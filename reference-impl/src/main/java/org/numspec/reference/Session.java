package org.numspec.reference;

/** One connection to a modelled server. */
public final class Session {
  private Session() {}

  /** Opens a session on an empty schema, with the release's default settings. */
  public static Session open(Release release) {
    return new Session();
  }

  /** Makes a file available to LOAD DATA, with or without LOCAL. */
  public void provideFile(String name, String content) {}

  /** Runs one statement. */
  public Outcome execute(String sql) {
    return new Outcome.Unsupported("statement at line 1, column 1");
  }
}
