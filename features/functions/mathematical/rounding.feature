Feature: ROUND and TRUNCATE as documented

  Rule: ROUND(X,D) rounds to D decimal places, and to none without D

    @claim:round.places
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression      | result |
        | ROUND(-1.23)    | -1     |
        | ROUND(-1.58)    | -2     |
        | ROUND(1.58)     | 2      |
        | ROUND(1.298, 1) | 1.3    |
        | ROUND(1.298, 0) | 1      |

  Rule: With a negative D, ROUND makes that many digits before the point zero

    @claim:round.negative-places
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression        | result |
        | ROUND(23.298, -1) | 20     |
        | ROUND(1250, -2)   | 1300   |

  Rule: ROUND keeps at most 30 places of a decimal

    @claim:round.thirty-places
    Scenario: ROUND(.12345678901234567890123456789012345, 35) gives 0.123456789012345678901234567890
      When I execute "SELECT ROUND(.12345678901234567890123456789012345, 35) AS v"
      Then it gives "0.123456789012345678901234567890"

  Rule: ROUND gives an integer, a decimal or a double as its first argument is, so an integer gains no places

    @claim:round.keeps-type
    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"

      Examples:
        | expression       | result | type    |
        | ROUND(150.000,2) | 150.00 | DECIMAL |
        | ROUND(150,2)     | 150    | BIGINT  |
        | ROUND(1.4E0)     | 1      | DOUBLE  |

  @since:8.0
  Rule: ROUND and TRUNCATE give a BIGINT for any integer type, and a DOUBLE for a FLOAT or a string

    @claim:round.widens-type
    Scenario Outline: With a TINYINT i and a FLOAT f, <expression> is of type <type>
      Given the setup "CREATE TABLE t (i TINYINT, f FLOAT); INSERT INTO t VALUES (1, 1.5)"
      When I execute "SELECT <expression> AS v FROM t"
      Then the type is "<type>"

      Examples:
        | expression     | type   |
        | ROUND(i)       | BIGINT |
        | TRUNCATE(i, 0) | BIGINT |
        | ROUND(f)       | DOUBLE |
        | TRUNCATE(f, 0) | DOUBLE |
        | ROUND('1.5')   | DOUBLE |

  Rule: TRUNCATE(X,D) cuts toward zero to D decimal places, and leaves no point if D is 0

    @claim:truncate.places
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression            | result |
        | TRUNCATE(1.223,1)     | 1.2    |
        | TRUNCATE(1.999,1)     | 1.9    |
        | TRUNCATE(1.999,0)     | 1      |
        | TRUNCATE(-1.999,1)    | -1.9   |
        | TRUNCATE(10.28*100,0) | 1028   |

  Rule: With a negative D, TRUNCATE makes that many digits before the point zero

    @claim:truncate.negative-places
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression        | result |
        | TRUNCATE(122,-2)  | 100    |
        | TRUNCATE(-199,-2) | -100   |
        | TRUNCATE(122,-3)  | 0      |

      @drift
      Examples: All 19 digits of a BIGINT
        | expression                         | result |
        | TRUNCATE(9223372036854775806, -19) | 0      |
