Feature: E.172 Table 6 - when no ISUP route can be had
  A tick has the call continue on lesser signalling, and R has it rejected. Route 2 has lesser
  signalling, can carry every bearer and conveys the transfer capability.

  Background:
    Given the table says:
      | call                                     | ISUP route not provided | ISUP route busy or out of order |
      | 64 kbit/s: ISUP required                 | R (note 1)              | R (note 1)                      |
      | 64 kbit/s: ISUP preferred                | ✓ (notes 2, 3)          | R (note 1)                      |
      | 64 kbit/s: ISUP not required             | not applicable          | not applicable                  |
      | speech, 3.1 kHz audio: ISUP required     | R (note 1)              | R (note 1)                      |
      | speech, 3.1 kHz audio: ISUP preferred    | ✓ (note 3)              | ✓ (note 3)                      |
      | speech, 3.1 kHz audio: ISUP not required | ✓                       | ✓                               |

  Scenario Outline: <requirement>/cell TMR <tmr>, ISUP <preference>, no ISUP route provided
    Given the cell in row "<row>: ISUP <preference>" and column "ISUP route not provided"
    And exchange A, of any kind, with these routes:
      | id | signalling | conveys bearer | prefixes |
      | 1  | isup       |                | 49       |
      | 2  | tup        | yes            | 44       |
    When a call arrives with TMR <tmr> and ISUP <preference>
    Then the call goes on by route 2 for a tick, and is rejected for an R

    Examples:
      | requirement                        | row                   | preference   | tmr              |
      | E172-T6-64k-required-absent        | 64 kbit/s             | required     | unrestricted-64k |
      | E172-T6-64k-preferred-absent       | 64 kbit/s             | preferred    | unrestricted-64k |
      | E172-T6-speech-required-absent     | speech, 3.1 kHz audio | required     | speech           |
      | E172-T6-audio-required-absent      | speech, 3.1 kHz audio | required     | audio            |
      | E172-T6-speech-preferred-absent    | speech, 3.1 kHz audio | preferred    | speech           |
      | E172-T6-audio-preferred-absent     | speech, 3.1 kHz audio | preferred    | audio            |
      | E172-T6-speech-not-required-absent | speech, 3.1 kHz audio | not required | speech           |
      | E172-T6-audio-not-required-absent  | speech, 3.1 kHz audio | not required | audio            |

  Scenario Outline: E172-T6-64k-preferred-absent/<state>-elsewhere an ISUP route to another country is not provided, though <state>
    Given the cell in row "64 kbit/s: ISUP preferred" and column "ISUP route not provided"
    And exchange A, of any kind, with these routes:
      | id | signalling | conveys bearer | prefixes | state   |
      | 1  | isup       |                | 49       | <state> |
      | 2  | tup        | yes            | 44       | free    |
    When a call arrives with TMR unrestricted-64k and ISUP preferred
    Then the call goes on by route 2 for a tick, and is rejected for an R

    Examples:
      | state        |
      | busy         |
      | out-of-order |

  Scenario Outline: <requirement>/<state> TMR <tmr>, ISUP <preference>, ISUP route <state>
    Given the cell in row "<row>: ISUP <preference>" and column "ISUP route busy or out of order"
    And exchange A, of any kind, with these routes:
      | id | signalling | conveys bearer | state   |
      | 1  | isup       |                | <state> |
      | 2  | tup        | yes            | free    |
    When a call arrives with TMR <tmr> and ISUP <preference>
    Then the call goes on by route 2 for a tick, and is rejected for an R

    Examples: busy
      | requirement                             | row                   | preference   | tmr              | state |
      | E172-T6-64k-required-unavailable        | 64 kbit/s             | required     | unrestricted-64k | busy  |
      | E172-T6-64k-preferred-unavailable       | 64 kbit/s             | preferred    | unrestricted-64k | busy  |
      | E172-T6-speech-required-unavailable     | speech, 3.1 kHz audio | required     | speech           | busy  |
      | E172-T6-audio-required-unavailable      | speech, 3.1 kHz audio | required     | audio            | busy  |
      | E172-T6-speech-preferred-unavailable    | speech, 3.1 kHz audio | preferred    | speech           | busy  |
      | E172-T6-audio-preferred-unavailable     | speech, 3.1 kHz audio | preferred    | audio            | busy  |
      | E172-T6-speech-not-required-unavailable | speech, 3.1 kHz audio | not required | speech           | busy  |
      | E172-T6-audio-not-required-unavailable  | speech, 3.1 kHz audio | not required | audio            | busy  |

    Examples: out of order
      | requirement                             | row                   | preference   | tmr              | state        |
      | E172-T6-64k-required-unavailable        | 64 kbit/s             | required     | unrestricted-64k | out-of-order |
      | E172-T6-64k-preferred-unavailable       | 64 kbit/s             | preferred    | unrestricted-64k | out-of-order |
      | E172-T6-speech-required-unavailable     | speech, 3.1 kHz audio | required     | speech           | out-of-order |
      | E172-T6-audio-required-unavailable      | speech, 3.1 kHz audio | required     | audio            | out-of-order |
      | E172-T6-speech-preferred-unavailable    | speech, 3.1 kHz audio | preferred    | speech           | out-of-order |
      | E172-T6-audio-preferred-unavailable     | speech, 3.1 kHz audio | preferred    | audio            | out-of-order |
      | E172-T6-speech-not-required-unavailable | speech, 3.1 kHz audio | not required | speech           | out-of-order |
      | E172-T6-audio-not-required-unavailable  | speech, 3.1 kHz audio | not required | audio            | out-of-order |

  Scenario: E172-T6-speech-preferred-unavailable/last-of-four the one free route comes after three busy ISUP routes
    Given the cell in row "speech, 3.1 kHz audio: ISUP preferred" and column "ISUP route busy or out of order"
    And exchange A, of any kind, with these routes:
      | id | signalling | conveys bearer | state |
      | 1  | isup       |                | busy  |
      | 2  | isup       |                | busy  |
      | 3  | isup       |                | busy  |
      | 4  | tup        | yes            | free  |
    When a call arrives with TMR speech and ISUP preferred
    Then the call goes on by route 4 for a tick, and is rejected for an R

  Scenario Outline: <requirement>/lesser-busy <bearer>, ISUP <preference>: a tick is no licence to seize a busy route
    Given exchange A, of any kind, with these routes:
      | id | signalling | conveys bearer | state |
      | 1  | isup       |                | busy  |
      | 2  | tup        | yes            | busy  |
    When a call arrives with TMR <bearer> and ISUP <preference>
    Then the call is rejected

    Examples:
      | requirement                             | bearer | preference   |
      | E172-T6-speech-preferred-unavailable    | speech | preferred    |
      | E172-T6-speech-not-required-unavailable | speech | not-required |
      | E172-T6-audio-preferred-unavailable     | audio  | preferred    |
      | E172-T6-audio-not-required-unavailable  | audio  | not-required |
