Feature: The display width of an integer column

  Rule: An integer's display width can be at most 255

    @claim:width.maximum
    Scenario Outline: <type>(255) is accepted and <type>(256) is not
      When I execute "CREATE TABLE t (a <type>(255))"
      Then it succeeds
      When I execute "CREATE TABLE u (a <type>(256))"
      Then it fails with error 1439

      Examples:
        | type      |
        | TINYINT   |
        | SMALLINT  |
        | MEDIUMINT |
        | INT       |
        | BIGINT    |

  Rule: A value wider than the display width is stored and shown in full

    @claim:width.not-a-limit
    Scenario Outline: <type> stores and shows <value> in full
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "ok"
      And table "t" holds "<value>"

      Examples:
        | type               | value                |
        | SMALLINT(3)        | 1000                 |
        | SMALLINT(3)        | 32767                |
        | SMALLINT(3)        | -32768               |
        | TINYINT(1)         | 127                  |
        | INT(2) ZEROFILL    | 4294967295           |
        | BIGINT(1) UNSIGNED | 18446744073709551615 |

    @claim:width.not-a-limit
    Scenario: A wide display gives TINYINT no more room
      Given the setup "CREATE TABLE t (a TINYINT(10))"
      When I execute "INSERT INTO t VALUES (128)"
      Then it fails with error 1264

  Rule: The display width reaches the client in a result's metadata

    @claim:width.in-metadata
    Scenario Outline: The metadata of <type> carries the width <width>
      Given the setup "CREATE TABLE t (a <type>)"
      When I execute "SELECT a FROM t"
      Then the display widths are:
        | <width> |

      Examples:
        | type                   | width |
        | INT(4)                 | 4     |
        | INT(4) ZEROFILL        | 4     |
        | SMALLINT(3)            | 3     |
        | TINYINT(1)             | 1     |
        | MEDIUMINT(20) UNSIGNED | 20    |
        | BIGINT(255)            | 255   |

  Rule: Padding a value to its display width with spaces is left to the application

    @claim:width.no-padding
    Scenario: The server sends 5 from an INT(4) without spaces
      Given the setup:
        """
        CREATE TABLE t (a INT(4));
        INSERT INTO t VALUES (5);
        """
      When I execute "SELECT a FROM t"
      Then the result is "5"
