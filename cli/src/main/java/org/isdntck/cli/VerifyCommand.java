package org.isdntck.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.PublicKey;
import java.util.List;
import java.util.concurrent.Callable;
import org.isdntck.api.internal.BadInput;
import org.isdntck.api.internal.Cells;
import org.isdntck.api.internal.Terms;
import org.isdntck.api.internal.Version;
import org.isdntck.record.RunRecord;
import org.isdntck.record.RunVerdict;
import org.isdntck.reports.Keys;
import org.isdntck.reports.Renderings;
import org.isdntck.reports.Seal;
import org.isdntck.runner.ReplayCheck;
import org.isdntck.runner.adapter.Replay;
import org.isdntck.runner.catalogue.Features;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Check that a report is intact and that its verdicts follow from its recorded answers.",
    footer = {
      "%nExit status: 0 verified, 1 not, 2 bad input, 3 intact but from another suite.",
      "%nExample:",
      "  isdn-tck verify conformance-report --key vendor-public.pem"
    })
final class VerifyCommand implements Callable<Integer> {
  private static final int MAX_SHOWN = 20;
  private final Terminal terminal;

  @Parameters(paramLabel = "DIR", description = "A report folder.")
  Path folder = Path.of("");

  @Option(
      names = "--key",
      paramLabel = "PUBLIC-KEY",
      description =
          "Check the signature with this PEM key, which you got from the signer by another way.")
  @Nullable Path keyFile;

  VerifyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new BadInput(folder + ": no such folder");
    }
    Path root = folder.toRealPath();
    if (!Files.exists(root.resolve(Seal.MANIFEST)) && !Files.exists(root.resolve(RunRecord.FILE))) {
      throw new BadInput(
          folder
              + " is no report folder: it has neither "
              + RunRecord.FILE
              + " nor "
              + Seal.MANIFEST);
    }
    if (keyFile != null && keyFile.toRealPath().startsWith(root)) {
      throw new BadInput(
          "--key "
              + keyFile
              + " is inside the report, so a forger would have replaced it too: get the key from"
              + " the signer");
    }
    PublicKey key = keyFile == null ? null : Keys.readPublic(keyFile);
    if (!holds(
        Seal.changes(root), "every file matches the manifest, and none was added or removed")) {
      return 1;
    }
    if (!holds(
        Seal.signatureFault(root, key).stream().toList(),
        key == null ? null : "the holder of the given key signed that manifest")) {
      return 1;
    }
    RunRecord run;
    try {
      run = CompareCommand.read(root);
      if (!run.suite().digest().equals(Features.digest())
          || !run.suite().version().equals(Version.NUMBER)) {
        terminal.say(
            "NOT PROVED  that the verdicts follow from the answers: the report is from suite "
                + run.suite().version()
                + " with digest "
                + run.suite().digest()
                + ", which is not this one. Verify it with that release.");
        return RunVerdict.NO_VERDICT.exitStatus();
      }
      if (!holds(
          ReplayCheck.differences(
              run,
              RunInputs.fromFolder(root, run.settings())
                  .campaign(run.settings(), note -> {})
                  .run(new Replay(run))),
          "all "
              + run.tests().size()
              + " verdicts follow from the recorded answers, and no "
              + (run.partial() ? "selected" : "applicable")
              + " test is missing")) {
        return 1;
      }
    } catch (BadInput | NoSuchFileException e) {
      return holds(List.of(Cells.text(e.getMessage())), null) ? 0 : 1;
    }
    if (!holds(
        Renderings.differing(run, root).stream()
            .map(file -> file + " does not say what " + RunRecord.FILE + " says")
            .toList(),
        "the page, PDF, workbook, JUnit XML and Allure results, where present, say the same")) {
      return 1;
    }
    terminal.say(
        "NOT PROVED  that the answers came from "
            + run.product().name()
            + " "
            + run.product().version()
            + ": no check of a folder can show that");
    if (key == null) {
      terminal.say(
          "NOT PROVED  who made the report, or that answers, claims and allure/index.html were not"
              + " edited along with the manifest: "
              + (Seal.isSigned(root) ? "it is signed, so give --key" : "it is not signed"));
    }
    terminal.say(
        "verified: "
            + Terms.of(run.verdict())
            + (run.partial() ? " (partial: this run certifies nothing)" : ""));
    return 0;
  }

  private boolean holds(List<String> faults, @Nullable String proved) {
    faults.stream().limit(MAX_SHOWN).forEach(fault -> terminal.say("FAILED      " + fault));
    if (faults.size() > MAX_SHOWN) {
      terminal.say("FAILED      and " + (faults.size() - MAX_SHOWN) + " more");
    }
    if (!faults.isEmpty()) {
      terminal.say("not verified");
    } else if (proved != null) {
      terminal.say("proved      " + proved);
    }
    return faults.isEmpty();
  }
}
