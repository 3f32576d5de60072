package org.isdntck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.isdntck.checks.CheckResult;
import org.isdntck.checks.Source;
import org.isdntck.core.record.TableFlags;
import org.isdntck.inputs.Mapping;
import org.isdntck.inputs.Reading;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read a table, where the file does not say. */
final class TableOptions {
  static final String MAP =
      "Say which words your file uses. With number=Input, your column Input is read as our column"
          + " number. With valid=Accept, your value Accept means valid. A column letter will do"
          + " too. May be repeated.";

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "Read only this sheet. Default: every sheet that has the columns needed.")
  @Nullable String sheet;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of a text file, such as windows-1251. Default: detected.")
  @Nullable String encoding;

  @Option(
      names = "--separator",
      paramLabel = "CHAR",
      description =
          "What separates the cells of a text file: one character, or tab. Default: detected.")
  @Nullable String separator;

  @Option(
      names = "--header",
      paramLabel = "ROW",
      description = "The row of the headings, or 0 if there are none. Default: detected.")
  @Nullable Integer header;

  @Option(names = "--map", paramLabel = "OURS=THEIRS", description = MAP)
  List<String> map = new ArrayList<>();

  /** Set while a suggested command is being tried. */
  boolean sampleOnly;

  private @Nullable Mapping mapping;

  Mapping mapping() {
    if (mapping == null) {
      mapping = new Mapping(map);
    }
    return mapping;
  }

  /** Null if none was given. */
  @Nullable TableFlags flags() {
    return Stream.of(sheet, encoding, separator, header).allMatch(Objects::isNull)
        ? null
        : new TableFlags(sheet, encoding, separator, header);
  }

  Source source(Path file) {
    Reading reading = Reading.of(flags(), mapping());
    return new Source(file, sampleOnly ? reading.ofASample() : reading);
  }

  /** The job, followed by a note on each mapping that it did not use. */
  CheckOptions.Job reading(CheckOptions.Job job) {
    return findings -> {
      CheckResult result = job.run(findings);
      mapping().reportUnused(findings::note);
      return result;
    };
  }
}
