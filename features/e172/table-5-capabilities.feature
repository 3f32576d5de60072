Feature: E.172 Table 5 - the transmission and switching that each service may use
  A cell that holds only a note gives no verdict, and has no example. Devices are in service. The
  first row is telephony from the PSTN, and the fourth is the speech bearer.

  Background:
    Given the table says:
      | service                  | analogue | 24-channel | 32-channel | A/µ law | ADPCM (note 7) | CME/DSI  | analogue satellite (note 4) | digital satellite (note 4) | links (note 8) | echo control | analogue switching | digital switching |
      | telephony                | ✓        | ✓          | ✓          | ✓       | ✓              | ✓        | ✓ (note 4)                  | ✓                          | ✓              | ✓            | ✓                  | ✓                 |
      | voice-band data (note 5) | ✓        | ✓          | ✓          | ✓       | ✓              | (note 2) | (note 4)                    | ✓                          | ✓              | (note 9)     | ✓                  | ✓                 |
      | 64 kbit/s                | no       | ✓ (note 1) | ✓          | no      | no             | no       | no                          | ✓                          | ✓              | no           | no                 | ✓                 |
      | speech (note 6)          | ✓        | ✓          | ✓          | ✓       | ✓              | ✓        | (note 4)                    | ✓                          | ✓              | ✓            | ✓                  | ✓                 |
      | 3.1 kHz audio (note 5)   | ✓        | ✓          | ✓          | ✓       | (note 5)       | (note 2) | (note 4)                    | ✓                          | ✓              | no (note 3)  | ✓                  | ✓                 |
      | packet mode              | no       | ✓ (note 1) | ✓          | no      | no             | no       | no                          | ✓                          | ✓              | no           | no                 | ✓                 |
    And the columns stand for:
      | column             | transmission | satellite | fixed          | analogue switch | nodes | links |
      | analogue           | analogue     |           |                |                 |       |       |
      | 24-channel         | pcm24        |           |                |                 |       |       |
      | 32-channel         | pcm32        |           |                |                 |       |       |
      | A/µ law            |              |           | law-conversion |                 |       |       |
      | ADPCM              |              |           | adpcm          |                 |       |       |
      | CME/DSI            |              |           | cme            |                 |       |       |
      | analogue satellite | analogue     | yes       |                |                 |       |       |
      | digital satellite  |              | yes       |                |                 |       |       |
      | links              |              |           |                |                 | 5     | 4     |
      | echo control       |              |           | echo-control   |                 |       |       |
      | analogue switching |              |           |                | yes             | 3     | 2     |
      | digital switching  |              |           |                | no              | 3     | 2     |

  Scenario Outline: <requirement>/cell <row> over <column>
    Given the cell in row "<row>" and column "<column>"
    And a connection of these elements:
      | part          | nodes | links |
      | origin        | 4     | 4     |
      | international | 2     | 1     |
      | destination   | 4     | 4     |
    And element 2 is what the column stands for
    When it is reviewed for <traffic>
    Then the connection is permitted for a tick, and not for a no

    Examples: telephony
      | requirement                          | row       | column             | traffic        |
      | E172-T5-telephony-analogue           | telephony | analogue           | pstn-telephony |
      | E172-T5-telephony-pcm24              | telephony | 24-channel         | pstn-telephony |
      | E172-T5-telephony-pcm32              | telephony | 32-channel         | pstn-telephony |
      | E172-T5-telephony-law                | telephony | A/µ law            | pstn-telephony |
      | E172-T5-telephony-adpcm              | telephony | ADPCM              | pstn-telephony |
      | E172-T5-telephony-cme                | telephony | CME/DSI            | pstn-telephony |
      | E172-T5-telephony-analogue-satellite | telephony | analogue satellite | pstn-telephony |
      | E172-T5-telephony-digital-satellite  | telephony | digital satellite  | pstn-telephony |
      | E172-T5-telephony-links              | telephony | links              | pstn-telephony |
      | E172-T5-telephony-echo               | telephony | echo control       | pstn-telephony |
      | E172-T5-telephony-analogue-switch    | telephony | analogue switching | pstn-telephony |
      | E172-T5-telephony-digital-switch     | telephony | digital switching  | pstn-telephony |

    Examples: voice-band data
      | requirement                    | row             | column             | traffic         |
      | E172-T5-data-analogue          | voice-band data | analogue           | voice-band-data |
      | E172-T5-data-pcm24             | voice-band data | 24-channel         | voice-band-data |
      | E172-T5-data-pcm32             | voice-band data | 32-channel         | voice-band-data |
      | E172-T5-data-law               | voice-band data | A/µ law            | voice-band-data |
      | E172-T5-data-adpcm             | voice-band data | ADPCM              | voice-band-data |
      | E172-T5-data-digital-satellite | voice-band data | digital satellite  | voice-band-data |
      | E172-T5-data-links             | voice-band data | links              | voice-band-data |
      | E172-T5-data-analogue-switch   | voice-band data | analogue switching | voice-band-data |
      | E172-T5-data-digital-switch    | voice-band data | digital switching  | voice-band-data |

    Examples: 64 kbit/s
      | requirement                    | row       | column             | traffic          |
      | E172-T5-64k-analogue           | 64 kbit/s | analogue           | unrestricted-64k |
      | E172-T5-64k-pcm24              | 64 kbit/s | 24-channel         | unrestricted-64k |
      | E172-T5-64k-pcm32              | 64 kbit/s | 32-channel         | unrestricted-64k |
      | E172-T5-64k-law                | 64 kbit/s | A/µ law            | unrestricted-64k |
      | E172-T5-64k-adpcm              | 64 kbit/s | ADPCM              | unrestricted-64k |
      | E172-T5-64k-cme                | 64 kbit/s | CME/DSI            | unrestricted-64k |
      | E172-T5-64k-analogue-satellite | 64 kbit/s | analogue satellite | unrestricted-64k |
      | E172-T5-64k-digital-satellite  | 64 kbit/s | digital satellite  | unrestricted-64k |
      | E172-T5-64k-links              | 64 kbit/s | links              | unrestricted-64k |
      | E172-T5-64k-echo               | 64 kbit/s | echo control       | unrestricted-64k |
      | E172-T5-64k-analogue-switch    | 64 kbit/s | analogue switching | unrestricted-64k |
      | E172-T5-64k-digital-switch     | 64 kbit/s | digital switching  | unrestricted-64k |

    Examples: speech
      | requirement                      | row    | column             | traffic |
      | E172-T5-speech-analogue          | speech | analogue           | speech  |
      | E172-T5-speech-pcm24             | speech | 24-channel         | speech  |
      | E172-T5-speech-pcm32             | speech | 32-channel         | speech  |
      | E172-T5-speech-law               | speech | A/µ law            | speech  |
      | E172-T5-speech-adpcm             | speech | ADPCM              | speech  |
      | E172-T5-speech-cme               | speech | CME/DSI            | speech  |
      | E172-T5-speech-digital-satellite | speech | digital satellite  | speech  |
      | E172-T5-speech-links             | speech | links              | speech  |
      | E172-T5-speech-echo              | speech | echo control       | speech  |
      | E172-T5-speech-analogue-switch   | speech | analogue switching | speech  |
      | E172-T5-speech-digital-switch    | speech | digital switching  | speech  |

    Examples: 3.1 kHz audio
      | requirement                     | row           | column             | traffic |
      | E172-T5-audio-analogue          | 3.1 kHz audio | analogue           | audio   |
      | E172-T5-audio-pcm24             | 3.1 kHz audio | 24-channel         | audio   |
      | E172-T5-audio-pcm32             | 3.1 kHz audio | 32-channel         | audio   |
      | E172-T5-audio-law               | 3.1 kHz audio | A/µ law            | audio   |
      | E172-T5-audio-digital-satellite | 3.1 kHz audio | digital satellite  | audio   |
      | E172-T5-audio-links             | 3.1 kHz audio | links              | audio   |
      | E172-T5-audio-echo              | 3.1 kHz audio | echo control       | audio   |
      | E172-T5-audio-analogue-switch   | 3.1 kHz audio | analogue switching | audio   |
      | E172-T5-audio-digital-switch    | 3.1 kHz audio | digital switching  | audio   |

  Scenario Outline: <requirement>/cell <row> over <column>
    Given the cell in row "<row>" and column "<column>"
    And a connection of these elements:
      | part          | mode    | nodes | links |
      | origin        | circuit | 4     | 4     |
      | origin        | packet  | 1     | 1     |
      | international | packet  | 2     | 1     |
      | destination   | packet  | 1     | 1     |
      | destination   | circuit | 4     | 4     |
    And element 3 is what the column stands for
    When it is reviewed for packet
    Then the connection is permitted for a tick, and not for a no

    Examples: packet mode
      | requirement                       | row         | column             |
      | E172-T5-packet-analogue           | packet mode | analogue           |
      | E172-T5-packet-pcm24              | packet mode | 24-channel         |
      | E172-T5-packet-pcm32              | packet mode | 32-channel         |
      | E172-T5-packet-law                | packet mode | A/µ law            |
      | E172-T5-packet-adpcm              | packet mode | ADPCM              |
      | E172-T5-packet-cme                | packet mode | CME/DSI            |
      | E172-T5-packet-analogue-satellite | packet mode | analogue satellite |
      | E172-T5-packet-digital-satellite  | packet mode | digital satellite  |
      | E172-T5-packet-links              | packet mode | links              |
      | E172-T5-packet-echo               | packet mode | echo control       |
      | E172-T5-packet-analogue-switch    | packet mode | analogue switching |
      | E172-T5-packet-digital-switch     | packet mode | digital switching  |

  Scenario Outline: <requirement>/one-more note 8: <traffic> over one link more than clause 6 allows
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

  Scenario: E172-T3-international/one-more note 8: packet mode over one link more than clause 6 allows
    Given a connection of these elements:
      | part          | mode    | nodes | links |
      | origin        | circuit | 4     | 4     |
      | origin        | packet  | 1     | 1     |
      | international | packet  | 5     | 5     |
      | destination   | packet  | 1     | 1     |
      | destination   | circuit | 4     | 4     |
    When it is reviewed for packet
    Then the connection is not permitted
