package org.numspec.runner.engine.mysql;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.util.Arrays;

/** The framing of the MySQL client/server protocol: length, sequence number, payload. */
final class PacketStream {
  /** A payload of this length continues in the next frame. */
  static final int FULL_FRAME = 0xFFFFFF;

  private final DataInputStream in;
  private final OutputStream out;
  private final byte[] header = new byte[4];
  private int sequence;

  PacketStream(Socket socket) throws IOException {
    in = new DataInputStream(new BufferedInputStream(socket.getInputStream(), 1 << 14));
    out = new BufferedOutputStream(socket.getOutputStream(), 1 << 14);
  }

  /** Sends the first packet of a new exchange. */
  void begin(byte[] payload) throws IOException {
    sequence = 0;
    write(payload);
  }

  void write(byte[] payload) throws IOException {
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
  }

  Packet read() throws IOException {
    byte[] payload = {};
    int length = FULL_FRAME;
    while (length == FULL_FRAME) {
      in.readFully(header);
      length = header[0] & 0xFF | (header[1] & 0xFF) << 8 | (header[2] & 0xFF) << 16;
      sequence = header[3] + 1;
      payload = Arrays.copyOf(payload, payload.length + length);
      in.readFully(payload, payload.length - length, length);
    }
    return new Packet(payload);
  }
}
