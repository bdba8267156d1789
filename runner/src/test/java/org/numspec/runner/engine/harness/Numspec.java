package org.numspec.runner.engine.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.numspec.runner.cli.Main;

/** The command line as a process of its own, with its own temporary folder and environment. */
public final class Numspec implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 180;

  public record Result(int status, String out, String err) {}

  private final Path home;
  private final Process process;

  private Numspec(Path parent, List<String> prefix, Map<String, String> environment, String... args)
      throws IOException {
    home = Files.createTempDirectory(parent, "process");
    List<String> command = new ArrayList<>(prefix);
    command.addAll(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-Djava.io.tmpdir=" + Files.createDirectory(home.resolve("tmp")),
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName()));
    command.addAll(List.of(args));
    ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
    builder.environment().remove("NUMSPEC_PASSWORD");
    builder.environment().putAll(environment);
    builder.redirectOutput(home.resolve("out").toFile());
    builder.redirectError(home.resolve("err").toFile());
    process = builder.start();
  }

  public static Numspec start(Path parent, Map<String, String> environment, String... args)
      throws IOException {
    return new Numspec(parent, List.of(), environment, args);
  }

  /** As a shell would start it: in a process group of its own, and not deaf to Ctrl-C. */
  public static Numspec startAsJob(Path parent, Map<String, String> environment, String... args)
      throws IOException {
    return new Numspec(parent, List.of("setsid", "env", "--default-signal=INT"), environment, args);
  }

  /** In this JVM, for a test that needs no environment, input or signal. */
  public static Result call(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.execute(new PrintWriter(out), new PrintWriter(err), args);
    return new Result(status, out.toString(), err.toString());
  }

  public void type(String text) throws IOException {
    process.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
    process.getOutputStream().flush();
  }

  /** A terminal sends SIGINT to the whole group. */
  public void pressCtrlC() throws IOException {
    Process kill = new ProcessBuilder("bash", "-c", "kill -INT -- -" + process.pid()).start();
    assertThat(kill.onExit().join().exitValue()).isZero();
  }

  public void kill() {
    process.toHandle().destroyForcibly();
  }

  public List<ProcessHandle> descendants() {
    return process.descendants().toList();
  }

  /** The descendants with this in their command line. */
  public List<ProcessHandle> descendants(String word) {
    return descendants().stream()
        .filter(each -> each.info().commandLine().orElse("").contains(word))
        .toList();
  }

  public List<Path> temporaryFiles() {
    try (Stream<Path> files = Files.list(home.resolve("tmp"))) {
      return files.toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Where {@code run} writes by default. */
  public Path reports() {
    return home.resolve("target/numspec");
  }

  public void awaitOutput(String text) {
    await(() -> !process.isAlive() || read("out").contains(text), text);
    assertThat(read("out")).as(read("err")).contains(text);
  }

  /** Ends its input, and waits for it to exit. */
  public Result finish() throws IOException {
    process.getOutputStream().close();
    return awaitExit();
  }

  public Result awaitExit() {
    await(() -> !process.isAlive(), "the exit of numspec");
    return new Result(process.exitValue(), read("out"), read("err"));
  }

  public static void await(BooleanSupplier condition, String what) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime() - deadline).as("waiting for " + what).isNegative();
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
    }
  }

  private String read(String name) {
    try {
      return new String(Files.readAllBytes(home.resolve(name)), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    process.destroy();
    awaitExit();
  }
}
