package org.numspec.runner.engine.throwaway;

import com.github.dockerjava.api.DockerClient;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.numspec.runner.api.TargetException;
import org.testcontainers.DockerClientFactory;

/** Finds the Docker engine, or says in one line that there is none. */
final class DockerEngine {
  private static final String INSTEAD = "use mysql:5.7, mysql:8.0, mysqld:PATH or a jdbc: URL";
  private static final Pattern ADDRESS = Pattern.compile("(?:tcp|https?)://(?:[^/]*@)?([^:/]+)");
  private static final String UNIX = "unix://";

  private DockerEngine() {}

  static DockerClient connect() {
    String dockerHost = System.getenv().getOrDefault("DOCKER_HOST", "");
    Matcher address = ADDRESS.matcher(dockerHost);
    if (address.lookingAt()) {
      requireLoopback(address.group(1));
    }
    requireNamedSocket(dockerHost);
    DockerClientFactory factory = DockerClientFactory.instance();
    DockerClient client;
    try {
      client = factory.client();
    } catch (RuntimeException e) {
      String reason = String.valueOf(e.getMessage());
      throw new TargetException(
          reason.contains("Docker environment")
              ? "Docker is not available; start it, or " + INSTEAD
              : "Testcontainers cannot use Docker (" + Logs.reason(reason) + "); " + INSTEAD,
          e);
    }
    requireLoopback(factory.dockerHostIpAddress());
    return client;
  }

  private static void requireLoopback(String host) {
    if (!Set.of("localhost", "127.0.0.1").contains(host)) {
      throw new TargetException(
          "Docker publishes its ports on "
              + host
              + ", and a throwaway server may listen only on"
              + " loopback; start the container yourself and use a jdbc: URL");
    }
  }

  /** If the engine that the user named is down, Testcontainers would quietly take another. */
  private static void requireNamedSocket(String dockerHost) {
    if (dockerHost.startsWith(UNIX)) {
      try {
        SocketChannel.open(UnixDomainSocketAddress.of(dockerHost.substring(UNIX.length()))).close();
      } catch (IOException e) {
        throw new TargetException(
            "Docker is not available at %s (%s); start it, or %s"
                .formatted(dockerHost, e.getMessage(), INSTEAD),
            e);
      }
    }
  }
}
