Feature: E.164 6 - the number says nothing of the service

  Scenario Outline: E164-6-service/<service> a <service> call reaches the same subscriber as any other
    Given the product claims service:<service>
    And a numbering plan:
      | country code | international prefix | national prefix |
      | 44           | 00                   | 0               |
    And these destination codes:
      | ndc  | subscriber digits |
      | 20   | 8                 |
      | 161  | 7                 |
      | 1632 | 6                 |
      | 1632 | 9                 |
    When a caller dials:
      | caller ndc | dialled     | service   |
      | 161        | 02079460123 | <service> |
    Then the number is valid
    And the number reached is 442079460123

    Examples:
      | service          |
      | speech           |
      | audio            |
      | unrestricted-64k |
      | fax-group-4      |
      | pstn-telephony   |

  Scenario: E164-6-service/unstated a call with no service stated reaches that subscriber too
    Given a numbering plan:
      | country code | international prefix | national prefix |
      | 44           | 00                   | 0               |
    And these destination codes:
      | ndc  | subscriber digits |
      | 20   | 8                 |
      | 161  | 7                 |
      | 1632 | 6                 |
      | 1632 | 9                 |
    When a caller in area 161 dials "02079460123"
    Then the number reached is 442079460123
