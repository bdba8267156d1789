package org.numspec.runner.suite;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.numspec.runner.input.BadInputException;
import org.numspec.runner.input.TextInput;
import org.numspec.runner.steps.FeatureFile;

/** Finds and reads the feature files that {@code --features} names. */
final class FeatureFinder {
  private static final String SUFFIX = ".feature";

  private final List<FeatureFile> files = new ArrayList<>();
  private final Set<Path> seen = new HashSet<>();

  private FeatureFinder() {}

  /** Each path is a file, or a folder that is searched. A file named twice is read once. */
  static List<FeatureFile> read(List<Path> paths) {
    FeatureFinder finder = new FeatureFinder();
    for (Path path : paths) {
      try {
        finder.add(path);
      } catch (IOException e) {
        throw TextInput.unreadable(path.toString(), e);
      }
    }
    return finder.files;
  }

  static boolean isFeature(String name) {
    // Editors and macOS leave hidden files, such as ._a.feature, beside the real ones.
    return name.toLowerCase(Locale.ROOT).endsWith(SUFFIX) && !("/" + name).contains("/.");
  }

  static String topic(String name) {
    return isFeature(name) ? name.substring(0, name.length() - SUFFIX.length()) : name;
  }

  /** The feature files below a folder, sorted, as relative names with forward slashes. */
  static List<String> namesUnder(Path folder) throws IOException {
    try (Stream<Path> walk = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return walk.filter(path -> !Files.isDirectory(path))
          .map(path -> slashed(folder.relativize(path)))
          .filter(FeatureFinder::isFeature)
          .sorted()
          .toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private void add(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      addFile(path, String.valueOf(path.getFileName()));
      return;
    }
    List<String> names = namesUnder(path);
    if (names.isEmpty()) {
      throw new BadInputException(path + ": holds no " + SUFFIX + " file");
    }
    for (String name : names) {
      addFile(path.resolve(name), name);
    }
  }

  private void addFile(Path file, String name) throws IOException {
    String text = TextInput.read(file);
    // A pipe, as in --features <(numspec record ...), has no real path.
    Path identity = Files.isRegularFile(file) ? file.toRealPath() : file;
    if (seen.add(identity)) {
      // A bundled file keeps its topic, however it is reached.
      String full = slashed(identity);
      int bundled = full.lastIndexOf(BundledFeatures.PACKAGE);
      String within =
          bundled < 0 ? name : full.substring(bundled + BundledFeatures.PACKAGE.length());
      files.add(new FeatureFile(file.toString(), topic(within), text));
    }
  }

  private static String slashed(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }
}
