Feature: A DOUBLE with more places than any DECIMAL

  Rule: A DOUBLE that is too small for a DECIMAL column is stored as zero, with one note

    @observed
    Scenario Outline: <number>
      Given the setup "CREATE TABLE t (a DECIMAL(4,2))"
      When I execute "INSERT INTO t VALUES (<number>)"
      Then the outcome is "note 1265"
      And table "t" holds "0.00"

      Examples:
        | number     |
        | 1.2345e-79 |
        | 1e-100     |
