Feature: How error 1690 prints the expression
  The message shows the expression as the server holds it, which is not always as it was written.

  Rule: Error 1690 prints columns in full, and each operator in its own parentheses

    @observed
    Scenario Outline: An overflowing product of <operand> fails (<message>)
      Given the setup:
        """
        CREATE TABLE t (a INT);
        INSERT INTO t VALUES (2);
        """
      When I execute "SELECT <operand> * 1e308 * 1e308 AS v FROM t"
      Then it fails with error 1690 (22003) "<message>"

      Examples:
        | operand          | message                                                                  |
        | a                | DOUBLE value is out of range in '(`test`.`t`.`a` * 1e308)'               |
        | -a               | DOUBLE value is out of range in '(-(`test`.`t`.`a`) * 1e308)'            |
        | 02.50            | DOUBLE value is out of range in '(2.50 * 1e308)'                         |
        | '2'              | DOUBLE value is out of range in '('2' * 1e308)'                          |
        | 0x02             | DOUBLE value is out of range in '(0x02 * 1e308)'                         |
        | b'10'            | DOUBLE value is out of range in '(0x02 * 1e308)'                         |
        | (a + 1 - 1)      | DOUBLE value is out of range in '(((`test`.`t`.`a` + 1) - 1) * 1e308)'   |
        | (a / 1)          | DOUBLE value is out of range in '((`test`.`t`.`a` / 1) * 1e308)'         |
        | (a DIV 1)        | DOUBLE value is out of range in '((`test`.`t`.`a` DIV 1) * 1e308)'       |
        | (a MOD 3)        | DOUBLE value is out of range in '((`test`.`t`.`a` % 3) * 1e308)'         |
        | (a \| 1 & 3 ^ 1) | DOUBLE value is out of range in '((`test`.`t`.`a` \| (1 & (3 ^ 1))) * 1e308)' |
        | (a << 2 >> 1)    | DOUBLE value is out of range in '(((`test`.`t`.`a` << 2) >> 1) * 1e308)' |
        | ~a               | DOUBLE value is out of range in '(~(`test`.`t`.`a`) * 1e308)'            |

  Rule: Error 1690 prints comparisons in lower case, and != as <>

    @observed
    Scenario Outline: An overflowing product of <operand> fails (<message>)
      Given the setup:
        """
        CREATE TABLE t (a INT);
        INSERT INTO t VALUES (2);
        """
      When I execute "SELECT <operand> * 1e308 * 1e308 AS v FROM t"
      Then it fails with error 1690 (22003) "<message>"

      Examples:
        | operand                 | message                                                                  |
        | (a = 2)                 | DOUBLE value is out of range in '(((`test`.`t`.`a` = 2) * 1e308) * 1e308)' |
        | (a != 3)                | DOUBLE value is out of range in '(((`test`.`t`.`a` <> 3) * 1e308) * 1e308)' |
        | (a <=> 2)               | DOUBLE value is out of range in '(((`test`.`t`.`a` <=> 2) * 1e308) * 1e308)' |
        | (a >= 2)                | DOUBLE value is out of range in '(((`test`.`t`.`a` >= 2) * 1e308) * 1e308)' |
        | (a BETWEEN 1 AND 3)     | DOUBLE value is out of range in '(((`test`.`t`.`a` between 1 and 3) * 1e308) * 1e308)' |
        | (a NOT BETWEEN 3 AND 4) | DOUBLE value is out of range in '(((`test`.`t`.`a` not between 3 and 4) * 1e308) * 1e308)' |
        | (a IN (1, 2))           | DOUBLE value is out of range in '(((`test`.`t`.`a` in (1,2)) * 1e308) * 1e308)' |
        | (a NOT IN (3, 4))       | DOUBLE value is out of range in '(((`test`.`t`.`a` not in (3,4)) * 1e308) * 1e308)' |
        | (a IS NOT NULL)         | DOUBLE value is out of range in '(((`test`.`t`.`a` is not null) * 1e308) * 1e308)' |

  Rule: Error 1690 prints a function by its main name in lower case, with its default arguments filled in

    @observed
    Scenario Outline: An overflowing product of <operand> fails (<message>)
      Given the setup:
        """
        CREATE TABLE t (a INT);
        INSERT INTO t VALUES (2);
        """
      When I execute "SELECT <operand> * 1e308 * 1e308 AS v FROM t"
      Then it fails with error 1690 (22003) "<message>"

      Examples:
        | operand                         | message                                                                  |
        | CAST(a AS SIGNED)               | DOUBLE value is out of range in '(cast(`test`.`t`.`a` as signed) * 1e308)' |
        | CAST(a AS DECIMAL(5,2))         | DOUBLE value is out of range in '(cast(`test`.`t`.`a` as decimal(5,2)) * 1e308)' |
        | CAST(a AS CHAR)                 | DOUBLE value is out of range in '(cast(`test`.`t`.`a` as char charset utf8mb4) * 1e308)' |
        | IF(a, a, 0)                     | DOUBLE value is out of range in '(if(`test`.`t`.`a`,`test`.`t`.`a`,0) * 1e308)' |
        | IFNULL(a, 0)                    | DOUBLE value is out of range in '(ifnull(`test`.`t`.`a`,0) * 1e308)'     |
        | NULLIF(a, 0)                    | DOUBLE value is out of range in '(nullif(`test`.`t`.`a`,0) * 1e308)'     |
        | COALESCE(NULL, a)               | DOUBLE value is out of range in '(coalesce(NULL,`test`.`t`.`a`) * 1e308)' |
        | CASE a WHEN 2 THEN 2 ELSE 0 END | DOUBLE value is out of range in '((case `test`.`t`.`a` when 2 then 2 else 0 end) * 1e308)' |
        | CASE WHEN a > 0 THEN 2 END      | DOUBLE value is out of range in '((case when (`test`.`t`.`a` > 0) then 2 end) * 1e308)' |
        | GREATEST(a, 1)                  | DOUBLE value is out of range in '(greatest(`test`.`t`.`a`,1) * 1e308)'   |
        | LEAST(a, 3)                     | DOUBLE value is out of range in '(least(`test`.`t`.`a`,3) * 1e308)'      |
        | ABS(a)                          | DOUBLE value is out of range in '(abs(`test`.`t`.`a`) * 1e308)'          |
        | SIGN(a)                         | DOUBLE value is out of range in '((sign(`test`.`t`.`a`) * 1e308) * 1e308)' |
        | ROUND(a)                        | DOUBLE value is out of range in '(round(`test`.`t`.`a`,0) * 1e308)'      |
        | TRUNCATE(a, 1)                  | DOUBLE value is out of range in '(truncate(`test`.`t`.`a`,1) * 1e308)'   |
        | FLOOR(a)                        | DOUBLE value is out of range in '(floor(`test`.`t`.`a`) * 1e308)'        |
        | CEIL(a)                         | DOUBLE value is out of range in '(ceiling(`test`.`t`.`a`) * 1e308)'      |
        | POWER(a, 2)                     | DOUBLE value is out of range in '(pow(`test`.`t`.`a`,2) * 1e308)'        |
        | SQRT(a)                         | DOUBLE value is out of range in '((sqrt(`test`.`t`.`a`) * 1e308) * 1e308)' |
        | CONCAT(a, 0)                    | DOUBLE value is out of range in '(concat(`test`.`t`.`a`,0) * 1e308)'     |
        | HEX(a)                          | DOUBLE value is out of range in '(hex(`test`.`t`.`a`) * 1e308)'          |
        | BIN(a)                          | DOUBLE value is out of range in '(conv(`test`.`t`.`a`,10,2) * 1e308)'    |
        | SUM(a)                          | DOUBLE value is out of range in '(sum(`test`.`t`.`a`) * 1e308)'          |
        | AVG(a)                          | DOUBLE value is out of range in '(avg(`test`.`t`.`a`) * 1e308)'          |
        | MIN(a)                          | DOUBLE value is out of range in '(min(`test`.`t`.`a`) * 1e308)'          |

  Rule: Error 1690 prints COUNT(*) and logical operators as the server rewrote them

    @observed @incidental
    Scenario Outline: An overflowing product of <operand> fails (<message>)
      Given the setup:
        """
        CREATE TABLE t (a INT);
        INSERT INTO t VALUES (2);
        """
      When I execute "SELECT <operand> * 1e308 * 1e308 AS v FROM t"
      Then it fails with error 1690 (22003) "<message>"

      Examples:
        | operand  | message                                                        |
        | COUNT(*) | DOUBLE value is out of range in '((count(0) * 1e308) * 1e308)' |

      @until:5.7
      Examples: On 5.7
        | operand        | message                                                                  |
        | TRUE           | DOUBLE value is out of range in '((TRUE * 1e308) * 1e308)'               |
        | (a IS TRUE)    | DOUBLE value is out of range in '(((`test`.`t`.`a` is true) * 1e308) * 1e308)' |
        | (NULL IS NULL) | DOUBLE value is out of range in '((isnull(NULL) * 1e308) * 1e308)'       |
        | (NOT a - 2)    | DOUBLE value is out of range in '(((not((`test`.`t`.`a` - 2))) * 1e308) * 1e308)' |
        | (a AND 1)      | DOUBLE value is out of range in '(((`test`.`t`.`a` and 1) * 1e308) * 1e308)' |
        | (a OR 0)       | DOUBLE value is out of range in '(((`test`.`t`.`a` or 0) * 1e308) * 1e308)' |
        | (a XOR 0)      | DOUBLE value is out of range in '(((`test`.`t`.`a` xor 0) * 1e308) * 1e308)' |

      @since:8.0
      Examples: On 8.0 and 9.7
        | operand        | message                                                                  |
        | TRUE           | DOUBLE value is out of range in '((true * 1e308) * 1e308)'               |
        | (a IS TRUE)    | DOUBLE value is out of range in '((((0 <> `test`.`t`.`a`) is true) * 1e308) * 1e308)' |
        | (NULL IS NULL) | DOUBLE value is out of range in '(((NULL is null) * 1e308) * 1e308)'     |
        | (NOT a - 2)    | DOUBLE value is out of range in '(((0 = (`test`.`t`.`a` - 2)) * 1e308) * 1e308)' |
        | (a AND 1)      | DOUBLE value is out of range in '((((0 <> `test`.`t`.`a`) and (0 <> 1)) * 1e308) * 1e308)' |
        | (a OR 0)       | DOUBLE value is out of range in '((((0 <> `test`.`t`.`a`) or (0 <> 0)) * 1e308) * 1e308)' |
        | (a XOR 0)      | DOUBLE value is out of range in '((((0 <> `test`.`t`.`a`) xor (0 <> 0)) * 1e308) * 1e308)' |
