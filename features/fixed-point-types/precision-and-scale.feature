Feature: The precision and scale of a DECIMAL column

  Rule: DECIMAL(M,D) has room for M digits, of which D follow the point; the sign and the point take none

    @claim:decimal.range @claim:insert.exact-round-trip
    Scenario Outline: <type> holds <value>
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "ok"
      And table "t" holds "<value>"

      Examples:
        | type           | value                            |
        | DECIMAL(5,2)   | 999.99                           |
        | DECIMAL(5,2)   | -999.99                          |
        | DECIMAL(5,2)   | 0.01                             |
        | DECIMAL(5,2)   | -0.01                            |
        | DECIMAL(1,0)   | 9                                |
        | DECIMAL(1,0)   | -9                               |
        | DECIMAL(1,1)   | 0.9                              |
        | DECIMAL(1,1)   | -0.9                             |
        | DECIMAL(18,9)  | 999999999.999999999              |
        | DECIMAL(20,10) | -1234567890.0123456789           |
        | DECIMAL(30,30) | 0.000000000000000000000000000001 |

    @claim:decimal.range
    Scenario Outline: <type> has no room for <value>
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then it fails with error 1264

      Examples:
        | type           | value      |
        | DECIMAL(1,0)   | 10         |
        | DECIMAL(1,1)   | -1.0       |
        | DECIMAL(18,9)  | 1000000000 |
        | DECIMAL(30,30) | 1          |

  Rule: DECIMAL(M) means DECIMAL(M,0), and plain DECIMAL means DECIMAL(10,0)

    @claim:decimal.defaults
    Scenario Outline: <type> has no fraction and ends at <top>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (1.25), (1e20)"
      Then table "t" holds "1; <top>"

      Examples:
        | type       | top        |
        | DECIMAL    | 9999999999 |
        | NUMERIC    | 9999999999 |
        | DECIMAL(4) | 9999       |

  Rule: A DECIMAL of scale 0 shows neither a point nor a fraction

    @claim:decimal.scale-zero
    Scenario Outline: <type> shows <value> as <stored>
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then table "t" holds "<stored>"

      Examples:
        | type         | value | stored |
        | DECIMAL(5,0) | 12.0  | 12     |
        | DECIMAL(5,0) | 12.4  | 12     |
        | DECIMAL(5,0) | 1.2e1 | 12     |
        | DECIMAL(5)   | -7.00 | -7     |

  Rule: A DECIMAL can have no more than 65 digits

    @claim:decimal.maximum-digits
    Scenario Outline: <type> holds 65 digits
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "ok"
      And table "t" holds "<value>"

      Examples:
        | type           | value                                                               |
        | DECIMAL(65)    | 99999999999999999999999999999999999999999999999999999999999999999   |
        | DECIMAL(65,30) | -99999999999999999999999999999999999.999999999999999999999999999999 |

    @claim:decimal.maximum-digits
    Scenario Outline: <type> cannot be declared
      When I execute "CREATE TABLE t (a <type>)"
      Then it fails with error 1426

      Examples:
        | type           |
        | DECIMAL(66)    |
        | NUMERIC(66,30) |

  Rule: The four basic operations on DECIMAL columns work to 65 digits

    @claim:decimal.calculation-precision
    Scenario Outline: <expression> is exact to 65 digits
      Given the setup:
        """
        CREATE TABLE t (a DECIMAL(65), b DECIMAL(65));
        INSERT INTO t VALUES (33333333333333333333333333333333333333333333333333333333333333333,
          100000000000000000000000000000001);
        """
      When I execute "SELECT <expression> AS v FROM t"
      Then the result is "<result>"
      And there are no warnings

      Examples:
        | expression                                                               | result                                                            |
        | a + 1                                                                    | 33333333333333333333333333333333333333333333333333333333333333334 |
        | a - 1                                                                    | 33333333333333333333333333333333333333333333333333333333333333332 |
        | a * 3                                                                    | 99999999999999999999999999999999999999999999999999999999999999999 |
        | b * b                                                                    | 10000000000000000000000000000000200000000000000000000000000000001 |
        | a / 3 = 11111111111111111111111111111111111111111111111111111111111111111 | 1                                                                 |
