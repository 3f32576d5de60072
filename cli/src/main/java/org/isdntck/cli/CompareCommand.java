package org.isdntck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.isdntck.core.BadInput;
import org.isdntck.core.record.RunRecord;
import org.isdntck.reports.Comparison;
import org.isdntck.reports.folder.StoredReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Show what changed between two runs, or a matrix of several.",
    footer = {
      "%nExit status:",
      "  0  No regression was found. A new warning is not a regression.",
      "  1  Two runs were compared, and the second has a regression.",
      "  2  The input is bad.",
      "  3  The second of two runs was interrupted.",
      "%nExample:",
      "  isdn-tck compare report-1.0 report-1.1 --out changes.html"
    })
final class CompareCommand implements Callable<Integer> {

  private final Terminal terminal;

  @Parameters(
      arity = "1..*",
      paramLabel = "DIR",
      description = "Report folders or .zip files, oldest first.")
  List<Path> folders = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Also write the comparison as a page.")
  @Nullable Path page;

  CompareCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (folders.size() < 2) {
      throw new BadInput("give two or more report folders");
    }
    if (page != null && !page.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.html?")) {
      throw new BadInput("--out " + page + ": the name must end in .html");
    }
    List<RunRecord> runs = new ArrayList<>();
    for (Path folder : folders) {
      runs.add(StoredReport.recordOf(folder));
    }
    Comparison comparison = new Comparison(runs);
    if (page != null) {
      for (Path folder : folders) {
        if (page.toAbsolutePath().normalize().startsWith(folder.toAbsolutePath().normalize())) {
          throw new BadInput("--out " + page + " would change the report in " + folder);
        }
      }
      Files.write(page, comparison.page().getBytes(UTF_8));
    }
    terminal.say(comparison.text().stripTrailing());
    if (comparison.isUndecided()) {
      return Main.NO_VERDICT;
    }
    return comparison.regresses() ? 1 : 0;
  }
}
