package org.numspec.runner.engine.throwaway;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Whole folders. Links are never followed. */
final class Folders {
  private Folders() {}

  /** As the shell has it. Java's user.home ignores HOME. */
  static String home() {
    return System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
  }

  /** The folder and all that is in it, sorted, so each folder comes before its contents. */
  static List<Path> walk(Path folder) throws IOException {
    List<Path> found = new ArrayList<>(List.of(folder));
    if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
      for (Path child : list(folder)) {
        found.addAll(walk(child));
      }
    }
    return found;
  }

  static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      return children.sorted().toList();
    }
  }

  static void copy(Path from, Path to) throws IOException {
    for (Path path : walk(from)) {
      Files.copy(path, to.resolve(from.relativize(path)), LinkOption.NOFOLLOW_LINKS);
    }
  }

  static void delete(Path folder) throws IOException {
    List<Path> paths = walk(folder);
    for (int i = paths.size() - 1; i >= 0; i--) {
      Files.deleteIfExists(paths.get(i));
    }
  }

  /** Renames a finished folder into place, so that other runs see all of it or none. */
  static void publish(Path finished, Path place) throws IOException {
    Files.move(finished, place, StandardCopyOption.ATOMIC_MOVE);
  }
}
