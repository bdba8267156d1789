Feature: Trigonometry as documented
  The manual prints about 14 digits of a double, so these scenarios allow a difference of 1e-13.

  Rule: PI() is shown as 3.141593

    @claim:pi.shown
    Scenario: PI() gives 3.141593
      When I execute "SELECT PI() AS v"
      Then it gives "3.141593"

  Rule: PI() has the full precision of a double in calculations

    @claim:pi.full-precision
    Scenario: PI()+0.000000000000000000 gives 3.141592653589793000
      When I execute "SELECT PI()+0.000000000000000000 AS v"
      Then it gives "3.141592653589793000"

  Rule: SIN gives the sine of an angle in radians

    @claim:sin.value
    Scenario Outline: <expression> is about <value>
      When I execute "SELECT ABS(<expression> - <value>) < 1e-13 AS near"
      Then the result is "1"

      Examples:
        | expression    | value               |
        | SIN(PI())     | 1.2246063538224e-16 |
        | SIN(PI() / 6) | 0.5                 |

    @claim:sin.value
    Scenario: ROUND(SIN(PI())) gives 0
      When I execute "SELECT ROUND(SIN(PI())) AS v"
      Then it gives "0"

  Rule: COS gives the cosine of an angle in radians

    @claim:cos.value
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression | result |
        | COS(PI())  | -1     |
        | COS(0)     | 1      |

  Rule: TAN gives the tangent of an angle in radians

    @claim:tan.value
    Scenario Outline: <expression> is about <value>
      When I execute "SELECT ABS(<expression> - <value>) < 1e-13 AS near"
      Then the result is "1"

      Examples:
        | expression  | value                |
        | TAN(PI())   | -1.2246063538224e-16 |
        | TAN(PI()+1) | 1.5574077246549      |

  Rule: COT gives the cotangent, and is out of range at 0

    @claim:cot.value
    Scenario: COT(12) is about -1.5726734063977
      When I execute "SELECT ABS(COT(12) - -1.5726734063977) < 1e-13 AS near"
      Then the result is "1"

    @claim:cot.value
    Scenario: COT(0) gives error 1690
      When I execute "SELECT COT(0) AS v"
      Then it gives "error 1690"

  Rule: ACOS gives the angle whose cosine is its argument

    @claim:acos.value
    Scenario Outline: <expression> is about <value>
      When I execute "SELECT ABS(<expression> - <value>) < 1e-13 AS near"
      Then the result is "1"

      Examples:
        | expression | value           |
        | ACOS(1)    | 0               |
        | ACOS(0)    | 1.5707963267949 |

  Rule: ASIN gives the angle whose sine is its argument

    @claim:asin.value
    Scenario: ASIN(0.2) is about 0.20135792079033
      When I execute "SELECT ABS(ASIN(0.2) - 0.20135792079033) < 1e-13 AS near"
      Then the result is "1"

    @claim:asin.value
    Scenario: ASIN reads a word as 0, and warns
      When I execute "SELECT ASIN('foo') AS v"
      Then the result is "0"
      And the warnings are:
        | Warning | 1292 | Truncated incorrect DOUBLE value: 'foo' |

  Rule: ASIN and ACOS are NULL outside the range from -1 to 1

    @claim:asin.domain
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression    | result |
        | ACOS(1.0001)  | NULL   |
        | ASIN(-1.0001) | NULL   |

  Rule: ATAN gives the angle whose tangent is its argument

    @claim:atan.value
    Scenario Outline: <expression> is about <value>
      When I execute "SELECT ABS(<expression> - <value>) < 1e-13 AS near"
      Then the result is "1"

      Examples:
        | expression | value            |
        | ATAN(2)    | 1.1071487177941  |
        | ATAN(-2)   | -1.1071487177941 |

  Rule: ATAN(Y,X) and ATAN2(Y,X) give the arc tangent of Y / X, in the quadrant that the two signs select

    @claim:atan.quadrant
    Scenario Outline: <expression> is about <value>
      When I execute "SELECT ABS(<expression> - <value>) < 1e-13 AS near"
      Then the result is "1"

      Examples:
        | expression    | value             |
        | ATAN(-2,2)    | -0.78539816339745 |
        | ATAN2(PI(),0) | 1.5707963267949   |
        | ATAN2(2,-2)   | 3 * PI() / 4      |

  Rule: DEGREES converts radians to degrees

    @claim:degrees.value
    Scenario Outline: <expression> gives <result>
      When I execute "SELECT <expression> AS v"
      Then it gives "<result>"

      Examples:
        | expression        | result |
        | DEGREES(PI())     | 180    |
        | DEGREES(PI() / 2) | 90     |

  Rule: RADIANS converts degrees to radians

    @claim:radians.value
    Scenario: RADIANS(90) is about 1.5707963267949
      When I execute "SELECT ABS(RADIANS(90) - 1.5707963267949) < 1e-13 AS near"
      Then the result is "1"
