package org.numspec.reference.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Converts between Unicode text and the model's strings of bytes. */
public final class Bytes {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private static final char REPLACEMENT = 0xfffd;

  private Bytes() {}

  public static String encode(String text) {
    return isAscii(text) ? text : of(text.getBytes(StandardCharsets.UTF_8));
  }

  public static String of(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  public static byte[] toArray(String bytes) {
    return bytes.getBytes(StandardCharsets.ISO_8859_1);
  }

  /** The bytes that hex digits stand for; an odd number of them lacks a zero in front. */
  public static String ofHex(String digits) {
    return of(HEX.parseHex(digits.length() % 2 == 0 ? digits : "0" + digits));
  }

  public static String hex(String bytes) {
    return HEX.formatHex(toArray(bytes));
  }

  /** The bytes read as UTF-8, with a replacement character for whatever is not. */
  public static String decode(String bytes) {
    return isAscii(bytes) ? bytes : new String(toArray(bytes), StandardCharsets.UTF_8);
  }

  public static boolean isUtf8(String bytes) {
    return validLength(bytes) == bytes.length();
  }

  /** How many bytes from the start are well-formed UTF-8. */
  public static int validLength(String bytes) {
    if (isAscii(bytes)) {
      return bytes.length();
    }
    ByteBuffer input = ByteBuffer.wrap(toArray(bytes));
    StandardCharsets.UTF_8.newDecoder().decode(input, CharBuffer.allocate(bytes.length()), true);
    return input.position();
  }

  /** How many bytes the first {@code count} characters take; a stray byte counts as one. */
  public static int lengthOfCharacters(String bytes, int count) {
    int end = 0;
    for (int i = 0; i < count && end < bytes.length(); i++) {
      end += widthAt(bytes, end);
    }
    return end;
  }

  /** How many characters there are; a stray byte counts as one. */
  public static int characterCount(String bytes) {
    int count = 0;
    for (int at = 0; at < bytes.length(); at += widthAt(bytes, at)) {
      count++;
    }
    return count;
  }

  private static int widthAt(String bytes, int at) {
    int width = announcedWidth(bytes.charAt(at));
    return width > 1 && at + width <= bytes.length() && isUtf8(bytes.substring(at, at + width))
        ? width
        : 1;
  }

  /** A result cell: text where the bytes are UTF-8, and otherwise a hex literal. */
  public static String cell(String bytes) {
    return isUtf8(bytes) ? decode(bytes) : "x'" + hex(bytes) + "'";
  }

  /** How a message quotes a value: unprintable bytes of a binary string become escapes. */
  public static String quoted(String bytes, boolean binary) {
    if (!binary) {
      int end = bytes.indexOf('\0');
      return inMessage(withoutSplitCharacter(end < 0 ? bytes : bytes.substring(0, end)));
    }
    StringBuilder out = new StringBuilder();
    for (char value : bytes.toCharArray()) {
      if (value >= ' ' && value <= '~') {
        out.append(value);
      } else {
        out.append("\\x").append(HEX.toHexDigits((byte) value));
      }
    }
    return out.toString();
  }

  /** The text up to a byte that begins a longer character than there are bytes left. */
  private static String withoutSplitCharacter(String bytes) {
    for (int at = 0; at < bytes.length(); at += widthAt(bytes, at)) {
      char first = bytes.charAt(at);
      if (first >= 0xc2 && first <= 0xf4 && at + announcedWidth(first) > bytes.length()) {
        return bytes.substring(0, at);
      }
    }
    return bytes;
  }

  private static int announcedWidth(char first) {
    return Integer.numberOfLeadingZeros(~first << 24);
  }

  /** Messages are utf8mb3, so a stray byte or a character beyond them becomes a question mark. */
  public static String inMessage(String bytes) {
    if (isAscii(bytes)) {
      return bytes;
    }
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < bytes.length(); at += widthAt(bytes, at)) {
      String character = decode(bytes.substring(at, at + widthAt(bytes, at)));
      out.append(character.length() == 1 && character.charAt(0) != REPLACEMENT ? character : "?");
    }
    return out.toString();
  }

  /** The character that a backslash before this one stands for. */
  public static char unescape(char character) {
    return switch (character) {
      case '0' -> '\0';
      case 'b' -> '\b';
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'Z' -> '\032';
      default -> character;
    };
  }

  /** The bytes read as MySQL's latin1, which is windows-1252 with no gaps, and written as UTF-8. */
  public static String latin1ToUtf8(String bytes) {
    if (isAscii(bytes)) {
      return bytes;
    }
    char[] text =
        new String(toArray(bytes), java.nio.charset.Charset.forName("windows-1252")).toCharArray();
    for (int i = 0; i < text.length; i++) {
      text[i] = text[i] == REPLACEMENT ? bytes.charAt(i) : text[i];
    }
    return encode(new String(text));
  }

  public static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0x7f) {
        return false;
      }
    }
    return true;
  }
}
