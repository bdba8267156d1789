Feature: The columns that CREATE TABLE ... SELECT makes

  Rule: CREATE TABLE ... SELECT makes an integer expression an INT, or a BIGINT if the expression is too long for that

    @claim:conversion.integer-column
    Scenario Outline: <expression> makes a column of type <type>
      Given the setup "CREATE TABLE t SELECT <expression> AS a"
      When I execute "SELECT a FROM t"
      Then the type is "<type>"

      Examples:
        | expression            | type   |
        | 1                     | INT    |
        | 12345678901           | BIGINT |
        | 000000000000000000000 | BIGINT |

  Rule: By the manual: CREATE TABLE ... SELECT makes a DECIMAL(2,1) UNSIGNED of the literal 2.5, and a DOUBLE of 25E-1

    @claim:example.literal-columns
    Scenario Outline: <literal> makes a column described as <type>
      Given the setup "CREATE TABLE t SELECT <literal> AS a"
      When I execute "DESCRIBE t"
      Then the rows are:
        | a | <type> | NO |  | <default> |  |

      Examples:
        | literal | type   | default |
        | 25E-1   | double | 0       |

      @drift
      Examples: The exact literal
        | literal | type                  | default |
        | 2.5     | decimal(2,1) unsigned | 0.0     |

  Rule: The column that an exact literal makes is signed

    @observed
    Scenario: 2.5 makes a signed DECIMAL(2,1)
      Given the setup "CREATE TABLE t SELECT 2.5 AS a"
      When I execute "DESCRIBE t"
      Then the rows are:
        | a | decimal(2,1) | NO |  | 0.0 |  |

  Rule: The average of an exact column is exact, with at least the column's scale; only that of a floating-point column is a DOUBLE

    @claim:example.average-columns
    Scenario: The averages of an INT, a DECIMAL and a FLOAT
      Given the setup:
        """
        CREATE TABLE t (i INT, d DECIMAL, f FLOAT);
        INSERT INTO t VALUES (1, 1, 1);
        CREATE TABLE y SELECT AVG(i), AVG(d), AVG(f) FROM t;
        """
      When I execute "DESCRIBE y"
      Then the rows are:
        | AVG(i) | decimal(14,4) | YES |  | NULL |  |
        | AVG(d) | decimal(14,4) | YES |  | NULL |  |
        | AVG(f) | double        | YES |  | NULL |  |

  Rule: By the manual: CREATE TABLE ... SELECT makes a VARBINARY(4) of IFNULL(1,'test')

    @claim:ifnull.example-column @drift
    Scenario: IFNULL(1,'test') makes a VARBINARY
      Given the setup "CREATE TABLE t SELECT IFNULL(1,'test') AS test"
      When I execute "SELECT test FROM t"
      Then the type is "VARBINARY"

  Rule: A number mixed with a string makes a character column

    @observed
    Scenario: IFNULL(1,'test') makes a VARCHAR
      Given the setup "CREATE TABLE t SELECT IFNULL(1,'test') AS test"
      When I execute "SELECT test FROM t"
      Then the type is "VARCHAR"

  @since:8.0
  Rule: With a constant D, ROUND and TRUNCATE cut a DECIMAL's type to D places, and ROUND alone adds a digit for the carry

    @claim:round.decimal-digits
    Scenario Outline: <expression> is the <type> <result>
      Given the setup "CREATE TABLE t SELECT <expression> AS a"
      When I execute "DESCRIBE t"
      Then the rows are:
        | a | <type> | NO |  | <default> |  |
      And table "t" holds "<result>"

      Examples:
        | expression          | result | type         | default |
        | ROUND(99.999, 2)    | 100.00 | decimal(5,2) | 0.00    |
        | ROUND(99.999, -1)   | 100    | decimal(3,0) | 0       |
        | TRUNCATE(99.999, 2) | 99.99  | decimal(4,2) | 0.00    |

  Rule: NO_UNSIGNED_SUBTRACTION makes the column of a difference signed

    @claim:subtraction.signed-mode
    Scenario Outline: Under "<mode>", an unsigned column minus 1 makes a <type>
      Given sql_mode is "<mode>"
      And the setup:
        """
        CREATE TABLE t (c1 BIGINT UNSIGNED NOT NULL);
        CREATE TABLE u SELECT c1 - 1 AS c2 FROM t;
        """
      When I execute "SELECT c2 FROM u"
      Then the type is "<type>"

      Examples:
        | mode                    | type            |
        |                         | BIGINT UNSIGNED |
        | NO_UNSIGNED_SUBTRACTION | BIGINT          |
