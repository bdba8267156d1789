package org.numspec.reference;

import java.util.Arrays;
import java.util.Optional;

/** A MySQL release that the reference models, oldest first. */
public enum Release {
  MYSQL_5_7("5.7"),
  MYSQL_8_0("8.0"),
  MYSQL_9_7("9.7");

  private final String label;

  Release(String label) {
    this.label = label;
  }

  /** The release as people write it, such as {@code 8.0}. */
  public String label() {
    return label;
  }

  /** The release with this label, if it is modelled. */
  public static Optional<Release> ofLabel(String label) {
    return Arrays.stream(values()).filter(release -> release.label.equals(label)).findFirst();
  }
}
