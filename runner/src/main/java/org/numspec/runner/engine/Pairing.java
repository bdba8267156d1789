package org.numspec.runner.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.Release;
import org.numspec.runner.input.BadInputException;

/**
 * The reference that a target is compared with.
 *
 * @param note a sentence for the report, unless the target is that very release
 * @param neighbour for a version between two modelled builds, the other one, whose answers are as
 *     good
 */
public record Pairing(Release release, @Nullable String note, @Nullable Release neighbour) {
  private static final Pattern MAJOR_MINOR = Pattern.compile("(\\d{1,4})\\.(\\d{1,4})(?!\\d)");
  private static final int OLDEST_MYSQL_MAJOR = 5;

  public Pairing(Release release, @Nullable String note) {
    this(release, note, null);
  }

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
    Release neighbour =
        mysql && override == null ? ModelledBuilds.neighbour(version, release) : null;
    if (neighbour != null) {
      List<String> builds = Stream.of(release, neighbour).sorted().map(ModelledBuilds::of).toList();
      String note =
          "%s lies between the modelled builds %s and %s, and conforms where it answers like either (see --release)";
      return new Pairing(release, note.formatted(version, builds.get(0), builds.get(1)), neighbour);
    }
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
      if (Arrays.compare(
              ModelledBuilds.numbers(release.label()), ModelledBuilds.numbers(majorMinor))
          <= 0) {
        found = release;
      }
    }
    return found;
  }
}
