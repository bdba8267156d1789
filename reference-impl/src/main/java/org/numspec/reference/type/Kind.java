package org.numspec.reference.type;

/** The representation that a value is computed in. */
public enum Kind {
  INTEGER,
  DECIMAL,
  REAL,
  TEXT
}
