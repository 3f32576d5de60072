Feature: E.172 Table C-1 - what brings interworking about

  Scenario Outline: <requirement>/<address> <origin> to <destination>, with an address under <address>
    When this path is classified:
      | origin   | transit   | destination   | address   |
      | <origin> | <transit> | <destination> | <address> |
    Then the initiator is <initiator>

    Examples: as printed
      | requirement | origin  | transit | destination | address | initiator           |
      | E172-TC1-a  | pstn    |         | isdn        | e164    | network             |
      | E172-TC1-b  | pstn    |         | pspdn       | x121    | customer            |
      | E172-TC1-c  | isdn    | pstn    | isdn        | e164    | network             |
      | E172-TC1-d  | isdn    | pspdn   | isdn        | e164    | network             |
      | E172-TC1-e  | isdn    |         | pstn        | e164    | network             |
      | E172-TC1-f  | isdn    |         | pspdn       | x121    | customer            |
      | E172-TC1-g  | isdn    |         | cspdn       | x121    | customer or network |
      | E172-TC1-g  | isdn    |         | cspdn       | e164    | customer or network |
      | E172-TC1-h  | isdn    |         | telex       | telex   | customer            |
      | E172-TC1-i  | isdn    |         | private     | e164    | neither             |
      | E172-TC1-i  | isdn    |         | private     | x121    | neither             |
      | E172-TC1-i  | isdn    |         | private     | private | unreachable         |
      | E172-TC1-j  | private | isdn    | private     | private | customer            |
