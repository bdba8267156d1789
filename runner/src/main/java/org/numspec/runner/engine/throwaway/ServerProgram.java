package org.numspec.runner.engine.throwaway;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.numspec.runner.api.TargetException;

/**
 * A mysqld or mariadbd that is known to run here.
 *
 * @param banner what it says to {@code --version}
 * @param environment what it needs to find its libraries
 */
public record ServerProgram(Path executable, String banner, Map<String, String> environment) {
  static final List<Path> LIBRARY_FOLDERS =
      Stream.of("/usr/lib/x86_64-linux-gnu", "/usr/lib/aarch64-linux-gnu", "/usr/lib64", "/usr/lib")
          .map(Path::of)
          .toList();

  private static final Pattern MISSING_LIBRARY =
      Pattern.compile("error while loading shared libraries: (\\S+): cannot open");
  private static final Pattern BANNER = Pattern.compile("(?m)\\bVer \\d+\\.\\d+.*$");
  private static final String LIBAIO = "libaio.so.1";

  /** The executable that the user means: a path, or a bare name on the PATH. */
  public static Path locate(String typed) {
    return locate(typed, "a mysqld or mariadbd");
  }

  static Path locate(String typed, String wanted) {
    // The shell does not expand a tilde after "mysqld:".
    Path path = Path.of(typed.startsWith("~/") ? Folders.home() + typed.substring(1) : typed);
    if (!typed.contains("/") && !Files.isRegularFile(path)) {
      path =
          searchPath()
              .map(folder -> folder.resolve(typed))
              .filter(Files::isRegularFile)
              .findFirst()
              .orElse(path);
    }
    if (!Files.isRegularFile(path) || !Files.isExecutable(path)) {
      throw new TargetException(
          path
              + (Files.exists(path) ? " is not an executable file" : " does not exist")
              + "; give the path of "
              + wanted);
    }
    return path.toAbsolutePath();
  }

  /** Debian keeps servers in /usr/sbin, which a normal user's PATH lacks. */
  private static Stream<Path> searchPath() {
    String path = System.getenv().getOrDefault("PATH", "") + File.pathSeparator + "/usr/sbin";
    return Stream.of(path.split(File.pathSeparator)).filter(each -> !each.isEmpty()).map(Path::of);
  }

  static ServerProgram examine(Path executable, Workspace workspace, List<Path> libraryFolders)
      throws IOException {
    ServerProgram program = new ServerProgram(executable.toRealPath(), "", Map.of());
    String output = program.askVersion(workspace);
    // Ubuntu 24.04 and Debian 13 renamed libaio for their 64-bit time_t. On 64 bits it is the same.
    Optional<Path> renamed =
        libraryFolders.stream()
            .map(each -> each.resolve(LIBAIO + "t64"))
            .filter(Files::exists)
            .findFirst();
    if (output.contains(LIBAIO + ": cannot open") && renamed.isPresent()) {
      Path links = workspace.folder().resolve("lib");
      workspace.edit(
          () ->
              Files.createSymbolicLink(
                  Files.createDirectory(links).resolve(LIBAIO), renamed.get()));
      String inherited = System.getenv().getOrDefault("LD_LIBRARY_PATH", "");
      String path = inherited.isEmpty() ? links.toString() : links + ":" + inherited;
      program = new ServerProgram(program.executable, "", Map.of("LD_LIBRARY_PATH", path));
      output = program.askVersion(workspace);
    }
    Matcher missing = MISSING_LIBRARY.matcher(output);
    if (missing.find()) {
      throw new TargetException(adviceFor(missing.group(1)));
    }
    Matcher banner = BANNER.matcher(output);
    if (!banner.find()) {
      throw new TargetException(
          executable + " does not answer --version as a mysqld would: " + Logs.reason(output));
    }
    return new ServerProgram(program.executable, banner.group(), program.environment);
  }

  private String askVersion(Workspace workspace) throws IOException {
    try {
      workspace.run(command(executable, List.of("--version")), executable + " --version", 1);
    } catch (IOException e) {
      throw new TargetException(
          e.getMessage() + "; if it is built for another platform, use docker:IMAGE or a jdbc: URL",
          e);
    }
    return workspace.output();
  }

  private static String adviceFor(String library) {
    String packages =
        switch (library) {
          case LIBAIO -> "libaio1 or libaio1t64 (apt) or libaio (dnf)";
          case "libnuma.so.1" -> "libnuma1 (apt) or numactl-libs (dnf)";
          case "libcrypt.so.1" -> "libcrypt1 (apt) or libxcrypt-compat (dnf)";
          default -> "the package that has it";
        };
    return "the server needs " + library + "; install " + packages + ", or use docker:IMAGE";
  }

  boolean isMariaDb() {
    return banner.contains("MariaDB");
  }

  /** The server, deaf to every my.cnf on the machine. */
  ProcessBuilder server(List<String> options) {
    List<String> all = new ArrayList<>(options);
    Path folder = executable.resolveSibling(".").normalize();
    if (folder.endsWith("bin") || folder.endsWith("sbin")) {
      all.add("--basedir=" + folder.getParent());
    }
    return command(executable, all);
  }

  /** MariaDB has no --initialize. Its script comes with the server, in one of a few places. */
  ProcessBuilder mariaDbInstaller(List<String> options) {
    Path folder = executable.resolveSibling(".").normalize();
    Path script =
        Stream.concat(
                Stream.of(folder, folder.resolveSibling("bin"), folder.resolveSibling("scripts")),
                searchPath())
            .flatMap(each -> Stream.of("mariadb-install-db", "mysql_install_db").map(each::resolve))
            .filter(Files::isExecutable)
            .findFirst()
            .orElseThrow(
                () ->
                    new TargetException(
                        "cannot find mariadb-install-db near " + executable + " or on the PATH"));
    ProcessBuilder command = command(script, options);
    command.environment().put("MYSQLD_BOOTSTRAP", executable.toString());
    return command;
  }

  private ProcessBuilder command(Path program, List<String> options) {
    List<String> words = new ArrayList<>(List.of(program.toString(), "--no-defaults"));
    words.addAll(options);
    ProcessBuilder command = new ProcessBuilder(words);
    command.environment().remove("NUMSPEC_PASSWORD");
    command.environment().putAll(environment);
    return command;
  }
}
