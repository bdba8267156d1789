package org.numspec.reference.settings;

import org.numspec.reference.diagnostics.Condition;
import org.numspec.reference.diagnostics.Diagnostics;
import org.numspec.reference.release.Model;
import org.numspec.reference.release.Trait;
import org.numspec.reference.text.Collation;
import org.numspec.reference.text.Encoding;

/** What one statement runs under: the release, the session's state and its own diagnostics. */
public record Context(
    Model release,
    Settings settings,
    Diagnostics diagnostics,
    UserVariables variables,
    Markers markers) {
  public boolean has(Trait trait) {
    return trait.in(release);
  }

  public boolean has(SqlMode mode) {
    return settings.has(mode);
  }

  /** The collation of the connection, which literals have. */
  public Collation collation() {
    String name = settings.text(SystemVariable.COLLATION_CONNECTION);
    return name.isEmpty()
        ? Collation.defaultOf(Encoding.UTF8MB4, release)
        : Collation.named(name, release).orElseThrow();
  }

  public void warn(Condition condition, Object... arguments) {
    diagnostics.warn(condition, arguments);
  }

  /** From here on, data warnings fail the statement if the session's mode is strict. */
  public void enforceStrictMode() {
    if (settings.isStrict()) {
      diagnostics.setStrictness(Diagnostics.Strictness.STRICT);
    }
  }

  /** The same release and settings, with diagnostics that nobody sees. */
  public Context silenced() {
    return new Context(release, settings, new Diagnostics(0), variables, markers);
  }

  public Context with(Settings other) {
    return new Context(release, other, diagnostics, variables, markers);
  }

  public Context with(Markers other) {
    return new Context(release, settings, diagnostics, variables, other);
  }
}
