Feature: The modes that govern numbers

  Rule: Either STRICT_ALL_TABLES or STRICT_TRANS_TABLES selects strict mode

    @claim:mode.strict
    Scenario Outline: <mode> turns a clipped value into an error
      Given sql_mode is "<mode>"
      And the setup "CREATE TABLE t (a TINYINT)"
      When I execute "INSERT INTO t VALUES (128)"
      Then it fails with error 1264

      Examples:
        | mode                                  |
        | STRICT_ALL_TABLES                     |
        | STRICT_TRANS_TABLES                   |
        | STRICT_ALL_TABLES,STRICT_TRANS_TABLES |

    @claim:mode.strict
    Scenario Outline: <mode> is not strict
      Given sql_mode is "<mode>"
      And the setup "CREATE TABLE t (a TINYINT)"
      When I execute "INSERT INTO t VALUES (128)"
      Then the outcome is "warning 1264"

      Examples:
        | mode                       |
        | ERROR_FOR_DIVISION_BY_ZERO |
        | NO_UNSIGNED_SUBTRACTION    |

  Rule: TRADITIONAL sets both strict modes and ERROR_FOR_DIVISION_BY_ZERO

    @claim:mode.traditional
    Scenario Outline: TRADITIONAL rejects <rows> in <engine>
      Given sql_mode is "TRADITIONAL"
      And the setup "CREATE TABLE t (a TINYINT) ENGINE=<engine>"
      When I execute "INSERT INTO t VALUES <rows>"
      Then it fails with error <error>

      Examples:
        | engine | rows       | error |
        | InnoDB | (1), (128) | 1264  |
        | MyISAM | (1), (128) | 1264  |
        | InnoDB | (1/0)      | 1365  |

  Rule: sql_mode reads back in upper case and a fixed order, with a combination spelled out beside its name

    @observed
    Scenario Outline: Setting sql_mode to <value> reads back as "<mode>"
      When I execute "SET sql_mode = <value>"
      And I execute "SELECT @@sql_mode"
      Then the result is "<mode>"

      Examples:
        | value                                   | mode                                                                     |
        | ''                                      |                                                                          |
        | 'strict_all_tables'                     | STRICT_ALL_TABLES                                                        |
        | 'NO_UNSIGNED_SUBTRACTION,REAL_AS_FLOAT' | REAL_AS_FLOAT,NO_UNSIGNED_SUBTRACTION                                    |
        | 'ANSI'                                  | REAL_AS_FLOAT,PIPES_AS_CONCAT,ANSI_QUOTES,IGNORE_SPACE,ONLY_FULL_GROUP_BY,ANSI |

      @until:5.7
      Examples: On 5.7
        | value         | mode                                                                     |
        | 'TRADITIONAL' | STRICT_TRANS_TABLES,STRICT_ALL_TABLES,NO_ZERO_IN_DATE,NO_ZERO_DATE,ERROR_FOR_DIVISION_BY_ZERO,TRADITIONAL,NO_AUTO_CREATE_USER,NO_ENGINE_SUBSTITUTION |

      @since:8.0
      Examples: On 8.0 and 9.7
        | value         | mode                                                                     |
        | 'TRADITIONAL' | STRICT_TRANS_TABLES,STRICT_ALL_TABLES,NO_ZERO_IN_DATE,NO_ZERO_DATE,ERROR_FOR_DIVISION_BY_ZERO,TRADITIONAL,NO_ENGINE_SUBSTITUTION |

  Rule: SET sql_mode = DEFAULT restores the server's own modes

    @observed @needs:built-in-defaults
    Scenario: SET sql_mode = DEFAULT restores strict mode
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a TINYINT)"
      When I execute "SET sql_mode = DEFAULT"
      And I execute "INSERT INTO t VALUES (128)"
      Then the outcome is "error 1264"

  Rule: An unknown mode is refused

    @observed
    Scenario: An unknown mode is refused
      When I execute "SET sql_mode = 'STRICT'"
      Then it fails with error 1231 (42000) "Variable 'sql_mode' can't be set to the value of 'STRICT'"
