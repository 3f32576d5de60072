Feature: E.172 Table 2 - the five elements of an international packet call
  The note to the table lets either circuit element be packet mode on the D channel.

  Background:
    Given the table says:
      |           | origin access  | origin | international | destination | destination access |
      | switching | circuit (note) | packet | packet        | packet      | circuit (note)     |

  Scenario Outline: <requirement>/<case> <first>, <second>, <third>, <fourth>, <fifth>
    Given a connection of these elements:
      | part          | mode     | nodes | links |
      | origin        | <first>  | 1     | 1     |
      | origin        | <second> | 1     | 1     |
      | international | <third>  | 2     | 1     |
      | destination   | <fourth> | 1     | 1     |
      | destination   | <fifth>  | 1     | 1     |
    When it is reviewed for packet
    Then the connection is <answer>

    Examples:
      | requirement       | case                  | first     | second  | third     | fourth  | fifth     | answer        |
      | E172-T2-elements  | in-order              | circuit   | packet  | packet    | packet  | circuit   | permitted     |
      | E172-T2-elements  | origin-swapped        | packet    | circuit | packet    | packet  | circuit   | not permitted |
      | E172-T2-elements  | destination-swapped   | circuit   | packet  | packet    | circuit | packet    | not permitted |
      | E172-T2-elements  | international-circuit | circuit   | packet  | circuit   | packet  | circuit   | not permitted |
      | E172-T2-d-channel | origin                | d-channel | packet  | packet    | packet  | circuit   | permitted     |
      | E172-T2-d-channel | destination           | circuit   | packet  | packet    | packet  | d-channel | permitted     |
      | E172-T2-d-channel | both                  | d-channel | packet  | packet    | packet  | d-channel | permitted     |
      | E172-T2-d-channel | international         | circuit   | packet  | d-channel | packet  | circuit   | not permitted |

  Scenario: E172-T2-elements/three the national packet elements are missing
    Given a connection of these elements:
      | part          | mode    | nodes | links |
      | origin        | circuit | 1     | 1     |
      | international | packet  | 2     | 1     |
      | destination   | circuit | 1     | 1     |
    When it is reviewed for packet
    Then the connection is not permitted
