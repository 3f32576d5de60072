Feature: Q.85 - the customers that the other features share
  Two user groups, acme and globex, have locations under three providers. Calls start under US1, and
  reach DE1 through FE5. A scenario's own row takes the place of the one here with the same id, or
  the same group and private number.
  The terminating number is the terminating network routing number that FE2 gives, or FE4 under Type
  C. Under Type B, FE4 may translate it once more.

  Background:
    Given these providers:
      | id  | country code | routing number | transit |
      | US1 | 1            | 12025550100    | no      |
      | GB1 | 44           | 442079460000   | no      |
      | DE1 | 49           | 493023125000   | yes     |
    And these locations:
      | group  | private number | public number | virtual | provider | terminating number | translated by FE4 | dedicated |
      | acme   | 2001           | 12025550101   | no      | US1      | 12025550101        |                   | no        |
      | acme   | 3001           | 442079460301  | no      | GB1      | 442079460901       | 442079460801      | yes       |
      | acme   | 3002           | 442079460302  | no      | GB1      | 442079460302       |                   | no        |
      | acme   | 4001           | 493023125401  | no      | DE1      | 493023125901       |                   | yes       |
      | acme   | 5001           | 442079460501  | yes     | GB1      | 442079460501       |                   | no        |
      | globex | 2001           | 12025550102   | no      | US1      | 12025550102        |                   | no        |
      | globex | 3001           | 442079460601  | no      | GB1      | 442079460601       |                   | no        |
      | globex | 7001           | 442079460701  | no      | GB1      | 442079460701       |                   | no        |
