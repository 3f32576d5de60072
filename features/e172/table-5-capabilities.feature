Feature: E.172 Table 5 - the transmission and switching that each service may use
  One outline for each row. A cell that holds only a note gives no verdict and has no example.
  Devices are in service.

  Scenario Outline: <requirement>/cell pstn-telephony over it is <answer>
    Given a connection of these elements:
      | part          | mode    | nodes | links | transmission   | satellite   | fixed    | analogue switch   |
      | origin        | circuit | 1     | 1     |                |             |          |                   |
      | international | circuit | 2     | 1     | <transmission> | <satellite> | <device> | <analogue switch> |
      | destination   | circuit | 1     | 1     |                |             |          |                   |
    When it is reviewed for pstn-telephony
    Then the connection is <answer>

    Examples:
      | requirement                          | transmission | satellite | device         | analogue switch | answer    |
      | E172-T5-telephony-analogue           | analogue     | no        |                | no              | permitted |
      | E172-T5-telephony-pcm24              | pcm24        | no        |                | no              | permitted |
      | E172-T5-telephony-pcm32              | pcm32        | no        |                | no              | permitted |
      | E172-T5-telephony-law                | pcm32        | no        | law-conversion | no              | permitted |
      | E172-T5-telephony-adpcm              | pcm32        | no        | adpcm          | no              | permitted |
      | E172-T5-telephony-cme                | pcm32        | no        | cme            | no              | permitted |
      | E172-T5-telephony-analogue-satellite | analogue     | yes       |                | no              | permitted |
      | E172-T5-telephony-digital-satellite  | pcm32        | yes       |                | no              | permitted |
      | E172-T5-telephony-echo               | pcm32        | no        | echo-control   | no              | permitted |
      | E172-T5-telephony-analogue-switch    | pcm32        | no        |                | yes             | permitted |
      | E172-T5-telephony-digital-switch     | pcm32        | no        |                | no              | permitted |

  Scenario: E172-T5-telephony-links/cell pstn-telephony over as many links as clause 6 allows
    Given a connection of these elements:
      | part          | mode    | nodes | links |
      | origin        | circuit | 4     | 4     |
      | international | circuit | 5     | 4     |
      | destination   | circuit | 4     | 4     |
    When it is reviewed for pstn-telephony
    Then the connection is permitted

  Scenario Outline: <requirement>/cell voice-band-data over it is <answer>
    Given a connection of these elements:
      | part          | mode    | nodes | links | transmission   | satellite   | fixed    | analogue switch   |
      | origin        | circuit | 1     | 1     |                |             |          |                   |
      | international | circuit | 2     | 1     | <transmission> | <satellite> | <device> | <analogue switch> |
      | destination   | circuit | 1     | 1     |                |             |          |                   |
    When it is reviewed for voice-band-data
    Then the connection is <answer>

    Examples:
      | requirement                    | transmission | satellite | device         | analogue switch | answer    |
      | E172-T5-data-analogue          | analogue     | no        |                | no              | permitted |
      | E172-T5-data-pcm24             | pcm24        | no        |                | no              | permitted |
      | E172-T5-data-pcm32             | pcm32        | no        |                | no              | permitted |
      | E172-T5-data-law               | pcm32        | no        | law-conversion | no              | permitted |
      | E172-T5-data-adpcm             | pcm32        | no        | adpcm          | no              | permitted |
      | E172-T5-data-digital-satellite | pcm32        | yes       |                | no              | permitted |
      | E172-T5-data-analogue-switch   | pcm32        | no        |                | yes             | permitted |
      | E172-T5-data-digital-switch    | pcm32        | no        |                | no              | permitted |

  Scenario: E172-T5-data-links/cell voice-band-data over as many links as clause 6 allows
    Given a connection of these elements:
      | part          | mode    | nodes | links |
      | origin        | circuit | 4     | 4     |
      | international | circuit | 5     | 4     |
      | destination   | circuit | 4     | 4     |
    When it is reviewed for voice-band-data
    Then the connection is permitted

  Scenario Outline: <requirement>/cell unrestricted-64k over it is <answer>
    Given a connection of these elements:
      | part          | mode    | nodes | links | transmission   | satellite   | fixed    | analogue switch   |
      | origin        | circuit | 1     | 1     |                |             |          |                   |
      | international | circuit | 2     | 1     | <transmission> | <satellite> | <device> | <analogue switch> |
      | destination   | circuit | 1     | 1     |                |             |          |                   |
    When it is reviewed for unrestricted-64k
    Then the connection is <answer>

    Examples:
      | requirement                    | transmission | satellite | device         | analogue switch | answer        |
      | E172-T5-64k-analogue           | analogue     | no        |                | no              | not permitted |
      | E172-T5-64k-pcm24              | pcm24        | no        |                | no              | permitted     |
      | E172-T5-64k-pcm32              | pcm32        | no        |                | no              | permitted     |
      | E172-T5-64k-law                | pcm32        | no        | law-conversion | no              | not permitted |
      | E172-T5-64k-adpcm              | pcm32        | no        | adpcm          | no              | not permitted |
      | E172-T5-64k-cme                | pcm32        | no        | cme            | no              | not permitted |
      | E172-T5-64k-analogue-satellite | analogue     | yes       |                | no              | not permitted |
      | E172-T5-64k-digital-satellite  | pcm32        | yes       |                | no              | permitted     |
      | E172-T5-64k-echo               | pcm32        | no        | echo-control   | no              | not permitted |
      | E172-T5-64k-analogue-switch    | pcm32        | no        |                | yes             | not permitted |
      | E172-T5-64k-digital-switch     | pcm32        | no        |                | no              | permitted     |

  Scenario: E172-T5-64k-links/cell unrestricted-64k over as many links as clause 6 allows
    Given a connection of these elements:
      | part          | mode    | nodes | links |
      | origin        | circuit | 4     | 4     |
      | international | circuit | 5     | 4     |
      | destination   | circuit | 4     | 4     |
    When it is reviewed for unrestricted-64k
    Then the connection is permitted

  Scenario Outline: <requirement>/cell speech over it is <answer>
    Given a connection of these elements:
      | part          | mode    | nodes | links | transmission   | satellite   | fixed    | analogue switch   |
      | origin        | circuit | 1     | 1     |                |             |          |                   |
      | international | circuit | 2     | 1     | <transmission> | <satellite> | <device> | <analogue switch> |
      | destination   | circuit | 1     | 1     |                |             |          |                   |
    When it is reviewed for speech
    Then the connection is <answer>

    Examples:
      | requirement                      | transmission | satellite | device         | analogue switch | answer    |
      | E172-T5-speech-analogue          | analogue     | no        |                | no              | permitted |
      | E172-T5-speech-pcm24             | pcm24        | no        |                | no              | permitted |
      | E172-T5-speech-pcm32             | pcm32        | no        |                | no              | permitted |
      | E172-T5-speech-law               | pcm32        | no        | law-conversion | no              | permitted |
      | E172-T5-speech-adpcm             | pcm32        | no        | adpcm          | no              | permitted |
      | E172-T5-speech-cme               | pcm32        | no        | cme            | no              | permitted |
      | E172-T5-speech-digital-satellite | pcm32        | yes       |                | no              | permitted |
      | E172-T5-speech-echo              | pcm32        | no        | echo-control   | no              | permitted |
      | E172-T5-speech-analogue-switch   | pcm32        | no        |                | yes             | permitted |
      | E172-T5-speech-digital-switch    | pcm32        | no        |                | no              | permitted |

  Scenario: E172-T5-speech-links/cell speech over as many links as clause 6 allows
    Given a connection of these elements:
      | part          | mode    | nodes | links |
      | origin        | circuit | 4     | 4     |
      | international | circuit | 5     | 4     |
      | destination   | circuit | 4     | 4     |
    When it is reviewed for speech
    Then the connection is permitted

  Scenario Outline: <requirement>/cell audio over it is <answer>
    Given a connection of these elements:
      | part          | mode    | nodes | links | transmission   | satellite   | fixed    | analogue switch   |
      | origin        | circuit | 1     | 1     |                |             |          |                   |
      | international | circuit | 2     | 1     | <transmission> | <satellite> | <device> | <analogue switch> |
      | destination   | circuit | 1     | 1     |                |             |          |                   |
    When it is reviewed for audio
    Then the connection is <answer>

    Examples:
      | requirement                     | transmission | satellite | device         | analogue switch | answer        |
      | E172-T5-audio-analogue          | analogue     | no        |                | no              | permitted     |
      | E172-T5-audio-pcm24             | pcm24        | no        |                | no              | permitted     |
      | E172-T5-audio-pcm32             | pcm32        | no        |                | no              | permitted     |
      | E172-T5-audio-law               | pcm32        | no        | law-conversion | no              | permitted     |
      | E172-T5-audio-digital-satellite | pcm32        | yes       |                | no              | permitted     |
      | E172-T5-audio-echo              | pcm32        | no        | echo-control   | no              | not permitted |
      | E172-T5-audio-analogue-switch   | pcm32        | no        |                | yes             | permitted     |
      | E172-T5-audio-digital-switch    | pcm32        | no        |                | no              | permitted     |

  Scenario: E172-T5-audio-links/cell audio over as many links as clause 6 allows
    Given a connection of these elements:
      | part          | mode    | nodes | links |
      | origin        | circuit | 4     | 4     |
      | international | circuit | 5     | 4     |
      | destination   | circuit | 4     | 4     |
    When it is reviewed for audio
    Then the connection is permitted

  Scenario Outline: <requirement>/cell packet over it is <answer>
    Given a connection of these elements:
      | part          | mode    | nodes | links | transmission   | satellite   | fixed    | analogue switch   |
      | origin        | circuit | 1     | 1     |                |             |          |                   |
      | origin        | packet  | 1     | 1     |                |             |          |                   |
      | international | packet  | 2     | 1     | <transmission> | <satellite> | <device> | <analogue switch> |
      | destination   | packet  | 1     | 1     |                |             |          |                   |
      | destination   | circuit | 1     | 1     |                |             |          |                   |
    When it is reviewed for packet
    Then the connection is <answer>

    Examples:
      | requirement                       | transmission | satellite | device         | analogue switch | answer        |
      | E172-T5-packet-analogue           | analogue     | no        |                | no              | not permitted |
      | E172-T5-packet-pcm24              | pcm24        | no        |                | no              | permitted     |
      | E172-T5-packet-pcm32              | pcm32        | no        |                | no              | permitted     |
      | E172-T5-packet-law                | pcm32        | no        | law-conversion | no              | not permitted |
      | E172-T5-packet-adpcm              | pcm32        | no        | adpcm          | no              | not permitted |
      | E172-T5-packet-cme                | pcm32        | no        | cme            | no              | not permitted |
      | E172-T5-packet-analogue-satellite | analogue     | yes       |                | no              | not permitted |
      | E172-T5-packet-digital-satellite  | pcm32        | yes       |                | no              | permitted     |
      | E172-T5-packet-echo               | pcm32        | no        | echo-control   | no              | not permitted |
      | E172-T5-packet-analogue-switch    | pcm32        | no        |                | yes             | not permitted |
      | E172-T5-packet-digital-switch     | pcm32        | no        |                | no              | permitted     |

  Scenario: E172-T5-packet-links/cell packet over as many links as clause 6 allows
    Given a connection of these elements:
      | part          | mode    | nodes | links |
      | origin        | circuit | 4     | 4     |
      | origin        | packet  | 1     | 1     |
      | international | packet  | 5     | 4     |
      | destination   | packet  | 1     | 1     |
      | destination   | circuit | 4     | 4     |
    When it is reviewed for packet
    Then the connection is permitted

  Scenario Outline: <requirement>/one-more <traffic> over one link more than clause 6 allows
    Given a connection of these elements:
      | part          | nodes | links |
      | origin        | 4     | 4     |
      | international | 5     | 5     |
      | destination   | 4     | 4     |
    When it is reviewed for <traffic>
    Then the connection is not permitted

    Examples:
      | requirement             | traffic          |
      | E172-T5-telephony-links | pstn-telephony   |
      | E172-T5-data-links      | voice-band-data  |
      | E172-T5-64k-links       | unrestricted-64k |
      | E172-T5-speech-links    | speech           |
      | E172-T5-audio-links     | audio            |
