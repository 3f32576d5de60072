Feature: Q.85 Table 6-3 - the elements of ENQUIRY 3, at the sender and at the receiver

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
    And mechanism Type B
    And these locations:
      | group | private number | public number | provider | tnrn         | translated   | dedicated | alternate    |
      | acme  | 3001           | 442079460301  | GB1      | 442079460901 | 442079460801 | yes       | 442079460777 |

  Scenario Outline: <requirement>/sent FE3 sends the <element> element
    When FE3 receives INFORM 1 req.ind from FE1:
      | service | opsp | group | routing      | tnrn         | tpsp | transit | dialled | alternate    |
      | gvns-1  | US1  | acme  | 442079460000 | 442079460901 | GB1  | no      | 3001    | 442079460777 |
    Then FE3 sends ENQUIRY 3 req.ind to FE4
    And it carries <element> <value>

    Examples:
      | requirement            | element   | value                  |
      | Q85-T6.3-req-group     | group     | acme                   |
      | Q85-T6.3-req-tnrn      | tnrn      | 442079460901           |
      | Q85-T6.3-req-dialled   | dialled   | 3001 or absent         |
      | Q85-T6.3-req-alternate | alternate | 442079460777 or absent |
      | Q85-T6.3-req-service   | service   | gvns-1 or absent       |

  Scenario Outline: <requirement>/sent FE4 returns the <element> element
    When FE4 receives ENQUIRY 3 req.ind from FE3:
      | group | tnrn         |
      | acme  | 442079460901 |
    Then FE4 sends ENQUIRY 3 resp.conf to FE3
    And it carries <element> <value>

    Examples:
      | requirement             | element   | value                  |
      | Q85-T6.3-resp-tnrn      | tnrn      | 442079460801           |
      | Q85-T6.3-resp-alternate | alternate | 442079460777 or absent |

  Scenario Outline: <requirement>/received-<case> FE4 works <case> that optional element
    When FE4 receives ENQUIRY 3 req.ind from FE3:
      | group | tnrn         | dialled   | alternate   | service   |
      | acme  | 442079460901 | <dialled> | <alternate> | <service> |
    Then FE4 sends ENQUIRY 3 resp.conf to FE3
    And it carries tnrn 442079460801

    Examples:
      | requirement            | case    | dialled | alternate    | service |
      | Q85-T6.3-req-dialled   | with    | 3001    |              |         |
      | Q85-T6.3-req-dialled   | without |         | 442079460777 | gvns-1  |
      | Q85-T6.3-req-alternate | with    |         | 442079460777 |         |
      | Q85-T6.3-req-alternate | without | 3001    |              | gvns-1  |
      | Q85-T6.3-req-service   | with    |         |              | gvns-1  |
      | Q85-T6.3-req-service   | without | 3001    | 442079460777 |         |

  Scenario Outline: <requirement>/received-<case> FE3 works <case> the alternate number
    When FE3 receives INFORM 1 req.ind from FE1:
      | service | opsp | group | routing      | tnrn         | tpsp | transit |
      | gvns-1  | US1  | acme  | 442079460000 | 442079460901 | GB1  | no      |
    And FE3 receives ENQUIRY 3 resp.conf from FE4:
      | tnrn         | alternate |
      | 442079460801 | <value>   |
    Then FE3 sends setup to the called user
    And it carries tnrn 442079460801

    Examples:
      | requirement             | case    | value        |
      | Q85-T6.3-resp-alternate | with    | 442079460777 |
      | Q85-T6.3-resp-alternate | without |              |

  Scenario: Q85-T6.3-extra/request FE3 sends nothing that the table does not list
    When FE3 receives INFORM 1 req.ind from FE1:
      | service | opsp | group | routing      | tnrn         | tpsp | transit |
      | gvns-1  | US1  | acme  | 442079460000 | 442079460901 | GB1  | no      |
    Then FE3 sends ENQUIRY 3 req.ind to FE4
    And it has no element but group, dialled, tnrn, alternate, service

  Scenario: Q85-T6.3-extra/response FE4 returns nothing that the table does not list
    When FE4 receives ENQUIRY 3 req.ind from FE3:
      | group | tnrn         | dialled | service |
      | acme  | 442079460901 | 3001    | gvns-1  |
    Then FE4 sends ENQUIRY 3 resp.conf to FE3
    And it has no element but tnrn, alternate
