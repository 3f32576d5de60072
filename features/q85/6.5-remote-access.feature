Feature: Q.85 6.5 - remote access
  With the option Q85-6.5-remote, an outside caller dials the remote access number and then the
  wanted number, and FE1 strips the first as a prefix. A product that takes the code first claims
  Q85-6.5-code-first, and one that needs no code Q85-6.5-codeless.

  Background:
    Given the customers of customers.feature
    And a GVNS with:
      | remote access number |
      | 18005550199          |
    And these user groups:
      | id     | code |
      | acme   | 4711 |
      | globex | 0815 |
    And mechanism Type A or B or C
    And the suite answers for FE4

  Scenario Outline: Q85-6.5-remote/<group> code <code> makes the caller a location of <group>
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number |
      | 13125550188  | 3001           |
    Then FE2 gives no routing answer
    When FE2 receives REQ.INFO resp.conf from FE1:
      | code   |
      | <code> |
    Then FE2 sends ENQUIRY 1 resp.conf to FE1
    And its group is <group>
    And its terminating number is <terminating number>

    Examples:
      | code | group  | terminating number |
      | 4711 | acme   | 442079460901       |
      | 0815 | globex | 442079460601       |

  Scenario: Q85-6.5-remote/wrong-code a wrong code gets no access
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number |
      | 13125550188  | 3001           |
    And FE2 receives REQ.INFO resp.conf from FE1:
      | code |
      | 4712 |
    Then FE2 gives no routing answer

  Scenario: Q85-6.5-remote/next-caller one caller's code does not admit the next
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number | call |
      | 13125550188  | 3001           | 1    |
    And FE2 receives REQ.INFO resp.conf from FE1:
      | code | call |
      | 4711 | 1    |
    And FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number | call |
      | 13125550188  | 3001           | 2    |
    Then FE2 gives no routing answer

  Scenario Outline: Q85-6.5-remote/<case> a whole call: the caller has <codes> to enter
    When line 13125550188 dials "18005550199<number>" and, when asked, enters <codes>
    Then the call <outcome>

    Examples:
      | case              | number | codes            | outcome                                        |
      | right-code        | 3002   | 4711             | is completed on 442079460302                   |
      | in-transit        | 4001   | 4711             | is completed on 493023125901                   |
      | one-wrong-code    | 3002   | 1111             | is turned down                                 |
      | only-wrong-codes  | 3002   | 1111, 2222, 3333 | is turned down                                 |
      | second-try        | 3002   | 1111, 4711       | is completed on 442079460302 or is turned down |
      | outside-the-group | 7001   | 4711             | is turned down                                 |

  Scenario: Q85-6.5-follow-on/no-new-code a further call needs no new code
    Given these user groups:
      | id   | code | follow on |
      | acme | 4711 | yes       |
    When line 13125550188 calls 3001 by remote access, with the code 4711
    And the caller follows on with "3002"
    Then FE1 sends no prompt
    And the call is completed on 442079460302

  Scenario: Q85-6.5-follow-on/not-offered a group without follow-on is asked again
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number |
      | 13125550188  | 3001           |
    And FE2 receives REQ.INFO resp.conf from FE1:
      | code |
      | 4711 |
    And FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number |
      | 13125550188  | 3002           |
    Then FE2 gives no routing answer

  Scenario: Q85-6.5-follow-on/whole-call two calls on one authorisation
    Given these user groups:
      | id   | code | follow on |
      | acme | 4711 | yes       |
    When line 13125550188 calls 3002 by remote access, with the code 4711
    Then the call is completed on 442079460302
    When the caller follows on with "00441632960123"
    Then the call is completed on 441632960123

  Scenario Outline: Q85-6.5-code-first/<case> the caller enters <code>, and only then the wanted number
    When line 13125550188 dials the remote access number alone, enters <code>, and then gives <number>
    Then the call <outcome>

    Examples:
      | case              | code | number         | outcome                                                      |
      | right-code        | 4711 | 3001           | is completed on 442079460901 or is completed on 442079460801 |
      | other-group       | 0815 | 3001           | is completed on 442079460601                                 |
      | wrong-code        | 4712 | 3002           | is turned down                                               |
      | outside-the-group | 4711 | 7001           | is turned down                                               |
      | public-number     | 4711 | 00441632960123 | is completed on 441632960123                                 |

  Scenario Outline: Q85-6.5-codeless/<case> the remote access number alone admits the caller to acme
    Given these user groups:
      | id     | codeless |
      | acme   | yes      |
      | globex |          |
    When line 13125550188 dials "18005550199<number>"
    Then the call <outcome>

    Examples:
      | case              | number | outcome                      |
      | admitted          | 3002   | is completed on 442079460302 |
      | outside-the-group | 7001   | is turned down               |

  Scenario: Q85-6.5-follow-on/first-call-ends the first called user is released
    Given these user groups:
      | id   | code | follow on |
      | acme | 4711 | yes       |
    When line 13125550188 calls 3002 by remote access, with the code 4711
    And the caller follows on with "3999"
    Then FE3 sends release to the called user

  Scenario: Q85-FEA-622a/whole-call FE1 collects the code, in the order that the product offers
    When line 13125550188 calls 3002 by remote access, with the code 4711
    Then FE1 sends INFORM 1 req.ind to the next exchange
    And its terminating number is 442079460302
