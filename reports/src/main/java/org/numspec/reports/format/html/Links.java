package org.numspec.reports.format.html;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** Addresses within the page. */
final class Links {
  private Links() {}

  /** The list of scenarios, with these filters. */
  static String scenarios(String... namesAndValues) {
    StringBuilder link = new StringBuilder("#view=scenarios");
    for (int i = 0; i < namesAndValues.length; i += 2) {
      link.append('&').append(namesAndValues[i]).append('=');
      link.append(URLEncoder.encode(namesAndValues[i + 1], StandardCharsets.UTF_8));
    }
    return link.toString();
  }
}
