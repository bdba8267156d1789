package org.numspec.reference.syntax;

import java.math.BigInteger;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The options after a table's columns.
 *
 * @param engine in upper case, or empty
 * @param firstAutoValue that of AUTO_INCREMENT, if it was given
 * @param inert the options that change no answer but SHOW CREATE TABLE's, in its order
 */
public record TableOptions(
    String engine,
    @Nullable BigInteger firstAutoValue,
    CharsetName charset,
    Map<Inert, String> inert) {
  public static final TableOptions NONE = new TableOptions("", null, CharsetName.NONE, Map.of());

  /** The options that are only remembered. */
  public enum Inert {
    MIN_ROWS,
    MAX_ROWS,
    AVG_ROW_LENGTH,
    PACK_KEYS,
    STATS_PERSISTENT,
    STATS_AUTO_RECALC,
    STATS_SAMPLE_PAGES,
    CHECKSUM,
    DELAY_KEY_WRITE,
    ROW_FORMAT,
    KEY_BLOCK_SIZE,
    COMMENT
  }
}
