package org.numspec.runner.sql;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.numspec.runner.input.TextInput;

/**
 * A script that is open, and not yet read.
 *
 * @param name stands for it in messages
 */
record ScriptSource(String name, InputStream bytes) {
  static ScriptSource ofText(String sql) {
    return new ScriptSource("-e", new ByteArrayInputStream(sql.getBytes(StandardCharsets.UTF_8)));
  }

  /** {@code -} is standard input, which calls {@code beforeWaiting} when it has nothing to give. */
  static ScriptSource ofFile(Path file, Runnable beforeWaiting) {
    return file.toString().equals("-")
        ? new ScriptSource("stdin", new PromptInput(System.in, beforeWaiting))
        : new ScriptSource(file.toString(), TextInput.bytes(file));
  }
}
