package org.numspec.reports.publish;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Removes an earlier run's reports, which a CI would publish as those of a run that failed. */
public final class StaleReports {
  private static final int HEAD_BYTES = 1024;

  /** How each report begins. Another program's {@code index.html} is not ours to remove. */
  private static final Map<String, String> BEGINNINGS =
      Map.of(
          "results.json", "\\{\"format\":\\d+,\"green\":",
          "index.html", "(?s)<!DOCTYPE html>.*<title>numspec · ",
          "summary.md", "## numspec\\R",
          "junit.xml", "<\\?xml[^>]*>\\s*<testsuites name=\"numspec\"");

  private StaleReports() {}

  /**
   * Removes the reports in a folder, but for the given inputs.
   *
   * @return a sentence for each that could not be removed
   */
  public static List<String> remove(Path folder, Collection<Path> inputs) {
    List<String> problems = new ArrayList<>();
    BEGINNINGS.forEach(
        (name, beginning) -> {
          Path file = folder.resolve(name);
          try {
            if (Files.isRegularFile(file) && begins(file, beginning) && !isAmong(file, inputs)) {
              // Reports are written through a link, so the stale one is at its other end.
              Files.delete(file.toRealPath());
            }
          } catch (IOException e) {
            problems.add(file + " is from an earlier run, and could not be removed");
          }
        });
    return problems;
  }

  private static boolean begins(Path file, String beginning) throws IOException {
    try (InputStream bytes = Files.newInputStream(file)) {
      String head = new String(bytes.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8);
      return Pattern.compile(beginning).matcher(head).lookingAt();
    }
  }

  private static boolean isAmong(Path file, Collection<Path> inputs) throws IOException {
    for (Path input : inputs) {
      if (Files.exists(input) && Files.isSameFile(file, input)) {
        return true;
      }
    }
    return false;
  }
}
