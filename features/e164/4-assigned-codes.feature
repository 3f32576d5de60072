Feature: E.164 4 - country codes are the ITU's to assign
  The codes are those of the ITU's list as of June 2026.

  Scenario Outline: E164-4-codes/<code> +<code> is <status>
    When the number "<number>" is validated
    Then the number is <answer>

    Examples:
      | code | status      | number          | answer    |
      | 44   | assigned    | 442079460123    | valid     |
      | 211  | assigned    | 211977123456    | valid     |
      | 383  | assigned    | 38343201234     | valid     |
      | 970  | assigned    | 970599123456    | valid     |
      | 998  | assigned    | 998912345678    | valid     |
      | 210  | spare       | 210123456789    | not valid |
      | 214  | spare       | 214123456789    | not valid |
      | 384  | spare       | 384123456789    | not valid |
      | 878  | spare again | 878101234567890 | not valid |
      | 888  | spare again | 88812345678901  | not valid |
      | 997  | spare again | 997123456789    | not valid |
      | 999  | reserved    | 999123456789    | not valid |
