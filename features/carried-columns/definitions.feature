Feature: Defining columns for dates, times, ENUM, SET and JSON

  Rule: A column is described with its type, its default and what the clock does to it

    @observed
    Scenario Outline: <definition>
      Given the setup "CREATE TABLE t (a <definition>)"
      When I execute "DESCRIBE t"
      Then the rows are:
        | a | <column type> | <null> |  | <default> | <extra> |

      Examples:
        | definition                           | column type      | null | default    | extra                       |
        | DATE DEFAULT '2024-01-31'            | date             | YES  | 2024-01-31 |                             |
        | TIME(6)                              | time(6)          | YES  | NULL       |                             |
        | JSON                                 | json             | YES  | NULL       |                             |
        | ENUM('a''b', 'c') NOT NULL           | enum('a''b','c') | NO   | NULL       |                             |
        | SET('x', 'y') DEFAULT 'y,x'          | set('x','y')     | YES  | x,y        |                             |
        | DATETIME ON UPDATE CURRENT_TIMESTAMP | datetime         | YES  | NULL       | on update CURRENT_TIMESTAMP |
        | TIMESTAMP NULL                       | timestamp        | YES  | NULL       |                             |

      @since:8.0
      Examples: On 8.0 and 9.7
        | definition                              | column type | null | default              | extra             |
        | YEAR                                    | year        | YES  | NULL                 |                   |
        | DATETIME(3) DEFAULT NOW(3)              | datetime(3) | YES  | CURRENT_TIMESTAMP(3) | DEFAULT_GENERATED |
        | TIMESTAMP                               | timestamp   | YES  | NULL                 |                   |
        | TIMESTAMP DEFAULT '2024-01-31 00:00:00' | timestamp   | YES  | 2024-01-31 00:00:00  |                   |

      @until:5.7
      Examples: On 5.7
        | definition                              | column type | null | default              | extra                       |
        | YEAR                                    | year(4)     | YES  | NULL                 |                             |
        | DATETIME(3) DEFAULT NOW(3)              | datetime(3) | YES  | CURRENT_TIMESTAMP(3) |                             |
        | TIMESTAMP                               | timestamp   | NO   | CURRENT_TIMESTAMP    | on update CURRENT_TIMESTAMP |
        | TIMESTAMP DEFAULT '2024-01-31 00:00:00' | timestamp   | NO   | 2024-01-31 00:00:00  |                             |

    @observed
    Scenario Outline: Only a table's first TIMESTAMP can follow the clock unasked
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a TIMESTAMP, b TIMESTAMP)"
      When I execute "DESCRIBE t"
      Then the rows are:
        | a | timestamp | <null>   |  | <default>   | <extra> |
        | b | timestamp | <null 2> |  | <default 2> |         |

      @since:8.0
      Examples: On 8.0 and 9.7
        | null | default | extra | null 2 | default 2 |
        | YES  | NULL    |       | YES    | NULL      |

      @until:5.7
      Examples: On 5.7
        | null | default           | extra                       | null 2 | default 2           |
        | NO   | CURRENT_TIMESTAMP | on update CURRENT_TIMESTAMP | NO     | 0000-00-00 00:00:00 |

  Rule: The clock serves only a DATETIME or TIMESTAMP with as many places

    @observed
    Scenario Outline: <definition>
      When I execute "CREATE TABLE t (a <definition>)"
      Then it fails with error <code> (<state>) "<message>"

      Examples:
        | definition                            | code | state | message                                              |
        | INT DEFAULT CURRENT_TIMESTAMP         | 1067 | 42000 | Invalid default value for 'a'                        |
        | DATETIME DEFAULT CURRENT_TIMESTAMP(2) | 1067 | 42000 | Invalid default value for 'a'                        |
        | INT ON UPDATE CURRENT_TIMESTAMP       | 1294 | HY000 | Invalid ON UPDATE clause for 'a' column              |
        | DATETIME(7)                           | 1426 | 42000 | Too-big precision 7 specified for 'a'. Maximum is 6. |
