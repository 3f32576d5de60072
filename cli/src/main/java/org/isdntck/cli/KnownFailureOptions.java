package org.isdntck.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isdntck.core.BadInput;
import org.isdntck.core.record.RunRecord;
import org.isdntck.inputs.TextFiles;
import org.isdntck.runner.KnownFailures;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The two flags about known failures. */
final class KnownFailureOptions {
  @Option(
      names = "--known-failures",
      paramLabel = "FILE",
      description = "Test or requirement ids, one a line, whose failure leaves the exit status 0.")
  @Nullable Path listed;

  @Option(
      names = "--write-known-failures",
      paramLabel = "FILE",
      description = "Write that list from this run's failures.")
  @Nullable Path written;

  /** Also finds out, before the run, whether the new list can be written without loss. */
  KnownFailures read() throws IOException {
    if (written != null
        && Files.exists(written)
        && Files.size(written) > 0
        && !TextFiles.head(written).startsWith(KnownFailures.HEADING)) {
      throw new BadInput(
          written + ": exists, and was not written by --write-known-failures; choose another name");
    }
    if (written != null
        && !Files.isWritable(requireNonNull(written.toAbsolutePath().getParent()))) {
      throw new BadInput(written + ": its folder is missing, or cannot be written");
    }
    return listed == null
        ? new KnownFailures("", "")
        : new KnownFailures(String.valueOf(listed.getFileName()), TextFiles.read(listed));
  }

  /** A run that ended early would drop the failures that it never reached. */
  void write(RunRecord run, boolean whole, Terminal terminal) throws IOException {
    if (written != null && whole) {
      Files.writeString(written, KnownFailures.of(run));
    }
    if (written != null) {
      terminal.say("known:   " + (whole ? written : "not written, since the run ended early"));
    }
  }
}
