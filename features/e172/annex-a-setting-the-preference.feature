Feature: E.172 Annex A - how the originating exchange sets the ISUP preference indicator
  Where a row names no service, its rule holds for any circuit-mode service of an ISDN caller.

  Background:
    Given any service that the product claims

  Scenario Outline: <requirement>/<case> ISUP <preference>
    Given exchange A, of kind origin, with these routes:
      | id | international |
      | 1  | yes           |
    When a caller sets up this call:
      | service   | supplementary   | cug outgoing access |
      | <service> | <supplementary> | <outgoing access>   |
    Then the call takes route 1
    And the ISUP preference is <preference>

    Examples:
      | requirement           | case           | service          | supplementary                                  | outgoing access | preference            |
      | E172-A.1-speech       | speech-weak    | speech           | user-to-user                                   |                 | preferred             |
      | E172-A.1-speech       | speech-strong  | speech           | reverse-charging                               |                 | required              |
      | E172-A.1-speech       | audio-weak     | audio            | connected-line                                 |                 | preferred             |
      | E172-A.1-speech       | audio-strong   | audio            | cug                                            |                 | required              |
      | E172-A.1-pstn         | telephony      | pstn-telephony   |                                                |                 | not-required          |
      | E172-A.1-pstn         | fax            | pstn-fax-group-3 |                                                |                 | not-required          |
      | E172-A.1-pstn         | data           | pstn-data        |                                                |                 | not-required          |
      | E172-A.2-other        | user-to-user   |                  | user-to-user                                   |                 | preferred             |
      | E172-A.2-other        | connected-line |                  | connected-line                                 |                 | preferred             |
      | E172-A.2-other        | two            |                  | user-to-user, connected-line                   |                 | preferred             |
      | E172-A.2-other        | 64k            | unrestricted-64k | user-to-user                                   |                 | preferred             |
      | E172-A.2-cug          | speech         |                  | cug                                            |                 | required              |
      | E172-A.2-cug          | 64k            | unrestricted-64k | cug                                            |                 | required              |
      | E172-A.2-cug-outgoing | speech         |                  | cug                                            | yes             | required              |
      | E172-A.2-reverse      | speech         |                  | reverse-charging                               |                 | required              |
      | E172-A.2-reverse      | audio          | audio            | reverse-charging                               |                 | required              |
      | E172-A.2-ccbs         | speech         |                  | ccbs                                           |                 | required              |
      | E172-A.2-ccbs         | 64k            | unrestricted-64k | ccbs                                           |                 | required              |
      | E172-A.2-floor        | speech         | speech           |                                                |                 | preferred or required |
      | E172-A.2-floor        | audio          | audio            |                                                |                 | preferred or required |
      | E172-A.2-floor        | 64k            | unrestricted-64k |                                                |                 | preferred or required |
      | E172-A.2-floor        | telephony      | telephony        |                                                |                 | preferred or required |
      | E172-A.2-floor        | 7khz           | telephony-7khz   |                                                |                 | preferred or required |
      | E172-A.2-floor        | video          | video-call-1     |                                                |                 | preferred or required |
      | E172-A.2-floor        | cug-outgoing   |                  | cug                                            | yes             | preferred or required |
      | E172-A.2-strongest    | strong-first   |                  | cug, user-to-user                              |                 | required              |
      | E172-A.2-strongest    | strong-last    |                  | user-to-user, cug                              |                 | required              |
      | E172-A.2-strongest    | strong-between | audio            | connected-line, reverse-charging, user-to-user |                 | required              |
      | E172-A.2-strongest    | two-strong     |                  | ccbs, reverse-charging                         |                 | required              |
      | E172-A.2-note1        | plain          |                  |                                                | yes             | preferred             |
      | E172-A.2-note1        | other-service  |                  | user-to-user                                   | yes             | preferred             |

  Scenario Outline: <requirement>/<case> the telematic teleservice <service>: ISUP required
    Given option E172-A.1-interworking can be turned off
    And exchange A, of kind origin, with these routes:
      | id | international |
      | 1  | yes           |
    When a caller sets up this call:
      | service   | supplementary   |
      | <service> | <supplementary> |
    Then the ISUP preference is required

    Examples:
      | requirement        | case      | service     | supplementary |
      | E172-A.1-telematic | teletex   | teletex     |               |
      | E172-A.1-telematic | fax       | fax-group-4 |               |
      | E172-A.1-telematic | videotex  | videotex    |               |
      | E172-A.2-strongest | telematic | fax-group-4 | user-to-user  |

  Scenario Outline: E172-A.1-interworking/<case> <service> where dedicated networks are reached: ISUP <preference>
    Given exchange A, of kind origin, with these routes:
      | id | international |
      | 1  | yes           |
    And it is provisioned with:
      | settings               |
      | dedicated-interworking |
    When a caller sets up this call:
      | service   | supplementary   |
      | <service> | <supplementary> |
    Then the ISUP preference is <preference>

    Examples:
      | case     | service     | supplementary | preference |
      | teletex  | teletex     |               | preferred  |
      | fax      | fax-group-4 |               | preferred  |
      | videotex | videotex    |               | preferred  |
      | cug      | teletex     | cug           | required   |

  Scenario: E172-A.1-pstn/after-an-isdn-call nothing is carried over from the call before
    Given exchange A, of kind origin, with these routes:
      | id | international |
      | 1  | yes           |
    When a caller sets up this call:
      | service |
      |         |
    And a caller sets up this call:
      | service        |
      | pstn-telephony |
    Then the ISUP preference is not-required

  Scenario: E172-A.1-pstn/at-the-gateway a call that arrives from the PSTN goes on as ISUP not required
    Given exchange A, of any kind, with these routes:
      | id |
      | 1  |
    When this call arrives:
      | tmr  | preference |
      | none | none       |
    Then the ISUP preference is not-required
