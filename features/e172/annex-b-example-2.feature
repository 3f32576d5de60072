Feature: E.172 Annex B example 2 - speech in a closed user group, ISUP required, to B
  Figure B-1 is missing from the text at hand, so this network is reconstructed from the examples.
  Numbers at B start 4420 and numbers at C 44161. Route 3 either lacks ISUP or cannot carry 64
  kbit/s; both readings are run, with the routes provisioned in both orders.

  Scenario Outline: <requirement>/<case>-forward the call <outcome>
    Given exchange A, of any kind, with these routes:
      | id | to | prefixes    | signalling     | transmission     | state     |
      | 1  | B  | 4420, 44161 | isup           | pcm32            | <route 1> |
      | 2  | B  | 4420, 44161 | r2             | pcm32            | <route 2> |
      | 3  | C  | 44161       | <3 signalling> | <3 transmission> | <route 3> |
    When this call arrives:
      | called       | tmr    | preference |
      | 442079460123 | speech | required   |
    Then the call <outcome>

    Examples:
      | requirement | case              | 3 signalling | 3 transmission | route 1      | route 2 | route 3 | outcome       |
      | E172-B-2    | all-free-r2       | r2           | pcm32          | free         | free    | free    | takes route 1 |
      | E172-B-2    | all-free-analogue | isup         | analogue       | free         | free    | free    | takes route 1 |
      | E172-B-2    | busy-r2           | r2           | pcm32          | busy         | free    | free    | is rejected   |
      | E172-B-2    | busy-analogue     | isup         | analogue       | busy         | free    | free    | is rejected   |
      | E172-B-2    | broken-r2         | r2           | pcm32          | out-of-order | free    | free    | is rejected   |
      | E172-B-2    | broken-analogue   | isup         | analogue       | out-of-order | free    | free    | is rejected   |

  Scenario Outline: <requirement>/<case>-reverse the call <outcome>
    Given exchange A, of any kind, with these routes:
      | id | to | prefixes    | signalling     | transmission     | state     |
      | 3  | C  | 44161       | <3 signalling> | <3 transmission> | <route 3> |
      | 2  | B  | 4420, 44161 | r2             | pcm32            | <route 2> |
      | 1  | B  | 4420, 44161 | isup           | pcm32            | <route 1> |
    When this call arrives:
      | called       | tmr    | preference |
      | 442079460123 | speech | required   |
    Then the call <outcome>

    Examples:
      | requirement | case              | 3 signalling | 3 transmission | route 1      | route 2 | route 3 | outcome       |
      | E172-B-2    | all-free-r2       | r2           | pcm32          | free         | free    | free    | takes route 1 |
      | E172-B-2    | all-free-analogue | isup         | analogue       | free         | free    | free    | takes route 1 |
      | E172-B-2    | busy-r2           | r2           | pcm32          | busy         | free    | free    | is rejected   |
      | E172-B-2    | busy-analogue     | isup         | analogue       | busy         | free    | free    | is rejected   |
      | E172-B-2    | broken-r2         | r2           | pcm32          | out-of-order | free    | free    | is rejected   |
      | E172-B-2    | broken-analogue   | isup         | analogue       | out-of-order | free    | free    | is rejected   |
