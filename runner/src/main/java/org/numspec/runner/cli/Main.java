package org.numspec.runner.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/**
 * The root command. A subcommand returns an {@link ExitStatus}, prints through {@code
 * spec.commandLine().getOut()} and {@code getErr()}, and leaves exceptions to {@link Failures}.
 */
@Command(
    name = "numspec",
    description = "A conformance kit for MySQL's numeric behaviour.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    usageHelpWidth = 100)
public final class Main {
  private Main() {}

  private static Map<String, Supplier<Object>> subcommands() {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    // In the order that help lists them.
    commands.put("run", RunCommand::new);
    commands.put("sql", SqlCommand::new);
    commands.put("report", ReportCommand::new);
    commands.put("record", RecordCommand::new);
    commands.put("fuzz", FuzzCommand::new);
    commands.put("claims", ClaimsCommand::new);
    commands.put("help", CommandLine.HelpCommand::new);
    return commands;
  }

  public static void main(String[] args) {
    System.exit(execute(utf8(FileDescriptor.out, false), utf8(FileDescriptor.err, true), args));
  }

  /** Runs a command line in this JVM and returns its exit status. Both writers are flushed. */
  public static int execute(PrintWriter out, PrintWriter err, String... args) {
    CommandLine root = new CommandLine(new Main());
    Map<String, Supplier<Object>> commands = subcommands();
    // Reading a command's annotations is a good part of start-up, so read only the one in use.
    if (args.length > 0 && commands.containsKey(args[0]) && !args[0].equals("help")) {
      commands.keySet().removeIf(name -> !name.equals(args[0]));
    }
    commands.forEach((name, command) -> root.addSubcommand(name, command.get()));
    root.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false) // "@observed" is a tag, not a file of arguments
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((e, given) -> Failures.badUsage(e, err))
        .setExecutionExceptionHandler((e, command, parsed) -> Failures.report(e, out, err));
    try {
      if (args.length == 0) {
        root.usage(err);
        return ExitStatus.BAD_INPUT;
      }
      int status = execute(root, args);
      if (status == ExitStatus.BAD_INPUT || status == ExitStatus.INTERNAL_ERROR) {
        OutFolder.clear(List.of(args), commands.containsKey(args[0]), err);
      }
      return status;
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int execute(CommandLine root, String... args) {
    try {
      return root.execute(args);
    } catch (VirtualMachineError | LinkageError e) {
      return Failures.report(e, root.getOut(), root.getErr());
    }
  }

  private static PrintWriter utf8(FileDescriptor stream, boolean flushLines) {
    return new PrintWriter(
        new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), flushLines);
  }
}
