package org.numspec.reference.statement.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.numspec.reference.text.Bytes;

/** Splits a file for LOAD DATA into lines of fields. A field written {@code \N} is empty. */
final class DelimitedText {
  private final String fieldEnd;
  private final String lineEnd;

  DelimitedText(String fieldEnd, String lineEnd) {
    this.fieldEnd = Bytes.encode(fieldEnd);
    this.lineEnd = Bytes.encode(lineEnd);
  }

  List<List<Optional<String>>> split(String bytes) {
    List<List<Optional<String>>> lines = new ArrayList<>();
    List<Optional<String>> fields = new ArrayList<>();
    int start = 0;
    while (start < bytes.length()) {
      StringBuilder field = new StringBuilder();
      int end = start;
      while (end < bytes.length()
          && !bytes.startsWith(lineEnd, end)
          && !bytes.startsWith(fieldEnd, end)) {
        char next = bytes.charAt(end++);
        field.append(
            next == '\\' && end < bytes.length() ? Bytes.unescape(bytes.charAt(end++)) : next);
      }
      boolean isNull = end == start + 2 && bytes.startsWith("\\N", start);
      fields.add(isNull ? Optional.empty() : Optional.of(field.toString()));
      boolean endsLine = bytes.startsWith(lineEnd, end);
      start = end + (endsLine ? lineEnd : fieldEnd).length();
      if (endsLine || start >= bytes.length()) {
        lines.add(fields);
        fields = new ArrayList<>();
      }
    }
    return lines;
  }
}
