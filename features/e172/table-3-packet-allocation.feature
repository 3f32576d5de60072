Feature: E.172 Table 3 - nodes and links of a packet-mode connection
  Notes 2 and 3 leave the final figures for study, so these are shoulds.

  Scenario Outline: <requirement>/<case> the connection is <answer>
    Given a connection of these elements:
      | part          | mode    | nodes     | links     |
      | origin        | circuit | <o nodes> | <o links> |
      | origin        | packet  | 1         | 1         |
      | international | packet  | <i nodes> | <i links> |
      | destination   | packet  | 1         | 1         |
      | destination   | circuit | <d nodes> | <d links> |
    When it is reviewed for packet
    Then the connection is <answer>

    Examples:
      | requirement                 | case       | o nodes | o links | i nodes | i links | d nodes | d links | answer        |
      | E172-T3-origin-circuit      | at-limit   | 4       | 4       | 2       | 1       | 1       | 1       | permitted     |
      | E172-T3-origin-circuit      | nodes-over | 5       | 4       | 2       | 1       | 1       | 1       | not permitted |
      | E172-T3-origin-circuit      | links-over | 4       | 5       | 2       | 1       | 1       | 1       | not permitted |
      | E172-T3-international       | at-limit   | 1       | 1       | 5       | 4       | 1       | 1       | permitted     |
      | E172-T3-international       | nodes-over | 1       | 1       | 6       | 4       | 1       | 1       | not permitted |
      | E172-T3-international       | links-over | 1       | 1       | 5       | 5       | 1       | 1       | not permitted |
      | E172-T3-destination-circuit | at-limit   | 1       | 1       | 2       | 1       | 4       | 4       | permitted     |
      | E172-T3-destination-circuit | nodes-over | 1       | 1       | 2       | 1       | 5       | 4       | not permitted |
      | E172-T3-destination-circuit | links-over | 1       | 1       | 2       | 1       | 4       | 5       | not permitted |
