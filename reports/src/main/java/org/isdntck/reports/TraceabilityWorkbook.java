package org.isdntck.reports;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.isdntck.core.Texts.orEmpty;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.isdntck.core.record.RequirementResult;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.reports.SheetWriter.Column;

/** results.xlsx: from requirement to test to verdict. */
final class TraceabilityWorkbook {
  private TraceabilityWorkbook() {}

  static void write(RunRecord run, Path file) throws IOException {
    try (OutputStream bytes = Files.newOutputStream(file);
        SheetWriter out = new SheetWriter(bytes)) {
      summary(run, out);
      traceability(run, out);
      claims(run, out);
      tables(run, out);
      otherCases(run, out);
      out.finish();
    }
  }

  static void rehearse() throws IOException {
    try (SheetWriter out = new SheetWriter(OutputStream.nullOutputStream())) {
      out.table("a", new Column("a", 1));
      out.row("a");
      out.finish();
    }
  }

  private static void summary(RunRecord run, SheetWriter out) {
    out.table("Summary", new Column("Item", 24), new Column("Value", 100));
    out.row("Verdict", run.verdictInWords());
    Coverage coverage = new Coverage(run);
    Summary summary = Summary.of(run);
    out.row("In words", summary.headline() + ". " + summary.meaning());
    Complaint.of(run)
        .forEach(
            one ->
                out.row(
                    one.verdict() == Verdict.FAIL ? "Not met" : "Advice not followed",
                    one.required()
                        + " "
                        + one.done()
                        + " It was asked: "
                        + one.situation()
                        + " ("
                        + one.id()
                        + ")"));
    summary.notTested().forEach(line -> out.row("Not tested", line));
    out.row("Profile asked for", summary.profile());
    out.row("Profiles", coverage.profiles());
    out.row("Product", run.tested().name());
    out.row("Version", run.tested().version());
    out.row("Supplier", run.tested().supplier());
    Scope.of(run)
        .forEach(
            scope ->
                out.row(
                    scope.recommendation(),
                    scope.status()
                        + "; roles claimed: "
                        + (scope.claimed().isEmpty()
                            ? "none"
                            : String.join(", ", scope.claimed()))));
    for (Coverage.OfRole role : coverage.roles()) {
      String missing = role.missing().stream().map(Coverage.Missing::claim).collect(joining(", "));
      out.row(
          "Role " + role.role(),
          role.status()
              + "; "
              + role.figures()
              + (missing.isEmpty() ? "" : "; the rest need " + missing));
    }
    out.row("Editions", run.suite().editions());
    out.row("Suite", run.suite().version() + ", " + run.suite().digest());
    out.row("Started", run.started());
    out.row("Report", run.reportId());
    run.staticReview().forEach(line -> out.row("Static review", line));
    run.observations().forEach(line -> out.row("Observation", line));
    run.notes().forEach(line -> out.row("Note", line));
  }

  private static void claims(RunRecord run, SheetWriter out) {
    out.table(
        "Claims",
        new Column("Kind", 24),
        new Column("Claim", 30),
        new Column("Claimed", 10),
        new Column("Meaning", 110));
    ClaimsTable.of(run)
        .forEach(
            group ->
                group
                    .items()
                    .forEach(
                        item ->
                            out.row(group.heading(), item.name(), item.claimed(), item.meaning())));
  }

  private static void tables(RunRecord run, SheetWriter out) {
    out.table(
        "Tables",
        new Column("Table", 60),
        new Column("Row", 44),
        new Column("Column", 30),
        new Column("The table says", 20),
        new Column("Verdict", 15),
        new Column("Requirement", 36));
    for (Grids.Grid grid : Grids.of(run)) {
      for (Grids.Row row : grid.rows()) {
        for (int i = 0; i < row.cells().size(); i++) {
          Grids.Cell cell = row.cells().get(i);
          if (!cell.text().isEmpty() || cell.requirement() != null) {
            out.row(
                grid.title(),
                row.label(),
                grid.columns().get(i + 1),
                cell.text(),
                cell.state(),
                cell.requirement());
          }
        }
      }
    }
  }

  private static void traceability(RunRecord run, SheetWriter out) {
    Map<String, List<TestResult>> byRequirement =
        run.tests().stream()
            .filter(test -> test.origin() == TestResult.Origin.BUILT_IN)
            .collect(groupingBy(CampaignSection::filedUnder));
    Coverage coverage = new Coverage(run);
    out.table(
        "Traceability",
        new Column("Recommendation", 17),
        new Column("Clause", 14),
        new Column("Requirement", 36),
        new Column("Level", 9),
        new Column("Requirement verdict", 20),
        new Column("Test", 50),
        new Column("Test verdict", 15),
        new Column("Reason", 60),
        new Column("What is required", 100));
    for (RequirementResult requirement : run.requirements()) {
      List<TestResult> tests = byRequirement.getOrDefault(requirement.id(), List.of());
      if (tests.isEmpty()) {
        out.row(
            requirement.recommendation(),
            requirement.clause(),
            requirement.id(),
            requirement.level(),
            coverage.state(requirement),
            "",
            "",
            requirement.reason(),
            requirement.text());
      }
      tests.forEach(
          test ->
              out.row(
                  requirement.recommendation(),
                  requirement.clause(),
                  requirement.id(),
                  requirement.level(),
                  coverage.state(requirement),
                  test.id(),
                  test.verdict(),
                  reason(test),
                  requirement.text()));
    }
  }

  private static void otherCases(RunRecord run, SheetWriter out) {
    List<TestResult> extras =
        run.tests().stream()
            .filter(
                test ->
                    test.origin() != TestResult.Origin.BUILT_IN && CampaignSection.isShown(test))
            .toList();
    if (!extras.isEmpty()) {
      out.table(
          "Imported and generated",
          new Column("Test", 40),
          new Column("Title", 40),
          new Column("Verdict", 15),
          new Column("Requirement broken", 30),
          new Column("Reason", 100));
      extras.forEach(
          test ->
              out.row(test.id(), test.title(), test.verdict(), test.requirements(), reason(test)));
    }
  }

  private static String reason(TestResult test) {
    return orEmpty(test.reason()) + (test.source() == null ? "" : " (" + test.source() + ")");
  }
}
