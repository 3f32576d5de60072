Feature: Q.85 6.3 - what the elements mean

  Background:
    Given the customers of customers.feature
    And mechanism Type A or B or C
    And the suite answers for FE4

  Scenario Outline: Q85-6.3.2-dialled/<case> <digits> is sent as <dialled>
    Given a GVNS with:
      | international prefix | access code   |
      | 00                   | <access code> |
    When FE1 receives setup from the caller:
      | calling line | dialled number |
      | 12025550101  | <digits>       |
    Then FE1 sends ENQUIRY 1 req.ind to FE2
    And its dialled number is <dialled>

    Examples:
      | case                 | access code | digits           | dialled      |
      | international-prefix |             | 00441632960123   | 441632960123 |
      | no-prefix            |             | 3001             | 3001         |
      | access-code          | 88          | 883001           | 3001         |
      | both                 | 88          | 8800441632960123 | 441632960123 |

  Scenario Outline: Q85-6.3.7-values/<case> the indicator for <case>
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number |
      | 12025550101  | <dialled>      |
    Then FE2 sends ENQUIRY 1 resp.conf to FE1
    And its on-net indicator is <values>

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
      | calling line | dialled number |
      | 12025550101  | <dialled>      |
    Then FE2 sends ENQUIRY 1 resp.conf to FE1
    And its routing number is <routing>

    Examples:
      | requirement          | case           | agreed | dialled      | routing      |
      | Q85-6.3.10-isdn      | on-net         |        | 3001         | 442079460000 |
      | Q85-6.3.10-isdn      | off-net        |        | 493023125123 | 493023125000 |
      | Q85-6.3.10-agreement | agreed         | 0907   | 3001         | 0907         |
      | Q85-6.3.10-agreement | other-provider | 0907   | 4001         | 493023125000 |

  Scenario Outline: Q85-6.3.12-access/<case> the access that was used is <access>
    When FE3 receives INFORM 1 req.ind from FE1:
      | service | originating provider | group | routing number | terminating number   | terminating provider | transit |
      | gvns-1  | US1                  | acme  | 442079460000   | <terminating number> | GB1                  | no      |
    And the called user answers, if FE3 calls
    Then FE3 sends INFORM 1 resp.conf to FE1
    And its access is <access>

    Examples:
      | case      | terminating number | access    |
      | dedicated | 442079460901       | dedicated |
      | switched  | 442079460302       | switched  |
      | off-net   | 441632960123       | switched  |

  Scenario: Q85-6.3.12-access/overflow after overflow it is the access used, not the one provisioned
    Given the product claims option:Q85-FEA-645-alternate
    And these locations:
      | group | private number | public number | provider | terminating number | dedicated | busy | alternate number |
      | acme  | 3001           | 442079460301  | GB1      | 442079460901       | yes       | yes  | 442079460777     |
    When FE3 receives INFORM 1 req.ind from FE1:
      | service | originating provider | group | routing number | terminating number | terminating provider | transit | alternate number |
      | gvns-1  | US1                  | acme  | 442079460000   | 442079460901       | GB1                  | no      | 442079460777     |
    And the called user answers, if FE3 calls
    Then FE3 sends INFORM 1 resp.conf to FE1
    And its access is switched

  Scenario Outline: Q85-6.3.13-forms/<case> FE3 completes on a number of <case> form
    Given these locations:
      | group | private number | public number | provider | terminating number | dedicated |
      | acme  | 3003           | 442079460303  | GB1      | 0077               | yes       |
    When FE3 receives INFORM 1 req.ind from FE1:
      | service | originating provider | group | routing number | terminating number   | terminating provider | transit |
      | gvns-1  | US1                  | acme  | 442079460000   | <terminating number> | GB1                  | no      |
    Then FE3 sends setup to the called user
    And its terminating number is <terminating number>

    Examples:
      | case             | terminating number |
      | network-specific | 0077               |
      | e164             | 442079460302       |

  Scenario Outline: Q85-6.3.15-transit/<case> the transit indication for <dialled>
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number |
      | 12025550101  | <dialled>      |
    Then FE2 sends ENQUIRY 1 resp.conf to FE1
    And its transit is <values>

    Examples:
      | case                    | dialled      | values |
      | through-another-network | 4001         | yes    |
      | off-net-beyond-it       | 493023125123 | yes    |
      | direct                  | 3001         | no     |

  Scenario Outline: <requirement>/whole-call every entity takes <what>
    Given these providers:
      | id  | country code | routing number | agreed routing number | transit |
      | GB1 | 44           | 442079460000   | <agreed>              | yes     |
    And these locations:
      | group | private number | public number | provider | terminating number   | dedicated |
      | acme  | 3003           | 442079460303  | GB1      | <terminating number> | yes       |
    When line 12025550101 dials "3003"
    Then the call is completed on <terminating number>

    Examples:
      | requirement          | what                      | agreed | terminating number |
      | Q85-6.3.10-agreement | an agreed routing number  | 0907   | 442079460303       |
      | Q85-6.3.13-forms     | a network-specific number |        | 0077               |
