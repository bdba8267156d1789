package org.numspec.runner.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * The one place where users' files become text. UTF-8, UTF-16 and UTF-32 are read whatever the
 * locale, a byte-order mark is dropped, and CRLF and CR become LF. Other encodings cannot be told
 * apart, so they raise {@link BadInputException} with the line, as does a file that cannot be read.
 */
public final class TextInput {
  private TextInput() {}

  /** The whole text of a file. */
  public static String read(Path file) {
    return readAll(open(file), file.toString());
  }

  /** The whole text of a stream, which is closed; {@code name} stands for it in messages. */
  public static String read(InputStream bytes, String name) {
    return readAll(open(bytes, name), name);
  }

  /** Streams a file. */
  public static Reader open(Path file) {
    return open(bytes(file), file.toString());
  }

  /** Opens a file that is decoded later. */
  public static InputStream bytes(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + ": is a folder, not a file");
    }
    try {
      return Files.newInputStream(file);
    } catch (IOException e) {
      throw unreadable(file.toString(), e);
    }
  }

  /** Streams bytes, handing text over as soon as it arrives. */
  public static Reader open(InputStream bytes, String name) {
    return new DecodingReader(bytes, name, false);
  }

  /** The error to raise when reading {@code name} failed. */
  public static BadInputException unreadable(String name, IOException cause) {
    String reason;
    if (cause instanceof NoSuchFileException) {
      reason = "no such file";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    } else {
      reason = "cannot be read: " + cause.getMessage();
    }
    return new BadInputException(name + ": " + reason, cause);
  }

  private static String readAll(Reader reader, String name) {
    try (reader) {
      StringWriter text = new StringWriter();
      reader.transferTo(text);
      return text.toString();
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }
}
