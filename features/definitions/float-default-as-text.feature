Feature: A FLOAT default that is out of range

  Rule: Without strict mode, a FLOAT's default that is out of range is clipped if it is written as text, and refused if as a number

    @observed
    Scenario Outline: DEFAULT <default>, with sql_mode "<mode>"
      Given sql_mode is "<mode>"
      When I execute "CREATE TABLE t (a FLOAT DEFAULT <default>)"
      Then the outcome is "<outcome>"

      Examples:
        | default | mode              | outcome      |
        | '1e39'  |                   | warning 1264 |
        | 1e39    |                   | error 1067   |
        | '1e39'  | STRICT_ALL_TABLES | error 1067   |
        | '1e999' |                   | error 1067   |
