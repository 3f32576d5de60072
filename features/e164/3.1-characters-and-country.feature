Feature: E.164 3.1 - decimal digits, and one country for each number
  Numbers that must be accepted are well formed in a real national plan, from ranges kept for
  fiction where there is one.

  Scenario Outline: E164-3.1-digits/<case> <number> is <answer>
    When the number "<number>" is validated
    Then the number is <answer>

    Examples:
      | case           | number        | answer    |
      | digits         | 442079460123  | valid     |
      | other-digits   | 12025550158   | valid     |
      | letter-last    | 44207946012A  | not valid |
      | letter-inside  | 4420794601A23 | not valid |
      | letters        | 442079460ABC  | not valid |
      | letter-in-code | 4A2079460123  | not valid |
      | star           | 4420*79460123 | not valid |
      | hash           | 44207946#0123 | not valid |
      | plus-sign      | +442079460123 | not valid |

  Scenario Outline: E164-3.1-country/<case> <number> is <answer>
    When the number "<number>" is validated
    Then the number is <answer>

    Examples:
      | case       | number         | answer    |
      | code-1     | 12025550123    | valid     |
      | zero       | 0123456        | not valid |
      | zero-first | 0442079460123  | not valid |
      | two-zeros  | 00442079460123 | not valid |

  Scenario Outline: E164-3.1-country/<case> <number> names country <code> and no other
    Given the product claims facility:splitting
    When the number "<number>" is validated
    Then the number is valid
    And the country code is <code>

    Examples:
      | case           | number       | code |
      | one-digit      | 12025550123  | 1    |
      | two-digits     | 442079460123 | 44   |
      | three-digits   | 353850123456 | 353  |
      | three-after-42 | 420601123456 | 420  |

  Scenario Outline: <requirement>/plan-<case> a plan under +<code> with the NDC <ndc> is <answer>
    Given a numbering plan:
      | country code |
      | <code>       |
    And these destination codes:
      | ndc   | subscriber digits |
      | <ndc> | 7                 |
    When the plan is reviewed
    Then the plan is <answer>

    Examples:
      | requirement      | case         | code | ndc | answer         |
      | E164-3.1-digits  | digits       | 44   | 20  | acceptable     |
      | E164-3.1-digits  | letter       | 44   | 2A  | not acceptable |
      | E164-3.1-country | three-digits | 353  | 20  | acceptable     |
      | E164-3.1-country | zero         | 0    | 20  | not acceptable |
      | E164-3.1-country | four-digits  | 0444 | 20  | not acceptable |
