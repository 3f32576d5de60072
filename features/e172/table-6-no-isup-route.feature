Feature: E.172 Table 6 - when no ISUP route can be had
  Route 2 has lesser signalling, can carry every bearer and conveys the transfer capability. A tick
  has the call continue on it, and R has it rejected.

  Scenario Outline: <requirement>/<case><at> <bearer>, ISUP <preference>, no ISUP route provided
    Given exchange A, of <kind>, with these routes:
      | id | signalling | conveys bearer | prefixes |
      | 1  | isup       |                | 49       |
      | 2  | tup        | yes            | 44       |
    When a call arrives with TMR <bearer> and ISUP <preference>
    Then the call <outcome>

    Examples: at the first kind of exchange that is claimed
      | requirement                        | case | bearer           | preference   | outcome       | kind     | at |
      | E172-T6-64k-required-absent        | cell | unrestricted-64k | required     | is rejected   | any kind |    |
      | E172-T6-64k-preferred-absent       | cell | unrestricted-64k | preferred    | takes route 2 | any kind |    |
      | E172-T6-speech-required-absent     | cell | speech           | required     | is rejected   | any kind |    |
      | E172-T6-speech-preferred-absent    | cell | speech           | preferred    | takes route 2 | any kind |    |
      | E172-T6-speech-not-required-absent | cell | speech           | not-required | takes route 2 | any kind |    |
      | E172-T6-audio-required-absent      | cell | audio            | required     | is rejected   | any kind |    |
      | E172-T6-audio-preferred-absent     | cell | audio            | preferred    | takes route 2 | any kind |    |
      | E172-T6-audio-not-required-absent  | cell | audio            | not-required | takes route 2 | any kind |    |

    Examples: at an international centre
      | requirement                        | case | bearer           | preference   | outcome       | kind     | at   |
      | E172-T6-64k-required-absent        | cell | unrestricted-64k | required     | is rejected   | kind isc | -isc |
      | E172-T6-64k-preferred-absent       | cell | unrestricted-64k | preferred    | takes route 2 | kind isc | -isc |
      | E172-T6-speech-required-absent     | cell | speech           | required     | is rejected   | kind isc | -isc |
      | E172-T6-speech-preferred-absent    | cell | speech           | preferred    | takes route 2 | kind isc | -isc |
      | E172-T6-speech-not-required-absent | cell | speech           | not-required | takes route 2 | kind isc | -isc |
      | E172-T6-audio-required-absent      | cell | audio            | required     | is rejected   | kind isc | -isc |
      | E172-T6-audio-preferred-absent     | cell | audio            | preferred    | takes route 2 | kind isc | -isc |
      | E172-T6-audio-not-required-absent  | cell | audio            | not-required | takes route 2 | kind isc | -isc |

  Scenario Outline: <requirement>/<state><at> <bearer>, ISUP <preference>, ISUP route <state>
    Given exchange A, of <kind>, with these routes:
      | id | signalling | conveys bearer | state   |
      | 1  | isup       |                | <state> |
      | 2  | tup        | yes            | free    |
    When a call arrives with TMR <bearer> and ISUP <preference>
    Then the call <outcome>

    Examples: at the first kind of exchange that is claimed
      | requirement                             | bearer           | preference   | state        | outcome       | kind     | at |
      | E172-T6-64k-required-unavailable        | unrestricted-64k | required     | busy         | is rejected   | any kind |    |
      | E172-T6-64k-required-unavailable        | unrestricted-64k | required     | out-of-order | is rejected   | any kind |    |
      | E172-T6-64k-preferred-unavailable       | unrestricted-64k | preferred    | busy         | is rejected   | any kind |    |
      | E172-T6-64k-preferred-unavailable       | unrestricted-64k | preferred    | out-of-order | is rejected   | any kind |    |
      | E172-T6-speech-required-unavailable     | speech           | required     | busy         | is rejected   | any kind |    |
      | E172-T6-speech-required-unavailable     | speech           | required     | out-of-order | is rejected   | any kind |    |
      | E172-T6-speech-preferred-unavailable    | speech           | preferred    | busy         | takes route 2 | any kind |    |
      | E172-T6-speech-preferred-unavailable    | speech           | preferred    | out-of-order | takes route 2 | any kind |    |
      | E172-T6-speech-not-required-unavailable | speech           | not-required | busy         | takes route 2 | any kind |    |
      | E172-T6-speech-not-required-unavailable | speech           | not-required | out-of-order | takes route 2 | any kind |    |
      | E172-T6-audio-required-unavailable      | audio            | required     | busy         | is rejected   | any kind |    |
      | E172-T6-audio-required-unavailable      | audio            | required     | out-of-order | is rejected   | any kind |    |
      | E172-T6-audio-preferred-unavailable     | audio            | preferred    | busy         | takes route 2 | any kind |    |
      | E172-T6-audio-preferred-unavailable     | audio            | preferred    | out-of-order | takes route 2 | any kind |    |
      | E172-T6-audio-not-required-unavailable  | audio            | not-required | busy         | takes route 2 | any kind |    |
      | E172-T6-audio-not-required-unavailable  | audio            | not-required | out-of-order | takes route 2 | any kind |    |

    Examples: at an international centre
      | requirement                             | bearer           | preference   | state        | outcome       | kind     | at   |
      | E172-T6-64k-required-unavailable        | unrestricted-64k | required     | busy         | is rejected   | kind isc | -isc |
      | E172-T6-64k-required-unavailable        | unrestricted-64k | required     | out-of-order | is rejected   | kind isc | -isc |
      | E172-T6-64k-preferred-unavailable       | unrestricted-64k | preferred    | busy         | is rejected   | kind isc | -isc |
      | E172-T6-64k-preferred-unavailable       | unrestricted-64k | preferred    | out-of-order | is rejected   | kind isc | -isc |
      | E172-T6-speech-required-unavailable     | speech           | required     | busy         | is rejected   | kind isc | -isc |
      | E172-T6-speech-required-unavailable     | speech           | required     | out-of-order | is rejected   | kind isc | -isc |
      | E172-T6-speech-preferred-unavailable    | speech           | preferred    | busy         | takes route 2 | kind isc | -isc |
      | E172-T6-speech-preferred-unavailable    | speech           | preferred    | out-of-order | takes route 2 | kind isc | -isc |
      | E172-T6-speech-not-required-unavailable | speech           | not-required | busy         | takes route 2 | kind isc | -isc |
      | E172-T6-speech-not-required-unavailable | speech           | not-required | out-of-order | takes route 2 | kind isc | -isc |
      | E172-T6-audio-required-unavailable      | audio            | required     | busy         | is rejected   | kind isc | -isc |
      | E172-T6-audio-required-unavailable      | audio            | required     | out-of-order | is rejected   | kind isc | -isc |
      | E172-T6-audio-preferred-unavailable     | audio            | preferred    | busy         | takes route 2 | kind isc | -isc |
      | E172-T6-audio-preferred-unavailable     | audio            | preferred    | out-of-order | takes route 2 | kind isc | -isc |
      | E172-T6-audio-not-required-unavailable  | audio            | not-required | busy         | takes route 2 | kind isc | -isc |
      | E172-T6-audio-not-required-unavailable  | audio            | not-required | out-of-order | takes route 2 | kind isc | -isc |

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

  Scenario: E172-T6-64k-preferred-unavailable/lesser-first the rejection stands when the lesser route is provisioned first
    Given exchange A, of any kind, with these routes:
      | id | signalling | conveys bearer | state |
      | 1  | tup        | yes            | free  |
      | 2  | isup       |                | busy  |
    When a call arrives with TMR unrestricted-64k and ISUP preferred
    Then the call is rejected
