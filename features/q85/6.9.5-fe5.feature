Feature: Q.85 6.9.5 - the actions of FE5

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

  Scenario Outline: Q85-FEA-673/<provider> FE5 sends the call to <provider>, with its elements
    When FE5 receives INFORM 1 req.ind from FE1:
      | service | opsp | group | routing   | tnrn   | tpsp       | transit |
      | gvns-1  | US1  | acme  | <routing> | <tnrn> | <provider> | yes     |
    Then FE5 sends INFORM 1 req.ind to FE3
    And it goes to provider <provider>
    And it carries:
      | service | routing   | tnrn   | group | opsp | tpsp       | transit   |
      | gvns-1  | <routing> | <tnrn> | acme  | US1  | <provider> | yes or no |

    Examples:
      | provider | routing      | tnrn         |
      | DE1      | 493023125000 | 493023125901 |
      | GB1      | 442079460000 | 442079460901 |

  Scenario Outline: Q85-FEA-673-group/<received> FE5 sends group <received> on as <sent>
    Given these user groups:
      | id   | terminating id |
      | acme | acme-de        |
    When FE5 receives INFORM 1 req.ind from FE1:
      | service | opsp | group      | routing      | tnrn         | tpsp | transit |
      | gvns-1  | US1  | <received> | 493023125000 | 493023125901 | DE1  | yes     |
    Then FE5 sends INFORM 1 req.ind to FE3
    And it carries group <sent>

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
      | service | opsp | group | routing      | tnrn         | tpsp | transit |
      | gvns-1  | US1  | acme  | 493023125000 | 493023125901 | DE1  | yes     |
    Then FE5 sends no INFORM 1 resp.conf
    When FE5 receives INFORM 1 resp.conf from FE3:
      | access   |
      | <access> |
    Then FE5 sends INFORM 1 resp.conf to FE1
    And it carries access <access>

    Examples:
      | access    |
      | dedicated |
      | switched  |

  Scenario: Q85-FEA-674/rejection FE5 relays a rejection as one
    When FE5 receives INFORM 1 req.ind from FE1:
      | service | opsp | group | routing      | tnrn         | tpsp | transit |
      | gvns-1  | US1  | acme  | 493023125000 | 493023125901 | DE1  | yes     |
    And FE5 receives a rejection in INFORM 1 resp.conf from FE3
    Then FE5 turns the call down toward FE1
