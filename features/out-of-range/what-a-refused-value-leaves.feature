@observed
Feature: What a column holds when its value is refused too late

  @incidental
  Rule: Text that is refused for a DECIMAL leaves the column's default, or on 5.7 the value of the row before

    Scenario Outline: INSERT INTO t <columns>, for a column that is <attribute>
      Given the setup "CREATE TABLE t (a DECIMAL(5,1) <attribute>) ENGINE=MyISAM"
      When I execute "INSERT INTO t <columns> VALUES (5), ('2x')"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples:
        | columns | attribute | outcome      | stored   |
        | (a)     | DEFAULT 1 | warning 1366 | 5.0; 1.0 |
        | (a)     | NULL      | warning 1366 | 5.0; 0.0 |

      @since:8.0
      Examples: On 8.0 and 9.7
        | columns | attribute | outcome      | stored   |
        | ()      | DEFAULT 1 | warning 1366 | 5.0; 1.0 |
        | ()      | NULL      | warning 1366 | 5.0; 0.0 |

      @until:5.7
      Examples: On 5.7
        | columns | attribute | outcome      | stored   |
        | ()      | DEFAULT 1 | warning 1366 | 5.0; 5.0 |
        | ()      | NULL      | warning 1366 | 5.0; 5.0 |

  @incidental
  Rule: Until 8.0, a missing field is NULL again if the last one was

    Scenario Outline: <attribute>
      Given the setup "CREATE TABLE t (a INT, b INT <attribute>)"
      And the file "rows.txt" contains:
        """
        1,\N
        2
        3,3
        4
        """
      When I execute "LOAD DATA LOCAL INFILE 'rows.txt' INTO TABLE t FIELDS TERMINATED BY ','"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"

      Examples:
        | attribute | outcome                    | stored                          |
        | NULL      | warning 1261, warning 1261 | 1, NULL; 2, NULL; 3, 3; 4, NULL |

      @until:8.0
      Examples: On 5.7 and 8.0
        | attribute | outcome                                                | stored                 |
        | NOT NULL  | warning 1263, warning 1261, warning 1263, warning 1261 | 1, 0; 2, 0; 3, 3; 4, 0 |

      @since:9.7
      Examples: On 9.7
        | attribute | outcome                                  | stored                 |
        | NOT NULL  | warning 1263, warning 1261, warning 1261 | 1, 0; 2, 0; 3, 3; 4, 0 |

  @incidental
  Rule: An integer column reads only 32 bits of an exponent, and on 5.7 loses the scale of half an exponent

    Scenario Outline: <text>
      Given sql_mode is ""
      And the setup "CREATE TABLE t (a BIGINT UNSIGNED)"
      When I execute "INSERT INTO t VALUES ('<text>')"
      Then the outcome is "<outcome>"
      And table "t" holds "<stored>"
      But the right answer is "<right>"

      Examples:
        | text          | outcome | stored | right |
        | 1e4294967297  | ok      | 10     |       |
        | 1e-4294967295 | ok      | 10     |       |

      @since:8.0
      Examples: On 8.0 and 9.7
        | text                    | outcome      | stored               | right |
        | 25e18446744073709551617 | warning 1264 | 18446744073709551615 |       |
        | 28446744073709551715e+  | warning 1264 | 18446744073709551615 |       |

      @until:5.7
      Examples: On 5.7
        | text                    | outcome | stored | right |
        | 25e18446744073709551617 | ok      | 250    |       |

      @until:5.7 @bug
      Examples: On 5.7, wrongly
        | text                   | outcome | stored              | right                |
        | 28446744073709551715e+ | ok      | 2844674407370955171 | 18446744073709551615 |

  Rule: ALTER TABLE stores each default again, and a FLOAT may have rounded its own out of range

    Scenario Outline: DEFAULT <default> with sql_mode "<mode>"
      Given sql_mode is "<mode>"
      And the setup "CREATE TABLE t (a FLOAT(10,2) DEFAULT <default>)"
      When I execute "ALTER TABLE t ADD b INT"
      Then the outcome is "<outcome>"

      Examples:
        | default    | mode              | outcome      |
        | 99999999.9 | STRICT_ALL_TABLES | error 1067   |
        | 99999999.9 |                   | warning 1264 |
        | 9999999.9  | STRICT_ALL_TABLES | ok           |

  @incidental
  Rule: A keyed DOUBLE of MyISAM is copied, and so checked, only for some changes of its places

    Scenario Outline: In <engine>, <before> to <after>
      Given the setup:
        """
        CREATE TABLE t (a <before>, KEY (a)) ENGINE=<engine>;
        INSERT INTO t VALUES (1);
        """
      When I execute "ALTER TABLE t MODIFY a <after>"
      Then it affects <affected> rows

      Examples:
        | engine | before      | after       | affected |
        | MyISAM | DOUBLE      | DOUBLE(3,1) | 1        |
        | MyISAM | DOUBLE(9,2) | DOUBLE(3,1) | 0        |
        | InnoDB | DOUBLE      | DOUBLE(3,1) | 0        |
        | MyISAM | FLOAT       | FLOAT(3,1)  | 0        |

      @since:8.0
      Examples: On 8.0 and 9.7
        | engine | before | after       | affected |
        | MEMORY | DOUBLE | DOUBLE(3,1) | 0        |

      @until:5.7
      Examples: On 5.7
        | engine | before | after       | affected |
        | MEMORY | DOUBLE | DOUBLE(3,1) | 1        |
