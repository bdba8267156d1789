package org.numspec.runner.engine.support;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.numspec.runner.api.TargetException;

/** A JDBC URL, and the forms of it that may be shown. */
public final class JdbcUrl {
  private static final String MALFORMED =
      "the URL is not well formed; write jdbc:mysql://HOST:PORT/?user=NAME, and give the password"
          + " in NUMSPEC_PASSWORD or percent-encoded";
  private static final String SCHEMA_OPTION = "(?i)(?:dbname|database)\\s*=";
  private static final int SHORT_SECRET = 3;

  private final String text;
  private final UrlName name;
  private final String withoutSecrets;
  private final List<String> secrets = new ArrayList<>();
  private final @Nullable String environmentPassword;

  public JdbcUrl(String text) {
    this(text, System.getenv("NUMSPEC_PASSWORD"));
  }

  public JdbcUrl(String text, @Nullable String environmentPassword) {
    this.text = text;
    boolean mysql = text.matches("(?is)(jdbc:)?(mysql|mariadb)\\b.*");
    this.name = new UrlName(text, mysql, false);
    this.withoutSecrets = new UrlName(text, mysql, true).toString();
    this.environmentPassword = name.hasPassword() ? null : environmentPassword;
    name.secrets().forEach(this::hide);
    hide(environmentPassword);
    secrets.sort(Comparator.comparingInt(String::length).reversed());
  }

  private void hide(@Nullable String secret) {
    if (secret != null && !secret.isEmpty()) {
      secrets.add(secret);
      if (!secret.matches("(?s).*%(?!\\p{XDigit}{2}).*")) {
        secrets.add(URLDecoder.decode(secret, StandardCharsets.UTF_8));
      }
      // A driver may cut a password at a delimiter, and quote the piece that it cannot read.
      for (String piece : secret.split("[\\s@:/?&;,=#()\\[\\]]+")) {
        if (!piece.isEmpty()) {
          secrets.add(piece);
        }
      }
    }
  }

  /** Whether it is one of the two kinds of URL that name a server of the MySQL protocol. */
  public boolean isMySql() {
    return text.matches("(?s)jdbc:(mysql|mariadb)://.*");
  }

  /** Refuses to go on where a piece of the password could be taken for the host, and looked up. */
  public void requireAddress() {
    if (!name.hasAddress() && text.matches("(?s)jdbc:(mysql|mariadb):.*")) {
      throw new TargetException("cannot connect: " + MALFORMED);
    }
  }

  /** The whole URL, for a driver and nobody else. */
  public String text() {
    return text;
  }

  /** The same, but a URL of the MySQL protocol names no schema. Other engines may need theirs. */
  public String textWithoutSchema() {
    if (!isMySql()) {
      return text;
    }
    return text.replaceFirst("^(jdbc:\\w+://(?:\\([^)]*\\)|[^/?(])*/)[^?@]*+(?!@)", "$1")
        .replaceAll("(?<=[?&])" + SCHEMA_OPTION + "[^&]*&?", "")
        .replaceAll("\\(" + SCHEMA_OPTION + "[^,)]*\\)|," + SCHEMA_OPTION + "[^,)]*", "")
        .replaceAll("(?<=\\()" + SCHEMA_OPTION + "[^,)]*,", "");
  }

  public String withoutCredentials() {
    return name.toString();
  }

  /** With the user's name, so that it logs in again given NUMSPEC_PASSWORD. */
  public String withoutSecrets() {
    return withoutSecrets;
  }

  /** NUMSPEC_PASSWORD, unless the URL has a password of its own. */
  public @Nullable String extraPassword() {
    return environmentPassword;
  }

  /**
   * A driver's complaint as one line without secrets. Callers drop the exception itself, whose
   * causes may quote the URL too.
   */
  public String describe(Throwable failure) {
    if (!name.isWellFormed()) {
      return "the driver's reason is not shown, since it may quote a password: " + MALFORMED;
    }
    Throwable root = failure;
    for (int depth = 0; depth < 20 && root.getCause() != null; depth++) {
      root = root.getCause();
    }
    String message = root.getMessage() == null ? root.toString() : root.getMessage();
    String quoted = Pattern.quote(text) + "|" + Pattern.quote(textWithoutSchema());
    List<String> parts = new ArrayList<>();
    for (String part : message.split(quoted, -1)) {
      parts.add(masked(part));
    }
    return String.join(name.toString(), parts)
        .strip()
        .lines()
        .findFirst()
        .orElse("no reason given");
  }

  private String masked(String message) {
    String rest = message;
    for (String secret : secrets) {
      // Masking a letter inside every word would spell the secret out.
      String edge = secret.length() > SHORT_SECRET ? "%s" : "(?<!\\p{Alnum})%s(?!\\p{Alnum})";
      rest = rest.replaceAll("(?i)" + edge.formatted(Pattern.quote(secret)), "***");
    }
    return rest;
  }

  @Override
  public String toString() {
    return withoutCredentials();
  }
}
