Feature: Q.85 Table 6-5 - the elements of INFORM 1, at the sender, in transit and at the receiver
  An adapter reports the logical value of an element that notes 3 and 4 let the routing number
  imply.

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
    And mechanism Type A or B or C
    And the suite answers for FE4

  Scenario Outline: <requirement>/sent FE1 sends the <element> element
    When FE1 receives setup from the caller:
      | cli         | dialled |
      | 12025550101 | 4001    |
    And FE1 receives ENQUIRY 1 resp.conf from FE2:
      | group | routing      | tnrn         | tpsp | on-net | transit | alternate    |
      | acme  | 493023125000 | 493023125901 | DE1  | on-net | yes     | 493023125777 |
    Then FE1 sends INFORM 1 req.ind to FE5
    And it carries <element> <value>

    Examples:
      | requirement            | element   | value                  |
      | Q85-T6.5-req-service   | service   | gvns-1                 |
      | Q85-T6.5-req-routing   | routing   | 493023125000           |
      | Q85-T6.5-req-tnrn      | tnrn      | 493023125901           |
      | Q85-T6.5-req-group     | group     | acme                   |
      | Q85-T6.5-req-opsp      | opsp      | US1                    |
      | Q85-T6.5-req-tpsp      | tpsp      | DE1                    |
      | Q85-T6.5-req-transit   | transit   | yes                    |
      | Q85-T6.5-req-dialled   | dialled   | 4001 or absent         |
      | Q85-T6.5-req-alternate | alternate | 493023125777 or absent |

  Scenario Outline: <requirement>/from-the-exchange FE1 and FE2 together send the <element> element
    Given the product claims role:fe1
    And the product claims role:fe2
    And FE2 is beside FE1
    And these locations:
      | group | private number | public number | provider | tnrn         | dedicated | alternate    |
      | acme  | 4001           | 493023125401  | DE1      | 493023125901 | yes       | 493023125777 |
    When FE1 receives setup from the caller:
      | cli         | dialled |
      | 12025550101 | 4001    |
    Then FE1 sends INFORM 1 req.ind to FE5
    And it carries <element> <value>

    Examples:
      | requirement            | element   | value                  |
      | Q85-T6.5-req-service   | service   | gvns-1                 |
      | Q85-T6.5-req-routing   | routing   | 493023125000           |
      | Q85-T6.5-req-tnrn      | tnrn      | 493023125901           |
      | Q85-T6.5-req-group     | group     | acme                   |
      | Q85-T6.5-req-opsp      | opsp      | US1                    |
      | Q85-T6.5-req-tpsp      | tpsp      | DE1                    |
      | Q85-T6.5-req-transit   | transit   | yes                    |
      | Q85-T6.5-req-dialled   | dialled   | 4001 or absent         |
      | Q85-T6.5-req-alternate | alternate | 493023125777 or absent |

  Scenario Outline: Q85-T6.5-resp-access/<access> FE3 returns the terminating access indication
    When FE3 receives INFORM 1 req.ind from FE1:
      | service | opsp | group | routing      | tnrn   | tpsp | transit |
      | gvns-1  | US1  | acme  | 442079460000 | <tnrn> | GB1  | no      |
    And the called user answers, if FE3 calls
    Then FE3 sends INFORM 1 resp.conf to FE1
    And it carries access <access>

    Examples:
      | tnrn         | access    |
      | 442079460901 | dedicated |
      | 442079460302 | switched  |

  Scenario: Q85-T6.5-resp-alternate/unused FE3 reports no alternate number that it did not use
    Given these locations:
      | group | private number | public number | provider | tnrn         | translated   | dedicated | alternate    |
      | acme  | 3001           | 442079460301  | GB1      | 442079460901 | 442079460801 | yes       | 442079460777 |
    When FE3 receives INFORM 1 req.ind from FE1:
      | service | opsp | group | routing      | tnrn         | tpsp | transit | alternate    |
      | gvns-1  | US1  | acme  | 442079460000 | 442079460901 | GB1  | no      | 442079460777 |
    And the called user answers, if FE3 calls
    Then FE3 sends INFORM 1 resp.conf to FE1
    And it carries alternate absent

  Scenario: Q85-T6.5-resp-alternate/used FE3 may report the alternate number that it used
    Given the product claims option:Q85-FEA-645-alternate
    And these locations:
      | group | private number | public number | provider | tnrn         | dedicated | busy | alternate    |
      | acme  | 3001           | 442079460301  | GB1      | 442079460901 | yes       | yes  | 442079460777 |
    When FE3 receives INFORM 1 req.ind from FE1:
      | service | opsp | group | routing      | tnrn         | tpsp | transit | alternate    |
      | gvns-1  | US1  | acme  | 442079460000 | 442079460901 | GB1  | no      | 442079460777 |
    And the called user answers, if FE3 calls
    Then FE3 sends INFORM 1 resp.conf to FE1
    And it carries alternate 442079460777 or absent

  Scenario Outline: <requirement>/fe3-<case> FE3 works <case> that optional element
    When FE3 receives INFORM 1 req.ind from FE1:
      | service | opsp | group | routing      | tnrn         | tpsp | transit | dialled   | alternate   |
      | gvns-1  | US1  | acme  | 442079460000 | 442079460302 | GB1  | no      | <dialled> | <alternate> |
    Then FE3 sends setup to the called user
    And it carries tnrn 442079460302

    Examples:
      | requirement            | case    | dialled | alternate    |
      | Q85-T6.5-req-dialled   | with    | 3002    |              |
      | Q85-T6.5-req-dialled   | without |         | 442079460777 |
      | Q85-T6.5-req-alternate | with    |         | 442079460777 |
      | Q85-T6.5-req-alternate | without | 3002    |              |

  Scenario Outline: <requirement>/fe5-<case> FE5 works <case> that optional element
    When FE5 receives INFORM 1 req.ind from FE1:
      | service | opsp | group | routing      | tnrn         | tpsp | transit | dialled   | alternate   |
      | gvns-1  | US1  | acme  | 493023125000 | 493023125901 | DE1  | yes     | <dialled> | <alternate> |
    Then FE5 sends INFORM 1 req.ind to FE3
    And it carries dialled 4001 or absent
    And it carries alternate 493023125777 or absent

    Examples:
      | requirement            | case    | dialled | alternate    |
      | Q85-T6.5-req-dialled   | with    | 4001    |              |
      | Q85-T6.5-req-dialled   | without |         | 493023125777 |
      | Q85-T6.5-req-alternate | with    |         | 493023125777 |
      | Q85-T6.5-req-alternate | without | 4001    |              |

  Scenario Outline: <requirement>/fe5-<case> FE5 relays the response <case> the alternate number
    When FE5 receives INFORM 1 req.ind from FE1:
      | service | opsp | group | routing      | tnrn         | tpsp | transit |
      | gvns-1  | US1  | acme  | 493023125000 | 493023125901 | DE1  | yes     |
    And FE5 receives INFORM 1 resp.conf from FE3:
      | access   | alternate |
      | switched | <value>   |
    Then FE5 sends INFORM 1 resp.conf to FE1
    And it carries alternate 493023125777 or absent

    Examples:
      | requirement             | case    | value        |
      | Q85-T6.5-resp-alternate | with    | 493023125777 |
      | Q85-T6.5-resp-alternate | without |              |

  Scenario Outline: <requirement>/fe1-<case> FE1 takes the response <case> the alternate number
    When FE1 receives setup from the caller:
      | cli         | dialled |
      | 12025550101 | 3001    |
    And FE1 receives ENQUIRY 1 resp.conf from FE2:
      | group | routing      | tnrn         | tpsp | on-net | transit |
      | acme  | 442079460000 | 442079460901 | GB1  | on-net | no      |
    And FE1 receives INFORM 1 resp.conf from FE3:
      | access   | alternate |
      | switched | <value>   |
    Then FE1 sends no release
    And FE1 has updated the call record

    Examples:
      | requirement             | case    | value        |
      | Q85-T6.5-resp-alternate | with    | 442079460777 |
      | Q85-T6.5-resp-alternate | without |              |

  Scenario: Q85-T6.5-extra/fe1 FE1 sends nothing that the table does not list
    When FE1 receives setup from the caller:
      | cli         | dialled |
      | 12025550101 | 3001    |
    And FE1 receives ENQUIRY 1 resp.conf from FE2:
      | group | routing      | tnrn         | tpsp | on-net | transit |
      | acme  | 442079460000 | 442079460901 | GB1  | on-net | no      |
    Then FE1 sends INFORM 1 req.ind to FE3
    And it has no element but service, routing, tnrn, group, dialled, alternate, opsp, tpsp, transit

  Scenario: Q85-T6.5-extra/fe5 FE5 sends nothing that the table does not list, in either direction
    When FE5 receives INFORM 1 req.ind from FE1:
      | service | opsp | group | routing      | tnrn         | tpsp | transit |
      | gvns-1  | US1  | acme  | 493023125000 | 493023125901 | DE1  | yes     |
    Then FE5 sends INFORM 1 req.ind to FE3
    And it has no element but service, routing, tnrn, group, dialled, alternate, opsp, tpsp, transit
    When FE5 receives INFORM 1 resp.conf from FE3:
      | access    |
      | dedicated |
    Then FE5 sends INFORM 1 resp.conf to FE1
    And it has no element but alternate, access

  Scenario: Q85-T6.5-extra/fe3 FE3 returns nothing that the table does not list
    When FE3 receives INFORM 1 req.ind from FE1:
      | service | opsp | group | routing      | tnrn         | tpsp | transit |
      | gvns-1  | US1  | acme  | 442079460000 | 442079460901 | GB1  | no      |
    And the called user answers, if FE3 calls
    Then FE3 sends INFORM 1 resp.conf to FE1
    And it has no element but alternate, access
