Feature: How LOAD DATA splits a line

  Rule: LOAD DATA reads \N as NULL and honours escapes, and warns of each missing field and of extra ones

    @observed
    Scenario: Missing fields, NULL and escapes
      Given the setup "CREATE TABLE t (a INT, b INT NOT NULL, c INT DEFAULT 7)"
      And the file "rows.txt" contains:
        """
        1
        \N,\N,x
        1,2,3,
        1,2,3,,
        1\,5,2,3
        """
      When I execute "LOAD DATA LOCAL INFILE 'rows.txt' INTO TABLE t FIELDS TERMINATED BY ','"
      Then it affects 5 rows
      And the warnings are:
        | Warning | 1261 | Row 1 doesn't contain data for all columns                                 |
        | Warning | 1261 | Row 1 doesn't contain data for all columns                                 |
        | Warning | 1366 | Incorrect integer value: 'x' for column 'c' at row 2                       |
        | Warning | 1263 | Column set to default value; NULL supplied to NOT NULL column 'b' at row 2 |
        | Warning | 1262 | Row 4 was truncated; it contained more data than there were input columns  |
        | Warning | 1265 | Data truncated for column 'a' at row 5                                     |
      When I execute "SELECT * FROM t"
      Then the rows are:
        | 1    | 0 | 0 |
        | NULL | 0 | 0 |
        | 1    | 2 | 3 |
        | 1    | 2 | 3 |
        | 1    | 2 | 3 |
