package org.numspec.runner.engine.support;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A JDBC URL, and the one place that knows where credentials hide in it. */
public final class JdbcUrl {
  private static final String KEY =
      "(?i)(user|username|uid|[\\w.]*(?:password|passwd|pwd|secret|token)\\d?)\\s*=";

  /** A credential after ? or &amp;, after a semicolon, or in Connector/J's (key=value,...). */
  private static final List<Pattern> PROPERTIES =
      List.of(
          Pattern.compile("(?<=[?&])\\s*" + KEY + "([^&]*)&?"),
          Pattern.compile(";\\s*" + KEY + "(\\{[^}]*}|[^;]*)"),
          Pattern.compile("\\(\\s*" + KEY + "([^,)]*)\\)"),
          Pattern.compile(",\\s*" + KEY + "([^,)]*)"),
          Pattern.compile("(?<=\\()\\s*" + KEY + "([^,)]*),?"));

  /** user:password@, where the password may hold any character but host:port/ is no such pair. */
  private static final Pattern USER_INFO =
      Pattern.compile("(?<=//)([^/?:;]*)(?::(?!\\d+[/?;])(.*))?@", Pattern.DOTALL);

  private final String text;
  private final String withoutCredentials;
  private final String withoutSecrets;
  private final List<String> secrets = new ArrayList<>();
  private final @Nullable String environmentPassword;
  private boolean hasPassword;

  public JdbcUrl(String text) {
    this(text, System.getenv("NUMSPEC_PASSWORD"));
  }

  public JdbcUrl(String text, @Nullable String environmentPassword) {
    this.text = text;
    this.withoutCredentials = strip(false);
    this.withoutSecrets = strip(true);
    this.environmentPassword = hasPassword ? null : environmentPassword;
    hide(environmentPassword);
    secrets.sort(Comparator.comparingInt(String::length).reversed());
  }

  /** The URL less its secrets, which are noted on the way. */
  private String strip(boolean keepUser) {
    String rest = text;
    for (Pattern property : PROPERTIES) {
      rest = property.matcher(rest).replaceAll(found -> strip(found, keepUser));
    }
    Matcher userInfo = USER_INFO.matcher(rest);
    if (userInfo.find()) {
      hasPassword |= userInfo.group(2) != null;
      hide(userInfo.group(2));
      rest = userInfo.replaceFirst(keepUser ? "$1@" : "");
    }
    return rest.replaceFirst("[?&]$", "");
  }

  private String strip(MatchResult property, boolean keepUser) {
    String key = property.group(1);
    if (key.matches("(?i)user|username|uid")) {
      return keepUser ? "$0" : "";
    }
    hasPassword |= key.matches("(?i)password1?|passwd|pwd");
    hide(property.group(2));
    return "";
  }

  private void hide(@Nullable String secret) {
    if (secret != null && !secret.isEmpty()) {
      secrets.add(secret);
      if (!secret.matches("(?s).*%(?!\\p{XDigit}{2}).*")) {
        secrets.add(URLDecoder.decode(secret, StandardCharsets.UTF_8));
      }
    }
  }

  /** The whole URL, for a driver and nobody else. */
  public String text() {
    return text;
  }

  public String withoutCredentials() {
    return withoutCredentials;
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
    Throwable root = failure;
    for (int depth = 0; depth < 20 && root.getCause() != null; depth++) {
      root = root.getCause();
    }
    String message = root.getMessage() == null ? root.toString() : root.getMessage();
    message = message.replace(text, withoutCredentials);
    for (String secret : secrets) {
      message = message.replace(secret, "***");
    }
    return message.strip().lines().findFirst().orElse("no reason given");
  }

  @Override
  public String toString() {
    return withoutCredentials;
  }
}
