package org.numspec.runner.engine;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.Release;
import org.numspec.runner.input.BadInputException;

/**
 * The reference that a target is compared with.
 *
 * @param note a sentence for the report, unless the target is that very release
 */
public record Pairing(Release release, @Nullable String note) {
  private static final Pattern MAJOR_MINOR = Pattern.compile("(\\d{1,4})\\.(\\d{1,4})(?!\\d)");
  private static final int OLDEST_MYSQL_MAJOR = 5;

  /** Pairs a {@code SELECT VERSION()} string; {@code override} is {@code --release}. */
  public static Pairing of(String version, @Nullable Release override) {
    Matcher number = MAJOR_MINOR.matcher(version);
    // Other engines count their versions differently: MariaDB 10.11 is not newer than MySQL 9.7.
    boolean mysql =
        number.lookingAt()
            && Integer.parseInt(number.group(1)) >= OLDEST_MYSQL_MAJOR
            && !version.toLowerCase(Locale.ROOT).contains("mariadb");
    Release nearest = mysql ? newestNotAbove(number.group()) : Release.MYSQL_8_0;
    Release release = override == null ? nearest : override;
    if (mysql && number.group().equals(release.label())) {
      return new Pairing(release, null);
    }
    String compared = "compared with the " + release.label() + " reference";
    return new Pairing(
        release,
        override == null
            ? version + " is not a modelled release; it is " + compared + " (see --release)"
            : version + " is " + compared + ", as --release asks");
  }

  static Release releaseNamed(String label) {
    return Release.ofLabel(label)
        .orElseThrow(
            () ->
                new BadInputException(
                    "unknown release '"
                        + label
                        + "'; the modelled releases are "
                        + Arrays.stream(Release.values())
                            .map(Release::label)
                            .collect(Collectors.joining(", "))));
  }

  private static Release newestNotAbove(String majorMinor) {
    Release found = Release.values()[0];
    for (Release release : Release.values()) {
      if (Arrays.compare(numbers(release.label()), numbers(majorMinor)) <= 0) {
        found = release;
      }
    }
    return found;
  }

  private static int[] numbers(String majorMinor) {
    return Arrays.stream(majorMinor.split("\\.")).mapToInt(Integer::parseInt).toArray();
  }
}
