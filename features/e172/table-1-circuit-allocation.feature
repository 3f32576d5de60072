Feature: E.172 Table 1 and 6.1.3 - nodes and links of a circuit-mode connection
  National elements may have 4 nodes and 4 links, the international element 5 nodes and 4 links.

  Scenario Outline: <requirement>/<count> <count> of them are <answer>
    Given a connection of these elements:
      | part          | nodes     | links     |
      | origin        | <o nodes> | <o links> |
      | international | <i nodes> | <i links> |
      | destination   | <d nodes> | <d links> |
    When it is reviewed for speech
    Then the connection is <answer>

    Examples:
      | requirement                 | count | o nodes | o links | i nodes | i links | d nodes | d links | answer        |
      | E172-T1-origin-nodes        | 4     | 4       | 2       | 2       | 1       | 2       | 2       | permitted     |
      | E172-T1-origin-nodes        | 5     | 5       | 2       | 2       | 1       | 2       | 2       | not permitted |
      | E172-T1-origin-links        | 4     | 2       | 4       | 2       | 1       | 2       | 2       | permitted     |
      | E172-T1-origin-links        | 5     | 2       | 5       | 2       | 1       | 2       | 2       | not permitted |
      | E172-T1-international-nodes | 5     | 2       | 2       | 5       | 1       | 2       | 2       | permitted     |
      | E172-T1-international-nodes | 6     | 2       | 2       | 6       | 1       | 2       | 2       | not permitted |
      | E172-T1-international-links | 4     | 2       | 2       | 2       | 4       | 2       | 2       | permitted     |
      | E172-T1-international-links | 5     | 2       | 2       | 2       | 5       | 2       | 2       | not permitted |
      | E172-T1-destination-nodes   | 4     | 2       | 2       | 2       | 1       | 4       | 2       | permitted     |
      | E172-T1-destination-nodes   | 5     | 2       | 2       | 2       | 1       | 5       | 2       | not permitted |
      | E172-T1-destination-links   | 4     | 2       | 2       | 2       | 1       | 2       | 4       | permitted     |
      | E172-T1-destination-links   | 5     | 2       | 2       | 2       | 1       | 2       | 5       | not permitted |

  Scenario Outline: E172-6.1.3-special/<case> <special> special and <manual> manual centres among <nodes> nodes of the origin element
    Given a connection of these elements:
      | part          | nodes   | links | special   | manual   |
      | origin        | <nodes> | 4     | <special> | <manual> |
      | international | 2       | 1     |           |          |
      | destination   | 2       | 2     |           |          |
    When it is reviewed for speech
    Then the connection is <answer>

    Examples:
      | case         | nodes | special | manual | answer        |
      | within       | 4     | 1       | 1      | permitted     |
      | special-over | 5     | 1       | 0      | not permitted |
      | manual-over  | 5     | 0       | 1      | not permitted |

  Scenario Outline: E172-6.1.3-special/<case> the same in the destination element, with <nodes> nodes
    Given a connection of these elements:
      | part          | nodes   | links | special | manual |
      | origin        | 2       | 2     |         |        |
      | international | 2       | 1     |         |        |
      | destination   | <nodes> | 4     | 1       | 1      |
    When it is reviewed for speech
    Then the connection is <answer>

    Examples:
      | case               | nodes | answer        |
      | destination-within | 4     | permitted     |
      | destination-over   | 5     | not permitted |
