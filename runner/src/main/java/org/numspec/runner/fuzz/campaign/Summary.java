package org.numspec.runner.fuzz.campaign;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.numspec.reports.verdict.AnswerText;
import org.numspec.reports.verdict.Difference;

/** Writes the findings' features, and tells the user about them. */
public final class Summary {
  private static final int MOST_SYMPTOMS_SHOWN = 20;

  private final PrintWriter out;
  private final FindingFiles files;

  public Summary(PrintWriter out, FindingFiles files) {
    this.out = out;
    this.files = files;
  }

  public void print(Campaign campaign) throws IOException {
    files.removeEarlier();
    List<Path> written = new ArrayList<>();
    for (List<Findings.Cause> causes : campaign.findings().groups()) {
      if (causes.get(0).trial instanceof Trial.Unsupported) {
        show(causes, "unsupported, a fault of numspec: ");
        continue;
      }
      Path file = files.write(causes);
      written.add(file);
      if (written.size() <= MOST_SYMPTOMS_SHOWN) {
        show(causes, "");
        out.println("  " + file);
      }
    }
    out.println();
    if (!written.isEmpty()) {
      out.printf(
          "Wrote %s to %s; replay with `numspec run --features`.%n",
          counted(written.size(), "feature"), written.get(0).getParent());
    }
    campaign.agreement().lines().forEach(out::println);
    out.flush();
  }

  private void show(List<Findings.Cause> causes, String label) {
    Findings.Cause commonest = Collections.max(causes, Comparator.comparingLong(c -> c.count));
    out.printf(
        "%n%s%s (%s, %s)%n",
        label,
        AnswerText.escape(commonest.trial.symptom()),
        counted(Findings.count(causes), "case"),
        counted(causes.size(), "cause"));
    commonest.example.statements().forEach(sql -> out.println("  " + sql + ";"));
    if (commonest.trial instanceof Trial.Differed differed) {
      Difference gravest = differed.differences().get(0);
      out.println(
          (files.fromModel() ? "    reference: " : "    oracle:    ")
              + gravest.left().replace("\n", " / "));
      out.println("    target:    " + gravest.right().replace("\n", " / ") + hint(differed));
    } else if (commonest.trial instanceof Trial.Broke broke) {
      out.println("    " + AnswerText.escape(broke.reason()));
    }
  }

  static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static String hint(Trial.Differed differed) {
    return differed.like().isEmpty() ? "" : "  (as " + differed.like().get(0).label() + " does)";
  }
}
