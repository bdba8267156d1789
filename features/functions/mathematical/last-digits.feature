@observed
Feature: Logarithms, powers and angles to the last digit

  Rule: A function of the C library gives the double nearest to the true value, though another library may miss the last digit

    Scenario Outline: <expression> is <result>
      When I execute "SELECT <expression>"
      Then it gives "<result>"
      And the outcome is "<outcome>"

      Examples:
        | expression                  | result                      | outcome |
        | SIN(0.5)                    | 0.479425538604203           | ok      |
        | SIN(2)                      | 0.9092974268256817          | ok      |
        | SIN(-4)                     | 0.7568024953079282          | ok      |
        | SIN(5.5)                    | -0.7055403255703919         | ok      |
        | SIN(3.141592653589793e0)    | 1.2246467991473532e-16      | ok      |
        | SIN(1e-300)                 | 1e-300                      | ok      |
        | SIN(-0e0)                   | -0                          | ok      |
        | SIN(1048575)                | -0.6156211730587509         | ok      |
        | SIN(1048576)                | 0.3304931400217347          | ok      |
        | SIN(1e22)                   | -0.8522008497671888         | ok      |
        | SIN(1.7976931348623157e308) | 0.004961954789184062        | ok      |
        | COS(0.5)                    | 0.8775825618903728          | ok      |
        | COS(2)                      | -0.4161468365471424         | ok      |
        | COS(-4)                     | -0.6536436208636119         | ok      |
        | COS(1e-300)                 | 1                           | ok      |
        | COS(1.5707963267948966e0)   | 6.123233995736766e-17       | ok      |
        | COS(1e100)                  | 0.9247242387519338          | ok      |
        | TAN(0.75)                   | 0.9315964599440725          | ok      |
        | TAN(2)                      | -2.185039863261519          | ok      |
        | TAN(1e-300)                 | 1e-300                      | ok      |
        | TAN(1e15)                   | -1.672414782127583          | ok      |
        | COT(0.5)                    | 1.830487721712452           | ok      |
        | COT(1e-300)                 | 9.999999999999999e299       | ok      |
        | ASIN(0.5)                   | 0.5235987755982989          | ok      |
        | ASIN(-1)                    | -1.5707963267948966         | ok      |
        | ASIN(0.9999999)             | 1.5703491131957876          | ok      |
        | ASIN(1e-300)                | 1e-300                      | ok      |
        | ASIN(0.52)                  | 0.5468509506959441          | ok      |
        | ASIN(0.61)                  | 0.6560605909249226          | ok      |
        | ACOS(0.5)                   | 1.0471975511965979          | ok      |
        | ACOS(-1)                    | 3.141592653589793           | ok      |
        | ACOS(1)                     | 0                           | ok      |
        | ACOS(0.71)                  | 0.7812981174487247          | ok      |
        | ACOS(-0.9999999)            | 3.141145439990684           | ok      |
        | ATAN(0.5)                   | 0.4636476090008061          | ok      |
        | ATAN(1e300)                 | 1.5707963267948966          | ok      |
        | ATAN(3, -4)                 | 2.498091544796509           | ok      |
        | ATAN(-7, -9)                | -2.4805494847391065         | ok      |
        | ATAN(1, 19)                 | 0.05258306161094172         | ok      |
        | ATAN(22, 5)                 | 1.3473197256542635          | ok      |
        | ATAN(1e308, 1.5e308)        | 0.5880026035475675          | ok      |
        | ATAN(3e-320, 5e-320)        | 0.5404195002705842          | ok      |
        | ATAN(0, -1)                 | 3.141592653589793           | ok      |
        | ATAN(-0e0, -1)              | -3.141592653589793          | ok      |
        | ATAN(0, 0)                  | 0                           | ok      |
        | EXP(1)                      | 2.718281828459045           | ok      |
        | EXP(-1.5)                   | 0.22313016014842982         | ok      |
        | EXP(0.34)                   | 1.4049475905635938          | ok      |
        | EXP(100)                    | 2.6881171418161356e43       | ok      |
        | EXP(709.78)                 | 1.7928227943945155e308      | ok      |
        | EXP(-650)                   | 5.111951948651156e-283      | ok      |
        | EXP(-708.5)                 | 2.006132305331306e-308      | ok      |
        | EXP(-745)                   | 5e-324                      | ok      |
        | EXP(-746)                   | 0                           | ok      |
        | LN(3)                       | 1.0986122886681098          | ok      |
        | LN(0.7)                     | -0.35667494393873245        | ok      |
        | LN(1.41)                    | 0.34358970439007686         | ok      |
        | LN(1.0000000001)            | 0.0000000001000000082690371 | ok      |
        | LN(1e308)                   | 709.1962086421661           | ok      |
        | LN(4.9e-324)                | -744.4400719213812          | ok      |
        | LOG(7, 100)                 | 2.366589324909877           | ok      |
        | POW(2, 0.5)                 | 1.4142135623730951          | ok      |
        | POW(-1.1, 7)                | -1.9487171000000012         | ok      |
        | POW(10, 22)                 | 1e22                        | ok      |
        | POW(10, -5)                 | 0.00001                     | ok      |
        | POW(3, 40)                  | 1.2157665459056929e19       | ok      |
        | POW(1.0000001, 1e9)         | 2.6881038582144647e43       | ok      |
        | POW(2, -1074)               | 5e-324                      | ok      |
        | POW(2, -1080)               | 0                           | ok      |
        | POW(-1, 1e300)              | 1                           | ok      |
        | POW(0, 0)                   | 1                           | ok      |

  Rule: LOG10 is put together from the natural logarithm, and is whole for a power of ten

    Scenario Outline: <expression> is <result>
      When I execute "SELECT <expression>"
      Then it gives "<result>"

      Examples:
        | expression      | result                |
        | LOG10(1)        | 0                     |
        | LOG10(1000)     | 3                     |
        | LOG10(1e22)     | 22                    |
        | LOG10(0.001)    | -3                    |
        | LOG10(1e-300)   | -300                  |
        | LOG10(2)        | 0.3010299956639812    |
        | LOG10(3)        | 0.47712125471966244   |
        | LOG10(11)       | 1.041392685158225     |
        | LOG10(0.3)      | -0.5228787452803376   |
        | LOG10(0.52)     | -0.2839966563652008   |
        | LOG10(0.99)     | -0.004364805402450088 |
        | LOG10(4.9e-324) | -323.3062153431158    |

  Rule: LOG with a base divides two logarithms, as does LOG2 on 5.7, and so may miss a whole number

    Scenario Outline: <expression> is <result>
      When I execute "SELECT <expression>"
      Then it gives "<result>"

      Examples:
        | expression    | result             |
        | LOG(10, 1000) | 2.9999999999999996 |
        | LOG(5, 125)   | 3.0000000000000004 |
        | LOG2(8)       | 3                  |

      @until:5.7
      Examples:
        | expression      | result             |
        | LOG2(536870912) | 29.000000000000004 |
        | LOG2(3)         | 1.5849625007211563 |
        | LOG2(10)        | 3.3219280948873626 |

      @since:8.0
      Examples:
        | expression      | result            |
        | LOG2(536870912) | 29                |
        | LOG2(3)         | 1.584962500721156 |
        | LOG2(10)        | 3.321928094887362 |

  Rule: DEGREES and RADIANS multiply by a rounded factor and lose the sign of a zero

    Scenario Outline: <expression> is <result>
      When I execute "SELECT <expression>"
      Then it gives "<result>"
      And the type is "<type>"

      Examples:
        | expression     | result                 | type   |
        | DEGREES(1)     | 57.29577951308232      | DOUBLE |
        | DEGREES(-0e0)  | 0                      | DOUBLE |
        | RADIANS(1)     | 0.017453292519943295   | DOUBLE |
        | RADIANS(-0e0)  | 0                      | DOUBLE |
        | RADIANS(1e308) | 1.7453292519943295e306 | DOUBLE |
        | DEGREES(NULL)  | NULL                   | DOUBLE |

  Rule: PI has six places until it meets a number with more

    Scenario Outline: <expression> is <result>
      When I execute "SELECT <expression>"
      Then it gives "<result>"
      And the type is "<type>"

      Examples:
        | expression                   | result               | type    |
        | PI()                         | 3.141593             | DOUBLE  |
        | -PI()                        | -3.141593            | DOUBLE  |
        | PI() / 2                     | 1.5707963268         | DOUBLE  |
        | PI() * 1.00000000            | 3.14159265           | DOUBLE  |
        | PI() + 0e0                   | 3.141592653589793    | DOUBLE  |
        | PI() = 3.141593              | 1                    | BIGINT  |
        | CAST(PI() AS DECIMAL(20,18)) | 3.141592653589793000 | DECIMAL |
