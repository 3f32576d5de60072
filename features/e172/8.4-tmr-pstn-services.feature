Feature: E.172 8.4 - the TMR of each PSTN service
  The table binds at a network boundary, so the call leaves on an international route.

  Scenario Outline: <requirement>/tmr <service> has TMR <TMR>
    Given exchange A, of kind origin, with these routes:
      | id | international |
      | 1  | yes           |
    When a caller sets up this call:
      | service   |
      | <service> |
    Then the call takes route 1
    And the TMR is <TMR>

    Examples: as printed
      | requirement        | service          | TMR              |
      | E172-8.4-telephony | pstn-telephony   | audio            |
      | E172-8.4-fax3      | pstn-fax-group-3 | audio            |
      | E172-8.4-data      | pstn-data        | audio            |
      | E172-8.4-digital   | pstn-digital     | unrestricted-64k |
