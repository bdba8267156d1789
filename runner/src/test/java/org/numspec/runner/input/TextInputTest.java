package org.numspec.runner.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextInputTest {
  private static final String TEXT = "SELECT 'é €';\n\n\t-- \uD83D\uDE00\n".repeat(900);

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsEveryUnicodeEncodingWithAnyMarkAndLineEnd(String encoding) {
    for (String mark : new String[] {"", "\uFEFF"}) {
      for (String lineEnd : new String[] {"\n", "\r\n", "\r"}) {
        byte[] saved = (mark + TEXT.replace("\n", lineEnd)).getBytes(Charset.forName(encoding));
        assertThat(read(saved)).isEqualTo(TEXT);
      }
    }
  }

  @Test
  void readsBytesThatArriveOneAtATime() {
    byte[] saved = "\uFEFFé\r\n€\r\n".getBytes(StandardCharsets.UTF_8);
    InputStream trickle =
        new ByteArrayInputStream(saved) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            return super.read(into, offset, 1);
          }
        };
    assertThat(TextInput.read(trickle, "pipe")).isEqualTo("é\n€\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a", "ab", "abc"})
  void readsTextTooShortToHoldAMark(String text) {
    assertThat(read(text.getBytes(StandardCharsets.UTF_8))).isEqualTo(text);
  }

  @Test
  void dropsTheMarksOfJoinedFiles() {
    assertThat(read("\uFEFFa\r\n\uFEFFb".getBytes(StandardCharsets.UTF_8))).isEqualTo("a\nb");
  }

  @Test
  void refusesToGuessALegacyEncoding() {
    assertThatThrownBy(() -> read("one\r\ntwo\r\ncafé\r\n".getBytes(StandardCharsets.ISO_8859_1)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("in.sql:3: byte 0xE9 is not UTF-8")
        .hasMessageContaining("ambiguous");
  }

  @Test
  void noticesUtf16ThatIsCutShort() {
    byte[] whole = "a\nb".getBytes(StandardCharsets.UTF_16);
    assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length - 1)))
        .hasMessageStartingWith("in.sql:2: the text starts as UTF-16BE");
  }

  @Test
  void namesAFileThatCannotBeRead(@TempDir Path folder) {
    assertThatThrownBy(() -> TextInput.read(folder.resolve("gone.sql")))
        .hasMessageEndingWith("gone.sql: no such file");
    assertThatThrownBy(() -> TextInput.read(folder)).hasMessageContaining("is a folder");
  }

  private static String read(byte[] bytes) {
    return TextInput.read(new ByteArrayInputStream(bytes), "in.sql");
  }
}
