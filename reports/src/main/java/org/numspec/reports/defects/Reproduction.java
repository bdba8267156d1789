package org.numspec.reports.defects;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.numspec.reports.model.Answer;
import org.numspec.reports.model.Binding;
import org.numspec.reports.model.Observation;
import org.numspec.reports.model.Scenario;
import org.numspec.reports.text.Text;
import org.numspec.reports.verdict.AnswerText;
import org.numspec.reports.verdict.Part;

/**
 * A script for the mysql client whose last statement gets a wrong answer.
 *
 * @param files the shell commands that write the files that it loads
 * @param right what the last statement should answer
 * @param answers the releases behind each answer that it gets instead
 */
public record Reproduction(
    Scenario scenario,
    List<String> files,
    List<String> statements,
    String right,
    Map<String, Set<String>> answers) {
  public static final String DATABASE = "numspec_demo";
  public static final String FOLDER = "/tmp/";

  private static final Pattern NEEDS_DATABASE = Pattern.compile("(?i)\\b(TABLE|VIEW|FROM|INTO)\\b");
  private static final Pattern ENDS_IN_COMMENT = Pattern.compile("(--\\s|#)[^\\n]*$");

  /** In characters: what it costs a script to need more than a paste into the client. */
  private static final int AWKWARD = 1000;

  /** The fewest and shortest scripts that show every release. */
  static List<Reproduction> shortest(List<Sighting> sightings) {
    Map<List<Object>, Reproduction> scripts = new HashMap<>();
    Map<Reproduction, Integer> costs = new IdentityHashMap<>();
    for (Sighting sighting : sightings) {
      List<Observation> observations = sighting.statements();
      if (observations.isEmpty()) {
        continue;
      }
      Scenario scenario = sighting.judgement().scenario();
      Reproduction fresh =
          new Reproduction(
              scenario,
              files(scenario),
              script(scenario, observations),
              sighting.right(),
              new TreeMap<>());
      Reproduction script =
          scripts.computeIfAbsent(
              List.of(fresh.files, fresh.statements, fresh.right), key -> fresh);
      costs.putIfAbsent(script, script.cost(observations));
      script
          .answers
          .computeIfAbsent(
              answer(observations.get(observations.size() - 1).answer(), sighting.part()),
              key -> new TreeSet<>())
          .add(sighting.release());
    }
    Set<String> left = new HashSet<>(Sighting.releases(sightings));
    List<Reproduction> chosen = new ArrayList<>();
    Comparator<Reproduction> order =
        Comparator.comparingLong(
                (Reproduction each) -> -each.releases().filter(left::contains).count())
            .thenComparing(each -> costs.getOrDefault(each, 0))
            .thenComparing(each -> each.statements + each.right + each.files);
    while (!scripts.isEmpty()) {
      Reproduction best = Collections.min(scripts.values(), order);
      if (!left.removeAll(best.releases().toList())) {
        break;
      }
      chosen.add(best);
    }
    return chosen;
  }

  /** An answer as the scripts state it: its result, its warnings, and the part that is wrong. */
  public static String answer(Answer answer, Part wrong) {
    Map<Part, String> parts = AnswerText.parts(answer);
    String warnings =
        parts.containsKey(Part.WARNINGS)
            ? ", with " + parts.get(Part.WARNINGS)
            : wrong == Part.WARNINGS && !(answer instanceof Answer.Failed)
                ? ", with no warning"
                : "";
    boolean more = wrong != Part.RESULT && wrong != Part.WARNINGS && parts.containsKey(wrong);
    return Text.brief(
        parts.get(Part.RESULT)
            + warnings
            + (more ? " (" + wrong.label() + ": " + parts.get(wrong) + ")" : ""),
        400);
  }

  /**
   * The script, and the answers as comments.
   *
   * @param authority who gives the right answer, such as {@code manual}
   */
  public String text(String authority) {
    List<String> lines = new ArrayList<>(statements);
    lines.add("-- " + authority + ": " + Text.brief(right, 400));
    answers.entrySet().stream()
        .map(
            each -> "-- " + Text.oneLine(String.join(", ", each.getValue())) + ": " + each.getKey())
        .sorted()
        .forEach(lines::add);
    return String.join("\n", lines);
  }

  private Stream<String> releases() {
    return answers.values().stream().flatMap(Set::stream);
  }

  private int cost(List<Observation> observations) {
    boolean stopsEarly =
        observations.subList(0, observations.size() - 1).stream()
            .anyMatch(each -> each.answer() instanceof Answer.Failed);
    return String.join("", statements).length()
        + (stopsEarly ? AWKWARD : 0)
        + files.size() * AWKWARD;
  }

  private static List<String> files(Scenario scenario) {
    return scenario.files().entrySet().stream()
        .map(
            file ->
                Text.shell(
                        List.of(
                            "printf",
                            "%b",
                            file.getValue()
                                .replace("\\", "\\\\")
                                .replace("\n", "\\n")
                                .replace("\t", "\\t")
                                .replace("\r", "\\r")))
                    + " > "
                    + Text.shell(List.of(path(file.getKey()))))
        .toList();
  }

  private static String path(String name) {
    return FOLDER + "numspec-" + name.replaceAll("[^\\w.-]", "_");
  }

  private static List<String> script(Scenario scenario, List<Observation> observations) {
    List<String> lines = new ArrayList<>();
    if (observations.stream().anyMatch(each -> NEEDS_DATABASE.matcher(each.sql()).find())) {
      lines.add(
          "DROP DATABASE IF EXISTS %1$s; CREATE DATABASE %1$s; USE %1$s;".formatted(DATABASE));
    }
    for (Observation observation : observations) {
      String sql = observation.sql();
      for (String name : scenario.files().keySet()) {
        sql = sql.replace("'" + name + "'", "'" + path(name) + "'");
      }
      if (observation.parameters().isEmpty()) {
        lines.add(sql + (ENDS_IN_COMMENT.matcher(sql).find() ? "\n;" : ";"));
      } else {
        lines.addAll(prepared(sql, observation.parameters()));
      }
    }
    return lines;
  }

  /** The client cannot bind parameters, but EXECUTE takes variables of the same types. */
  private static List<String> prepared(String sql, List<Binding> parameters) {
    List<String> names =
        IntStream.rangeClosed(1, parameters.size()).mapToObj(i -> "@p" + i).toList();
    String values =
        IntStream.range(0, names.size())
            .mapToObj(i -> names.get(i) + " = " + literal(parameters.get(i)))
            .collect(Collectors.joining(", "));
    return List.of(
        "PREPARE s FROM " + quoted(sql) + ";",
        "SET " + values + ";",
        "EXECUTE s USING " + String.join(", ", names) + ";");
  }

  private static String literal(Binding parameter) {
    String text = parameter.text();
    if (text == null) {
      return "NULL";
    }
    return switch (parameter.type()) {
      case "BIGINT" -> text;
      case "BIGINT UNSIGNED" -> "CAST(" + text + " AS UNSIGNED)";
      case "DECIMAL" -> text.contains(".") ? text : text + ".";
      case "DOUBLE" -> text.toLowerCase(Locale.ROOT).contains("e") ? text : text + "e0";
      default -> quoted(text);
    };
  }

  private static String quoted(String text) {
    return "'" + text.replace("\\", "\\\\").replace("'", "''") + "'";
  }
}
