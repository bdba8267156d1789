package org.numspec.reference.statement.definition;

import java.util.Collections;
import java.util.Objects;
import org.numspec.reference.column.Column;
import org.numspec.reference.column.ColumnType;
import org.numspec.reference.diagnostics.TableCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.release.DefinitionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.table.Engine;
import org.numspec.reference.text.Encoding;
import org.numspec.reference.type.DataType;

/** How much work an ALTER TABLE takes, least first. Only a copy converts values and counts rows. */
enum Effort {
  INSTANT,
  INPLACE,
  COPY,
  /** A copy, because a column's type changes. */
  CONVERSION;

  private static final int SHORT_VARCHAR = 255;

  boolean copies() {
    return compareTo(COPY) >= 0;
  }

  Effort atLeast(Effort other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** What it takes to turn one column into another; {@code keyed} if a key holds it. */
  static Effort ofColumn(
      Context context, Engine engine, Column before, Column after, boolean keyed) {
    Effort effort = ofType(context, engine, before.type(), after.type(), keyed);
    if (before.autoIncrement() != after.autoIncrement()) {
      return CONVERSION;
    }
    if ((before.isGenerated() || after.isGenerated())
        && !Objects.equals(before.formula(), after.formula())) {
      return effort.atLeast(COPY);
    }
    if (before.nullable() == after.nullable()) {
      return effort;
    }
    boolean rebuilt =
        engine == Engine.INNODB && (after.nullable() || context.settings().isStrict());
    return effort.atLeast(rebuilt ? INPLACE : COPY);
  }

  private static Effort ofType(
      Context context, Engine engine, ColumnType before, ColumnType after, boolean keyed) {
    if (after.sharesStorageWith(before)) {
      boolean packs =
          keyed
              && (engine == Engine.MYISAM
                  || engine == Engine.MEMORY
                      && context.has(DefinitionTrait.MEMORY_KEYS_SEEM_PACKED));
      return packs && isPacked(before) != isPacked(after) ? COPY : INSTANT;
    }
    boolean sameBytes =
        before.text().collation() == after.text().collation()
            || context.has(DefinitionTrait.COLLATION_CHANGES_IN_PLACE)
                && !keyed
                && (before.encoding() == after.encoding()
                    || before.encoding() == Encoding.UTF8MB3
                        && after.encoding() == Encoding.UTF8MB4);
    if (before.dataType() != after.dataType() || !before.hasCharset() || !sameBytes) {
      return CONVERSION;
    }
    int was = Capacity.bytes(before, before.length());
    int now = Capacity.bytes(after, after.length());
    boolean inPlace =
        switch (before.dataType()) {
          case VARCHAR ->
              now == was
                  || engine == Engine.INNODB
                      && now > was
                      && now > SHORT_VARCHAR == was > SHORT_VARCHAR;
          case TEXT -> before.length() == after.length();
          case CHAR -> now == was;
          default ->
              now == was && Collections.indexOfSubList(after.members(), before.members()) == 0;
        };
    return !inPlace
        ? CONVERSION
        : before.members().isEmpty() && engine == Engine.INNODB ? INPLACE : INSTANT;
  }

  /** One bit of a DOUBLE's number of places decides whether a key on it is packed. */
  private static boolean isPacked(ColumnType type) {
    return type.dataType() == DataType.DOUBLE && (type.scale() & 4) != 0;
  }

  /** Raises the error for an ALGORITHM or a LOCK that this effort rules out. */
  void checkAllowed(String algorithm, String lock, Engine engine) {
    boolean instant = algorithm.equals("INSTANT");
    boolean refused = instant ? this != INSTANT : algorithm.equals("INPLACE") && copies();
    boolean blocks = lock.equals("NONE") && (copies() || algorithm.equals("COPY"));
    if (instant && !lock.equals("DEFAULT")
        || (refused || blocks)
            && (engine != Engine.INNODB || this == COPY || algorithm.equals("COPY"))) {
      throw new UnsupportedSql("the reason for which a server refuses this ALGORITHM or LOCK");
    }
    String reason =
        instant
            ? "Need to rebuild the table to change column type"
            : "Cannot change column type INPLACE";
    if (refused) {
      String advice = instant ? "ALGORITHM=COPY/INPLACE" : "ALGORITHM=COPY";
      throw this == CONVERSION
          ? TableCondition.METHOD_REFUSED_BECAUSE.error("ALGORITHM=" + algorithm, reason, advice)
          : TableCondition.METHOD_REFUSED.error("ALGORITHM=" + algorithm, advice);
    }
    if (blocks) {
      throw TableCondition.METHOD_REFUSED_BECAUSE.error("LOCK=NONE", reason, "LOCK=SHARED");
    }
  }
}
