Feature: Q.85 6.9.1 - the actions of FE1

  Background:
    Given the customers of customers.feature

  Scenario: Q85-FEA-622/gvns-call a subscriber's call causes ENQUIRY 1
    When FE1 receives setup from the caller:
      | calling line | dialled number |
      | 12025550101  | 3001           |
    Then FE1 sends ENQUIRY 1 req.ind to FE2
    And FE1 sends no INFORM 1 req.ind

  Scenario Outline: Q85-FEA-622/<case> a call from a line that is <case> causes none
    When FE1 receives setup from the caller:
      | calling line | dialled number |
      | <line>       | 3001           |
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
      | calling line | dialled number  |
      | 13125550188  | 180055501993001 |
    Then FE1 sends ENQUIRY 1 req.ind to FE2
    And its dialled number is 3001
    When FE1 receives REQ.INFO req.ind from FE2:
      | prompt |
      | yes    |
    Then FE1 sends prompt to the caller
    And FE1 sends no REQ.INFO resp.conf
    When FE1 receives digits from the caller:
      | code |
      | 4711 |
    Then FE1 sends REQ.INFO resp.conf to FE2

  Scenario: Q85-FEA-622a/again asked again, FE1 does not return the old code
    Given a GVNS with:
      | remote access number |
      | 18005550199          |
    And these user groups:
      | id     | code |
      | acme   | 4711 |
      | globex | 0815 |
    When FE1 receives setup from the caller:
      | calling line | dialled number  |
      | 13125550188  | 180055501993001 |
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
    Then FE1 sends no flow that carries code 1111

  Scenario: Q85-FEA-623/rejected a rejected call stops
    When FE1 receives setup from the caller:
      | calling line | dialled number |
      | 12025550101  | 3001           |
    And FE1 receives a rejection in ENQUIRY 1 resp.conf from FE2
    Then FE1 turns the call down toward the caller

  Scenario: Q85-FEA-623/record another gets a call record
    When FE1 receives setup from the caller:
      | calling line | dialled number |
      | 12025550101  | 3001           |
    And FE1 receives ENQUIRY 1 resp.conf from FE2:
      | group | routing number | terminating number | terminating provider | on-net indicator | transit |
      | acme  | 442079460000   | 442079460901       | GB1                  | on-net           | no      |
    Then FE1 has opened the call record

  Scenario: Q85-FEA-623/own-record the record says where its own call goes
    When FE1 receives setup from the caller:
      | calling line | dialled number | call |
      | 12025550101  | 3001           | 1    |
    And FE1 receives ENQUIRY 1 resp.conf from FE2:
      | group | routing number | terminating number | terminating provider | on-net indicator | transit | call |
      | acme  | 442079460000   | 442079460901       | GB1                  | on-net           | no      | 1    |
    And FE1 receives setup from the caller:
      | calling line | dialled number | call |
      | 12025550101  | 4001           | 2    |
    And FE1 receives ENQUIRY 1 resp.conf from FE2:
      | group | routing number | terminating number | terminating provider | on-net indicator | transit | call |
      | acme  | 493023125000   | 493023125901       | DE1                  | on-net           | yes     | 2    |
    And FE1 receives setup from the caller:
      | calling line | dialled number | call |
      | 12025550101  | 3001           | 3    |
    And FE1 receives ENQUIRY 1 resp.conf from FE2:
      | group | routing number | terminating number | terminating provider | on-net indicator | transit | call |
      | acme  | 442079460000   | 442079460901       | GB1                  | on-net           | no      | 3    |
    Then FE1's records tell call 2 from calls 1 and 3, which are alike

  Scenario: Q85-FEA-625/as-returned INFORM 1 holds what ENQUIRY 1 returned, not what FE1 might look up
    When FE1 receives setup from the caller:
      | calling line | dialled number |
      | 12025550101  | 3001           |
    And FE1 receives ENQUIRY 1 resp.conf from FE2:
      | group  | routing number | terminating number | terminating provider | on-net indicator | transit |
      | globex | 442079460000   | 442079460555       | GB1                  | on-net           | no      |
    Then FE1 sends INFORM 1 req.ind to the next exchange
    And it carries:
      | group  | routing number | terminating number | terminating provider |
      | globex | 442079460000   | 442079460555       | GB1                  |

  Scenario: Q85-FEA-625/two-calls answers that come in the other order go to their own calls
    When FE1 receives setup from the caller:
      | calling line | dialled number | call |
      | 12025550101  | 3001           | 1    |
    And FE1 receives setup from the caller:
      | calling line | dialled number | call |
      | 12025550101  | 4001           | 2    |
    And FE1 receives ENQUIRY 1 resp.conf from FE2:
      | group | routing number | terminating number | terminating provider | on-net indicator | transit | call |
      | acme  | 493023125000   | 493023125901       | DE1                  | on-net           | yes     | 2    |
    Then FE1 sends INFORM 1 req.ind to FE5
    And it carries:
      | terminating number | dialled number |
      | 493023125901       | 4001 or absent |
    When FE1 receives ENQUIRY 1 resp.conf from FE2:
      | group | routing number | terminating number | terminating provider | on-net indicator | transit | call |
      | acme  | 442079460000   | 442079460901       | GB1                  | on-net           | no      | 1    |
    Then FE1 sends INFORM 1 req.ind to the next exchange
    And it carries:
      | terminating number | dialled number |
      | 442079460901       | 3001 or absent |

  Scenario Outline: Q85-FEA-626/<access> the response updates the call record
    When FE1 receives setup from the caller:
      | calling line | dialled number |
      | 12025550101  | 3001           |
    And FE1 receives ENQUIRY 1 resp.conf from FE2:
      | group | routing number | terminating number | terminating provider | on-net indicator | transit |
      | acme  | 442079460000   | 442079460901       | GB1                  | on-net           | no      |
    And FE1 receives INFORM 1 resp.conf from the next exchange:
      | access   |
      | <access> |
    Then FE1 has updated the call record

    Examples:
      | access    |
      | dedicated |
      | switched  |

  Scenario: Q85-FEA-626/follows-the-response the update tells one kind of access from the other
    When FE1 receives setup from the caller:
      | calling line | dialled number | call |
      | 12025550101  | 3001           | 1    |
    And FE1 receives ENQUIRY 1 resp.conf from FE2:
      | group | routing number | terminating number | terminating provider | on-net indicator | transit | call |
      | acme  | 442079460000   | 442079460901       | GB1                  | on-net           | no      | 1    |
    And FE1 receives INFORM 1 resp.conf from the next exchange:
      | access    | call |
      | dedicated | 1    |
    And FE1 receives setup from the caller:
      | calling line | dialled number | call |
      | 12025550101  | 3001           | 2    |
    And FE1 receives ENQUIRY 1 resp.conf from FE2:
      | group | routing number | terminating number | terminating provider | on-net indicator | transit | call |
      | acme  | 442079460000   | 442079460901       | GB1                  | on-net           | no      | 2    |
    And FE1 receives INFORM 1 resp.conf from the next exchange:
      | access   | call |
      | switched | 2    |
    And FE1 receives setup from the caller:
      | calling line | dialled number | call |
      | 12025550101  | 3001           | 3    |
    And FE1 receives ENQUIRY 1 resp.conf from FE2:
      | group | routing number | terminating number | terminating provider | on-net indicator | transit | call |
      | acme  | 442079460000   | 442079460901       | GB1                  | on-net           | no      | 3    |
    And FE1 receives INFORM 1 resp.conf from the next exchange:
      | access    | call |
      | dedicated | 3    |
    Then FE1's records tell call 2 from calls 1 and 3, which are alike

  Scenario Outline: <requirement>/outside-view FE1 and FE2 together have <change> the call record
    Given the product claims role:fe2
    And mechanism Type A or B or C
    And the suite answers for FE4
    And FE2 is beside FE1
    When FE1 receives setup from the caller:
      | calling line | dialled number |
      | 12025550101  | 3001           |
    And FE1 receives INFORM 1 resp.conf from the next exchange:
      | access    |
      | dedicated |
    Then FE1 has <change> the call record

    Examples:
      | requirement | change  |
      | Q85-FEA-623 | opened  |
      | Q85-FEA-626 | updated |
