Feature: How many bytes a value takes
  EXPLAIN reports the length of the key it reads. For a NOT NULL column that is the size of one value.

  Rule: A value takes 1 byte as TINYINT, 2 as SMALLINT, 3 as MEDIUMINT, 4 as INT or FLOAT, and 8 as BIGINT or DOUBLE

    @claim:types.storage-bytes @needs:explain
    Scenario Outline: A key on <type> has the length <bytes>
      Given the setup:
        """
        CREATE TABLE t (a <type> NOT NULL, KEY k (a)) ENGINE=MyISAM;
        INSERT INTO t VALUES (1), (2);
        """
      When I execute "EXPLAIN FORMAT=TRADITIONAL SELECT a FROM t"
      Then the rows are:
        | 1 | SIMPLE | t | NULL | index | NULL | k | <bytes> | NULL | 2 | 100.00 | Using index |

      Examples:
        | type      | bytes |
        | TINYINT   | 1     |
        | SMALLINT  | 2     |
        | MEDIUMINT | 3     |
        | INT       | 4     |
        | FLOAT     | 4     |
        | BIGINT    | 8     |
        | DOUBLE    | 8     |
