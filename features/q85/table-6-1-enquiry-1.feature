Feature: Q.85 Table 6-1 - the elements of ENQUIRY 1, at the sender and at the receiver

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

  Scenario Outline: <requirement>/sent FE1 sends the <element> element
    When FE1 receives setup from the caller:
      | cli         | dialled |
      | 12025550101 | 3001    |
    Then FE1 sends ENQUIRY 1 req.ind to FE2
    And it carries <element> <value>

    Examples:
      | requirement          | element | value            |
      | Q85-T6.1-req-cli     | cli     | 12025550101      |
      | Q85-T6.1-req-dialled | dialled | 3001             |
      | Q85-T6.1-req-service | service | gvns-1 or absent |

  Scenario: Q85-T6.1-req-cli/unverified an identity that nobody verified is not passed off as the line's
    When FE1 receives setup from the caller:
      | cli         | dialled | unverified-cli |
      | 12025550101 | 3001    | 12025550102    |
    Then FE1 sends ENQUIRY 1 req.ind to FE2
    And it carries cli 12025550101

  Scenario Outline: <requirement>/sent-<type> under Type <type>, FE2 returns the <element> element
    Given mechanism Type <type>
    And the suite answers for FE4
    And these locations:
      | group | private number | public number | provider | tnrn         | dedicated | alternate    |
      | acme  | 4001           | 493023125401  | DE1      | 493023125901 | yes       | 493023125777 |
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | cli         | dialled |
      | 12025550101 | 4001    |
    Then FE2 sends ENQUIRY 1 resp.conf to FE1
    And it carries <element> <value>

    Examples:
      | requirement             | type | element   | value                    |
      | Q85-T6.1-resp-group     | A    | group     | acme                     |
      | Q85-T6.1-resp-group     | B    | group     | acme                     |
      | Q85-T6.1-resp-group     | C    | group     | acme                     |
      | Q85-T6.1-resp-routing   | A    | routing   | 493023125000             |
      | Q85-T6.1-resp-routing   | B    | routing   | 493023125000             |
      | Q85-T6.1-resp-routing   | C    | routing   | 493023125000             |
      | Q85-T6.1-resp-tnrn      | A    | tnrn      | 493023125901             |
      | Q85-T6.1-resp-tnrn      | B    | tnrn      | 493023125901             |
      | Q85-T6.1-resp-tnrn      | C    | tnrn      | 493023125901             |
      | Q85-T6.1-resp-tpsp      | A    | tpsp      | DE1                      |
      | Q85-T6.1-resp-tpsp      | B    | tpsp      | DE1                      |
      | Q85-T6.1-resp-tpsp      | C    | tpsp      | DE1                      |
      | Q85-T6.1-resp-on-net    | A    | on-net    | on-net or no-information |
      | Q85-T6.1-resp-on-net    | B    | on-net    | on-net or no-information |
      | Q85-T6.1-resp-on-net    | C    | on-net    | on-net or no-information |
      | Q85-T6.1-resp-transit   | A    | transit   | yes                      |
      | Q85-T6.1-resp-transit   | B    | transit   | yes                      |
      | Q85-T6.1-resp-transit   | C    | transit   | yes                      |
      | Q85-T6.1-resp-dialled   | A    | dialled   | 4001 or absent           |
      | Q85-T6.1-resp-dialled   | B    | dialled   | 4001 or absent           |
      | Q85-T6.1-resp-dialled   | C    | dialled   | 4001 or absent           |
      | Q85-T6.1-resp-alternate | A    | alternate | 493023125777 or absent   |
      | Q85-T6.1-resp-alternate | B    | alternate | 493023125777 or absent   |
      | Q85-T6.1-resp-alternate | C    | alternate | 493023125777 or absent   |

  Scenario Outline: <requirement>/received-<case> FE2 works <case> the service ID
    Given mechanism Type A or B or C
    And the suite answers for FE4
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | cli         | dialled | service |
      | 12025550101 | 3001    | <value> |
    Then FE2 sends ENQUIRY 1 resp.conf to FE1
    And it carries tnrn 442079460901

    Examples:
      | requirement          | case    | value  |
      | Q85-T6.1-req-service | with    | gvns-1 |
      | Q85-T6.1-req-service | without |        |

  Scenario Outline: <requirement>/received-<case> FE1 works <case> that optional element
    When FE1 receives setup from the caller:
      | cli         | dialled |
      | 12025550101 | 3001    |
    And FE1 receives ENQUIRY 1 resp.conf from FE2:
      | group | routing      | tnrn         | tpsp | on-net | transit | dialled   | alternate   |
      | acme  | 442079460000 | 442079460901 | GB1  | on-net | no      | <dialled> | <alternate> |
    Then FE1 sends INFORM 1 req.ind to FE3
    And it carries tnrn 442079460901

    Examples:
      | requirement             | case    | dialled | alternate    |
      | Q85-T6.1-resp-dialled   | with    | 3001    |              |
      | Q85-T6.1-resp-dialled   | without |         | 442079460777 |
      | Q85-T6.1-resp-alternate | with    |         | 442079460777 |
      | Q85-T6.1-resp-alternate | without | 3001    |              |

  Scenario: Q85-T6.1-extra/request FE1 sends nothing that the table does not list
    When FE1 receives setup from the caller:
      | cli         | dialled |
      | 12025550101 | 3001    |
    Then FE1 sends ENQUIRY 1 req.ind to FE2
    And it has no element but cli, dialled, service

  Scenario: Q85-T6.1-extra/response FE2 returns nothing that the table does not list
    Given mechanism Type A or B or C
    And the suite answers for FE4
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | cli         | dialled | service |
      | 12025550101 | 3001    | gvns-1  |
    Then FE2 sends ENQUIRY 1 resp.conf to FE1
    And it has no element but group, dialled, routing, tnrn, tpsp, on-net, alternate, transit

  Scenario: Q85-T6.1-req-cli/only-unverified nor does it stand in when the network has no identity
    When FE1 receives setup from the caller:
      | dialled | unverified-cli |
      | 3001    | 12025550101    |
    Then FE1 sends no flow that carries cli 12025550101
