Feature: E.172 Table 6, notes 1 and 2 - national ISDN signalling, and conveying the transfer capability

  Scenario Outline: <requirement>/<case> <bearer>, ISUP <preference>, with note 1 turned on
    Given exchange A, of any kind, with these routes:
      | id | signalling    | state | prefixes       | supports service | international   | conveys bearer |
      | 1  | isup          | busy  | <isup reaches> |                  |                 |                |
      | 2  | national-isdn | free  | 44             | <supports>       | <international> | yes            |
    And it is provisioned with:
      | settings               |
      | national-isdn-fallback |
    When a call arrives with TMR <bearer> and ISUP <preference>
    Then the call <outcome>

    Examples:
      | requirement         | case                   | bearer           | preference | isup reaches | supports | international | outcome       |
      | E172-T6-note1       | 64k-required-absent    | unrestricted-64k | required   | 49           | yes      | no            | takes route 2 |
      | E172-T6-note1       | 64k-required-busy      | unrestricted-64k | required   | 44           | yes      | no            | takes route 2 |
      | E172-T6-note1       | speech-required-absent | speech           | required   | 49           | yes      | no            | takes route 2 |
      | E172-T6-note1       | speech-required-busy   | speech           | required   | 44           | yes      | no            | takes route 2 |
      | E172-T6-note1       | audio-required-absent  | audio            | required   | 49           | yes      | no            | takes route 2 |
      | E172-T6-note1       | audio-required-busy    | audio            | required   | 44           | yes      | no            | takes route 2 |
      | E172-T6-note1       | 64k-preferred-busy     | unrestricted-64k | preferred  | 44           | yes      | no            | takes route 2 |
      | E172-T6-note1-limit | speech-unsupported     | speech           | required   | 44           | no       | no            | is rejected   |
      | E172-T6-note1-limit | speech-international   | speech           | required   | 44           | yes      | yes           | is rejected   |
      | E172-T6-note1-limit | 64k-unsupported        | unrestricted-64k | preferred  | 44           | no       | no            | is rejected   |
      | E172-T6-note1-limit | 64k-international      | unrestricted-64k | preferred  | 44           | yes      | yes           | is rejected   |

  Scenario: E172-T6-note1-limit/r2 note 1 opens no door to signalling that is not ISDN
    Given exchange A, of any kind, with these routes:
      | id | signalling | supports service |
      | 1  | r2         | yes              |
    And it is provisioned with:
      | settings               |
      | national-isdn-fallback |
    When a call arrives with TMR speech and ISUP required
    Then the call is rejected

  Scenario: E172-T6-note1-limit/own-caller nor does it for a call of the exchange's own subscriber
    Given exchange A, of kind origin, with these routes:
      | id | signalling | supports service |
      | 1  | r2         | yes              |
    And it is provisioned with:
      | settings               |
      | national-isdn-fallback |
    When a caller sets up this call:
      | service | supplementary |
      | speech  | cug           |
    Then the call is rejected

  Scenario Outline: E172-T6-note2/<case> TMR <tmr>, ISUP preferred, on routes without ISUP
    Given exchange A, of any kind, with these routes:
      | id | signalling | conveys bearer   |
      | 1  | r2         | <first conveys>  |
      | 2  | tup        | <second conveys> |
    When a call arrives with TMR <tmr> and ISUP preferred
    Then the call <outcome>

    Examples:
      | case              | tmr              | first conveys | second conveys | outcome                        |
      | j-bit             | unrestricted-64k | no            | yes            | takes route 2                  |
      | dedicated-path    | unrestricted-64k | yes           | no             | takes route 1                  |
      | neither           | unrestricted-64k | no            | no             | is rejected                    |
      | speech-needs-none | speech           | no            | no             | takes route 1 or takes route 2 |

  Scenario Outline: <requirement>/note-1-with-isup-free ISUP <preference>: note 1 applies only in the absence of ISUP
    Given exchange A, of any kind, with these routes:
      | id | signalling    | supports service | conveys bearer |
      | 1  | national-isdn | yes              | yes            |
      | 2  | isup          |                  |                |
    And it is provisioned with:
      | settings               |
      | national-isdn-fallback |
    When a call arrives with TMR speech and ISUP <preference>
    Then the call takes route 2

    Examples:
      | requirement           | preference |
      | E172-10.3.1-required  | required   |
      | E172-10.3.2-preferred | preferred  |

  Scenario: E172-T6-note1/own-subscriber note 1 at the originating exchange
    Given exchange A, of kind origin, with these routes:
      | id | signalling    | supports service | conveys bearer | state |
      | 1  | isup          |                  |                | busy  |
      | 2  | national-isdn | yes              | yes            | free  |
    And it is provisioned with:
      | settings               |
      | national-isdn-fallback |
    When a caller sets up this call:
      | service          |
      | unrestricted-64k |
    Then the call takes route 2
