package org.numspec.runner.cli;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.numspec.reports.publish.StaleReports;

/** The {@code --out} of a command line that wrote no report, read by hand as it may not parse. */
final class OutFolder {
  static final Path DEFAULT = Path.of("target", "numspec");
  private static final String OPTION = "--out";

  private OutFolder() {}

  /**
   * Leaves no earlier report there.
   *
   * @param known whether the first word is a command. If not, only a folder that is named is meant.
   */
  static void clear(List<String> words, boolean known, PrintWriter err) {
    boolean run = words.get(0).equals("run");
    if (known && !run && !words.get(0).equals("report")) {
      return;
    }
    List<Path> folders = new ArrayList<>();
    List<Path> inputs = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (word.startsWith(OPTION + "=")) {
        add(folders, word.substring(OPTION.length() + 1));
      } else if (word.equals(OPTION) && i + 1 < words.size()) {
        add(folders, words.get(++i));
      } else {
        add(inputs, word);
        add(inputs, word.substring(word.indexOf('=') + 1));
        if (!run) {
          add(inputs, word + "/results.json");
        }
      }
    }
    if (known && words.stream().noneMatch(word -> word.split("=", 2)[0].equals(OPTION))) {
      folders.add(DEFAULT);
    }
    for (Path folder : folders) {
      StaleReports.remove(folder, inputs).forEach(line -> err.println("numspec: " + line));
    }
  }

  private static void add(List<Path> paths, String word) {
    try {
      paths.add(Path.of(word));
    } catch (InvalidPathException noFileHasThatName) {
      // So it is neither a folder to clear nor an input to keep.
    }
  }
}
