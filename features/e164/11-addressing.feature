Feature: E.164 11 and Figure 2 - direct dialling-in and sub-addressing
  In an address, * stands for the delimiter before a sub-address and # for end of address.

  Scenario Outline: <requirement>/<case> <address> reaches <installation>
    Given these installations:
      | name   | number       | ddi digits |
      | office | 4420794601   | 2          |
      | works  | 441632960    | 3          |
      | home   | 442079460200 | 0          |
    When this address is called:
      | address   |
      | <address> |
    Then the address is delivered
    And the installation is <installation>
    And the DDI is <ddi>
    And the sub-address is <subaddress>

    Examples:
      | requirement        | case            | address            | installation | ddi    | subaddress |
      | E164-11.1-ddi      | two-digits      | 442079460123       | office       | 23     | absent     |
      | E164-11.1-ddi      | three-digits    | 441632960007       | works        | 007    | absent     |
      | E164-11.1-ddi      | not-provisioned | 442079460200       | home         | absent | absent     |
      | E164-11.3-combined | together        | 442079460123*0042# | office       | 23     | 0042       |
      | E164-11.3-combined | alone           | 442079460200*0042# | home         | absent | 0042       |
      | E164-11.4-ddi      | with            | 442079460123#      | office       | 23     | absent     |
      | E164-11.4-ddi      | without         | 442079460123       | office       | 23     | absent     |

  Scenario: E164-11.1-ddi/outside-the-range a number next to the range reaches nobody
    Given these installations:
      | name   | number       | ddi digits |
      | office | 4420794601   | 2          |
      | works  | 441632960    | 3          |
      | home   | 442079460200 | 0          |
    When this address is called:
      | address      |
      | 442079460323 |
    Then the address is not delivered

  Scenario Outline: <requirement>/<case> the sub-address reaches <installation> as it was sent
    Given these installations:
      | name | number          | ddi digits |
      | home | 442079460123    | 0          |
      | shop | 442079460124    | 0          |
      | long | 493023125000000 | 0          |
    When this address is called:
      | address                | octets   |
      | <number>*<subaddress># | <octets> |
    Then the address is delivered
    And the installation is <installation>
    And the sub-address is <subaddress>

    Examples:
      | requirement           | case          | number          | installation | octets | subaddress                               |
      | E164-11.2-subaddress  | offered       | 442079460123    | home         | no     | 2468                                     |
      | E164-11.2-length      | 1-digit       | 442079460123    | home         | no     | 7                                        |
      | E164-11.2-length      | 40-digits     | 442079460123    | home         | no     | 1234567890123456789012345678901234567890 |
      | E164-11.2-length      | 20-octets     | 442079460123    | home         | yes    | 0A1B2C3D4E0A1B2C3D4E0A1B2C3D4E0A1B2C3D4E |
      | E164-11.2-outside     | 12-and-4      | 442079460123    | home         | no     | 1234                                     |
      | E164-11.2-outside     | 15-and-1      | 493023125000000 | long         | no     | 1                                        |
      | E164-11.2-outside     | 15-and-40     | 493023125000000 | long         | no     | 1234567890123456789012345678901234567890 |
      | E164-11.2-transparent | leading-zeros | 442079460123    | home         | no     | 000120                                   |
      | E164-11.2-transparent | like-a-number | 442079460123    | home         | no     | 442079460124                             |
      | E164-11.4-subaddress  | both          | 442079460124    | shop         | no     | 1234                                     |

  Scenario Outline: <requirement>/<case> no sub-address is delivered, whether or not the call is
    Given these installations:
      | name | number          | ddi digits |
      | home | 442079460123    | 0          |
      | shop | 442079460124    | 0          |
      | long | 493023125000000 | 0          |
    When this address is called:
      | address   | octets   |
      | <address> | <octets> |
    Then the sub-address is absent

    Examples:
      | requirement          | case      | octets | address                                                  |
      | E164-11.2-length     | 41-digits | no     | 442079460123*12345678901234567890123456789012345678901#  |
      | E164-11.2-length     | 21-octets | yes    | 442079460123*0A1B2C3D4E0A1B2C3D4E0A1B2C3D4E0A1B2C3D4E5F# |
      | E164-11.4-subaddress | no-end    | no     | 442079460123*1234                                        |
      | E164-11.4-subaddress | no-start  | no     | 4420794601231234#                                        |

  Scenario: E164-11.2-transparent/user-to-user the sub-address stays apart from user-to-user information
    Given the product claims supplementary:user-to-user
    And these installations:
      | name | number          | ddi digits |
      | home | 442079460123    | 0          |
      | shop | 442079460124    | 0          |
      | long | 493023125000000 | 0          |
    When this address is called:
      | address            | user to user |
      | 442079460123*1234# | 5678         |
    Then the sub-address is 1234
    And the user-to-user information is 5678
