Feature: NULL in mathematical functions

  @since:8.0
  Rule: A mathematical function of NULL is NULL

    @claim:math.null-argument
    Scenario Outline: Each of <functions> is NULL for NULL
      When I execute "SELECT COALESCE(<calls>) AS v"
      Then the result is "NULL"

      Examples:
        | functions          | calls                                                                      |
        | the angles         | SIN(NULL), COS(NULL), TAN(NULL), COT(NULL), DEGREES(NULL), RADIANS(NULL)   |
        | the inverse angles | ASIN(NULL), ACOS(NULL), ATAN(NULL), ATAN2(1, NULL), ATAN2(NULL, 1)         |
        | the logarithms     | LN(NULL), LOG(NULL), LOG(NULL, 2), LOG2(NULL), LOG10(NULL)                 |
        | the powers         | EXP(NULL), SQRT(NULL), POW(NULL, 0), POW(1, NULL)                          |
        | the roundings      | CEILING(NULL), FLOOR(NULL), ROUND(NULL), ROUND(1, NULL), TRUNCATE(1, NULL) |
        | SIGN and MOD       | SIGN(NULL), MOD(NULL, 2), MOD(2, NULL)                                     |

  Rule: A mathematical function gives NULL where it has no answer, apart from the overflows that the manual calls errors

    @claim:math.error-is-null
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression | result |
        | SQRT(-1)   | NULL   |
        | ACOS(2)    | NULL   |
