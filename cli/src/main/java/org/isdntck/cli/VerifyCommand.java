package org.isdntck.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.isdntck.core.BadInput;
import org.isdntck.core.record.RunRecord;
import org.isdntck.reports.ReportKind;
import org.isdntck.reports.folder.ReportFolder;
import org.isdntck.reports.folder.Seal;
import org.isdntck.reports.folder.StoredReport;
import org.isdntck.reports.folder.UnfinishedRun;
import org.isdntck.reports.folder.VerifyingKey;
import org.isdntck.verify.Proofs;
import org.isdntck.verify.Verification;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Check that a report is intact and that its verdicts follow from its recorded answers.",
    footer = {
      "%nExit status:",
      "  0  The report is verified, whatever its verdict.",
      "  1  A check of the report failed.",
      "  2  The input is bad.",
      "  3  Not checked: a later release, or another development build, wrote it.",
      "%nExample:",
      "  isdn-tck verify conformance-report --key vendor-public.pem"
    })
final class VerifyCommand implements Callable<Integer> {

  private final Terminal terminal;

  @Parameters(
      paramLabel = "DIR",
      description = "A report folder, a .zip of one, or the results.json in it.")
  Path folder = Path.of("");

  @Option(
      names = "--key",
      paramLabel = "PUBLIC-KEY",
      description =
          "Check the signature with this public key or X.509 certificate, which must come from the"
              + " signer and not from the report.")
  @Nullable Path keyFile;

  @Option(
      names = "--out",
      paramLabel = "NEW",
      description =
          "If it verifies, write a fresh report from its record here, with a page on what was"
              + " proved.")
  @Nullable Path out;

  VerifyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    try (StoredReport report = StoredReport.open(folder)) {
      Path root = report.folder();
      if (!Files.exists(root.resolve(Seal.MANIFEST))
          && !Files.exists(root.resolve(RunRecord.FILE))) {
        throw new BadInput(
            folder
                + " is no report folder: it has neither "
                + RunRecord.FILE
                + " nor "
                + Seal.MANIFEST
                + (UnfinishedRun.in(root).isEmpty()
                    ? ""
                    : "; 'isdn-tck report' makes one of its unfinished run"));
      }
      if (keyFile != null && keyFile.toRealPath().startsWith(root)) {
        throw new BadInput(
            "--key "
                + keyFile
                + " is inside the report, and so proves nothing, since a forger would have replaced"
                + " it too: get the key from the signer");
      }
      ReportFolder copy = out == null ? null : ReportCommand.folderBeside(report, folder, out);
      Proofs proofs = new Proofs(terminal::say);
      boolean fromAReport =
          keyFile != null && Files.exists(keyFile.toRealPath().resolveSibling(Seal.MANIFEST));
      int status =
          new Verification(proofs, report)
              .run(keyFile == null ? null : VerifyingKey.read(keyFile), fromAReport);
      if (status == 0 && copy != null) {
        RunRecord run = StoredReport.recordOf(root);
        copy.writeVerified(run, root, proofs.page(run));
        terminal.say("verified copy: " + copy.path().resolve(ReportKind.HTML.file()));
      }
      return status;
    }
  }
}
