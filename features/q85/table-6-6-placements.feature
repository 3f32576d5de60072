Feature: Q.85 Table 6-6 - the eight placements of the entities
  Flows inside one exchange cannot be observed, so a product may leave them out; the others must all
  be there.
  LE is a local exchange, TR a transit exchange and DB a database. A blank FE2 or FE4 shares the
  exchange of FE1 or FE3, and a blank FE5 is absent.

  Background:
    Given the customers of customers.feature

  Scenario Outline: <requirement>/call a whole call in scenario <scenario>
    Given mechanism Type A or B or C
    And the entities are placed so:
      | FE1   | FE2   | FE5   | FE3   | FE4   |
      | <FE1> | <FE2> | <FE5> | <FE3> | <FE4> |
    When line 12025550101 dials "3002"
    Then the information flows are:
      | flow                | from | to  | only         |
      | ENQUIRY 1 req.ind   | FE1  | FE2 |              |
      | ENQUIRY 2 req.ind   | FE2  | FE4 | under Type C |
      | ENQUIRY 2 resp.conf | FE4  | FE2 | under Type C |
      | ENQUIRY 1 resp.conf | FE2  | FE1 |              |
      | INFORM 1 req.ind    | FE1  | FE3 | without FE5  |
      | INFORM 1 req.ind    | FE1  | FE5 | with FE5     |
      | INFORM 1 req.ind    | FE5  | FE3 | with FE5     |
      | ENQUIRY 3 req.ind   | FE3  | FE4 | under Type B |
      | ENQUIRY 3 resp.conf | FE4  | FE3 | under Type B |
      | INFORM 1 resp.conf  | FE3  | FE1 | without FE5  |
      | INFORM 1 resp.conf  | FE3  | FE5 | with FE5     |
      | INFORM 1 resp.conf  | FE5  | FE1 | with FE5     |
    And the call is completed on 442079460302

    Examples: as printed
      | requirement | scenario | FE1 | FE2 | FE5 | FE3 | FE4 |
      | Q85-T6.6-1  | 1        | LE  | DB  | TR  | LE  | DB  |
      | Q85-T6.6-2  | 2        | LE  |     | TR  | LE  |     |
      | Q85-T6.6-3  | 3        | LE  |     | TR  | LE  | DB  |
      | Q85-T6.6-4  | 4        | LE  | DB  | TR  | LE  |     |
      | Q85-T6.6-5  | 5        | LE  | DB  |     | LE  | DB  |
      | Q85-T6.6-6  | 6        | LE  |     |     | LE  |     |
      | Q85-T6.6-7  | 7        | LE  |     |     | LE  | DB  |
      | Q85-T6.6-8  | 8        | LE  | DB  |     | LE  |     |
