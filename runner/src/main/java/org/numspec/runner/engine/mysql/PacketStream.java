package org.numspec.runner.engine.mysql;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.numspec.runner.engine.support.Daemons;

/**
 * The framing of the MySQL client/server protocol: length, sequence number, payload. Each exchange
 * has one deadline and one allowance of memory, whatever the server sends or withholds.
 */
final class PacketStream {
  /** A payload of this length continues in the next frame. */
  static final int FULL_FRAME = 0xFFFFFF;

  private static final int BUFFER = 1 << 14;
  private static final long MOST_BYTES = Math.min(Runtime.getRuntime().maxMemory() / 4, 1L << 30);

  private final Socket socket;
  private final InputStream in;
  private final OutputStream out;
  private final byte[] header = new byte[4];
  private int sequence;
  private long deadline;
  private long held;
  private long sent;
  private volatile boolean stuck;

  PacketStream(Socket socket) throws IOException {
    this.socket = socket;
    in = new BufferedInputStream(socket.getInputStream(), BUFFER);
    out = new BufferedOutputStream(socket.getOutputStream(), BUFFER);
  }

  /** Sends the first packet of a new exchange. */
  void begin(byte[] payload, Duration timeout) throws IOException {
    socket.setSoTimeout((int) timeout.toMillis());
    deadline = System.nanoTime() + timeout.toNanos();
    sequence = 0;
    held = 0;
    sent = 0;
    write(payload);
  }

  void write(byte[] payload) throws IOException {
    sent += payload.length;
    if (sent <= BUFFER) {
      writeFrames(payload);
      return;
    }
    // A socket has no timeout for writing, and a server may stop reading.
    FutureTask<Boolean> writing = new FutureTask<>(() -> writeFrames(payload));
    Daemons.named("writer").newThread(writing).start();
    try {
      writing.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      stuck = true;
      throw new SocketTimeoutException();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    }
  }

  private boolean writeFrames(byte[] payload) throws IOException {
    int length = FULL_FRAME;
    for (int from = 0; length == FULL_FRAME; from += length) {
      length = Math.min(payload.length - from, FULL_FRAME);
      header[0] = (byte) length;
      header[1] = (byte) (length >> 8);
      header[2] = (byte) (length >> 16);
      header[3] = (byte) sequence++;
      out.write(header);
      out.write(payload, from, length);
    }
    out.flush();
    return true;
  }

  Packet read() throws IOException {
    byte[] payload = {};
    int length = FULL_FRAME;
    while (length == FULL_FRAME) {
      fill(header, 0, header.length);
      length = header[0] & 0xFF | (header[1] & 0xFF) << 8 | (header[2] & 0xFF) << 16;
      hold(length);
      payload = Arrays.copyOf(payload, payload.length + length);
      fill(payload, payload.length - length, length);
      // A server that is about to hang up may say why, unasked.
      if (header[3] != (byte) sequence && (payload.length == 0 || payload[0] != (byte) 0xFF)) {
        throw new OddPacketException(
            "packet number %d where %d was due".formatted(header[3] & 0xFF, sequence & 0xFF));
      }
      sequence = header[3] + 1;
    }
    if (payload.length == 0) {
      throw new OddPacketException("an empty packet");
    }
    return new Packet(payload);
  }

  /** Counts memory that the answer will take. */
  void hold(long bytes) throws IOException {
    held += bytes;
    if (held > MOST_BYTES) {
      throw new OddPacketException("an answer that needs over " + (MOST_BYTES >> 20) + " MB");
    }
  }

  private void fill(byte[] bytes, int from, int length) throws IOException {
    for (int done = 0; done < length; ) {
      // The socket's own timeout starts again with each byte of an answer that trickles in.
      if (System.nanoTime() - deadline > 0) {
        throw new SocketTimeoutException();
      }
      int count = in.read(bytes, from + done, length - done);
      if (count < 0) {
        throw new EOFException();
      }
      done += count;
    }
  }

  void close() throws IOException {
    if (stuck) {
      // Otherwise a TLS socket would wait for the writer, to say goodbye.
      socket.setSoLinger(true, 0);
    }
    socket.close();
  }
}
