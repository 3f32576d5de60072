package org.isdntck.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.isdntck.checks.Source;
import org.isdntck.core.BadInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read a table, where the file does not say. */
final class TableOptions {
  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "Read only this sheet. Default: every sheet that fits.")
  @Nullable String sheet;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of a text file, such as windows-1251. Default: detected.")
  @Nullable String encoding;

  Source source(Path file) {
    try {
      return new Source(file, encoding == null ? null : Charset.forName(encoding), sheet);
    } catch (IllegalArgumentException e) {
      throw new BadInput("--encoding " + encoding + " is no encoding that Java knows", e);
    }
  }
}
