Feature: E.172 Annex B example 4 - voice-band data, 3.1 kHz audio, ISUP not required, to C
  Figure B-1 is missing from the text at hand, so this network is reconstructed from the examples.
  Numbers at B start 4420 and numbers at C 44161. Route 3 either lacks ISUP or cannot carry 64
  kbit/s; both readings are run, with the routes provisioned in both orders.

  Scenario Outline: <requirement>/<case>-forward the call goes on by any way that is left
    Given exchange A, of any kind, with these routes:
      | id | to | prefixes    | signalling     | transmission     | state     | conveys bearer |
      | 1  | B  | 4420, 44161 | isup           | pcm32            | <route 1> |                |
      | 2  | B  | 4420, 44161 | r2             | pcm32            | <route 2> | yes            |
      | 3  | C  | 44161       | <3 signalling> | <3 transmission> | <route 3> |                |
    And exchange B, of any kind, with these routes:
      | id | to | prefixes | signalling | transmission | state     | conveys bearer |
      | 4  | C  | 44161    | isup       | pcm32        | <route 4> |                |
    When this call arrives:
      | called       | tmr   | preference   |
      | 441614960123 | audio | not-required |
    And it is followed from exchange to exchange
    Then the call <outcome>

    Examples:
      | requirement | case              | 3 signalling | 3 transmission | route 1 | route 2 | route 3 | route 4 | outcome                                                       |
      | E172-B-4-a  | all-free-r2       | r2           | pcm32          | free    | free    | free    | free    | takes route 3 or takes route 1 then 4 or takes route 2 then 4 |
      | E172-B-4-a  | all-free-analogue | isup         | analogue       | free    | free    | free    | free    | takes route 3 or takes route 1 then 4 or takes route 2 then 4 |
      | E172-B-4-a  | alone-r2          | r2           | pcm32          | busy    | busy    | free    | free    | takes route 3                                                 |
      | E172-B-4-a  | alone-analogue    | isup         | analogue       | busy    | busy    | free    | free    | takes route 3                                                 |
      | E172-B-4-a  | none-r2           | r2           | pcm32          | busy    | busy    | busy    | free    | is rejected                                                   |
      | E172-B-4-a  | none-analogue     | isup         | analogue       | busy    | busy    | busy    | free    | is rejected                                                   |
      | E172-B-4-b  | alone-r2          | r2           | pcm32          | free    | busy    | busy    | free    | takes route 1 then 4                                          |
      | E172-B-4-b  | alone-analogue    | isup         | analogue       | free    | busy    | busy    | free    | takes route 1 then 4                                          |
      | E172-B-4-b  | 4-busy-r2         | r2           | pcm32          | free    | busy    | busy    | busy    | is rejected                                                   |
      | E172-B-4-b  | 4-busy-analogue   | isup         | analogue       | free    | busy    | busy    | busy    | is rejected                                                   |
      | E172-B-4-c  | alone-r2          | r2           | pcm32          | busy    | free    | busy    | free    | takes route 2 then 4                                          |
      | E172-B-4-c  | alone-analogue    | isup         | analogue       | busy    | free    | busy    | free    | takes route 2 then 4                                          |

  Scenario Outline: <requirement>/<case>-reverse the call goes on by any way that is left
    Given exchange A, of any kind, with these routes:
      | id | to | prefixes    | signalling     | transmission     | state     | conveys bearer |
      | 3  | C  | 44161       | <3 signalling> | <3 transmission> | <route 3> |                |
      | 2  | B  | 4420, 44161 | r2             | pcm32            | <route 2> | yes            |
      | 1  | B  | 4420, 44161 | isup           | pcm32            | <route 1> |                |
    And exchange B, of any kind, with these routes:
      | id | to | prefixes | signalling | transmission | state     | conveys bearer |
      | 4  | C  | 44161    | isup       | pcm32        | <route 4> |                |
    When this call arrives:
      | called       | tmr   | preference   |
      | 441614960123 | audio | not-required |
    And it is followed from exchange to exchange
    Then the call <outcome>

    Examples:
      | requirement | case              | 3 signalling | 3 transmission | route 1 | route 2 | route 3 | route 4 | outcome                                                       |
      | E172-B-4-a  | all-free-r2       | r2           | pcm32          | free    | free    | free    | free    | takes route 3 or takes route 1 then 4 or takes route 2 then 4 |
      | E172-B-4-a  | all-free-analogue | isup         | analogue       | free    | free    | free    | free    | takes route 3 or takes route 1 then 4 or takes route 2 then 4 |
      | E172-B-4-a  | alone-r2          | r2           | pcm32          | busy    | busy    | free    | free    | takes route 3                                                 |
      | E172-B-4-a  | alone-analogue    | isup         | analogue       | busy    | busy    | free    | free    | takes route 3                                                 |
      | E172-B-4-a  | none-r2           | r2           | pcm32          | busy    | busy    | busy    | free    | is rejected                                                   |
      | E172-B-4-a  | none-analogue     | isup         | analogue       | busy    | busy    | busy    | free    | is rejected                                                   |
      | E172-B-4-b  | alone-r2          | r2           | pcm32          | free    | busy    | busy    | free    | takes route 1 then 4                                          |
      | E172-B-4-b  | alone-analogue    | isup         | analogue       | free    | busy    | busy    | free    | takes route 1 then 4                                          |
      | E172-B-4-b  | 4-busy-r2         | r2           | pcm32          | free    | busy    | busy    | busy    | is rejected                                                   |
      | E172-B-4-b  | 4-busy-analogue   | isup         | analogue       | free    | busy    | busy    | busy    | is rejected                                                   |
      | E172-B-4-c  | alone-r2          | r2           | pcm32          | busy    | free    | busy    | free    | takes route 2 then 4                                          |
      | E172-B-4-c  | alone-analogue    | isup         | analogue       | busy    | free    | busy    | free    | takes route 2 then 4                                          |

  Scenario Outline: <requirement>/<case>-forward devices are taken out on every route used
    Given exchange A, of any kind, with these routes:
      | id | to | prefixes    | signalling     | transmission     | state     | conveys bearer | removable    |
      | 1  | B  | 4420, 44161 | isup           | pcm32            | <route 1> |                | <on 1 and 2> |
      | 2  | B  | 4420, 44161 | r2             | pcm32            | <route 2> | yes            | <on 1 and 2> |
      | 3  | C  | 44161       | <3 signalling> | <3 transmission> | <route 3> |                | <on 3>       |
    And it is provisioned with:
      | settings    |
      | clear-audio |
    And exchange B, of any kind, with these routes:
      | id | to | prefixes | signalling | transmission | state     | conveys bearer | removable |
      | 4  | C  | 44161    | isup       | pcm32        | <route 4> |                | <on 4>    |
    And it is provisioned with:
      | settings    |
      | clear-audio |
    When this call arrives:
      | called       | tmr   | preference   |
      | 441614960123 | audio | not-required |
    And it is followed from exchange to exchange
    Then the call <outcome>
    And no echo-control or adpcm stays in on any route used

    Examples:
      | requirement      | case                | 3 signalling | 3 transmission | route 1 | route 2 | route 3 | route 4 | on 1 and 2          | on 3                | on 4                | outcome              |
      | E172-B-4-devices | on-3-r2             | r2           | pcm32          | busy    | busy    | free    | free    |                     | echo-control, adpcm |                     | takes route 3        |
      | E172-B-4-devices | on-3-analogue       | isup         | analogue       | busy    | busy    | free    | free    |                     | echo-control, adpcm |                     | takes route 3        |
      | E172-B-4-devices | on-1-r2             | r2           | pcm32          | free    | busy    | busy    | free    | echo-control, adpcm |                     |                     | takes route 1 then 4 |
      | E172-B-4-devices | on-1-analogue       | isup         | analogue       | free    | busy    | busy    | free    | echo-control, adpcm |                     |                     | takes route 1 then 4 |
      | E172-B-4-devices | on-4-r2             | r2           | pcm32          | free    | busy    | busy    | free    |                     |                     | echo-control, adpcm | takes route 1 then 4 |
      | E172-B-4-devices | on-4-analogue       | isup         | analogue       | free    | busy    | busy    | free    |                     |                     | echo-control, adpcm | takes route 1 then 4 |
      | E172-B-4-devices | on-both-r2          | r2           | pcm32          | free    | busy    | busy    | free    | echo-control, adpcm |                     | echo-control, adpcm | takes route 1 then 4 |
      | E172-B-4-devices | on-both-analogue    | isup         | analogue       | free    | busy    | busy    | free    | echo-control, adpcm |                     | echo-control, adpcm | takes route 1 then 4 |
      | E172-B-4-devices | on-2-and-4-r2       | r2           | pcm32          | busy    | free    | busy    | free    | echo-control, adpcm |                     | echo-control, adpcm | takes route 2 then 4 |
      | E172-B-4-devices | on-2-and-4-analogue | isup         | analogue       | busy    | free    | busy    | free    | echo-control, adpcm |                     | echo-control, adpcm | takes route 2 then 4 |

  Scenario Outline: <requirement>/<case>-reverse devices are taken out on every route used
    Given exchange A, of any kind, with these routes:
      | id | to | prefixes    | signalling     | transmission     | state     | conveys bearer | removable    |
      | 3  | C  | 44161       | <3 signalling> | <3 transmission> | <route 3> |                | <on 3>       |
      | 2  | B  | 4420, 44161 | r2             | pcm32            | <route 2> | yes            | <on 1 and 2> |
      | 1  | B  | 4420, 44161 | isup           | pcm32            | <route 1> |                | <on 1 and 2> |
    And it is provisioned with:
      | settings    |
      | clear-audio |
    And exchange B, of any kind, with these routes:
      | id | to | prefixes | signalling | transmission | state     | conveys bearer | removable |
      | 4  | C  | 44161    | isup       | pcm32        | <route 4> |                | <on 4>    |
    And it is provisioned with:
      | settings    |
      | clear-audio |
    When this call arrives:
      | called       | tmr   | preference   |
      | 441614960123 | audio | not-required |
    And it is followed from exchange to exchange
    Then the call <outcome>
    And no echo-control or adpcm stays in on any route used

    Examples:
      | requirement      | case                | 3 signalling | 3 transmission | route 1 | route 2 | route 3 | route 4 | on 1 and 2          | on 3                | on 4                | outcome              |
      | E172-B-4-devices | on-3-r2             | r2           | pcm32          | busy    | busy    | free    | free    |                     | echo-control, adpcm |                     | takes route 3        |
      | E172-B-4-devices | on-3-analogue       | isup         | analogue       | busy    | busy    | free    | free    |                     | echo-control, adpcm |                     | takes route 3        |
      | E172-B-4-devices | on-1-r2             | r2           | pcm32          | free    | busy    | busy    | free    | echo-control, adpcm |                     |                     | takes route 1 then 4 |
      | E172-B-4-devices | on-1-analogue       | isup         | analogue       | free    | busy    | busy    | free    | echo-control, adpcm |                     |                     | takes route 1 then 4 |
      | E172-B-4-devices | on-4-r2             | r2           | pcm32          | free    | busy    | busy    | free    |                     |                     | echo-control, adpcm | takes route 1 then 4 |
      | E172-B-4-devices | on-4-analogue       | isup         | analogue       | free    | busy    | busy    | free    |                     |                     | echo-control, adpcm | takes route 1 then 4 |
      | E172-B-4-devices | on-both-r2          | r2           | pcm32          | free    | busy    | busy    | free    | echo-control, adpcm |                     | echo-control, adpcm | takes route 1 then 4 |
      | E172-B-4-devices | on-both-analogue    | isup         | analogue       | free    | busy    | busy    | free    | echo-control, adpcm |                     | echo-control, adpcm | takes route 1 then 4 |
      | E172-B-4-devices | on-2-and-4-r2       | r2           | pcm32          | busy    | free    | busy    | free    | echo-control, adpcm |                     | echo-control, adpcm | takes route 2 then 4 |
      | E172-B-4-devices | on-2-and-4-analogue | isup         | analogue       | busy    | free    | busy    | free    | echo-control, adpcm |                     | echo-control, adpcm | takes route 2 then 4 |

  Scenario Outline: <requirement>/<case>-forward a route whose devices stay in is not used
    Given exchange A, of any kind, with these routes:
      | id | to | prefixes    | signalling     | transmission     | state     | fixed  |
      | 1  | B  | 4420, 44161 | isup           | pcm32            | <route 1> | <on 1> |
      | 2  | B  | 4420, 44161 | r2             | pcm32            | <route 2> |        |
      | 3  | C  | 44161       | <3 signalling> | <3 transmission> | <route 3> | <on 3> |
    And it is provisioned with:
      | settings    |
      | clear-audio |
    And exchange B, of any kind, with these routes:
      | id | to | prefixes | signalling | transmission | state     | fixed |
      | 4  | C  | 44161    | isup       | pcm32        | <route 4> |       |
    And it is provisioned with:
      | settings    |
      | clear-audio |
    When this call arrives:
      | called       | tmr   | preference   |
      | 441614960123 | audio | not-required |
    And it is followed from exchange to exchange
    Then the call <outcome>

    Examples:
      | requirement      | case                     | 3 signalling | 3 transmission | route 1 | route 2 | route 3 | route 4 | on 1  | on 3           | outcome              |
      | E172-B-4-devices | fixed-on-3-r2            | r2           | pcm32          | free    | busy    | free    | free    |       | echo-control   | takes route 1 then 4 |
      | E172-B-4-devices | fixed-on-3-analogue      | isup         | analogue       | free    | busy    | free    | free    |       | echo-control   | takes route 1 then 4 |
      | E172-B-4-devices | fixed-on-1-r2            | r2           | pcm32          | free    | busy    | free    | free    | adpcm |                | takes route 3        |
      | E172-B-4-devices | fixed-on-1-analogue      | isup         | analogue       | free    | busy    | free    | free    | adpcm |                | takes route 3        |
      | E172-B-4-devices | law-is-harmless-r2       | r2           | pcm32          | busy    | busy    | free    | free    |       | law-conversion | takes route 3        |
      | E172-B-4-devices | law-is-harmless-analogue | isup         | analogue       | busy    | busy    | free    | free    |       | law-conversion | takes route 3        |

  Scenario Outline: <requirement>/<case>-reverse a route whose devices stay in is not used
    Given exchange A, of any kind, with these routes:
      | id | to | prefixes    | signalling     | transmission     | state     | fixed  |
      | 3  | C  | 44161       | <3 signalling> | <3 transmission> | <route 3> | <on 3> |
      | 2  | B  | 4420, 44161 | r2             | pcm32            | <route 2> |        |
      | 1  | B  | 4420, 44161 | isup           | pcm32            | <route 1> | <on 1> |
    And it is provisioned with:
      | settings    |
      | clear-audio |
    And exchange B, of any kind, with these routes:
      | id | to | prefixes | signalling | transmission | state     | fixed |
      | 4  | C  | 44161    | isup       | pcm32        | <route 4> |       |
    And it is provisioned with:
      | settings    |
      | clear-audio |
    When this call arrives:
      | called       | tmr   | preference   |
      | 441614960123 | audio | not-required |
    And it is followed from exchange to exchange
    Then the call <outcome>

    Examples:
      | requirement      | case                     | 3 signalling | 3 transmission | route 1 | route 2 | route 3 | route 4 | on 1  | on 3           | outcome              |
      | E172-B-4-devices | fixed-on-3-r2            | r2           | pcm32          | free    | busy    | free    | free    |       | echo-control   | takes route 1 then 4 |
      | E172-B-4-devices | fixed-on-3-analogue      | isup         | analogue       | free    | busy    | free    | free    |       | echo-control   | takes route 1 then 4 |
      | E172-B-4-devices | fixed-on-1-r2            | r2           | pcm32          | free    | busy    | free    | free    | adpcm |                | takes route 3        |
      | E172-B-4-devices | fixed-on-1-analogue      | isup         | analogue       | free    | busy    | free    | free    | adpcm |                | takes route 3        |
      | E172-B-4-devices | law-is-harmless-r2       | r2           | pcm32          | busy    | busy    | free    | free    |       | law-conversion | takes route 3        |
      | E172-B-4-devices | law-is-harmless-analogue | isup         | analogue       | busy    | busy    | free    | free    |       | law-conversion | takes route 3        |

  Scenario Outline: <requirement>/<case>-forward at A, with devices beyond B
    Given exchange A, of any kind, with these routes:
      | id | to | prefixes    | signalling     | transmission     | state     | conveys bearer | devices onward |
      | 1  | B  | 4420, 44161 | isup           | pcm32            | <route 1> |                | yes            |
      | 2  | B  | 4420, 44161 | r2             | pcm32            | <route 2> | <2 conveys>    | yes            |
      | 3  | C  | 44161       | <3 signalling> | <3 transmission> | <route 3> |                |                |
    And it is provisioned with:
      | settings    |
      | clear-audio |
    When this call arrives:
      | called       | tmr   | preference   |
      | 441614960123 | audio | not-required |
    Then the call <outcome>

    Examples:
      | requirement     | case                       | 3 signalling | 3 transmission | route 1 | route 2 | route 3 | 2 conveys | outcome       |
      | E172-B-4-route2 | b-would-not-learn-r2       | r2           | pcm32          | busy    | free    | free    | no        | takes route 3 |
      | E172-B-4-route2 | b-would-not-learn-analogue | isup         | analogue       | busy    | free    | free    | no        | takes route 3 |
      | E172-B-4-route2 | b-learns-r2                | r2           | pcm32          | busy    | free    | busy    | yes       | takes route 2 |
      | E172-B-4-route2 | b-learns-analogue          | isup         | analogue       | busy    | free    | busy    | yes       | takes route 2 |

  Scenario Outline: <requirement>/<case>-reverse at A, with devices beyond B
    Given exchange A, of any kind, with these routes:
      | id | to | prefixes    | signalling     | transmission     | state     | conveys bearer | devices onward |
      | 3  | C  | 44161       | <3 signalling> | <3 transmission> | <route 3> |                |                |
      | 2  | B  | 4420, 44161 | r2             | pcm32            | <route 2> | <2 conveys>    | yes            |
      | 1  | B  | 4420, 44161 | isup           | pcm32            | <route 1> |                | yes            |
    And it is provisioned with:
      | settings    |
      | clear-audio |
    When this call arrives:
      | called       | tmr   | preference   |
      | 441614960123 | audio | not-required |
    Then the call <outcome>

    Examples:
      | requirement     | case                       | 3 signalling | 3 transmission | route 1 | route 2 | route 3 | 2 conveys | outcome       |
      | E172-B-4-route2 | b-would-not-learn-r2       | r2           | pcm32          | busy    | free    | free    | no        | takes route 3 |
      | E172-B-4-route2 | b-would-not-learn-analogue | isup         | analogue       | busy    | free    | free    | no        | takes route 3 |
      | E172-B-4-route2 | b-learns-r2                | r2           | pcm32          | busy    | free    | busy    | yes       | takes route 2 |
      | E172-B-4-route2 | b-learns-analogue          | isup         | analogue       | busy    | free    | busy    | yes       | takes route 2 |
