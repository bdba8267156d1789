package org.numspec.runner.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.numspec.reports.model.Answer;
import org.numspec.runner.api.TargetSession;

/** What reaches a session that only takes note of it. The script's own database is {@code own}. */
class GuardedSessionTest {
  private final List<String> sent = new ArrayList<>();

  private TargetSession session(boolean refuses) {
    TargetSession recorder =
        sql -> {
          sent.add(sql);
          return new Answer.Done(0, List.of());
        };
    TargetSession session = GuardedSession.around(recorder, "scratch_1", refuses);
    Stream.of("DROP DATABASE IF EXISTS own", "CREATE DATABASE own", "USE `own`")
        .forEach(session::execute);
    return session;
  }

  static Stream<String> onAnotherSchema() {
    return """
        USE shop
        CREATE SCHEMA shop
        DROP DATABASE IF EXISTS shop
        ALTER DATABASE shop CHARACTER SET latin1
        ALTER DATABASE own READ ONLY = 1
        DROP TABLE IF EXISTS t, `shop` . `t`
        DROP VIEW v, shop.v
        DROP INDEX i ON shop.t
        DROP PROCEDURE IF EXISTS shop.p
        TRUNCATE shop.t
        TRUNCATE TABLE "shop"."t"
        INSERT LOW_PRIORITY IGNORE shop.t VALUES (1)
        REPLACE INTO 2024_shop.1t SET a = 1
        UPDATE shop.t SET a = 1
        UPDATE event, shop.t SET a = 1
        UPDATE t JOIN (u, shop.t x) ON t.a = x.a SET x.a = 1
        UPDATE t JOIN u ON t.a = u.a, shop.v SET v.a = 1
        WITH w AS (SELECT 1) DELETE FROM shop.t
        DELETE x FROM t, shop.t AS x
        DELETE FROM x USING shop.t AS x
        CREATE TABLE IF NOT EXISTS shop.t (a INT)
        CREATE TABLE t (a INT, FOREIGN KEY (a) REFERENCES shop.t (a))
        CREATE TABLE t (a INT) ENGINE=MERGE UNION=(u, shop.t)
        CREATE TABLE t (a INT) DATA DIRECTORY = '/data'
        CREATE TABLE t (a INT) ENGINE=FEDERATED CONNECTION='far'
        CREATE UNIQUE INDEX i USING BTREE ON shop.t (a)
        CREATE OR REPLACE VIEW shop.v AS SELECT 1
        CREATE VIEW v AS SELECT * FROM shop.t
        ALTER TABLE t RENAME shop.t
        ALTER TABLE t ADD b INT, RENAME AS shop.t
        ALTER TABLE t EXCHANGE PARTITION p WITH TABLE shop.t
        RENAME TABLE a TO b, shop.t TO t
        RENAME TABLE t TO shop.t
        LOCK TABLES t READ, shop.t WRITE
        OPTIMIZE TABLE shop.t
        LOAD DATA LOCAL INFILE 'a' INTO TABLE shop.t
        CALL shop.p
        SELECT shop.f(1)
        SELECT NEXT VALUE FOR shop.s
        SELECT 1 INTO OUTFILE 'a'
        """
        .lines();
  }

  static Stream<String> onTheServerOrNested() {
    return """
        SET GLOBAL sql_mode = ''
        SET @a = 1, @@persist.sql_mode = ''
        SET PASSWORD = 'a'
        SET STATEMENT sql_mode = '' FOR DROP TABLE shop.t
        CREATE USER a
        RENAME USER a TO b
        GRANT ALL ON *.* TO a
        INSTALL PLUGIN a SONAME 'a.so'
        CREATE FUNCTION a RETURNS INT SONAME 'a.so'
        STOP REPLICA
        START SLAVE
        FLUSH LOGS
        KILL 1
        UNHEARD OF
        /*!40000 DROP DATABASE shop*/
        /*M!100000 SET GLOBAL a = 1 */
        PREPARE s FROM 'DROP TABLE ' 'shop.t'
        PREPARE s FROM @unknown
        EXECUTE IMMEDIATE CONCAT('DROP', ' TABLE t')
        CREATE TRIGGER g BEFORE UPDATE ON shop.t FOR EACH ROW SET NEW.a = 1
        CREATE TRIGGER g AFTER INSERT ON t FOR EACH ROW DELETE FROM shop.t
        CREATE DEFINER=a@10.0.0.1 PROCEDURE p(a DECIMAL(5,2)) COMMENT 'x' KILL a
        CREATE PROCEDURE p() l: BEGIN IF CASE WHEN 1 THEN 1 END THEN DROP USER a; END IF; END
        CREATE PROCEDURE p() BEGIN DECLARE EXIT HANDLER FOR NOT FOUND SET GLOBAL a = 1; END
        CREATE PROCEDURE p() BEGIN SELECT 1; WHILE 1 DO DELETE FROM shop.t; END WHILE; END
        CREATE PROCEDURE p() BEGIN PREPARE s FROM @q; END
        CREATE EVENT e ON SCHEDULE EVERY 1 DAY DO DROP DATABASE shop
        """
        .lines();
  }

