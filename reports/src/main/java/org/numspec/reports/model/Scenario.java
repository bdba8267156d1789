package org.numspec.reports.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A scenario, or one example row of an outline.
 *
 * @param id unique in a run; it survives moved lines and reordered example rows
 * @param name with its placeholders filled in
 * @param topic its row in the matrix, such as {@code range/clipping}
 * @param file the feature file; under {@code --features}, a path that starts with the given one
 * @param tags as written, with the {@code @}
 * @param claims the ids in its {@code @claim:} tags
 * @param rule the name of its {@code Rule:}, else its description, else empty
 * @param files what it gives LOAD DATA to read, by name
 */
public record Scenario(
    String id,
    String name,
    String topic,
    String file,
    int line,
    List<String> tags,
    List<String> claims,
    String rule,
    Map<String, String> files) {
  public Scenario {
    tags = List.copyOf(tags);
    claims = List.copyOf(claims);
    files = Collections.unmodifiableMap(new TreeMap<>(files));
  }

  public Scenario(
      String id,
      String name,
      String topic,
      String file,
      int line,
      List<String> tags,
      List<String> claims) {
    this(id, name, topic, file, line, tags, claims, "", Map.of());
  }

  /** Whether it pins an answer of MySQL's that is plainly wrong. */
  public boolean bug() {
    return tags.contains("@bug");
  }

  /** Whether it pins something that nobody could rely on. */
  public boolean incidental() {
    return tags.contains("@incidental");
  }

  public String location() {
    return file + ":" + line;
  }
}
