package org.numspec.runner.engine.throwaway;

import com.github.dockerjava.api.DockerClient;
import com.github.dockerjava.api.command.CreateContainerCmd;
import com.github.dockerjava.api.exception.NotFoundException;
import com.github.dockerjava.api.model.ExposedPort;
import com.github.dockerjava.api.model.PortBinding;
import com.github.dockerjava.api.model.Ports;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.engine.mysql.ServerHost;
import org.numspec.runner.engine.mysql.WireConnection;
import org.numspec.runner.engine.mysql.WireConnector;
import org.numspec.runner.engine.support.Answers;
import org.numspec.runner.engine.support.ExitHook;
import org.numspec.runner.engine.support.JdbcUrl;
import org.numspec.runner.engine.support.Timeouts;
import org.testcontainers.images.builder.Transferable;
import org.testcontainers.mysql.MySQLContainer;
import org.testcontainers.utility.DockerImageName;

/** A throwaway server in a container, from an image that starts as MySQL's and MariaDB's do. */
public final class DockerServer implements ServerHost {
  private static final Duration START_LIMIT = Duration.ofMinutes(3);
  private static final int READABLE_BY_ALL = 0644;

  private final String name = "numspec-" + UUID.randomUUID();
  private final String password = Throwaways.randomPassword();
  private final ExitHook exit = new ExitHook(this::remove);
  private final DockerClient docker;
  private final MySQLContainer container;
  private final Consumer<String> progress;
  private volatile boolean closed;
  private String dataDirectory = "";

  private DockerServer(DockerClient docker, DockerImageName image, Consumer<String> progress) {
    this.docker = docker;
    this.progress = progress;
    List<String> options = new ArrayList<>(Throwaways.FAST_OPTIONS);
    options.addAll(List.of("--local-infile=1", "--secure-file-priv=", "--max-connections=500"));
    container =
        new MySQLContainer(image.asCompatibleSubstituteFor("mysql")) {
          @Override
          protected void configure() {
            super.configure();
            // The library has just set three, and an image that cannot start would take them all.
            setStartupAttempts(1);
          }

          @Override
          protected void waitUntilContainerStarted() {
            // The library's own wait sits out its whole time limit on a container that has died.
          }
        };
    container
        .withUsername("root")
        .withPassword(password)
        .withCommand(options.toArray(String[]::new))
        .withCreateContainerCmdModifier(this::nameAndKeepOnLoopback);
  }

  public static DockerServer start(String image, Consumer<String> progress) {
    DockerImageName parsed = DockerImageName.parse(image);
    try {
      parsed.assertValid();
    } catch (IllegalArgumentException e) {
      throw new TargetException("'" + image + "' is not an image name such as mysql:8.4", e);
    }
    DockerServer server = new DockerServer(DockerEngine.connect(), parsed, progress);
    server.exit.arm();
    progress.accept("starting a container (the first use pulls the image)");
    server.launch();
    return server;
  }

  /** In a new container. */
  @Override
  public synchronized void restart() {
    container.stop();
    launch();
  }

  private void launch() {
    try {
      container.start();
      awaitLogin();
    } catch (IOException | RuntimeException e) {
      close();
      String reason = Throwaways.url(0, password).describe(e);
      throw new TargetException("the container did not start: " + reason);
    }
  }

  private void nameAndKeepOnLoopback(CreateContainerCmd command) {
    if (closed) {
      throw ExitHook.interrupted();
    }
    ExposedPort port = ExposedPort.tcp(MySQLContainer.MYSQL_PORT);
    command
        .withName(name)
        .getHostConfig()
        .withPortBindings(new PortBinding(Ports.Binding.bindIp("127.0.0.1"), port));
  }

  /** While an image initialises its data it runs a server too, but not on the network. */
  private void awaitLogin() throws IOException {
    long deadline = System.nanoTime() + START_LIMIT.toNanos();
    while (true) {
      try {
        WireConnection wire = new WireConnector(url()).connect(Timeouts.FAREWELL);
        dataDirectory = "" + Answers.firstCell(wire.query("SELECT @@datadir", START_LIMIT));
        wire.close();
        return;
      } catch (TargetException e) {
        if (!container.isRunning()) {
          throw new TargetException(Logs.reason(container.getLogs()));
        }
        if (System.nanoTime() - deadline > 0) {
          throw e;
        }
        pause();
      }
    }
  }

  private static void pause() {
    try {
      Thread.sleep(250);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw ExitHook.interrupted();
    }
  }

  @Override
  public JdbcUrl url() {
    return Throwaways.url(container.getMappedPort(MySQLContainer.MYSQL_PORT), password);
  }

  @Override
  public String dataDirectory() {
    return dataDirectory;
  }

  @Override
  public void putFile(String schema, String file, String content) throws IOException {
    Transferable bytes = Transferable.of(content.getBytes(StandardCharsets.UTF_8), READABLE_BY_ALL);
    try {
      container.copyFileToContainer(bytes, dataDirectory + schema + "/" + file);
    } catch (RuntimeException e) {
      throw new IOException("cannot copy " + file + " into the container", e);
    }
  }

  @Override
  public void removeFile(String schema, String file) throws IOException {
    try {
      container.execInContainer("rm", "-f", dataDirectory + schema + "/" + file);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw ExitHook.interrupted();
    } catch (RuntimeException e) {
      throw new IOException("cannot remove " + file + " from the container", e);
    }
  }

  @Override
  public String causeOfDeath() {
    return container.isRunning() ? "" : "the container has stopped";
  }

  @Override
  public void close() {
    exit.close();
  }

  /** By name, because Ctrl-C may come before Testcontainers has learnt the container's id. */
  private void remove() {
    closed = true;
    try {
      docker.removeContainerCmd(name).withForce(true).withRemoveVolumes(true).exec();
    } catch (NotFoundException gone) {
      // It was never created, or Testcontainers was quicker.
    } catch (RuntimeException e) {
      if (!String.valueOf(e.getMessage()).contains("already in progress")) {
        progress.accept("could not remove the container " + name + ": " + e.getMessage());
      }
    }
  }
}
