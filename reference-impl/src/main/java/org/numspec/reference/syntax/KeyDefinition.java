package org.numspec.reference.syntax;

import java.util.List;
import org.numspec.reference.util.Lists;

/** A key as it was written; an empty name is left for the table to choose. */
public record KeyDefinition(Sort sort, String name, List<Part> parts, Options options) {
  /** Strongest first. */
  public enum Sort {
    PRIMARY,
    UNIQUE,
    PLAIN,
    FULLTEXT
  }

  /** A column, or its first {@code prefix} characters where that is above zero. */
  public record Part(String column, int prefix, boolean descending) {}

  /**
   * What else a key says.
   *
   * @param using BTREE, HASH or nothing
   * @param implied whether a foreign key asked for it, so that a better key takes its place
   */
  public record Options(String using, String comment, boolean visible, boolean implied) {
    static final Options NONE = new Options("", "", true, false);
    static final Options IMPLIED = new Options("", "", true, true);
  }

  static KeyDefinition over(Sort sort, String name, List<String> columns, Options options) {
    return new KeyDefinition(
        sort, name, Lists.map(columns, column -> new Part(column, 0, false)), options);
  }

  public List<String> columns() {
    return Lists.map(parts, Part::column);
  }
}
