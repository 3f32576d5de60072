Feature: Q.85 Table 6-3 - the elements of ENQUIRY 3, at the sender and at the receiver

  Background:
    Given the table says:
      | element                                      | relationship | req.ind   | resp.conf |
      | GVNS user group identification               | rd           | mandatory | –         |
      | dialled number                               | rd           | optional  | –         |
      | terminating network routing number           | rd           | mandatory | mandatory |
      | alternate terminating network routing number | rd           | optional  | optional  |
      | GVNS service ID                              | rd           | optional  | –         |
    And the customers of customers.feature
    And mechanism Type B
    And these locations:
      | group | private number | public number | provider | terminating number | translated by FE4 | dedicated | alternate number |
      | acme  | 3001           | 442079460301  | GB1      | 442079460901       | 442079460801      | yes       | 442079460777     |

  Scenario Outline: <requirement>/sent FE3 sends the <element>
    Given the cell in row "<element>" and column "req.ind"
    When FE3 receives INFORM 1 req.ind from FE1:
      | service | originating provider | group | routing number | terminating number | terminating provider | transit | dialled number | alternate number |
      | gvns-1  | US1                  | acme  | 442079460000   | 442079460901       | GB1                  | no      | 3001           | 442079460777     |
    Then FE3 sends ENQUIRY 3 req.ind to FE4
    And that element is <value>

    Examples:
      | requirement            | element                                      | value                  |
      | Q85-T6.3-req-group     | GVNS user group identification               | acme                   |
      | Q85-T6.3-req-dialled   | dialled number                               | 3001 or absent         |
      | Q85-T6.3-req-tnrn      | terminating network routing number           | 442079460901           |
      | Q85-T6.3-req-alternate | alternate terminating network routing number | 442079460777 or absent |
      | Q85-T6.3-req-service   | GVNS service ID                              | gvns-1 or absent       |

  Scenario Outline: <requirement>/sent FE4 returns the <element>
    Given the cell in row "<element>" and column "resp.conf"
    When FE4 receives ENQUIRY 3 req.ind from FE3:
      | group | terminating number |
      | acme  | 442079460901       |
    Then FE4 sends ENQUIRY 3 resp.conf to FE3
    And that element is <value>

    Examples:
      | requirement             | element                                      | value                  |
      | Q85-T6.3-resp-tnrn      | terminating network routing number           | 442079460801           |
      | Q85-T6.3-resp-alternate | alternate terminating network routing number | 442079460777 or absent |

  Scenario Outline: <requirement>/received-<case> FE4 works <case> that optional element
    When FE4 receives ENQUIRY 3 req.ind from FE3:
      | group | terminating number | dialled number | alternate number | service   |
      | acme  | 442079460901       | <dialled>      | <alternate>      | <service> |
    Then FE4 sends ENQUIRY 3 resp.conf to FE3
    And its terminating number is 442079460801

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
      | service | originating provider | group | routing number | terminating number | terminating provider | transit |
      | gvns-1  | US1                  | acme  | 442079460000   | 442079460901       | GB1                  | no      |
    And FE3 receives ENQUIRY 3 resp.conf from FE4:
      | terminating number | alternate number |
      | 442079460801       | <value>          |
    Then FE3 sends setup to the called user
    And its terminating number is 442079460801

    Examples:
      | requirement             | case    | value        |
      | Q85-T6.3-resp-alternate | with    | 442079460777 |
      | Q85-T6.3-resp-alternate | without |              |

  Scenario: Q85-T6.3-extra/request FE3 sends nothing that the table does not list
    When FE3 receives INFORM 1 req.ind from FE1:
      | service | originating provider | group | routing number | terminating number | terminating provider | transit |
      | gvns-1  | US1                  | acme  | 442079460000   | 442079460901       | GB1                  | no      |
    Then FE3 sends ENQUIRY 3 req.ind to FE4
    And it has no element that the table does not list for it

  Scenario: Q85-T6.3-extra/response FE4 returns nothing that the table does not list
    When FE4 receives ENQUIRY 3 req.ind from FE3:
      | group | terminating number | dialled number | service |
      | acme  | 442079460901       | 3001           | gvns-1  |
    Then FE4 sends ENQUIRY 3 resp.conf to FE3
    And it has no element that the table does not list for it
