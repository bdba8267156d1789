Feature: FLOAT(p) with UNSIGNED and ZEROFILL

  Rule: FLOAT(p) can be UNSIGNED, and then refuses negative values

    @claim:float.p-unsigned
    Scenario Outline: FLOAT(<p>) UNSIGNED is a <type> and refuses -1
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a FLOAT(<p>) UNSIGNED); INSERT INTO t VALUES (1.5)"
      When I execute "SELECT a FROM t"
      Then the result is "1.5"
      And the type is "<type>"
      When I execute "INSERT INTO t VALUES (-1)"
      Then it fails with error 1264

      Examples:
        | p  | type            |
        | 24 | FLOAT UNSIGNED  |
        | 25 | DOUBLE UNSIGNED |

  Rule: FLOAT(p) can be ZEROFILL, which makes it UNSIGNED too

    @claim:float.p-zerofill
    Scenario Outline: FLOAT(<p>) ZEROFILL is a <type> and refuses -1
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a FLOAT(<p>) ZEROFILL)"
      When I execute "SELECT a FROM t"
      Then the type is "<type>"
      When I execute "INSERT INTO t VALUES (-1)"
      Then it fails with error 1264

      Examples:
        | p  | type            |
        | 24 | FLOAT UNSIGNED  |
        | 25 | DOUBLE UNSIGNED |

  Rule: FLOAT(p) ZEROFILL pads to 12 characters as a FLOAT and to 22 as a DOUBLE, whatever p is

    @observed
    Scenario Outline: FLOAT(<p>) ZEROFILL shows 1.5 as <shown>
      Given the setup "CREATE TABLE t (a FLOAT(<p>) ZEROFILL)"
      When I execute "INSERT INTO t VALUES (1.5)"
      Then table "t" holds "<shown>"

      Examples:
        | p  | shown                  |
        | 4  | 0000000001.5           |
        | 24 | 0000000001.5           |
        | 25 | 00000000000000000001.5 |

  Rule: On 5.7, a FLOAT(M,D) silently shows 0 for a value that fits its digits but not a FLOAT

    @observed @bug @needs:text-protocol @until:5.7
    Scenario: A FLOAT(53,0) shows '1e+52' as 0
      Given sql_mode is ""
      And the setup "CREATE TABLE t (c1 FLOAT(53,0))"
      When I execute "INSERT INTO t VALUES ('1e+52')"
      Then the outcome is "ok"
      But the right answer is "warning 1264"
      Then table "t" holds "0"

  Rule: From 8.0, a FLOAT(M,D) clips a value that fits its digits but not a FLOAT

    @observed @since:8.0
    Scenario: A FLOAT(53,0) clips '1e+52'
      Given sql_mode is ""
      And the setup "CREATE TABLE t (c1 FLOAT(53,0))"
      When I execute "INSERT INTO t VALUES ('1e+52')"
      Then the outcome is "warning 1264"
      And table "t" holds "340282346638528860000000000000000000000"
