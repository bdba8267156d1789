package org.numspec.runner.engine;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;
import org.numspec.runner.api.Target;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.engine.driver.DriverTarget;
import org.numspec.runner.engine.mysql.ServerTarget;
import org.numspec.runner.engine.support.JdbcUrl;
import org.numspec.runner.input.BadInputException;

/** Chooses how to reach a {@code jdbc:} URL. */
final class JdbcTargets {
  private JdbcTargets() {}

  /** A driver from --driver comes first, then the MySQL protocol, then the class path. */
  static Target connect(JdbcUrl url, TargetSettings settings, Consumer<String> progress) {
    url.requireAddress();
    Driver driver = settings.drivers().isEmpty() ? null : find(url, loader(settings.drivers()));
    if (driver == null && url.isMySql()) {
      return ServerTarget.connect(
          url, settings.timeout(), settings.emptySchema(), settings.plan(), progress);
    }
    if (driver == null) {
      driver = find(url, Thread.currentThread().getContextClassLoader());
    }
    if (driver == null) {
      throw new TargetException("no JDBC driver accepts this URL; name its jar with --driver");
    }
    return DriverTarget.connect(driver, url, settings.timeout(), settings.emptySchema(), progress);
  }

  /** Apart from numspec's own classes, so that the jars' versions of shared libraries win. */
  private static ClassLoader loader(List<Path> jars) {
    List<URL> urls = new ArrayList<>();
    for (Path jar : jars) {
      try {
        new JarFile(jar.toFile()).close();
        urls.add(jar.toUri().toURL());
      } catch (IOException e) {
        throw new BadInputException("--driver " + jar + ": not a jar (" + e.getMessage() + ")", e);
      }
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  private static @Nullable Driver find(JdbcUrl url, ClassLoader loader) {
    try {
      for (Driver driver : ServiceLoader.load(Driver.class, loader)) {
        if (driver.acceptsURL(url.text())) {
          return driver;
        }
      }
      return null;
    } catch (SQLException | ServiceConfigurationError | LinkageError e) {
      throw new TargetException("cannot load a JDBC driver: " + url.describe(e));
    }
  }
}
