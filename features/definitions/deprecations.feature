Feature: Deprecation warnings on column definitions
  From 8.0, display widths, ZEROFILL, (M,D) on floating-point types and UNSIGNED on types with a
  fraction draw a warning.

  Rule: A definition without a deprecated attribute raises no warning

    @observed
    Scenario Outline: Declaring <type>: <outcome>
      When I execute "CREATE TABLE t (a <type>)"
      Then the outcome is "<outcome>"

      Examples:
        | type         | outcome |
        | INT UNSIGNED | ok      |
        | BOOL         | ok      |
        | DECIMAL(5,2) | ok      |
        | FLOAT(24)    | ok      |
        | BIT(8)       | ok      |

  Rule: From 8.0, each deprecated attribute of a column raises a warning; on 5.7 none does

    @observed @incidental
    Scenario Outline: Declaring <type>: <outcome>
      When I execute "CREATE TABLE t (a <type>)"
      Then the outcome is "<outcome>"

      @until:5.7
      Examples: On 5.7
        | type             | outcome |
        | INT(11)          | ok      |
        | TINYINT(1)       | ok      |
        | INT ZEROFILL     | ok      |
        | INT(4) ZEROFILL  | ok      |
        | DECIMAL UNSIGNED | ok      |
        | DECIMAL ZEROFILL | ok      |
        | FLOAT(7,4)       | ok      |
        | DOUBLE UNSIGNED  | ok      |

      @since:8.0
      Examples: On 8.0 and 9.7
        | type             | outcome                    |
        | INT(11)          | warning 1681               |
        | TINYINT(1)       | warning 1681               |
        | INT ZEROFILL     | warning 1681               |
        | INT(4) ZEROFILL  | warning 1681, warning 1681 |
        | DECIMAL UNSIGNED | warning 1681               |
        | DECIMAL ZEROFILL | warning 1681               |
        | FLOAT(7,4)       | warning 1681               |
        | DOUBLE UNSIGNED  | warning 1681               |

    @observed @incidental @since:8.0
    Scenario: Each deprecated attribute has its own warning
      When I execute "CREATE TABLE t (a INT(4) ZEROFILL, b DOUBLE(7,4) UNSIGNED)"
      Then the warnings are:
        | Warning | 1681 | The ZEROFILL attribute is deprecated and will be removed in a future release. Use the LPAD function to zero-pad numbers, or store the formatted numbers in a CHAR column. |
        | Warning | 1681 | Integer display width is deprecated and will be removed in a future release. |
        | Warning | 1681 | Specifying number of digits for floating point data types is deprecated and will be removed in a future release. |
        | Warning | 1681 | UNSIGNED for decimal and floating point data types is deprecated and support for it will be removed in a future release. |

    @observed @incidental @since:8.0 @until:8.0
    Scenario: AUTO_INCREMENT on a floating-point column is deprecated
      When I execute "CREATE TABLE t (a DOUBLE AUTO_INCREMENT PRIMARY KEY)"
      Then the warnings are:
        | Warning | 3856 | AUTO_INCREMENT support for FLOAT/DOUBLE columns is deprecated and will be removed in a future release. Consider removing AUTO_INCREMENT from column 'a'. |

    @observed @incidental @until:5.7
    Scenario: ALTER TABLE warns about a display width as CREATE TABLE does (5.7)
      Given the setup "CREATE TABLE t (a INT)"
      When I execute "ALTER TABLE t MODIFY a BIGINT(5)"
      Then there are no warnings

    @observed @incidental @since:8.0
    Scenario: ALTER TABLE warns about a display width as CREATE TABLE does (8.0 and 9.7)
      Given the setup "CREATE TABLE t (a INT)"
      When I execute "ALTER TABLE t MODIFY a BIGINT(5)"
      Then the warnings are:
        | Warning | 1681 | Integer display width is deprecated and will be removed in a future release. |
