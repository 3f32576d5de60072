Feature: E.164 3.1 and 5 - several networks in one country

  Scenario Outline: <requirement>/<case> <about>
    Given a numbering plan:
      | country code |
      | 44           |
    And these destination codes:
      | ndc      | subscriber digits | network   | area   | treatment   | country code |
      | <first>  | <digits>          | Alfa      | London | near        | 44           |
      | <second> | <digits>          | <network> | London | <treatment> | <code>       |
    When the plan is reviewed
    Then the plan is <answer>

    Examples:
      | requirement       | case   | about                                | first | second | digits | network | treatment | code | answer         |
      | E164-3.1-networks | apart  | two networks with codes of their own | 207   | 208    | 7      | Beta    | near      | 44   | acceptable     |
      | E164-3.1-networks | alike  | two networks behind the same digits  | 207   | 207    | 7      | Beta    | near      | 44   | not acceptable |
      | E164-5-one-code   | shared | both networks use +44                | 207   | 208    | 7      | Beta    | near      | 44   | acceptable     |
      | E164-5-one-code   | own    | one network has its own country code | 207   | 208    | 7      | Beta    | near      | 45   | not acceptable |
      | E164-5-length     | 15     | network digits bring numbers to 15   | 2071  | 2072   | 9      | Beta    | near      | 44   | acceptable     |
      | E164-5-length     | 16     | network digits bring numbers to 16   | 2071  | 2072   | 10     | Beta    | near      | 44   | not acceptable |
      | E164-5-analysis   | 4      | the 4th digit selects the network    | 2071  | 2072   | 6      | Beta    | far       | 44   | acceptable     |
      | E164-5-analysis   | 5      | the 5th digit selects the network    | 20711 | 20712  | 6      | Beta    | far       | 44   | not acceptable |

  Scenario Outline: E164-3.1-networks/<network> <number> is on network <network>
    Given a numbering plan:
      | country code |
      | 44           |
    And these destination codes:
      | ndc | subscriber digits | network | area   |
      | 207 | 7                 | Alfa    | London |
      | 208 | 7                 | Beta    | London |
    When the number "<number>" is analysed
    Then the network is <network>

    Examples:
      | number       | network |
      | 442079460123 | Alfa    |
      | 442089460123 | Beta    |

  Scenario Outline: <requirement>/<case> a plan with no network identification and <digits>-digit subscriber numbers
    Given a numbering plan:
      | country code |
      | 44           |
    And these destination codes:
      | ndc | subscriber digits | area       |
      | 20  | <digits>          | London     |
      | 161 | 7                 | Manchester |
    When the plan is reviewed
    Then the plan is <answer>

    Examples:
      | requirement       | case       | digits | answer         |
      | E164-5-integrated | sound      | 8      | acceptable     |
      | E164-5-integrated | longest    | 11     | acceptable     |
      | E164-5-length     | integrated | 12     | not acceptable |
