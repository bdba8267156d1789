package org.numspec.reference.table;

/** The modelled storage engines. */
public enum Engine {
  INNODB,
  MYISAM,
  MEMORY;

  /** Whether a failed statement's changes are undone. */
  public boolean isTransactional() {
    return this == INNODB;
  }
}
