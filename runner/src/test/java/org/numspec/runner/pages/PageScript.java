package org.numspec.runner.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.numspec.reports.defects.Reproduction;
import org.numspec.reports.model.Answer;
import org.numspec.reports.verdict.Part;
import org.numspec.runner.api.Target;
import org.numspec.runner.api.TargetSession;
import org.numspec.runner.input.SqlScript;

/**
 * A script of a generated page, read back as its reader would.
 *
 * @param answers what the page says that each release answers to the last statement
 */
record PageScript(
    String heading, Map<String, String> files, String sql, Map<String, String> answers) {
  private static final Pattern BLOCK =
      Pattern.compile("(?m)^### (.*)$|^```(sh|sql)\\n((?s:.*?))\\n```$");
  private static final Pattern FILE = Pattern.compile("printf %b '(.*)' > (\\S+)");
  private static final Pattern ANSWER =
      Pattern.compile("(?m)^-- (\\d\\.\\d(?:, \\d\\.\\d)*): (.*)$");
  private static final Pattern OWN_DATABASE =
      Pattern.compile("(DROP DATABASE IF EXISTS|CREATE DATABASE|USE) " + Reproduction.DATABASE);

  static List<PageScript> committed() throws IOException {
    List<PageScript> scripts = new ArrayList<>();
    for (String name : List.of("spec-drift.md", "mysql-bugs.md")) {
      String page = Files.readString(Path.of("..", "docs", name)).replace("\r\n", "\n");
      List<PageScript> own = of(page);
      assertThat(own.stream().map(PageScript::heading).distinct())
          .as("every entry of %s has a script", name)
          .isNotEmpty()
          .hasSize((int) page.lines().filter(line -> line.startsWith("### ")).count());
      scripts.addAll(own);
    }
    return scripts;
  }

  private static List<PageScript> of(String page) {
    List<PageScript> scripts = new ArrayList<>();
    String heading = "";
    Map<String, String> files = new HashMap<>();
    for (MatchResult block : BLOCK.matcher(page).results().toList()) {
      if (block.group(1) != null) {
        heading = block.group(1);
      } else if (block.group(2).equals("sh")) {
        FILE.matcher(block.group(3))
            .results()
            .forEach(
                file ->
                    files.put(
                        file.group(2), file.group(1).replace("'\\''", "'").translateEscapes()));
      } else {
        Map<String, String> answers = new TreeMap<>();
        ANSWER
            .matcher(block.group(3))
            .results()
            .forEach(
                line ->
                    Stream.of(line.group(1).split(", "))
                        .forEach(release -> answers.put(release, line.group(2))));
        assertThat(answers).as(heading).isNotEmpty();
        scripts.add(new PageScript(heading, Map.copyOf(files), block.group(3), answers));
        files.clear();
      }
    }
    return scripts;
  }

  /** Runs the script in a scratch schema, which stands for its database. */
  void check(Target target, String release) {
    Answer last = null;
    try (TargetSession session = target.openSession()) {
      files.forEach(session::provideFile);
      for (String statement : SqlScript.split(sql, heading)) {
        if (!OWN_DATABASE.matcher(statement).matches()) {
          last = session.execute(statement);
        }
      }
    }
    Answer answer = last;
    assertThat(Stream.of(Part.values()).map(part -> Reproduction.answer(answer, part)))
        .as("the answer of %s to%n%s", release, sql)
        .contains(answers.get(release));
  }
}
