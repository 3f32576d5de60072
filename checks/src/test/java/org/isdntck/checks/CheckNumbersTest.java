package org.isdntck.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isdntck.checks.e164.ListedNumber;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckNumbersTest {
  @TempDir Path folder;

  private Path list(String text) throws IOException {
    return Files.writeString(folder.resolve("list.csv"), text);
  }

  private Checked check(String text) throws IOException {
    return check(text, null);
  }

  private Checked check(String text, String column) throws IOException {
    return Checked.numbers(list(text), column);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          +44 20 7946 0123 | |
          (+44) 20-7946.0123 | |
          +44 (0)20 7946 0123 | | must E164-3.1-prefixes
          +44 020 7946 0123 | | must E164-3.1-prefixes
          +7 8 812 123 4567 | | must E164-3.1-prefixes
          00442079460123 | | must E164-3.1-prefixes
          +39 02 1234 5678 | |
          +225 01 23 45 67 89 | |
          +7 812 123 4567 | |
          +7 800 123 4567 | |
          +1 202 555 0123 | |
          +493023125000000 | |
          +4930231250000000 | | must E164-3.3-max
          +44 20 7946 012A | | must E164-3.1-digits
          +44 | | must E164-3.2-structure
          020 7946 0123 | | must E164-3.1-country
          +999 123456789 | | should E164-4-codes
          4.42079E+11 | | unreadable
          4.42079460123E+11 | |
          442079460123.0 | |
          442,079,460,123 | |
          ="442079460123" | |
          '+442079460123 | |
          \u202a+\u0664\u0664\u00a0\u0662\u0660 7946\u20110123\u202c | |
          \uff0b\uff14\uff142079460123 | |
          +44 20 7946 0123 / 0124 | | unreadable
          020 7946 0123 | 44 |
          00 1 202 555 0123 | GB |
          011 44 20 7946 0123 | 1 |
          8 812 123 4567 | +7 |
          02 1234 5678 90123 | 39 | must E164-3.3-max
          030 23125000000 | 49 |
          030 231250000000 | 49 | must E164-3.3-max
          49302312500001 | 49 | unreadable
          442079460123 | line identity |
          +442079460123 | line identity | should E164-7-bare
          00442079460123 | line identity | should E164-7-bare
          02079460123 | line identity | should E164-7-full
          """)
  void judgesANumberAsItWasTyped(String number, String option, String finding) throws IOException {
    boolean identity = "line identity".equals(option);
    ListedNumber form =
        new ListedNumber(
            Checked.SUITE.countryCodes(),
            identity ? null : Checked.country(option),
            identity,
            false);
    Checked done = Checked.numbers(list("phone\n" + number + "\n"), null, form);
    assertThat(done.findings()).isEqualTo(finding == null ? List.of() : List.of("2 " + finding));
    assertThat(done.json().get("checked")).isEqualTo(1);
    done.fails(finding != null && !finding.startsWith("should"));
  }

  @Test
  void findsTheColumnOnlyWhenThereIsNoDoubt() throws IOException {
    assertThat(check("id,date,Anschluss\n10000001,2026-01-02,+4930231250000000\n").findings())
        .containsExactly("2 must E164-3.3-max");
    assertThat(check("+442079460123\n4930231250000000\n").findings())
        .containsExactly("2 must E164-3.3-max");
    assertThat(check("number\nabc\n442079460123\n").findings())
        .containsExactly("2 must E164-3.1-digits");
    String two = "name,Phone,Fax\nx,+442079460123,+44\n";
    assertThat(check(two).refusal()).contains("B (Phone) or C (Fax)", "--column");
    assertThat(check(two, " fAX ").findings()).containsExactly("2 must E164-3.2-structure");
    assertThat(check(two, "B").findings()).isEmpty();
    assertThat(check(two, "mobile").refusal()).contains("name, Phone, Fax");
    assertThat(check("E.164 note,E.164 remark\na,b\n").refusal()).contains("no column holds");
  }

  @Test
  void countsRowsAsASpreadsheetDoesAndLeavesOutTotals() throws IOException {
    Checked done =
        check(
            "Phone list 2026;;\n\n"
                + "Name;Phone;Note\n"
                + "Total;+44 20 7946 0123;\"two\n"
                + "lines\"\n"
                + ";;\n"
                + "b;n/a;\n"
                + "c;+44;\n"
                + "Total;3;\n"
                + "Source: our register;;\n");
    assertThat(done.findings()).containsExactly("7 must E164-3.2-structure");
    assertThat(done.json().get("checked")).isEqualTo(2);
  }
}
