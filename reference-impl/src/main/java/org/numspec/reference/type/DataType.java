package org.numspec.reference.type;

import org.numspec.reference.diagnostics.UnsupportedSql;

/** The type that a client is told. Integer types come first, narrowest first. */
public enum DataType {
  TINYINT(Kind.INTEGER),
  SMALLINT(Kind.INTEGER),
  MEDIUMINT(Kind.INTEGER),
  INT(Kind.INTEGER),
  BIGINT(Kind.INTEGER),
  BIT(Kind.INTEGER),
  DECIMAL(Kind.DECIMAL),
  FLOAT(Kind.REAL),
  DOUBLE(Kind.REAL),
  VARCHAR(Kind.TEXT),
  CHAR(Kind.TEXT),
  /** Every size of TEXT and BLOB. */
  TEXT(Kind.TEXT),
  DATE(Kind.TEXT),
  TIME(Kind.TEXT),
  DATETIME(Kind.TEXT),
  TIMESTAMP(Kind.TEXT),
  YEAR(Kind.TEXT),
  ENUM(Kind.TEXT),
  SET(Kind.TEXT),
  JSON(Kind.TEXT),
  NULL(Kind.TEXT);

  private final Kind kind;
  private final String unsignedName = name() + " UNSIGNED";

  DataType(Kind kind) {
    this.kind = kind;
  }

  /** The type that any value of this kind fits. */
  public static DataType widest(Kind kind) {
    return switch (kind) {
      case INTEGER -> BIGINT;
      case DECIMAL -> DECIMAL;
      case REAL -> DOUBLE;
      case TEXT -> VARCHAR;
    };
  }

  public Kind kind() {
    return kind;
  }

  String unsignedName() {
    return unsignedName;
  }

  public boolean isInteger() {
    return compareTo(BIGINT) <= 0;
  }

  /** Whether values are only stored and shown, as their canonical text. */
  public boolean isCarried() {
    return compareTo(DATE) >= 0 && this != NULL;
  }

  /** The type that holds values of both, leaving signedness aside. */
  public DataType merge(DataType other) {
    if (this == other || other == NULL) {
      return this;
    }

    if (this == NULL) {
      return other;
    }
    if (compareTo(other) > 0) {
      return other.merge(this);
    }
    if (other.isCarried()) {
      throw new UnsupportedSql("mixing " + other + " with another type");
    }
    if (other.kind == Kind.TEXT) {
      return this == VARCHAR && other == CHAR ? VARCHAR : other;
    }
    if (this == BIT || other == BIT) {
      return VARCHAR;
    }
    return other == FLOAT && compareTo(INT) >= 0 ? DOUBLE : other;
  }
}
