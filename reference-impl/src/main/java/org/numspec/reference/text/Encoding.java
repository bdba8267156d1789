package org.numspec.reference.text;

import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import org.numspec.reference.release.Model;
import org.numspec.reference.release.TextTrait;

/** A character set. The model holds all text as UTF-8, and converts it where its bytes show. */
public enum Encoding {
  BINARY(1),
  ASCII(1),
  LATIN1(1),
  UTF8MB3(3),
  UTF8MB4(4);

  /** MySQL's latin1 is windows-1252 with no gaps. These are its bytes 0x80 to 0x9F. */
  private static final String WINDOWS_BLOCK =
      Bytes.decode(
          Bytes.latin1ToUtf8(
              Bytes.of(
                  HexFormat.of()
                      .parseHex(
                          "808182838485868788898a8b8c8d8e8f909192939495969798999a9b9c9d9e9f"))));

  private final int maxBytes;

  Encoding(int maxBytes) {
    this.maxBytes = maxBytes;
  }

  /** The character set of that name, in any case, if it is modelled. */
  public static Optional<Encoding> named(String name) {
    for (Encoding encoding : values()) {
      if (encoding.name().equalsIgnoreCase(name)) {
        return Optional.of(encoding);
      }
    }
    return name.equalsIgnoreCase("utf8") ? Optional.of(UTF8MB3) : Optional.empty();
  }

  /** The most bytes that one character takes. */
  public int maxBytes() {
    return maxBytes;
  }

  public String sqlName(Model release) {
    return this == UTF8MB3 && !TextTrait.UTF8MB3_NAMED.in(release)
        ? "utf8"
        : name().toLowerCase(Locale.ROOT);
  }

  public boolean isUnicode() {
    return maxBytes > 1;
  }

  /** Whether the set has this character. */
  public boolean holds(int codePoint) {
    return switch (this) {
      case ASCII -> codePoint < 0x80;
      case LATIN1 ->
          codePoint < 0x80
              || codePoint >= 0xa0 && codePoint <= 0xff
              || WINDOWS_BLOCK.indexOf(codePoint) >= 0;
      case UTF8MB3 -> Character.isBmpCodePoint(codePoint);
      case BINARY, UTF8MB4 -> true;
    };
  }

  /** Whether the set has every character of this text. */
  public boolean holdsAll(String text) {
    return Bytes.isAscii(text) || Bytes.decode(text).codePoints().allMatch(this::holds);
  }

  /** The bytes that a server has for the model's text; a character that the set lacks is "?". */
  public String toOwnBytes(String text) {
    if (this == BINARY || this == UTF8MB4 || Bytes.isAscii(text)) {
      return text;
    }
    StringBuilder own = new StringBuilder();
    for (int point : Bytes.decode(text).codePoints().toArray()) {
      int special = this == LATIN1 ? WINDOWS_BLOCK.indexOf(point) : -1;
      own.append(special >= 0 ? (char) (0x80 + special) : holds(point) ? (char) point : '?');
    }
    return this == UTF8MB3 ? Bytes.encode(own.toString()) : own.toString();
  }

  /** The model's text for bytes that are well formed in this set. */
  public String fromOwnBytes(String bytes) {
    return this == LATIN1 ? Bytes.latin1ToUtf8(bytes) : bytes;
  }
}
