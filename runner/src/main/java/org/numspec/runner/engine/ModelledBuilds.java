package org.numspec.runner.engine;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.Release;

/** The very builds that the references model. MySQL changes its answers within a release too. */
final class ModelledBuilds {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,4}\\.\\d{1,4}(\\.\\d{1,9})?");

  private ModelledBuilds() {}

  static String of(Release release) {
    return switch (release) {
      case MYSQL_5_7 -> "5.7.22";
      case MYSQL_8_0 -> "8.0.31";
      case MYSQL_9_7 -> "9.7.4";
    };
  }

  /**
   * The release on the other side of a MySQL version from the one that it is paired with. There is
   * none for a modelled build, for a bare {@code 8.0}, or beyond the oldest and the newest.
   */
  static @Nullable Release neighbour(String version, Release paired) {
    Matcher number = NUMBER.matcher(version);
    if (!number.lookingAt() || number.group().equals(paired.label())) {
      return null;
    }
    int side = Integer.signum(Arrays.compare(numbers(number.group()), numbers(of(paired))));
    int index = paired.ordinal() + side;
    Release[] all = Release.values();
    return side == 0 || index < 0 || index >= all.length ? null : all[index];
  }

  static int[] numbers(String dotted) {
    return Arrays.stream(dotted.split("\\.")).mapToInt(Integer::parseInt).toArray();
  }
}
