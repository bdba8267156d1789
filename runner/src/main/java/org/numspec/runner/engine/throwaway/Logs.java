package org.numspec.runner.engine.throwaway;

import java.util.List;

/** Boils a failed program's output down to one line. */
final class Logs {
  private static final int LONGEST = 400;

  private Logs() {}

  /** The first error, or else the last line. */
  static String reason(String output) {
    List<String> lines =
        output
            .replaceAll("\\e\\[[\\d;]*m", "")
            .replaceAll("://[^/\\s]*@", "://") // a repository's URL may hold a password
            .lines()
            .filter(line -> !line.isBlank())
            .toList();
    String line =
        lines.stream()
            .filter(each -> each.contains("[ERROR]") || each.contains("got signal"))
            .findFirst()
            .orElse(lines.isEmpty() ? "it printed nothing" : lines.get(lines.size() - 1))
            .replaceFirst(".*\\[ERROR]( \\[[\\w-]+])*:? *", "")
            .strip();
    return line.length() > LONGEST ? line.substring(0, LONGEST) + "..." : line;
  }
}
