Feature: E.172 5 - the routing process, exchange by exchange

  Background:
    Given any service that the product claims

  Scenario Outline: E172-5.3-origin/<service>-<category> the parameters come from the set-up and the profile
    Given exchange A, of kind origin, with these routes:
      | id | international |
      | 1  | yes           |
    When a caller sets up this call:
      | service   | called   | category   |
      | <service> | <called> | <category> |
    Then the call takes route 1
    And the called number is <called>
    And the category is <category>
    And the TMR is <tmr>

    Examples:
      | service          | called       | category | tmr              |
      | speech           | 442079460123 | ordinary | speech           |
      | audio            | 441614960123 | priority | audio            |
      | unrestricted-64k | 441632960123 | payphone | unrestricted-64k |
      | pstn-telephony   | 442079460999 | priority | audio            |

  Scenario: E172-5.3-origin/no-route a call that no route serves is rejected
    Given exchange A, of kind origin, with these routes:
      | id | international |
      | 1  | yes           |
    When a caller sets up this call:
      | called       |
      | 493023125123 |
    Then the call is rejected

  Scenario Outline: E172-5.4.3-iam/<service> the IAM of a <service> call is complete
    Given exchange A, of kind origin, with these routes:
      | id | international |
      | 1  | yes           |
    When a caller sets up this call:
      | service   | called       | category |
      | <service> | 442079460123 | ordinary |
    Then the call takes route 1
    And the satellite indicator is 0
    And the echo control indicator is no
    And the ISUP preference is not-required or preferred or required
    And the category is ordinary
    And the TMR is speech or audio or unrestricted-64k
    And the called number is 442079460123
    And the USI is <usi>

    Examples:
      | service          | usi                       |
      | speech           | speech                    |
      | audio            | audio                     |
      | unrestricted-64k | unrestricted-64k          |
      | pstn-telephony   | absent or audio or speech |

  Scenario Outline: E172-5.4.1-transit/<case> the parameters are passed on
    Given exchange A, of any kind, with these routes:
      | id | prefixes |
      | 1  | 4420     |
      | 2  | 44161    |
    When this call arrives:
      | called   | tmr   | preference   | category   |
      | <called> | <tmr> | <preference> | <category> |
    Then the call takes route <route>
    And the called number is <called>
    And the ISUP preference is <preference>
    And the category is <category>
    And the USI is <tmr>

    Examples:
      | case            | called       | tmr              | preference   | category | route |
      | speech          | 442079460123 | speech           | preferred    | ordinary | 1     |
      | audio           | 441614960123 | audio            | not-required | payphone | 2     |
      | 64k             | 441614960123 | unrestricted-64k | required     | priority | 2     |
      | speech-required | 442079460123 | speech           | required     | payphone | 1     |
      | audio-required  | 442079460123 | audio            | required     | ordinary | 1     |

  Scenario Outline: E172-5.4.1-transit/<first>-<second> route 1 is <first> and route 2 <second>
    Given exchange A, of any kind, with these routes:
      | id | state    |
      | 1  | <first>  |
      | 2  | <second> |
    When a call arrives with ISUP preferred
    Then the call <outcome>

    Examples:
      | first        | second       | outcome                        |
      | free         | free         | takes route 1 or takes route 2 |
      | busy         | free         | takes route 2                  |
      | free         | out-of-order | takes route 1                  |
      | out-of-order | busy         | is rejected                    |

  Scenario Outline: E172-5.4.2-progress/<case> three exchanges in a row
    Given exchange A, of any kind, with these routes:
      | id | to |
      | 1  | B  |
    And exchange B, of any transit kind, with these routes:
      | id | to | state   | prefixes |
      | 2  | C  | <state> | 44       |
      | 3  | A  | free    | 49       |
    And exchange C, of any transit kind, with these routes:
      | id | to | prefixes       |
      | 4  | D  | <last reaches> |
    When a call arrives with ISUP preferred
    And it is followed from exchange to exchange
    Then the call <outcome>

    Examples:
      | case       | state | last reaches | outcome                     |
      | arrives    | free  | 4420         | takes route 1 then 2 then 4 |
      | congestion | busy  | 4420         | is rejected                 |
      | dead-end   | free  | 44161        | is rejected                 |

  Scenario Outline: E172-5.4.5-tmr/<tmr>-<usi> in international transit TMR <tmr> stays, with USI <usi>
    Given exchange A, of kind isc, with these routes:
      | id | international |
      | 1  | yes           |
    When this call arrives:
      | tmr   | usi   | from abroad |
      | <tmr> | <usi> | yes         |
    Then the call takes route 1
    And the TMR is <tmr>

    Examples:
      | tmr              | usi              |
      | speech           | speech           |
      | audio            | audio            |
      | unrestricted-64k | unrestricted-64k |
      | audio            | speech           |
      | unrestricted-64k | speech           |
      | audio            | none             |

  Scenario Outline: E172-5.4.5-tmr/outgoing-<tmr> a call enters the international network with the TMR that its bearer needs
    Given exchange A, of kind isc, with these routes:
      | id | international |
      | 1  | yes           |
    When this call arrives:
      | tmr   | usi   | from abroad |
      | <tmr> | <tmr> | no          |
    Then the call takes route 1
    And the TMR is <tmr>

    Examples:
      | tmr              |
      | speech           |
      | audio            |
      | unrestricted-64k |

  Scenario Outline: E172-5.4.3-iam/<case> the nature of connection indicators tell of the first route
    Given exchange A, of kind origin, with these routes:
      | id | international | satellite   | fixed   |
      | 1  | yes           | <satellite> | <fixed> |
    When a caller sets up this call:
      | service |
      | speech  |
    Then the satellite indicator is <count>
    And the echo control indicator is <echo>

    Examples:
      | case         | satellite | fixed        | count | echo |
      | satellite    | yes       |              | 1     | no   |
      | echo-control | no        | echo-control | 0     | yes  |

  Scenario: E172-5.3-origin/own-line a call to another line of the same exchange
    Given exchange A, of kind origin, with these routes:
      | id | signalling      | prefixes     |
      | 1  | isup            | 49           |
      | 2  | subscriber-line | 442079460123 |
    When a caller sets up this call:
      | called       |
      | 442079460123 |
    Then the call takes route 2
