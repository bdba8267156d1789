package org.numspec.reference.type;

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
  NULL(Kind.TEXT);

  private final Kind kind;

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

  public boolean isInteger() {
    return compareTo(BIGINT) <= 0;
  }

  /** The type that holds values of both, leaving signedness aside. */
  public DataType merge(DataType other) {
    if (this == other || other == NULL) {
      return this;
    }

    if (compareTo(other) > 0) {
      return other.merge(this);
    }
    if (other.kind == Kind.TEXT) {
      return other;
    }
    if (this == BIT || other == BIT) {
      return VARCHAR;
    }
    return other == FLOAT && compareTo(INT) >= 0 ? DOUBLE : other;
  }
}
