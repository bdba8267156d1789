package org.numspec.reference.table;

/** The modelled storage engines. */
public enum Engine {
  INNODB("InnoDB"),
  MYISAM("MyISAM"),
  MEMORY("MEMORY");

  private final String title;

  Engine(String title) {
    this.title = title;
  }

  /** The name as messages spell it. */
  public String title() {
    return title;
  }

  /** Whether a failed statement's changes are undone. */
  public boolean isTransactional() {
    return this == INNODB;
  }
}
