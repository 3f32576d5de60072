Feature: E.164 3.2 - the national destination code and the subscriber number

  Scenario Outline: E164-3.2-ndc/<case> <number> has NDC <ndc> and subscriber number <subscriber>
    Given a numbering plan:
      | country code |
      | 49           |
    And these destination codes:
      | ndc   | subscriber digits |
      | 30    | 8                 |
      | 212   | 7                 |
      | 2129  | 6                 |
      | 33203 | 4                 |
      | 33203 | 5                 |
    When the number "<number>" is analysed
    Then the number is allocated
    And the NDC is <ndc>
    And the subscriber number is <subscriber>

    Examples:
      | case           | number       | ndc   | subscriber |
      | two-digits     | 493023125123 | 30    | 23125123   |
      | three-digits   | 492121234567 | 212   | 1234567    |
      | inside-another | 492129123456 | 2129  | 123456     |
      | five-digits    | 49332031234  | 33203 | 1234       |
      | second-length  | 493320301234 | 33203 | 01234      |

  Scenario Outline: E164-3.2-ndc/<case> of three nested NDCs, only <ndc> fits the length of <number>
    Given a numbering plan:
      | country code |
      | 49           |
    And these destination codes:
      | ndc  | subscriber digits |
      | 2129 | 4                 |
      | 21   | 9                 |
      | 212  | 7                 |
    When the number "<number>" is analysed
    Then the number is allocated
    And the NDC is <ndc>

    Examples:
      | case      | number        | ndc  |
      | innermost | 4921291234    | 2129 |
      | middle    | 492129123456  | 212  |
      | outermost | 4921291234567 | 21   |

  Scenario Outline: E164-3.2-ndc/<case> <number> is not in the plan
    Given a numbering plan:
      | country code |
      | 49           |
    And these destination codes:
      | ndc | subscriber digits |
      | 30  | 8                 |
    When the number "<number>" is analysed
    Then the number is not allocated

    Examples:
      | case          | number        |
      | one-short     | 49302312512   |
      | one-long      | 4930231251234 |
      | other-ndc     | 494023125123  |
      | other-country | 443023125123  |

  Scenario Outline: <requirement>/<case> with NDCs of form <structure>, <number> selects network <network> in area <area>
    Given a numbering plan:
      | country code |
      | 46           |
    And these destination codes:
      | ndc      | subscriber digits | structure   | network          | area          |
      | <first>  | 6                 | <structure> | <first network>  | <first area>  |
      | <second> | 6                 | <structure> | <second network> | <second area> |
    When the number "<number>" is analysed
    Then the number is allocated
    And the network is <network>
    And the area is <area>

    Examples:
      | requirement        | case   | structure | first | first network | first area | second | second network | second area | number      | network | area  |
      | E164-3.2-ndc-dn    | first  | dn        | 71    | Alfa          | all        | 72     | Beta           | all         | 4671123456  | Alfa    | all   |
      | E164-3.2-ndc-dn    | second | dn        | 71    | Alfa          | all        | 72     | Beta           | all         | 4672123456  | Beta    | all   |
      | E164-3.2-ndc-tc    | first  | tc        | 31    | Alfa          | West       | 40     | Alfa           | South       | 4631123456  | Alfa    | West  |
      | E164-3.2-ndc-tc    | second | tc        | 31    | Alfa          | West       | 40     | Alfa           | South       | 4640123456  | Alfa    | South |
      | E164-3.2-ndc-dn-tc | first  | dn-tc     | 731   | Alfa          | West       | 840    | Beta           | South       | 46731123456 | Alfa    | West  |
      | E164-3.2-ndc-dn-tc | second | dn-tc     | 731   | Alfa          | West       | 840    | Beta           | South       | 46840123456 | Beta    | South |
      | E164-3.2-ndc-tc-dn | first  | tc-dn     | 317   | Alfa          | West       | 408    | Beta           | South       | 46317123456 | Alfa    | West  |
      | E164-3.2-ndc-tc-dn | second | tc-dn     | 317   | Alfa          | West       | 408    | Beta           | South       | 46408123456 | Beta    | South |

  Scenario Outline: <requirement>/<case> two networks in two areas: <ndc> selects <network> in area <area>
    Given a numbering plan:
      | country code |
      | 46           |
    And these destination codes:
      | ndc          | subscriber digits | structure   | network   | area   |
      | <Alfa West>  | 6                 | <structure> | Alfa      | West   |
      | <Beta South> | 6                 | <structure> | Beta      | South  |
      | <ndc>        | 6                 | <structure> | <network> | <area> |
    When the number "46<ndc>123456" is analysed
    Then the network is <network>
    And the area is <area>

    Examples:
      | requirement        | case         | structure | Alfa West | Beta South | ndc | network | area  |
      | E164-3.2-ndc-dn-tc | same-network | dn-tc     | 731       | 840        | 740 | Alfa    | South |
      | E164-3.2-ndc-dn-tc | same-area    | dn-tc     | 731       | 840        | 831 | Beta    | West  |
      | E164-3.2-ndc-tc-dn | same-network | tc-dn     | 317       | 408        | 407 | Alfa    | South |
      | E164-3.2-ndc-tc-dn | same-area    | tc-dn     | 317       | 408        | 318 | Beta    | West  |
