package org.numspec.reference.table;

import java.util.List;
import org.numspec.reference.syntax.Query;

/**
 * A stored query, which is resolved anew at each use.
 *
 * @param materialised whether its rows always pass through a temporary table
 */
public record View(String name, List<String> columns, Query query, boolean materialised) {}
