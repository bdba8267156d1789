package org.numspec.runner.target;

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
final class JdbcUrl {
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
  private final List<String> secrets = new ArrayList<>();
  private final @Nullable String environmentPassword;
  private boolean hasPassword;

  JdbcUrl(String text) {
    this(text, System.getenv("NUMSPEC_PASSWORD"));
  }

  JdbcUrl(String text, @Nullable String environmentPassword) {
    this.text = text;
    String rest = text;
    for (Pattern property : PROPERTIES) {
      rest = property.matcher(rest).replaceAll(this::removeProperty);
    }
    Matcher userInfo = USER_INFO.matcher(rest);
    if (userInfo.find()) {
      hasPassword |= userInfo.group(2) != null;
      hide(userInfo.group(2));
      rest = userInfo.replaceFirst("");
    }
    this.withoutCredentials = rest.replaceFirst("[?&]$", "");
    this.environmentPassword = hasPassword ? null : environmentPassword;
    hide(environmentPassword);
    secrets.sort(Comparator.comparingInt(String::length).reversed());
  }

  private String removeProperty(MatchResult property) {
    String key = property.group(1);
    if (!key.matches("(?i)user|username|uid")) {
      hasPassword |= key.matches("(?i)password1?|passwd|pwd");
      hide(property.group(2));
    }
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
  String text() {
    return text;
  }

  String withoutCredentials() {
    return withoutCredentials;
  }

  /** NUMSPEC_PASSWORD, unless the URL has a password of its own. */
  @Nullable String extraPassword() {
    return environmentPassword;
  }

  /**
   * A driver's complaint as one line without secrets. Callers drop the exception itself, whose
   * causes may quote the URL too.
   */
  String describe(Throwable failure) {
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
