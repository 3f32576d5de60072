Feature: E.172 9 and the notes to Table 5 - line codes, satellite hops and devices

  Scenario Outline: <requirement>/<case> <traffic> is <answer>
    Given a connection of these elements:
      | part          | nodes | links | transmission | fixed   |
      | origin        | 1     | 1     | <first>      |         |
      | international | 2     | 1     | pcm32        | <fixed> |
      | destination   | 1     | 1     | <last>       |         |
    When it is reviewed for <traffic>
    Then the connection is <answer>

    Examples:
      | requirement   | case             | traffic          | first            | fixed             | last             | answer        |
      | E172-T5-note1 | independent      | unrestricted-64k | pcm24            |                   | pcm24            | permitted     |
      | E172-T5-note1 | restricted-first | unrestricted-64k | pcm24-restricted |                   | pcm32            | not permitted |
      | E172-T5-note1 | restricted-last  | unrestricted-64k | pcm32            |                   | pcm24-restricted | not permitted |
      | E172-T5-note1 | speech           | speech           | pcm24-restricted |                   | pcm32            | permitted     |
      | E172-T5-note1 | audio            | audio            | pcm24-restricted |                   | pcm32            | permitted     |
      | E172-T5-note5 | data-left-in     | voice-band-data  | pcm32            | speech-processing | pcm32            | not permitted |
      | E172-T5-note5 | audio-left-in    | audio            | pcm32            | speech-processing | pcm32            | not permitted |
      | E172-T5-note5 | speech           | speech           | pcm32            | speech-processing | pcm32            | permitted     |

  Scenario Outline: <requirement>/<case> <traffic> with <device> that can be taken out
    Given a connection of these elements:
      | part          | nodes | links | removable |
      | origin        | 1     | 1     |           |
      | international | 2     | 1     | <device>  |
      | destination   | 1     | 1     |           |
    When it is reviewed for <traffic>
    Then the connection is permitted
    And the review has <device> taken out

    Examples:
      | requirement        | case            | traffic          | device            |
      | E172-T5-note5      | data-taken-out  | voice-band-data  | speech-processing |
      | E172-T5-note5      | audio-taken-out | audio            | speech-processing |
      | E172-T5-64k-echo   | taken-out       | unrestricted-64k | echo-control      |
      | E172-T5-64k-adpcm  | taken-out       | unrestricted-64k | adpcm             |
      | E172-T5-audio-echo | taken-out       | audio            | echo-control      |

  Scenario Outline: E172-T5-note4/<case> a telephone call with <hops> satellite hops behind it
    Given exchange A, of any transit kind, with these routes:
      | id | satellite             | state    |
      | 1  | yes                   | <first>  |
      | 2  | <second is satellite> | <second> |
    When this call arrives:
      | tmr    | satellites |
      | speech | <hops>     |
    Then the call <outcome>

    Examples:
      | case                   | hops | first | second is satellite | second | outcome       |
      | first-hop              | 0    | free  | no                  | busy   | takes route 1 |
      | second-hop             | 1    | free  | no                  | busy   | is rejected   |
      | ground-instead         | 1    | free  | no                  | free   | takes route 2 |
      | second-hop-on-overflow | 1    | busy  | yes                 | free   | is rejected   |

  Scenario: E172-T5-note4/two-exchanges the second exchange learns of the first hop
    Given exchange A, of any kind, with these routes:
      | id | to | satellite | international |
      | 1  | B  | yes       | yes           |
    And exchange B, of any transit kind, with these routes:
      | id | to | satellite |
      | 2  | C  | yes       |
      | 3  | C  | no        |
    When a call arrives with TMR speech and ISUP preferred
    And it is followed from exchange to exchange
    Then the call takes route 1 then 3

  Scenario Outline: E172-9-bearer/<case> TMR <tmr> on the only free route
    Given exchange A, of any kind, with these routes:
      | id | signalling   | conveys bearer | transmission   | satellite   | fixed   | state |
      | 1  | <signalling> | yes            | <transmission> | <satellite> | <fixed> | free  |
    When a call arrives with TMR <tmr> and ISUP preferred
    Then the call <outcome>

    Examples:
      | case                  | tmr              | signalling | transmission     | satellite | fixed                                    | outcome       |
      | 64k-digital           | unrestricted-64k | isup       | pcm32            | no        |                                          | takes route 1 |
      | 64k-pcm24             | unrestricted-64k | isup       | pcm24            | no        |                                          | takes route 1 |
      | 64k-digital-satellite | unrestricted-64k | isup       | pcm32            | yes       |                                          | takes route 1 |
      | 64k-analogue          | unrestricted-64k | isup       | analogue         | no        |                                          | is rejected   |
      | 64k-restricted        | unrestricted-64k | isup       | pcm24-restricted | no        |                                          | is rejected   |
      | 64k-law               | unrestricted-64k | isup       | pcm32            | no        | law-conversion                           | is rejected   |
      | 64k-adpcm             | unrestricted-64k | isup       | pcm32            | no        | adpcm                                    | is rejected   |
      | 64k-cme               | unrestricted-64k | isup       | pcm32            | no        | cme                                      | is rejected   |
      | 64k-echo              | unrestricted-64k | isup       | pcm32            | no        | echo-control                             | is rejected   |
      | 64k-analogue-tup      | unrestricted-64k | tup        | analogue         | no        |                                          | is rejected   |
      | speech-analogue       | speech           | isup       | analogue         | no        |                                          | takes route 1 |
      | speech-devices        | speech           | isup       | pcm32            | no        | adpcm, cme, echo-control, law-conversion | takes route 1 |
      | audio-analogue        | audio            | r2         | analogue         | no        |                                          | takes route 1 |
      | audio-law             | audio            | isup       | pcm24            | no        | law-conversion                           | takes route 1 |

  Scenario Outline: E172-9-bearer/overflow-<third> 64 kbit/s overflows past an analogue route
    Given exchange A, of any kind, with these routes:
      | id | transmission | state   |
      | 1  | pcm32        | busy    |
      | 2  | analogue     | free    |
      | 3  | pcm32        | <third> |
    When a call arrives with TMR unrestricted-64k and ISUP required
    Then the call <outcome>

    Examples:
      | third | outcome       |
      | free  | takes route 3 |
      | busy  | is rejected   |

  Scenario: E172-9-bearer/taken-out 64 kbit/s uses a route whose devices can all be taken out
    Given exchange A, of any kind, with these routes:
      | id | removable                                |
      | 1  | adpcm, cme, echo-control, law-conversion |
    When a call arrives with TMR unrestricted-64k and ISUP required
    Then the call takes route 1
    And no adpcm or cme or echo-control or law-conversion stays in on any route used

  Scenario Outline: E172-T5-note1/packet-<transmission> packet mode over <transmission> is <answer>
    Given a connection of these elements:
      | part          | mode    | nodes | links | transmission   |
      | origin        | circuit | 1     | 1     | <transmission> |
      | origin        | packet  | 1     | 1     |                |
      | international | packet  | 2     | 1     |                |
      | destination   | packet  | 1     | 1     |                |
      | destination   | circuit | 1     | 1     |                |
    When it is reviewed for packet
    Then the connection is <answer>

    Examples:
      | transmission     | answer        |
      | pcm24            | permitted     |
      | pcm24-restricted | not permitted |

  Scenario Outline: E172-T5-note4/planned-<traffic>-<hops> a planned connection for <traffic> with <hops> satellite hops is <answer>
    Given a connection of these elements:
      | part          | nodes | links | satellite |
      | origin        | 1     | 1     | <first>   |
      | international | 2     | 1     | yes       |
      | destination   | 1     | 1     | no        |
    When it is reviewed for <traffic>
    Then the connection is <answer>

    Examples:
      | traffic        | hops | first | answer        |
      | speech         | 1    | no    | permitted     |
      | speech         | 2    | yes   | not permitted |
      | pstn-telephony | 1    | no    | permitted     |
      | pstn-telephony | 2    | yes   | not permitted |
