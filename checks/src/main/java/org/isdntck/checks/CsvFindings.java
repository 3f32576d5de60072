package org.isdntck.checks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.shape.Terms;
import org.isdntck.inputs.TypedNumber;
import org.jspecify.annotations.Nullable;

/** Findings as CSV that a spreadsheet opens without running anything in it. */
final class CsvFindings implements FindingWriter {
  private final CsvWriter csv;

  CsvFindings(OutputStream out) throws IOException {
    // Excel takes text without this mark for a legacy code page.
    out.write("\uFEFF".getBytes(UTF_8));
    csv = CsvWriter.builder().build(out).writeRecord(HEADINGS);
  }

  @Override
  public void finding(Finding finding) {
    csv.writeRecord(
        inert(finding.sheet()),
        Integer.toString(finding.row()),
        inert(finding.where()),
        Terms.of(finding.level()),
        inert(finding.requirement()),
        inert(finding.value()),
        inert(finding.message()),
        Cells.text(finding.count()));
  }

  /**
   * An apostrophe keeps a spreadsheet from taking the cell for a formula, or for a number to round.
   */
  private static String inert(@Nullable String cell) {
    String text = requireNonNullElse(cell, "");
    return !text.isEmpty()
            && ("=+-@\t\r\n".indexOf(text.charAt(0)) >= 0 || TypedNumber.isDigits(text))
        ? "'" + text
        : text;
  }

  @Override
  public void finish(CheckResult result, Findings findings) throws IOException {
    csv.flush();
  }

  @Override
  public void abandon(String why) {}
}
