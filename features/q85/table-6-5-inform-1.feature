Feature: Q.85 Table 6-5 - the elements of INFORM 1, at the sender, in transit and at the receiver
  An adapter reports the logical value of an element that notes 3 and 4 let the routing number
  imply.

  Background:
    Given the table says:
      | element                                                   | relationship | req.ind            | resp.conf |
      | GVNS service ID                                           | ra           | mandatory          | –         |
      | routing number                                            | ra           | mandatory          | –         |
      | terminating network routing number                        | ra           | mandatory          | –         |
      | GVNS user group identification                            | ra           | mandatory          | –         |
      | dialled number                                            | ra           | optional           | –         |
      | alternate terminating network routing number              | ra           | optional (note 1)  | optional  |
      | originating participating service provider identification | ra           | mandatory (note 2) |           |
      | terminating participating service provider identification | ra           | mandatory (note 3) |           |
      | transit indication                                        | ra           | mandatory (note 4) | –         |
      | terminating access indication                             | ra           | –                  | mandatory |
    And the customers of customers.feature
    And mechanism Type A or B or C
    And the suite answers for FE4

  Scenario Outline: <requirement>/sent FE1 sends the <element>
    Given the cell in row "<element>" and column "req.ind"
    When FE1 receives setup from the caller:
      | calling line | dialled number |
      | 12025550101  | 4001           |
    And FE1 receives ENQUIRY 1 resp.conf from FE2:
      | group | routing number | terminating number | terminating provider | on-net indicator | transit | alternate number |
      | acme  | 493023125000   | 493023125901       | DE1                  | on-net           | yes     | 493023125777     |
    Then FE1 sends INFORM 1 req.ind to FE5
    And that element is <value>

    Examples:
      | requirement            | element                                                   | value                  |
      | Q85-T6.5-req-service   | GVNS service ID                                           | gvns-1                 |
      | Q85-T6.5-req-routing   | routing number                                            | 493023125000           |
      | Q85-T6.5-req-tnrn      | terminating network routing number                        | 493023125901           |
      | Q85-T6.5-req-group     | GVNS user group identification                            | acme                   |
      | Q85-T6.5-req-dialled   | dialled number                                            | 4001 or absent         |
      | Q85-T6.5-req-alternate | alternate terminating network routing number              | 493023125777 or absent |
      | Q85-T6.5-req-opsp      | originating participating service provider identification | US1                    |
      | Q85-T6.5-req-tpsp      | terminating participating service provider identification | DE1                    |
      | Q85-T6.5-req-transit   | transit indication                                        | yes                    |

  Scenario Outline: <requirement>/from-the-exchange FE1 and FE2 together send the <element>
    Given the cell in row "<element>" and column "req.ind"
    And the product claims role:fe1
    And the product claims role:fe2
    And FE2 is beside FE1
    And these locations:
      | group | private number | public number | provider | terminating number | dedicated | alternate number |
      | acme  | 4001           | 493023125401  | DE1      | 493023125901       | yes       | 493023125777     |
    When FE1 receives setup from the caller:
      | calling line | dialled number |
      | 12025550101  | 4001           |
    Then FE1 sends INFORM 1 req.ind to FE5
    And that element is <value>

    Examples:
      | requirement            | element                                                   | value                  |
      | Q85-T6.5-req-service   | GVNS service ID                                           | gvns-1                 |
      | Q85-T6.5-req-routing   | routing number                                            | 493023125000           |
      | Q85-T6.5-req-tnrn      | terminating network routing number                        | 493023125901           |
      | Q85-T6.5-req-group     | GVNS user group identification                            | acme                   |
      | Q85-T6.5-req-dialled   | dialled number                                            | 4001 or absent         |
      | Q85-T6.5-req-alternate | alternate terminating network routing number              | 493023125777 or absent |
      | Q85-T6.5-req-opsp      | originating participating service provider identification | US1                    |
      | Q85-T6.5-req-tpsp      | terminating participating service provider identification | DE1                    |
      | Q85-T6.5-req-transit   | transit indication                                        | yes                    |

  Scenario Outline: Q85-T6.5-resp-access/<access> FE3 returns the terminating access indication
    Given the cell in row "terminating access indication" and column "resp.conf"
    When FE3 receives INFORM 1 req.ind from FE1:
      | service | originating provider | group | routing number | terminating number   | terminating provider | transit |
      | gvns-1  | US1                  | acme  | 442079460000   | <terminating number> | GB1                  | no      |
    And the called user answers, if FE3 calls
    Then FE3 sends INFORM 1 resp.conf to FE1
    And that element is <access>

    Examples:
      | terminating number | access    |
      | 442079460901       | dedicated |
      | 442079460302       | switched  |

  Scenario: Q85-T6.5-resp-alternate/used FE3 may report the alternate number that it used
    Given the cell in row "alternate terminating network routing number" and column "resp.conf"
    And the product claims option:Q85-FEA-645-alternate
    And these locations:
      | group | private number | public number | provider | terminating number | dedicated | busy | alternate number |
      | acme  | 3001           | 442079460301  | GB1      | 442079460901       | yes       | yes  | 442079460777     |
    When FE3 receives INFORM 1 req.ind from FE1:
      | service | originating provider | group | routing number | terminating number | terminating provider | transit | alternate number |
      | gvns-1  | US1                  | acme  | 442079460000   | 442079460901       | GB1                  | no      | 442079460777     |
    And the called user answers, if FE3 calls
    Then FE3 sends INFORM 1 resp.conf to FE1
    And that element is 442079460777 or absent

  Scenario: Q85-T6.5-resp-alternate/unused FE3 reports no alternate number that it did not use
    Given these locations:
      | group | private number | public number | provider | terminating number | translated by FE4 | dedicated | alternate number |
      | acme  | 3001           | 442079460301  | GB1      | 442079460901       | 442079460801      | yes       | 442079460777     |
    When FE3 receives INFORM 1 req.ind from FE1:
      | service | originating provider | group | routing number | terminating number | terminating provider | transit | alternate number |
      | gvns-1  | US1                  | acme  | 442079460000   | 442079460901       | GB1                  | no      | 442079460777     |
    And the called user answers, if FE3 calls
    Then FE3 sends INFORM 1 resp.conf to FE1
    And its alternate number is absent

  Scenario Outline: <requirement>/fe3-<case> FE3 works <case> that optional element
    When FE3 receives INFORM 1 req.ind from FE1:
      | service | originating provider | group | routing number | terminating number | terminating provider | transit | dialled number | alternate number |
      | gvns-1  | US1                  | acme  | 442079460000   | 442079460302       | GB1                  | no      | <dialled>      | <alternate>      |
    Then FE3 sends setup to the called user
    And its terminating number is 442079460302

    Examples:
      | requirement            | case    | dialled | alternate    |
      | Q85-T6.5-req-dialled   | with    | 3002    |              |
      | Q85-T6.5-req-dialled   | without |         | 442079460777 |
      | Q85-T6.5-req-alternate | with    |         | 442079460777 |
      | Q85-T6.5-req-alternate | without | 3002    |              |

  Scenario Outline: <requirement>/fe5-<case> FE5 works <case> that optional element
    When FE5 receives INFORM 1 req.ind from FE1:
      | service | originating provider | group | routing number | terminating number | terminating provider | transit | dialled number | alternate number |
      | gvns-1  | US1                  | acme  | 493023125000   | 493023125901       | DE1                  | yes     | <dialled>      | <alternate>      |
    Then FE5 sends INFORM 1 req.ind to FE3
    And its dialled number is 4001 or absent
    And its alternate number is 493023125777 or absent

    Examples:
      | requirement            | case    | dialled | alternate    |
      | Q85-T6.5-req-dialled   | with    | 4001    |              |
      | Q85-T6.5-req-dialled   | without |         | 493023125777 |
      | Q85-T6.5-req-alternate | with    |         | 493023125777 |
      | Q85-T6.5-req-alternate | without | 4001    |              |

  Scenario Outline: <requirement>/fe5-<case> FE5 relays the response <case> the alternate number
    When FE5 receives INFORM 1 req.ind from FE1:
      | service | originating provider | group | routing number | terminating number | terminating provider | transit |
      | gvns-1  | US1                  | acme  | 493023125000   | 493023125901       | DE1                  | yes     |
    And FE5 receives INFORM 1 resp.conf from FE3:
      | access   | alternate number |
      | switched | <value>          |
    Then FE5 sends INFORM 1 resp.conf to FE1
    And its alternate number is 493023125777 or absent

    Examples:
      | requirement             | case    | value        |
      | Q85-T6.5-resp-alternate | with    | 493023125777 |
      | Q85-T6.5-resp-alternate | without |              |

  Scenario Outline: <requirement>/fe1-<case> FE1 takes the response <case> the alternate number
    When FE1 receives setup from the caller:
      | calling line | dialled number |
      | 12025550101  | 3001           |
    And FE1 receives ENQUIRY 1 resp.conf from FE2:
      | group | routing number | terminating number | terminating provider | on-net indicator | transit |
      | acme  | 442079460000   | 442079460901       | GB1                  | on-net           | no      |
    And FE1 receives INFORM 1 resp.conf from the next exchange:
      | access   | alternate number |
      | switched | <value>          |
    Then FE1 sends no release
    And FE1 has updated the call record

    Examples:
      | requirement             | case    | value        |
      | Q85-T6.5-resp-alternate | with    | 442079460777 |
      | Q85-T6.5-resp-alternate | without |              |

  Scenario: Q85-T6.5-extra/fe1 FE1 sends nothing that the table does not list
    When FE1 receives setup from the caller:
      | calling line | dialled number |
      | 12025550101  | 3001           |
    And FE1 receives ENQUIRY 1 resp.conf from FE2:
      | group | routing number | terminating number | terminating provider | on-net indicator | transit |
      | acme  | 442079460000   | 442079460901       | GB1                  | on-net           | no      |
    Then FE1 sends INFORM 1 req.ind to the next exchange
    And it has no element that the table does not list for it

  Scenario: Q85-T6.5-extra/fe5 FE5 sends nothing that the table does not list, in either direction
    When FE5 receives INFORM 1 req.ind from FE1:
      | service | originating provider | group | routing number | terminating number | terminating provider | transit |
      | gvns-1  | US1                  | acme  | 493023125000   | 493023125901       | DE1                  | yes     |
    Then FE5 sends INFORM 1 req.ind to FE3
    And it has no element that the table does not list for it
    When FE5 receives INFORM 1 resp.conf from FE3:
      | access    |
      | dedicated |
    Then FE5 sends INFORM 1 resp.conf to FE1
    And it has no element that the table does not list for it

  Scenario: Q85-T6.5-extra/fe3 FE3 returns nothing that the table does not list
    When FE3 receives INFORM 1 req.ind from FE1:
      | service | originating provider | group | routing number | terminating number | terminating provider | transit |
      | gvns-1  | US1                  | acme  | 442079460000   | 442079460901       | GB1                  | no      |
    And the called user answers, if FE3 calls
    Then FE3 sends INFORM 1 resp.conf to FE1
    And it has no element that the table does not list for it
