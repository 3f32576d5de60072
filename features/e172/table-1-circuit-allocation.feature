Feature: E.172 Table 1 and 6.1.3 - nodes and links of a circuit-mode connection
  Elements 1, 2 and 3 are the originating national, the international and the destination national
  one.

  Background:
    Given the table says:
      |         | origin nodes | origin links | international nodes | international links | destination nodes | destination links |
      | at most | 4            | 4            | 5                   | 4                   | 4                 | 4                 |
    And any service that the product claims
    And a connection of these elements:
      | part          | nodes | links |
      | origin        | 2     | 2     |
      | international | 2     | 1     |
      | destination   | 2     | 2     |

  Scenario Outline: <requirement>/<count> <count> <column> are <answer>
    Given the cell in row "at most" and column "<column>"
    And element <element> is a chain with <extent> the cell says
    When it is reviewed
    Then the connection is <answer>

    Examples:
      | requirement                 | column              | element | extent             | count | answer        |
      | E172-T1-origin-nodes        | origin nodes        | 1       | as many nodes as   | 4     | permitted     |
      | E172-T1-origin-nodes        | origin nodes        | 1       | one node more than | 5     | not permitted |
      | E172-T1-origin-links        | origin links        | 1       | as many links as   | 4     | permitted     |
      | E172-T1-origin-links        | origin links        | 1       | one link more than | 5     | not permitted |
      | E172-T1-international-nodes | international nodes | 2       | as many nodes as   | 5     | permitted     |
      | E172-T1-international-nodes | international nodes | 2       | one node more than | 6     | not permitted |
      | E172-T1-international-links | international links | 2       | as many links as   | 4     | permitted     |
      | E172-T1-international-links | international links | 2       | one link more than | 5     | not permitted |
      | E172-T1-destination-nodes   | destination nodes   | 3       | as many nodes as   | 4     | permitted     |
      | E172-T1-destination-nodes   | destination nodes   | 3       | one node more than | 5     | not permitted |
      | E172-T1-destination-links   | destination links   | 3       | as many links as   | 4     | permitted     |
      | E172-T1-destination-links   | destination links   | 3       | one link more than | 5     | not permitted |

  Scenario Outline: E172-6.1.3-special/<case> element <element> with <nodes> nodes, of which <special> special and <manual> manual
    Given element <element> is changed to:
      | nodes   | links | special   | manual   |
      | <nodes> | 4     | <special> | <manual> |
    When it is reviewed
    Then the connection is <answer>

    Examples:
      | case               | element | nodes | special | manual | answer        |
      | within             | 1       | 4     | 1       | 1      | permitted     |
      | special-over       | 1       | 5     | 1       | 0      | not permitted |
      | manual-over        | 1       | 5     | 0       | 1      | not permitted |
      | destination-within | 3       | 4     | 1       | 1      | permitted     |
      | destination-over   | 3       | 5     | 1       | 1      | not permitted |

  Scenario: E172-6.1.3-special/links the link to a special centre counts too
    Given element 1 is changed to:
      | nodes | links | special |
      | 4     | 5     | 1       |
    When it is reviewed
    Then the connection is not permitted

  Scenario Outline: E172-6.1.3-special/international-<case> a special centre among <nodes> international nodes, with <national> in each country
    Given element 1 is changed to:
      | nodes      | links      |
      | <national> | <national> |
    And element 2 is changed to:
      | nodes   | links   | special |
      | <nodes> | <links> | 1       |
    And element 3 is changed to:
      | nodes      | links      |
      | <national> | <national> |
    When it is reviewed
    Then the connection is <answer>

    Examples:
      | case    | national | nodes | links | answer        |
      | no-room | 4        | 3     | 2     | not permitted |
      | room    | 3        | 6     | 5     | permitted     |
