Feature: Q.85 6.9.3 - the actions of FE3

  Background:
    Given the customers of customers.feature

  Scenario Outline: Q85-FEA-642/<sender> FE3 takes INFORM 1 from <sender>, and answers it there
    Given mechanism Type A or B or C
    And the suite answers for FE4
    When FE3 receives INFORM 1 req.ind from <sender>:
      | service | originating provider | group | routing number | terminating number | terminating provider | transit   |
      | gvns-1  | US1                  | acme  | 442079460000   | 442079460302       | GB1                  | <transit> |
    And the called user answers, if FE3 calls
    Then FE3 sends INFORM 1 resp.conf to <sender>

    Examples:
      | sender | transit |
      | FE1    | no      |
      | FE5    | yes     |

  Scenario: Q85-FEA-643/asks under Type B, FE3 asks FE4 before it completes
    Given mechanism Type B
    When FE3 receives INFORM 1 req.ind from FE1:
      | service | originating provider | group | routing number | terminating number | terminating provider | transit |
      | gvns-1  | US1                  | acme  | 442079460000   | 442079460901       | GB1                  | no      |
    Then FE3 sends ENQUIRY 3 req.ind to FE4
    And FE3 sends no setup

  Scenario: Q85-FEA-644/routing FE3 uses what FE4 returned
    Given mechanism Type B
    When FE3 receives INFORM 1 req.ind from FE1:
      | service | originating provider | group | routing number | terminating number | terminating provider | transit |
      | gvns-1  | US1                  | acme  | 442079460000   | 442079460901       | GB1                  | no      |
    And FE3 receives ENQUIRY 3 resp.conf from FE4:
      | terminating number |
      | 442079460302       |
    Then FE3 sends setup to the called user
    And its terminating number is 442079460302

  Scenario: Q85-FEA-644/rejection FE3 stops a call that FE4 rejects
    Given mechanism Type B
    When FE3 receives INFORM 1 req.ind from FE1:
      | service | originating provider | group | routing number | terminating number | terminating provider | transit |
      | gvns-1  | US1                  | acme  | 442079460000   | 442079460901       | GB1                  | no      |
    And FE3 receives a rejection in ENQUIRY 3 resp.conf from FE4
    Then FE3 turns the call down toward FE1

  Scenario: Q85-FEA-644/rejection-while-busy an alternate number does not undo FE4's rejection
    Given the product claims option:Q85-FEA-645-alternate
    And mechanism Type B
    And these locations:
      | group | private number | public number | provider | terminating number | dedicated | busy | alternate number | incoming barred |
      | acme  | 3001           | 442079460301  | GB1      | 442079460901       | yes       | yes  | 442079460777     | yes             |
    When FE3 receives INFORM 1 req.ind from FE1:
      | service | originating provider | group | routing number | terminating number | terminating provider | transit | alternate number |
      | gvns-1  | US1                  | acme  | 442079460000   | 442079460901       | GB1                  | no      | 442079460777     |
    And FE3 receives a rejection in ENQUIRY 3 resp.conf from FE4
    Then FE3 turns the call down toward FE1
    And FE3 sends no setup

  Scenario Outline: Q85-FEA-645/<case>-<type> under Type <type>, FE3 completes on <reached>
    Given mechanism Type <type>
    And the suite answers for FE4
    When FE3 receives INFORM 1 req.ind from FE1:
      | service | originating provider | group | routing number | terminating number   | terminating provider | transit |
      | gvns-1  | US1                  | acme  | 442079460000   | <terminating number> | GB1                  | no      |
    And the called user answers, if FE3 calls
    Then FE3 sends setup to the called user
    And its terminating number is <reached>
    And FE3 sends INFORM 1 resp.conf to FE1

    Examples:
      | case      | type | terminating number | reached      |
      | dedicated | A    | 442079460901       | 442079460901 |
      | dedicated | B    | 442079460901       | 442079460801 |
      | dedicated | C    | 442079460901       | 442079460901 |
      | off-net   | A    | 441632960123       | 441632960123 |
      | off-net   | B    | 441632960123       | 441632960123 |

  Scenario Outline: Q85-FEA-645/<case> a whole call to a busy access with no alternate number
    Given mechanism Type A or B or C
    And these locations:
      | group | private number | public number | provider | terminating number | dedicated   | busy |
      | acme  | 3001           | 442079460301  | GB1      | 442079460901       | <dedicated> | yes  |
    When line 12025550101 dials "3001"
    Then the call <outcome>

    Examples:
      | case           | dedicated | outcome                                        |
      | dedicated-busy | yes       | is turned down or is completed on 442079460301 |
      | switched-busy  | no        | is turned down or is completed on 442079460301 |

  Scenario Outline: Q85-FEA-645-alternate/<case> the dedicated access is <case>
    Given mechanism Type A or B or C
    And the suite answers for FE4
    And these locations:
      | group | private number | public number | provider | terminating number | dedicated | busy   | alternate number |
      | acme  | 3001           | 442079460301  | GB1      | 442079460901       | yes       | <busy> | 442079460777     |
    When FE3 receives INFORM 1 req.ind from FE1:
      | service | originating provider | group | routing number | terminating number | terminating provider | transit | alternate number |
      | gvns-1  | US1                  | acme  | 442079460000   | 442079460901       | GB1                  | no      | 442079460777     |
    Then FE3 sends setup to the called user
    And its terminating number is <reached>

    Examples:
      | case | busy | reached      |
      | busy | yes  | 442079460777 |
      | free | no   | 442079460901 |

  Scenario: Q85-FEA-645-alternate/whole-call a whole call overflows to the alternate number
    Given mechanism Type A or B or C
    And these locations:
      | group | private number | public number | provider | terminating number | dedicated | busy | alternate number |
      | acme  | 4001           | 493023125401  | DE1      | 493023125901       | yes       | yes  | 493023125777     |
    When line 12025550101 dials "4001"
    Then the call is completed on 493023125777

  Scenario: Q85-FEA-645/two-calls answers that come in the other order go to their own calls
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
    Then FE3 has answered call 1 to FE5 with access dedicated
    And FE3 has answered call 2 to FE1 with access switched
