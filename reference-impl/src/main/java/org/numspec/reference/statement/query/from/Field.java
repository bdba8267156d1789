package org.numspec.reference.statement.query.from;

import org.jspecify.annotations.Nullable;
import org.numspec.reference.expr.Expr;

/**
 * A column that a query can name.
 *
 * @param label how a message about grouping names it
 * @param width its display width, if it is an integer column that has one of its own
 */
public record Field(String table, String name, String label, Expr expr, @Nullable Integer width) {}
