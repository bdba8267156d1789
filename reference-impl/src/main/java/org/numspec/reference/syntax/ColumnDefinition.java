package org.numspec.reference.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A column as it was written.
 *
 * @param saysNull whether NULL was written, which a primary key forbids
 */
public record ColumnDefinition(
    String name,
    TypeName type,
    boolean nullable,
    boolean saysNull,
    @Nullable Node defaultValue,
    boolean autoIncrement,
    List<KeyDefinition> keys) {}
