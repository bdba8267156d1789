package org.numspec.runner.engine.support;

import com.mysql.cj.conf.PropertyKey;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells the options of a URL that are known to be harmless from those that may hold a secret. */
public final class UrlOptions {
  static final String USER = "user|username|uid";
  static final String SECRET = "[\\w.-]*(?:password|passwd|pwd|secret|token)\\d?";

  private static final Pattern SECRET_KEY = Pattern.compile("(?i)" + SECRET);

  /** Also what a secret's key looks like when it is abbreviated or misspelt. */
  private static final Pattern SUSPECT =
      Pattern.compile("(?i)pas|pw|ps+w|s+w[or]|secret|token|cred|auth|key(?!word)|pin$|^-*p$");

  private static final Pattern SWITCH_OR_NUMBER =
      Pattern.compile("(?i)true|false|on|off|yes|no|-?\\d{1,9}|");
  private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}_.,:/\\\\~+%@=*'()\\[\\]-]*");
  private static final Pattern NESTED_SECRET =
      Pattern.compile("(?i)(pas+w|pass|pwd|secret|token)\\w*(=|:|%3D)|:[^@]*@");

  /** Options of other drivers, and of Connector/J's older releases, whose values are words. */
  private static final Set<String> OTHERS =
      Set.of(
          ("mode non_keywords schema currentschema database databasename sslmode timezone"
                  + " servertimezone serversslcert truststore truststoretype keystore keystoretype"
                  + " enabledtlsprotocols enabledsslprotocolsuites restrictedauth applicationname"
                  + " journal_mode file_lock")
              .split(" "));

  private UrlOptions() {}

  static boolean isUser(String key) {
    return key.matches("(?i)" + USER);
  }

  static boolean isSecret(String key) {
    return SECRET_KEY.matcher(key).matches();
  }

  /** Whether a word, such as an option's name, hints that what follows it is a secret. */
  public static boolean isSuspect(String word) {
    return SUSPECT.matcher(word).find();
  }

  public static boolean isSwitchOrNumber(String value) {
    return SWITCH_OR_NUMBER.matcher(value).matches();
  }

  static boolean isKnown(String key) {
    return PropertyKey.fromValue(key) != null || OTHERS.contains(key.toLowerCase(Locale.ROOT));
  }

  /**
   * Whether an option may be shown.
   *
   * @param trusted whether an unknown key is likely the driver's, and no piece of a password
   */
  static boolean isHarmless(String key, String value, boolean trusted) {
    if (isSecret(key) || !isPlain(value)) {
      return false;
    }
    return isKnown(key)
        || value.matches("(?i)true|false")
        || (!isSuspect(key) && (trusted || isSwitchOrNumber(value)));
  }

  /** Whether a value is one value, and has not swallowed the option after it. */
  static boolean isPlain(String value) {
    return PLAIN.matcher(value).matches() && !NESTED_SECRET.matcher(value).find();
  }
}
