package org.numspec.reports;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.numspec.reports.model.Run;
import org.numspec.reports.publish.Publisher;

/** What publishing a run printed, returned and wrote. */
public record Published(int status, String console, Path folder) {
  public static Published to(Path folder, Run run) {
    return to(folder, run, reports -> reports);
  }

  public static Published to(Path folder, Run run, UnaryOperator<Publisher> options) {
    StringWriter console = new StringWriter();
    try {
      int status = options.apply(Publisher.to(folder)).publish(run, new PrintWriter(console));
      return new Published(status, console.toString(), folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String file(String name) {
    try {
      return Files.readString(folder.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
