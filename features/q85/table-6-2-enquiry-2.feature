Feature: Q.85 Table 6-2 - the elements of ENQUIRY 2, at the sender and at the receiver

  Background:
    Given the table says:
      | element                                      | relationship | req.ind          | resp.conf |
      | GVNS user group identification               | rb           | mandatory        | –         |
      | dialled number                               | rb           | mandatory        | –         |
      | routing number                               | rb           | –                | mandatory |
      | terminating network routing number           | rb           | –                | mandatory |
      | alternate terminating network routing number | rb           | –                | optional  |
      | on-net/off-net indicator                     | rb           | –                | mandatory |
      | authorisation code                           | rb           | mandatory (note) | –         |
    And the customers of customers.feature
    And mechanism Type C

  Scenario Outline: <requirement>/sent FE2 sends the <element>
    Given the cell in row "<element>" and column "req.ind"
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number |
      | 12025550102  | 3001           |
    Then FE2 sends ENQUIRY 2 req.ind to FE4
    And that element is <value>

    Examples:
      | requirement          | element                        | value  |
      | Q85-T6.2-req-group   | GVNS user group identification | globex |
      | Q85-T6.2-req-dialled | dialled number                 | 3001   |

  Scenario Outline: <requirement>/sent FE4 returns the <element>
    Given the cell in row "<element>" and column "resp.conf"
    And these locations:
      | group | private number | public number | provider | terminating number | translated by FE4 | dedicated | alternate number |
      | acme  | 3001           | 442079460301  | GB1      | 442079460901       | 442079460801      | yes       | 442079460777     |
    When FE4 receives ENQUIRY 2 req.ind from FE2:
      | group | dialled number |
      | acme  | 3001           |
    Then FE4 sends ENQUIRY 2 resp.conf to FE2
    And that element is <value>

    Examples:
      | requirement             | element                                      | value                    |
      | Q85-T6.2-resp-routing   | routing number                               | 442079460000             |
      | Q85-T6.2-resp-tnrn      | terminating network routing number           | 442079460901             |
      | Q85-T6.2-resp-alternate | alternate terminating network routing number | 442079460777 or absent   |
      | Q85-T6.2-resp-on-net    | on-net/off-net indicator                     | on-net or no-information |

  Scenario: Q85-T6.2-req-code/sent on remote access FE2 sends the authorisation code
    Given the cell in row "authorisation code" and column "req.ind"
    And a GVNS with:
      | remote access number |
      | 18005550199          |
    And these user groups:
      | id     | code |
      | acme   | 4711 |
      | globex | 0815 |
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number |
      | 13125550188  | 3001           |
    And FE2 receives REQ.INFO resp.conf from FE1:
      | code |
      | 4711 |
    Then FE2 sends ENQUIRY 2 req.ind to FE4
    And that element is 4711

  Scenario: Q85-T6.2-req-code/direct on direct access there is no code to send
    Given a GVNS with:
      | remote access number |
      | 18005550199          |
    And these user groups:
      | id     | code |
      | acme   | 4711 |
      | globex | 0815 |
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number |
      | 12025550101  | 3001           |
    Then FE2 sends ENQUIRY 2 req.ind to FE4
    And its code is absent

  Scenario: Q85-T6.2-resp-on-net/off-net FE4 does not call an off-net number on-net
    When FE4 receives ENQUIRY 2 req.ind from FE2:
      | group | dialled number |
      | acme  | 441632960123   |
    Then FE4 sends no flow that carries on-net indicator on-net

  Scenario Outline: <requirement>/received-<case> FE2 works <case> the alternate number
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number |
      | 12025550101  | 3001           |
    And FE2 receives ENQUIRY 2 resp.conf from FE4:
      | routing number | terminating number | on-net indicator | alternate number |
      | 442079460000   | 442079460901       | on-net           | <value>          |
    Then FE2 sends ENQUIRY 1 resp.conf to FE1
    And its terminating number is 442079460901

    Examples:
      | requirement             | case    | value        |
      | Q85-T6.2-resp-alternate | with    | 442079460777 |
      | Q85-T6.2-resp-alternate | without |              |

  Scenario: Q85-T6.2-extra/request FE2 sends nothing that the table does not list
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number | service |
      | 12025550101  | 3001           | gvns-1  |
    Then FE2 sends ENQUIRY 2 req.ind to FE4
    And it has no element that the table does not list for it

  Scenario: Q85-T6.2-extra/response FE4 returns nothing that the table does not list
    When FE4 receives ENQUIRY 2 req.ind from FE2:
      | group | dialled number |
      | acme  | 3001           |
    Then FE4 sends ENQUIRY 2 resp.conf to FE2
    And it has no element that the table does not list for it
