package org.numspec.runner.sql;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Standard input from somebody who may be waiting for our answer before they send more. */
final class PromptInput extends FilterInputStream {
  private final Runnable beforeWaiting;

  PromptInput(InputStream in, Runnable beforeWaiting) {
    super(in);
    this.beforeWaiting = beforeWaiting;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (in.available() == 0) {
      beforeWaiting.run();
    }
    return in.read(into, offset, length);
  }

  @Override
  public void close() {
    // Standard input belongs to the process.
  }
}
