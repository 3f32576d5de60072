Feature: Q.85 6.5 - user groups, numbering plans and screening

  Background:
    Given the customers of customers.feature
    And mechanism Type A or B or C
    And the suite answers for FE4

  Scenario Outline: <requirement>/<case> <line> dials <dialled> and is routed to <terminating number>
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number |
      | <line>       | <dialled>      |
    Then FE2 sends ENQUIRY 1 resp.conf to FE1
    And its group is <group>
    And its terminating number is <terminating number>

    Examples:
      | requirement       | case           | line         | dialled         | group  | terminating number |
      | Q85-6.5-one-group | acme           | 12025550101  | 3001            | acme   | 442079460901       |
      | Q85-6.5-one-group | globex         | 12025550102  | 3001            | globex | 442079460601       |
      | Q85-6.5-group-id  | acme           | 442079460302 | 2001            | acme   | 12025550101        |
      | Q85-6.5-group-id  | globex         | 442079460701 | 2001            | globex | 12025550102        |
      | Q85-6.5-identity  | known          | 12025550101  | 3002            | acme   | 442079460302       |
      | Q85-6.5-private   | dedicated      | 12025550101  | 3001            | acme   | 442079460901       |
      | Q85-6.5-private   | switched       | 12025550101  | 3002            | acme   | 442079460302       |
      | Q85-6.5-public    | on-net         | 12025550101  | 442079460301    | acme   | 442079460901       |
      | Q85-6.5-off-net   | abroad         | 12025550101  | 441632960123    | acme   | 441632960123       |
      | Q85-6.5-off-net   | other-group    | 12025550102  | 442079460301    | globex | 442079460301       |
      | Q85-6.5-off-net   | 15-digits      | 12025550101  | 493023125000001 | acme   | 493023125000001    |
      | Q85-6.5-virtual   | private-number | 12025550101  | 5001            | acme   | 442079460501       |

  Scenario Outline: <requirement>/<case> <line> dials <dialled> and is turned down
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number |
      | <line>       | <dialled>      |
    Then FE2 turns the call down toward FE1

    Examples:
      | requirement       | case           | line         | dialled |
      | Q85-6.5-one-group | other-plan     | 12025550101  | 7001    |
      | Q85-6.5-identity  | unknown        | 13125550188  | 3001    |
      | Q85-6.5-private   | unassigned     | 12025550101  | 3999    |
      | Q85-6.5-virtual   | cannot-call-in | 442079460501 | 3001    |

  Scenario: Q85-6.5-off-net/no-provider a number that no provider serves may be turned down or completed, but is not on-net
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number |
      | 12025550101  | 33199001234    |
    Then FE2 sends no flow that carries on-net indicator on-net

  Scenario: Q85-6.5-identity/missing without a line identity there is no access
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number |
      |              | 3001           |
    Then FE2 gives no routing answer

  Scenario Outline: Q85-6.5-shared-station/<group> one line is in both groups, which each have a number for one station of <group>
    Given these locations:
      | group   | private number | public number | provider | terminating number |
      | globex  | 2009           | 12025550101   | US1      | 12025550101        |
      | <other> | <dialled>      | <station>     | GB1      | <station>          |
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number |
      | 12025550101  | <dialled>      |
    Then FE2 sends ENQUIRY 1 resp.conf to FE1
    And its terminating number is <station>

    Examples:
      | group  | other  | dialled | station      |
      | acme   | globex | 3002    | 442079460302 |
      | globex | acme   | 7001    | 442079460701 |

  Scenario: Q85-6.5-shared-station/both a number that both groups have is routed in one of them
    Given these locations:
      | group  | private number | public number | provider | terminating number |
      | globex | 2009           | 12025550101   | US1      | 12025550101        |
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number |
      | 12025550101  | 3001           |
    Then FE2 sends ENQUIRY 1 resp.conf to FE1
    And its group is acme or globex
    And its terminating number is 442079460901 or 442079460601

  Scenario Outline: Q85-6.5-screening/<case> <barred> calls are barred, and <dialled> is turned down
    Given these locations:
      | group | private number | public number | provider | terminating number | barred   |
      | acme  | 2001           | 12025550101   | US1      | 12025550101        | <barred> |
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number |
      | 12025550101  | <dialled>      |
    Then FE2 turns the call down toward FE1

    Examples:
      | case                    | barred  | dialled      |
      | off-net                 | off-net | 441632960123 |
      | on-net                  | on-net  | 3001         |
      | on-net-by-public-number | on-net  | 442079460301 |
      | virtual                 | virtual | 5001         |

  Scenario Outline: Q85-6.5-screening/<case> <barred> calls are barred, and <dialled> goes through
    Given these locations:
      | group | private number | public number | provider | terminating number | barred   |
      | acme  | 2001           | 12025550101   | US1      | 12025550101        | <barred> |
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number |
      | 12025550101  | <dialled>      |
    Then FE2 sends ENQUIRY 1 resp.conf to FE1

    Examples:
      | case          | barred           | dialled      |
      | on-net-stays  | off-net, virtual | 3001         |
      | virtual-stays | on-net           | 5001         |
      | off-net-stays | on-net           | 441632960123 |

  Scenario: Q85-6.5-subgroups/two-rules two subgroups are screened by their own rules
    Given these subgroups:
      | group  | name   | barred  |
      | acme   | shop   | off-net |
      | acme   | office | on-net  |
      | globex | office | off-net |
    And these locations:
      | group | private number | public number | provider | terminating number | subgroup |
      | acme  | 2001           | 12025550101   | US1      | 12025550101        | shop     |
      | acme  | 2002           | 12025550103   | US1      | 12025550103        | office   |
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number | call |
      | 12025550101  | 441632960123   | 1    |
    Then FE2 turns the call down toward FE1
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number | call |
      | 12025550103  | 441632960123   | 2    |
    Then FE2 sends ENQUIRY 1 resp.conf to FE1
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number | call |
      | 12025550101  | 3002           | 3    |
    Then FE2 sends ENQUIRY 1 resp.conf to FE1
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number | call |
      | 12025550103  | 3002           | 4    |
    Then FE2 turns the call down toward FE1

  Scenario Outline: Q85-6.5-length/<length> the provider allows 3 to 6 digits, and <number> is routed
    Given these locations:
      | group | private number | public number | provider | terminating number |
      | acme  | <number>       | 442079460399  | GB1      | 442079460399       |
    And a GVNS with:
      | min digits | max digits |
      | 3          | 6          |
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number |
      | 12025550101  | <number>       |
    Then FE2 sends ENQUIRY 1 resp.conf to FE1
    And its terminating number is 442079460399

    Examples:
      | length | number |
      | 3      | 399    |
      | 6      | 399999 |

  Scenario Outline: Q85-6.5-length/<length> the provider allows 3 to 6 digits, and <number> does not reach its location
    Given these locations:
      | group | private number | public number | provider | terminating number |
      | acme  | <number>       | 442079460399  | GB1      | 442079460399       |
    And a GVNS with:
      | min digits | max digits |
      | 3          | 6          |
    And the product may refuse this data
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number |
      | 12025550101  | <number>       |
    Then FE2 sends no flow that carries terminating number 442079460399

    Examples:
      | length | number  |
      | 2      | 39      |
      | 7      | 3999999 |

  Scenario: Q85-6.5-access-code/dialled the access code marks a GVNS call, and a call without it is none
    Given a GVNS with:
      | access code |
      | 88          |
    When FE1 receives setup from the caller:
      | calling line | dialled number | call |
      | 12025550101  | 883001         | 1    |
    Then FE1 sends ENQUIRY 1 req.ind to FE2
    When FE1 receives setup from the caller:
      | calling line | dialled number | call |
      | 12025550101  | 3001           | 2    |
    Then FE1 sends no ENQUIRY 1 req.ind

  Scenario Outline: <requirement>/<case> at the outer relationship of FE1 and FE2 together, the call <outcome>
    Given the product claims role:fe1
    And FE2 is beside FE1
    And these locations:
      | group | private number | public number | provider | terminating number | barred  |
      | acme  | 2002           | 12025550103   | US1      | 12025550103        | off-net |
    When line <line> dials "<dialled>"
    Then the call <outcome>

    Examples:
      | requirement       | case                    | line        | dialled           | outcome                         |
      | Q85-6.5-private   | outside-view            | 12025550101 | 3002              | is completed on 442079460302    |
      | Q85-6.5-public    | outside-view            | 12025550101 | 00493023125401    | is completed on 493023125901    |
      | Q85-6.5-off-net   | outside-view            | 12025550101 | 00441632960123    | is completed on 441632960123    |
      | Q85-6.5-off-net   | outside-view-15-digits  | 12025550101 | 00493023125000001 | is completed on 493023125000001 |
      | Q85-6.5-virtual   | outside-view            | 12025550101 | 5001              | is completed on 442079460501    |
      | Q85-6.5-one-group | outside-view            | 12025550102 | 3001              | is completed on 442079460601    |
      | Q85-6.5-one-group | outside-view-other-plan | 12025550101 | 7001              | is turned down                  |
      | Q85-6.5-screening | outside-view            | 12025550103 | 00441632960123    | is turned down                  |

  Scenario Outline: <requirement>/outside-view-<case> at the outer relationship of FE1 and FE2 together, <dialled> <outcome>
    Given the product claims role:fe1
    And FE2 is beside FE1
    And these locations:
      | group   | private number | public number | provider   | terminating number |
      | <group> | <private>      | <public>      | <provider> | <public>           |
    When line 12025550101 dials "<dialled>"
    Then the call <outcome>

    Examples:
      | requirement            | case   | group  | private | public       | provider | dialled | outcome                                        |
      | Q85-6.5-shared-station | acme   | globex | 2009    | 12025550101  | US1      | 3002    | is completed on 442079460302 or is turned down |
      | Q85-6.5-shared-station | globex | globex | 2009    | 12025550101  | US1      | 7001    | is completed on 442079460701 or is turned down |
      | Q85-6.5-length         | 3      | acme   | 399     | 442079460399 | GB1      | 399     | is completed on 442079460399                   |
      | Q85-6.5-length         | 6      | acme   | 399999  | 442079460399 | GB1      | 399999  | is completed on 442079460399                   |
