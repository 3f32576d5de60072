Feature: Q.85 Table 6-6 - the eight placements of the entities
  Flows inside one exchange cannot be observed, so a product may leave them out; the others must all
  be there.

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

  Scenario Outline: <requirement>/A Type A, FE5 in a transit exchange, FE2 <fe2>, FE4 <fe4>
    Given mechanism Type A
    And FE2 is <fe2>
    And FE4 is <fe4>
    When line 12025550101 dials "4001"
    Then the information flows are:
      | flow                | from | to  |
      | ENQUIRY 1 req.ind   | FE1  | FE2 |
      | ENQUIRY 1 resp.conf | FE2  | FE1 |
      | INFORM 1 req.ind    | FE1  | FE5 |
      | INFORM 1 req.ind    | FE5  | FE3 |
      | INFORM 1 resp.conf  | FE3  | FE5 |
      | INFORM 1 resp.conf  | FE5  | FE1 |
    And the call is completed on 493023125901

    Examples:
      | requirement | fe2           | fe4           |
      | Q85-T6.6-1  | in a database | in a database |
      | Q85-T6.6-2  | beside FE1    | beside FE3    |
      | Q85-T6.6-3  | beside FE1    | in a database |
      | Q85-T6.6-4  | in a database | beside FE3    |

  Scenario Outline: <requirement>/B Type B, FE5 in a transit exchange, FE2 <fe2>, FE4 <fe4>
    Given mechanism Type B
    And FE2 is <fe2>
    And FE4 is <fe4>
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

    Examples:
      | requirement | fe2           | fe4           |
      | Q85-T6.6-1  | in a database | in a database |
      | Q85-T6.6-2  | beside FE1    | beside FE3    |
      | Q85-T6.6-3  | beside FE1    | in a database |
      | Q85-T6.6-4  | in a database | beside FE3    |

  Scenario Outline: <requirement>/C Type C, FE5 in a transit exchange, FE2 <fe2>, FE4 <fe4>
    Given mechanism Type C
    And FE2 is <fe2>
    And FE4 is <fe4>
    When line 12025550101 dials "4001"
    Then the information flows are:
      | flow                | from | to  |
      | ENQUIRY 1 req.ind   | FE1  | FE2 |
      | ENQUIRY 2 req.ind   | FE2  | FE4 |
      | ENQUIRY 2 resp.conf | FE4  | FE2 |
      | ENQUIRY 1 resp.conf | FE2  | FE1 |
      | INFORM 1 req.ind    | FE1  | FE5 |
      | INFORM 1 req.ind    | FE5  | FE3 |
      | INFORM 1 resp.conf  | FE3  | FE5 |
      | INFORM 1 resp.conf  | FE5  | FE1 |
    And the call is completed on 493023125901

    Examples:
      | requirement | fe2           | fe4           |
      | Q85-T6.6-1  | in a database | in a database |
      | Q85-T6.6-2  | beside FE1    | beside FE3    |
      | Q85-T6.6-3  | beside FE1    | in a database |
      | Q85-T6.6-4  | in a database | beside FE3    |

  Scenario Outline: <requirement>/A Type A, no FE5, FE2 <fe2>, FE4 <fe4>
    Given mechanism Type A
    And FE2 is <fe2>
    And FE4 is <fe4>
    When line 12025550101 dials "3002"
    Then the information flows are:
      | flow                | from | to  |
      | ENQUIRY 1 req.ind   | FE1  | FE2 |
      | ENQUIRY 1 resp.conf | FE2  | FE1 |
      | INFORM 1 req.ind    | FE1  | FE3 |
      | INFORM 1 resp.conf  | FE3  | FE1 |
    And the call is completed on 442079460302

    Examples:
      | requirement | fe2           | fe4           |
      | Q85-T6.6-5  | in a database | in a database |
      | Q85-T6.6-6  | beside FE1    | beside FE3    |
      | Q85-T6.6-7  | beside FE1    | in a database |
      | Q85-T6.6-8  | in a database | beside FE3    |

  Scenario Outline: <requirement>/B Type B, no FE5, FE2 <fe2>, FE4 <fe4>
    Given mechanism Type B
    And FE2 is <fe2>
    And FE4 is <fe4>
    When line 12025550101 dials "3002"
    Then the information flows are:
      | flow                | from | to  |
      | ENQUIRY 1 req.ind   | FE1  | FE2 |
      | ENQUIRY 1 resp.conf | FE2  | FE1 |
      | INFORM 1 req.ind    | FE1  | FE3 |
      | ENQUIRY 3 req.ind   | FE3  | FE4 |
      | ENQUIRY 3 resp.conf | FE4  | FE3 |
      | INFORM 1 resp.conf  | FE3  | FE1 |
    And the call is completed on 442079460302

    Examples:
      | requirement | fe2           | fe4           |
      | Q85-T6.6-5  | in a database | in a database |
      | Q85-T6.6-6  | beside FE1    | beside FE3    |
      | Q85-T6.6-7  | beside FE1    | in a database |
      | Q85-T6.6-8  | in a database | beside FE3    |

  Scenario Outline: <requirement>/C Type C, no FE5, FE2 <fe2>, FE4 <fe4>
    Given mechanism Type C
    And FE2 is <fe2>
    And FE4 is <fe4>
    When line 12025550101 dials "3002"
    Then the information flows are:
      | flow                | from | to  |
      | ENQUIRY 1 req.ind   | FE1  | FE2 |
      | ENQUIRY 2 req.ind   | FE2  | FE4 |
      | ENQUIRY 2 resp.conf | FE4  | FE2 |
      | ENQUIRY 1 resp.conf | FE2  | FE1 |
      | INFORM 1 req.ind    | FE1  | FE3 |
      | INFORM 1 resp.conf  | FE3  | FE1 |
    And the call is completed on 442079460302

    Examples:
      | requirement | fe2           | fe4           |
      | Q85-T6.6-5  | in a database | in a database |
      | Q85-T6.6-6  | beside FE1    | beside FE3    |
      | Q85-T6.6-7  | beside FE1    | in a database |
      | Q85-T6.6-8  | in a database | beside FE3    |
