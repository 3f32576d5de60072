package org.isdntck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.isdntck.checks.CopyFindings;
import org.isdntck.checks.FindingWriter;
import org.isdntck.checks.Source;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a check writes its verdicts into a copy of the user's table. */
final class CopyOption {
  @Option(
      names = "--copy",
      paramLabel = "NEW.xlsx",
      description =
          "Also write a copy of the file, with the verdict and the reason beside each row.")
  @Nullable Path file;

  List<FindingWriter> writers(Source source) throws IOException {
    return file == null ? List.of() : List.of(new CopyFindings(source, file));
  }
}
