Feature: Strings that are not wholly a number
  The manual names no codes. They differ by column type and by release.

  Rule: Inserting a string that is empty or does not start with a number fails in strict mode and warns otherwise

    @claim:string.not-a-number
    Scenario Outline: Without strict mode, <type> warns of <value> (<code>)
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "warning <code>"

      Examples:
        | type            | value | code |
        | INT             | ''    | 1366 |
        | INT             | 'abc' | 1366 |
        | BIGINT UNSIGNED | ''    | 1366 |
        | BIGINT UNSIGNED | 'abc' | 1366 |
        | DECIMAL(5,2)    | ''    | 1366 |
        | DECIMAL(5,2)    | 'abc' | 1366 |

      @until:8.0
      Examples: On 5.7 and 8.0
        | type   | value | code |
        | FLOAT  | ''    | 1265 |
        | FLOAT  | 'abc' | 1265 |
        | DOUBLE | ''    | 1265 |
        | DOUBLE | 'abc' | 1265 |

      @since:9.7
      Examples: On 9.7
        | type   | value | code |
        | FLOAT  | ''    | 1366 |
        | FLOAT  | 'abc' | 1366 |
        | DOUBLE | ''    | 1366 |
        | DOUBLE | 'abc' | 1366 |

    @claim:string.not-a-number
    Scenario Outline: In strict mode, <type> rejects <value> (<code>)
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then it fails with error <code>
      And table "t" is empty

      Examples:
        | type            | value | code |
        | INT             | ''    | 1366 |
        | INT             | 'abc' | 1366 |
        | BIGINT UNSIGNED | ''    | 1366 |
        | BIGINT UNSIGNED | 'abc' | 1366 |
        | DECIMAL(5,2)    | ''    | 1366 |
        | DECIMAL(5,2)    | 'abc' | 1366 |

      @until:8.0
      Examples: On 5.7 and 8.0
        | type   | value | code |
        | FLOAT  | ''    | 1265 |
        | FLOAT  | 'abc' | 1265 |
        | DOUBLE | ''    | 1265 |
        | DOUBLE | 'abc' | 1265 |

      @since:9.7
      Examples: On 9.7
        | type   | value | code |
        | FLOAT  | ''    | 1366 |
        | FLOAT  | 'abc' | 1366 |
        | DOUBLE | ''    | 1366 |
        | DOUBLE | 'abc' | 1366 |

  Rule: Text that follows the number in an inserted string is dropped; this fails in strict mode and warns otherwise

    @claim:string.trailing-text
    Scenario Outline: Without strict mode, <type> cuts '12abc' to <stored> and warns (<code>)
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES ('12abc')"
      Then the outcome is "warning <code>"
      And table "t" holds "<stored>"

      Examples:
        | type            | stored | code |
        | TINYINT         | 12     | 1265 |
        | INT             | 12     | 1265 |
        | BIGINT UNSIGNED | 12     | 1265 |

      @until:8.0
      Examples: On 5.7 and 8.0
        | type   | stored | code |
        | FLOAT  | 12     | 1265 |
        | DOUBLE | 12     | 1265 |

      @since:9.7
      Examples: On 9.7
        | type   | stored | code |
        | FLOAT  | 12     | 1366 |
        | DOUBLE | 12     | 1366 |

      @drift
      Examples: DECIMAL
        | type         | stored | code |
        | DECIMAL(5,2) | 12.00  | 1265 |

    @claim:string.trailing-text
    Scenario Outline: In strict mode, <type> rejects <value> (<code>)
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then it fails with error <code>
      And table "t" is empty

      Examples:
        | type            | value   | code |
        | INT             | '12abc' | 1265 |
        | INT             | '12 3'  | 1265 |
        | BIGINT UNSIGNED | '12abc' | 1265 |
        | BIGINT UNSIGNED | '12 3'  | 1265 |
        | DECIMAL(5,2)    | '12abc' | 1366 |
        | DECIMAL(5,2)    | '12 3'  | 1366 |

      @until:8.0
      Examples: On 5.7 and 8.0
        | type   | value   | code |
        | FLOAT  | '12abc' | 1265 |
        | FLOAT  | '12 3'  | 1265 |
        | DOUBLE | '12abc' | 1265 |
        | DOUBLE | '12 3'  | 1265 |

      @since:9.7
      Examples: On 9.7
        | type   | value   | code |
        | FLOAT  | '12abc' | 1366 |
        | FLOAT  | '12 3'  | 1366 |
        | DOUBLE | '12abc' | 1366 |
        | DOUBLE | '12 3'  | 1366 |

    @claim:string.trailing-text @drift
    Scenario: In strict mode, INT rejects the letter that ends '1e'
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a INT)"
      When I execute "INSERT INTO t VALUES ('1e')"
      Then it fails with error 1265

  Rule: A DECIMAL column drops the text after a number with only a note, where every other type warns

    @observed @bug
    Scenario: Without strict mode, DECIMAL cuts '12abc' with only a note
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a DECIMAL(5,2))"
      When I execute "INSERT INTO t VALUES ('12abc')"
      Then the warnings are:
        | Note | 1265 | Data truncated for column 'a' at row 1 |
      But the right answer is "warning 1265"
      And table "t" holds "12.00"

  Rule: Spaces that follow the number in an inserted string are dropped with no error or warning

    @claim:string.trailing-spaces
    Scenario Outline: Under "<mode>", <type> takes '12  ' silently
      Given sql_mode is "<mode>"
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES ('12  ')"
      Then the outcome is "ok"
      And table "t" holds "12"

      Examples:
        | mode              | type            |
        |                   | INT             |
        |                   | BIGINT UNSIGNED |
        |                   | DECIMAL         |
        | STRICT_ALL_TABLES | INT             |
        | STRICT_ALL_TABLES | BIGINT UNSIGNED |
        | STRICT_ALL_TABLES | DECIMAL         |

      @drift:5.7
      Examples: Floating-point columns
        | mode              | type   |
        |                   | FLOAT  |
        |                   | DOUBLE |
        | STRICT_ALL_TABLES | FLOAT  |
        | STRICT_ALL_TABLES | DOUBLE |

  Rule: On 5.7, FLOAT and DOUBLE columns take spaces after a number for text

    @observed @bug @until:5.7
    Scenario Outline: On 5.7, under "<mode>", <type> takes trailing spaces for text: <outcome>
      Given sql_mode is "<mode>"
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES ('12  ')"
      Then the outcome is "<outcome>"
      But the right answer is "<right>"
      And table "t" holds "<table>"

      Examples:
        | mode              | type   | outcome      | table | right |
        |                   | FLOAT  | warning 1265 | 12    | ok    |
        |                   | DOUBLE | warning 1265 | 12    | ok    |
        | STRICT_ALL_TABLES | FLOAT  | error 1265   |       | ok    |
        | STRICT_ALL_TABLES | DOUBLE | error 1265   |       | ok    |

  Rule: In strict mode, the code and message for a string that is not wholly a number depend on the column's type

    @observed
    Scenario Outline: In strict mode, the error for <value> in <type> is <code>
      Given sql_mode is "STRICT_ALL_TABLES"
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then it fails with error <code> (<sqlstate>) "<message>"

      Examples:
        | type         | value            | code | sqlstate | message                                                           |
        | INT          | 'abc'            | 1366 | HY000    | Incorrect integer value: 'abc' for column 'a' at row 1            |
        | INT          | '1x'             | 1265 | 01000    | Data truncated for column 'a' at row 1                            |
        | INT          | '1000000000000x' | 1264 | 22003    | Out of range value for column 'a' at row 1                        |
        | DECIMAL(5,2) | 'abc'            | 1366 | HY000    | Incorrect decimal value: 'abc' for column 'a' at row 1            |
        | DECIMAL(5,2) | '1x'             | 1366 | HY000    | Incorrect decimal value: '1x' for column 'a' at row 1             |
        | DECIMAL(5,2) | '1000000000000x' | 1366 | HY000    | Incorrect decimal value: '1000000000000x' for column 'a' at row 1 |

      @until:8.0
      Examples: On 5.7 and 8.0
        | type   | value            | code | sqlstate | message                                |
        | DOUBLE | 'abc'            | 1265 | 01000    | Data truncated for column 'a' at row 1 |
        | DOUBLE | '1x'             | 1265 | 01000    | Data truncated for column 'a' at row 1 |
        | DOUBLE | '1000000000000x' | 1265 | 01000    | Data truncated for column 'a' at row 1 |

      @since:9.7
      Examples: On 9.7
        | type   | value            | code | sqlstate | message                                                          |
        | DOUBLE | 'abc'            | 1366 | HY000    | Incorrect DOUBLE value: 'abc' for column 'a' at row 1            |
        | DOUBLE | '1x'             | 1366 | HY000    | Incorrect DOUBLE value: '1x' for column 'a' at row 1             |
        | DOUBLE | '1000000000000x' | 1366 | HY000    | Incorrect DOUBLE value: '1000000000000x' for column 'a' at row 1 |
