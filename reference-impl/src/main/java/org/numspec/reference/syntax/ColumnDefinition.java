package org.numspec.reference.syntax;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A column as it was written.
 *
 * @param saysNull whether NULL was written, which a primary key forbids
 * @param clockDigits the places of each CURRENT_TIMESTAMP in DEFAULT and ON UPDATE
 * @param stamped whether it has ON UPDATE CURRENT_TIMESTAMP
 */
public record ColumnDefinition(
    String name,
    TypeName type,
    boolean nullable,
    boolean saysNull,
    @Nullable Formula formula,
    boolean autoIncrement,
    Set<Long> clockDigits,
    boolean stamped,
    String comment) {}
