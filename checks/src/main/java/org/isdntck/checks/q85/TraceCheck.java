package org.isdntck.checks.q85;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.isdntck.core.Texts.orEmpty;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.LineNumberReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Party;
import org.isdntck.checks.CheckResult;
import org.isdntck.checks.Finding;
import org.isdntck.checks.Findings;
import org.isdntck.checks.Source;
import org.isdntck.core.BadInput;
import org.isdntck.core.FlowViolation;
import org.isdntck.core.Violation;
import org.isdntck.core.protocol.Flows;
import org.isdntck.core.shape.Json;
import org.isdntck.inputs.FlowRows;
import org.isdntck.inputs.LoadedSheet;
import org.isdntck.inputs.Problems;
import org.isdntck.inputs.SheetTable;
import org.isdntck.inputs.TableFile;
import org.isdntck.inputs.TableLine;
import org.isdntck.inputs.TextFiles;
import org.isdntck.inputs.Words;
import org.isdntck.reference.q85.TraceChecker;

/**
 * Checks a recorded trace, in JSON Lines or as a table. A damaged line is named, and the rest is
 * still checked.
 */
public final class TraceCheck {
  private static final int MAX_LINE_CHARACTERS = 1 << 16;
  private static final int MAX_LINES = 1 << 20;

  private static final Pattern JSON = Pattern.compile("(?m)^\\h*\\[?\\h*\\{");

  /** A log's "[INFO]" starts no array. */
  private static final Pattern ARRAY = Pattern.compile("\\s*\\[\\s*\\{");

  /** Where a flow stood in the file. */
  private record Spot(int row, String sheet, FlowType type, Party from, Party to, String call) {}

  private final Findings findings;
  private final List<Spot> spots = new ArrayList<>();
  private final TraceChecker checker;
  private int damaged;

  private TraceCheck(Findings findings) {
    this.findings = findings;
    checker = new TraceChecker(findings.suite().countryCodes(), null, this::report);
  }

  public static CheckResult run(Source source, Findings findings) throws IOException {
    TraceCheck check = new TraceCheck(findings);
    Charset charset =
        TableFile.isWorkbook(source.file())
            ? null
            : requireNonNullElse(source.reading().encoding(), TextFiles.charset(source.file()));
    String head = charset == null ? "" : TextFiles.head(source.file(), charset);
    boolean lines = JSON.matcher(head).find();
    boolean array = lines && ARRAY.matcher(head).lookingAt();
    if (array) {
      check.readArray(source.file());
    } else if (charset != null && lines) {
      requireRoom(source.file(), charset);
      check.readLines(source.file(), charset);
    } else {
      check.readTables(source);
    }
    check.checker.finish();
    if (check.spots.isEmpty() && check.damaged > 0) {
      Finding first = findings.groups().get(0).first().get(0);
      throw new BadInput(
          source.file()
              + ": holds no flow that can be read; "
              + (lines ? "line " : "row ")
              + first.row()
              + ": "
              + first.message());
    }
    findings.note("a trace shows no customer data, so screening and translation are not judged");
    return CheckResult.of(check.spots.size(), "flows", array ? "item" : lines ? "line" : "row");
  }

  /** Counts before anything is kept, so that a refusal takes no memory. */
  private static void requireRoom(Path file, Charset charset) throws IOException {
    try (LineNumberReader text = new LineNumberReader(TextFiles.open(file, charset))) {
      while (text.skip(MAX_LINE_CHARACTERS) > 0) {
        if (text.getLineNumber() > MAX_LINES) {
          throw new BadInput(
              file
                  + ": has more than the limit of "
                  + MAX_LINES
                  + " lines; split it between calls");
        }
      }
    }
  }

  private void readArray(Path file) throws IOException {
    String text = TextFiles.read(file);
    List<?> items;
    try {
      items = (List<?>) requireNonNull(Json.parse(text));
    } catch (BadInput e) {
      throw new BadInput(file + ": " + e.getMessage(), e);
    }
    for (int i = 0; i < items.size(); i++) {
      try {
        accept(i + 1, "", FlowRows.fromJson(items.get(i)));
      } catch (BadInput e) {
        damage(i + 1, "", "", e);
      }
    }
  }

  private void readLines(Path file, Charset charset) throws IOException {
    try (Reader text = new BufferedReader(TextFiles.open(file, charset))) {
      StringBuilder line = new StringBuilder();
      int number = 1;
      for (int c = text.read(), previous = 0; previous >= 0; previous = c, c = text.read()) {
        if (c < 0 || c == '\r' || (c == '\n' && previous != '\r')) {
          readLine(number++, line.toString());
          line.setLength(0);
        } else if (c != '\n' && line.length() <= MAX_LINE_CHARACTERS) {
          line.append((char) c);
        }
      }
    }
  }

  private void readLine(int number, String raw) {
    String line = Words.tidy(raw);
    if (line.isEmpty()) {
      return;
    }
    try {
      if (raw.length() > MAX_LINE_CHARACTERS) {
        throw new BadInput("the line is over the limit of " + MAX_LINE_CHARACTERS + " characters");
      }
      accept(number, "", FlowRows.fromJson(Json.parse(line)));
    } catch (BadInput e) {
      damage(number, "", line.substring(0, Math.min(line.length(), 60)), e);
    }
  }

  private void readTables(Source source) throws IOException {
    Problems misses = new Problems();
    Problems problems = new Problems();
    boolean found = false;
    for (LoadedSheet sheet : source.load(findings)) {
      SheetTable table =
          sheet
              .table(FlowRows.COLUMNS, columns -> columns.containsAll(FlowRows.REQUIRED))
              .orElse(null);
      if (table == null) {
        misses.add(
            sheet.place(),
            "no header has "
                + String.join(", ", FlowRows.REQUIRED)
                + "; 'isdn-tck template gvns' shows the layout. The headings are: "
                + sheet.headings());
        continue;
      }
      found = true;
      table.requireNoDoubtAbout(FlowRows.COLUMNS, findings::note);
      List<TableLine> lines = table.lines(problems, findings::note);
      problems.throwIfAny();
      for (TableLine line : lines) {
        try {
          accept(line.number(), sheet.place().sheet(), FlowRows.fromRow(line, line.text("call")));
        } catch (BadInput e) {
          damage(line.number(), sheet.place().sheet(), line.text("flow"), e);
        }
      }
    }
    if (!found) {
      misses.throwIfAny();
    }
  }

  private void accept(int row, String sheet, Flow flow) {
    findings.tick();
    spots.add(new Spot(row, sheet, flow.type(), flow.from(), flow.to(), flow.call()));
    checker.accept(spots.size() - 1, flow);
  }

  private void damage(int row, String sheet, String value, BadInput cause) {
    damaged++;
    findings.add(Finding.unreadable(row, sheet, value, orEmpty(cause.getMessage())));
  }

  private void report(FlowViolation fault) {
    Spot spot = spots.get(fault.index());
    Violation violation =
        new Violation(fault.violation().requirement(), "expected " + fault.violation().message());
    // The flow that seems to be missing may be the one on a damaged line.
    boolean inDoubt =
        fault.unproven()
            || (damaged > 0
                && fault.violation().message().matches("a request before .*|no .* before .*"));
    findings.add(
        findings
            .of(
                spot.row(),
                spot.sheet(),
                violation,
                Flows.name(spot.type())
                    + " from "
                    + Flows.name(spot.from())
                    + " to "
                    + Flows.name(spot.to()))
            .provedIf(!inDoubt)
            .at("call " + spot.call()));
  }
}
