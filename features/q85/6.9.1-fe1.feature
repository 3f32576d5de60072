Feature: Q.85 6.9.1 - the actions of FE1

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

  Scenario: Q85-FEA-622/gvns-call a subscriber's call causes ENQUIRY 1
    When FE1 receives setup from the caller:
      | cli         | dialled |
      | 12025550101 | 3001    |
    Then FE1 sends ENQUIRY 1 req.ind to FE2
    And FE1 sends no INFORM 1 req.ind

  Scenario Outline: Q85-FEA-622/<case> a call from a line that is <case> causes none
    When FE1 receives setup from the caller:
      | cli    | dialled |
      | <line> | 3001    |
    Then FE1 sends no ENQUIRY 1 req.ind
    And FE1 sends no INFORM 1 req.ind

    Examples:
      | case           | line         |
      | not-subscribed | 13125550188  |
      | only-virtual   | 442079460501 |

  Scenario: Q85-FEA-622a/collects FE1 asks the caller, and answers only with what the caller gives
    Given a GVNS with:
      | remote access number |
      | 18005550199          |
    And these user groups:
      | id     | code |
      | acme   | 4711 |
      | globex | 0815 |
    When FE1 receives setup from the caller:
      | cli         | dialled         |
      | 13125550188 | 180055501993001 |
    Then FE1 sends ENQUIRY 1 req.ind to FE2
    And it carries dialled 3001
    When FE1 receives REQ.INFO req.ind from FE2:
      | prompt |
      | yes    |
    Then FE1 sends prompt to the caller
    And FE1 sends no REQ.INFO resp.conf
    When FE1 receives digits from the caller:
      | code |
      | 4711 |
    Then FE1 sends REQ.INFO resp.conf to FE2

  Scenario: Q85-FEA-622a/again asked again, FE1 returns the new code and not the old
    Given a GVNS with:
      | remote access number |
      | 18005550199          |
    And these user groups:
      | id     | code |
      | acme   | 4711 |
      | globex | 0815 |
    When FE1 receives setup from the caller:
      | cli         | dialled         |
      | 13125550188 | 180055501993001 |
    And FE1 receives REQ.INFO req.ind from FE2:
      | prompt |
      | yes    |
    And FE1 receives digits from the caller:
      | code |
      | 1111 |
    And FE1 receives REQ.INFO req.ind from FE2:
      | prompt |
      | yes    |
    And FE1 receives digits from the caller:
      | code |
      | 4711 |
    Then FE1 sends REQ.INFO resp.conf to FE2
    And it carries code 4711

  Scenario: Q85-FEA-623/rejected a rejected call stops
    When FE1 receives setup from the caller:
      | cli         | dialled |
      | 12025550101 | 3001    |
    And FE1 receives a rejection in ENQUIRY 1 resp.conf from FE2
    Then FE1 turns the call down toward the caller

  Scenario: Q85-FEA-623/record another gets a call record
    When FE1 receives setup from the caller:
      | cli         | dialled |
      | 12025550101 | 3001    |
    And FE1 receives ENQUIRY 1 resp.conf from FE2:
      | group | routing      | tnrn         | tpsp | on-net | transit |
      | acme  | 442079460000 | 442079460901 | GB1  | on-net | no      |
    Then FE1 has opened the call record

  Scenario: Q85-FEA-625/as-returned INFORM 1 holds what ENQUIRY 1 returned, not what FE1 might look up
    When FE1 receives setup from the caller:
      | cli         | dialled |
      | 12025550101 | 3001    |
    And FE1 receives ENQUIRY 1 resp.conf from FE2:
      | group  | routing      | tnrn         | tpsp | on-net | transit |
      | globex | 442079460000 | 442079460555 | GB1  | on-net | no      |
    Then FE1 sends INFORM 1 req.ind to FE3
    And it carries:
      | group  | routing      | tnrn         | tpsp | transit   |
      | globex | 442079460000 | 442079460555 | GB1  | yes or no |

  Scenario: Q85-FEA-625/two-calls answers that come in the other order go to their own calls
    When FE1 receives setup from the caller:
      | cli         | dialled | call |
      | 12025550101 | 3001    | 1    |
    And FE1 receives setup from the caller:
      | cli         | dialled | call |
      | 12025550101 | 4001    | 2    |
    And FE1 receives ENQUIRY 1 resp.conf from FE2:
      | group | routing      | tnrn         | tpsp | on-net | transit | call |
      | acme  | 493023125000 | 493023125901 | DE1  | on-net | yes     | 2    |
    Then FE1 sends INFORM 1 req.ind to FE5
    And it carries:
      | tnrn         | dialled        |
      | 493023125901 | 4001 or absent |
    When FE1 receives ENQUIRY 1 resp.conf from FE2:
      | group | routing      | tnrn         | tpsp | on-net | transit | call |
      | acme  | 442079460000 | 442079460901 | GB1  | on-net | no      | 1    |
    Then FE1 sends INFORM 1 req.ind to FE3
    And it carries:
      | tnrn         | dialled        |
      | 442079460901 | 3001 or absent |

  Scenario Outline: Q85-FEA-626/<access> the response updates the call record
    When FE1 receives setup from the caller:
      | cli         | dialled |
      | 12025550101 | 3001    |
    And FE1 receives ENQUIRY 1 resp.conf from FE2:
      | group | routing      | tnrn         | tpsp | on-net | transit |
      | acme  | 442079460000 | 442079460901 | GB1  | on-net | no      |
    And FE1 receives INFORM 1 resp.conf from FE3:
      | access   |
      | <access> |
    Then FE1 has updated the call record

    Examples:
      | access    |
      | dedicated |
      | switched  |

  Scenario Outline: <requirement>/outside-view FE1 and FE2 together have <change> the call record
    Given the product claims role:fe2
    And mechanism Type A or B or C
    And the suite answers for FE4
    And FE2 is beside FE1
    When FE1 receives setup from the caller:
      | cli         | dialled |
      | 12025550101 | 3001    |
    And FE1 receives INFORM 1 resp.conf from FE3:
      | access    |
      | dedicated |
    Then FE1 has <change> the call record

    Examples:
      | requirement | change  |
      | Q85-FEA-623 | opened  |
      | Q85-FEA-626 | updated |
