Feature: E.164 3.4 - how many digits the originating country must analyse
  Destination codes with different treatments differ in route or charge for callers abroad. The
  clause limits the digits that tell them apart, and not the length of an NDC.

  Scenario Outline: <requirement>/<case> under +<code>, <first> and <second> with treatments near and <treatment>
    Given a numbering plan:
      | country code | bilateral digits |
      | <code>       | <agreed>         |
    And these destination codes:
      | ndc      | subscriber digits | treatment   |
      | 9        | 6                 | near        |
      | <first>  | 4                 | near        |
      | <second> | 4                 | <treatment> |
    When the plan is reviewed
    Then the plan is <answer>

    Examples:
      | requirement        | case                 | code | agreed | first   | second  | treatment | answer         |
      | E164-3.4-cc1       | 5                    | 1    |        | 20255   | 20256   | far       | acceptable     |
      | E164-3.4-cc1       | 6                    | 1    |        | 202555  | 202556  | far       | not acceptable |
      | E164-3.4-cc1       | long-ndc-alike       | 1    |        | 202555  | 202556  | near      | acceptable     |
      | E164-3.4-cc2       | 4                    | 44   |        | 2079    | 2078    | far       | acceptable     |
      | E164-3.4-cc2       | 5                    | 44   |        | 20794   | 20795   | far       | not acceptable |
      | E164-3.4-cc2       | long-ndc-alike       | 44   |        | 20794   | 20795   | near      | acceptable     |
      | E164-3.4-cc2       | long-ndc-apart-early | 44   |        | 20794   | 16329   | far       | acceptable     |
      | E164-3.4-cc2       | inside-another-5     | 44   |        | 212     | 21295   | far       | not acceptable |
      | E164-3.4-cc2       | start-of-another-5   | 44   |        | 212     | 21200   | far       | not acceptable |
      | E164-3.4-cc2       | end-of-another-5     | 44   |        | 212     | 21299   | far       | not acceptable |
      | E164-3.4-cc2       | around-another-5     | 44   |        | 21200   | 212     | far       | not acceptable |
      | E164-3.4-cc2       | next-to-a-ten        | 44   |        | 20799   | 20800   | far       | acceptable     |
      | E164-3.4-cc3       | 3                    | 353  |        | 201     | 202     | far       | acceptable     |
      | E164-3.4-cc3       | 4                    | 353  |        | 2011    | 2012    | far       | not acceptable |
      | E164-3.4-cc3       | long-ndc-alike       | 353  |        | 2011    | 2012    | near      | acceptable     |
      | E164-3.4-bilateral | 6                    | 1    | 6      | 202555  | 202556  | far       | acceptable     |
      | E164-3.4-bilateral | 7                    | 1    | 6      | 2025550 | 2025551 | far       | not acceptable |
      | E164-3.4-bilateral | two-digit-code       | 44   | 5      | 20794   | 20795   | far       | acceptable     |

  Scenario: E164-3.4-cc2/listed-apart the two codes that need 5 digits are not next to each other
    Given a numbering plan:
      | country code |
      | 44           |
    And these destination codes:
      | ndc   | subscriber digits | treatment |
      | 20794 | 4                 | near      |
      | 9     | 6                 | near      |
      | 20795 | 4                 | far       |
    When the plan is reviewed
    Then the plan is not acceptable

  Scenario: E164-3.4-cc2/inside-another-4 one code starts another, and their numbers have one length
    Given a numbering plan:
      | country code |
      | 44           |
    And these destination codes:
      | ndc  | subscriber digits | treatment |
      | 212  | 5                 | near      |
      | 2129 | 4                 | far       |
    When the plan is reviewed
    Then the plan is acceptable
