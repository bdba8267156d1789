package org.numspec.reports.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.numspec.reports.diagnosis.Harm;
import org.numspec.reports.text.Text;

/**
 * One thing to fix.
 *
 * @param harm the gravest among its findings
 * @param findings the simplest first
 */
public record Cause(String name, Harm harm, List<Finding> findings) {
  /** By harm, and then by count. */
  static List<Cause> ranked(List<Finding> findings) {
    Map<String, List<Finding>> byName = new LinkedHashMap<>();
    findings.forEach(
        each -> byName.computeIfAbsent(each.cause(), name -> new ArrayList<>()).add(each));
    return byName.values().stream()
        .map(Cause::of)
        .sorted(Comparator.comparing(Cause::harm).thenComparingInt(cause -> -cause.findings.size()))
        .toList();
  }

  private static Cause of(List<Finding> findings) {
    Comparator<Finding> simplest =
        Comparator.comparing((Finding each) -> each.harm() == Harm.ACCIDENT)
            .thenComparingInt(each -> each.diagnosis().complexity());
    return new Cause(
        findings.get(0).cause(),
        Collections.min(findings, Comparator.comparing(Finding::harm)).harm(),
        findings.stream().sorted(simplest).toList());
  }

  public Finding example() {
    return findings.get(0);
  }

  /** Its harm, with counts if its findings do several kinds: {@code wrong value 3, refusal 9}. */
  public String harms() {
    return counted(findings.stream().map(Finding::harm).sorted().map(Harm::label));
  }

  /** The labels of its findings, with counts if they are not all the same. */
  public String labels(boolean withBaseline) {
    return counted(findings.stream().map(each -> each.label(withBaseline)).sorted());
  }

  private static String counted(Stream<String> labels) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    labels.forEach(label -> counts.merge(label, 1, Integer::sum));
    return counts.entrySet().stream()
        .map(each -> each.getKey() + (counts.size() == 1 ? "" : " " + Text.number(each.getValue())))
        .collect(Collectors.joining(", "));
  }
}
