package org.numspec.reports.model;

import org.jspecify.annotations.Nullable;

/**
 * A parameter that was bound to a statement.
 *
 * @param type as a step writes it, such as {@code BIGINT UNSIGNED}
 * @param text null for SQL NULL
 */
public record Binding(String type, @Nullable String text) {}
