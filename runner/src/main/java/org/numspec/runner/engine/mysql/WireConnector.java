package org.numspec.runner.engine.mysql;

import com.mysql.cj.conf.ConnectionUrl;
import com.mysql.cj.conf.HostInfo;
import com.mysql.cj.jdbc.ConnectionImpl;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;
import org.numspec.runner.api.TargetException;
import org.numspec.runner.engine.support.JdbcUrl;

/** Logs in to a server that speaks the MySQL protocol. */
public final class WireConnector {
  private static final int ACCESS_DENIED = 1045;
  private static final Set<Integer> MAY_WANT_TLS = Set.of(ACCESS_DENIED, 3159);
  private static final Set<String> LEFT_OUT =
      Set.of("dbname", "createdatabaseifnotexist", "sessionvariables", "propertiestransform");

  private final JdbcUrl url;
  private volatile boolean skipTls;

  public WireConnector(JdbcUrl url) {
    this.url = url;
    // On loopback TLS protects nothing and costs much. A URL that mentions it gets what it asks.
    String address = url.withoutCredentials().toLowerCase(Locale.ROOT);
    skipTls =
        address.matches("jdbc:\\w+://(127\\.0\\.0\\.1|localhost|\\[::1])(:\\d+)?([/?].*)?")
            && !url.text().matches("(?is).*[?&]\\w*(ssl|tls|certificate).*");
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
    // Spares a query at each login, which counts where every scenario needs a new connection.
    settings.setProperty("cacheServerConfiguration", "true");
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
    ConnectionUrl parsed = ConnectionUrl.getConnectionUrlInstance(address, settings);
    SQLException failure = new SQLException("the URL names no host");
    for (HostInfo host : parsed.getHostsList()) {
      try {
        return new WireConnection(ConnectionImpl.getInstance(withoutSchema(parsed, host)));
      } catch (SQLException e) {
        failure = e;
      }
    }
    throw failure;
  }

  /**
   * Some engines return to the schema of the handshake when they are reset, so there must be none.
   * This works on what the driver has parsed, and so however the URL spells it.
   */
  private static HostInfo withoutSchema(ConnectionUrl parsed, HostInfo host) {
    Map<String, String> properties = new HashMap<>(host.getHostProperties());
    properties.keySet().removeIf(key -> LEFT_OUT.contains(key.toLowerCase(Locale.ROOT)));
    return new HostInfo(
        parsed, host.getHost(), host.getPort(), host.getUser(), host.getPassword(), properties);
  }
}
