package org.numspec.reference.table;

import java.util.List;
import org.numspec.reference.syntax.Query;

/**
 * A stored query, which is resolved anew at each use.
 *
 * @param columns the view's names for the query's columns
 * @param selected the query's own names for them when the view was made
 * @param materialised whether its rows always pass through a temporary table
 */
public record View(
    String name, List<String> columns, List<String> selected, Query query, boolean materialised) {}
