Feature: AUTO_INCREMENT as a later column of a MyISAM key

  Rule: In MyISAM, an AUTO_INCREMENT column that follows others in a key counts apart for each of their values

    @claim:auto-increment.per-group
    Scenario: Two groups each start at 1
      Given the setup "CREATE TABLE t (grp INT NOT NULL, id INT NOT NULL AUTO_INCREMENT, PRIMARY KEY (grp, id)) ENGINE=MyISAM"
      When I execute "INSERT INTO t (grp) VALUES (7), (7), (8), (7)"
      Then table "t" holds "7, 1; 7, 2; 7, 3; 8, 1"

  Rule: In MyISAM, a sequence for each group reuses the group's largest value once its row is deleted

    @claim:auto-increment.group-reuses
    Scenario: After 2 is deleted comes 2 again
      Given the setup "CREATE TABLE t (grp INT NOT NULL, id INT NOT NULL AUTO_INCREMENT, PRIMARY KEY (grp, id)) ENGINE=MyISAM"
      And the setup "INSERT INTO t (grp) VALUES (7), (7); DELETE FROM t WHERE id = 2"
      When I execute "INSERT INTO t (grp) VALUES (7)"
      Then table "t" holds "7, 1; 7, 2"

  Rule: In MyISAM, any index that starts with the AUTO_INCREMENT column makes it one sequence for the whole table

    @claim:auto-increment.own-index-wins
    Scenario: With an index on id, two groups share a sequence
      Given the setup "CREATE TABLE t (grp INT NOT NULL, id INT NOT NULL AUTO_INCREMENT, PRIMARY KEY (grp, id), INDEX (id)) ENGINE=MyISAM"
      When I execute "INSERT INTO t (grp) VALUES (7), (8), (7)"
      Then table "t" holds "7, 1; 8, 2; 7, 3"
