Feature: Q.85 Figures 6-6 to 6-8 - calls that are not completed
  The figures are missing from the text at hand; the sequences follow from 6.9 and the notes to the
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

  Scenario Outline: <requirement>/<case> Type <type>, rejected by FE2
    Given mechanism Type <type>
    And these locations:
      | group | private number | public number | provider | tnrn        | barred   |
      | acme  | 2001           | 12025550101   | US1      | 12025550101 | <barred> |
    When line 12025550101 dials "<number>"
    Then the information flows are:
      | flow                | from | to  |
      | ENQUIRY 1 req.ind   | FE1  | FE2 |
      | ENQUIRY 1 resp.conf | FE2  | FE1 |
    And the call is turned down

    Examples:
      | requirement | case            | type | barred                   | number |
      | Q85-F6.6-ab | screened-A      | A    | on-net                   | 3001   |
      | Q85-F6.6-ab | unassigned-A    | A    |                          | 3999   |
      | Q85-F6.6-ab | screened-B      | B    | on-net                   | 4001   |
      | Q85-F6.6-ab | unassigned-B    | B    |                          | 3999   |
      | Q85-F6.8-c  | screened-by-fe2 | C    | on-net, virtual, off-net | 3001   |

  Scenario Outline: Q85-F6.6-ab/remote-<type> Type <type>, rejected by FE2 after remote access
    Given mechanism Type <type>
    And a GVNS with:
      | remote access number |
      | 18005550199          |
    And these user groups:
      | id     | code |
      | acme   | 4711 |
      | globex | 0815 |
    When line 13125550188 dials "180055501993999" and, when asked, enters 4711
    Then the information flows are:
      | flow                | from | to  |
      | ENQUIRY 1 req.ind   | FE1  | FE2 |
      | REQ.INFO req.ind    | FE2  | FE1 |
      | REQ.INFO resp.conf  | FE1  | FE2 |
      | ENQUIRY 1 resp.conf | FE2  | FE1 |
    And the call is turned down

    Examples:
      | type |
      | A    |
      | B    |

  Scenario: Q85-F6.7-b/direct Type B, rejected by FE4, without transit
    Given mechanism Type B
    And these locations:
      | group | private number | public number | provider | tnrn         | incoming barred |
      | acme  | 3001           | 442079460301  | GB1      | 442079460901 | yes             |
      | acme  | 4001           | 493023125401  | DE1      | 493023125901 | yes             |
    When line 12025550101 dials "3001"
    Then the information flows start with:
      | flow                | from | to  |
      | ENQUIRY 1 req.ind   | FE1  | FE2 |
      | ENQUIRY 1 resp.conf | FE2  | FE1 |
      | INFORM 1 req.ind    | FE1  | FE3 |
      | ENQUIRY 3 req.ind   | FE3  | FE4 |
      | ENQUIRY 3 resp.conf | FE4  | FE3 |
    And the call is turned down

  Scenario: Q85-F6.7-b/transit Type B, rejected by FE4, through FE5
    Given mechanism Type B
    And these locations:
      | group | private number | public number | provider | tnrn         | incoming barred |
      | acme  | 3001           | 442079460301  | GB1      | 442079460901 | yes             |
      | acme  | 4001           | 493023125401  | DE1      | 493023125901 | yes             |
    When line 12025550101 dials "4001"
    Then the information flows start with:
      | flow                | from | to  |
      | ENQUIRY 1 req.ind   | FE1  | FE2 |
      | ENQUIRY 1 resp.conf | FE2  | FE1 |
      | INFORM 1 req.ind    | FE1  | FE5 |
      | INFORM 1 req.ind    | FE5  | FE3 |
      | ENQUIRY 3 req.ind   | FE3  | FE4 |
      | ENQUIRY 3 resp.conf | FE4  | FE3 |
    And the call is turned down

  Scenario: Q85-F6.7-b/direct-remote Type B, rejected by FE4, without transit, by remote access
    Given mechanism Type B
    And these locations:
      | group | private number | public number | provider | tnrn         | incoming barred |
      | acme  | 3001           | 442079460301  | GB1      | 442079460901 | yes             |
      | acme  | 4001           | 493023125401  | DE1      | 493023125901 | yes             |
    And a GVNS with:
      | remote access number |
      | 18005550199          |
    And these user groups:
      | id     | code |
      | acme   | 4711 |
      | globex | 0815 |
    When line 13125550188 dials "180055501993001" and, when asked, enters 4711
    Then the information flows start with:
      | flow                | from | to  |
      | ENQUIRY 1 req.ind   | FE1  | FE2 |
      | REQ.INFO req.ind    | FE2  | FE1 |
      | REQ.INFO resp.conf  | FE1  | FE2 |
      | ENQUIRY 1 resp.conf | FE2  | FE1 |
      | INFORM 1 req.ind    | FE1  | FE3 |
      | ENQUIRY 3 req.ind   | FE3  | FE4 |
      | ENQUIRY 3 resp.conf | FE4  | FE3 |
    And the call is turned down

  Scenario: Q85-F6.7-b/transit-remote Type B, rejected by FE4, through FE5, by remote access
    Given mechanism Type B
    And these locations:
      | group | private number | public number | provider | tnrn         | incoming barred |
      | acme  | 3001           | 442079460301  | GB1      | 442079460901 | yes             |
      | acme  | 4001           | 493023125401  | DE1      | 493023125901 | yes             |
    And a GVNS with:
      | remote access number |
      | 18005550199          |
    And these user groups:
      | id     | code |
      | acme   | 4711 |
      | globex | 0815 |
    When line 13125550188 dials "180055501994001" and, when asked, enters 4711
    Then the information flows start with:
      | flow                | from | to  |
      | ENQUIRY 1 req.ind   | FE1  | FE2 |
      | REQ.INFO req.ind    | FE2  | FE1 |
      | REQ.INFO resp.conf  | FE1  | FE2 |
      | ENQUIRY 1 resp.conf | FE2  | FE1 |
      | INFORM 1 req.ind    | FE1  | FE5 |
      | INFORM 1 req.ind    | FE5  | FE3 |
      | ENQUIRY 3 req.ind   | FE3  | FE4 |
      | ENQUIRY 3 resp.conf | FE4  | FE3 |
    And the call is turned down

  Scenario: Q85-F6.8-c/direct Type C, rejected by FE4, without transit
    Given mechanism Type C
    And these locations:
      | group | private number | public number | provider | tnrn         | incoming barred |
      | acme  | 3001           | 442079460301  | GB1      | 442079460901 | yes             |
      | acme  | 4001           | 493023125401  | DE1      | 493023125901 | yes             |
    When line 12025550101 dials "3001"
    Then the information flows are:
      | flow                | from | to  |
      | ENQUIRY 1 req.ind   | FE1  | FE2 |
      | ENQUIRY 2 req.ind   | FE2  | FE4 |
      | ENQUIRY 2 resp.conf | FE4  | FE2 |
      | ENQUIRY 1 resp.conf | FE2  | FE1 |
    And the call is turned down

  Scenario: Q85-F6.8-c/transit Type C, rejected by FE4, through FE5
    Given mechanism Type C
    And these locations:
      | group | private number | public number | provider | tnrn         | incoming barred |
      | acme  | 3001           | 442079460301  | GB1      | 442079460901 | yes             |
      | acme  | 4001           | 493023125401  | DE1      | 493023125901 | yes             |
    When line 12025550101 dials "4001"
    Then the information flows are:
      | flow                | from | to  |
      | ENQUIRY 1 req.ind   | FE1  | FE2 |
      | ENQUIRY 2 req.ind   | FE2  | FE4 |
      | ENQUIRY 2 resp.conf | FE4  | FE2 |
      | ENQUIRY 1 resp.conf | FE2  | FE1 |
    And the call is turned down

  Scenario: Q85-F6.8-c/direct-remote Type C, rejected by FE4, without transit, by remote access
    Given mechanism Type C
    And these locations:
      | group | private number | public number | provider | tnrn         | incoming barred |
      | acme  | 3001           | 442079460301  | GB1      | 442079460901 | yes             |
      | acme  | 4001           | 493023125401  | DE1      | 493023125901 | yes             |
    And a GVNS with:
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
      | ENQUIRY 2 req.ind   | FE2  | FE4 |
      | ENQUIRY 2 resp.conf | FE4  | FE2 |
      | ENQUIRY 1 resp.conf | FE2  | FE1 |
    And the call is turned down

  Scenario: Q85-F6.8-c/transit-remote Type C, rejected by FE4, through FE5, by remote access
    Given mechanism Type C
    And these locations:
      | group | private number | public number | provider | tnrn         | incoming barred |
      | acme  | 3001           | 442079460301  | GB1      | 442079460901 | yes             |
      | acme  | 4001           | 493023125401  | DE1      | 493023125901 | yes             |
    And a GVNS with:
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
      | ENQUIRY 2 req.ind   | FE2  | FE4 |
      | ENQUIRY 2 resp.conf | FE4  | FE2 |
      | ENQUIRY 1 resp.conf | FE2  | FE1 |
    And the call is turned down
