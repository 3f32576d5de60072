Feature: E.164 8 - local, national and international dialling

  Scenario Outline: <requirement>/<case> in area <area> of +<code>, <dialled> reaches <number>
    Given a numbering plan:
      | country code | international prefix | national prefix |
      | <code>       | <international>      | <national>      |
    And these destination codes:
      | ndc     | subscriber digits |
      | <area>  | <digits>          |
      | <other> | <other digits>    |
    When a caller in area <area> dials "<dialled>"
    Then the number is valid
    And the number reached is <number>

    Examples:
      | requirement          | case                | code | international | national | area | digits | other | other digits | dialled         | number       |
      | E164-8-local         | london              | 44   | 00            | 0        | 20   | 8      | 161   | 7            | 79460123        | 442079460123 |
      | E164-8-local         | manchester          | 44   | 00            | 0        | 161  | 7      | 20    | 8            | 4960123         | 441614960123 |
      | E164-8-local         | starts-like-an-ndc  | 44   | 00            | 0        | 20   | 8      | 161   | 7            | 20460123        | 442020460123 |
      | E164-8-local         | plan-without-prefix | 45   | 00            |          | 32   | 6      | 86    | 6            | 123456          | 4532123456   |
      | E164-8-national      | prefix-0            | 44   | 00            | 0        | 161  | 7      | 20    | 8            | 02079460123     | 442079460123 |
      | E164-8-national      | prefix-1            | 1    | 011           | 1        | 312  | 7      | 202   | 7            | 12025550123     | 12025550123  |
      | E164-8-national      | ndc-starts-like-it  | 7    | 810           | 8        | 495  | 7      | 812   | 7            | 88121234567     | 78121234567  |
      | E164-8-national      | plan-without-prefix | 39   | 00            |          | 06   | 8      | 02    | 8            | 0212345678      | 390212345678 |
      | E164-8-international | prefix-00           | 44   | 00            | 0        | 20   | 8      | 161   | 7            | 0012025550123   | 12025550123  |
      | E164-8-international | prefix-011          | 1    | 011           | 1        | 202  | 7      | 312   | 7            | 011442079460123 | 442079460123 |
      | E164-8-international | prefix-810          | 7    | 810           | 8        | 495  | 7      | 812   | 7            | 810493023125123 | 493023125123 |

  Scenario Outline: <requirement>/<case> from London, <dialled> does not reach <number>
    Given a numbering plan:
      | country code | international prefix | national prefix |
      | 44           | 00                   | 0               |
    And these destination codes:
      | ndc  | subscriber digits |
      | 20   | 8                 |
      | 161  | 7                 |
      | 1632 | 6                 |
      | 1632 | 9                 |
    When a caller in area 20 dials "<dialled>"
    Then the number reached is <allowed>

    Examples:
      | requirement          | case         | dialled | number       | allowed               |
      | E164-8-local         | other-area   | 4960123 | 441614960123 | absent or 44204960123 |
      | E164-8-national      | prefix-alone | 0       | 442079460123 | absent                |
      | E164-8-international | prefix-alone | 00      | 442079460123 | absent                |
      | E164-8-international | code-alone   | 0049    | 493023125123 | absent                |

  Scenario: E164-8-same/three-origins one subscriber number serves from the same area, another area and abroad
    Given a numbering plan:
      | country code | international prefix | national prefix |
      | 44           | 00                   | 0               |
    And these destination codes:
      | ndc  | subscriber digits |
      | 20   | 8                 |
      | 161  | 7                 |
      | 1632 | 6                 |
      | 1632 | 9                 |
    When a caller in area 20 dials "79460123"
    Then the number reached is 442079460123
    When a caller in area 161 dials "02079460123"
    Then the number reached is 442079460123
    Given a numbering plan:
      | country code | international prefix | national prefix |
      | 1            | 011                  | 1               |
    And these destination codes:
      | ndc | subscriber digits |
      | 202 | 7                 |
    When a caller in area 202 dials "011442079460123"
    Then the number reached is 442079460123

  Scenario: E164-8-same/two-areas the same digits in two areas are two subscribers
    Given a numbering plan:
      | country code | international prefix | national prefix |
      | 44           | 00                   | 0               |
    And these destination codes:
      | ndc  | subscriber digits |
      | 20   | 8                 |
      | 161  | 7                 |
      | 1632 | 6                 |
      | 1632 | 9                 |
    When a caller in area 1632 dials "960123"
    Then the number reached is 441632960123
    When a caller in area 161 dials "4960123"
    Then the number reached is 441614960123
