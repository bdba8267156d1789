package org.numspec.runner.fuzz.generate;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.numspec.runner.input.Needs;

/**
 * One generated script.
 *
 * @param script its children are the statements
 * @param file the lines of the file that LOAD DATA reads; it has no children if there is none
 */
public record FuzzCase(String kind, Fragment script, Fragment file) {
  static final String FILE_NAME = "rows.txt";

  public List<String> statements() {
    return script.children().stream().map(Fragment::sql).toList();
  }

  public Map<String, String> files() {
    return file.children().isEmpty() ? Map.of() : Map.of(FILE_NAME, file.sql() + "\n");
  }

  /** The statements and the file as one text, which identifies the case and measures it. */
  public String text() {
    return script.sql() + (file.children().isEmpty() ? "" : "\n" + file.sql());
  }

  public SortedSet<String> constructs() {
    return script
        .walk()
        .map(Fragment::construct)
        .filter(name -> !name.isEmpty())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The capabilities that a target needs to run this. */
  public Set<String> needs() {
    return Needs.of(statements());
  }
}