  @ParameterizedTest
  @MethodSource({"onAnotherSchema", "onTheServerOrNested"})
  void refusesBeforeSendingUnlessAllowed(String sql) {
    assertThatThrownBy(() -> session(true).execute(sql))
        .isInstanceOf(OutsideScratchException.class)
        .hasMessageContaining("--allow-outside");
    assertThat(sent).allMatch(each -> each.startsWith("SELECT HEX("));
    session(false).execute(sql);
    assertThat(sent).endsWith(sql);
  }

  /** {@code %} marks where the own database is a schema; elsewhere {@code own} is a table. */
  static Stream<String> inside() {
    return """
        SELECT own.a, test.a, view, own.b, 1.5, 'own.t' FROM own, test ORDER BY a, own.a
        SELECT %.t.a, %.t.*, %.f(1) FROM %.t JOIN (%.u, %.v) USING (a)
        SELECT TRIM(BOTH 'a' FROM own.a), EXTRACT(YEAR FROM t.d), TRUNCATE(own.a, 1) FROM own
        SELECT * FROM shop.t, information_schema.TABLES WHERE a LIKE own.b FOR UPDATE
        (SELECT 1) UNION (SELECT own.a FROM shop.own)
        INSERT INTO %.t (a) SELECT a FROM shop.event, shop.u ON DUPLICATE KEY UPDATE t.a = 1, t.b = 2
        UPDATE %.t, own SET t.a = 1, own.a = (SELECT MAX(a) FROM shop.t)
        DELETE own.*, t FROM own JOIN t ON own.a = t.a
        CREATE TABLE %.t LIKE shop.t
        CREATE TABLE t (LIKE %.u)
        CREATE TABLE t AS SELECT * FROM shop.t
        CREATE TABLE t (directory INT, connection CHAR(1) COMMENT 'a', CHECK (t.a > 0))
        RENAME TABLE %.a TO %.b, c TO %.d
        SHOW TABLES FROM %
        SHOW CREATE TABLE shop.t
        DESCRIBE %.t
        SET @a = @@global.sql_mode, @@session.sql_mode = '', @global = 1
        SET NAMES utf8mb4
        START TRANSACTION
        BEGIN
        SELCT 1
        PREPARE s FROM 'SELECT ''a'' FROM %.t'
        /*!50003 CREATE*/ /*!50017 DEFINER=`a`@`b`*/ /*!50003 TRIGGER %.g BEFORE INSERT ON %.t FOR EACH ROW SET NEW.a = 1, NEW.b = 2 */
        CREATE ALGORITHM=MERGE DEFINER=CURRENT_USER() SQL SECURITY INVOKER VIEW %.v AS SELECT t.a FROM %.t
        CREATE FUNCTION f(start INT) RETURNS CHAR(1) CHARACTER SET latin1 RETURN CASE WHEN 1 THEN start END
        CREATE PROCEDURE p() BEGIN DECLARE stop INT; l: LOOP IF stop THEN LEAVE l; ELSE SET stop = 1; END IF; END LOOP l; END
        """
        .lines();
  }

  @ParameterizedTest
  @MethodSource("inside")
  void sendsWhatStaysInsideWithOnlyTheSchemaRenamed(String sql) {
    TargetSession session = session(true);
    session.execute(sql.replace("%", "own"));
    session.execute(sql.replace("%", "`test`"));
    assertThat(sent).containsExactly(sql.replace("%", "scratch_1"), sql.replace("%", "scratch_1"));
  }

  @Test
  void sendsNothingAfterARefusal() {
    TargetSession session = session(true);
    assertThatThrownBy(() -> session.execute("USE shop")).hasMessageContaining("shop");
    assertThatThrownBy(() -> session.execute("DROP TABLE t", List.of()))
        .hasMessageContaining("shop");
    assertThat(sent).isEmpty();
  }

  @Test
  void leavesOutADumpsReplicationState() {
    assertThat(session(true).execute("SET @@GLOBAL.GTID_PURGED=/*!80000 '+'*/ 'a:1'"))
        .isInstanceOf(Answer.Unsupported.class);
    assertThat(sent).isEmpty();
  }

  @Test
  void comesBackFromAnotherDatabaseWhereItMayLeave() {
    TargetSession session = session(false);
    session.execute("USE shop");
    session.execute("USE own");
    assertThat(sent).containsExactly("USE shop", "USE scratch_1");
  }
}
