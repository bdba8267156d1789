Feature: The range of FLOAT and DOUBLE
  The manual calls its limits theoretical. Servers also store the subnormal numbers below them.

  Rule: A FLOAT is 0 or has a magnitude between 1.175494351E-38 and 3.402823466E+38

    @claim:float.range
    Scenario Outline: FLOAT accepts <value>
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a FLOAT)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "ok"
      When I execute "SELECT SIGN(a) FROM t"
      Then the result is "<sign>"

      Examples:
        | value            | sign |
        | 3.402823466E+38  | 1    |
        | 1.175494351E-38  | 1    |
        | 0                | 0    |
        | -3.402823466E+38 | -1   |
        | -1.175494351E-38 | -1   |

    @claim:float.range
    Scenario Outline: FLOAT has no room for <value>
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a FLOAT)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then it fails with error 1264

      Examples:
        | value            |
        | 3.402823467E+38  |
        | -3.402823467E+38 |

  Rule: By the manual: A FLOAT is 0 or has a magnitude between 1.175494351E-38 and 3.402823466E+38

    @claim:float.range @drift
    Scenario Outline: FLOAT cannot hold a magnitude as small as <value>
      Given sql_mode is ""
      And the setup:
        """
        CREATE TABLE t (a FLOAT);
        INSERT INTO t VALUES (<value>);
        """
      When I execute "SELECT a = 0 OR ABS(a) >= 1.175494e-38 AS permissible FROM t"
      Then the result is "1"

      Examples:
        | value  |
        | 1e-40  |
        | -1e-40 |

  Rule: A DOUBLE is 0 or has a magnitude between 2.2250738585072014E-308 and 1.7976931348623157E+308

    @claim:double.range
    Scenario Outline: DOUBLE holds <value>
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a DOUBLE)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "ok"
      And table "t" holds "<value>"

      Examples:
        | value                    |
        | 1.7976931348623157e308   |
        | 2.2250738585072014e-308  |
        | 0                        |
        | -2.2250738585072014e-308 |
        | -1.7976931348623157e308  |

  Rule: By the manual: A DOUBLE is 0 or has a magnitude between 2.2250738585072014E-308 and 1.7976931348623157E+308

    @claim:double.range @drift
    Scenario Outline: DOUBLE cannot hold a magnitude as small as <value>
      Given sql_mode is ""
      And the setup:
        """
        CREATE TABLE t (a DOUBLE);
        INSERT INTO t VALUES (<value>);
        """
      When I execute "SELECT a = 0 OR ABS(a) >= 2.2250738585072014e-308 AS permissible FROM t"
      Then the result is "1"

      Examples:
        | value   |
        | 1e-310  |
        | -1e-310 |

  Rule: Below the smallest normal number, a column silently stores a subnormal number, or zero

    @observed
    Scenario Outline: Below the documented range, <type> stores <value> as <stored>
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples:
        | type   | value    | stored       | outcome |
        | FLOAT  | 1e-40    | 9.99995e-41  | ok      |
        | FLOAT  | -1e-40   | -9.99995e-41 | ok      |
        | FLOAT  | 1.4e-45  | 1.4013e-45   | ok      |
        | FLOAT  | 1e-46    | 0            | ok      |
        | FLOAT  | -1e-46   | -0           | ok      |
        | DOUBLE | 1e-310   | 1e-310       | ok      |
        | DOUBLE | -1e-310  | -1e-310      | ok      |
        | DOUBLE | 5e-324   | 5e-324       | ok      |
        | DOUBLE | 1e-325   | 0            | ok      |
        | DOUBLE | '1e-400' | 0            | ok      |
