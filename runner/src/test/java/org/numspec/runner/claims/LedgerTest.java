package org.numspec.runner.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.numspec.reports.model.Claim;
import org.numspec.runner.input.Problems;

/** A bar stands for a tab. */
class LedgerTest {
  private static final String HEADER = "id|section|editions|claim|untestable|instead\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        HEADER + "a|S|en, pt|Say \"so\".",
        HEADER + "a|S|en, pt|\"Say \"\"so\"\".\"||\n|||||\n",
        "\"ID\"|\"Section\"|\"EDITIONS\"|\"claim\"\n\"a\"|\"S\"|\"en, pt\"|\"Say \"\"so\"\".\"",
        "Remarks|claim|editions|section|id\nfine|Say \"so\".|en, pt|S|a",
        "id,section,editions,claim\na,S,\"en, pt\",\"Say \"\"so\"\".\"",
        "My claims|||\n\nid|section|editions|claim\na|S|en, pt|Say \"so\"."
      })
  void readsWhatSpreadsheetsSave(String text) {
    assertThat(read(text)).containsExactly(new Claim("a", "S", "en, pt", "Say \"so\".", ""));
  }

  @Test
  void aQuotedCellMayHoldTabsAndLineBreaks() {
    assertThat(read(HEADER + "a|S|en|\"One\ntwo\"||\nb|S|en|\"One|two\"||"))
        .extracting(Claim::text)
        .containsExactly("One\ntwo", "One\ttwo");
  }

  @Test
  void strayQuotesOfATypedLedgerLoseNoRowAndNoCell() {
    assertThat(
            read(HEADER + "a|S|en|\"Open\nb|S|en|Shut\"\nc|S|en|\"A\" or \"B\"\nd|\"S|en|Odd\"||"))
        .extracting(Claim::text)
        .containsExactly("\"Open", "Shut\"", "\"A\" or \"B\"", "Odd\"");
  }

  @Test
  void readsThePageAndChecksTheFault() {
    String header = "id|section|editions|claim|page|fault\n";
    assertThat(read(header + "a|S|8.0 13.1.7|T|p.html|Server"))
        .containsExactly(new Claim("a", "S", "8.0 13.1.7", "T", "", "p.html", "server"));
    assertThatThrownBy(() -> read(header + "a|S|en|\"T\nU\"||\nb|S|en|T||both"))
        .hasMessageStartingWith("l:4: the fault 'both'");
    assertThatThrownBy(() -> read("id|section|claim\n"))
        .hasMessageContaining("editions is missing");
  }

  private static List<Claim> read(String text) {
    Problems problems = new Problems();
    Ledger ledger = Ledger.EMPTY.with(text.replace('|', '\t'), "l", problems);
    problems.raise();
    return ledger.entries().stream().map(Ledger.Entry::claim).toList();
  }
}
