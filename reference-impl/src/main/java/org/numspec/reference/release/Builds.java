package org.numspec.reference.release;

import org.numspec.reference.Release;

/** The build that each model was checked against. */
public final class Builds {
  private Builds() {}

  /** As a versioned comment writes it, such as 80031 for 8.0.31. */
  public static int number(Release release) {
    return switch (release) {
      case MYSQL_5_7 -> 50722;
      case MYSQL_8_0 -> 80031;
      case MYSQL_9_7 -> 90704;
    };
  }
}
