Feature: E.164 7 - calling and called line identity on an international call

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

  Scenario Outline: E164-7-full/<side>-<held> the <side> line, held in <held> form
    When this line is identified abroad:
      | side   | ndc | number   |
      | <side> | 20  | <number> |
    Then the identity holds all of 442079460123

    Examples:
      | side    | held          | number         |
      | calling | local         | 79460123       |
      | calling | national      | 02079460123    |
      | calling | international | 00442079460123 |
      | called  | local         | 79460123       |
      | called  | national      | 02079460123    |
      | called  | international | 00442079460123 |

  Scenario: E164-7-full/another-area a line in another area has that area's code
    When this line is identified abroad:
      | side    | ndc | number  |
      | calling | 161 | 4960123 |
    Then the identity holds all of 441614960123

  Scenario Outline: E164-7-bare/<side>-<held> the <side> line, held in <held> form
    When this line is identified abroad:
      | side   | ndc | number   |
      | <side> | 20  | <number> |
    Then the identity holds nothing but digits of 442079460123

    Examples:
      | side    | held          | number         |
      | calling | local         | 79460123       |
      | calling | national      | 02079460123    |
      | calling | international | 00442079460123 |
      | called  | local         | 79460123       |
      | called  | national      | 02079460123    |
      | called  | international | 00442079460123 |

  Scenario Outline: E164-7-subaddress/<case> the sub-address travels beside the <side> identity
    When this line is identified abroad:
      | side   | ndc | number   | subaddress |
      | <side> | 20  | 79460123 | <given>    |
    Then the sub-address is <sent>

    Examples:
      | case    | side    | given | sent   |
      | calling | calling | 0042  | 0042   |
      | called  | called  | 77    | 77     |
      | none    | calling |       | absent |
