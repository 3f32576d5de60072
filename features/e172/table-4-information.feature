Feature: E.172 Table 4 - the information that each kind of exchange uses
  A marked cell is tested by behaviour: two calls that differ in that one piece of information get
  different treatment at that kind of exchange. A blank cell forbids nothing (note 1).
  The columns are the originating exchange, a national transit exchange on its side, the
  international switching centre, a national transit exchange on the far side, and the destination
  exchange.

  Background:
    Given the table says:
      | information                      | origin        | transit-out   | isc           | transit-in    | destination |
      | a) calling party                 | X             | X             | X             | X             |             |
      | b) incoming route                |               | X             | X             | X             | X           |
      | c) called number (note 2)        | X             | X             | X             | X             | X           |
      | d) basic service request         | X             |               |               |               |             |
      | e) supplementary service request | X (note 3)    |               |               |               |             |
      | f) USI (note 4)                  | produced, X   | (notes 5, 6)  | (note 5)      |               |             |
      | g) TMR (note 7)                  | produced, X   | X             | X             | X             |             |
      | h) ISUP preference (note 8)      | produced, X   | X             | X             |               |             |
      | i) network management conditions | X             | X             | X             | X             |             |
      | j) choice of transit network     | further study | further study | further study | further study |             |
      | k) connection history            | (note 9)      | X             | X             | X             |             |
      | l) date and time                 | X             | X             | X             | X             |             |
    And any service that the product claims

  Scenario Outline: <requirement>/two-callers a) the calling party
    Given the cell in row "a) calling party" and column "<kind>"
    And exchange A, of kind <kind>, with these routes:
      | id | barred callers |
      | 1  | 1202555011     |
      | 2  | 1202555012     |
    When this call arrives:
      | calling     |
      | 12025550121 |
    Then the call takes route 1
    When this call arrives:
      | calling     |
      | 12025550111 |
    Then the call takes route 2

    Examples:
      | requirement           | kind        |
      | E172-T4-a-origin      | origin      |
      | E172-T4-a-transit-out | transit-out |
      | E172-T4-a-isc         | isc         |
      | E172-T4-a-transit-in  | transit-in  |

  Scenario Outline: <requirement>/two-routes-in b) the incoming route
    Given the cell in row "b) incoming route" and column "<kind>"
    And exchange A, of kind <kind>, with these routes:
      | id | signalling   | barred incoming |
      | 1  | <signalling> | west            |
    When this call arrives:
      | incoming route |
      | east           |
    Then the call takes route 1
    When this call arrives:
      | incoming route |
      | west           |
    Then the call is rejected

    Examples:
      | requirement           | kind        | signalling      |
      | E172-T4-b-transit-out | transit-out | isup            |
      | E172-T4-b-isc         | isc         | isup            |
      | E172-T4-b-transit-in  | transit-in  | isup            |
      | E172-T4-b-destination | destination | subscriber-line |

  Scenario Outline: <requirement>/three-numbers c) the called number
    Given the cell in row "c) called number" and column "<kind>"
    And exchange A, of kind <kind>, with these routes:
      | id | signalling   | prefixes     |
      | 1  | <signalling> | 442079460123 |
      | 2  | <signalling> | 442079460124 |
    When this call arrives:
      | called       |
      | 442079460124 |
    Then the call takes route 2
    When this call arrives:
      | called       |
      | 442079460123 |
    Then the call takes route 1
    When this call arrives:
      | called       |
      | 442079460125 |
    Then the call is rejected

    Examples:
      | requirement           | kind        | signalling      |
      | E172-T4-c-origin      | origin      | isup            |
      | E172-T4-c-transit-out | transit-out | isup            |
      | E172-T4-c-isc         | isc         | isup            |
      | E172-T4-c-transit-in  | transit-in  | isup            |
      | E172-T4-c-destination | destination | subscriber-line |

  Scenario Outline: E172-T4-note2/<case> the same digits as <case>
    Given exchange A, of any kind, with these routes:
      | id | plan | prefixes |
      | 1  | e164 | 2        |
      | 2  | e164 | 4420     |
      | 3  | x121 | 2        |
    And it is provisioned with:
      | country code |
      | 44           |
    When this call arrives:
      | called     | plan   | national   |
      | 2079460123 | <plan> | <national> |
    Then the call takes route <route>

    Examples:
      | case          | plan | national | route |
      | international | e164 | no       | 1     |
      | national      | e164 | yes      | 2     |
      | x121          | x121 | no       | 3     |

  Scenario Outline: E172-T4-d-origin/<second> d) the basic service: <first>, then <second>
    Given the cell in row "d) basic service request" and column "origin"
    And exchange A, of kind origin, with these routes:
      | id | international |
      | 1  | yes           |
    When a caller sets up this call:
      | service |
      | <first> |
    Then the TMR is <first>
    When a caller sets up this call:
      | service  |
      | <second> |
    Then the TMR is <second>

    Examples:
      | first            | second           |
      | speech           | audio            |
      | audio            | unrestricted-64k |
      | unrestricted-64k | speech           |

  Scenario Outline: E172-T4-e-origin/<strong> e) the supplementary service: <strong>, then <weak>
    Given the cell in row "e) supplementary service request" and column "origin"
    And exchange A, of kind origin, with these routes:
      | id | international |
      | 1  | yes           |
    When a caller sets up this call:
      | supplementary |
      | <strong>      |
    Then the ISUP preference is required
    When a caller sets up this call:
      | supplementary |
      | <weak>        |
    Then the ISUP preference is preferred

    Examples:
      | strong           | weak           |
      | cug              | user-to-user   |
      | reverse-charging | connected-line |

  Scenario Outline: E172-T4-f-origin/<service> f) the USI of a <service> call
    Given the cell in row "f) USI" and column "origin"
    And exchange A, of kind origin, with these routes:
      | id | international |
      | 1  | yes           |
    When a caller sets up this call:
      | service   |
      | <service> |
    Then the USI is <usi>

    Examples:
      | service          | usi              |
      | speech           | speech           |
      | telephony        | speech           |
      | audio            | audio            |
      | unrestricted-64k | unrestricted-64k |
      | fax-group-4      | unrestricted-64k |

  Scenario Outline: <requirement>/tmr f) note 5: the USI sets the TMR
    Given the cell in row "f) USI" and column "<kind>"
    And exchange A, of kind <kind>, with these routes:
      | id | international |
      | 1  | yes           |
    And it is provisioned with:
      | settings     |
      | usi-analysis |
    When this call arrives:
      | tmr              | usi    |
      | unrestricted-64k | speech |
    Then the TMR is speech
    When this call arrives:
      | tmr              | usi              |
      | unrestricted-64k | unrestricted-64k |
    Then the TMR is unrestricted-64k

    Examples:
      | requirement           | kind        |
      | E172-T4-f-transit-out | transit-out |
      | E172-T4-f-isc         | isc         |

  Scenario: E172-T4-f-transit-out/packet-handler f) note 6: the USI sends a packet call to the packet handler
    Given the cell in row "f) USI" and column "transit-out"
    And the product claims service:packet-b
    And exchange A, of kind transit-out, with these routes:
      | id | functions      |
      | 1  |                |
      | 2  | packet-handler |
    And it is provisioned with:
      | settings     |
      | usi-analysis |
    When this call arrives:
      | tmr              | usi    |
      | unrestricted-64k | packet |
    Then the call takes route 2
    When this call arrives:
      | tmr              | usi              |
      | unrestricted-64k | unrestricted-64k |
    Then the call takes route 1 or takes route 2

  Scenario: E172-T4-f-transit-out/packet-handler-busy f) note 6: no other route serves a packet call
    Given the cell in row "f) USI" and column "transit-out"
    And the product claims service:packet-b
    And exchange A, of kind transit-out, with these routes:
      | id | functions      | state |
      | 1  | packet-handler | busy  |
      | 2  |                | free  |
    And it is provisioned with:
      | settings     |
      | usi-analysis |
    When this call arrives:
      | tmr              | usi    |
      | unrestricted-64k | packet |
    Then the call is rejected

  Scenario Outline: <requirement>/raised f) note 5: the USI raises the TMR too
    Given the cell in row "f) USI" and column "<kind>"
    And exchange A, of kind <kind>, with these routes:
      | id | international |
      | 1  | yes           |
    And it is provisioned with:
      | settings     |
      | usi-analysis |
    When this call arrives:
      | tmr    | usi   |
      | speech | audio |
    Then the TMR is audio

    Examples:
      | requirement           | kind        |
      | E172-T4-f-transit-out | transit-out |
      | E172-T4-f-isc         | isc         |

  Scenario Outline: E172-T4-g-origin/<service> g) a <service> call gets its TMR and a route for it
    Given the cell in row "g) TMR" and column "origin"
    And exchange A, of kind origin, with these routes:
      | id | international | transmission | state           |
      | 1  | yes           | analogue     | free            |
      | 2  | yes           | pcm32        | <digital route> |
    When a caller sets up this call:
      | service   |
      | <service> |
    Then the call <outcome>
    And the TMR is <tmr>

    Examples:
      | service          | digital route | outcome       | tmr              |
      | speech           | busy          | takes route 1 | speech           |
      | unrestricted-64k | free          | takes route 2 | unrestricted-64k |
      | fax-group-4      | busy          | is rejected   | absent           |

  Scenario Outline: <requirement>/two-tmrs g) the TMR
    Given the cell in row "g) TMR" and column "<kind>"
    And exchange A, of kind <kind>, with these routes:
      | id | transmission |
      | 1  | analogue     |
    When this call arrives:
      | tmr    | usi  |
      | speech | none |
    Then the call takes route 1
    When this call arrives:
      | tmr              | usi  |
      | unrestricted-64k | none |
    Then the call is rejected

    Examples:
      | requirement           | kind        |
      | E172-T4-g-transit-out | transit-out |
      | E172-T4-g-isc         | isc         |
      | E172-T4-g-transit-in  | transit-in  |

  Scenario: E172-T4-h-origin/generated h) every call gets a preference
    Given the cell in row "h) ISUP preference" and column "origin"
    And exchange A, of kind origin, with these routes:
      | id | international |
      | 1  | yes           |
    When a caller sets up this call:
      | category |
      | ordinary |
    Then the ISUP preference is preferred or required

  Scenario Outline: E172-T4-h-origin/<supplementary> h) with only R2 to hand, a call with <supplementary> <outcome>
    Given the cell in row "h) ISUP preference" and column "origin"
    And exchange A, of kind origin, with these routes:
      | id | signalling | conveys bearer |
      | 1  | r2         | yes            |
    When a caller sets up this call:
      | supplementary   |
      | <supplementary> |
    Then the call <outcome>

    Examples:
      | supplementary  | outcome       |
      | connected-line | takes route 1 |
      | cug            | is rejected   |

  Scenario Outline: <requirement>/two-preferences h) the ISUP preference
    Given the cell in row "h) ISUP preference" and column "<kind>"
    And exchange A, of kind <kind>, with these routes:
      | id | signalling | conveys bearer |
      | 1  | r2         | yes            |
    When this call arrives:
      | preference |
      | preferred  |
    Then the call takes route 1
    When this call arrives:
      | preference |
      | required   |
    Then the call is rejected

    Examples:
      | requirement           | kind        |
      | E172-T4-h-transit-out | transit-out |
      | E172-T4-h-isc         | isc         |

  Scenario Outline: <requirement>/control i) network management
    Given the cell in row "i) network management conditions" and column "<kind>"
    And exchange A, of kind <kind>, with these routes:
      | id | prefixes | skipped |
      | 1  | 4420     | yes     |
      | 2  | 44161    | no      |
      | 3  | 4420     | no      |
    When this call arrives:
      | called       |
      | 442079460123 |
    Then the call takes route 3
    When this call arrives:
      | called       |
      | 441614960123 |
    Then the call takes route 2

    Examples:
      | requirement           | kind        |
      | E172-T4-i-origin      | origin      |
      | E172-T4-i-transit-out | transit-out |
      | E172-T4-i-isc         | isc         |
      | E172-T4-i-transit-in  | transit-in  |

  Scenario Outline: <requirement>/no-way-round i) a control holds when no other route is left
    Given the cell in row "i) network management conditions" and column "<kind>"
    And exchange A, of kind <kind>, with these routes:
      | id | skipped |
      | 1  | yes     |
    When a call arrives with ISUP preferred
    Then the call is rejected

    Examples:
      | requirement           | kind        |
      | E172-T4-i-origin      | origin      |
      | E172-T4-i-transit-out | transit-out |
      | E172-T4-i-isc         | isc         |
      | E172-T4-i-transit-in  | transit-in  |

  Scenario Outline: E172-T4-k-origin/<case> k) note 9: the originating exchange starts the satellite count
    Given the cell in row "k) connection history" and column "origin"
    And exchange A, of kind origin, with these routes:
      | id | satellite   |
      | 1  | <satellite> |
    When this call arrives:
      | satellites |
      | none       |
    Then the satellite indicator is <count>

    Examples:
      | case        | satellite | count |
      | satellite   | yes       | 1     |
      | terrestrial | no        | 0     |

  Scenario Outline: <requirement>/links k) the connection history
    Given the cell in row "k) connection history" and column "<kind>"
    And exchange A, of kind <kind>, with these routes:
      | id |
      | 1  |
    And it is provisioned with:
      | max links |
      | 4         |
    When this call arrives:
      | links |
      | 3     |
    Then the call takes route 1
    When this call arrives:
      | links |
      | 4     |
    Then the call is rejected

    Examples:
      | requirement           | kind        |
      | E172-T4-k-transit-out | transit-out |
      | E172-T4-k-isc         | isc         |
      | E172-T4-k-transit-in  | transit-in  |

  Scenario Outline: <requirement>/day-and-night l) date and time
    Given the cell in row "l) date and time" and column "<kind>"
    And working hours run from 08:00 up to 18:00, Monday to Friday
    And exchange A, of kind <kind>, with these routes:
      | id | period        |
      | 1  | working-hours |
      | 2  | other-hours   |
    When this call arrives:
      | time             |
      | 2026-03-02T22:00 |
    Then the call takes route 2
    When this call arrives:
      | time             |
      | 2026-03-02T10:00 |
    Then the call takes route 1

    Examples:
      | requirement           | kind        |
      | E172-T4-l-origin      | origin      |
      | E172-T4-l-transit-out | transit-out |
      | E172-T4-l-isc         | isc         |
      | E172-T4-l-transit-in  | transit-in  |

  Scenario Outline: <requirement>/own-subscriber a set-up heeds <what> too
    Given exchange A, of kind origin, with these routes:
      | id | barred callers | skipped   | satellite   |
      | 1  | <barred>       | <skipped> | <satellite> |
    When a caller sets up this call:
      | calling     |
      | 12025550123 |
    Then the call <outcome>
    And the satellite indicator is <count>

    Examples:
      | requirement         | what        | barred | skipped | satellite | outcome       | count  |
      | E172-T4-a-origin    | the caller  | 1202   |         |           | is rejected   | absent |
      | E172-T4-i-origin    | a control   |        | yes     |           | is rejected   | absent |
      | E172-7.9-management | a control   |        | yes     |           | is rejected   | absent |
      | E172-T4-k-origin    | the history |        |         | yes       | takes route 1 | 1      |
