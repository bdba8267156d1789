Feature: Out-of-range values in LOAD DATA LOCAL
  The server cannot stop a client that is sending a file, so LOCAL acts like IGNORE. The manual says so
  under LOAD DATA, which qualifies its general rule that strict mode fails.

  Rule: LOAD DATA warns when it clips a value; in strict mode it fails

    @claim:range.load-data @needs:local-files
    Scenario Outline: Without strict mode, <type> loads <field> as <stored>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      And the file "numbers.txt" contains:
        """
        <field>
        """
      When I execute "LOAD DATA LOCAL INFILE 'numbers.txt' INTO TABLE t"
      Then the outcome is "warning 1264"
      And table "t" holds "<stored>"

      Examples:
        | type         | field | stored  |
        | TINYINT      | 128   | 127     |
        | INT UNSIGNED | -1    | 0       |
        | DECIMAL(5,2) | -1000 | -999.99 |
        | DOUBLE(5,2)  | 1000  | 999.99  |

  Rule: By the manual: LOAD DATA warns when it clips a value; in strict mode it fails

    @claim:range.load-data @needs:local-files @drift
    Scenario: In strict mode, a local load of 128 into TINYINT fails
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a TINYINT)"
      And the file "numbers.txt" contains:
        """
        128
        """
      When I execute "LOAD DATA LOCAL INFILE 'numbers.txt' INTO TABLE t"
      Then it fails with error 1264

  Rule: LOAD DATA LOCAL reads each field as an inserted string, and only warns, even in strict mode

    @observed @needs:local-files
    Scenario Outline: Even in strict mode, <type> loads <field> as <stored> (<outcome>)
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a <type>)"
      And the file "numbers.txt" contains:
        """
        <field>
        """
      When I execute "LOAD DATA LOCAL INFILE 'numbers.txt' INTO TABLE t"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples:
        | type         | field | stored      | outcome      |
        | TINYINT      | 127   | 127         | ok           |
        | TINYINT      | 128   | 127         | warning 1264 |
        | TINYINT      | 2.5   | 3           | ok           |
        | TINYINT      | 1e2   | 100         | ok           |
        | TINYINT      | 1x    | 1           | warning 1265 |
        | TINYINT      | x     | 0           | warning 1366 |
        | TINYINT      | NULL  | 0           | warning 1366 |
        | DECIMAL(5,2) | 1.005 | 1.01        | note 1265    |
        | DECIMAL(5,2) | x     | 0.00        | warning 1366 |
        | DOUBLE       | 1e-5  | 0.00001     | ok           |
        | BIT(8)       | 1     | b'00110001' | ok           |

      @until:8.0
      Examples: On 5.7 and 8.0
        | type   | field | stored | outcome      |
        | DOUBLE | x     | 0      | warning 1265 |

      @since:9.7
      Examples: On 9.7
        | type   | field | stored | outcome      |
        | DOUBLE | x     | 0      | warning 1366 |

    @observed @needs:local-files
    Scenario: Warnings name the column and the line
      Given the setup "CREATE TABLE t (a TINYINT, b DECIMAL(3,1))"
      And the file "numbers.txt" contains:
        """
        1	1.5
        300	1.55
        \N	100
        """
      When I execute "LOAD DATA LOCAL INFILE 'numbers.txt' INTO TABLE t"
      Then it affects 3 rows
      And the warnings are:
        | Warning | 1264 | Out of range value for column 'a' at row 2 |
        | Note    | 1265 | Data truncated for column 'b' at row 2     |
        | Warning | 1264 | Out of range value for column 'b' at row 3 |
      And table "t" holds "1, 1.5; 127, 1.6; NULL, 99.9"

  Rule: LOAD DATA LOCAL warns of a line with too few or too many fields

    @observed @needs:local-files
    Scenario: Lines with too few or too many fields
      Given the setup "CREATE TABLE t (a INT, b INT)"
      And the file "numbers.txt" contains:
        """
        1
        2	3	4
        """
      When I execute "LOAD DATA LOCAL INFILE 'numbers.txt' INTO TABLE t"
      Then the warnings are:
        | Warning | 1261 | Row 1 doesn't contain data for all columns |
        | Warning | 1262 | Row 2 was truncated; it contained more data than there were input columns |
      And table "t" holds "1, NULL; 2, 3"
