Feature: E.172 Annex B - four calls through one network
  Figure B-1 is missing from the text at hand, so this network is reconstructed from the examples.
  Numbers at B start 4420, and numbers at C 44161. Route 3 either lacks ISUP or cannot carry 64
  kbit/s; both readings are run.

  Background:
    Given exchange A, of any kind, with these routes:
      | id | to | prefixes    | signalling | conveys bearer |
      | 1  | B  | 4420, 44161 | isup       |                |
      | 2  | B  | 4420, 44161 | r2         | yes            |
      | 3  | C  | 44161       | isup       |                |
    And exchange B, of any transit kind, with these routes:
      | id | to | prefixes | signalling |
      | 4  | C  | 44161    | isup       |
    And route 3 is either r2 or analogue
    And over R2 or TUP the next exchange gets:
      | tmr         | usi  | preference   | calling | links |
      | if conveyed | none | not-required | none    | none  |

  Rule: Example 1 - speech with a supplementary service, ISUP preferred, to B: route 1, then route 2

    Scenario: E172-B-1-first/all-free as printed: the first choice
      When this call arrives:
        | called       | tmr    | preference |
        | 442079460123 | speech | preferred  |
      Then the call takes route 1

    Scenario Outline: E172-B-1-second/<case> route 1 is <route 1> and route 2 <route 2>
      Given these routes differ:
        | id | state     |
        | 1  | <route 1> |
        | 2  | <route 2> |
      When this call arrives:
        | called       | tmr    | preference |
        | 442079460123 | speech | preferred  |
      Then the call <outcome>

      Examples:
        | case      | route 1      | route 2 | outcome       |
        | busy      | busy         | free    | takes route 2 |
        | broken    | out-of-order | free    | takes route 2 |
        | both-busy | busy         | busy    | is rejected   |

  Rule: Example 2 - speech in a closed user group, ISUP required, to B: route 1 alone

    Scenario: E172-B-2/all-free as printed
      When this call arrives:
        | called       | tmr    | preference |
        | 442079460123 | speech | required   |
      Then the call takes route 1

    Scenario Outline: E172-B-2/<case> route 1 is <state>
      Given these routes differ:
        | id | state   |
        | 1  | <state> |
      When this call arrives:
        | called       | tmr    | preference |
        | 442079460123 | speech | required   |
      Then the call is rejected

      Examples:
        | case   | state        |
        | busy   | busy         |
        | broken | out-of-order |

  Rule: Example 3 - Group 4 facsimile, 64 kbit/s, ISUP required, to C: route 1, then route 4

    Scenario: E172-B-3/all-free as printed
      When this call arrives:
        | called       | tmr              | preference |
        | 441614960123 | unrestricted-64k | required   |
      And it is followed from exchange to exchange
      Then the call takes route 1 then 4

    Scenario Outline: E172-B-3/<route>-busy no other way serves when route <route> is busy
      Given these routes differ:
        | id      | state |
        | <route> | busy  |
      When this call arrives:
        | called       | tmr              | preference |
        | 441614960123 | unrestricted-64k | required   |
      And it is followed from exchange to exchange
      Then the call is rejected

      Examples:
        | route |
        | 1     |
        | 4     |

    Scenario Outline: E172-B-3-a/<case> a) echo control and ADPCM must come out of both routes
      Given these routes differ:
        | id | removable        | fixed        |
        | 1  | <removable on 1> | <fixed on 1> |
        | 4  | <removable on 4> | <fixed on 4> |
      When this call arrives:
        | called       | tmr              | preference |
        | 441614960123 | unrestricted-64k | required   |
      And it is followed from exchange to exchange
      Then the call <outcome>
      And no echo-control or adpcm stays in on any route used

      Examples:
        | case             | removable on 1      | removable on 4      | fixed on 1   | fixed on 4 | outcome              |
        | on-1             | echo-control, adpcm |                     |              |            | takes route 1 then 4 |
        | on-4             |                     | echo-control, adpcm |              |            | takes route 1 then 4 |
        | on-both          | echo-control, adpcm | echo-control, adpcm |              |            | takes route 1 then 4 |
        | echo-fixed-on-1  |                     |                     | echo-control |            | is rejected          |
        | adpcm-fixed-on-4 |                     |                     |              | adpcm      | is rejected          |

    Scenario Outline: E172-B-3-b/<case> b) route 4 is a national variant of ISUP
      Given these routes differ:
        | id | signalling    | supports service | international |
        | 4  | national-isup | <supports>       | no            |
      When this call arrives:
        | called       | tmr              | preference |
        | 441614960123 | unrestricted-64k | required   |
      And it is followed from exchange to exchange
      Then the call <outcome>

      Examples:
        | case        | supports | outcome              |
        | supported   | yes      | takes route 1 then 4 |
        | unsupported | no       | is rejected          |

  Rule: Example 4 - voice-band data, 3.1 kHz audio, ISUP not required, to C: route 3, 1 and 4, or 2 and 4

    Scenario: E172-B-4-a/all-free as printed
      When this call arrives:
        | called       | tmr   | preference   |
        | 441614960123 | audio | not-required |
      And it is followed from exchange to exchange
      Then the call takes route 3 or takes route 1 then 4 or takes route 2 then 4

    Scenario Outline: <requirement>/<case> the call goes on by any way that is left
      Given these routes differ:
        | id | state |
        | 1  | <1>   |
        | 2  | <2>   |
        | 3  | <3>   |
        | 4  | <4>   |
      When this call arrives:
        | called       | tmr   | preference   |
        | 441614960123 | audio | not-required |
      And it is followed from exchange to exchange
      Then the call <outcome>

      Examples:
        | requirement | case   | 1    | 2    | 3    | 4    | outcome              |
        | E172-B-4-a  | alone  | busy | busy | free | free | takes route 3        |
        | E172-B-4-a  | none   | busy | busy | busy | free | is rejected          |
        | E172-B-4-b  | alone  | free | busy | busy | free | takes route 1 then 4 |
        | E172-B-4-b  | 4-busy | free | busy | busy | busy | is rejected          |
        | E172-B-4-c  | alone  | busy | free | busy | free | takes route 2 then 4 |

  Rule: The note to example 4 - echo control and ADPCM come out of every route used

    Background:
      Given every exchange is provisioned with:
        | settings    |
        | clear-audio |

    Scenario Outline: E172-B-4-devices/<case> devices are taken out, and a route where they would stay is avoided
      Given these routes differ:
        | id | state | removable           | fixed        |
        | 1  | <1>   | <removable on 1, 2> | <fixed on 1> |
        | 2  | <2>   | <removable on 1, 2> |              |
        | 3  | <3>   | <removable on 3>    | <fixed on 3> |
        | 4  | free  | <removable on 4>    |              |
      When this call arrives:
        | called       | tmr   | preference   |
        | 441614960123 | audio | not-required |
      And it is followed from exchange to exchange
      Then the call takes route <taken>
      And no echo-control or adpcm stays in on any route used

      Examples:
        | case            | 1    | 2    | 3    | removable on 1, 2   | removable on 3      | removable on 4      | fixed on 1 | fixed on 3     | taken    |
        | on-3            | busy | busy | free |                     | echo-control, adpcm |                     |            |                | 3        |
        | on-1            | free | busy | busy | echo-control, adpcm |                     |                     |            |                | 1 then 4 |
        | on-4            | free | busy | busy |                     |                     | echo-control, adpcm |            |                | 1 then 4 |
        | on-both         | free | busy | busy | echo-control, adpcm |                     | echo-control, adpcm |            |                | 1 then 4 |
        | on-2-and-4      | busy | free | busy | echo-control, adpcm |                     | echo-control, adpcm |            |                | 2 then 4 |
        | fixed-on-3      | free | busy | free |                     |                     |                     |            | echo-control   | 1 then 4 |
        | fixed-on-1      | free | busy | free |                     |                     |                     | adpcm      |                | 3        |
        | law-is-harmless | busy | busy | free |                     |                     |                     |            | law-conversion | 3        |

    Scenario Outline: E172-B-4-route2/<case> at A, with devices beyond B
      Given these routes differ:
        | id | state | conveys bearer | devices onward |
        | 1  | busy  |                | yes            |
        | 2  | free  | <2 conveys>    | yes            |
        | 3  | <3>   |                |                |
      When this call arrives:
        | called       | tmr   | preference   |
        | 441614960123 | audio | not-required |
      Then the call takes route <taken>

      Examples:
        | case              | 2 conveys | 3    | taken |
        | b-would-not-learn | no        | free | 3     |
        | b-learns          | yes       | busy | 2     |
