package org.numspec.runner.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Decodes strictly and counts lines. InputStreamReader would not do: it throws away the good text
 * before a bad byte, and with it the line number.
 */
final class DecodingReader extends Reader {
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private final InputStream source;
  private final String name;
  private final boolean keepsRawBytes;
  private final ByteBuffer bytes = ByteBuffer.allocate(8192).flip();
  private final CharBuffer chars = CharBuffer.allocate(8192).flip();
  private @Nullable CharsetDecoder decoder;
  private boolean sourceEnded;
  private char previous = '\n';
  private int line = 1;

  /** With {@code keepsRawBytes}, what is not UTF-8 is handed on as {@link RawBytes}. */
  DecodingReader(InputStream source, String name, boolean keepsRawBytes) {
    this.keepsRawBytes = keepsRawBytes;
    this.source = source;
    this.name = name;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    int count = 0;
    while (count < length && (chars.hasRemaining() || count == 0)) {
      if (!chars.hasRemaining() && !decodeMore()) {
        return -1;
      }
      char c = chars.get();
      // Joining files with `cat` leaves a mark at the start of a later line.
      boolean mark = c == BYTE_ORDER_MARK && (previous == '\n' || previous == '\r');
      if (mark) {
        continue;
      }
      boolean endOfCrlf = c == '\n' && previous == '\r';
      previous = c;
      if (!endOfCrlf) {
        boolean lineEnd = c == '\r' || c == '\n';
        line += lineEnd ? 1 : 0;
        into[offset + count++] = lineEnd ? '\n' : c;
      }
    }
    return count;
  }

  @Override
  public boolean ready() throws IOException {
    return chars.hasRemaining() || source.available() > 0;
  }

  private boolean decodeMore() throws IOException {
    if (decoder == null) {
      while (bytes.remaining() < 4 && !sourceEnded) {
        fetch();
      }
      decoder = detect().newDecoder();
    }
    while (true) {
      CoderResult result = decoder.decode(bytes, chars.clear(), sourceEnded);
      while (result.isError() && keepsRawBytes && isUtf8(decoder) && chars.hasRemaining()) {
        chars.put(RawBytes.standIn(bytes.get()));
        result = decoder.decode(bytes, chars, sourceEnded);
      }
      if (chars.flip().hasRemaining()) {
        return true;
      }
      if (result.isError()) {
        throw undecodable(decoder);
      }
      if (sourceEnded) {
        return false;
      }
      fetch();
    }
  }

  private void fetch() throws IOException {
    bytes.compact();
    int count = source.read(bytes.array(), bytes.position(), bytes.remaining());
    sourceEnded = count < 0;
    bytes.position(bytes.position() + Math.max(count, 0)).flip();
  }

  /** Without a mark, the zero bytes of the first character, which is ASCII, give the width away. */
  private Charset detect() {
    int first = unit(0);
    int second = unit(2);
    if (first == 0 && second > 0) {
      return Charset.forName("UTF-32BE");
    }
    if (first > 0 && second == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (first == 0xFEFF || (first > 0 && first <= 0xFF)) {
      return StandardCharsets.UTF_16BE;
    }
    if (first == 0xFFFE || (first > 0 && (first & 0xFF) == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    return StandardCharsets.UTF_8;
  }

  private int unit(int index) {
    return bytes.limit() < index + 2 ? -1 : bytes.getChar(index);
  }

  private static boolean isUtf8(CharsetDecoder decoder) {
    return decoder.charset().equals(StandardCharsets.UTF_8);
  }

  private BadInputException undecodable(CharsetDecoder failed) {
    String problem =
        isUtf8(failed)
            ? RawBytes.notUtf8(bytes.get(bytes.position()))
            : "the text starts as %s but is damaged or cut short here; save it as UTF-8"
                .formatted(failed.charset());
    return new BadInputException(name + ":" + line + ": " + problem);
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
