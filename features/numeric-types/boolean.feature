Feature: BOOL, TRUE and FALSE

  Rule: A BOOL or BOOLEAN column is a TINYINT(1)

    @claim:bool.is-tinyint
    Scenario Outline: <type> is a TINYINT of display width 1
      Given sql_mode is ""
      And the setup:
        """
        CREATE TABLE t (a <type>);
        INSERT INTO t VALUES (-128), (2), (128);
        """
      When I execute "SELECT a FROM t ORDER BY a"
      Then the rows are:
        | -128 |
        | 2    |
        | 127  |
      And the type is "TINYINT"
      And the display widths are:
        | 1 |

      Examples:
        | type    |
        | BOOL    |
        | BOOLEAN |

  Rule: As a condition, zero is false and every other number is true

    @claim:bool.truth
    Scenario Outline: As a condition, <value> is <truth>
      When I execute "SELECT IF(<value>, 'true', 'false') AS v"
      Then the result is "<truth>"

      Examples:
        | value                | truth |
        | 0                    | false |
        | 0.0                  | false |
        | 0e0                  | false |
        | -0e0                 | false |
        | 1                    | true  |
        | 2                    | true  |
        | -1                   | true  |
        | 0.1                  | true  |
        | 1e-300               | true  |
        | 4294967296           | true  |
        | 18446744073709551615 | true  |

  Rule: TRUE stands for 1 and FALSE for 0; the number 2 is equal to neither

    @claim:bool.literals
    Scenario Outline: <expression> is <result>
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"

      Examples:
        | expression  | result |
        | TRUE        | 1      |
        | 1 = TRUE    | 1      |
        | 0 = FALSE   | 1      |
        | FALSE       | 0      |
        | 2 = TRUE    | 0      |
        | 2 = FALSE   | 0      |
        | TRUE + TRUE | 2      |

  Rule: A BOOL column that holds 2 IS TRUE but does not equal TRUE

    @claim:bool.literals
    Scenario: A BOOL column that holds 2 IS TRUE but does not equal TRUE
      Given the setup:
        """
        CREATE TABLE t (a BOOL);
        INSERT INTO t VALUES (2);
        """
      When I execute "SELECT a IS TRUE, a = TRUE, NOT a FROM t"
      Then the rows are:
        | 1 | 0 | 0 |
