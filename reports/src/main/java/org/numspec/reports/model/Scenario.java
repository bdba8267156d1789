package org.numspec.reports.model;

import java.util.List;

/**
 * A scenario, or one example row of an outline.
 *
 * @param id unique in a run; it survives moved lines and reordered example rows
 * @param name with its placeholders filled in
 * @param topic its row in the matrix, such as {@code range/clipping}
 * @param file the feature file; under {@code --features}, a path that starts with the given one
 * @param tags as written, with the {@code @}
 * @param claims the ids in its {@code @claim:} tags
 */
public record Scenario(
    String id,
    String name,
    String topic,
    String file,
    int line,
    List<String> tags,
    List<String> claims) {
  public Scenario {
    tags = List.copyOf(tags);
    claims = List.copyOf(claims);
  }

  public String location() {
    return file + ":" + line;
  }
}
