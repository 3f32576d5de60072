package org.isdntck.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.isdntck.checks.q85.TraceTemplate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckGvnsTest {
  /** A Type B call through a transit network, as Q.85 has it. */
  private static final List<String> CALL =
      """
      {"call":"7","type":"enquiry1-req","from":"fe1","to":"fe2","elements":{"cli":"12025550123","dialled":"3001"}}
      {"call":"7","type":"enquiry1-resp","from":"fe2","to":"fe1","elements":{"group":"acme","routing":"442079460000","tnrn":"901","tpsp":"GB1","on-net":"on-net","transit":"yes"}}
      {"call":"7","type":"inform1-req","from":"fe1","to":"fe5","elements":{"service":"g","routing":"442079460000","tnrn":"901","group":"acme","opsp":"US1","tpsp":"GB1","transit":"yes"}}
      {"call":"7","type":"inform1-req","from":"fe5","to":"fe3","elements":{"service":"g","routing":"442079460000","tnrn":"901","group":"acme","opsp":"US1","tpsp":"GB1","transit":"no"}}
      {"call":"7","type":"enquiry3-req","from":"fe3","to":"fe4","elements":{"group":"acme","tnrn":"901"}}
      {"call":"7","type":"enquiry3-resp","from":"fe4","to":"fe3","elements":{"tnrn":"801"}}
      {"call":"7","type":"inform1-resp","from":"fe3","to":"fe5","elements":{"access":"dedicated"}}
      {"call":"7","type":"inform1-resp","from":"fe5","to":"fe1","elements":{"access":"dedicated"}}
      """
          .lines()
          .toList();

  @TempDir Path folder;

  private Checked check(List<String> lines) throws IOException {
    return Checked.gvns(Files.write(folder.resolve("trace.jsonl"), lines));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3 | "opsp":"US1", | '' | 3 must Q85-T6.5-req-opsp
          3 | "tpsp":"GB1", | '' | 3 warning Q85-T6.5-req-tpsp
          5 | "tnrn":"901" | "tnrn":"902" | 5 must Q85-T6.3-req-tnrn
          8 | dedicated | switched | 8 must Q85-FEA-674
          2 | "on-net":"on-net" | "on-net":"perhaps" | 2 must Q85-6.3.7-values
          6 | "tnrn" | "cli":"1","tnrn" | 6 should Q85-T6.3-extra
          6 | "elements":{"tnrn":"801"} | "rejected":true | 7 must Q85-FEA-644
          2 | "elements" | "rejected":true,"x" | 3 must Q85-FEA-623
          8 | "to":"fe1" | "to":"fe2" | 8 must Q85-6.6-entities
          """)
  void findsWhatOneChangeBreaks(int line, String from, String to, String finding)
      throws IOException {
    List<String> lines = new ArrayList<>(CALL);
    lines.set(line - 1, lines.get(line - 1).replace(from, to));
    assertThat(check(lines).findings()).containsExactly(finding);
  }

  @Test
  void interleavedCallsAreKeptApart() throws IOException {
    assertThat(
            check(
                    CALL.stream()
                        .flatMap(
                            line ->
                                Stream.of(line, line.replace("\"7\"", "8").replace("901", "555")))
                        .toList())
                .fails(false)
                .findings())
        .isEmpty();
  }

  @Test
  void aDamagedLineIsNamedAndTheRestIsStillChecked() throws IOException {
    List<String> lines = new ArrayList<>(CALL);
    lines.set(1, lines.get(1).substring(0, 50));
    lines.set(7, lines.get(7).replace("dedicated", "switched"));
    assertThat(check(lines).fails(true).findings())
        .containsExactly(
            "2 unreadable", "3 warning Q85-FEA-623", "5 warning Q85-F6.4-b", "8 must Q85-FEA-674");
    assertThat(check(List.of("{not json", "{}")).refusal())
        .contains("no flow that can be read", "line 1");
  }

  @Test
  void readsTheTemplateAndFrenchTerms() throws IOException {
    TraceTemplate.write(folder.resolve("t.xlsx"));
    assertThat(Checked.gvns(folder.resolve("t.xlsx")).findings()).isEmpty();
    Path french =
        Files.writeString(
            folder.resolve("t.csv"),
            "Appel;Flux;De;Vers;Numéro composé\n1;ENQUIRY 1 dém. ind.;FE1;FE2;3001\n");
    assertThat(Checked.gvns(french).findings()).containsExactly("2 must Q85-T6.1-req-cli");
  }

  @Test
  void readsOneArrayToo() throws IOException {
    assertThat(
            check(List.of("[", String.join(",\n", CALL).replace("\"opsp\":\"US1\",", "\n"), "]"))
                .findings())
        .containsExactly("3 must Q85-T6.5-req-opsp", "4 must Q85-FEA-673");
  }
}
