Feature: Q.85 Figure 6-4 - a successful call of Type B
  The figure is missing from the text at hand; the sequence follows from 6.9 and the notes to the
  figures.

  Background:
    Given the customers of customers.feature
    And mechanism Type B

  Scenario Outline: Q85-F6.4-b/<case> a call <way> FE5
    Given calls go <way> FE5
    When line 12025550101 dials "3001"
    Then the information flows are:
      | flow                | from | to  | only        |
      | ENQUIRY 1 req.ind   | FE1  | FE2 |             |
      | ENQUIRY 1 resp.conf | FE2  | FE1 |             |
      | INFORM 1 req.ind    | FE1  | FE3 | without FE5 |
      | INFORM 1 req.ind    | FE1  | FE5 | with FE5    |
      | INFORM 1 req.ind    | FE5  | FE3 | with FE5    |
      | ENQUIRY 3 req.ind   | FE3  | FE4 |             |
      | ENQUIRY 3 resp.conf | FE4  | FE3 |             |
      | INFORM 1 resp.conf  | FE3  | FE1 | without FE5 |
      | INFORM 1 resp.conf  | FE3  | FE5 | with FE5    |
      | INFORM 1 resp.conf  | FE5  | FE1 | with FE5    |
    And the call is completed on 442079460801

    Examples:
      | case    | way     |
      | direct  | without |
      | transit | through |

  Scenario Outline: Q85-F6.4-b/<case>-remote a call <way> FE5, by remote access
    Given calls go <way> FE5
    And a GVNS with:
      | remote access number |
      | 18005550199          |
    And these user groups:
      | id   | code |
      | acme | 4711 |
    When line 13125550188 dials "180055501993001" and, when asked, enters 4711
    Then the information flows are:
      | flow                | from | to  | only        |
      | ENQUIRY 1 req.ind   | FE1  | FE2 |             |
      | REQ.INFO req.ind    | FE2  | FE1 |             |
      | REQ.INFO resp.conf  | FE1  | FE2 |             |
      | ENQUIRY 1 resp.conf | FE2  | FE1 |             |
      | INFORM 1 req.ind    | FE1  | FE3 | without FE5 |
      | INFORM 1 req.ind    | FE1  | FE5 | with FE5    |
      | INFORM 1 req.ind    | FE5  | FE3 | with FE5    |
      | ENQUIRY 3 req.ind   | FE3  | FE4 |             |
      | ENQUIRY 3 resp.conf | FE4  | FE3 |             |
      | INFORM 1 resp.conf  | FE3  | FE1 | without FE5 |
      | INFORM 1 resp.conf  | FE3  | FE5 | with FE5    |
      | INFORM 1 resp.conf  | FE5  | FE1 | with FE5    |
    And the call is completed on 442079460801

    Examples:
      | case    | way     |
      | direct  | without |
      | transit | through |

  Scenario: Q85-F6.4-b/interleaved four calls at once do not mix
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
    And no flow of call 1 has another dialled number than 4001
    And no flow of call 2 has another dialled number than 3001
    And no flow of call 1 has another group than acme
    And no flow of call 2 has another group than globex
