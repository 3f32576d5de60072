Feature: E.172 10.3 - how an exchange reads the ISUP preference indicator

  Background:
    Given any service that the product claims

  Scenario Outline: <requirement>/<case> ISUP <preference>, TMR <tmr>, with an ISUP and a TUP route free
    Given exchange A, of any kind, with these routes:
      | id | signalling | conveys bearer |
      | 1  | isup       | yes            |
      | 2  | tup        | yes            |
    When a call arrives with TMR <tmr> and ISUP <preference>
    Then the call <outcome>

    Examples:
      | requirement           | case   | preference   | tmr              | outcome                        |
      | E172-10.3.1-required  | 64k    | required     | unrestricted-64k | takes route 1                  |
      | E172-10.3.1-required  | speech | required     | speech           | takes route 1                  |
      | E172-10.3.1-required  | audio  | required     | audio            | takes route 1                  |
      | E172-10.3.2-preferred | 64k    | preferred    | unrestricted-64k | takes route 1                  |
      | E172-10.3.2-preferred | speech | preferred    | speech           | takes route 1                  |
      | E172-10.3.2-preferred | audio  | preferred    | audio            | takes route 1                  |
      | E172-10.3.3-any       | speech | not-required | speech           | takes route 1 or takes route 2 |
      | E172-10.3.3-any       | audio  | not-required | audio            | takes route 1 or takes route 2 |

  Scenario Outline: <requirement>/overflow ISUP <preference> overflows to the next ISUP route, past a lesser one
    Given exchange A, of any kind, with these routes:
      | id | signalling | state |
      | 1  | isup       | busy  |
      | 2  | r2         | free  |
      | 3  | isup       | free  |
    When a call arrives with ISUP <preference>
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
    When a call arrives with ISUP required
    Then the call is rejected

  Scenario: E172-10.3.1-required/to-a-line ISUP required is no bar to the destination exchange's own line
    Given exchange A, of kind destination, with these routes:
      | id | signalling      | prefixes     |
      | 1  | subscriber-line | 442079460123 |
    When a call arrives with ISUP required
    Then the call takes route 1
