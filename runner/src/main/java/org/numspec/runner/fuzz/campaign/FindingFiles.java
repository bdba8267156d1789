package org.numspec.runner.fuzz.campaign;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.numspec.reference.Release;
import org.numspec.reports.model.Observation;
import org.numspec.reports.verdict.Difference;
import org.numspec.runner.api.Capabilities;
import org.numspec.runner.engine.RunningTarget;
import org.numspec.runner.fuzz.generate.FuzzCase;
import org.numspec.runner.record.FeatureWriter;

/** Writes one feature for each symptom, with one scenario for each of its causes. */
public final class FindingFiles {
  private static final int LONGEST_SLUG = 80;

  private final Path folder;
  private final long seed;
  private final RunningTarget standard;
  private final String targetName;
  private final Set<String> names = new HashSet<>();

  /** The features assert what {@code standard}, the reference or the oracle, answers. */
  public FindingFiles(Path folder, long seed, RunningTarget standard, String targetName) {
    this.folder = folder;
    this.seed = seed;
    this.standard = standard;
    this.targetName = targetName;
  }

  boolean fromModel() {
    return standard.isReference();
  }

  /** Removes what an earlier run of this seed wrote, so that a healed difference is gone. */
  void removeEarlier() throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, prefix() + "*.feature")) {
      for (Path file : files) {
        String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        if (text.startsWith("# " + origin() + "\n")) {
          Files.delete(file);
        }
      }
    }
  }

  Path write(List<Findings.Cause> causes) throws IOException {
    String symptom = causes.get(0).trial.symptom();
    String source =
        fromModel()
            ? standard.version() + " reference"
            : "oracle " + standard.name() + " (" + standard.version() + ")";
    String expected = "The steps assert what the " + source + " answers.";
    String title = Character.toUpperCase(symptom.charAt(0)) + symptom.substring(1);
    FeatureWriter feature =
        new FeatureWriter(title + ", seed " + seed, List.of(origin(), expected));
    for (Findings.Cause cause : causes) {
      List<Observation> answers = cause.trial.expected();
      feature.scenario(
          cause.title(),
          comments(cause),
          tags(cause.example, answers),
          cause.example.files(),
          answers);
    }
    return Files.writeString(freeName(symptom), feature.text());
  }

  private String origin() {
    return "Found by numspec fuzz --seed " + seed + " on " + targetName + ".";
  }

  private String prefix() {
    return "seed-" + seed + "-";
  }

  private Path freeName(String symptom) {
    String slug = symptom.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    String stem = prefix() + slug.substring(0, Math.min(slug.length(), LONGEST_SLUG));
    String name = stem + ".feature";
    for (int n = 2; !names.add(name) || Files.exists(folder.resolve(name)); n++) {
      name = stem + "-" + n + ".feature";
    }
    return folder.resolve(name);
  }

  private static List<String> comments(Findings.Cause cause) {
    List<String> comments = new ArrayList<>();
    String others = cause.count == 1 ? "" : " and " + (cause.count - 1) + " more like it";
    comments.add("From case " + cause.number + others + ".");
    if (cause.trial instanceof Trial.Differed differed) {
      for (Difference difference : differed.differences()) {
        comments.add("The target's " + difference.part().label() + ": " + difference.right());
      }
    } else if (cause.trial instanceof Trial.Broke broke) {
      comments.add("The target broke: " + broke.reason());
    }
    return comments;
  }

  /** The scenario is scoped to the releases around this one whose references answer the same. */
  private List<String> tags(FuzzCase example, List<Observation> answers) {
    Release[] all = Release.values();
    Release release = standard.pairing().release();
    int oldest = fromModel() ? release.ordinal() : 0;
    while (oldest > 0 && answers(all[oldest - 1], example).equals(answers)) {
      oldest--;
    }
    int newest = fromModel() ? release.ordinal() : all.length - 1;
    while (newest < all.length - 1 && answers(all[newest + 1], example).equals(answers)) {
      newest++;
    }
    List<String> tags = new ArrayList<>();
    if (oldest > 0) {
      tags.add("@since:" + all[oldest].label());
    }
    if (newest < all.length - 1) {
      tags.add("@until:" + all[newest].label());
    }
    if (example.needs().contains(Capabilities.LOCAL_FILES)) {
      tags.add("@needs:" + Capabilities.LOCAL_FILES);
    }
    return tags;
  }

  private List<Observation> answers(Release release, FuzzCase example) {
    return Referee.observe(RunningTarget.reference(release, standard.protocol()), example);
  }
}
