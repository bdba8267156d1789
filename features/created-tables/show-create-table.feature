Feature: SHOW CREATE TABLE

  Rule: The statement that is shown spells out each type, quotes each default, and gives the next AUTO_INCREMENT value

    @observed
    Scenario Outline: Numbers and keys
      Given the setup:
        """
        CREATE TABLE t (id SERIAL, p DECIMAL(5,2) NOT NULL DEFAULT 1.5, f BIT(3) DEFAULT 5 COMMENT 'it''s', KEY (p, f));
        INSERT INTO t VALUES ();
        """
      When I execute "SHOW CREATE TABLE t"
      Then the rows are:
        | t | <shown> |

      @since:8.0
      Examples: On 8.0 and 9.7
        | shown                        |
        | "CREATE TABLE `t` (\\n  `id` bigint unsigned NOT NULL AUTO_INCREMENT,\\n  `p` decimal(5,2) NOT NULL DEFAULT '1.50',\\n  `f` bit(3) DEFAULT b'101' COMMENT 'it''s',\\n  UNIQUE KEY `id` (`id`),\\n  KEY `p` (`p`,`f`)\\n) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_0900_ai_ci" |

      @until:5.7
      Examples: On 5.7
        | shown                        |
        | "CREATE TABLE `t` (\\n  `id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,\\n  `p` decimal(5,2) NOT NULL DEFAULT '1.50',\\n  `f` bit(3) DEFAULT b'101' COMMENT 'it''s',\\n  UNIQUE KEY `id` (`id`),\\n  KEY `p` (`p`,`f`)\\n) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1" |

    @observed
    Scenario Outline: Text, with character sets of its own
      Given the setup "CREATE TABLE t (a CHAR(2) DEFAULT 7, b TEXT COLLATE utf8mb4_bin, c VARCHAR(3) CHARACTER SET latin1, d DATE, e ENUM('x') CHARACTER SET utf8mb4, KEY (b(4))) ENGINE = MyISAM CHARACTER SET latin1"
      When I execute "SHOW CREATE TABLE t"
      Then the rows are:
        | t | <shown> |

      @since:8.0
      Examples: On 8.0 and 9.7
        | shown                        |
        | "CREATE TABLE `t` (\\n  `a` char(2) DEFAULT '7',\\n  `b` text CHARACTER SET utf8mb4 COLLATE utf8mb4_bin,\\n  `c` varchar(3) CHARACTER SET latin1 COLLATE latin1_swedish_ci DEFAULT NULL,\\n  `d` date DEFAULT NULL,\\n  `e` enum('x') CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_ai_ci DEFAULT NULL,\\n  KEY `b` (`b`(4))\\n) ENGINE=MyISAM DEFAULT CHARSET=latin1" |

      @until:5.7
      Examples: On 5.7
        | shown                        |
        | "CREATE TABLE `t` (\\n  `a` char(2) DEFAULT '7',\\n  `b` text CHARACTER SET utf8mb4 COLLATE utf8mb4_bin,\\n  `c` varchar(3) DEFAULT NULL,\\n  `d` date DEFAULT NULL,\\n  `e` enum('x') CHARACTER SET utf8mb4 DEFAULT NULL,\\n  KEY `b` (`b`(4))\\n) ENGINE=MyISAM DEFAULT CHARSET=latin1" |

    @observed
    Scenario Outline: Generated columns and a CHECK
      Given the setup "CREATE TABLE t (a INT, b DOUBLE AS (a / 2) STORED, CHECK (a > -1))"
      When I execute "SHOW CREATE TABLE t"
      Then the rows are:
        | t | <shown> |

      @since:8.0
      Examples: On 8.0 and 9.7
        | shown                        |
        | "CREATE TABLE `t` (\\n  `a` int DEFAULT NULL,\\n  `b` double GENERATED ALWAYS AS ((`a` / 2)) STORED,\\n  CONSTRAINT `t_chk_1` CHECK ((`a` > -(1)))\\n) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_0900_ai_ci" |

      @until:5.7
      Examples: On 5.7
        | shown                                                                                                                                             |
        | "CREATE TABLE `t` (\\n  `a` int(11) DEFAULT NULL,\\n  `b` double GENERATED ALWAYS AS ((`a` / 2)) STORED\\n) ENGINE=InnoDB DEFAULT CHARSET=latin1" |
