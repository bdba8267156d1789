Feature: The characteristics of DECIMAL

  Rule: The scale of a DECIMAL runs from 0 to 30

    @claim:decimal.maximum-scale
    Scenario Outline: Declaring <type>: <outcome>
      When I execute "CREATE TABLE t (a <type>)"
      Then the outcome is "<outcome>"

      Examples:
        | type           | outcome    |
        | DECIMAL(65,30) | ok         |
        | DECIMAL(65,31) | error 1425 |

  Rule: The scale of a DECIMAL cannot exceed its precision

    @claim:decimal.scale-within-precision
    Scenario Outline: Declaring <type>: <outcome>
      When I execute "CREATE TABLE t (a <type>)"
      Then the outcome is "<outcome>"

      Examples:
        | type         | outcome    |
        | DECIMAL(5,5) | ok         |
        | DECIMAL(5,6) | error 1427 |

  Rule: DECIMAL(M,D) and NUMERIC(M,D) both allow exactly M - D digits before the point, and never more

    @claim:decimal.integer-digits
    Scenario Outline: In strict mode, <value> into <type>: <outcome>
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"

      Examples:
        | type         | value | outcome    |
        | DECIMAL(3,0) | 999   | ok         |
        | DECIMAL(3,0) | -999  | ok         |
        | DECIMAL(3,0) | 1000  | error 1264 |
        | DECIMAL(4,2) | 100   | error 1264 |
        | NUMERIC(4,2) | 99.99 | ok         |
        | NUMERIC(4,2) | 100   | error 1264 |

  Rule: A DECIMAL column keeps neither a plus sign nor leading zeros

    @claim:decimal.no-plus-or-zeros
    Scenario: +0003.1 is stored as 3.1
      Given the setup "CREATE TABLE t (a DECIMAL(5,1))"
      When I execute "INSERT INTO t VALUES (+0003.1), ('+0003.1')"
      Then table "t" holds "3.1; 3.1"

  Rule: An exact literal can have 65 digits, and keeps them all

    @claim:decimal.literal-digits
    Scenario: Two literals that differ in their 65th digit
      When I execute:
        """
        SELECT 12345678901234567890123456789012345678901234567890123456789012345
             - 12345678901234567890123456789012345678901234567890123456789012344 AS v
        """
      Then the result is "1"

  Rule: On each side of the point, a DECIMAL takes 4 bytes for every nine digits, and 1 byte for every two of the rest, rounded up

    @claim:decimal.storage-bytes @needs:explain
    Scenario Outline: A key on <type> has the length <bytes>
      Given the setup:
        """
        CREATE TABLE t (a <type> NOT NULL, KEY k (a)) ENGINE=MyISAM;
        INSERT INTO t VALUES (1), (2);
        """
      When I execute "EXPLAIN FORMAT=TRADITIONAL SELECT a FROM t"
      Then the rows are:
        | 1 | SIMPLE | t | NULL | index | NULL | k | <bytes> | NULL | 2 | 100.00 | Using index |

      Examples:
        | type          | bytes |
        | DECIMAL(2,0)  | 1     |
        | DECIMAL(3,0)  | 2     |
        | DECIMAL(7,0)  | 4     |
        | DECIMAL(18,9) | 8     |
        | DECIMAL(20,6) | 10    |
