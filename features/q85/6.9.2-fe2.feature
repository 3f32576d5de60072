Feature: Q.85 6.9.2 - the actions of FE2

  Background:
    Given the customers of customers.feature

  Scenario Outline: Q85-FEA-631/no-<missing> no routing answer without the <missing> element
    Given mechanism Type A or B or C
    And the suite answers for FE4
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line   | dialled number |
      | <calling line> | <dialled>      |
    Then FE2 gives no routing answer

    Examples:
      | missing | calling line | dialled |
      | cli     |              | 3001    |
      | dialled | 12025550101  |         |

  Scenario: Q85-FEA-631/complete a complete enquiry is answered
    Given mechanism Type A or B or C
    And the suite answers for FE4
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number |
      | 12025550101  | 3001           |
    Then FE2 sends ENQUIRY 1 resp.conf to FE1

  Scenario: Q85-FEA-631/asks FE2 asks for more where it needs it
    Given mechanism Type A or B or C
    And the suite answers for FE4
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
    Then FE2 sends REQ.INFO req.ind to FE1

  Scenario: Q85-FEA-631/no-cli-remote remote access does not excuse a missing line identity
    Given mechanism Type A or B or C
    And the suite answers for FE4
    And a GVNS with:
      | remote access number |
      | 18005550199          |
    And these user groups:
      | id     | code |
      | acme   | 4711 |
      | globex | 0815 |
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number |
      |              | 3001           |
    And FE2 receives REQ.INFO resp.conf from FE1:
      | code |
      | 4711 |
    Then FE2 gives no routing answer

  Scenario Outline: Q85-FEA-631a/translates-<type> under Type <type>, FE2 translates by itself
    Given mechanism Type <type>
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number |
      | 12025550101  | 3001           |
    Then FE2 sends no ENQUIRY 2 req.ind
    And FE2 sends ENQUIRY 1 resp.conf to FE1
    And its terminating number is 442079460901

    Examples:
      | type |
      | A    |
      | B    |

  Scenario Outline: Q85-FEA-631a/rejects-<type> under Type <type>, FE2 screens and says so
    Given mechanism Type <type>
    And these locations:
      | group | private number | public number | provider | terminating number | barred                   |
      | acme  | 2001           | 12025550101   | US1      | 12025550101        | on-net, virtual, off-net |
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number |
      | 12025550101  | 3001           |
    Then FE2 turns the call down toward FE1

    Examples:
      | type |
      | A    |
      | B    |

  Scenario: Q85-FEA-631a/next-call a rejection leaves nothing behind
    Given mechanism Type A or B
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number | call |
      | 12025550101  | 3999           | 1    |
    And FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number | call |
      | 12025550101  | 3002           | 2    |
    Then FE2 sends ENQUIRY 1 resp.conf to FE1
    And its terminating number is 442079460302

  Scenario: Q85-FEA-632/asks under Type C, FE2 asks FE4 before it answers
    Given mechanism Type C
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number |
      | 12025550101  | 3001           |
    Then FE2 sends ENQUIRY 2 req.ind to FE4
    And FE2 gives no routing answer

  Scenario: Q85-FEA-632/screens-first a call that FE2 bars is turned down, whatever FE4 says
    Given mechanism Type C
    And the suite answers for FE4
    And these locations:
      | group | private number | public number | provider | terminating number | barred                   |
      | acme  | 2001           | 12025550101   | US1      | 12025550101        | on-net, virtual, off-net |
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number |
      | 12025550101  | 3001           |
    Then FE2 turns the call down toward FE1

  Scenario: Q85-FEA-633/routing FE2 passes on what FE4 returned, not what it might look up
    Given mechanism Type C
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number |
      | 12025550101  | 3001           |
    And FE2 receives ENQUIRY 2 resp.conf from FE4:
      | routing number | terminating number | on-net indicator |
      | 442079460000   | 442079460555       | on-net           |
    Then FE2 sends ENQUIRY 1 resp.conf to FE1
    And it carries:
      | group | routing number | terminating number | terminating provider | transit |
      | acme  | 442079460000   | 442079460555       | GB1                  | no      |

  Scenario: Q85-FEA-633/rejection FE2 passes on FE4's rejection
    Given mechanism Type C
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number |
      | 12025550101  | 3001           |
    And FE2 receives a rejection in ENQUIRY 2 resp.conf from FE4
    Then FE2 turns the call down toward FE1

  Scenario: Q85-FEA-633/two-calls answers that come in the other order go to their own calls
    Given mechanism Type C
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number | call |
      | 12025550101  | 3001           | 1    |
    And FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number | call |
      | 12025550102  | 3001           | 2    |
    And FE2 receives ENQUIRY 2 resp.conf from FE4:
      | routing number | terminating number | on-net indicator | call |
      | 442079460000   | 442079460601       | on-net           | 2    |
    Then FE2 sends ENQUIRY 1 resp.conf to FE1
    And its group is globex
    When FE2 receives ENQUIRY 2 resp.conf from FE4:
      | routing number | terminating number | on-net indicator | call |
      | 442079460000   | 442079460901       | on-net           | 1    |
    Then FE2 sends ENQUIRY 1 resp.conf to FE1
    And its group is acme

  Scenario: Q85-FEA-633/rejection-with-elements a rejection is one even if it carries routing numbers
    Given mechanism Type C
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number |
      | 12025550101  | 3001           |
    And FE2 receives a rejection in ENQUIRY 2 resp.conf from FE4:
      | routing number | terminating number | on-net indicator |
      | 442079460000   | 442079460901       | on-net           |
    Then FE2 turns the call down toward FE1
