package org.numspec.runner.engine.mysql;

import java.io.IOException;

/** The server broke the protocol, so nothing more that it sends on this connection can be read. */
final class OddPacketException extends IOException {
  private static final long serialVersionUID = 1L;

  OddPacketException(String what) {
    super("it sent " + what);
  }
}
