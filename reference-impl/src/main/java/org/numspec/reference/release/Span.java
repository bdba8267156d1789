package org.numspec.reference.release;

/** A run of consecutive releases. */
public enum Span {
  ONLY_5_7(Model.MYSQL_5_7, Model.MYSQL_5_7),
  UNTIL_8_0(Model.MYSQL_5_7, Model.MYSQL_8_0),
  ONLY_8_0(Model.MYSQL_8_0, Model.MYSQL_8_0),
  SINCE_8_0(Model.MYSQL_8_0, Model.MYSQL_9_7),
  SINCE_9_7(Model.MYSQL_9_7, Model.MYSQL_9_7);

  private final int first;
  private final int last;

  Span(Model first, Model last) {
    this.first = first.ordinal();
    this.last = last.ordinal();
  }

  boolean includes(Model release) {
    return release.ordinal() >= first && release.ordinal() <= last;
  }
}
