Feature: Q.85 6.9.5 - the actions of FE5

  Background:
    Given the customers of customers.feature

  Scenario Outline: Q85-FEA-673/<provider> FE5 sends the call to <provider>, with its elements
    Given calls go through FE5
    When FE5 receives INFORM 1 req.ind from FE1:
      | service | originating provider | group | routing number | terminating number   | terminating provider | transit |
      | gvns-1  | US1                  | acme  | <routing>      | <terminating number> | <provider>           | yes     |
    Then FE5 sends INFORM 1 req.ind to FE3
    And it goes to provider <provider>
    And it carries:
      | service | routing number | terminating number   | group | originating provider | terminating provider | transit   |
      | gvns-1  | <routing>      | <terminating number> | acme  | US1                  | <provider>           | yes or no |

    Examples:
      | provider | routing      | terminating number |
      | DE1      | 493023125000 | 493023125901       |
      | GB1      | 442079460000 | 442079460901       |

  Scenario Outline: Q85-FEA-673-group/<received> FE5 sends group <received> on as <sent>
    Given these user groups:
      | id   | terminating id |
      | acme | acme-de        |
    When FE5 receives INFORM 1 req.ind from FE1:
      | service | originating provider | group      | routing number | terminating number | terminating provider | transit |
      | gvns-1  | US1                  | <received> | 493023125000   | 493023125901       | DE1                  | yes     |
    Then FE5 sends INFORM 1 req.ind to FE3
    And its group is <sent>

    Examples:
      | received | sent    |
      | acme     | acme-de |
      | globex   | globex  |

  Scenario: Q85-FEA-673-group/whole-call FE4 knows the mapped group
    Given mechanism Type B or A or C
    And these user groups:
      | id   | terminating id |
      | acme | acme-de        |
    When line 12025550101 dials "4001"
    Then the call is completed on 493023125901

  Scenario Outline: Q85-FEA-674/<access> FE5 relays the response
    When FE5 receives INFORM 1 req.ind from FE1:
      | service | originating provider | group | routing number | terminating number | terminating provider | transit |
      | gvns-1  | US1                  | acme  | 493023125000   | 493023125901       | DE1                  | yes     |
    Then FE5 sends no INFORM 1 resp.conf
    When FE5 receives INFORM 1 resp.conf from FE3:
      | access   |
      | <access> |
    Then FE5 sends INFORM 1 resp.conf to FE1
    And its access is <access>

    Examples:
      | access    |
      | dedicated |
      | switched  |

  Scenario: Q85-FEA-674/rejection FE5 passes on the release of a call that FE3 turns down
    When FE5 receives INFORM 1 req.ind from FE1:
      | service | originating provider | group | routing number | terminating number | terminating provider | transit |
      | gvns-1  | US1                  | acme  | 493023125000   | 493023125901       | DE1                  | yes     |
    And FE5 receives release from FE3
    Then FE5 turns the call down toward FE1
