Feature: E.172 5.4.2 - routing by digits alone, where no route has ISUP

  Background:
    Given any service that the product claims

  Scenario Outline: E172-5.4.2-progress/digits-<case> the call to <called>, with routes <first>, <second> and <third>
    Given exchange A, of any transit kind, with these routes:
      | id | signalling | prefixes                   | state    |
      | 1  | r2         | 442079460130, 442079460131 | <first>  |
      | 2  | r2         | 442079460130, 442079460132 | <second> |
      | 3  | r2         | 442079460130, 442079460132 | <third>  |
    When this call arrives:
      | called   | preference   |
      | <called> | not-required |
    Then the call <outcome>

    Examples:
      | case           | called       | first        | second       | third | outcome            |
      | one-route      | 442079460131 | free         | free         | free  | takes route 1      |
      | next-number    | 442079460132 | free         | free         | free  | takes route 2 or takes route 3 |
      | unassigned     | 442079460133 | free         | free         | free  | is rejected        |
      | no-stray       | 442079460131 | busy         | free         | free  | is rejected        |
      | overflow       | 442079460130 | busy         | free         | busy  | takes route 2      |
      | overflow-twice | 442079460130 | busy         | busy         | free  | takes route 3      |
      | past-a-failure | 442079460130 | out-of-order | free         | busy  | takes route 2      |
      | past-both      | 442079460130 | busy         | out-of-order | free  | takes route 3      |
      | congestion     | 442079460130 | busy         | busy         | busy  | is rejected        |
