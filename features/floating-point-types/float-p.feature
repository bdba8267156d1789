Feature: FLOAT(p) chooses between FLOAT and DOUBLE
  The manual puts the boundary after 24 in one section and after 23 in another.

  Rule: FLOAT(p) makes a FLOAT for p from 0 to 24 and a DOUBLE for p from 25 to 53

    @claim:float.p-splits-after-24
    Scenario Outline: FLOAT(<p>) is a <type>
      Given the setup "CREATE TABLE t (a FLOAT(<p>))"
      When I execute "SELECT a FROM t"
      Then the type is "<type>"

      Examples:
        | p  | type   |
        | 0  | FLOAT  |
        | 1  | FLOAT  |
        | 24 | FLOAT  |
        | 25 | DOUBLE |
        | 53 | DOUBLE |

  Rule: By the manual: FLOAT(p) makes a FLOAT for p from 0 to 23 and a DOUBLE for p from 24 to 53

    @claim:float.p-splits-after-23
    Scenario Outline: By the other section, FLOAT(<p>) is a <type>
      Given the setup "CREATE TABLE t (a FLOAT(<p>))"
      When I execute "SELECT a FROM t"
      Then the type is "<type>"

      Examples:
        | p  | type   |
        | 23 | FLOAT  |
        | 52 | DOUBLE |

      @drift
      Examples:
        | p  | type   |
        | 24 | DOUBLE |

  Rule: FLOAT(24) is still a FLOAT, and shows only 6 digits

    @claim:float.p-splits-after-24
    Scenario Outline: FLOAT(<p>) shows 1.23456789 as <result>
      Given the setup:
        """
        CREATE TABLE t (a FLOAT(<p>));
        INSERT INTO t VALUES (1.23456789);
        """
      When I execute "SELECT a FROM t"
      Then the result is "<result>"
      And the type is "<type>"

      Examples:
        | p  | result     | type   |
        | 23 | 1.23457    | FLOAT  |
        | 24 | 1.23457    | FLOAT  |
        | 25 | 1.23456789 | DOUBLE |

  Rule: The p of FLOAT(p) only picks the type; the column has that type's whole range and precision

    @claim:float.p-only-picks-type
    Scenario Outline: <type> holds <value>
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "ok"
      And table "t" holds "<value>"

      Examples:
        | type      | value            |
        | FLOAT(1)  | 3e38             |
        | FLOAT(1)  | 1.23456          |
        | FLOAT(25) | 1e308            |
        | FLOAT(25) | 1.23456789012345 |
