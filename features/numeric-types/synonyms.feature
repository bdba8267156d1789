Feature: Other names for the numeric types

  Rule: Every numeric type of standard SQL is available: INTEGER, SMALLINT, DECIMAL, NUMERIC, FLOAT, REAL and DOUBLE PRECISION

    @claim:types.standard
    Scenario Outline: The standard type <type> stores a number
      Given the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (42)"
      Then the outcome is "ok"
      And table "t" holds "42"

      Examples:
        | type             |
        | INTEGER          |
        | SMALLINT         |
        | DECIMAL          |
        | NUMERIC          |
        | FLOAT            |
        | REAL             |
        | DOUBLE PRECISION |

  Rule: INTEGER is another name for INT

    @claim:types.integer-synonym
    Scenario Outline: <written> is <type>
      Given sql_mode is ""
      And the setup:
        """
        CREATE TABLE t (a <written>);
        INSERT INTO t VALUES (5000000000);
        """
      When I execute "SELECT a FROM t"
      Then the type is "<type>"
      And the result is "<top>"

      Examples:
        | written          | type         | top        |
        | INTEGER          | INT          | 2147483647 |
        | INTEGER UNSIGNED | INT UNSIGNED | 4294967295 |

  Rule: NUMERIC, DEC and FIXED are other names for DECIMAL

    @claim:types.decimal-synonyms
    Scenario Outline: <written> is a DECIMAL
      Given the setup:
        """
        CREATE TABLE t (a <written>);
        INSERT INTO t VALUES (12.3);
        """
      When I execute "SELECT a FROM t"
      Then the type is "DECIMAL"
      And the result is "<result>"

      Examples:
        | written      | result |
        | NUMERIC(5,2) | 12.30  |
        | DEC(5,2)     | 12.30  |
        | FIXED(5,2)   | 12.30  |
        | NUMERIC      | 12     |
        | DEC(4)       | 12     |
        | FIXED        | 12     |

  Rule: DOUBLE PRECISION and REAL are other names for DOUBLE

    @claim:types.double-synonyms
    Scenario Outline: <written> is a DOUBLE
      Given the setup:
        """
        CREATE TABLE t (a <written>);
        INSERT INTO t VALUES (1.23456789);
        """
      When I execute "SELECT a FROM t"
      Then the type is "DOUBLE"
      And the result is "<result>"

      Examples:
        | written               | result     |
        | DOUBLE PRECISION      | 1.23456789 |
        | REAL                  | 1.23456789 |
        | DOUBLE PRECISION(5,2) | 1.23       |
        | REAL(5,2)             | 1.23       |

  Rule: With the REAL_AS_FLOAT mode set, REAL means FLOAT instead

    @claim:types.real-as-float
    Scenario Outline: Under REAL_AS_FLOAT, <written> is a <type>
      Given sql_mode is "REAL_AS_FLOAT"
      And the setup "CREATE TABLE t (a <written>)"
      When I execute "SELECT a FROM t"
      Then the type is "<type>"

      Examples:
        | written          | type   |
        | REAL             | FLOAT  |
        | REAL(5,2)        | FLOAT  |
        | DOUBLE           | DOUBLE |
        | DOUBLE PRECISION | DOUBLE |

  Rule: A numeric type is signed by default, so writing SIGNED makes no difference

    @claim:types.signed-no-effect
    Scenario Outline: <type> SIGNED is plain <type>
      Given the setup:
        """
        CREATE TABLE t (a <type>, b <type> SIGNED);
        INSERT INTO t VALUES (-1, -1);
        """
      When I execute "SELECT a, b FROM t"
      Then the column types are:
        | <type> | <type> |
      And the rows are:
        | -1 | -1 |

      Examples:
        | type      |
        | TINYINT   |
        | SMALLINT  |
        | MEDIUMINT |
        | INT       |
        | BIGINT    |
        | DECIMAL   |
        | FLOAT     |
        | DOUBLE    |
