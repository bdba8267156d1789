Feature: The statements around a dump's rows

  Rule: Rows load between LOCK TABLES and UNLOCK TABLES, when no other table can be used

    @observed
    Scenario: As mysqldump writes them
      Given the setup:
        """
        CREATE TABLE t (a DECIMAL(5,2), KEY (a) USING BTREE) ENGINE = InnoDB ROW_FORMAT = DYNAMIC COMMENT = 'prices';
        CREATE TABLE u (a INT);
        LOCK TABLES t WRITE;
        """
      When I execute "/*!40000 ALTER TABLE t DISABLE KEYS */"
      Then the outcome is "note 1031"
      When I execute "INSERT INTO t VALUES (1.5), (-0.25)"
      Then the outcome is "ok"
      And it affects 2 rows
      When I execute "SELECT a FROM u"
      Then the outcome is "error 1100"
      When I execute "UNLOCK TABLES"
      Then the outcome is "ok"
      And table "t" holds "-0.25; 1.50"

    @observed
    Scenario: A table that is locked for reading
      Given the setup:
        """
        CREATE TABLE t (a INT);
        LOCK TABLES t READ;
        """
      When I execute "INSERT INTO t VALUES (1)"
      Then the outcome is "error 1099"
      When I execute "UNLOCK TABLES"
      Then the outcome is "ok"

  Rule: Keys and AUTO_INCREMENT can be added after the rows

    @observed
    Scenario: As phpMyAdmin writes them
      Given sql_mode is "NO_AUTO_VALUE_ON_ZERO"
      And the setup:
        """
        START TRANSACTION;
        CREATE TABLE t (id INT UNSIGNED NOT NULL, n INT);
        INSERT INTO t (id, n) VALUES (0, 1), (4, 2);
        """
      When I execute "ALTER TABLE t ADD PRIMARY KEY (id), ADD KEY n (n)"
      Then the outcome is "ok"
      And it affects 0 rows
      When I execute "ALTER TABLE t MODIFY id INT UNSIGNED NOT NULL AUTO_INCREMENT, AUTO_INCREMENT = 9"
      Then the outcome is "ok"
      And it affects 2 rows
      When I execute "COMMIT"
      Then the outcome is "ok"
      When I execute "INSERT INTO t (n) VALUES (3)"
      Then the outcome is "ok"
      And table "t" holds "0, 1; 4, 2; 9, 3"

  Rule: A trigger leaves alone the statements that do not fire it

    @observed
    Scenario: A trigger for DELETE
      Given the setup "CREATE TABLE t (a TINYINT)"
      When I execute "CREATE TRIGGER gone AFTER DELETE ON t FOR EACH ROW SET @last = OLD.a"
      Then the outcome is "ok"
      When I execute "INSERT INTO t VALUES (1.5)"
      Then the outcome is "ok"
      When I execute "DROP TRIGGER gone"
      Then the outcome is "ok"
      When I execute "DELETE FROM t"
      Then the outcome is "ok"
      And it affects 1 row
      When I execute "DROP TRIGGER IF EXISTS gone"
      Then the outcome is "note 1360"
