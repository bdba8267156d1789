Feature: BIT columns in NDB tables
  This needs an NDB Cluster. It follows the manual and has not run on one.

  Rule: BIT columns work in MyISAM, MEMORY, InnoDB and NDB tables

    @claim:bit.engines @needs:ndb
    Scenario: NDB stores BIT values
      Given the setup "CREATE TABLE t (a BIT(10)) ENGINE=NDB"
      When I execute "INSERT INTO t VALUES (b'1000000101')"
      Then table "t" holds "b'1000000101'"
