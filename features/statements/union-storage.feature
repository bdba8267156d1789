Feature: What a UNION's column makes of each value

  Rule: A UNION converts each value to a type that holds every part, without ZEROFILL

    @observed
    Scenario Outline: <one> with <other> gives <first> and <second> (<type>)
      When I execute "SELECT <one> AS v UNION ALL SELECT <other> ORDER BY v"
      Then the rows are:
        | <first>  |
        | <second> |
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | one           | other | first | second                 | type    | outcome |
        | ~0            | 0.5   | 0.5   | 18446744073709551615.0 | DECIMAL | ok      |
        | ROUND(1e0, 2) | 0     | 0     | 1                      | DOUBLE  | ok      |

      @until:5.7
      Examples: On 5.7
        | one | other | first | second               | type            | outcome |
        | ~0  | 0     | 0     | 18446744073709551615 | BIGINT UNSIGNED | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | one            | other | first | second                   | type    | outcome |
        | ~0             | 0     | 0     | 18446744073709551615     | DECIMAL | ok      |
        | 0              | ~0    | 0     | 18446744073709551615     | DECIMAL | ok      |
        | FLOOR(8.1e40)  | 0     | 0     | 8.1e40                   | DOUBLE  | ok      |
        | BIN(255 << 16) | 0     | 0     | 111111110000000000000000 | VARCHAR | ok      |

    @observed
    Scenario Outline: A <column> column with <other> gives <first> and <second> (<type>)
      Given the setup "CREATE TABLE t (a <column>)"
      And the setup "INSERT INTO t VALUES (0)"
      When I execute "SELECT a AS v FROM t UNION ALL SELECT <other> ORDER BY v"
      Then the rows are:
        | <first>  |
        | <second> |
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | column          | other | first             | second             | type    | outcome |
        | FLOAT(6,5)      | 1     | 0.00000           | 1.00000            | FLOAT   | ok      |
        | DOUBLE(16,15)   | 10    | 0.000000000000000 | 10.000000000000000 | DOUBLE  | ok      |
        | INT(4) ZEROFILL | 'x'   | 0                 | x                  | VARCHAR | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | column         | other | first | second | type  | outcome |
        | FLOAT UNSIGNED | -1    | -1    | 0      | FLOAT | ok      |

  Rule: The declared lengths of its parts decide how a UNION writes a value

    @observed @incidental
    Scenario Outline: <one> with <other> gives <first> and <second> (<type>)
      When I execute "SELECT <one> AS v UNION ALL SELECT <other> ORDER BY v"
      Then the rows are:
        | <first>  |
        | <second> |
      And the type is "<type>"
      And the outcome is "<outcome>"

      @until:5.7
      Examples: On 5.7
        | one  | other | first | second | type    | outcome |
        | 1e14 | 'a'   | 1e14  | a      | VARCHAR | ok      |

      @until:8.0
      Examples: On 5.7 and 8.0
        | one  | other | first   | second | type    | outcome |
        | 1/3  | 'a'   | 0.33333 | a      | VARCHAR | ok      |
        | NULL | NULL  | NULL    | NULL   | BINARY  | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | one  | other | first           | second | type    | outcome |
        | 1e14 | 'a'   | 100000000000000 | a      | VARCHAR | ok      |

      @since:9.7
      Examples: On 9.7
        | one  | other | first  | second | type      | outcome |
        | 1/3  | 'a'   | 0.3333 | a      | VARCHAR   | ok      |
        | NULL | NULL  | NULL   | NULL   | VARBINARY | ok      |

    @observed @incidental
    Scenario Outline: A <column> column with <other> gives <first> and <second> (<type>)
      Given the setup "CREATE TABLE t (a <column>)"
      And the setup "INSERT INTO t VALUES (0)"
      When I execute "SELECT a AS v FROM t UNION ALL SELECT <other> ORDER BY v"
      Then the rows are:
        | <first>  |
        | <second> |
      And the type is "<type>"
      And the outcome is "<outcome>"

      @until:5.7
      Examples: On 5.7
        | column        | other | first | second | type   | outcome |
        | FLOAT(6,6)    | 184   | 0     | 184    | FLOAT  | ok      |
        | DOUBLE(16,15) | 100   | 0     | 100    | DOUBLE | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | column        | other | first             | second              | type   | outcome |
        | FLOAT(6,6)    | 184   | 0.000000          | 184.000000          | FLOAT  | ok      |
        | DOUBLE(16,15) | 100   | 0.000000000000000 | 100.000000000000000 | DOUBLE | ok      |

  Rule: On 5.7, a UNION takes its sign from the first part, and silently clips the others to it

    @observed @bug
    Scenario Outline: <one> with <other> gives <first> and <second> (<type>)
      When I execute "SELECT <one> AS v UNION ALL SELECT <other> ORDER BY v"
      Then the rows are:
        | <first>  |
        | <second> |
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      @until:5.7
      Examples: On 5.7
        | one | other | first | second              | type   | outcome | right                   |
        | 0   | ~0    | 0     | 9223372036854775807 | BIGINT | ok      | 0; 18446744073709551615 |

    @observed @bug
    Scenario Outline: A <column> column with <other> gives <first> and <second> (<type>)
      Given the setup "CREATE TABLE t (a <column>)"
      And the setup "INSERT INTO t VALUES (0)"
      When I execute "SELECT a AS v FROM t UNION ALL SELECT <other> ORDER BY v"
      Then the rows are:
        | <first>  |
        | <second> |
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      @until:5.7
      Examples: On 5.7
        | column         | other | first | second | type           | outcome | right |
        | FLOAT UNSIGNED | -1    | 0     | 0      | FLOAT UNSIGNED | ok      | -1; 0 |

  Rule: On 5.7, a UNION silently cuts a value to the length that was declared for it

    @observed @bug
    Scenario Outline: <one> with <other> gives <first> and <second> (<type>)
      When I execute "SELECT <one> AS v UNION ALL SELECT <other> ORDER BY v"
      Then the rows are:
        | <first>  |
        | <second> |
      And the type is "<type>"
      And the outcome is "<outcome>"
      But the right answer is "<right>"

      @until:5.7
      Examples: On 5.7
        | one            | other | first | second               | type    | outcome | right                       |
        | FLOOR(8.1e40)  | 0     | 0     | 100000000000000000   | DOUBLE  | ok      | 0; 8.1e40                   |
        | BIN(255 << 16) | 0     | 0     | 11111111000000000000 | VARCHAR | ok      | 0; 111111110000000000000000 |

  Rule: A UNION shows a quotient's hidden digits before 9.7

    @observed
    Scenario Outline: <one> with <other> gives <first> and <second> (<type>)
      When I execute "SELECT <one> AS v UNION ALL SELECT <other> ORDER BY v"
      Then the rows are:
        | <first>  |
        | <second> |
      And the type is "<type>"
      And the outcome is "<outcome>"

      @until:8.0
      Examples: On 5.7 and 8.0
        | one | other       | first       | second      | type    | outcome |
        | 1/3 | 0.123456789 | 0.123456789 | 0.333333333 | DECIMAL | ok      |

      @since:9.7
      Examples: On 9.7
        | one | other       | first       | second      | type    | outcome |
        | 1/3 | 0.123456789 | 0.123456789 | 0.333300000 | DECIMAL | ok      |

  Rule: UNION keeps both 0 and negative 0 before 9.7, and merges them from 9.7

    @observed @until:8.0
    Scenario: The two zeros of a double, on 5.7 and 8.0
      When I execute "SELECT 0e0 AS v UNION SELECT -0e0"
      Then the rows are:
        | 0  |
        | -0 |
      And there are no warnings

    @observed @since:9.7
    Scenario: The two zeros of a double, on 9.7
      When I execute "SELECT 0e0 AS v UNION SELECT -0e0"
      Then the rows are:
        | 0 |
      And there are no warnings

  Rule: On 5.7 a UNION evaluates parts that LIMIT does not need, so they can warn

    @observed @incidental @until:5.7
    Scenario: A part that LIMIT does not need, on 5.7
      When I execute "SELECT 0 AS v UNION SELECT 1/0 LIMIT 1"
      Then the rows are:
        | 0.0000 |
      And the warnings are:
        | Warning | 1365 | Division by 0 |

    @observed @incidental @since:8.0
    Scenario: A part that LIMIT does not need, on 8.0 and 9.7
      When I execute "SELECT 0 AS v UNION SELECT 1/0 LIMIT 1"
      Then the rows are:
        | 0.0000 |
      And there are no warnings

    @observed @incidental @until:5.7
    Scenario: LIMIT 0 and a part that warns, on 5.7
      When I execute "SELECT 0 AS v UNION SELECT 1/0 ORDER BY v LIMIT 0"
      Then there are no rows
      And the warnings are:
        | Warning | 1365 | Division by 0 |

    @observed @incidental @since:8.0
    Scenario: LIMIT 0 and a part that warns, on 8.0 and 9.7
      When I execute "SELECT 0 AS v UNION SELECT 1/0 ORDER BY v LIMIT 0"
      Then there are no rows
      And there are no warnings
