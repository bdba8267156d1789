package org.numspec.runner.sql;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The scripts of one command. All are opened first, so that a wrong name costs no server's start.
 */
final class Scripts implements AutoCloseable {
  private final List<ScriptSource> sources = new ArrayList<>();

  /** With neither files nor texts, the script is standard input. */
  void open(List<Path> files, List<String> texts, Runnable beforeWaiting) {
    for (Path file : files.isEmpty() && texts.isEmpty() ? List.of(Path.of("-")) : files) {
      sources.add(ScriptSource.ofFile(file, beforeWaiting));
    }
    texts.forEach(text -> sources.add(ScriptSource.ofText(text)));
  }

  List<ScriptSource> inOrder() {
    return sources;
  }

  @Override
  public void close() throws IOException {
    for (ScriptSource source : sources) {
      source.bytes().close();
    }
  }
}
