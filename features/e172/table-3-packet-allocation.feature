Feature: E.172 Table 3 - nodes and links of a packet-mode connection
  Notes 2 and 3 leave the final figures for study, so these are shoulds. The printed table's columns
  are the rows here, in their order.

  Background:
    Given the table says:
      | element                           | nodes         | links         |
      | origin, circuit (notes 1, 3)      | 4             | 4             |
      | origin, packet                    | further study | further study |
      | international, packet (note 2)    | 5             | 4             |
      | destination, packet               | further study | further study |
      | destination, circuit (notes 1, 3) | 4             | 4             |
    And a connection of these elements:
      | part          | mode    | nodes | links |
      | origin        | circuit | 1     | 1     |
      | origin        | packet  | 1     | 1     |
      | international | packet  | 2     | 1     |
      | destination   | packet  | 1     | 1     |
      | destination   | circuit | 1     | 1     |

  Scenario Outline: <requirement>/<case> <row> with <extent> the table says is <answer>
    Given the cell in row "<row>" and column "<column>"
    And element <element> is a chain with <extent> the cell says
    When it is reviewed for packet
    Then the connection is <answer>

    Examples:
      | requirement                 | case       | row                   | column | element | extent             | answer        |
      | E172-T3-origin-circuit      | at-limit   | origin, circuit       | nodes  | 1       | as many nodes as   | permitted     |
      | E172-T3-origin-circuit      | nodes-over | origin, circuit       | nodes  | 1       | one node more than | not permitted |
      | E172-T3-origin-circuit      | links-over | origin, circuit       | links  | 1       | one link more than | not permitted |
      | E172-T3-international       | at-limit   | international, packet | nodes  | 3       | as many nodes as   | permitted     |
      | E172-T3-international       | nodes-over | international, packet | nodes  | 3       | one node more than | not permitted |
      | E172-T3-international       | links-over | international, packet | links  | 3       | one link more than | not permitted |
      | E172-T3-destination-circuit | at-limit   | destination, circuit  | nodes  | 5       | as many nodes as   | permitted     |
      | E172-T3-destination-circuit | nodes-over | destination, circuit  | nodes  | 5       | one node more than | not permitted |
      | E172-T3-destination-circuit | links-over | destination, circuit  | links  | 5       | one link more than | not permitted |
