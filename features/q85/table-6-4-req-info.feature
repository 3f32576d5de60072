Feature: Q.85 Table 6-4 - the elements of REQ.INFO

  Background:
    Given the table says:
      | element                           | relationship | req.ind   | resp.conf |
      | request for an authorisation code | rc           | mandatory | –         |
      | authorisation code                | rc           |           | mandatory |
    And the customers of customers.feature
    And a GVNS with:
      | remote access number |
      | 18005550199          |
    And these user groups:
      | id     | code |
      | acme   | 4711 |
      | globex | 0815 |
    And mechanism Type A or B or C

  Scenario: Q85-T6.4-req-prompt/sent FE2 asks for the authorisation code
    Given the cell in row "request for an authorisation code" and column "req.ind"
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number |
      | 13125550188  | 3001           |
    Then FE2 sends REQ.INFO req.ind to FE1
    And that element is present

  Scenario: Q85-T6.4-resp-code/sent FE1 returns the code as it was entered
    Given the cell in row "authorisation code" and column "resp.conf"
    When FE1 receives setup from the caller:
      | calling line | dialled number  |
      | 13125550188  | 180055501993001 |
    And FE1 receives REQ.INFO req.ind from FE2:
      | prompt |
      | yes    |
    And FE1 receives digits from the caller:
      | code |
      | 0815 |
    Then FE1 sends REQ.INFO resp.conf to FE2
    And that element is 0815

  Scenario: Q85-T6.4-extra/request FE2 sends nothing that the table does not list
    When FE2 receives ENQUIRY 1 req.ind from FE1:
      | calling line | dialled number |
      | 13125550188  | 3001           |
    Then FE2 sends REQ.INFO req.ind to FE1
    And it has no element that the table does not list for it

  Scenario: Q85-T6.4-extra/response FE1 returns nothing that the table does not list
    Given the product claims option:Q85-FEA-622a
    When FE1 receives setup from the caller:
      | calling line | dialled number  |
      | 13125550188  | 180055501993001 |
    And FE1 receives REQ.INFO req.ind from FE2:
      | prompt |
      | yes    |
    And FE1 receives digits from the caller:
      | code |
      | 4711 |
    Then FE1 sends REQ.INFO resp.conf to FE2
    And it has no element that the table does not list for it
