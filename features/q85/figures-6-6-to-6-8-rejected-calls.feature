Feature: Q.85 Figures 6-6 to 6-8 - calls that are not completed
  The figures are missing from the text at hand; the sequences follow from 6.9 and the notes to the
  figures.

  Background:
    Given the customers of customers.feature

  Scenario Outline: <requirement>/<case> Type <type>, rejected by FE2
    Given mechanism Type <type>
    And these locations:
      | group | private number | public number | provider | terminating number | barred   |
      | acme  | 2001           | 12025550101   | US1      | 12025550101        | <barred> |
    When line 12025550101 dials "<number>"
    Then the information flows are:
      | flow                | from | to  |
      | ENQUIRY 1 req.ind   | FE1  | FE2 |
      | ENQUIRY 1 resp.conf | FE2  | FE1 |
    And the call is turned down

    Examples:
      | requirement | case         | type | barred | number |
      | Q85-F6.6-ab | screened-A   | A    | on-net | 3001   |
      | Q85-F6.6-ab | unassigned-A | A    |        | 3999   |
      | Q85-F6.6-ab | screened-B   | B    | on-net | 4001   |
      | Q85-F6.6-ab | unassigned-B | B    |        | 3999   |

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

  Scenario Outline: Q85-F6.7-b/<case> Type B, rejected by FE4, <way> FE5
    Given calls go <way> FE5
    And mechanism Type B
    And these locations:
      | group | private number | public number | provider | terminating number | incoming barred |
      | acme  | 3001           | 442079460301  | GB1      | 442079460901       | yes             |
    When line 12025550101 dials "3001"
    Then the information flows start with:
      | flow                | from | to  | only        |
      | ENQUIRY 1 req.ind   | FE1  | FE2 |             |
      | ENQUIRY 1 resp.conf | FE2  | FE1 |             |
      | INFORM 1 req.ind    | FE1  | FE3 | without FE5 |
      | INFORM 1 req.ind    | FE1  | FE5 | with FE5    |
      | INFORM 1 req.ind    | FE5  | FE3 | with FE5    |
      | ENQUIRY 3 req.ind   | FE3  | FE4 |             |
      | ENQUIRY 3 resp.conf | FE4  | FE3 |             |
    And the call is turned down

    Examples:
      | case    | way     |
      | direct  | without |
      | transit | through |

  Scenario Outline: Q85-F6.7-b/<case>-remote Type B, rejected by FE4, <way> FE5, by remote access
    Given calls go <way> FE5
    And mechanism Type B
    And these locations:
      | group | private number | public number | provider | terminating number | incoming barred |
      | acme  | 3001           | 442079460301  | GB1      | 442079460901       | yes             |
    And a GVNS with:
      | remote access number |
      | 18005550199          |
    And these user groups:
      | id   | code |
      | acme | 4711 |
    When line 13125550188 dials "180055501993001" and, when asked, enters 4711
    Then the information flows start with:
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
    And the call is turned down

    Examples:
      | case    | way     |
      | direct  | without |
      | transit | through |

  Scenario Outline: Q85-F6.8-c/<case> Type C, rejected by FE4 before the call can go <way> FE5
    Given calls go <way> FE5
    And mechanism Type C
    And these locations:
      | group | private number | public number | provider | terminating number | incoming barred |
      | acme  | 3001           | 442079460301  | GB1      | 442079460901       | yes             |
    When line 12025550101 dials "3001"
    Then the information flows are:
      | flow                | from | to  |
      | ENQUIRY 1 req.ind   | FE1  | FE2 |
      | ENQUIRY 2 req.ind   | FE2  | FE4 |
      | ENQUIRY 2 resp.conf | FE4  | FE2 |
      | ENQUIRY 1 resp.conf | FE2  | FE1 |
    And the call is turned down

    Examples:
      | case    | way     |
      | direct  | without |
      | transit | through |

  Scenario Outline: Q85-F6.8-c/<case>-remote Type C, rejected by FE4 before the call can go <way> FE5, by remote access
    Given calls go <way> FE5
    And mechanism Type C
    And these locations:
      | group | private number | public number | provider | terminating number | incoming barred |
      | acme  | 3001           | 442079460301  | GB1      | 442079460901       | yes             |
    And a GVNS with:
      | remote access number |
      | 18005550199          |
    And these user groups:
      | id   | code |
      | acme | 4711 |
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

    Examples:
      | case    | way     |
      | direct  | without |
      | transit | through |

  Scenario: Q85-FEA-632/whole-call Type C, rejected by FE2 before or after it asks FE4
    Given mechanism Type C
    And these locations:
      | group | private number | public number | provider | terminating number | barred                   |
      | acme  | 2001           | 12025550101   | US1      | 12025550101        | on-net, virtual, off-net |
    When line 12025550101 dials "3001"
    Then FE1 sends no INFORM 1 req.ind
    And the call is turned down
