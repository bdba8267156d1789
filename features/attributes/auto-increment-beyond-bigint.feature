Feature: A DOUBLE AUTO_INCREMENT value beyond BIGINT

  Rule: The sequence reads each value as a BIGINT, which strict mode turns into an error

    @observed @incidental
    Scenario Outline: 1.7e30 in a <engine> table, with sql_mode "<mode>"
      Given sql_mode is "<mode>"
      And the setup "CREATE TABLE t (a DOUBLE AUTO_INCREMENT PRIMARY KEY) ENGINE = <engine>"
      When I execute "INSERT INTO t VALUES (1.7e30)"
      Then the outcome is "<outcome>"
      And table "t" holds "<rows>"

      @until:8.0
      Examples: On 5.7 and 8.0
        | engine | mode | outcome                                  | rows   |
        | InnoDB |      | warning 1292, warning 1292, warning 1292 | 1.7e30 |
        | MyISAM |      | warning 1292, warning 1292               | 1.7e30 |

      @until:5.7
      Examples: On 5.7
        | engine | mode                | outcome    | rows   |
        | MyISAM | STRICT_TRANS_TABLES | error 1292 | 1.7e30 |

      @since:8.0 @until:8.0
      Examples: On 8.0
        | engine | mode                | outcome    | rows |
        | MyISAM | STRICT_TRANS_TABLES | error 1292 |      |
