Feature: Q.85 Table 6-2 - the elements of ENQUIRY 2, at the sender and at the receiver

  Background:
    Given these providers:
      | id  | country code | routing number | transit |
      | US1 | 1            | 12025550100    | no      |
      | GB1 | 44           | 442079460000   | no      |
      | DE1 | 49           | 493023125000   | yes     |
    And these locations:
      | group  | private number | public number | virtual | provider | tnrn         | translated   | dedicated |
      | acme   | 2001           | 12025550101   | no      | US1      | 12025550101  |              | no        |
      | acme   | 3001           | 442079460301  | no      | GB1      | 442079460901 | 442079460801 | yes       |
      | acme   | 3002           | 442079460302  | no      | GB1      | 442079460302 |              | no        |
      | acme   | 4001           | 493023125401  | no      | DE1      | 493023125901 |              | yes       |
      | acme   | 5001           | 442079460501  | yes     | GB1      | 442079460501 |              | no        |
      | globex | 2001           | 12025550102   | no      | US1      | 12025550102  |              | no        |
      | globex | 3001           | 442079460601  | no      | GB1      | 442079460601 |              | no        |
      | globex | 7001           | 442079460701  | no      | GB1      | 442079460701 |              | no        |
    And mechanism Type C

  Scenario Outline: <requirement>/sent FE2 sends the <element> element
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | cli         | dialled |
      | 12025550102 | 3001    |
    Then FE2 sends ENQUIRY 2 req.ind to FE4
    And it carries <element> <value>

    Examples:
      | requirement          | element | value  |
      | Q85-T6.2-req-group   | group   | globex |
      | Q85-T6.2-req-dialled | dialled | 3001   |

  Scenario: Q85-T6.2-req-code/sent on remote access FE2 sends the authorisation code
    Given a GVNS with:
      | remote access number |
      | 18005550199          |
    And these user groups:
      | id     | code |
      | acme   | 4711 |
      | globex | 0815 |
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | cli         | dialled |
      | 13125550188 | 3001    |
    And FE2 receives REQ.INFO resp.conf from FE1:
      | code |
      | 4711 |
    Then FE2 sends ENQUIRY 2 req.ind to FE4
    And it carries code 4711

  Scenario: Q85-T6.2-req-code/direct on direct access there is no code to send
    Given a GVNS with:
      | remote access number |
      | 18005550199          |
    And these user groups:
      | id     | code |
      | acme   | 4711 |
      | globex | 0815 |
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | cli         | dialled |
      | 12025550101 | 3001    |
    Then FE2 sends ENQUIRY 2 req.ind to FE4
    And it carries code absent

  Scenario Outline: <requirement>/sent FE4 returns the <element> element
    Given these locations:
      | group | private number | public number | provider | tnrn         | translated   | dedicated | alternate    |
      | acme  | 3001           | 442079460301  | GB1      | 442079460901 | 442079460801 | yes       | 442079460777 |
    When FE4 receives ENQUIRY 2 req.ind from FE2:
      | group | dialled |
      | acme  | 3001    |
    Then FE4 sends ENQUIRY 2 resp.conf to FE2
    And it carries <element> <value>

    Examples:
      | requirement             | element   | value                    |
      | Q85-T6.2-resp-routing   | routing   | 442079460000             |
      | Q85-T6.2-resp-tnrn      | tnrn      | 442079460901             |
      | Q85-T6.2-resp-alternate | alternate | 442079460777 or absent   |
      | Q85-T6.2-resp-on-net    | on-net    | on-net or no-information |

  Scenario: Q85-T6.2-resp-on-net/off-net FE4 does not call an off-net number on-net
    When FE4 receives ENQUIRY 2 req.ind from FE2:
      | group | dialled      |
      | acme  | 441632960123 |
    Then FE4 sends ENQUIRY 2 resp.conf to FE2
    And it carries on-net off-net or no-information

  Scenario Outline: <requirement>/received-<case> FE2 works <case> the alternate number
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | cli         | dialled |
      | 12025550101 | 3001    |
    And FE2 receives ENQUIRY 2 resp.conf from FE4:
      | routing      | tnrn         | on-net | alternate |
      | 442079460000 | 442079460901 | on-net | <value>   |
    Then FE2 sends ENQUIRY 1 resp.conf to FE1
    And it carries tnrn 442079460901

    Examples:
      | requirement             | case    | value        |
      | Q85-T6.2-resp-alternate | with    | 442079460777 |
      | Q85-T6.2-resp-alternate | without |              |

  Scenario: Q85-T6.2-extra/request FE2 sends nothing that the table does not list
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | cli         | dialled | service |
      | 12025550101 | 3001    | gvns-1  |
    Then FE2 sends ENQUIRY 2 req.ind to FE4
    And it has no element but group, dialled, code

  Scenario: Q85-T6.2-extra/response FE4 returns nothing that the table does not list
    When FE4 receives ENQUIRY 2 req.ind from FE2:
      | group | dialled |
      | acme  | 3001    |
    Then FE4 sends ENQUIRY 2 resp.conf to FE2
    And it has no element but routing, tnrn, alternate, on-net
