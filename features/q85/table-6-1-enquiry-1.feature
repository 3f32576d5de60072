Feature: Q.85 Table 6-1 - the elements of ENQUIRY 1, at the sender and at the receiver

  Background:
    Given the table says:
      | element                                                   | relationship | req.ind   | resp.conf |
      | calling line identity                                     | rc           | mandatory | –         |
      | GVNS user group identification                            | rc           | –         | mandatory |
      | dialled number                                            | rc           | mandatory | optional  |
      | routing number                                            | rc           | –         | mandatory |
      | terminating network routing number                        | rc           | –         | mandatory |
      | terminating participating service provider identification | rc           | –         | mandatory |
      | on-net/off-net indicator                                  | rc           | –         | mandatory |
      | alternate terminating network routing number              | rc           | –         | optional  |
      | transit indication                                        | rc           | –         | mandatory |
      | GVNS service ID                                           | rc           | optional  | –         |
    And the customers of customers.feature

  Scenario Outline: <requirement>/sent FE1 sends the <element>
    Given the cell in row "<element>" and column "req.ind"
    When FE1 receives setup from the caller:
      | calling line | dialled number |
      | 12025550101  | 3001           |
    Then FE1 sends ENQUIRY 1 req.ind to FE2
    And that element is <value>

    Examples:
      | requirement          | element               | value            |
      | Q85-T6.1-req-cli     | calling line identity | 12025550101      |
      | Q85-T6.1-req-dialled | dialled number        | 3001             |
      | Q85-T6.1-req-service | GVNS service ID       | gvns-1 or absent |

  Scenario Outline: <requirement>/sent FE2 returns the <element>
    Given the cell in row "<element>" and column "resp.conf"
    And mechanism Type A or B or C
    And the suite answers for FE4
    And these locations:
      | group | private number | public number | provider | terminating number | dedicated | alternate number |
      | acme  | 4001           | 493023125401  | DE1      | 493023125901       | yes       | 493023125777     |
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number |
      | 12025550101  | 4001           |
    Then FE2 sends ENQUIRY 1 resp.conf to FE1
    And that element is <value>

    Examples:
      | requirement             | element                                                   | value                    |
      | Q85-T6.1-resp-group     | GVNS user group identification                            | acme                     |
      | Q85-T6.1-resp-dialled   | dialled number                                            | 4001 or absent           |
      | Q85-T6.1-resp-routing   | routing number                                            | 493023125000             |
      | Q85-T6.1-resp-tnrn      | terminating network routing number                        | 493023125901             |
      | Q85-T6.1-resp-tpsp      | terminating participating service provider identification | DE1                      |
      | Q85-T6.1-resp-on-net    | on-net/off-net indicator                                  | on-net or no-information |
      | Q85-T6.1-resp-alternate | alternate terminating network routing number              | 493023125777 or absent   |
      | Q85-T6.1-resp-transit   | transit indication                                        | yes                      |

  Scenario: Q85-T6.1-req-cli/unverified an identity that nobody verified is not passed off as the line's
    When FE1 receives setup from the caller:
      | calling line | dialled number | unverified line |
      | 12025550101  | 3001           | 12025550102     |
    Then FE1 sends ENQUIRY 1 req.ind to FE2
    And its calling line is 12025550101

  Scenario Outline: <requirement>/received-<case> FE2 works <case> the service ID
    Given mechanism Type A or B or C
    And the suite answers for FE4
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number | service |
      | 12025550101  | 3001           | <value> |
    Then FE2 sends ENQUIRY 1 resp.conf to FE1
    And its terminating number is 442079460901

    Examples:
      | requirement          | case    | value  |
      | Q85-T6.1-req-service | with    | gvns-1 |
      | Q85-T6.1-req-service | without |        |

  Scenario Outline: <requirement>/received-<case> FE1 works <case> that optional element
    When FE1 receives setup from the caller:
      | calling line | dialled number |
      | 12025550101  | 3001           |
    And FE1 receives ENQUIRY 1 resp.conf from FE2:
      | group | routing number | terminating number | terminating provider | on-net indicator | transit | dialled number | alternate number |
      | acme  | 442079460000   | 442079460901       | GB1                  | on-net           | no      | <dialled>      | <alternate>      |
    Then FE1 sends INFORM 1 req.ind to the next exchange
    And its terminating number is 442079460901

    Examples:
      | requirement             | case    | dialled | alternate    |
      | Q85-T6.1-resp-dialled   | with    | 3001    |              |
      | Q85-T6.1-resp-dialled   | without |         | 442079460777 |
      | Q85-T6.1-resp-alternate | with    |         | 442079460777 |
      | Q85-T6.1-resp-alternate | without | 3001    |              |

  Scenario: Q85-T6.1-req-cli/only-unverified nor does it stand in when the network has no identity
    When FE1 receives setup from the caller:
      | dialled number | unverified line |
      | 3001           | 12025550101     |
    Then FE1 sends no flow that carries calling line 12025550101

  Scenario: Q85-T6.1-extra/request FE1 sends nothing that the table does not list
    When FE1 receives setup from the caller:
      | calling line | dialled number |
      | 12025550101  | 3001           |
    Then FE1 sends ENQUIRY 1 req.ind to FE2
    And it has no element that the table does not list for it

  Scenario: Q85-T6.1-extra/response FE2 returns nothing that the table does not list
    Given mechanism Type A or B or C
    And the suite answers for FE4
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number | service |
      | 12025550101  | 3001           | gvns-1  |
    Then FE2 sends ENQUIRY 1 resp.conf to FE1
    And it has no element that the table does not list for it
