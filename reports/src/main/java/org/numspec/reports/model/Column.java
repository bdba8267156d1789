package org.numspec.reports.model;

import org.jspecify.annotations.Nullable;

/**
 * A result column.
 *
 * @param type such as {@code BIGINT UNSIGNED}, {@code DECIMAL} or {@code VARCHAR}
 * @param width the display width of an integer column read straight from a table, where it is not
 *     the type's default
 */
public record Column(String name, String type, @Nullable Integer width) {
  public Column(String name, String type) {
    this(name, type, null);
  }
}
