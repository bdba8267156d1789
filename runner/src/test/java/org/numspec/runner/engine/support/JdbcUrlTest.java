package org.numspec.runner.engine.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
