Feature: Out-of-range values in LOAD DATA from a server-side file

  Rule: LOAD DATA warns when it clips a value; in strict mode it fails

    @claim:range.load-data @needs:server-files
    Scenario Outline: Without strict mode, <type> loads <field> as <stored>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      And the file "numbers.txt" contains:
        """
        <field>
        """
      When I execute "LOAD DATA INFILE 'numbers.txt' INTO TABLE t"
      Then the outcome is "warning 1264"
      And table "t" holds "<stored>"

      Examples:
        | type            | field                | stored               |
        | TINYINT         | 128                  | 127                  |
        | TINYINT         | -129                 | -128                 |
        | BIGINT UNSIGNED | 18446744073709551616 | 18446744073709551615 |
        | DECIMAL(5,2)    | 1000                 | 999.99               |
        | FLOAT           | 1e39                 | 3.40282e38           |

    @claim:range.load-data @needs:server-files
    Scenario Outline: In strict mode, loading <field> into <type> fails
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a <type>)"
      And the file "numbers.txt" contains:
        """
        <field>
        """
      When I execute "LOAD DATA INFILE 'numbers.txt' INTO TABLE t"
      Then it fails with error 1264
      And table "t" is empty

      Examples:
        | type            | field                |
        | TINYINT         | 128                  |
        | TINYINT         | -129                 |
        | BIGINT UNSIGNED | 18446744073709551616 |
        | DECIMAL(5,2)    | 1000                 |
        | FLOAT           | 1e39                 |

  Rule: By the manual: LOAD DATA warns when it clips a value; in strict mode it fails

    @claim:range.load-data @needs:server-files @drift
    Scenario: Under STRICT_TRANS_TABLES, a load into MyISAM fails at its second line
      Given sql_mode is "STRICT_TRANS_TABLES"
      And the setup "CREATE TABLE t (a TINYINT) ENGINE=MyISAM"
      And the file "numbers.txt" contains:
        """
        1
        128
        3
        """
      When I execute "LOAD DATA INFILE 'numbers.txt' INTO TABLE t"
      Then it fails with error 1264

  Rule: A bad later line rolls an InnoDB load back; on MyISAM it stops the load, or under STRICT_TRANS_TABLES is clipped

    @needs:server-files
    Scenario Outline: Under <mode>, a bad second line leaves "<table>" in <engine>
      Given sql_mode is "<mode>"
      And the setup "CREATE TABLE t (a TINYINT) ENGINE=<engine>"
      And the file "numbers.txt" contains:
        """
        1
        128
        3
        """
      When I execute "LOAD DATA INFILE 'numbers.txt' INTO TABLE t"
      Then the outcome is "<outcome>"
      And table "t" holds "<table>"

      @claim:strict.rolls-back
      Examples:
        | mode                | engine | outcome    | table |
        | STRICT_ALL_TABLES   | InnoDB | error 1264 |       |
        | STRICT_TRANS_TABLES | InnoDB | error 1264 |       |

      @claim:strict.all-tables-stops
      Examples:
        | mode              | engine | outcome    | table |
        | STRICT_ALL_TABLES | MyISAM | error 1264 | 1     |

      @claim:strict.trans-tables-adjusts
      Examples:
        | mode                | engine | outcome      | table     |
        | STRICT_TRANS_TABLES | MyISAM | warning 1264 | 1; 127; 3 |

  Rule: IGNORE makes a strict load clip

    @claim:ignore.overrides-strict @needs:server-files
    Scenario: IGNORE makes a strict load clip
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a TINYINT)"
      And the file "numbers.txt" contains:
        """
        1
        128
        """
      When I execute "LOAD DATA INFILE 'numbers.txt' IGNORE INTO TABLE t"
      Then the warnings are:
        | Warning | 1264 | Out of range value for column 'a' at row 2 |
      And table "t" holds "1; 127"

  Rule: In strict mode, LOAD DATA refuses and rounds a field as INSERT does a string

    @observed @needs:server-files
    Scenario Outline: In strict mode, loading <field> into <type>: <outcome>
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a <type>)"
      And the file "numbers.txt" contains:
        """
        <field>
        """
      When I execute "LOAD DATA INFILE 'numbers.txt' INTO TABLE t"
      Then the outcome is "<outcome>"
      And table "t" holds "<table>"

      Examples:
        | type         | field | outcome    | table |
        | INT          | 1.005 | ok         | 1     |
        | INT          | 1x    | error 1265 |       |
        | INT          | x     | error 1366 |       |
        | DECIMAL(5,2) | 1.005 | note 1265  | 1.01  |
        | DECIMAL(5,2) | 1x    | error 1366 |       |
        | DECIMAL(5,2) | x     | error 1366 |       |
        | DOUBLE       | 1.005 | ok         | 1.005 |

      @until:8.0
      Examples: On 5.7 and 8.0
        | type   | field | outcome    | table |
        | DOUBLE | 1x    | error 1265 |       |
        | DOUBLE | x     | error 1265 |       |

      @since:9.7
      Examples: On 9.7
        | type   | field | outcome    | table |
        | DOUBLE | 1x    | error 1366 |       |
        | DOUBLE | x     | error 1366 |       |
