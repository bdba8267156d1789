@observed
Feature: An aggregate that is read as another type

  Rule: MIN and MAX of an unsigned integer stay positive as a double

    Scenario Outline: <expression>
      Given the setup:
        """
        CREATE TABLE t (a BIGINT UNSIGNED);
        INSERT INTO t VALUES (5), (18446744073709551615);
        """
      When I execute "SELECT <expression> FROM t"
      Then it gives "<result>"
      But the right answer is "<right>"

      Examples:
        | expression   | result                 | right |
        | MIN(a) * 1e0 | 5                      |       |
        | MAX(a) + 0.5 | 18446744073709551615.5 |       |

      @since:8.0
      Examples: On 8.0 and 9.7
        | expression   | result                | right |
        | MAX(a) * 1e0 | 1.8446744073709552e19 |       |

      @until:5.7 @bug
      Examples: On 5.7, wrongly
        | expression   | result | right                 |
        | MAX(a) * 1e0 | -1     | 1.8446744073709552e19 |

  Rule: An average becomes an integer by way of a double

    Scenario Outline: <aggregate> of <rows>
      Given the setup:
        """
        CREATE TABLE t (a BIGINT);
        INSERT INTO t VALUES <rows>;
        """
      When I execute "SELECT CAST(<aggregate> AS SIGNED) FROM t"
      Then it gives "<result>"
      But the right answer is "<right>"

      Examples:
        | aggregate | rows               | result           | right |
        | AVG(a)    | (NULL)             | NULL             |       |
        | SUM(a)    | (9007199254740993) | 9007199254740993 |       |

      @bug
      Examples: Wrongly, since the average is a DECIMAL
        | aggregate | rows               | result           | right            |
        | AVG(a)    | (2), (3)           | 2                | 3                |
        | AVG(a)    | (9007199254740993) | 9007199254740992 | 9007199254740993 |

  Rule: As text, an aggregate of a FLOAT(M,D) has its places until 8.0

    Scenario Outline: <aggregate>
      Given the setup:
        """
        CREATE TABLE t (a FLOAT(7,3));
        INSERT INTO t VALUES (9999.999), (-0.125);
        """
      When I execute "SELECT CONCAT(<aggregate>) FROM t"
      Then it gives "<result>"

      Examples:
        | aggregate       | result       |
        | AVG(DISTINCT a) | 4999.9370117 |

      @until:8.0
      Examples: On 5.7 and 8.0
        | aggregate | result       |
        | SUM(a)    | 9999.874     |
        | AVG(a)    | 4999.9370117 |

      @since:9.7
      Examples: On 9.7
        | aggregate | result           |
        | SUM(a)    | 9999.8740234375  |
        | AVG(a)    | 4999.93701171875 |

  Rule: DISTINCT tells values apart by the places that they show

    Scenario Outline: <aggregate>
      Given the setup:
        """
        CREATE TABLE t (a INT);
        INSERT INTO t VALUES (30000), (90000), (3);
        """
      When I execute "SELECT <aggregate> FROM t"
      Then it gives "<result>"
      And the outcome is "<outcome>"

      Examples:
        | aggregate             | result     | outcome |
        | COUNT(DISTINCT 1 / a) | 2          | ok      |
        | SUM(DISTINCT 1 / a)   | 0.3333     | ok      |
        | AVG(DISTINCT 1 / a)   | 0.16665000 | ok      |
        | SUM(DISTINCT a / 2)   | 60001.5000 | ok      |

  Rule: SUM with DISTINCT stores text as a DOUBLE column does

    Scenario Outline: <text> does not warn
      Given the setup:
        """
        CREATE TABLE t (a VARCHAR(9));
        INSERT INTO t VALUES ('2'), (<text>);
        """
      When I execute "SELECT SUM(DISTINCT a) FROM t"
      Then it gives "<result>"
      And there are no warnings

      Examples:
        | text  | result |
        | '1.5' | 3.5    |
        | NULL  | 2      |

      @until:8.0
      Examples: On 5.7 and 8.0
        | text    | result                 |
        | '1.5x'  | 3.5                    |
        | ''      | 2                      |
        | '1e999' | 1.7976931348623157e308 |

    Scenario Outline: <text> warns once
      Given the setup:
        """
        CREATE TABLE t (a VARCHAR(9));
        INSERT INTO t VALUES ('2'), (<text>);
        """
      When I execute "SELECT SUM(DISTINCT a) FROM t"
      Then it gives "<result>"
      And the warnings are:
        | Warning | 1366 | <message> |

      @since:9.7
      Examples: On 9.7
        | text   | result | message                                               |
        | '1.5x' | 3.5    | Incorrect DOUBLE value: '1.5x' for column '' at row 1 |
        | ''     | 2      | Incorrect DOUBLE value: '' for column '' at row 1     |

    Scenario Outline: <text> warns once
      Given the setup:
        """
        CREATE TABLE t (a VARCHAR(9));
        INSERT INTO t VALUES ('2'), (<text>);
        """
      When I execute "SELECT SUM(DISTINCT a) FROM t"
      Then it gives "<result>"
      And the warnings are:
        | Warning | 1264 | <message> |

      @since:9.7
      Examples: On 9.7
        | text    | result                 | message                                   |
        | '1e999' | 1.7976931348623157e308 | Out of range value for column '' at row 1 |

  Rule: On 9.7, AVG with DISTINCT clips each value to the type of its result

    Scenario Outline: <value>
      Given the setup:
        """
        CREATE TABLE t (a DECIMAL(65,0));
        INSERT INTO t VALUES (<value>);
        """
      When I execute "SELECT AVG(DISTINCT a) FROM t"
      Then it gives "<result>"
      But the right answer is "<right>"
      And the outcome is "<outcome>"

      Examples:
        | value                                                         | result                                                             | outcome | right |
        | 9999999999999999999999999999999999999999999999999999999999999 | 9999999999999999999999999999999999999999999999999999999999999.0000 | ok      |       |

      @until:8.0
      Examples: On 5.7 and 8.0
        | value                                                           | result                                                               | outcome | right |
        | 99999999999999999999999999999999999999999999999999999999999999  | 99999999999999999999999999999999999999999999999999999999999999.0000  | ok      |       |
        | -99999999999999999999999999999999999999999999999999999999999999 | -99999999999999999999999999999999999999999999999999999999999999.0000 | ok      |       |

      @since:9.7 @bug
      Examples: On 9.7, wrongly
        | value                                                           | result                                                              | outcome      | right                                                                |
        | 99999999999999999999999999999999999999999999999999999999999999  | 9999999999999999999999999999999999999999999999999999999999999.9999  | warning 1264 | 99999999999999999999999999999999999999999999999999999999999999.0000  |
        | -99999999999999999999999999999999999999999999999999999999999999 | -9999999999999999999999999999999999999999999999999999999999999.9999 | warning 1264 | -99999999999999999999999999999999999999999999999999999999999999.0000 |

  Rule: The values of a DOUBLE column are summed as they are

    Scenario Outline: <type>
      Given the setup:
        """
        CREATE TABLE t (a <type>);
        INSERT INTO t VALUES (1e18);
        """
      When I execute "SELECT SUM(DISTINCT a) FROM t"
      Then it gives "<result>"
      And the outcome is "<outcome>"

      Examples:
        | type         | result                   | outcome |
        | DOUBLE(35,4) | 1000000000000000000.0000 | ok      |

  @incidental
  Rule: On 5.7, a DISTINCT operand that planning knows is first read as an integer

    Scenario Outline: <operand> in <engine>
      Given the setup:
        """
        CREATE TABLE t (a DOUBLE) ENGINE=<engine>;
        INSERT INTO t VALUES (1e30);
        """
      When I execute "SELECT SUM(DISTINCT <operand>) FROM t"
      Then it gives "<result>"
      And the outcome is "<outcome>"

      Examples:
        | operand | engine | result | outcome |
        | a       | InnoDB | 1e30   | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | operand | engine | result | outcome |
        | a       | MyISAM | 1e30   | ok      |
        | '1.5'   | InnoDB | 1.5    | ok      |

      @until:5.7
      Examples: On 5.7
        | operand | engine | result | outcome      |
        | a       | MyISAM | 1e30   | warning 1292 |
        | '1.5'   | InnoDB | 1.5    | warning 1292 |

  @incidental
  Rule: Some aggregates are binary strings as text

    Scenario Outline: <text>, <aggregate>
      Given the setup:
        """
        CREATE TABLE t (a INT);
        INSERT INTO t VALUES (1);
        """
      When I execute "SELECT CONCAT(<text>, <aggregate>) FROM t"
      Then it gives "<result>"
      And the type is "<result type>"

      Examples:
        | text            | aggregate | result | result type |
        | CAST(1 AS CHAR) | SUM(a)    | 11     | VARCHAR     |
        | 'a'             | BIT_OR(a) | a1     | VARBINARY   |
        | 'a'             | MAX(a)    | a1     | VARCHAR     |

      @since:8.0
      Examples: On 8.0 and 9.7
        | text | aggregate | result | result type |
        | 'a'  | SUM(a)    | a1     | VARCHAR     |

      @until:5.7
      Examples: On 5.7
        | text | aggregate | result | result type |
        | 'a'  | SUM(a)    | a1     | VARBINARY   |
