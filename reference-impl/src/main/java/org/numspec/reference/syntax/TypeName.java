package org.numspec.reference.syntax;

import java.util.List;
import org.numspec.reference.type.DataType;

/**
 * A column type as it was written, with synonyms resolved.
 *
 * @param length the first number in parentheses, or -1
 * @param scale the second number in parentheses, or -1
 * @param members those of an ENUM or a SET
 */
public record TypeName(
    DataType dataType,
    long length,
    long scale,
    boolean unsigned,
    boolean zerofill,
    CharsetName charset,
    List<String> members) {
  /** The scale of a TEXT whose name gives its size in bytes, as TINYTEXT does. */
  public static final int IN_BYTES = 0;

  static final String GOING = " is deprecated and will be removed in a future release.";
  public static final String ZEROFILL_GOING =
      "The ZEROFILL attribute"
          + GOING
          + " Use the LPAD function to zero-pad numbers, or store the formatted numbers in a CHAR column.";
  public static final String UNSIGNED_GOING =
      "UNSIGNED for decimal and floating point data types is deprecated and support for it will be removed in a future release.";
  public static final String PLACES_GOING =
      "Specifying number of digits for floating point data types" + GOING;

  TypeName(DataType dataType, long length, long scale, boolean unsigned, boolean zerofill) {
    this(dataType, length, scale, unsigned, zerofill, CharsetName.NONE, List.of());
  }

  TypeName withCharset(CharsetName other) {
    return new TypeName(dataType, length, scale, unsigned, zerofill, other, members);
  }
}
