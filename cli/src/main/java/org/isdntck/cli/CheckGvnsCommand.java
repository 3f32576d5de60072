package org.isdntck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.isdntck.checks.q85.TraceCheck;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Check a recorded GVNS trace against Q.85.",
    sortOptions = false,
    footer = {CheckOptions.EXIT_STATUS, "%nExample:", "  isdn-tck check gvns trace.jsonl"})
final class CheckGvnsCommand extends CheckOptions {
  @Parameters(
      paramLabel = "FILE",
      description = "JSON Lines, a workbook or CSV, with one flow on each line.")
  Path file = Path.of("");

  @Mixin TableOptions table = new TableOptions();

  CheckGvnsCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  public Integer call() throws IOException {
    return check(
        "gvns",
        List.of("Q.85"),
        List.of(file),
        table.reading(findings -> TraceCheck.run(table.source(file), findings)));
  }
}
