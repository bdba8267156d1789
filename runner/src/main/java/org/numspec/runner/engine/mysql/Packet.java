package org.numspec.runner.engine.mysql;

import java.nio.charset.StandardCharsets;

/** A cursor over one packet of the MySQL client/server protocol. */
final class Packet {
  private final byte[] bytes;
  private int position;

  Packet(byte[] bytes) {
    this.bytes = bytes;
  }

  byte[] bytes() {
    return bytes;
  }

  /** The next byte without consuming it, or -1 at the end. */
  int peek() {
    return position < bytes.length ? bytes[position] & 0xFF : -1;
  }

  /** Consumes {@code count} bytes and returns where they start. */
  int take(int count) throws OddPacketException {
    if (count < 0 || count > bytes.length - position) {
      throw new OddPacketException("a packet that is shorter than its contents");
    }
    position += count;
    return position - count;
  }

  long integer(int size) throws OddPacketException {
    int start = take(size);
    long value = 0;
    for (int i = size - 1; i >= 0; i--) {
      value = value << 8 | bytes[start + i] & 0xFF;
    }
    return value;
  }

  long lengthEncodedInteger() throws OddPacketException {
    int first = (int) integer(1);
    return switch (first) {
      case 0xFC -> integer(2);
      case 0xFD -> integer(3);
      case 0xFE -> integer(8);
      default -> first;
    };
  }

  String lengthEncodedText() throws OddPacketException {
    return text(length());
  }

  /** The length of the string that follows. */
  int length() throws OddPacketException {
    long length = lengthEncodedInteger();
    return length == (int) length ? (int) length : -1;
  }

  String text(int length) throws OddPacketException {
    return new String(bytes, take(length), length, StandardCharsets.UTF_8);
  }

  String rest() throws OddPacketException {
    return text(bytes.length - position);
  }
}
