Feature: E.172 8.3 - the TMR of each teleservice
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
      | requirement        | service        | TMR              |
      | E172-8.3-telephony | telephony      | speech           |
      | E172-8.3-fax4      | fax-group-4    | unrestricted-64k |
      | E172-8.3-teletex   | teletex        | unrestricted-64k |
      | E172-8.3-7khz      | telephony-7khz | unrestricted-64k |
      | E172-8.3-videotex  | videotex       | unrestricted-64k |
      | E172-8.3-video-1   | video-call-1   | unrestricted-64k |
      | E172-8.3-video-2   | video-call-2   | unrestricted-64k |
