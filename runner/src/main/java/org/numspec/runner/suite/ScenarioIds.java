package org.numspec.runner.suite;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.numspec.runner.steps.ParsedScenario;

/**
 * Names scenarios by what they are, never by where they are: the feature's title, the scenario's
 * name, its releases and the SQL it sends. Baselines hold these ids, so the recipe must not change.
 */
final class ScenarioIds {
  private static final int FEATURE_LENGTH = 32;
  private static final int NAME_LENGTH = 48;

  private ScenarioIds() {}

  /** An id for each scenario, in order; {@code tags} runs parallel to {@code scenarios}. */
  static List<String> of(List<ParsedScenario> scenarios, List<Tags> tags) {
    List<String> ids = new ArrayList<>();
    Map<String, Integer> uses = new HashMap<>();
    for (int i = 0; i < scenarios.size(); i++) {
      ids.add(id(scenarios.get(i), tags.get(i).scope()));
      uses.merge(ids.get(i), 1, Integer::sum);
    }
    Map<String, Integer> copies = new HashMap<>();
    for (int i = 0; i < scenarios.size(); i++) {
      if (uses.getOrDefault(ids.get(i), 0) > 1) {
        // Twins differ in their checks or tags, or else in nothing, and then order does no harm.
        ParsedScenario twin = scenarios.get(i);
        String id = ids.get(i) + "-" + checksum(content(twin));
        int copy = copies.merge(id, 1, Integer::sum);
        ids.set(i, copy == 1 ? id : id + "-" + copy);
      }
    }
    return ids;
  }

  /** Stands for a scenario's steps and tags. */
  static String content(ParsedScenario scenario) {
    List<String> tags = new ArrayList<>(scenario.tags());
    // These say how to score a scenario, and leave it the same scenario.
    tags.removeAll(List.of("@bug", "@incidental"));
    tags.sort(null);
    return scenario.script().stepsHash() + " " + String.join(" ", tags);
  }

  private static String id(ParsedScenario scenario, String scope) {
    // An accent has two spellings in Unicode, and editors differ.
    String feature = Normalizer.normalize(scenario.feature(), Normalizer.Form.NFD);
    String name = Normalizer.normalize(scenario.name(), Normalizer.Form.NFD);
    String identity = feature + '\n' + name + '\n' + scope + '\n' + scenario.script().inputsHash();
    return slug(feature, FEATURE_LENGTH, "feature")
        + "/"
        + slug(name, NAME_LENGTH, "scenario")
        + "-"
        + checksum(identity);
  }

  /** Lower-case ASCII words between dashes, which need no quoting in a shell. */
  private static String slug(String text, int limit, String ifEmpty) {
    StringBuilder slug = new StringBuilder();
    boolean betweenWords = false;
    for (int i = 0; i < text.length() && slug.length() <= limit; i++) {
      char c = Character.toLowerCase(text.charAt(i));
      if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9')) {
        slug.append(betweenWords && !slug.isEmpty() ? "-" : "").append(c);
        betweenWords = false;
      } else if (Character.getType(c) != Character.NON_SPACING_MARK) {
        betweenWords = true;
      }
    }
    if (slug.length() > limit) {
      int lastWord = slug.lastIndexOf("-");
      slug.setLength(lastWord > 0 ? lastWord : limit);
    }
    return slug.isEmpty() ? ifEmpty : slug.toString();
  }

  private static String checksum(String text) {
    CRC32 checksum = new CRC32();
    checksum.update(text.getBytes(StandardCharsets.UTF_8));
    return HexFormat.of().toHexDigits((int) checksum.getValue());
  }
}
