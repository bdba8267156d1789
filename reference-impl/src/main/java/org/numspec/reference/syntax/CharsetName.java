package org.numspec.reference.syntax;

import org.jspecify.annotations.Nullable;
import org.numspec.reference.diagnostics.TextCondition;
import org.numspec.reference.settings.Context;
import org.numspec.reference.text.Collation;
import org.numspec.reference.text.Encoding;

/**
 * What a column, a table or the schema says of its character set. Each part may be left out.
 *
 * @param sortsByCode whether the attribute BINARY asks for the {@code _bin} collation
 */
public record CharsetName(
    @Nullable Encoding encoding, @Nullable Collation collation, boolean sortsByCode) {
  public static final CharsetName NONE = new CharsetName(null, null, false);
  static final CharsetName BYTES = new CharsetName(Encoding.BINARY, null, false);

  /** The collation that this stands for, where {@code inherited} would apply without it. */
  public Collation resolve(Context context, Collation inherited) {
    if (collation != null) {
      if (encoding != null && collation.encoding() != encoding) {
        throw TextCondition.COLLATION_OF_OTHER_CHARSET.error(
            collation.sqlName(context.release()), encoding.sqlName(context.release()));
      }
      return collation;
    }
    if (sortsByCode) {
      return Collation.binOf(encoding == null ? inherited.encoding() : encoding);
    }
    return encoding == null ? inherited : Collation.defaultOf(encoding, context.release());
  }
}
