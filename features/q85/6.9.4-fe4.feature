Feature: Q.85 6.9.4 - the action of FE4

  Background:
    Given the customers of customers.feature

  Scenario Outline: Q85-FEA-661/enquiry-2-<case> FE4 translates <dialled> of <group> for FE2
    Given mechanism Type C
    When FE4 receives ENQUIRY 2 req.ind from FE2:
      | group   | dialled number |
      | <group> | <dialled>      |
    Then FE4 sends ENQUIRY 2 resp.conf to FE2
    And its terminating number is <terminating number>

    Examples:
      | case   | group  | dialled | terminating number |
      | acme   | acme   | 3001    | 442079460901       |
      | globex | globex | 3001    | 442079460601       |

  Scenario: Q85-FEA-661/enquiry-3 FE4 translates for FE3
    Given mechanism Type B
    When FE4 receives ENQUIRY 3 req.ind from FE3:
      | group | terminating number |
      | acme  | 442079460901       |
    Then FE4 sends ENQUIRY 3 resp.conf to FE3
    And its terminating number is 442079460801

  Scenario Outline: Q85-FEA-661/enquiry-2-<case> FE4 gives FE2 no routing answer
    Given mechanism Type C
    When FE4 receives ENQUIRY 2 req.ind from FE2:
      | group   | dialled number |
      | <group> | <dialled>      |
    Then FE4 gives no routing answer

    Examples:
      | case       | group | dialled |
      | no-group   |       | 3001    |
      | no-dialled | acme  |         |

  Scenario Outline: Q85-FEA-661/enquiry-3-<case> FE4 gives FE3 no routing answer
    Given mechanism Type B
    When FE4 receives ENQUIRY 3 req.ind from FE3:
      | group   | terminating number   | dialled number |
      | <group> | <terminating number> | 3001           |
    Then FE4 gives no routing answer

    Examples:
      | case     | group | terminating number |
      | no-group |       | 442079460901       |
      | no-tnrn  | acme  |                    |

  Scenario: Q85-FEA-661/enquiry-2-barred FE4 screens for FE2, and says so
    Given mechanism Type C
    And these locations:
      | group | private number | public number | provider | terminating number | incoming barred |
      | acme  | 3001           | 442079460301  | GB1      | 442079460901       | yes             |
    When FE4 receives ENQUIRY 2 req.ind from FE2:
      | group | dialled number |
      | acme  | 3001           |
    Then FE4 turns the call down toward FE2

  Scenario: Q85-FEA-661/enquiry-3-barred FE4 screens for FE3, and says so
    Given mechanism Type B
    And these locations:
      | group | private number | public number | provider | terminating number | incoming barred |
      | acme  | 3001           | 442079460301  | GB1      | 442079460901       | yes             |
    When FE4 receives ENQUIRY 3 req.ind from FE3:
      | group | terminating number |
      | acme  | 442079460901       |
    Then FE4 turns the call down toward FE3

  Scenario Outline: Q85-FEA-661/outside-view-<case> at the outer relationship of FE3 and FE4 together, the call <outcome>
    Given the product claims role:fe3
    And mechanism Type B
    And FE4 is beside FE3
    And these locations:
      | group | private number | public number | provider | terminating number | translated by FE4 | incoming barred |
      | acme  | 3001           | 442079460301  | GB1      | 442079460901       | 442079460801      | <barred>        |
    When line 12025550101 dials "3001"
    Then the call <outcome>

    Examples:
      | case   | barred | outcome                      |
      | open   | no     | is completed on 442079460801 |
      | barred | yes    | is turned down               |

  Scenario Outline: Q85-FEA-661/enquiry-2-<case> FE4 tells FE2 that it has no translation
    Given mechanism Type C
    When FE4 receives ENQUIRY 2 req.ind from FE2:
      | group   | dialled number |
      | <group> | <dialled>      |
    Then FE4 turns the call down toward FE2

    Examples:
      | case          | group   | dialled |
      | unknown-group | initech | 3001    |
      | unassigned    | acme    | 3999    |

  Scenario: Q85-FEA-661/enquiry-3-unknown-group FE4 tells FE3 that it has no translation
    Given mechanism Type B
    When FE4 receives ENQUIRY 3 req.ind from FE3:
      | group   | terminating number |
      | initech | 442079460901       |
    Then FE4 turns the call down toward FE3

  Scenario Outline: Q85-FEA-661-code/<case> FE4 checks the authorisation code <code> that ENQUIRY 2 carries
    Given mechanism Type C
    And these user groups:
      | id     | code |
      | acme   | 4711 |
      | globex | 0815 |
    When FE4 receives ENQUIRY 2 req.ind from FE2:
      | group | dialled number | code   |
      | acme  | 3001           | <code> |
    Then FE4 <answer> FE2

    Examples:
      | case         | code | answer                       |
      | right        | 4711 | sends ENQUIRY 2 resp.conf to |
      | wrong        | 4712 | turns the call down toward   |
      | other-groups | 0815 | turns the call down toward   |

  Scenario: Q85-FEA-661-code/no-remote-access no code admits a caller to a group without remote access
    Given mechanism Type C
    And these user groups:
      | id     | code |
      | acme   |      |
      | globex | 0815 |
    When FE4 receives ENQUIRY 2 req.ind from FE2:
      | group | dialled number | code |
      | acme  | 3001           | 0815 |
    Then FE4 turns the call down toward FE2
