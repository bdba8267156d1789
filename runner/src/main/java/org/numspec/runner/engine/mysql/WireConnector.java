package org.numspec.runner.engine.mysql;

import com.mysql.cj.jdbc.JdbcConnection;
import com.mysql.cj.jdbc.NonRegisteringDriver;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.engine.support.JdbcUrl;

/** Logs in to a server that speaks the MySQL protocol. */
public final class WireConnector {
  private static final int ACCESS_DENIED = 1045;
  private static final Set<Integer> MAY_WANT_TLS = Set.of(ACCESS_DENIED, 3159);

  private final JdbcUrl url;
  private volatile boolean skipTls;

  public WireConnector(JdbcUrl url) {
    this.url = url;
    // On loopback TLS protects nothing and costs much. A URL that mentions it gets what it asks.
    String address = url.withoutCredentials().toLowerCase(Locale.ROOT);
    skipTls =
        address.matches("jdbc:\\w+://(127\\.0\\.0\\.1|localhost|\\[::1])(:\\d+)?([/?].*)?")
            && !address.matches(".*[?&]\\w*(ssl|tls|certificate).*");
  }

  /** The connection's session is not yet in the server's default state: the driver has used it. */
  public WireConnection connect(Duration timeout) {
    try {
      try {
        return connect(timeout, skipTls);
      } catch (SQLException e) {
        if (!skipTls || !MAY_WANT_TLS.contains(e.getErrorCode())) {
          throw e;
        }
        skipTls = false;
        return connect(timeout, false);
      }
    } catch (SQLException | IOException | RuntimeException e) {
      boolean denied = e instanceof SQLException sql && sql.getErrorCode() == ACCESS_DENIED;
      throw new TargetException(
          "cannot connect: "
              + url.describe(e)
              + (denied
                  ? "; give ?user=NAME in the URL and the password in NUMSPEC_PASSWORD"
                  : ""));
    }
  }

  private WireConnection connect(Duration timeout, boolean plain) throws SQLException, IOException {
    Properties settings = new Properties();
    settings.setProperty("connectTimeout", Long.toString(timeout.toMillis()));
    settings.setProperty("socketTimeout", Long.toString(timeout.toMillis()));
    settings.setProperty("useAffectedRows", "true");
    settings.setProperty("useCompression", "false");
    settings.setProperty("allowMultiQueries", "false");
    settings.setProperty("jdbcCompliantTruncation", "false");
    settings.setProperty("tinyInt1isBit", "false");
    settings.setProperty("characterEncoding", "UTF-8");
    settings.setProperty("connectionAttributes", "program_name:numspec");
    settings.setProperty("openTelemetry", "DISABLED");
    // A folder that does not exist: LOCAL is offered, but the driver itself can serve no file.
    settings.setProperty("allowLoadLocalInfile", "false");
    settings.setProperty("allowUrlInLocalInfile", "false");
    settings.setProperty("allowLoadLocalInfileInPath", "/" + UUID.randomUUID());
    if (plain) {
      settings.setProperty("sslMode", "DISABLED");
      settings.setProperty("allowPublicKeyRetrieval", "true");
    }
    String password = url.extraPassword();
    if (password != null) {
      settings.setProperty("password", password);
    }
    String address = url.text().replaceFirst("^jdbc:mariadb:", "jdbc:mysql:");
    Connection connection = new NonRegisteringDriver().connect(address, settings);
    if (connection == null) {
      throw new SQLException("the URL should look like jdbc:mysql://HOST:PORT/?user=NAME");
    }
    return new WireConnection(connection.unwrap(JdbcConnection.class));
  }
}
