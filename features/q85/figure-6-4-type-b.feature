Feature: Q.85 Figure 6-4 - a successful call of Type B
  The figure is missing from the text at hand; the sequence follows from 6.9 and the notes to the
  figures.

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

  Scenario: Q85-F6.4-b/direct without transit
    When line 12025550101 dials "3001"
    Then the information flows are:
      | flow                | from | to  |
      | ENQUIRY 1 req.ind   | FE1  | FE2 |
      | ENQUIRY 1 resp.conf | FE2  | FE1 |
      | INFORM 1 req.ind    | FE1  | FE3 |
      | ENQUIRY 3 req.ind   | FE3  | FE4 |
      | ENQUIRY 3 resp.conf | FE4  | FE3 |
      | INFORM 1 resp.conf  | FE3  | FE1 |
    And the call is completed on 442079460801

  Scenario: Q85-F6.4-b/transit through FE5
    When line 12025550101 dials "4001"
    Then the information flows are:
      | flow                | from | to  |
      | ENQUIRY 1 req.ind   | FE1  | FE2 |
      | ENQUIRY 1 resp.conf | FE2  | FE1 |
      | INFORM 1 req.ind    | FE1  | FE5 |
      | INFORM 1 req.ind    | FE5  | FE3 |
      | ENQUIRY 3 req.ind   | FE3  | FE4 |
      | ENQUIRY 3 resp.conf | FE4  | FE3 |
      | INFORM 1 resp.conf  | FE3  | FE5 |
      | INFORM 1 resp.conf  | FE5  | FE1 |
    And the call is completed on 493023125901

  Scenario: Q85-F6.4-b/direct-remote without transit, by remote access
    Given a GVNS with:
      | remote access number |
      | 18005550199          |
    And these user groups:
      | id     | code |
      | acme   | 4711 |
      | globex | 0815 |
    When line 13125550188 dials "180055501993001" and, when asked, enters 4711
    Then the information flows are:
      | flow                | from | to  |
      | ENQUIRY 1 req.ind   | FE1  | FE2 |
      | REQ.INFO req.ind    | FE2  | FE1 |
      | REQ.INFO resp.conf  | FE1  | FE2 |
      | ENQUIRY 1 resp.conf | FE2  | FE1 |
      | INFORM 1 req.ind    | FE1  | FE3 |
      | ENQUIRY 3 req.ind   | FE3  | FE4 |
      | ENQUIRY 3 resp.conf | FE4  | FE3 |
      | INFORM 1 resp.conf  | FE3  | FE1 |
    And the call is completed on 442079460801

  Scenario: Q85-F6.4-b/transit-remote through FE5, by remote access
    Given a GVNS with:
      | remote access number |
      | 18005550199          |
    And these user groups:
      | id     | code |
      | acme   | 4711 |
      | globex | 0815 |
    When line 13125550188 dials "180055501994001" and, when asked, enters 4711
    Then the information flows are:
      | flow                | from | to  |
      | ENQUIRY 1 req.ind   | FE1  | FE2 |
      | REQ.INFO req.ind    | FE2  | FE1 |
      | REQ.INFO resp.conf  | FE1  | FE2 |
      | ENQUIRY 1 resp.conf | FE2  | FE1 |
      | INFORM 1 req.ind    | FE1  | FE5 |
      | INFORM 1 req.ind    | FE5  | FE3 |
      | ENQUIRY 3 req.ind   | FE3  | FE4 |
      | ENQUIRY 3 resp.conf | FE4  | FE3 |
      | INFORM 1 resp.conf  | FE3  | FE5 |
      | INFORM 1 resp.conf  | FE5  | FE1 |
    And the call is completed on 493023125901

  Scenario: Q85-F6.4-b/interleaved two calls at once do not mix
    When these calls are made at once:
      | call | line        | dials          |
      | 1    | 12025550101 | 4001           |
      | 2    | 12025550102 | 3001           |
      | 3    | 12025550101 | 3999           |
      | 4    | 12025550102 | 00493023125123 |
    Then call 1 is completed on 493023125901
    And call 2 is completed on 442079460601
    And call 3 is turned down
    And call 4 is completed on 493023125123
    And no flow of call 1 has another dialled than 4001
    And no flow of call 2 has another dialled than 3001
    And no flow of call 1 has another group than acme
    And no flow of call 2 has another group than globex
