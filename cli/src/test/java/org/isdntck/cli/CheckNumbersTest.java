package org.isdntck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isdntck.record.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckNumbersTest {
  @TempDir Path folder;

  private Cli check(String text, Object... options) throws IOException {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "check",
                    "numbers",
                    Files.writeString(folder.resolve("list.csv"), text),
                    "--json"),
                Stream.of(options))
            .toArray());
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
          020 7946 0123 / 020 7946 0124 | --country=44 | unreadable
          020 7946 0123 | --country=44 |
          00 1 202 555 0123 | --country=GB |
          011 44 20 7946 0123 | --country=1 |
          8 812 123 4567 | --country=+7 |
          02 1234 5678 90123 | --country=39 | must E164-3.3-max
          030 23125000000 | --country=49 |
          030 231250000000 | --country=49 | must E164-3.3-max
          49302312500001 | --country=49 | unreadable
          442079460123 | --line-identity |
          +442079460123 | --line-identity | should E164-7-bare
          00442079460123 | --line-identity | should E164-7-bare
          02079460123 | --line-identity | should E164-7-full
          """)
  void judgesANumberAsItWasTyped(String number, String option, String finding) throws IOException {
    Cli done =
        check("phone\n" + number + "\n", option == null ? new Object[0] : new Object[] {option});
    assertThat(done.findings()).isEqualTo(finding == null ? List.of() : List.of("2 " + finding));
    assertThat(done.json().get("checked")).isEqualTo(1);
    done.exits(finding == null || finding.startsWith("should") ? 0 : 1);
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
    assertThat(check(two, "--column", " fAX ").findings())
        .containsExactly("2 must E164-3.2-structure");
    assertThat(check(two, "--column", "B").findings()).isEmpty();
    assertThat(check(two, "--column", "mobile").refusal()).contains("name, Phone, Fax");
    assertThat(check("E.164 note,E.164 remark\na,b\n").refusal()).contains("no column holds");
    assertThat(check("phone\n").refusal()).contains("no numbers");
  }

  @Test
  void countsRowsAsASpreadsheetDoesAndLeavesOutTotals() throws IOException {
    Cli done =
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

  @Test
  void findingsStayTextInEveryForm() throws IOException {
    check(
            "phone\n+442079460123\n=1+1\n@SUM(A1)\n<script>alert(1)</script>\n",
            "--out",
            folder.resolve("f.csv"),
            "--out",
            folder.resolve("f.xlsx"),
            "--out",
            folder.resolve("f.html"))
        .exits(1);
    assertThat(Files.readString(folder.resolve("f.csv"))).contains(",'=1+1,", ",'@SUM(A1),");
    assertThat(Books.cells(folder.resolve("f.xlsx")))
        .contains("STRING =1+1")
        .noneMatch(cell -> cell.startsWith("FORMULA"));
    assertThat(Files.readString(folder.resolve("f.html")))
        .contains("&lt;script&gt;alert")
        .doesNotContain("<script>");
  }

  @Test
  void aCheckThatFailsLosesNothing() throws IOException {
    Path earlier = Files.writeString(folder.resolve("earlier.json"), "kept");
    Cli broken = check("phone\n" + "+44\n".repeat(400) + "\"never closed\n", "--out", earlier);
    assertThat(broken.refusal()).contains("row 402", "quote");
    assertThat(((Map<?, ?>) Json.parse(broken.out())).get("error")).asString().contains("row 402");
    assertThat(earlier).hasContent("kept");
    assertThat(check("phone\n+44\n", "--out", folder.resolve("list.csv")).refusal())
        .contains("is the file being checked");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("earlier.json", "list.csv");
  }
}
