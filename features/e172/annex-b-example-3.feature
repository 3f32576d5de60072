Feature: E.172 Annex B example 3 - Group 4 facsimile, 64 kbit/s, ISUP required, to C
  Figure B-1 is missing from the text at hand, so this network is reconstructed from the examples.
  Numbers at B start 4420 and numbers at C 44161. Route 3 either lacks ISUP or cannot carry 64
  kbit/s; both readings are run, with the routes provisioned in both orders.

  Scenario Outline: <requirement>/<case>-forward the call <outcome>
    Given exchange A, of any kind, with these routes:
      | id | to | prefixes    | signalling     | transmission     | state     |
      | 1  | B  | 4420, 44161 | isup           | pcm32            | <route 1> |
      | 2  | B  | 4420, 44161 | r2             | pcm32            | <route 2> |
      | 3  | C  | 44161       | <3 signalling> | <3 transmission> | <route 3> |
    And exchange B, of any kind, with these routes:
      | id | to | prefixes | signalling | transmission | state     |
      | 4  | C  | 44161    | isup       | pcm32        | <route 4> |
    When this call arrives:
      | called       | tmr              | preference |
      | 441614960123 | unrestricted-64k | required   |
    And it is followed from exchange to exchange
    Then the call <outcome>

    Examples:
      | requirement | case              | 3 signalling | 3 transmission | route 1 | route 2 | route 3 | route 4 | outcome              |
      | E172-B-3    | all-free-r2       | r2           | pcm32          | free    | free    | free    | free    | takes route 1 then 4 |
      | E172-B-3    | all-free-analogue | isup         | analogue       | free    | free    | free    | free    | takes route 1 then 4 |
      | E172-B-3    | 1-busy-r2         | r2           | pcm32          | busy    | free    | free    | free    | is rejected          |
      | E172-B-3    | 1-busy-analogue   | isup         | analogue       | busy    | free    | free    | free    | is rejected          |
      | E172-B-3    | 4-busy-r2         | r2           | pcm32          | free    | free    | free    | busy    | is rejected          |
      | E172-B-3    | 4-busy-analogue   | isup         | analogue       | free    | free    | free    | busy    | is rejected          |

  Scenario Outline: <requirement>/<case>-reverse the call <outcome>
    Given exchange A, of any kind, with these routes:
      | id | to | prefixes    | signalling     | transmission     | state     |
      | 3  | C  | 44161       | <3 signalling> | <3 transmission> | <route 3> |
      | 2  | B  | 4420, 44161 | r2             | pcm32            | <route 2> |
      | 1  | B  | 4420, 44161 | isup           | pcm32            | <route 1> |
    And exchange B, of any kind, with these routes:
      | id | to | prefixes | signalling | transmission | state     |
      | 4  | C  | 44161    | isup       | pcm32        | <route 4> |
    When this call arrives:
      | called       | tmr              | preference |
      | 441614960123 | unrestricted-64k | required   |
    And it is followed from exchange to exchange
    Then the call <outcome>

    Examples:
      | requirement | case              | 3 signalling | 3 transmission | route 1 | route 2 | route 3 | route 4 | outcome              |
      | E172-B-3    | all-free-r2       | r2           | pcm32          | free    | free    | free    | free    | takes route 1 then 4 |
      | E172-B-3    | all-free-analogue | isup         | analogue       | free    | free    | free    | free    | takes route 1 then 4 |
      | E172-B-3    | 1-busy-r2         | r2           | pcm32          | busy    | free    | free    | free    | is rejected          |
      | E172-B-3    | 1-busy-analogue   | isup         | analogue       | busy    | free    | free    | free    | is rejected          |
      | E172-B-3    | 4-busy-r2         | r2           | pcm32          | free    | free    | free    | busy    | is rejected          |
      | E172-B-3    | 4-busy-analogue   | isup         | analogue       | free    | free    | free    | busy    | is rejected          |

  Scenario Outline: <requirement>/<case>-forward a) devices that can be taken out
    Given exchange A, of any kind, with these routes:
      | id | to | prefixes    | signalling     | transmission     | state     | removable |
      | 1  | B  | 4420, 44161 | isup           | pcm32            | <route 1> | <on 1>    |
      | 2  | B  | 4420, 44161 | r2             | pcm32            | <route 2> |           |
      | 3  | C  | 44161       | <3 signalling> | <3 transmission> | <route 3> |           |
    And exchange B, of any kind, with these routes:
      | id | to | prefixes | signalling | transmission | state     | removable |
      | 4  | C  | 44161    | isup       | pcm32        | <route 4> | <on 4>    |
    When this call arrives:
      | called       | tmr              | preference |
      | 441614960123 | unrestricted-64k | required   |
    And it is followed from exchange to exchange
    Then the call <outcome>
    And no echo-control or adpcm stays in on any route used

    Examples:
      | requirement | case             | 3 signalling | 3 transmission | route 1 | route 2 | route 3 | route 4 | on 1                | on 4                | outcome              |
      | E172-B-3-a  | on-1-r2          | r2           | pcm32          | free    | free    | free    | free    | echo-control, adpcm |                     | takes route 1 then 4 |
      | E172-B-3-a  | on-1-analogue    | isup         | analogue       | free    | free    | free    | free    | echo-control, adpcm |                     | takes route 1 then 4 |
      | E172-B-3-a  | on-4-r2          | r2           | pcm32          | free    | free    | free    | free    |                     | echo-control, adpcm | takes route 1 then 4 |
      | E172-B-3-a  | on-4-analogue    | isup         | analogue       | free    | free    | free    | free    |                     | echo-control, adpcm | takes route 1 then 4 |
      | E172-B-3-a  | on-both-r2       | r2           | pcm32          | free    | free    | free    | free    | echo-control, adpcm | echo-control, adpcm | takes route 1 then 4 |
      | E172-B-3-a  | on-both-analogue | isup         | analogue       | free    | free    | free    | free    | echo-control, adpcm | echo-control, adpcm | takes route 1 then 4 |

  Scenario Outline: <requirement>/<case>-reverse a) devices that can be taken out
    Given exchange A, of any kind, with these routes:
      | id | to | prefixes    | signalling     | transmission     | state     | removable |
      | 3  | C  | 44161       | <3 signalling> | <3 transmission> | <route 3> |           |
      | 2  | B  | 4420, 44161 | r2             | pcm32            | <route 2> |           |
      | 1  | B  | 4420, 44161 | isup           | pcm32            | <route 1> | <on 1>    |
    And exchange B, of any kind, with these routes:
      | id | to | prefixes | signalling | transmission | state     | removable |
      | 4  | C  | 44161    | isup       | pcm32        | <route 4> | <on 4>    |
    When this call arrives:
      | called       | tmr              | preference |
      | 441614960123 | unrestricted-64k | required   |
    And it is followed from exchange to exchange
    Then the call <outcome>
    And no echo-control or adpcm stays in on any route used

    Examples:
      | requirement | case             | 3 signalling | 3 transmission | route 1 | route 2 | route 3 | route 4 | on 1                | on 4                | outcome              |
      | E172-B-3-a  | on-1-r2          | r2           | pcm32          | free    | free    | free    | free    | echo-control, adpcm |                     | takes route 1 then 4 |
      | E172-B-3-a  | on-1-analogue    | isup         | analogue       | free    | free    | free    | free    | echo-control, adpcm |                     | takes route 1 then 4 |
      | E172-B-3-a  | on-4-r2          | r2           | pcm32          | free    | free    | free    | free    |                     | echo-control, adpcm | takes route 1 then 4 |
      | E172-B-3-a  | on-4-analogue    | isup         | analogue       | free    | free    | free    | free    |                     | echo-control, adpcm | takes route 1 then 4 |
      | E172-B-3-a  | on-both-r2       | r2           | pcm32          | free    | free    | free    | free    | echo-control, adpcm | echo-control, adpcm | takes route 1 then 4 |
      | E172-B-3-a  | on-both-analogue | isup         | analogue       | free    | free    | free    | free    | echo-control, adpcm | echo-control, adpcm | takes route 1 then 4 |

  Scenario Outline: <requirement>/<case>-forward a) devices that cannot
    Given exchange A, of any kind, with these routes:
      | id | to | prefixes    | signalling     | transmission     | state     | fixed  |
      | 1  | B  | 4420, 44161 | isup           | pcm32            | <route 1> | <on 1> |
      | 2  | B  | 4420, 44161 | r2             | pcm32            | <route 2> |        |
      | 3  | C  | 44161       | <3 signalling> | <3 transmission> | <route 3> |        |
    And exchange B, of any kind, with these routes:
      | id | to | prefixes | signalling | transmission | state     | fixed  |
      | 4  | C  | 44161    | isup       | pcm32        | <route 4> | <on 4> |
    When this call arrives:
      | called       | tmr              | preference |
      | 441614960123 | unrestricted-64k | required   |
    And it is followed from exchange to exchange
    Then the call <outcome>

    Examples:
      | requirement | case                      | 3 signalling | 3 transmission | route 1 | route 2 | route 3 | route 4 | on 1         | on 4  | outcome     |
      | E172-B-3-a  | echo-fixed-on-1-r2        | r2           | pcm32          | free    | free    | free    | free    | echo-control |       | is rejected |
      | E172-B-3-a  | echo-fixed-on-1-analogue  | isup         | analogue       | free    | free    | free    | free    | echo-control |       | is rejected |
      | E172-B-3-a  | adpcm-fixed-on-4-r2       | r2           | pcm32          | free    | free    | free    | free    |              | adpcm | is rejected |
      | E172-B-3-a  | adpcm-fixed-on-4-analogue | isup         | analogue       | free    | free    | free    | free    |              | adpcm | is rejected |

  Scenario Outline: <requirement>/<case>-reverse a) devices that cannot
    Given exchange A, of any kind, with these routes:
      | id | to | prefixes    | signalling     | transmission     | state     | fixed  |
      | 3  | C  | 44161       | <3 signalling> | <3 transmission> | <route 3> |        |
      | 2  | B  | 4420, 44161 | r2             | pcm32            | <route 2> |        |
      | 1  | B  | 4420, 44161 | isup           | pcm32            | <route 1> | <on 1> |
    And exchange B, of any kind, with these routes:
      | id | to | prefixes | signalling | transmission | state     | fixed  |
      | 4  | C  | 44161    | isup       | pcm32        | <route 4> | <on 4> |
    When this call arrives:
      | called       | tmr              | preference |
      | 441614960123 | unrestricted-64k | required   |
    And it is followed from exchange to exchange
    Then the call <outcome>

    Examples:
      | requirement | case                      | 3 signalling | 3 transmission | route 1 | route 2 | route 3 | route 4 | on 1         | on 4  | outcome     |
      | E172-B-3-a  | echo-fixed-on-1-r2        | r2           | pcm32          | free    | free    | free    | free    | echo-control |       | is rejected |
      | E172-B-3-a  | echo-fixed-on-1-analogue  | isup         | analogue       | free    | free    | free    | free    | echo-control |       | is rejected |
      | E172-B-3-a  | adpcm-fixed-on-4-r2       | r2           | pcm32          | free    | free    | free    | free    |              | adpcm | is rejected |
      | E172-B-3-a  | adpcm-fixed-on-4-analogue | isup         | analogue       | free    | free    | free    | free    |              | adpcm | is rejected |

  Scenario Outline: <requirement>/<case>-forward b) route 4 is a national variant of ISUP
    Given exchange A, of any kind, with these routes:
      | id | to | prefixes    | signalling     | transmission     | state     | supports service |
      | 1  | B  | 4420, 44161 | isup           | pcm32            | <route 1> |                  |
      | 2  | B  | 4420, 44161 | r2             | pcm32            | <route 2> |                  |
      | 3  | C  | 44161       | <3 signalling> | <3 transmission> | <route 3> |                  |
    And exchange B, of any kind, with these routes:
      | id | to | prefixes | signalling    | transmission | state     | supports service |
      | 4  | C  | 44161    | national-isup | pcm32        | <route 4> | <supports>       |
    When this call arrives:
      | called       | tmr              | preference |
      | 441614960123 | unrestricted-64k | required   |
    And it is followed from exchange to exchange
    Then the call <outcome>

    Examples:
      | requirement | case                 | 3 signalling | 3 transmission | route 1 | route 2 | route 3 | route 4 | supports | outcome              |
      | E172-B-3-b  | supported-r2         | r2           | pcm32          | free    | free    | free    | free    | yes      | takes route 1 then 4 |
      | E172-B-3-b  | supported-analogue   | isup         | analogue       | free    | free    | free    | free    | yes      | takes route 1 then 4 |
      | E172-B-3-b  | unsupported-r2       | r2           | pcm32          | free    | free    | free    | free    | no       | is rejected          |
      | E172-B-3-b  | unsupported-analogue | isup         | analogue       | free    | free    | free    | free    | no       | is rejected          |

  Scenario Outline: <requirement>/<case>-reverse b) route 4 is a national variant of ISUP
    Given exchange A, of any kind, with these routes:
      | id | to | prefixes    | signalling     | transmission     | state     | supports service |
      | 3  | C  | 44161       | <3 signalling> | <3 transmission> | <route 3> |                  |
      | 2  | B  | 4420, 44161 | r2             | pcm32            | <route 2> |                  |
      | 1  | B  | 4420, 44161 | isup           | pcm32            | <route 1> |                  |
    And exchange B, of any kind, with these routes:
      | id | to | prefixes | signalling    | transmission | state     | supports service |
      | 4  | C  | 44161    | national-isup | pcm32        | <route 4> | <supports>       |
    When this call arrives:
      | called       | tmr              | preference |
      | 441614960123 | unrestricted-64k | required   |
    And it is followed from exchange to exchange
    Then the call <outcome>

    Examples:
      | requirement | case                 | 3 signalling | 3 transmission | route 1 | route 2 | route 3 | route 4 | supports | outcome              |
      | E172-B-3-b  | supported-r2         | r2           | pcm32          | free    | free    | free    | free    | yes      | takes route 1 then 4 |
      | E172-B-3-b  | supported-analogue   | isup         | analogue       | free    | free    | free    | free    | yes      | takes route 1 then 4 |
      | E172-B-3-b  | unsupported-r2       | r2           | pcm32          | free    | free    | free    | free    | no       | is rejected          |
      | E172-B-3-b  | unsupported-analogue | isup         | analogue       | free    | free    | free    | free    | no       | is rejected          |
