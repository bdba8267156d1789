package org.numspec.runner.input;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the files that {@code --file} gives LOAD DATA. */
public final class DataFiles {
  private DataFiles() {}

  /** The text of each {@code [NAME=]PATH}, by its name. */
  public static Map<String, String> read(List<String> arguments) {
    Map<String, String> contents = new LinkedHashMap<>();
    for (String given : arguments) {
      int equals = given.indexOf('=');
      boolean named = equals >= 0 && !Path.of(given).toFile().isFile();
      Path path = Path.of(named ? given.substring(equals + 1) : given);
      String name = named ? given.substring(0, equals) : String.valueOf(path.getFileName());
      if (contents.put(name, TextInput.read(path)) != null) {
        throw new BadInputException("two files are named '" + name + "'; use --file NAME=PATH");
      }
    }
    return contents;
  }
}
