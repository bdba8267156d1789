package org.numspec.runner.engine.support;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Builds a URL anew from the parts that are known to be harmless. A slightly wrong URL has its
 * password in a place where nobody would look for one, so what is not understood is left out.
 */
final class UrlName {
  private static final String LEFT_OUT = "...";
  private static final Pattern SCHEME = Pattern.compile("(?:[A-Za-z][\\w+-]*:){1,4}//");
  private static final Pattern LOCAL_SCHEME =
      Pattern.compile("jdbc:oracle:\\w+:@(?://)?|jdbc:[\\w+-]+:");
  private static final Pattern CREDENTIAL =
      Pattern.compile("(?i)[?&;(,]\\s*(?:" + UrlOptions.USER + "|" + UrlOptions.SECRET + ")\\s*=");
  private static final Pattern OPTION = Pattern.compile("(?s)\\s*([\\w.-]+)\\s*=(.*)");
  private static final String PLAIN_HOST =
      "(?:\\[[\\p{XDigit}:.]+(?:%\\w+)?]|[\\p{L}\\p{N}_.\\\\-]*+)(?::\\d{1,5})?";
  private static final Pattern HOST =
      Pattern.compile("\\[?(?:(address=)?((?:\\([^()]*\\))+)|" + PLAIN_HOST + ")]?(?=[,/?;]|$)");
  private static final Pattern PATH = Pattern.compile("/[\\p{L}\\p{N}_$%./~+:\\\\-]*");
  private static final Pattern LOCAL_PATH = Pattern.compile("[\\p{L}\\p{N}_$%./~+:\\\\ ()-]*");

  private final boolean keepUser;
  private final boolean mysql;
  private final StringBuilder name = new StringBuilder();
  private final List<String> secrets = new ArrayList<>();
  private boolean hasPassword;
  private boolean afterSecret;
  private boolean hasAddress;
  private boolean wellFormed = true;

  UrlName(String text, boolean mysql, boolean keepUser) {
    this.keepUser = keepUser;
    this.mysql = mysql;
    Matcher remote = SCHEME.matcher(text);
    Matcher local = LOCAL_SCHEME.matcher(text);
    if (remote.lookingAt()) {
      name.append(remote.group());
      readRemote(text.substring(remote.end()));
    } else if (local.lookingAt()) {
      name.append(local.group());
      readLocal(text.substring(local.end()));
    }
    if (!hasAddress) {
      wellFormed = false;
      name.append(LEFT_OUT);
    }
  }

  /** An embedded engine's URL, which has a file or a name in place of a host. */
  private void readLocal(String rest) {
    String path = rest.split("[?;]", 2)[0];
    if (!mysql && LOCAL_PATH.matcher(path).matches() && lastAt(rest) < 0) {
      hasAddress = true;
      name.append(path);
      readOptions(rest.substring(path.length()));
    }
  }

  private void readRemote(String text) {
    int at = lastAt(text);
    String user = "";
    if (at >= 0) {
      String[] userInfo = text.substring(0, at).split(":", 2);
      // After something like host:port/ or ?key=, either side of the @ may be a password.
      if (text.substring(0, at).matches("(?s)[^:]*(:\\d+)?[/?;(].*|.*[?;&]\\w+=.*")) {
        return;
      }
      if (userInfo.length > 1) {
        hasPassword = true;
        secrets.add(userInfo[1]);
      }
      user = keepUser && isUserName(userInfo[0]) ? userInfo[0] + "@" : "";
    }
    StringBuilder hosts = new StringBuilder();
    String rest = text.substring(at + 1);
    while (true) {
      Matcher host = HOST.matcher(rest);
      if (!host.lookingAt()) {
        return;
      }
      hosts.append(host.group(2) == null ? host.group() : describedHost(host));
      rest = rest.substring(host.end());
      if (!rest.startsWith(",")) {
        break;
      }
      hosts.append(',');
      rest = rest.substring(1);
    }
    hasAddress = true;
    name.append(user).append(hosts);
    String path = rest.split("[?;]", 2)[0];
    if (path.isEmpty() || (PATH.matcher(path).matches() && !(mysql && path.contains(":")))) {
      name.append(path);
    } else {
      name.append('/');
      wellFormed = false;
      afterSecret = true;
    }
    readOptions(rest.substring(path.length()));
  }

  /** The @ that ends user:password, which is in no known option and before every credential. */
  private static int lastAt(String text) {
    Matcher credential = CREDENTIAL.matcher(text);
    int at = text.lastIndexOf('@', credential.find() ? credential.start() : text.length());
    while (at >= 0) {
      int start = 0;
      for (char separator : "?&;".toCharArray()) {
        start = Math.max(start, text.lastIndexOf(separator, at) + 1);
      }
      Matcher option = OPTION.matcher(text.substring(start, at));
      if (start == 0 || !option.matches() || !UrlOptions.isKnown(option.group(1))) {
        return at;
      }
      at = text.lastIndexOf('@', start - 1);
    }
    return at;
  }

  /** Connector/J's (host=h,port=1) and address=(host=h)(port=1). */
  private String describedHost(Matcher host) {
    String inside = host.group(2).substring(1, host.group(2).length() - 1);
    String separator = host.group(1) == null ? "," : ")(";
    List<String> kept = harmless(inside.split(Pattern.quote(separator)));
    return host.group().replace(host.group(2), "(" + String.join(separator, kept) + ")");
  }

  private void readOptions(String text) {
    if (text.isEmpty()) {
      return;
    }
    boolean query = text.charAt(0) == '?';
    // Between semicolons, braces protect a value.
    String[] options = text.substring(1).split(query ? "&" : ";(?![^{]*})");
    List<String> kept = harmless(options);
    if (!kept.isEmpty()) {
      name.append(text.charAt(0)).append(String.join(query ? "&" : ";", kept));
    }
    if (!query && text.endsWith(";")) {
      name.append(';');
    }
  }

  private List<String> harmless(String[] options) {
    List<String> kept = new ArrayList<>();
    for (String text : options) {
      Matcher option = OPTION.matcher(text);
      if (!option.matches()) {
        wellFormed &= text.isEmpty();
      } else if (isShown(option.group(1), option.group(2))) {
        kept.add(text);
      }
    }
    return kept;
  }

  private boolean isShown(String key, String value) {
    if (UrlOptions.isUser(key)) {
      wellFormed &= isUserName(value);
      afterSecret |= !isUserName(value);
      return keepUser && isUserName(value);
    }
    if (UrlOptions.isHarmless(key, value, !mysql && !afterSecret)) {
      return true;
    }
    hasPassword |= key.matches("(?i)password1?|passwd|pwd");
    wellFormed &= UrlOptions.isSecret(key) || UrlOptions.isPlain(value);
    // After a password, an unknown key may be the rest of it.
    if (afterSecret && !UrlOptions.isSecret(key)) {
      secrets.add(key);
    }
    secrets.add(value);
    afterSecret = true;
    return false;
  }

  private static boolean isUserName(String value) {
    return value.matches("[\\p{L}\\p{N}_.@#$%+-]*") && !value.matches("(?i).*%(3A|3D).*");
  }

  /** The values that were left out, as far as they could be told apart. */
  List<String> secrets() {
    return secrets;
  }

  boolean hasPassword() {
    return hasPassword;
  }

  /** Whether the host could be told from the credentials. */
  boolean hasAddress() {
    return hasAddress;
  }

  /** Whether every part was understood, so that {@link #secrets()} lists all that may be secret. */
  boolean isWellFormed() {
    return wellFormed;
  }

  @Override
  public String toString() {
    return name.toString();
  }
}
