package org.numspec.reference.release;

import org.numspec.reference.Release;

/** A run of consecutive releases. */
public enum Span {
  ONLY_5_7(Release.MYSQL_5_7, Release.MYSQL_5_7),
  ONLY_8_0(Release.MYSQL_8_0, Release.MYSQL_8_0),
  SINCE_8_0(Release.MYSQL_8_0, Release.MYSQL_9_7),
  SINCE_9_7(Release.MYSQL_9_7, Release.MYSQL_9_7);

  private final Release first;
  private final Release last;

  Span(Release first, Release last) {
    this.first = first;
    this.last = last;
  }

  boolean includes(Release release) {
    return release.compareTo(first) >= 0 && release.compareTo(last) <= 0;
  }
}
