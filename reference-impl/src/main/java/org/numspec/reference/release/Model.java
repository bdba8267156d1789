package org.numspec.reference.release;

/** The modelled releases, oldest first, and the build that each was checked against. */
public enum Model {
  MYSQL_5_7(50722),
  MYSQL_8_0(80031),
  MYSQL_9_7(90704);

  private final int build;

  Model(int build) {
    this.build = build;
  }

  /** As a versioned comment writes it, such as 80031 for 8.0.31. */
  public int build() {
    return build;
  }
}
