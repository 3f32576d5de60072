Feature: E.164 3.3 - variable length, up to 15 digits

  Scenario Outline: E164-3.3-variable/<digits> a number of <digits> digits is valid
    When the number "<number>" is validated
    Then the number is valid

    Examples:
      | digits | number          |
      | 7      | 6834002         |
      | 8      | 29022158        |
      | 10     | 4532123456      |
      | 11     | 12025550123     |
      | 12     | 442079460123    |
      | 13     | 4930231250000   |
      | 14     | 49302312500000  |
      | 15     | 493023125000000 |

  Scenario Outline: E164-3.3-max/<case> <number> is <answer>
    When the number "<number>" is validated
    Then the number is <answer>

    Examples:
      | case                | number                         | answer    |
      | 15                  | 493023125999999                | valid     |
      | 16                  | 4930231250000000               | not valid |
      | 17                  | 49302312500000000              | not valid |
      | 16-one-digit-code   | 1202555012345678               | not valid |
      | 16-three-digit-code | 3538501234567890               | not valid |
      | 30                  | 442079460123442079460123442079 | not valid |
