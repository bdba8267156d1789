Feature: Clipping to a DECIMAL, FLOAT or DOUBLE column
  Without strict mode, these types store the end of the range that their precision and scale imply.

  Rule: Without strict mode, a DECIMAL column takes the nearer end of the range given by its precision and scale

    @claim:range.clips-decimal @claim:insert.too-large-clips
    Scenario Outline: <type> clips <value> to <stored>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the warnings are:
        | Warning | 1264 | Out of range value for column 'a' at row 1 |
      And table "t" holds "<stored>"

      Examples:
        | type                  | value                | stored                                                              |
        | DECIMAL(5,2)          | 1000                 | 999.99                                                              |
        | DECIMAL(5,2)          | 1000.00              | 999.99                                                              |
        | DECIMAL(5,2)          | 1e3                  | 999.99                                                              |
        | DECIMAL(5,2)          | '1000'               | 999.99                                                              |
        | DECIMAL(5,2)          | -1000                | -999.99                                                             |
        | DECIMAL(5,2)          | -1000.00             | -999.99                                                             |
        | DECIMAL(5,2)          | -1e3                 | -999.99                                                             |
        | DECIMAL(5,2)          | '-1000'              | -999.99                                                             |
        | DECIMAL(5,2) UNSIGNED | 1000                 | 999.99                                                              |
        | DECIMAL(5,2) UNSIGNED | -0.01                | 0.00                                                                |
        | DECIMAL(5,2) UNSIGNED | -1                   | 0.00                                                                |
        | DECIMAL               | 10000000000          | 9999999999                                                          |
        | DECIMAL               | -10000000000         | -9999999999                                                         |
        | DECIMAL(1)            | 10                   | 9                                                                   |
        | DECIMAL(3,3)          | 1                    | 0.999                                                               |
        | DECIMAL(3,3)          | -1                   | -0.999                                                              |
        | DECIMAL(19)           | 18446744073709551615 | 9999999999999999999                                                 |
        | DECIMAL(65)           | 1e65                 | 99999999999999999999999999999999999999999999999999999999999999999   |
        | DECIMAL(65,30)        | -1e36                | -99999999999999999999999999999999999.999999999999999999999999999999 |

  Rule: Without strict mode, a FLOAT or DOUBLE column takes the nearer end of the range given by its precision and scale

    @claim:range.clips-float
    Scenario Outline: <type> clips <value> to <stored>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the warnings are:
        | Warning | 1264 | Out of range value for column 'a' at row 1 |
      And table "t" holds "<stored>"

      Examples:
        | type                 | value   | stored      |
        | FLOAT(5,2)           | 1000    | 999.99      |
        | FLOAT(5,2)           | 1000.00 | 999.99      |
        | FLOAT(5,2)           | 1e3     | 999.99      |
        | FLOAT(5,2)           | '1000'  | 999.99      |
        | DOUBLE(5,2)          | 1000    | 999.99      |
        | DOUBLE(5,2)          | 1000.00 | 999.99      |
        | DOUBLE(5,2)          | 1e3     | 999.99      |
        | DOUBLE(5,2)          | '1000'  | 999.99      |
        | FLOAT(5,2)           | -1000   | -999.99     |
        | DOUBLE(5,2)          | -1000   | -999.99     |
        | FLOAT(5,2) UNSIGNED  | 1000    | 999.99      |
        | DOUBLE(5,2) UNSIGNED | 1000    | 999.99      |
        | FLOAT(5,2) UNSIGNED  | -0.01   | 0.00        |
        | DOUBLE(5,2) UNSIGNED | -0.01   | 0.00        |
        | FLOAT(3,3)           | 1       | 0.999       |
        | DOUBLE(3,0)          | -1000   | -999        |
        | FLOAT                | 3.5e38  | 3.40282e38  |
        | FLOAT UNSIGNED       | 3.5e38  | 3.40282e38  |
        | FLOAT                | -3.5e38 | -3.40282e38 |
        | FLOAT UNSIGNED       | -1      | 0           |
        | DOUBLE UNSIGNED      | -1      | 0           |

  Rule: A string beyond the range of a double is clipped to the largest DOUBLE

    @claim:range.clips-float
    Scenario Outline: A string beyond the range of a double: <type> takes <value> as <stored>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples:
        | type            | value    | stored                  | outcome      |
        | DOUBLE          | '1e309'  | 1.7976931348623157e308  | warning 1264 |
        | DOUBLE          | '-1e309' | -1.7976931348623157e308 | warning 1264 |
        | DOUBLE UNSIGNED | '1e309'  | 1.7976931348623157e308  | warning 1264 |

  Rule: A string beyond the range of a double warns again if the column clips it further

    @observed @incidental
    Scenario Outline: A string beyond the range of a double: <type> takes <value> as <stored>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a <type>)"
      When I execute "INSERT INTO t VALUES (<value>)"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples:
        | type            | value    | stored      | outcome                    |
        | FLOAT           | '1e309'  | 3.40282e38  | warning 1264, warning 1264 |
        | FLOAT           | '-1e309' | -3.40282e38 | warning 1264, warning 1264 |
        | DOUBLE(5,2)     | '1e309'  | 999.99      | warning 1264, warning 1264 |
        | DOUBLE(5,2)     | '-1e309' | -999.99     | warning 1264, warning 1264 |
        | DOUBLE UNSIGNED | '-1e309' | 0           | warning 1264, warning 1264 |
