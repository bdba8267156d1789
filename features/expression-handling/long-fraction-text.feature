Feature: Text just below 1, with many digits

  Rule: On 5.7 text from 0.9223372036854775808 to just below 1 is stored as the integer 0, if it has 19 digits or more

    @observed @bug
    Scenario Outline: '<text>' in an INT
      Given the setup:
        """
        CREATE TABLE t (a INT);
        INSERT INTO t VALUES ('<text>');
        """
      Then table "t" holds "0"
      But the right answer is "1"

      @until:5.7
      Examples: On 5.7
        | text                   |
        | 0.9223372036854775808  |
        | 0.99999999999999999999 |

  Rule: Any other text just below 1 is stored as the integer 1

    @observed
    Scenario Outline: '<text>' in an INT
      Given the setup:
        """
        CREATE TABLE t (a INT);
        INSERT INTO t VALUES ('<text>');
        """
      Then table "t" holds "<rows>"

      Examples:
        | text                  | rows |
        | 0.9223372036854775807 | 1    |
        | 0.999999999999999999  | 1    |
        | 9.9999999999999999999 | 10   |
