Feature: Q.85 Table 6-4 - the elements of REQ.INFO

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
    And a GVNS with:
      | remote access number |
      | 18005550199          |
    And these user groups:
      | id     | code |
      | acme   | 4711 |
      | globex | 0815 |
    And mechanism Type A or B or C

  Scenario: Q85-T6.4-req-prompt/sent FE2 asks for the authorisation code
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | cli         | dialled |
      | 13125550188 | 3001    |
    Then FE2 sends REQ.INFO req.ind to FE1
    And it carries prompt yes

  Scenario: Q85-T6.4-resp-code/sent FE1 returns the code as it was entered
    When FE1 receives setup from the caller:
      | cli         | dialled         |
      | 13125550188 | 180055501993001 |
    And FE1 receives REQ.INFO req.ind from FE2:
      | prompt |
      | yes    |
    And FE1 receives digits from the caller:
      | code |
      | 0815 |
    Then FE1 sends REQ.INFO resp.conf to FE2
    And it carries code 0815

  Scenario: Q85-T6.4-extra/request FE2 sends nothing that the table does not list
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | cli         | dialled |
      | 13125550188 | 3001    |
    Then FE2 sends REQ.INFO req.ind to FE1
    And it has no element but prompt

  Scenario: Q85-T6.4-extra/response FE1 returns nothing that the table does not list
    When FE1 receives setup from the caller:
      | cli         | dialled         |
      | 13125550188 | 180055501993001 |
    And FE1 receives REQ.INFO req.ind from FE2:
      | prompt |
      | yes    |
    And FE1 receives digits from the caller:
      | code |
      | 4711 |
    Then FE1 sends REQ.INFO resp.conf to FE2
    And it has no element but code
