package org.numspec.reports;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.numspec.reports.model.Claim;
import org.numspec.reports.model.TargetInfo;
import org.numspec.reports.verdict.Verdict;

/** The values that {@code index.mustache} renders. */
final class HtmlView {
  private static final int EXAMPLES_PER_CLAIM = 3;

  private HtmlView() {}

  static Map<String, Object> of(Report report) {
    List<Drift> drifts = Drift.of(report);
    return Map.of(
        "headline", Text.oneLine(report.headline()),
        "green", report.green(),
        "scope", report.scope(),
        "withBaseline", report.withBaseline(),
        "comparable", report.targets().size() > 1,
        "levels",
            Stream.of(Level.values())
                .map(
                    level ->
                        Map.of(
                            "key",
                            level.key,
                            "title",
                            level.title,
                            "checked",
                            level == Level.MESSAGES))
                .toList(),
        "targets", report.targets().stream().map(target -> target(report, target)).toList(),
        "folders", folders(report),
        "driftCount", drifts.size(),
        "drifts", drifts.stream().map(HtmlView::drift).toList());
  }

  private static Map<String, Object> target(Report report, TargetReport target) {
    TargetInfo info = target.info();
    List<Map<String, Object>> scores = new ArrayList<>();
    for (Level level : Level.values()) {
      boolean measured = level.measured(target.ignored()) && target.tally().scored() > 0;
      scores.add(
          Map.of(
              "title",
              level.title,
              "score",
              target.score(level),
              "width",
              measured ? target.tally().permille(level) / 10 : 0,
              "grade",
              measured ? grade(target.tally(), level) : "none",
              "detail",
              measured ? fraction(target.tally(), level) : "not compared"));
    }
    List<Map<String, Object>> verdicts = new ArrayList<>();
    for (Verdict verdict : Verdict.values()) {
      if (target.tally().count(verdict) > 0) {
        verdicts.add(
            Map.of(
                "verdict",
                verdict.label(),
                "count",
                Text.number(target.tally().count(verdict)),
                "link",
                link("target", target.name(), "verdict", verdict.label())));
      }
    }
    Map<String, Object> view = new HashMap<>();
    view.put("name", Text.oneLine(target.name()));
    view.put("version", Text.oneLine(info.version()));
    view.put(
        "role",
        info.reference()
            ? "the model of " + info.release()
            : info.release().isEmpty() ? "did not start" : "against reference " + info.release());
    view.put("ok", target.state().equals("green"));
    view.put(
        "state",
        target.state().equals("red")
            ? Text.number(target.unexpected()) + " unexpected"
            : target.state());
    view.put(
        "link",
        link("target", target.name(), "verdict", target.tally().red() > 0 ? "unexpected" : "all"));
    view.put("scores", scores);
    view.put("verdicts", verdicts);
    view.put("notes", target.notes().stream().map(Text::oneLine).toList());
    view.put("standings", report.withBaseline() ? target.standings() : "");
    view.put("anyVanished", !target.vanished().isEmpty());
    view.put("vanished", target.vanished());
    return view;
  }

  /** The matrix, with topics such as {@code range/clipping} gathered under their folder. */
  private static List<Map<String, Object>> folders(Report report) {
    Map<String, List<Map<String, Object>>> rows = new TreeMap<>();
    for (String topic : report.topics()) {
      int slash = topic.lastIndexOf('/');
      List<Map<String, Object>> cells =
          report.targets().stream().map(target -> cell(target, topic)).toList();
      List<Map<String, Object>> folder =
          rows.computeIfAbsent(topic.substring(0, Math.max(0, slash)), key -> new ArrayList<>());
      folder.add(
          Map.of(
              "topic",
              Text.oneLine(topic.substring(slash + 1)),
              "first",
              folder.isEmpty(),
              "link",
              link("topic", topic, "verdict", "all"),
              "cells",
              cells));
    }
    return rows.entrySet().stream()
        .map(
            each ->
                Map.<String, Object>of(
                    "folder",
                    Text.oneLine(each.getKey()),
                    "size",
                    each.getValue().size(),
                    "rows",
                    each.getValue()))
        .toList();
  }

  private static Map<String, Object> cell(TargetReport target, String topic) {
    Tally tally = target.topics().getOrDefault(topic, new Tally());
    List<Map<String, Object>> levels = new ArrayList<>();
    for (Level level : Level.values()) {
      String grade = grade(tally, level);
      boolean perfect = grade.equals("all");
      String text =
          tally.scored() == 0
              ? "skipped"
              : perfect ? Text.number(tally.scored()) : tally.passing(level) + "/" + tally.scored();
      String link =
          link(
              "target",
              target.name(),
              "topic",
              topic,
              "verdict",
              perfect || tally.scored() == 0 ? "all" : "below-" + level.key);
      levels.add(
          Map.of(
              "key",
              level.key,
              "grade",
              grade,
              "text",
              text,
              "link",
              link,
              "detail",
              tally.scored() == 0 ? "all skipped" : fraction(tally, level)));
    }
    return Map.of("byLevel", levels, "drifts", tally.count(Verdict.SPEC_DRIFT) > 0);
  }

  private static String fraction(Tally tally, Level level) {
    return Text.number(tally.passing(level))
        + " of "
        + Text.count(tally.scored(), "scenario")
        + " agree";
  }

  private static String grade(Tally tally, Level level) {
    if (tally.scored() == 0 || tally.count(Verdict.ERROR) == tally.scored()) {
      return tally.scored() == 0 ? "none" : "broke";
    }
    int permille = tally.permille(level);
    return permille == 1000 ? "all" : permille >= 900 ? "most" : permille >= 500 ? "some" : "few";
  }

  private static Map<String, Object> drift(Drift drift) {
    Claim claim = drift.claim();
    List<Map<String, Object>> examples = new ArrayList<>();
    for (Drift.Example example :
        drift.examples().subList(0, Math.min(EXAMPLES_PER_CLAIM, drift.examples().size()))) {
      examples.add(
          Map.of(
              "name",
              Text.oneLine(example.scenario().name()),
              "link",
              link("id", example.scenario().id(), "verdict", "spec-drift"),
              "sql",
              Text.printable(String.join(";\n", example.statements())),
              "expected",
              Text.printable(example.expected()),
              "answers",
              example.actual().entrySet().stream()
                  .map(
                      each ->
                          Map.of(
                              "actual",
                              Text.printable(each.getKey()),
                              "on",
                              String.join(", ", each.getValue())))
                  .toList()));
    }
    Map<String, Object> view = new HashMap<>();
    view.put("id", claim.id());
    view.put("section", claim.section());
    view.put("text", claim.text());
    view.put("instead", claim.instead());
    view.put("releases", drift.releases());
    view.put("holdsOn", drift.holdsOn());
    view.put("seenOn", Text.oneLine(String.join(", ", drift.targets())));
    view.put("declared", drift.declared());
    view.put("scenarios", Text.count(drift.scenarios(), "scenario"));
    view.put(
        "link",
        link(
            "q",
            claim.id().startsWith("(") ? "" : "@claim:" + claim.id(),
            "verdict",
            "spec-drift"));
    view.put("examples", examples);
    return view;
  }

  private static String link(String... namesAndValues) {
    StringBuilder link = new StringBuilder("#view=scenarios");
    for (int i = 0; i < namesAndValues.length; i += 2) {
      link.append('&')
          .append(namesAndValues[i])
          .append('=')
          .append(URLEncoder.encode(namesAndValues[i + 1], StandardCharsets.UTF_8));
    }
    return link.toString();
  }
}
