package org.numspec.reports.baseline;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.numspec.reports.model.ReportInputException;
import org.numspec.reports.verdict.AnswerText;
import org.numspec.reports.verdict.Part;
import org.numspec.reports.verdict.Verdict;

/** Reads baseline formats 1 and 2. Indentation and the order of entries carry no meaning. */
final class BaselineParser {
  private static final Pattern FORMAT = Pattern.compile("format\\s+(\\d{1,9})");
  private static final Pattern ENTRY = Pattern.compile("\\[(.*)]\\s+(\\S.*?)\\s+(\\S+)");
  private static final Pattern FROM = Pattern.compile("from\\s+(.+)");
  private static final Pattern PIN =
      Pattern.compile("(statement \\d{1,9}|step)\\s+([a-z ]+):\\s*(.*)");
  private static final Pattern TARGET = Pattern.compile("target\\s+\\[(.*)]");
  private static final Pattern RAN = Pattern.compile("ran\\s+(\\d{1,9})\\s+of\\s+(.+)");

  private final String name;
  private final SortedMap<String, Coverage> coverage = new TreeMap<>();
  private @Nullable String target;
  private final SortedMap<Entry.Key, Entry> entries = new TreeMap<>();
  private boolean formatSeen;
  private int lineNumber;
  private @Nullable Entry entry;
  private int entryLine;
  private @Nullable Pin pin;
  private int pinLine;

  private BaselineParser(String name) {
    this.name = name;
  }

  static BaselineParser parse(String text, String name) {
    BaselineParser parser = new BaselineParser(name);
    text.lines().forEach(line -> parser.read(line.strip()));
    parser.endEntry();
    return parser;
  }

  SortedMap<Entry.Key, Entry> entries() {
    return entries;
  }

  SortedMap<String, Coverage> coverage() {
    return coverage;
  }

  private void read(String line) {
    lineNumber++;
    if (line.isEmpty() || line.startsWith("#")) {
      return;
    }
    if (line.startsWith("<<<<<<<") || line.startsWith("=======") || line.startsWith(">>>>>>>")) {
      throw bad(lineNumber, "an unresolved merge conflict");
    }
    if (!formatSeen) {
      readFormat(line);
    } else if (line.startsWith("[")) {
      readEntry(line);
    } else if (line.startsWith("target")) {
      readTarget(line);
    } else if (target != null) {
      readCoverage(target, line);
    } else if (line.startsWith("-") || line.startsWith("+")) {
      if (pin == null) {
        throw bad(lineNumber, "a '-' or '+' line must follow a 'statement' or 'step' line");
      }
      (line.startsWith("-") ? pin.expected() : pin.actual()).add(line.substring(1).strip());
    } else {
      readDetail(line);
    }
  }

  private void readFormat(String line) {
    Matcher format = FORMAT.matcher(line);
    int version = format.matches() ? Integer.parseInt(format.group(1)) : 0;
    if (version == 0) {
      throw bad(
          lineNumber,
          "not a numspec baseline: it must start with 'format " + BaselineWriter.FORMAT + "'");
    }
    if (version > BaselineWriter.FORMAT) {
      throw bad(
          lineNumber,
          "baseline format %s is newer than this numspec reads (%s); upgrade numspec"
              .formatted(version, BaselineWriter.FORMAT));
    }
    formatSeen = true;
  }

  private void readTarget(String line) {
    endEntry();
    Matcher header = TARGET.matcher(line);
    if (!header.matches()) {
      throw bad(lineNumber, "expected 'target [TARGET]'");
    }
    target = header.group(1);
    if (coverage.put(target, new Coverage("", new TreeSet<>(), new TreeMap<>())) != null) {
      throw bad(lineNumber, "a second 'target [" + target + "]'");
    }
  }

  private void readCoverage(String of, String line) {
    Coverage covered = Objects.requireNonNull(coverage.get(of));
    List<String> words = List.of(line.split("\\s+"));
    Matcher ran = RAN.matcher(line);
    if (ran.matches()) {
      covered.ran().put(ran.group(2), Integer.parseInt(ran.group(1)));
    } else if (words.get(0).equals("capabilities")) {
      covered.capabilities().addAll(words.subList(1, words.size()));
    } else if (words.get(0).equals("release") && words.size() == 2) {
      coverage.put(of, new Coverage(words.get(1), covered.capabilities(), covered.ran()));
    } else {
      throw bad(lineNumber, "expected 'release R', 'capabilities ...' or 'ran N of ...'");
    }
  }

  private void readEntry(String line) {
    endEntry();
    target = null;
    Matcher header = ENTRY.matcher(line);
    if (!header.matches()) {
      throw bad(lineNumber, "expected '[TARGET] SCENARIO-ID VERDICT'");
    }
    Verdict verdict =
        Stream.of(Verdict.values())
            .filter(each -> each.label().equals(header.group(3)))
            .findFirst()
            .orElseThrow(
                () ->
                    bad(
                        lineNumber,
                        "'" + AnswerText.escape(header.group(3)) + "' is not a verdict"));
    Entry.Key key = new Entry.Key(header.group(1), header.group(2));
    if (entries.containsKey(key)) {
      throw bad(lineNumber, "a second entry for [" + key.target() + "] " + key.id());
    }
    entry = new Entry(key, verdict, null, new ArrayList<>());
    entryLine = lineNumber;
  }

  private void readDetail(String line) {
    Matcher from = FROM.matcher(line);
    Matcher header = PIN.matcher(line);
    if (entry != null && from.matches()) {
      entry = new Entry(entry.key(), entry.verdict(), from.group(1), entry.pins());
    } else if (entry != null && header.matches()) {
      List<Pin> pins = entry.pins();
      endPin();
      Part part =
          Stream.of(Part.values())
              .filter(each -> each.label().equals(header.group(2)))
              .findFirst()
              .orElseThrow(
                  () -> bad(lineNumber, "'" + header.group(2) + "' is not a part of an answer"));
      pin = new Pin(header.group(1), part, header.group(3), new ArrayList<>(), new ArrayList<>());
      pinLine = lineNumber;
      pins.add(pin);
    } else {
      throw bad(
          lineNumber,
          entry == null
              ? "expected '[TARGET] SCENARIO-ID VERDICT'"
              : "expected a line that starts with '[', 'from', 'statement', 'step', '-', '+' or '#'");
    }
  }

  private void endPin() {
    if (pin != null && (pin.expected().isEmpty() || pin.actual().isEmpty())) {
      throw bad(pinLine, "this difference needs both a '-' and a '+' line");
    }
    pin = null;
  }

  private void endEntry() {
    endPin();
    if (entry != null) {
      if (entry.pins().isEmpty() && entry.verdict() != Verdict.SKIPPED) {
        throw bad(entryLine, "this entry does not say what differs");
      }
      entries.put(entry.key(), entry);
    }
    entry = null;
  }

  private ReportInputException bad(int line, String problem) {
    return new ReportInputException(name + ":" + line + ": " + problem);
  }
}
