Feature: How many digits FLOAT and DOUBLE keep

  Rule: A FLOAT keeps roughly 7 decimal digits

    @claim:float.accuracy
    Scenario Outline: FLOAT keeps <value> to 7 digits but not to 9
      Given the setup:
        """
        CREATE TABLE t (a FLOAT);
        INSERT INTO t VALUES (<value>);
        """
      When I execute "SELECT ABS(a / <value> - 1) < 1e-7 AS seven, ABS(a / <value> - 1) < 1e-9 AS nine FROM t"
      Then the rows are:
        | 1 | 0 |

      Examples:
        | value          |
        | 1.23456789     |
        | 123456789      |
        | -9.87654321e20 |

  Rule: A DOUBLE keeps roughly 15 decimal digits

    @claim:double.accuracy
    Scenario Outline: DOUBLE keeps all 15 digits of <value>
      Given the setup "CREATE TABLE t (a DOUBLE)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then table "t" holds "<value>"

      Examples:
        | value                 |
        | 1.23456789012345      |
        | 999999999999999       |
        | -9.87654321098765e200 |

    @claim:double.accuracy
    Scenario Outline: DOUBLE cannot tell <first> from <second>
      Given the setup:
        """
        CREATE TABLE t (a DOUBLE, b DOUBLE);
        INSERT INTO t VALUES (<first>, <second>);
        """
      When I execute "SELECT a = b FROM t"
      Then the result is "1"

      Examples:
        | first            | second              |
        | 1                | 1.00000000000000001 |
        | 9007199254740992 | 9007199254740993    |

  Rule: A FLOAT is widened to a double for every calculation, so a test for equality can fail unexpectedly

    @claim:float.calculated-as-double
    Scenario Outline: For a FLOAT that was given <value>, a = <value> is <equal>
      Given the setup:
        """
        CREATE TABLE t (a FLOAT);
        INSERT INTO t VALUES (<value>);
        """
      When I execute "SELECT a = <value> AS v FROM t"
      Then the result is "<equal>"

      Examples:
        | value    | equal |
        | 0.1      | 0     |
        | 0.1e0    | 0     |
        | 16777217 | 0     |
        | 0.5      | 1     |
        | 16777216 | 1     |

    @claim:float.calculated-as-double
    Scenario Outline: <expression> on FLOAT is a DOUBLE
      Given the setup:
        """
        CREATE TABLE t (a FLOAT);
        INSERT INTO t VALUES (16777216);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And the type is "DOUBLE"

      Examples:
        | expression | result          |
        | a + 1      | 16777217        |
        | a * a      | 281474976710656 |

  Rule: A FLOAT is shown with 6 significant digits, and shows the rest of its binary value once it is widened

    @observed
    Scenario Outline: A FLOAT given <value> shows <shown> and holds <held>
      Given the setup:
        """
        CREATE TABLE t (a FLOAT);
        INSERT INTO t VALUES (<value>);
        """
      When I execute "SELECT a, a + 0 FROM t"
      Then the rows are:
        | <shown> | <held> |

      Examples:
        | value                | shown             | held                              |
        | 0.1                  | 0.1               | 0.10000000149011612               |
        | 1.2345678            | 1.23457           | 1.2345677614212036                |
        | 999999               | 999999            | 999999                            |
        | 999999.5             | 1000000           | 999999.5                          |
        | 1234567              | 1234570           | 1234567                           |
        | 16777217             | 16777200          | 16777216                          |
        | 1e14                 | 100000000000000   | 100000000376832                   |
        | 1e15                 | 1e15              | 999999986991104                   |
        | 1.5e15               | 1.5e15            | 1.500000014041088e15              |
        | 0.0001               | 0.0001            | 0.00009999999747378752            |
        | 1.234567e-5          | 0.0000123457      | 0.000012345670256763697           |
        | 1e-15                | 0.000000000000001 | 0.0000000000000010000000036274937 |
        | 1e-16                | 1e-16             | 1.0000000168623835e-16            |
        | 18446744073709551615 | 1.84467e19        | 1.8446744073709552e19             |
        | -3.402823466e38      | -3.40282e38       | -3.4028234663852886e38            |
