Feature: E.164 3.2 and Figure 1 - a country code, then a national (significant) number

  Scenario Outline: E164-3.2-structure/<case> "<number>" is <answer>
    When the number "<number>" is validated
    Then the number is <answer>

    Examples:
      | case                   | number       | answer    |
      | both-parts             | 493023125123 | valid     |
      | code-alone             | 44           | not valid |
      | one-digit-code-alone   | 1            | not valid |
      | three-digit-code-alone | 353          | not valid |
      | nothing                |              | not valid |

  Scenario Outline: E164-3.2-structure/<case> <number> splits into <code> and <national>
    Given the product claims facility:splitting
    When the number "<number>" is validated
    Then the number is valid
    And the country code is <code>
    And the national number is <national>

    Examples:
      | case             | number        | code | national   |
      | split-1          | 12025550123   | 1    | 2025550123 |
      | split-44         | 442079460123  | 44   | 2079460123 |
      | leading-zero-39  | 390212345678  | 39   | 0212345678 |
      | leading-zero-225 | 2250123456789 | 225  | 0123456789 |
      | leading-eight-7  | 78121234567   | 7    | 8121234567 |
