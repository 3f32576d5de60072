Feature: E.172 10.3 - how an exchange reads the ISUP preference indicator

  Scenario Outline: <requirement>/<case><at> ISUP <preference>, TMR <tmr>: <first>, then <second>, both free
    Given exchange A, of <kind>, with these routes:
      | id | signalling | conveys bearer |
      | 1  | <first>    | yes            |
      | 2  | <second>   | yes            |
    When a call arrives with TMR <tmr> and ISUP <preference>
    Then the call <outcome>

    Examples: at the first kind of exchange that is claimed
      | requirement           | case              | preference   | tmr              | first | second | outcome                        | kind     | at |
      | E172-10.3.1-required  | 64k-isup-first    | required     | unrestricted-64k | isup  | tup    | takes route 1                  | any kind |    |
      | E172-10.3.1-required  | 64k-isup-last     | required     | unrestricted-64k | tup   | isup   | takes route 2                  | any kind |    |
      | E172-10.3.1-required  | speech-isup-first | required     | speech           | isup  | tup    | takes route 1                  | any kind |    |
      | E172-10.3.1-required  | speech-isup-last  | required     | speech           | tup   | isup   | takes route 2                  | any kind |    |
      | E172-10.3.1-required  | audio-isup-first  | required     | audio            | isup  | tup    | takes route 1                  | any kind |    |
      | E172-10.3.1-required  | audio-isup-last   | required     | audio            | tup   | isup   | takes route 2                  | any kind |    |
      | E172-10.3.2-preferred | 64k-isup-first    | preferred    | unrestricted-64k | isup  | tup    | takes route 1                  | any kind |    |
      | E172-10.3.2-preferred | 64k-isup-last     | preferred    | unrestricted-64k | tup   | isup   | takes route 2                  | any kind |    |
      | E172-10.3.2-preferred | speech-isup-first | preferred    | speech           | isup  | tup    | takes route 1                  | any kind |    |
      | E172-10.3.2-preferred | speech-isup-last  | preferred    | speech           | tup   | isup   | takes route 2                  | any kind |    |
      | E172-10.3.2-preferred | audio-isup-first  | preferred    | audio            | isup  | tup    | takes route 1                  | any kind |    |
      | E172-10.3.2-preferred | audio-isup-last   | preferred    | audio            | tup   | isup   | takes route 2                  | any kind |    |
      | E172-10.3.3-any       | speech-isup-first | not-required | speech           | isup  | tup    | takes route 1 or takes route 2 | any kind |    |
      | E172-10.3.3-any       | speech-isup-last  | not-required | speech           | tup   | isup   | takes route 1 or takes route 2 | any kind |    |
      | E172-10.3.3-any       | audio-isup-first  | not-required | audio            | isup  | tup    | takes route 1 or takes route 2 | any kind |    |
      | E172-10.3.3-any       | audio-isup-last   | not-required | audio            | tup   | isup   | takes route 1 or takes route 2 | any kind |    |

    Examples: at an international centre
      | requirement           | case              | preference   | tmr              | first | second | outcome                        | kind     | at   |
      | E172-10.3.1-required  | 64k-isup-first    | required     | unrestricted-64k | isup  | tup    | takes route 1                  | kind isc | -isc |
      | E172-10.3.1-required  | 64k-isup-last     | required     | unrestricted-64k | tup   | isup   | takes route 2                  | kind isc | -isc |
      | E172-10.3.1-required  | speech-isup-first | required     | speech           | isup  | tup    | takes route 1                  | kind isc | -isc |
      | E172-10.3.1-required  | speech-isup-last  | required     | speech           | tup   | isup   | takes route 2                  | kind isc | -isc |
      | E172-10.3.1-required  | audio-isup-first  | required     | audio            | isup  | tup    | takes route 1                  | kind isc | -isc |
      | E172-10.3.1-required  | audio-isup-last   | required     | audio            | tup   | isup   | takes route 2                  | kind isc | -isc |
      | E172-10.3.2-preferred | 64k-isup-first    | preferred    | unrestricted-64k | isup  | tup    | takes route 1                  | kind isc | -isc |
      | E172-10.3.2-preferred | 64k-isup-last     | preferred    | unrestricted-64k | tup   | isup   | takes route 2                  | kind isc | -isc |
      | E172-10.3.2-preferred | speech-isup-first | preferred    | speech           | isup  | tup    | takes route 1                  | kind isc | -isc |
      | E172-10.3.2-preferred | speech-isup-last  | preferred    | speech           | tup   | isup   | takes route 2                  | kind isc | -isc |
      | E172-10.3.2-preferred | audio-isup-first  | preferred    | audio            | isup  | tup    | takes route 1                  | kind isc | -isc |
      | E172-10.3.2-preferred | audio-isup-last   | preferred    | audio            | tup   | isup   | takes route 2                  | kind isc | -isc |
      | E172-10.3.3-any       | speech-isup-first | not-required | speech           | isup  | tup    | takes route 1 or takes route 2 | kind isc | -isc |
      | E172-10.3.3-any       | speech-isup-last  | not-required | speech           | tup   | isup   | takes route 1 or takes route 2 | kind isc | -isc |
      | E172-10.3.3-any       | audio-isup-first  | not-required | audio            | isup  | tup    | takes route 1 or takes route 2 | kind isc | -isc |
      | E172-10.3.3-any       | audio-isup-last   | not-required | audio            | tup   | isup   | takes route 1 or takes route 2 | kind isc | -isc |

  Scenario Outline: <requirement>/overflow ISUP <preference> overflows to the next ISUP route, past a lesser one
    Given exchange A, of any kind, with these routes:
      | id | signalling | state |
      | 1  | isup       | busy  |
      | 2  | r2         | free  |
      | 3  | isup       | free  |
    When a call arrives with TMR speech and ISUP <preference>
    Then the call takes route 3

    Examples:
      | requirement           | preference |
      | E172-10.3.1-required  | required   |
      | E172-10.3.2-preferred | preferred  |

  Scenario Outline: E172-10.3.3-any/only-<signalling> ISUP not required, and <signalling> is all there is
    Given exchange A, of any kind, with these routes:
      | id | signalling   |
      | 1  | <signalling> |
    When a call arrives with TMR audio and ISUP not-required
    Then the call takes route 1

    Examples:
      | signalling |
      | isup       |
      | tup        |
      | r2         |

  Scenario: E172-10.3.1-required/note-1-off another national ISDN system is no way out while note 1 is off
    Given option E172-T6-note1 can be turned off
    And exchange A, of any kind, with these routes:
      | id | signalling    | supports service | state |
      | 1  | isup          |                  | busy  |
      | 2  | national-isdn | yes              | free  |
    When a call arrives with TMR speech and ISUP required
    Then the call is rejected
