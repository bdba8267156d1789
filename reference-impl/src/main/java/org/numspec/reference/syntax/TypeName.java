package org.numspec.reference.syntax;

import org.numspec.reference.type.DataType;

/**
 * A column type as it was written, with synonyms resolved.
 *
 * @param length the first number in parentheses, or -1
 * @param scale the second number in parentheses, or -1
 */
public record TypeName(
    DataType dataType, long length, long scale, boolean unsigned, boolean zerofill) {}
