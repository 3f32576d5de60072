Feature: Q.85 6.3 - what the elements mean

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

  Scenario Outline: Q85-6.3.2-dialled/<case> <digits> is sent as <dialled>
    Given a GVNS with:
      | international prefix | access code   |
      | 00                   | <access code> |
    When FE1 receives setup from the caller:
      | cli         | dialled  |
      | 12025550101 | <digits> |
    Then FE1 sends ENQUIRY 1 req.ind to FE2
    And it carries dialled <dialled>

    Examples:
      | case                 | access code | digits           | dialled      |
      | international-prefix |             | 00441632960123   | 441632960123 |
      | no-prefix            |             | 3001             | 3001         |
      | access-code          | 88          | 883001           | 3001         |
      | both                 | 88          | 8800441632960123 | 441632960123 |

  Scenario Outline: Q85-6.3.7-values/<case> the indicator for <case>
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | cli         | dialled   |
      | 12025550101 | <dialled> |
    Then FE2 sends ENQUIRY 1 resp.conf to FE1
    And it carries on-net <values>

    Examples:
      | case    | dialled      | values                              |
      | on-net  | 3001         | on-net or no-information            |
      | off-net | 441632960123 | off-net or no-information           |
      | virtual | 5001         | on-net or off-net or no-information |

  Scenario Outline: <requirement>/<case> the routing number is <routing>
    Given these providers:
      | id  | country code | routing number | agreed routing number |
      | GB1 | 44           | 442079460000   | <agreed>              |
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | cli         | dialled   |
      | 12025550101 | <dialled> |
    Then FE2 sends ENQUIRY 1 resp.conf to FE1
    And it carries routing <routing>

    Examples:
      | requirement          | case           | agreed | dialled      | routing      |
      | Q85-6.3.10-isdn      | on-net         |        | 3001         | 442079460000 |
      | Q85-6.3.10-isdn      | off-net        |        | 493023125123 | 493023125000 |
      | Q85-6.3.10-agreement | agreed         | 0907   | 3001         | 0907         |
      | Q85-6.3.10-agreement | other-provider | 0907   | 4001         | 493023125000 |

  Scenario Outline: Q85-6.3.12-access/<case> the access that was used is <access>
    When FE3 receives INFORM 1 req.ind from FE1:
      | service | opsp | group | routing      | tnrn   | tpsp | transit |
      | gvns-1  | US1  | acme  | 442079460000 | <tnrn> | GB1  | no      |
    And the called user answers, if FE3 calls
    Then FE3 sends INFORM 1 resp.conf to FE1
    And it carries access <access>

    Examples:
      | case      | tnrn         | access    |
      | dedicated | 442079460901 | dedicated |
      | switched  | 442079460302 | switched  |
      | off-net   | 441632960123 | switched  |

  Scenario: Q85-6.3.12-access/overflow after overflow it is the access used, not the one provisioned
    Given the product claims option:Q85-FEA-645-alternate
    And these locations:
      | group | private number | public number | provider | tnrn         | dedicated | busy | alternate    |
      | acme  | 3001           | 442079460301  | GB1      | 442079460901 | yes       | yes  | 442079460777 |
    When FE3 receives INFORM 1 req.ind from FE1:
      | service | opsp | group | routing      | tnrn         | tpsp | transit | alternate    |
      | gvns-1  | US1  | acme  | 442079460000 | 442079460901 | GB1  | no      | 442079460777 |
    And the called user answers, if FE3 calls
    Then FE3 sends INFORM 1 resp.conf to FE1
    And it carries access switched

  Scenario Outline: Q85-6.3.13-forms/<case> FE3 completes on a number of <case> form
    Given these locations:
      | group | private number | public number | provider | tnrn | dedicated |
      | acme  | 3003           | 442079460303  | GB1      | 0077 | yes       |
    When FE3 receives INFORM 1 req.ind from FE1:
      | service | opsp | group | routing      | tnrn   | tpsp | transit |
      | gvns-1  | US1  | acme  | 442079460000 | <tnrn> | GB1  | no      |
    Then FE3 sends setup to the called user
    And it carries tnrn <tnrn>

    Examples:
      | case             | tnrn         |
      | network-specific | 0077         |
      | e164             | 442079460302 |

  Scenario Outline: Q85-6.3.15-transit/<case> the transit indication for <dialled>
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | cli         | dialled   |
      | 12025550101 | <dialled> |
    Then FE2 sends ENQUIRY 1 resp.conf to FE1
    And it carries transit <values>

    Examples:
      | case                    | dialled      | values    |
      | through-another-network | 4001         | yes       |
      | off-net-beyond-it       | 493023125123 | yes       |
      | direct                  | 3001         | yes or no |
