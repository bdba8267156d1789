@observed
Feature: The places of parameters

  Background:
    Given the setup:
      """
      SET @s = '12abc', @t = '2.50', @r = 2.9e0, @i = 5, @u = 18446744073709551615, @d = 1.55,
        @n = NULL, @b = x'31', @big = '1e100', @low = '-1e100', @long = 1.9999999999999999999999999999999
      """

  Rule: A string parameter is read as the number that its place asks for

    Scenario Outline: <expression> with <variable> gives <result> (<type>)
      Given the setup "PREPARE q FROM 'SELECT <expression> AS v'"
      When I execute "EXECUTE q USING <variable>"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression | variable | result | type   | outcome |
        | ? + 1e0    | @t       | 3.5    | DOUBLE | ok      |
        | ? DIV 1    | @t       | 2      | BIGINT | ok      |
        | ? > 0      | @big     | 1      | BIGINT | ok      |
        | ? < 0      | @low     | 1      | BIGINT | ok      |

      @until:5.7
      Examples:
        | expression          | variable | result               | type            | outcome      |
        | ? + 1               | @s       | 13                   | DOUBLE          | ok           |
        | ? + 1.0             | @s       | 13                   | DOUBLE          | ok           |
        | ? + 1e0             | @s       | 13                   | DOUBLE          | ok           |
        | ~?                  | @s       | 18446744073709551603 | BIGINT UNSIGNED | ok           |
        | ? DIV 1             | @s       | 12                   | BIGINT          | ok           |
        | CAST(? AS UNSIGNED) | @t       | 2                    | BIGINT UNSIGNED | warning 1292 |

      @since:8.0
      Examples:
        | expression          | variable | result                            | type            | outcome      |
        | ? + 1               | @s       | 13                                | BIGINT          | warning 1292 |
        | ? + 1.0             | @s       | 13.000000000000000000000000000000 | DECIMAL         | warning 1292 |
        | ? + 1e0             | @s       | 13                                | DOUBLE          | warning 1292 |
        | ~?                  | @s       | x'CECD9E9D9C'                     | VARBINARY       | ok           |
        | ? DIV 1             | @s       | 12                                | BIGINT          | warning 1292 |
        | CAST(? AS UNSIGNED) | @t       | 3                                 | BIGINT UNSIGNED | ok           |

  Rule: Each function and operator has its own idea of what a parameter is

    Scenario Outline: <expression> with <variable> gives <result> (<type>)
      Given the setup "PREPARE q FROM 'SELECT <expression> AS v'"
      When I execute "EXECUTE q USING <variable>"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression              | variable | result | type            | outcome |
        | MAX(?)                  | @s       | 12abc  | VARCHAR         | ok      |
        | BIT_OR(?)               | @i       | 5      | BIGINT UNSIGNED | ok      |
        | CAST(? AS DECIMAL(5,1)) | @r       | 2.9    | DECIMAL         | ok      |
        | CAST(? AS SIGNED)       | @u       | -1     | BIGINT          | ok      |

      @until:5.7
      Examples:
        | expression     | variable | result         | type      | outcome |
        | SUM(?)         | @i       | 5              | DECIMAL   | ok      |
        | IF(?, 1.5, 2)  | @s       | 1.5            | DECIMAL   | ok      |
        | IF(1, ?, 1.5)  | @s       | 12abc          | VARCHAR   | ok      |
        | NOT ?          | @s       | 0              | BIGINT    | ok      |
        | ? = 1.5        | @s       | 0              | BIGINT    | ok      |
        | ROUND(1.55, ?) | @s       | 1.550000000000 | DECIMAL   | ok      |
        | ROUND(?, 1)    | @s       | 12.0           | DOUBLE    | ok      |
        | ? + 1          | @d       | 2.55           | DECIMAL   | ok      |
        | FLOOR(?)       | @d       | 1              | BIGINT    | ok      |
        | ? + 1          | @n       | NULL           | DOUBLE    | ok      |
        | CONCAT(?)      | @r       | 2.9            | VARBINARY | ok      |

      @since:8.0
      Examples:
        | expression     | variable | result                           | type    | outcome      |
        | SUM(?)         | @i       | 5                                | DOUBLE  | ok           |
        | IF(?, 1.5, 2)  | @s       | 1.5                              | DECIMAL | warning 1292 |
        | IF(1, ?, 1.5)  | @s       | 12abc                            | DECIMAL | ok           |
        | NOT ?          | @s       | 0                                | BIGINT  | warning 1292 |
        | ? = 1.5        | @s       | 0                                | BIGINT  | warning 1292 |
        | ROUND(1.55, ?) | @s       | 1.55                             | DECIMAL | warning 1292 |
        | ROUND(?, 1)    | @s       | 12.0                             | DECIMAL | warning 1292 |
        | ? + 1          | @d       | 2.550000000000000000000000000000 | DECIMAL | ok           |
        | FLOOR(?)       | @d       | 1                                | DOUBLE  | ok           |
        | ? + 1          | @n       | NULL                             | BIGINT  | ok           |
        | CONCAT(?)      | @r       | 2.9                              | VARCHAR | ok           |

    @incidental
    Scenario: The message of an overflow prints the marker
      Given the setup "PREPARE q FROM 'SELECT ? + 1'"
      When I execute "EXECUTE q USING @u"
      Then it fails with error 1690 (22003) "BIGINT UNSIGNED value is out of range in '(? + 1)'"
