@observed
Feature: Reading variables as other kinds

  Background:
    Given the setup:
      """
      SET @s = '12abc', @t = '2.50', @r = 2.9e0, @i = 5, @u = 18446744073709551615, @d = 1.55,
        @n = NULL, @b = x'31', @big = '1e100', @low = '-1e100', @long = 1.9999999999999999999999999999999
      """

  Rule: Text in a variable is read as a number by its prefix, and warns only as a double, from 8.0 on

    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression         | result               | type            | outcome      |
        | @s DIV 1           | 12                   | BIGINT          | ok           |
        | CAST(@s AS SIGNED) | 12                   | BIGINT          | warning 1292 |
        | ~@s                | 18446744073709551603 | BIGINT UNSIGNED | ok           |
        | @t * 2             | 5                    | DOUBLE          | ok           |
        | @b + 1             | 2                    | DOUBLE          | ok           |

      @until:5.7
      Examples:
        | expression        | result         | type    | outcome |
        | @s + 0            | 12             | DOUBLE  | ok      |
        | ROUND(1.2345, @s) | 1.234500000000 | DECIMAL | ok      |

      @since:8.0
      Examples:
        | expression        | result | type    | outcome      |
        | @s + 0            | 12     | DOUBLE  | warning 1292 |
        | ROUND(1.2345, @s) | 1.2345 | DECIMAL | ok           |

  Rule: A variable that holds text is a TEXT or a BLOB, and one that holds a number is written as that number

    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      Examples:
        | expression | result               | type       | outcome |
        | @b         | 1                    | MEDIUMBLOB | ok      |
        | @n         | NULL                 | MEDIUMBLOB | ok      |
        | CONCAT(@r) | 2.9                  | VARCHAR    | ok      |
        | CONCAT(@u) | 18446744073709551615 | VARCHAR    | ok      |
        | -@i        | -5                   | BIGINT     | ok      |

      @until:5.7
      Examples:
        | expression      | result                            | type       | outcome |
        | @s              | 12abc                             | MEDIUMTEXT | ok      |
        | CONCAT(@long)   | 1.9999999999999999999999999999999 | VARCHAR    | ok      |
        | COALESCE(@s, 0) | 12abc                             | MEDIUMTEXT | ok      |
        | FLOOR(@i)       | 5                                 | DECIMAL    | ok      |
        | ROUND(1.5, @i)  | 1.50000                           | DECIMAL    | ok      |

      @since:8.0
      Examples:
        | expression     | result                           | type     | outcome |
        | @s             | 12abc                            | LONGTEXT | ok      |
        | CONCAT(@long)  | 2.000000000000000000000000000000 | VARCHAR  | ok      |
        | FLOOR(@i)      | 5                                | BIGINT   | ok      |
        | ROUND(1.5, @i) | 1.5                              | DECIMAL  | ok      |

      @since:8.0 @until:8.0
      Examples:
        | expression      | result | type    | outcome |
        | COALESCE(@s, 0) | 12abc  | VARCHAR | ok      |

      @since:9.7
      Examples:
        | expression      | result | type     | outcome |
        | COALESCE(@s, 0) | 12abc  | LONGTEXT | ok      |

  Rule: An assignment inside an expression gives the value that it stores

    Scenario Outline: <expression> gives <result> (<type>)
      When I execute "SELECT <expression> AS v"
      Then the result is "<result>"
      And the type is "<type>"
      And the outcome is "<outcome>"

      @until:5.7
      Examples:
        | expression                      | result      | type    | outcome |
        | (@x := 1/3)                     | 0.333333333 | DECIMAL | ok      |
        | CONCAT(@x := 1.5e0)             | 1.5         | VARCHAR | ok      |
        | CAST((@x := 2.9e0) AS SIGNED)   | 2           | BIGINT  | ok      |
        | (@x := '1x') + 0                | 1           | DOUBLE  | ok      |
        | (@x := NULL) IS NULL            | 1           | BIGINT  | ok      |
        | (@x := 1) IS NULL               | 0           | BIGINT  | ok      |
        | (@i := @i + 1) + (@i := @i + 1) | 13          | BIGINT  | ok      |

      @since:8.0
      Examples:
        | expression                      | result | type    | outcome                    |
        | (@x := 1/3)                     | 0.3333 | DECIMAL | warning 1287               |
        | CONCAT(@x := 1.5e0)             | 1.5    | VARCHAR | warning 1287               |
        | CAST((@x := 2.9e0) AS SIGNED)   | 2      | BIGINT  | warning 1287               |
        | (@x := '1x') + 0                | 1      | DOUBLE  | warning 1287, warning 1292 |
        | (@x := NULL) IS NULL            | 1      | BIGINT  | warning 1287               |
        | (@x := 1) IS NULL               | 0      | BIGINT  | warning 1287               |
        | (@i := @i + 1) + (@i := @i + 1) | 13     | BIGINT  | warning 1287, warning 1287 |

    @incidental
    Scenario: The message of an overflow prints the assignment
      When I execute "SELECT (@x := 9223372036854775807) + 1"
      Then it fails with error 1690 (22003) "BIGINT value is out of range in '((@x:=9223372036854775807) + 1)'"
