package org.isdntck.checks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isdntck.checks.e164.PlanColumns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckPlanTest {
  @TempDir Path folder;

  private static PlanColumns by(String column) {
    return new PlanColumns(null, null, List.of(), column, null);
  }

  private Checked check(String text, String country) throws IOException {
    return check(text, country, by(null));
  }

  private Checked check(String text, String country, PlanColumns columns) throws IOException {
    return check(text, country, columns, null);
  }

  private Checked check(String text, String country, PlanColumns columns, Integer limit)
      throws IOException {
    return Checked.plan(
        Files.write(folder.resolve("plan.csv"), text.getBytes(ISO_8859_1)),
        country,
        columns,
        limit);
  }

  @Test
  void rangesWithTheNationalPrefixAndShortCodes() throws IOException {
    String plan =
        "Bloc;Tranche_Debut;Tranche_Fin;Opérateur\n"
            + "01990;0199000000;0199099999;A\n"
            + "01991;0199100000;0199199999;B\n"
            + "3000;3000;3000;C\n"
            + "07000;07000000000000;07000099999999;A\n";
    Checked plain = check(plan, "33").fails(false);
    assertThat(plain.out())
        .contains("\"checked\":4", "1 row is a short code", "1 range comes to exactly 15")
        .doesNotContain("analysisDigits");
    assertThat(check(plan, "33", by("operateur")).fails(false).json().get("analysisDigits"))
        .isEqualTo(4);
    String deeper = plan + "019915;0199200000;0199249999;A\n019916;0199250000;0199299999;B\n";
    assertThat(check(deeper, "33", by("Opérateur")).findings())
        .containsExactly("7 must E164-3.4-cc2");
    assertThat(check(deeper, "33", by("Opérateur"), 5).findings()).isEmpty();
    assertThat(check(plan, "33", by("Opérateur"), 3).findings())
        .containsExactly("3 must E164-3.4-bilateral");
    assertThat(
            check(
                    plan,
                    "33",
                    new PlanColumns("Tranche_Debut", "Tranche_Fin", List.of("Bloc"), null, null))
                .findings())
        .as("the ranges repeat the prefix")
        .isEmpty();
  }

  @Test
  void longReversedAndOverlappingRanges() throws IOException {
    assertThat(
            check(
                    "a,b\n"
                        + "0300000000,0309999999\n"
                        + "0301000000,0301000009\n"
                        + "0309999999,0310000000\n"
                        + "0409,0400\n"
                        + "030000000000000,030000000000009\n"
                        + "+49 50 0000000,+49 50 9999999\n",
                    "49",
                    new PlanColumns("a", "b", List.of(), null, null))
                .findings())
        .containsExactlyInAnyOrder(
            "3 must E164-3.1-networks",
            "4 must E164-3.1-networks",
            "5 must E164-3.2-ndc",
            "6 must E164-3.3-max");
  }

  @Test
  void aPrefixInsideAnotherIsOnlyARemark() throws IOException {
    Checked done =
        check(
                "Ortsnetzkennzahl;Ort\r\n212;Solingen\r\n2129;Haan\r\n30;Berlin\r\n\u001a",
                "DE",
                by("Ort"))
            .fails(false);
    assertThat(done.findings()).isEmpty();
    assertThat(done.out())
        .contains(
            "212 (row 2) is the start of 2129 (row 3)", "\"analysisDigits\":4", "\"checked\":3");
  }

  @Test
  void aLeadingZeroBelongsToAnItalianNumberAndAnEightToARussianOne() throws IOException {
    assertThat(
            check("prefix,to whom\n02123,a\n02124,b\n", "39", by("to whom"))
                .json()
                .get("analysisDigits"))
        .isEqualTo(5);
    assertThat(
            check("prefix,to whom\n812,a\n813,b\n", "7", by("to whom"))
                .json()
                .get("analysisDigits"))
        .isEqualTo(3);
  }

  @Test
  void lostDigitsAreNeverGuessed() throws IOException {
    assertThat(
            check("NDC,from,to\n20,0,9999\n21,1.2E+11,1.3E+11\n22,0000,9999\n23,12a4,9999\n", "44")
                .fails(true)
                .findings())
        .containsExactly("2 unreadable", "3 unreadable", "5 unreadable");
  }

  @Test
  void saysWhichColumnsItNeeds() throws IOException {
    assertThat(check("x,y\n1,2\n", "44").refusal()).contains("--from and --to", "x, y");
    assertThat(check("prefix\n20\n", "44", by("town")).refusal()).contains("town");
  }

  @Test
  void aShortCodeIsNotTheStartOfAPrefixWithTheSameDigits() throws IOException {
    Checked done = check("prefix,who\n03100,a\n03200,b\n0199,c\n3100,d\n", "33", by("who"));
    assertThat(done.findings()).isEmpty();
    assertThat(done.out()).contains("1 row is a short code");
  }
}
