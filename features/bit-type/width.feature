Feature: The width of a BIT column

  Rule: The M of BIT(M) runs from 1 to 64 and is 1 when left out

    @claim:bit.width @claim:bit.holds-m-bits
    Scenario Outline: <type> holds <largest> and no more
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<largest>)"
      Then the outcome is "ok"
      When I execute "UPDATE t SET a = 18446744073709551615"
      And I execute "SELECT a + 0 FROM t"
      Then the result is "<largest>"

      Examples:
        | type    | largest              |
        | BIT     | 1                    |
        | BIT(1)  | 1                    |
        | BIT(7)  | 127                  |
        | BIT(8)  | 255                  |
        | BIT(9)  | 511                  |
        | BIT(32) | 4294967295           |
        | BIT(63) | 9223372036854775807  |
        | BIT(64) | 18446744073709551615 |

    @claim:bit.width
    Scenario Outline: <type> cannot be declared
      When I execute "CREATE TABLE t (a <type>)"
      Then it fails with error <error>

      Examples:
        | type    | error |
        | BIT(0)  | 3013  |
        | BIT(65) | 1439  |

  Rule: A bit value can be written as b'...' in zeros and ones

    @claim:bit.literal
    Scenario Outline: <literal> is <number>
      When I execute "SELECT <literal> + 0 AS v"
      Then the result is "<number>"

      Examples:
        | literal      | number |
        | b'111'       | 7      |
        | b'10000000'  | 128    |
        | b'0'         | 0      |
        | b'100000000' | 256    |

  Rule: A value of fewer than M bits gets leading zeros in a BIT(M) column

    @claim:bit.left-padded
    Scenario Outline: <type> pads <value> to <stored>
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "ok"
      And table "t" holds "<stored>"

      Examples:
        | type    | value       | stored              |
        | BIT(6)  | b'101'      | b'000101'           |
        | BIT(6)  | b'000101'   | b'000101'           |
        | BIT(9)  | b'1'        | b'000000001'        |
        | BIT(16) | b'10000000' | b'0000000010000000' |

  Rule: BIT columns work in MyISAM, MEMORY, InnoDB and NDB tables

    @claim:bit.engines
    Scenario Outline: <engine> stores BIT values
      Given the setup "CREATE TABLE t (a BIT(10)) ENGINE=<engine>"
      When I execute "INSERT INTO t VALUES (b'1000000101')"
      Then the outcome is "ok"
      And table "t" holds "b'1000000101'"

      Examples:
        | engine |
        | InnoDB |
        | MyISAM |
        | MEMORY |
