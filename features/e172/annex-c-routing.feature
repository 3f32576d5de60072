Feature: E.172 Annex C - routing where networks interwork

  Background:
    Given any service that the product claims

  Scenario Outline: <requirement>/<plan> the address is in the <plan> plan
    Given exchange A, of any kind, with these routes:
      | id | to    | plan    | prefixes |
      | 1  | ISDN  | e164    | 2        |
      | 2  | other | <other> | 2        |
    When this call arrives:
      | called      | plan   |
      | 23421234567 | <plan> |
    Then the call takes route <route>
    And the numbering plan is <sent>

    Examples:
      | requirement        | plan    | other   | route | sent           |
      | E172-C.2-addressed | e164    | x121    | 1     | e164 or absent |
      | E172-C.2-addressed | x121    | x121    | 2     | x121           |
      | E172-TC1-note3     | private | private | 2     | private        |
      | E172-TC1-note3     | e164    | private | 1     | e164 or absent |

  Scenario: E172-C.2-addressed/no-way-there an address in another network is not routed into the ISDN
    Given exchange A, of any kind, with these routes:
      | id | to    | plan | prefixes | state |
      | 1  | ISDN  | e164 | 2        | free  |
      | 2  | PSPDN | x121 | 2        | busy  |
    When this call arrives:
      | called      | plan |
      | 23421234567 | x121 |
    Then the call is rejected

  Scenario Outline: <requirement>/<case> the call needs <needs>
    Given exchange A, of any kind, with these routes:
      | id | functions | state   |
      | 1  |           | free    |
      | 2  | <other>   | free    |
      | 3  | <needs>   | <state> |
    When this call arrives:
      | tmr   | needs   |
      | <tmr> | <needs> |
    Then the call <outcome>

    Examples:
      | requirement      | case          | tmr              | needs                                | other           | state | outcome       |
      | E172-C.4.1-modem | free          | audio            | modem                                | rate-adaptation | free  | takes route 3 |
      | E172-C.4.1-modem | busy          | audio            | modem                                | rate-adaptation | busy  | is rejected   |
      | E172-C.4.2-iwu   | free          | unrestricted-64k | protocol-conversion                  | modem           | free  | takes route 3 |
      | E172-C.4.2-iwu   | two-functions | unrestricted-64k | protocol-conversion, rate-adaptation | rate-adaptation | free  | takes route 3 |
      | E172-C.4.2-iwu   | busy          | unrestricted-64k | protocol-conversion                  | modem           | busy  | is rejected   |

  Scenario Outline: <requirement>/<case> <traffic> with the <network> as transit network
    Given a connection of these elements:
      | part          | network   | nodes | links |
      | origin        | isdn      | 1     | 1     |
      | international | <network> | 2     | 1     |
      | destination   | isdn      | 1     | 1     |
    When it is reviewed for <traffic>
    Then the connection is <answer>

    Examples:
      | requirement          | case              | network | traffic                          | answer        |
      | E172-C.4.10-64k      | pstn              | pstn    | unrestricted-64k                 | not permitted |
      | E172-C.4.10-64k      | isdn              | isdn    | unrestricted-64k                 | permitted     |
      | E172-C.2-transparent | speech            | pstn    | speech                           | permitted     |
      | E172-C.2-transparent | isdn-only-service | pstn    | speech with an ISDN-only service | not permitted |
      | E172-C.2-transparent | isdn-all-the-way  | isdn    | speech with an ISDN-only service | permitted     |

  Scenario: E172-C.2-transparent/packets packet mode with the PSPDN as transit network
    Given a connection of these elements:
      | part          | mode    | network | nodes | links |
      | origin        | circuit | isdn    | 1     | 1     |
      | origin        | packet  | isdn    | 1     | 1     |
      | international | packet  | pspdn   | 2     | 1     |
      | destination   | packet  | isdn    | 1     | 1     |
      | destination   | circuit | isdn    | 1     | 1     |
    When it is reviewed for packet
    Then the connection is permitted

  Scenario: E172-C.4.11-default/marked a call from the PSTN is marked 3.1 kHz audio, and stays so
    Given exchange A, of any kind, with these routes:
      | id | to |
      | 1  | B  |
    And exchange B, of any transit kind, with these routes:
      | id | to |
      | 2  | C  |
    When this call arrives:
      | tmr  | preference |
      | none | none       |
    Then the call takes route 1
    And the TMR is audio
    When it is followed from exchange to exchange
    Then the call takes route 1 then 2
    And the TMR is audio

  Scenario: E172-C.4.11-default/indicated a bearer indication that is there is not replaced by the default
    Given exchange A, of any kind, with these routes:
      | id | international |
      | 1  | yes           |
    When this call arrives:
      | tmr              |
      | unrestricted-64k |
    Then the TMR is unrestricted-64k
