package org.isdntck.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.isdntck.core.BadInput;
import org.isdntck.core.record.RunRecord;
import org.isdntck.reports.ReportKind;
import org.isdntck.reports.folder.ReportFolder;
import org.isdntck.reports.folder.Seal;
import org.isdntck.reports.folder.SigningKey;
import org.isdntck.reports.folder.StoredReport;
import org.isdntck.reports.folder.UnfinishedRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Write a new report from saved results: to get other formats, or from a run that did not"
            + " finish.",
    sortOptions = false,
    footer = {
      "%nExit status:",
      "  0  The report was written, even if the product does not conform.",
      "  2  The input is bad.",
      "%nExample:",
      "  isdn-tck report conformance-report --out fresh"
    })
final class ReportCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "DIR",
      description =
          "A report folder or a .zip of one. If a run in it did not finish, the new report is of"
              + " that run.")
  Path source = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "NEW",
      required = true,
      description = "The new report folder.")
  Path out = Path.of("");

  @Mixin ReportOptions options = new ReportOptions();

  ReportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Set<ReportKind> kinds = options.kinds();
    SigningKey signer = options.signer();
    try (StoredReport stored = StoredReport.open(source)) {
      ReportFolder target = folderBeside(stored, source, out);
      Optional<Path> unfinished = unfinishedRun(stored.folder());
      RunRecord run =
          unfinished.isPresent()
              ? UnfinishedRun.read(unfinished.get())
              : finishedRun(stored.folder());
      target.write(run, unfinished.orElse(stored.folder()), kinds, signer);
      new RunConsole(terminal).verdict(run, target.path(), kinds, Set.of());
    }
    return 0;
  }

  /** The latest run that has answers and no report, unless the user named a record. */
  private Optional<Path> unfinishedRun(Path folder) throws IOException {
    if (UnfinishedRun.holdsRecord(folder)) {
      return Optional.of(folder);
    }
    Path latest = null;
    if (!source.endsWith(RunRecord.FILE) && !Seal.isSigned(folder)) {
      for (Path run : UnfinishedRun.in(folder)) {
        latest = UnfinishedRun.holdsRecord(run) ? run : latest;
      }
    }
    if (latest != null && Files.exists(folder.resolve(RunRecord.FILE))) {
      terminal.say(
          "note: this is the run that did not finish; for the report before it, name "
              + folder.resolve(RunRecord.FILE));
    }
    return Optional.ofNullable(latest);
  }

  /** A fresh manifest would hide that the record had been changed. */
  private RunRecord finishedRun(Path folder) throws IOException {
    RunRecord run = StoredReport.recordOf(folder);
    List<String> changes =
        Seal.inspect(folder).changes().stream().filter(StoredReport::isSource).toList();
    if (!changes.isEmpty()) {
      throw new BadInput(source + " does not match its manifest: " + changes.get(0));
    }
    if (Seal.isSigned(folder)) {
      terminal.say("note: the signature covers only the original, so keep that too");
    }
    return run;
  }

  static ReportFolder folderBeside(StoredReport stored, Path source, Path out) throws IOException {
    Path resolved = Files.exists(out) ? out.toRealPath() : out.toAbsolutePath().normalize();
    if (resolved.startsWith(stored.folder()) || stored.folder().startsWith(resolved)) {
      throw new BadInput(
          "--out " + out + " would change " + source + ": choose a folder beside it");
    }
    return new ReportFolder(out);
  }
}
