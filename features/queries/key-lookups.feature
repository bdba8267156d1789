Feature: Looking a constant up in a key
  A server converts the constant to the key's type. The result is the number of rows found.

  Rule: A key finds the row that a fraction rounds to, although the two are not equal

    @observed @bug
    Scenario Outline: With a key on <column>, 2 is found by <constant>
      Given the setup "CREATE TABLE t (a <column>, b INT, KEY (a))"
      And the setup "INSERT INTO t VALUES (2, 0), (5, 0)"
      When I execute "SELECT COUNT(b) FROM t WHERE a = <constant>"
      Then it gives "<result>"
      But the right answer is "<right>"

      Examples:
        | column          | constant  | result | right |
        | INT             | SQRT(5)   | 1      | 0     |
        | BIGINT UNSIGNED | 1.6e0 * 1 | 1      | 0     |
        | DOUBLE(5,1)     | SQRT(4.1) | 1      | 0     |

    @observed @bug @until:8.0
    Scenario Outline: With a key on <column>, 2 is found by the DECIMAL <constant>
      Given the setup "CREATE TABLE t (a <column>, b INT, KEY (a))"
      And the setup "INSERT INTO t VALUES (2, 0), (5, 0)"
      When I execute "SELECT COUNT(b) FROM t WHERE a = <constant>"
      Then it gives "<result>"
      But the right answer is "<right>"

      Examples:
        | column | constant | result | right |
        | INT    | 2.2 + 0  | 1      | 0     |

    @observed @bug @until:5.7
    Scenario Outline: With a key on <column>, 2 is found by the literal <constant>
      Given the setup "CREATE TABLE t (a <column>, b INT, KEY (a))"
      And the setup "INSERT INTO t VALUES (2, 0), (5, 0)"
      When I execute "SELECT COUNT(b) FROM t WHERE a = <constant>"
      Then it gives "<result>"
      But the right answer is "<right>"

      Examples:
        | column | constant | result | right |
        | INT    | 2.2      | 1      | 0     |
        | INT    | '1.6'    | 1      | 0     |

  Rule: Any other comparison with a fraction finds only what it would without the key

    @observed
    Scenario Outline: With a key on <column>, a <test>
      Given the setup "CREATE TABLE t (a <column>, b INT, KEY (a))"
      And the setup "INSERT INTO t VALUES (2, 0), (5, 0)"
      When I execute "SELECT COUNT(b) FROM t WHERE a <test>"
      Then it gives "<result>"

      Examples:
        | column       | test                           | result |
        | INT          | <=> SQRT(5)                    | 0      |
        | INT          | IN (SQRT(5), 9)                | 0      |
        | INT          | >= SQRT(5)                     | 1      |
        | INT          | = (SELECT MIN(a) + 0.2 FROM t) | 0      |
        | DECIMAL(5,1) | = SQRT(4.1)                    | 0      |
        | FLOAT        | = SQRT(4.1)                    | 0      |

  Rule: Text that is no number warns again when it is made a bound of a key

    @observed @incidental
    Scenario Outline: With a primary key on <column>, a <test>
      Given the setup "CREATE TABLE t (a <column> PRIMARY KEY, b INT)"
      And the setup "INSERT INTO t VALUES (0, 0), (2, 0), (7, 0)"
      When I execute "SELECT COUNT(b) FROM t WHERE a <test>"
      Then it gives "<result>"
      And the outcome is "<outcome>"

      Examples:
        | column | test               | result | outcome                    |
        | INT    | BETWEEN '2x' AND 3 | 1      | warning 1292, warning 1292 |

      @until:5.7
      Examples: On 5.7
        | column       | test   | result | outcome                                  |
        | INT          | <> 'x' | 2      | warning 1292, warning 1292, warning 1292 |
        | DECIMAL(4,1) | < 'x'  | 0      | warning 1366, warning 1292               |

      @since:8.0
      Examples: On 8.0 and 9.7
        | column       | test   | result | outcome      |
        | INT          | <> 'x' | 2      | warning 1292 |
        | DECIMAL(4,1) | < 'x'  | 0      | warning 1292 |
