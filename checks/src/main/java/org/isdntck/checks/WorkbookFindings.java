package org.isdntck.checks;

import static org.isdntck.core.Texts.orEmpty;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.isdntck.core.shape.Terms;
import org.isdntck.reports.SheetWriter;
import org.isdntck.reports.SheetWriter.Column;

/** Findings as a workbook, with a summary and any paths on sheets of their own. */
final class WorkbookFindings implements FindingWriter {
  private static final List<Integer> WIDTHS = List.of(14, 9, 24, 11, 30, 28, 90, 9);

  private final SheetWriter sheets;
  private final String title;

  WorkbookFindings(OutputStream out, String title) {
    this.title = title;
    sheets = new SheetWriter(out);
    sheets.table(
        "Findings",
        IntStream.range(0, HEADINGS.size())
            .mapToObj(i -> new Column(HEADINGS.get(i), WIDTHS.get(i)))
            .toArray(Column[]::new));
  }

  @Override
  public void finding(Finding finding) {
    sheets.row(
        finding.sheet(),
        finding.row(),
        finding.where(),
        finding.level(),
        finding.requirement(),
        finding.value(),
        finding.message(),
        finding.count());
  }

  @Override
  public void finish(CheckResult result, Findings findings) throws IOException {
    sheets.table("Summary", new Column("item", 34), new Column("value", 110));
    sheets.row("check", title);
    sheets.row(result.unit() + " checked", result.checked());
    sheets.row("findings", findings.totals());
    findings
        .groups()
        .forEach(
            group ->
                sheets.row(
                    (Terms.of(group.first().get(0).level())
                            + " "
                            + orEmpty(group.first().get(0).requirement()))
                        .strip(),
                    group.count()));
    findings.notes().forEach(note -> sheets.row("note", note));
    if (result.paths() != null) {
      sheets.table(
          "Paths",
          new Column("origin", 16),
          new Column("destination", 16),
          new Column("service", 20),
          new Column("routes", 30),
          new Column("permitted", 11),
          new Column("forbidden by", 36),
          new Column("reason", 90));
      result
          .pathVerdicts()
          .forEach(
              path ->
                  sheets.row(
                      path.origin(),
                      path.destination(),
                      path.service(),
                      path.routes(),
                      path.permitted(),
                      path.requirements(),
                      path.reason()));
    }
    sheets.finish();
  }

  @Override
  public void abandon(String why) throws IOException {
    sheets.close();
  }
}
