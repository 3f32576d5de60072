Feature: E.164 3.1 and 3.3 - what is no part of the number, and does not count toward its length

  Background:
    Given a numbering plan:
      | country code | international prefix | national prefix |
      | 44           | 00                   | 0               |
    And these destination codes:
      | ndc  | subscriber digits |
      | 20   | 8                 |
      | 161  | 7                 |
      | 1632 | 6                 |
      | 1632 | 9                 |

  Scenario Outline: E164-3.1-prefixes/<case> the prefix in <dialled> is left out of the number
    When a caller in area 161 dials "<dialled>"
    Then the number is valid
    And the number reached is <number>

    Examples:
      | case               | dialled        | number       |
      | national           | 02079460123    | 442079460123 |
      | international      | 0012025550123  | 12025550123  |
      | zero-in-the-number | 00390212345678 | 390212345678 |

  Scenario Outline: E164-3.3-prefix/<case> a prefix and then a number of 15 digits
    When a caller in area 20 dials "<dialled>"
    Then the number is valid
    And the number reached is <number>

    Examples:
      | case          | dialled           | number          |
      | international | 00493023125000000 | 493023125000000 |
      | national      | 01632960123456    | 441632960123456 |

  Scenario: E164-3.3-prefix/16 a prefix does not make room for a 16th digit
    When a caller in area 20 dials "004930231250000000"
    Then the number reached is absent or 493023125000000

  Scenario Outline: <requirement>/<case> <dialled> is <answer>
    When a caller dials:
      | caller ndc | dialled   | register digits | language digit | delimiter   |
      | 20         | <dialled> | <registers>     | <language>     | <delimiter> |
    Then the number is <answer>
    And the number reached is <number>

    Examples:
      | requirement        | case           | dialled            | registers | language | delimiter | answer | number          |
      | E164-3.3-registers | 15-of-16       | 00493023125000000  | 16        |          |           | valid  | 493023125000000 |
      | E164-3.3-registers | 15-of-17       | 00493023125000000  | 17        |          |           | valid  | 493023125000000 |
      | E164-3.3-language  | 12             | 004923023125123    |           | yes      |           | valid  | 493023125123    |
      | E164-3.3-language  | 15             | 004923023125000000 |           | yes      |           | valid  | 493023125000000 |
      | E164-3.3-language  | one-digit-code | 00122025550123     |           | yes      |           | valid  | 12025550123     |
      | E164-3.3-delimiter | 15             | 00493023125000000# |           |          | #         | valid  | 493023125000000 |
      | E164-3.3-delimiter | not-sent       | 00493023125000000  |           |          | #         | valid  | 493023125000000 |

  Scenario Outline: <requirement>/<case> <dialled> holds more than 15 digits of number
    When a caller dials:
      | caller ndc | dialled   | register digits | language digit | delimiter   |
      | 20         | <dialled> | <registers>     | <language>     | <delimiter> |
    Then the number reached is <reached>

    Examples:
      | requirement        | case     | dialled             | registers | language | delimiter | reached                   |
      | E164-3.3-registers | 16-of-16 | 004930231250000000  | 16        |          |           | absent or 493023125000000 |
      | E164-3.3-registers | 17-of-17 | 0049302312500000000 | 17        |          |           | absent or 493023125000000 |
      | E164-3.3-language  | 16       | 0049230231250000000 |           | yes      |           | absent or 493023125000000 |
      | E164-3.3-delimiter | 16       | 004930231250000000# |           |          | #         | absent or 493023125000000 |

  Scenario: E164-3.1-prefixes/own-country the international form of a home number need not work, but leads nowhere else
    When a caller in area 161 dials "00442079460123"
    Then the number reached is 442079460123 or absent
