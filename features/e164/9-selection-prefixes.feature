Feature: E.164 3.1 and 9 - prefixes that select a transit network, a network or a service

  Scenario Outline: <requirement>/<case> <dialled> selects <selected> and reaches <number>
    Given a numbering plan:
      | country code | international prefix | national prefix |
      | 44           | 00                   | 0               |
    And these destination codes:
      | ndc  | subscriber digits |
      | 20   | 8                 |
      | 161  | 7                 |
      | 1632 | 6                 |
      | 1632 | 9                 |
    And these selection prefixes:
      | prefix | selects   | name |
      | 1801   | <selects> | Alfa |
      | 1802   | <selects> | Beta |
    When a caller in area 161 dials "<dialled>"
    Then the number is valid
    And the number reached is <number>
    And the selection is <selected>

    Examples:
      | requirement      | case      | selects | dialled               | number          | selected |
      | E164-3.1-transit | first     | transit | 18010012025550123     | 12025550123     | Alfa     |
      | E164-3.1-transit | second    | transit | 18020012025550123     | 12025550123     | Beta     |
      | E164-3.1-transit | no-choice | transit | 0012025550123         | 12025550123     | absent   |
      | E164-3.1-transit | 15-digits | transit | 180100493023125000000 | 493023125000000 | Alfa     |
      | E164-9-selection | network   | network | 180102079460123       | 442079460123    | Alfa     |
      | E164-9-selection | service   | service | 180202079460123       | 442079460123    | Beta     |
      | E164-9-selection | no-choice | network | 02079460123           | 442079460123    | absent   |
