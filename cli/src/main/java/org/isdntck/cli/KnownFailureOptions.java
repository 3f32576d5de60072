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
      description =
          "A file with one test id or requirement id on each line. If only these fail, the exit"
              + " status is still 0.")
  @Nullable Path listed;

  @Option(
      names = "--write-known-failures",
      paramLabel = "FILE",
      description = "Write that list from this run's failures, or bring it up to date.")
  @Nullable Path written;

  /** Also finds out, before the run, whether the new list can be written without loss. */
  KnownFailures read(Path reportFolder) throws IOException {
    if (written != null) {
      requireWritable(written, reportFolder);
    }
    return listed == null
        ? new KnownFailures("", "")
        : new KnownFailures(String.valueOf(listed.getFileName()), TextFiles.read(listed));
  }

  private static void requireWritable(Path list, Path reportFolder) throws IOException {
    if (Files.isDirectory(list)) {
      throw new BadInput("--write-known-failures " + list + ": is a folder; name a file");
    }
    if (list.toAbsolutePath().normalize().startsWith(reportFolder.toAbsolutePath().normalize())) {
      throw new BadInput(
          "--write-known-failures "
              + list
              + ": lies in the report folder, which holds the report alone");
    }
    String earlier = earlier(list);
    if (!earlier.isEmpty() && !earlier.startsWith(KnownFailures.HEADING)) {
      throw new BadInput(
          list + ": exists, and was not written by --write-known-failures; choose another name");
    }
    if (!Files.isWritable(requireNonNull(list.toAbsolutePath().getParent()))) {
      throw new BadInput(list + ": its folder is missing, or cannot be written");
    }
  }

  private static String earlier(Path list) throws IOException {
    return Files.exists(list) && Files.size(list) > 0 ? TextFiles.read(list) : "";
  }

  /** A run that ended early would drop the failures that it never reached. */
  void write(RunRecord run, boolean whole, Terminal terminal) throws IOException {
    if (written != null && whole) {
      Files.writeString(written, KnownFailures.updated(earlier(written), run));
    }
    if (written != null) {
      terminal.say("known:   " + (whole ? written : "not written, since the run ended early"));
    }
  }
}
