Feature: E.172 8.2 - the TMR of each bearer service
  The table binds at a network boundary, so the call leaves on an international route.

  Scenario Outline: <requirement>/tmr <service> has TMR <TMR>
    Given exchange A, of kind origin, with these routes:
      | id | international | functions   |
      | 1  | yes           | <route has> |
    When a caller sets up this call:
      | service   |
      | <service> |
    Then the call takes route 1
    And the TMR is <TMR>

    Examples: as printed
      | requirement       | service          | TMR              | route has      |
      | E172-8.2-speech   | speech           | speech           |                |
      | E172-8.2-audio    | audio            | audio            |                |
      | E172-8.2-64k      | unrestricted-64k | unrestricted-64k |                |
      | E172-8.2-packet-a | packet-a         | unrestricted-64k |                |
      | E172-8.2-packet-b | packet-b         | unrestricted-64k | packet-handler |
      | E172-8.2-packet-d | packet-d         | absent           | packet-handler |
