Feature: Q.85 6.6 and 6.7.3 - the functional model, its four relationships, and release

  Background:
    Given the customers of customers.feature

  Scenario: Q85-6.6-entities/call each flow keeps to its own two entities
    Given mechanism Type A or B or C
    And calls go through FE5
    When line 12025550102 dials "7001"
    Then the information flows are:
      | flow                | from | to  | only         |
      | ENQUIRY 1 req.ind   | FE1  | FE2 |              |
      | ENQUIRY 2 req.ind   | FE2  | FE4 | under Type C |
      | ENQUIRY 2 resp.conf | FE4  | FE2 | under Type C |
      | ENQUIRY 1 resp.conf | FE2  | FE1 |              |
      | INFORM 1 req.ind    | FE1  | FE5 |              |
      | INFORM 1 req.ind    | FE5  | FE3 |              |
      | ENQUIRY 3 req.ind   | FE3  | FE4 | under Type B |
      | ENQUIRY 3 resp.conf | FE4  | FE3 | under Type B |
      | INFORM 1 resp.conf  | FE3  | FE5 |              |
      | INFORM 1 resp.conf  | FE5  | FE1 |              |

  Scenario Outline: <requirement>/<case> between <one> and <other>, only <flows>
    Given the product claims <entities>
    And mechanism Type <type>
    When line 12025550101 dials "<number>"
    Then between <one> and <other> pass only <flows>
    And the call is completed on <reached>

    Examples:
      | requirement  | case         | entities             | type        | number | reached      | one | other | flows                  |
      | Q85-6.7.3-ra | direct       | role:fe1 or role:fe3 | A or B or C | 3002   | 442079460302 | FE1 | FE3   | INFORM 1               |
      | Q85-6.7.3-ra | to-transit   | role:fe1 or role:fe5 | A or B or C | 4001   | 493023125901 | FE1 | FE5   | INFORM 1               |
      | Q85-6.7.3-ra | from-transit | role:fe3 or role:fe5 | A or B or C | 4001   | 493023125901 | FE5 | FE3   | INFORM 1               |
      | Q85-6.7.3-rb | type-c       | role:fe2 or role:fe4 | C           | 3002   | 442079460302 | FE2 | FE4   | ENQUIRY 2              |
      | Q85-6.7.3-rc | direct       | role:fe1 or role:fe2 | A or B or C | 3002   | 442079460302 | FE1 | FE2   | ENQUIRY 1 and REQ.INFO |
      | Q85-6.7.3-rd | type-b       | role:fe3 or role:fe4 | B           | 3002   | 442079460302 | FE3 | FE4   | ENQUIRY 3              |

  Scenario: Q85-6.7.3-rc/remote with remote access, REQ.INFO joins ENQUIRY 1
    Given mechanism Type A or B or C
    And a GVNS with:
      | remote access number |
      | 18005550199          |
    And these user groups:
      | id     | code |
      | acme   | 4711 |
      | globex | 0815 |
    When line 13125550188 dials "180055501993002" and, when asked, enters 4711
    Then between FE1 and FE2 pass only ENQUIRY 1 and REQ.INFO
    And the call is completed on 442079460302

  Scenario Outline: Q85-F6-remote-only/<case> an on-net caller is never asked for a code
    Given mechanism Type A or B or C
    And these user groups:
      | id   | code   |
      | acme | <code> |
    When line 12025550101 dials "3002"
    Then FE2 sends no REQ.INFO req.ind
    And the call is completed on 442079460302

    Examples:
      | case                  | code |
      | no-remote-access      |      |
      | remote-access-offered | 4711 |

  Scenario Outline: Q85-6.6.2-release/<case> <who> hangs up, and <other> is released
    Given mechanism Type A or B or C
    When line 12025550101 dials "<number>"
    And <who> hangs up
    Then <entity> sends release to <other>

    Examples:
      | case           | number | who             | entity | other           |
      | caller-direct  | 3002   | the caller      | FE3    | the called user |
      | caller-transit | 4001   | the caller      | FE3    | the called user |
      | called-direct  | 3002   | the called user | FE1    | the caller      |
      | called-transit | 4001   | the called user | FE1    | the caller      |

  Scenario Outline: Q85-6.6.2-release/fe1-call-<call> of two calls, FE1 releases call <call> toward <next>, where it went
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
    And FE1 receives release from the caller:
      | call   |
      | <call> |
    Then FE1 sends release to <next>

    Examples:
      | call | next              |
      | 1    | the next exchange |
      | 2    | FE5               |

  Scenario Outline: Q85-6.6.2-release/fe3-call-<call> of two calls, FE3 releases call <call> toward <previous>, where it came from
    Given mechanism Type A or B or C
    And the suite answers for FE4
    When FE3 receives INFORM 1 req.ind from FE5:
      | service | originating provider | group | routing number | terminating number | terminating provider | transit | call |
      | gvns-1  | US1                  | acme  | 442079460000   | 442079460901       | GB1                  | yes     | 1    |
    And FE3 receives INFORM 1 req.ind from FE1:
      | service | originating provider | group | routing number | terminating number | terminating provider | transit | call |
      | gvns-1  | US1                  | acme  | 442079460000   | 442079460302       | GB1                  | no      | 2    |
    And the called user answers, if FE3 calls
    And the called user of call 1 answers
    And FE3 receives release from the called user:
      | call   |
      | <call> |
    Then FE3 sends release to <previous>

    Examples:
      | call | previous |
      | 1    | FE5      |
      | 2    | FE1      |

  Scenario: Q85-6.6.2-release/service-logic FE1 releases the caller when its service logic rejects the call
    Given the product claims role:fe1
    And mechanism Type A or B or C
    When line 12025550101 dials "3999"
    Then FE1 sends release to the caller

  Scenario: Q85-6.6.2-release/during-enquiry-1 the caller hangs up before FE2 answers, and the call goes no further
    When FE1 receives setup from the caller:
      | calling line | dialled number |
      | 12025550101  | 3001           |
    And FE1 receives release from the caller
    And FE1 receives ENQUIRY 1 resp.conf from FE2:
      | group | routing number | terminating number | terminating provider | on-net indicator | transit |
      | acme  | 442079460000   | 442079460901       | GB1                  | on-net           | no      |
    Then FE1 sends no INFORM 1 req.ind

  Scenario: Q85-6.6.2-release/during-enquiry-3 the call is released before FE4 answers, and nobody is rung
    Given mechanism Type B
    When FE3 receives INFORM 1 req.ind from FE1:
      | service | originating provider | group | routing number | terminating number | terminating provider | transit |
      | gvns-1  | US1                  | acme  | 442079460000   | 442079460302       | GB1                  | no      |
    And FE3 receives release from FE1
    And FE3 receives ENQUIRY 3 resp.conf from FE4:
      | terminating number |
      | 442079460302       |
    Then FE3 sends no setup

  Scenario Outline: Q85-6.6.2-release/refused-<previous> the called user refuses before answering, and FE3 tells <previous>
    Given mechanism Type A or B or C
    And the suite answers for FE4
    When FE3 receives INFORM 1 req.ind from <previous>:
      | service | originating provider | group | routing number | terminating number | terminating provider | transit   |
      | gvns-1  | US1                  | acme  | 442079460000   | 442079460302       | GB1                  | <transit> |
    And FE3 receives release from the called user
    Then FE3 turns the call down toward <previous>

    Examples:
      | previous | transit |
      | FE1      | no      |
      | FE5      | yes     |
