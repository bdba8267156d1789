package org.numspec.runner.engine.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JdbcUrlTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mysql://h:1/d?user=me&password=hunter2&a=1    | mysql://h:1/d?a=1
          mysql://h/?a=1&PASSWORD=hunter2;x@y&user=me   | mysql://h/?a=1
          mysql://h/?user=me&password2=hunter2          | mysql://h/
          mysql://h/?user=me&keyStorePassword=hunter2   | mysql://h/
          mysql://me:hunter2@h:1/d                      | mysql://h:1/d
          mysql://me:a@b/hunter2@h/                     | mysql://h/
          mysql://(host=h,user=me,password=hunter2)/    | mysql://(host=h)/
          mysql://(password=hunter2,host=h,user=me)/    | mysql://(host=h)/
          mysql://address=(host=h)(user=me)(pwd=hunter2) | mysql://address=(host=h)
          h2:mem:d;USER=me;PASSWORD=hunter2;MODE=MySQL  | h2:mem:d;MODE=MySQL
          other://h;uid=me;pwd={a;hunter2}              | other://h
          """)
  void findsTheCredentialsWhereverTheyAre(String url, String name) {
    JdbcUrl parsed = new JdbcUrl("jdbc:" + url, null);
    assertThat(parsed).hasToString("jdbc:" + name);
    assertThat(parsed.withoutSecrets()).contains("me").doesNotContain("hunter2");
    assertThat(parsed.describe(new SQLException("bad URL jdbc:" + url)))
        .isEqualTo("bad URL jdbc:" + name);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mysql://h:1,g:2/d?useSSL=false&serverTimezone=Europe/Oslo&sessionVariables=a=1,@b='x'",
        "mysql://[::1]:3306/my-db?sslMode=VERIFY_CA&trustCertificateKeyStoreUrl=file:/a/b.jks",
        "mysql://my_host.example?allowPublicKeyRetrieval=true&passwordCharacterEncoding=UTF-8",
        "mysql:loadbalance://h,g/d",
        "mariadb://h/d?useMysqlMetadata=true&serverSslCert=/a.pem",
        "h2:mem:d;MODE=MySQL;DATABASE_TO_LOWER=TRUE;DEFAULT_NULL_ORDERING=LOW;DB_CLOSE_DELAY=-1",
        "h2:tcp://h/~/d",
        "sqlite:C:\\My Data\\a.db",
        "sqlite::memory:",
        "duckdb:",
        "oracle:thin:@h:1521:d",
        "postgresql://h/d?options=-c%20a=b",
        "sqlserver://h:1433;databaseName=d;encrypt=true;"
      })
  void aWellFormedUrlWithoutCredentialsIsItsOwnName(String url) {
    assertThat(new JdbcUrl("jdbc:" + url, null)).hasToString("jdbc:" + url);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mysql://h/?user=u&password=zq&zq",
        "mysql://h/?user=u&password=zq&zq=zq",
        "mysql://h/?password=zq&zq@zq",
        "mysql://h/?user=u?password=zq",
        "mysql://h/?user=u;password=zq",
        "mysql://h/?user=u:zq",
        "mysql://h/?useSSL=false?password=zq",
        "mysql://h/?useSSL=false,pwd=zq",
        "mysql://h/?pasword=zq",
        "mysql://h/?pass=9999",
        "mysql://h/?pasword=zq@zq",
        "mysql://h/?password:zq",
        "mysql://h/d&password=zq",
        "mysql://h/d password=zq",
        "mysql://h/password=zq",
        "mysql://h#password=zq",
        "mysql://u:zq/zq@h",
        "mysql://u:9999/zq@h",
        "mysql://u:9999?zq@h",
        "mysql://u:zq;zq=zq@h",
        "mysql://u:zq/d",
        "mysql://u/zq@h",
        "mysql://u:zq@tcp(h:1)/d",
        "mysql:u:zq@tcp(h)/d",
        "mysql:/u:zq@h",
        "mysql//u:zq@h",
        "mysql://(host=h,password=zq)zq)/",
        "mysql://(host=h,password=zq,zq)/",
        "h2:mem:d;PASSWORD=zq;zq=zq",
        "h2:mem:d;PASWORD=zq",
        "oracle:thin:u/zq@h:1521:d"
      })
  void noPieceOfThePasswordInASlightlyWrongUrlIsShown(String text) {
    JdbcUrl url = new JdbcUrl("jdbc:" + text, null);
    List<String> shown = new ArrayList<>(List.of(url.toString(), url.withoutSecrets()));
    // A driver may quote any piece of the URL.
    for (String piece : text.split("[/?&;]")) {
      shown.add(url.describe(new SQLException("cannot read '" + piece + "'")));
    }
    assertThat(String.join("\n", shown)).doesNotContain("zq", "9999");
  }

  @Test
  void hidesAPasswordThatADriverQuotes() {
    JdbcUrl url = new JdbcUrl("jdbc:mysql://h/?password=p%40ss", "other");
    Exception failure = new SQLException("outer", new SQLException("p@ss p%40ss other\nmore"));
    assertThat(url.describe(failure)).isEqualTo("*** *** ***");
  }

  @Test
  void theUrlsPasswordWinsOverTheEnvironments() {
    assertThat(new JdbcUrl("jdbc:mysql://h/?user=me", "env").extraPassword()).isEqualTo("env");
    assertThat(new JdbcUrl("jdbc:mysql://h/?password=", "env").extraPassword()).isNull();
    assertThat(new JdbcUrl("jdbc:mysql://me:own@h/", "env").extraPassword()).isNull();
  }
}
