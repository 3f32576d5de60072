package org.isdntck.checks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.isdntck.core.Drawing;

/** Writes findings as they come, so that any number of them fits in memory. */
public interface FindingWriter {
  /** The columns of findings in a workbook or CSV. */
  List<String> HEADINGS =
      List.of("sheet", "row", "where", "level", "requirement", "value", "message", "count");

  void finding(Finding finding) throws IOException;

  /** Adds what is known only at the end. */
  void finish(CheckResult result, Findings findings) throws IOException;

  /** Ends the output of a check that could not go on. */
  void abandon(String why) throws IOException;

  /** Writes JSON to a stream that stays open. */
  static FindingWriter json(OutputStream out) throws IOException {
    return new JsonFindings(out);
  }

  /** Writes a file, whole or not at all, in the form that its name ends in. */
  static FindingWriter file(Path file, String title, List<String> editions) throws IOException {
    return new FindingsFile(file, title, editions);
  }

  /** Offers a picture of the finding that was just written. */
  default void illustrate(Finding finding, Supplier<Drawing> picture) {}

  /** Hears that a row was judged. */
  default void read(String sheet, int row) {}
}
