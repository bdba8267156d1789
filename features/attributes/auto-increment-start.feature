Feature: Setting an AUTO_INCREMENT sequence

  Rule: CREATE TABLE and ALTER TABLE can set the next value of the sequence

    @claim:auto-increment.start
    Scenario: The sequence starts at 50 and is moved to 100
      Given the setup "CREATE TABLE t (id INT AUTO_INCREMENT PRIMARY KEY) AUTO_INCREMENT = 50"
      When I execute "INSERT INTO t VALUES (NULL)"
      And I execute "ALTER TABLE t AUTO_INCREMENT = 100"
      And I execute "INSERT INTO t VALUES (NULL)"
      Then table "t" holds "50; 100"
