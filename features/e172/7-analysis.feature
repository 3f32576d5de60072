Feature: E.172 7 - contract, compatibility, gateway, management, history and time

  Background:
    Given any service that the product claims

  Scenario Outline: E172-7.1-authorisation/<case> the contract leaves out <barred>
    Given exchange A, of kind origin, with these routes:
      | id | international |
      | 1  | yes           |
    When a caller sets up this call:
      | service | barred services |
      | speech  | <barred>        |
    Then the call <outcome>

    Examples:
      | case                 | barred           | outcome       |
      | outside              | speech           | is rejected   |
      | outside-among-others | teletex, speech  | is rejected   |
      | inside               | unrestricted-64k | takes route 1 |

  Scenario Outline: E172-7.2-compatibility/<incoming> a call that came in on <incoming>
    Given exchange A, of any transit kind, with these routes:
      | id | barred incoming |
      | 1  | west, north     |
      | 2  | east, north     |
    When this call arrives:
      | incoming route |
      | <incoming>     |
    Then the call <outcome>

    Examples:
      | incoming | outcome       |
      | east     | takes route 1 |
      | west     | takes route 2 |
      | north    | is rejected   |

  Scenario Outline: E172-7.4-d-channel/<address> link address <address> on the D channel
    Given exchange A, of kind origin, with these routes:
      | id | international | functions      | state     |
      | 1  | yes           |                | <other>   |
      | 2  | no            | packet-handler | <handler> |
    And it is provisioned with:
      | packet link address |
      | 16                  |
    When a caller sets up this call:
      | link address | service   |
      | <address>    | <service> |
    Then the call takes route <route>
    And the TMR is <tmr>

    Examples:
      | address | service | other | handler | route | tmr    |
      | 16      |         | busy  | free    | 2     | absent |
      | 0       | speech  | free  | busy    | 1     | speech |

  Scenario: E172-7.4-d-channel/other-route-free a packet call goes to the packet handler, though another route is free
    Given exchange A, of kind origin, with these routes:
      | id | functions      |
      | 1  |                |
      | 2  | packet-handler |
    And it is provisioned with:
      | packet link address |
      | 16                  |
    When a caller sets up this call:
      | link address |
      | 16           |
    Then the call takes route 2

  Scenario Outline: E172-7.7-gateway/<tmr>-<usi> the national network sent TMR <tmr> for a <usi> bearer
    Given exchange A, of kind isc, with these routes:
      | id | international | transmission   |
      | 1  | yes           | <transmission> |
    When this call arrives:
      | tmr   | usi   | from abroad |
      | <tmr> | <usi> | no          |
    Then the call takes route 1
    And the TMR is <usi>

    Examples:
      | tmr              | usi    | transmission |
      | unrestricted-64k | speech | pcm32        |
      | unrestricted-64k | audio  | analogue     |
      | audio            | speech | pcm32        |
      | speech           | audio  | pcm32        |
      | speech           | speech | pcm32        |

  Scenario: E172-7.7-gateway/translated a freephone number at home stands for one abroad
    Given exchange A, of kind isc, with these routes:
      | id | prefixes | international |
      | 1  | 49       | yes           |
    And it is provisioned with:
      | country code |
      | 44           |
    And it translates these numbers:
      | called       | period        | number       |
      | 448081570123 | working-hours | 493023125000 |
    When this call arrives:
      | called       | tmr   | usi    | from abroad | time             |
      | 448081570123 | audio | speech | no          | 2026-03-02T09:30 |
    Then the call takes route 1
    And the TMR is speech

  Scenario Outline: E172-7.7-minimum/<service> <service> asks for no more than it needs, though the route could give more
    Given exchange A, of kind origin, with these routes:
      | id | international | transmission |
      | 1  | yes           | pcm32        |
    When a caller sets up this call:
      | service   |
      | <service> |
    Then the TMR is <tmr>

    Examples:
      | service          | tmr              |
      | speech           | speech           |
      | audio            | audio            |
      | pstn-telephony   | audio            |
      | unrestricted-64k | unrestricted-64k |

  Scenario Outline: E172-7.9-management/<case> a control on route 1 or on the called number
    Given exchange A, of any kind, with these routes:
      | id | skipped   | state    |
      | 1  | <skipped> | free     |
      | 2  | no        | <second> |
    And it is provisioned with:
      | blocked prefixes |
      | <blocked>        |
    When this call arrives:
      | called       |
      | 442079460123 |
    Then the call <outcome>

    Examples:
      | case          | skipped | second | blocked | outcome       |
      | skip          | yes     | free   |         | takes route 2 |
      | skip-the-last | yes     | busy   |         | is rejected   |
      | block         | no      | free   | 4420794 | is rejected   |
      | block-another | no      | busy   | 44161   | takes route 1 |

  Scenario Outline: E172-7.11-satellite/<case> the satellite indicator goes from <before> to <after>
    Given exchange A, of any transit kind, with these routes:
      | id | satellite   |
      | 1  | <satellite> |
    When this call arrives:
      | tmr   | satellites |
      | <tmr> | <before>   |
    Then the call takes route 1
    And the satellite indicator is <after>

    Examples:
      | case                    | tmr              | satellite | before | after |
      | first-hop               | speech           | yes       | 0      | 1     |
      | first-hop-64k           | unrestricted-64k | yes       | 0      | 1     |
      | terrestrial             | speech           | no        | 0      | 0     |
      | terrestrial-after-a-hop | speech           | no        | 1      | 1     |
      | terrestrial-after-two   | unrestricted-64k | no        | 2      | 2     |

  Scenario: E172-7.11-satellite/overflow the count follows the route taken, not the first choice
    Given exchange A, of any kind, with these routes:
      | id | satellite | state |
      | 1  | no        | busy  |
      | 2  | yes       | free  |
    When a call arrives with ISUP preferred
    Then the call takes route 2
    And the satellite indicator is 1

  Scenario: E172-7.11-satellite/second-hop a second hop, where the exchange allows one, is counted too
    Given exchange A, of any transit kind, with these routes:
      | id | satellite |
      | 1  | yes       |
    When this call arrives:
      | tmr              | satellites |
      | unrestricted-64k | 1          |
    Then the satellite indicator is 2 or absent
    And the call takes route 1 or is rejected

  Scenario Outline: E172-7.11-echo/<case> the echo control indicator goes from <before> to <after>
    Given exchange A, of any transit kind, with these routes:
      | id | fixed   |
      | 1  | <fixed> |
    When this call arrives:
      | tmr    | echo control |
      | speech | <before>     |
    Then the call takes route 1
    And the echo control indicator is <after>

    Examples:
      | case             | fixed        | before | after |
      | included         | echo-control | no     | yes   |
      | none             |              | no     | no    |
      | other-device     | adpcm        | no     | no    |
      | included-earlier |              | yes    | yes   |

  Scenario Outline: E172-7.11-echo/removable-<tmr> a removable device on a <tmr> call
    Given exchange A, of any kind, with these routes:
      | id | removable    |
      | 1  | echo-control |
    When a call arrives with TMR <tmr> and ISUP preferred
    Then the call takes route 1
    And the echo control indicator follows the device

    Examples:
      | tmr              |
      | speech           |
      | unrestricted-64k |

  Scenario Outline: E172-7.11-limits/<case> <links> links and <hops> satellite hops so far
    Given exchange A, of any transit kind, with these routes:
      | id | satellite   |
      | 1  | <satellite> |
    And it is provisioned with:
      | max links | max satellites |
      | 12        | 1              |
    When this call arrives:
      | tmr   | links   | satellites |
      | audio | <links> | <hops>     |
    Then the call <outcome>

    Examples:
      | case               | links | hops | satellite | outcome       |
      | twelfth-link       | 11    | 0    | no        | takes route 1 |
      | thirteenth-link    | 12    | 0    | no        | is rejected   |
      | first-hop          | 1     | 0    | yes       | takes route 1 |
      | second-hop         | 1     | 1    | yes       | is rejected   |
      | ground-after-a-hop | 1     | 1    | no        | takes route 1 |

  Scenario: E172-7.11-limits/counted each exchange counts its own link
    Given exchange A, of any transit kind, with these routes:
      | id | to |
      | 1  | B  |
    And exchange B, of any transit kind, with these routes:
      | id | to |
      | 2  | C  |
    And it is provisioned with:
      | max links |
      | 4         |
    When this call arrives:
      | links |
      | 3     |
    And it is followed from exchange to exchange
    Then the call is rejected

  Scenario Outline: E172-7.12-time/<case> a freephone call at <time>
    Given working hours run from 08:00 up to 18:00, Monday to Friday
    And exchange A, of any kind, with these routes:
      | id | prefixes |
      | 1  | 4420     |
      | 2  | 44161    |
    And it translates these numbers:
      | called       | period        | number       |
      | 448081570999 | working-hours | 442079460999 |
      | 448081570123 | working-hours | 442079460123 |
      | 448081570123 | other-hours   | 441614960123 |
    When this call arrives:
      | called       | time   |
      | 448081570123 | <time> |
    Then the call takes route <route>
    And the called number is <number>

    Examples:
      | case        | time             | route | number       |
      | before-work | 2026-03-02T07:59 | 2     | 441614960123 |
      | work-starts | 2026-03-02T08:00 | 1     | 442079460123 |
      | friday-late | 2026-03-06T17:59 | 1     | 442079460123 |
      | work-ends   | 2026-03-06T18:00 | 2     | 441614960123 |
      | saturday    | 2026-03-07T10:00 | 2     | 441614960123 |
      | sunday      | 2026-03-08T10:00 | 2     | 441614960123 |
