package org.numspec.runner.guard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.numspec.runner.engine.harness.NeedsServers;
import org.numspec.runner.engine.harness.Numspec;
import org.numspec.runner.engine.harness.Server;

/** A real server that has a schema called {@code shop}, reached by its URL as a user's own is. */
@NeedsServers
class UsersDataTest {
  private static final Server SERVER = Server.MYSQL_8_0;
  private static final String PASSWORD = UUID.randomUUID().toString();
  private static final String DUMP =
      """
      /*M!999999\\- enable the sandbox mode */
      /*!40101 SET NAMES utf8mb4 */;
      /*!40000 DROP DATABASE IF EXISTS `shop`*/;
      CREATE DATABASE /*!32312 IF NOT EXISTS*/ `shop` /*!40100 DEFAULT CHARACTER SET latin1 */;
      USE `shop`;
      DROP TABLE IF EXISTS `orders`;
      CREATE TABLE `orders` (total DECIMAL(9,2), mark BLOB, note CHAR(1));
      CREATE TABLE `shop`.`log` (n INT);
      DELIMITER ;;
      /*!50003 CREATE*/ /*!50017 DEFINER=CURRENT_USER*/ /*!50003 TRIGGER noted AFTER INSERT ON orders
      FOR EACH ROW BEGIN INSERT INTO shop.log VALUES (1); INSERT INTO log VALUES (2); END */;;
      CREATE PROCEDURE wipe() BEGIN DO 1; DELETE FROM shop.orders; END ;;
      DELIMITER ;
      INSERT INTO `orders` VALUES (100, '\u00ff\\0', 'a');
      /*!50001 CREATE VIEW `revenue` AS select sum(`shop`.`orders`.`total`) AS r from `shop`.`orders` */;
      """;
  private static final String REPORT =
      """
      SELECT r, (SELECT SUM(n) FROM log), (SELECT CONCAT(HEX(mark), CHARSET(note)) FROM orders) FROM revenue;
      CALL shop.wipe();
      SET @q = CONCAT('SELECT COUNT(*) + 40 FROM ', 'shop.orders');
      PREPARE s FROM @q;
      EXECUTE s;
      DROP DATABASE shop;
      SELECT COUNT(*) + 50 FROM information_schema.TABLES WHERE TABLE_SCHEMA = DATABASE();
      """;

  @TempDir Path folder;
  private List<List<String>> before;

  @BeforeEach
  void openTheShop() {
    SERVER.administer("CREATE DATABASE shop");
    SERVER.administer("CREATE TABLE shop.orders AS SELECT 7 AS total");
    SERVER.administer("CREATE USER owner IDENTIFIED BY '" + PASSWORD + "'");
    SERVER.administer("GRANT ALL ON *.* TO owner");
    before = state();
  }

  @AfterEach
  void closeTheShop() {
    SERVER.administer("DROP DATABASE shop");
    SERVER.administer("DROP USER owner");
  }

  @Test
  void aDumpLoadsIntoTheScratchSchema() throws IOException {
    Numspec.Result result = call("sql", "--format=jsonl", file("dump.sql", DUMP), "-e", REPORT);
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(result.out())
        .contains("[[\"100.00\",\"3\",\"FF00latin1\"]]", "[[\"40\"]]", "[[\"50\"]]")
        .doesNotContain("\"error\"");
    assertThat(state()).isEqualTo(before);
  }

  @Test
  void aRecordedDumpReplays() throws IOException {
    Numspec.Result recorded = call("record", file("dump.sql", DUMP + "SELECT * FROM revenue"));
    assertThat(recorded.out()).as(recorded.err()).contains("| 100.00 |");
    Numspec.Result run = run(recorded.out());
    assertThat(run.status()).as(run.out() + run.err()).isZero();
    assertThat(state()).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DELETE FROM shop.orders",
        "DROP DATABASE shop",
        "USE mine; USE shop; DROP TABLE orders",
        "SET @q = CONCAT('DROP TABLE shop', '.orders'); PREPARE s FROM @q; EXECUTE s",
        "SET GLOBAL div_precision_increment = 9",
        "CREATE USER clerk"
      })
  void everyCommandRefusesWithThePlace(String sql) throws IOException {
    String script = file("harm.sql", "DO 1;\n" + sql);
    assertRefused(call("sql", script), "harm.sql:2");
    assertRefused(call("record", script), "harm.sql:2");
    assertRefused(run("Feature: f\nScenario: s\nWhen I execute \"" + sql + "\""), "a.feature:3");
  }

  @Test
  void theFlagLiftsTheRefusal() {
    assertThat(call("sql", "--allow-outside", "-e", "DELETE FROM shop.orders").status()).isZero();
    assertThat(SERVER.administer("SELECT * FROM shop.orders")).isEmpty();
  }

  private void assertRefused(Numspec.Result result, String place) {
    assertThat(state()).isEqualTo(before);
    assertThat(result.err()).contains(place, "--allow-outside");
    assertThat(result.status()).isEqualTo(2);
  }

  private static List<List<String>> state() {
    return List.of(
        SERVER.schemas(),
        SERVER.administer("SHOW TABLES FROM shop"),
        SERVER.administer("SELECT * FROM shop.orders"),
        SERVER.administer("SELECT user FROM mysql.user"),
        SERVER.administer("SELECT @@GLOBAL.div_precision_increment"));
  }

  private Numspec.Result run(String feature) throws IOException {
    return call("run", "--features", file("a.feature", feature), "--out", folder + "/out");
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text, StandardCharsets.ISO_8859_1).toString();
  }

  private static Numspec.Result call(String... args) {
    String[] all = Arrays.copyOf(args, args.length + 1);
    all[args.length] = "--target=" + SERVER.address() + "?user=owner&password=" + PASSWORD;
    return Numspec.call(all);
  }
}
