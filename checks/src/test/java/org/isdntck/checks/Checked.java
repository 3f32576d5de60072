package org.isdntck.checks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isdntck.checks.e164.ListedNumber;
import org.isdntck.checks.e164.NumberListCheck;
import org.isdntck.checks.e164.Origins;
import org.isdntck.checks.e164.PlanCheck;
import org.isdntck.checks.e164.PlanColumns;
import org.isdntck.checks.e164.PlanOptions;
import org.isdntck.checks.q85.TraceCheck;
import org.isdntck.core.BadInput;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.shape.Json;
import org.isdntck.core.suite.Suite;
import org.isdntck.inputs.DiallingHabits;
import org.isdntck.inputs.Reading;
import org.isdntck.reference.CurrentSuite;

/** What a check found, as its JSON; or why it refused its input. */
record Checked(String out, boolean failed, String refused) {
  static final Suite SUITE = CurrentSuite.load();

  interface Job {
    CheckResult run(Findings findings) throws IOException;
  }

  static Checked of(Job job) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    FindingWriter writer = FindingWriter.json(out);
    Findings findings = new Findings(SUITE, List.of(writer), count -> {});
    try {
      writer.finish(job.run(findings), findings);
      return new Checked(out.toString(UTF_8), findings.fails(), null);
    } catch (BadInput e) {
      return new Checked("", false, e.getMessage());
    }
  }

  static Source source(Path file) {
    return new Source(file, Reading.plain());
  }

  static DiallingHabits country(String name) {
    return name == null ? null : DiallingHabits.of(DiallingHabits.countryCode(name));
  }

  static Checked numbers(Path file, String column) throws IOException {
    return numbers(file, column, new ListedNumber(SUITE.countryCodes(), null, false, false));
  }

  static Checked numbers(Path file, String column, ListedNumber form) throws IOException {
    return of(
        findings ->
            NumberListCheck.run(source(file), Stream.ofNullable(column).toList(), form, findings));
  }

  static Checked plan(Path file, String country, PlanColumns columns, Integer limit)
      throws IOException {
    return of(
        findings ->
            PlanCheck.run(
                source(file),
                new PlanOptions(country(country), Origins.Form.UNSTATED, columns, null, limit),
                findings));
  }

  static Checked gvns(Path file) throws IOException {
    return of(findings -> TraceCheck.run(source(file), findings));
  }

  Checked fails(boolean expected) {
    assertThat(refused).isNull();
    assertThat(failed).as(out).isEqualTo(expected);
    return this;
  }

  String refusal() {
    assertThat(refused).as(out).isNotNull();
    return refused;
  }

  Map<?, ?> json() {
    assertThat(refused).isNull();
    return (Map<?, ?>) Json.parse(out);
  }

  /** Each finding as "row level requirement". */
  List<String> findings() {
    return ((List<?>) json().get("findings"))
        .stream()
            .map(Map.class::cast)
            .map(
                finding ->
                    (finding.get("row")
                            + " "
                            + finding.get("level")
                            + " "
                            + Cells.text(finding.get("requirement")))
                        .strip())
            .toList();
  }
}
