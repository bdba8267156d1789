package org.numspec.reports.format.junit;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.numspec.reports.analysis.Basis;
import org.numspec.reports.analysis.Evidence;
import org.numspec.reports.analysis.Finding;
import org.numspec.reports.analysis.Level;
import org.numspec.reports.analysis.RunAnalysis;
import org.numspec.reports.analysis.TargetAnalysis;
import org.numspec.reports.model.Scenario;
import org.numspec.reports.text.Text;
import org.numspec.reports.verdict.Verdict;

/** Writes {@code junit.xml}: a suite for each target, failing exactly where the run is red. */
public final class JunitReport {
  private final RunAnalysis report;
  private final XMLStreamWriter xml;

  private JunitReport(RunAnalysis report, XMLStreamWriter xml) {
    this.report = report;
    this.xml = xml;
  }

  public static void write(RunAnalysis report, Writer out) throws IOException {
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
      xml.writeStartDocument("UTF-8", "1.0");
      JunitReport junit = new JunitReport(report, xml);
      junit.start("testsuites", "name", "numspec");
      junit.counts(report.targets());
      for (TargetAnalysis target : report.targets()) {
        junit.suite(target);
      }
      junit.endBlock();
      xml.writeEndDocument();
      xml.flush();
      out.write('\n');
    } catch (XMLStreamException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private void suite(TargetAnalysis target) throws XMLStreamException {
    start("testsuite", "name", target.name());
    counts(List.of(target));
    properties(target);
    for (Finding finding : target.findings()) {
      testCase(target, finding);
    }
    for (String id : target.vanished()) {
      extraCase(
          target,
          id,
          "failure",
          "vanished: the baseline lists this scenario, but the features no longer hold it");
    }
    for (int i = 0; i < target.losses().size(); i++) {
      extraCase(
          target,
          "the target checks as much as its baseline (" + (i + 1) + ")",
          "failure",
          target.losses().get(i));
    }
    if (target.ranNothing()) {
      extraCase(target, "the run executes a scenario", "failure", RunAnalysis.NOTHING_RAN);
    }
    if (target.info().problem() != null) {
      extraCase(target, "the target finishes the run", "error", target.info().problem());
    }
    if (!target.notes().isEmpty()) {
      start("system-out");
      xml.writeCharacters(Text.printable(String.join("\n", target.notes())));
      xml.writeEndElement();
    }
    endBlock();
  }

  private void properties(TargetAnalysis target) throws XMLStreamException {
    Map<String, String> properties = new LinkedHashMap<>();
    properties.put("version", target.info().version());
    Stream.of(Basis.DOCUMENTED, Basis.OBSERVED)
        .forEach(basis -> properties.put(basis.key, target.score(basis)));
    Stream.of(Level.values()).forEach(level -> properties.put(level.key, target.score(level)));
    properties.put("covers", target.tally().coverage());
    start("properties");
    for (Map.Entry<String, String> property : properties.entrySet()) {
      start("property", "name", property.getKey(), "value", property.getValue());
      xml.writeEndElement();
    }
    endBlock();
  }

  /** The element that says how a finding's test ended; empty if it passed. */
  private static String ending(Finding finding) {
    if (finding.red()) {
      return finding.verdict() == Verdict.ERROR ? "error" : "failure";
    }
    return finding.verdict() == Verdict.SKIPPED ? "skipped" : "";
  }

  private void counts(List<TargetAnalysis> targets) throws XMLStreamException {
    int tests = 0;
    int failures = 0;
    int errors = 0;
    int skipped = 0;
    long millis = 0;
    for (TargetAnalysis target : targets) {
      int extraFailures =
          target.vanished().size() + target.losses().size() + (target.ranNothing() ? 1 : 0);
      int extraErrors = target.info().problem() == null ? 0 : 1;
      List<String> endings = target.findings().stream().map(JunitReport::ending).toList();
      tests += endings.size() + extraFailures + extraErrors;
      failures += Collections.frequency(endings, "failure") + extraFailures;
      errors += Collections.frequency(endings, "error") + extraErrors;
      skipped += Collections.frequency(endings, "skipped");
      millis += target.info().millis();
    }
    attributes(
        "tests",
        "" + tests,
        "failures",
        "" + failures,
        "errors",
        "" + errors,
        "skipped",
        "" + skipped,
        "time",
        BigDecimal.valueOf(millis, 3).toPlainString());
  }

  private void testCase(TargetAnalysis target, Finding finding) throws XMLStreamException {
    Scenario scenario = finding.scenario();
    // CI systems key on class and name, and the rows of an outline may share a name.
    String id = scenario.id();
    String name = scenario.name() + " [" + id.substring(id.lastIndexOf('-') + 1) + "]";
    start(
        "testcase",
        "classname",
        target.name() + "." + scenario.topic(),
        "name",
        name,
        "file",
        scenario.file(),
        "line",
        "" + scenario.line(),
        "time",
        "0");
    String label = finding.label(report.withBaseline());
    if (finding.red()) {
      start(
          ending(finding),
          "type",
          finding.verdict().label(),
          "message",
          label + ": " + finding.cause());
      xml.writeCharacters(
          Text.printable(
              Evidence.of(finding, report.baseline(), report.withBaseline())
                  + "  rerun: "
                  + report.rerun(finding)));
      xml.writeEndElement();
    } else if (finding.verdict() == Verdict.SKIPPED) {
      start("skipped", "message", String.valueOf(finding.judgement().reason()));
      xml.writeEndElement();
    } else if (!finding.cause().isEmpty()) {
      start("system-out");
      xml.writeCharacters(Text.printable(label + ": " + finding.cause()));
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private void extraCase(TargetAnalysis target, String name, String kind, String message)
      throws XMLStreamException {
    start("testcase", "classname", target.name(), "name", name, "time", "0");
    start(kind, "message", message);
    xml.writeEndElement();
    xml.writeEndElement();
  }

  private void start(String element, String... attributes) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(element);
    attributes(attributes);
  }

  private void attributes(String... namesAndValues) throws XMLStreamException {
    for (int i = 0; i < namesAndValues.length; i += 2) {
      xml.writeAttribute(namesAndValues[i], Text.oneLine(namesAndValues[i + 1]));
    }
  }

  private void endBlock() throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeEndElement();
  }
}
