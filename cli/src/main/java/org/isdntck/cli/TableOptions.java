package org.isdntck.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.isdntck.checks.CheckResult;
import org.isdntck.checks.Source;
import org.isdntck.core.BadInput;
import org.isdntck.inputs.Mapping;
import org.isdntck.inputs.Reading;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read a table, where the file does not say. */
final class TableOptions {
  static final String MAP =
      "Take your heading, column letter or value for one of ours, as in number=Input or"
          + " valid=Accept. May be repeated.";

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

  @Option(
      names = "--separator",
      paramLabel = "CHAR",
      description =
          "What parts the cells of a text file: one character, or tab. Default: detected.")
  @Nullable String separator;

  @Option(
      names = "--header",
      paramLabel = "ROW",
      description = "The row of the headings, or 0 if there are none. Default: detected.")
  @Nullable Integer header;

  @Option(names = "--map", paramLabel = "OURS=THEIRS", description = MAP)
  List<String> map = new ArrayList<>();

  private @Nullable Mapping mapping;

  Mapping mapping() {
    if (mapping == null) {
      mapping = new Mapping(map);
    }
    return mapping;
  }

  Source source(Path file) {
    if (header != null && header < 0) {
      throw new BadInput("--header is the number of a row, or 0");
    }
    return new Source(file, new Reading(charset(), separator(), sheet, header, mapping()));
  }

  private @Nullable Charset charset() {
    try {
      return encoding == null ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new BadInput("--encoding " + encoding + " is no encoding that Java knows", e);
    }
  }

  private @Nullable Character separator() {
    if (separator == null) {
      return null;
    }
    String sign =
        Map.of("tab", "\t", "\\t", "\t", "space", " ", "comma", ",", "semicolon", ";")
            .getOrDefault(separator.toLowerCase(Locale.ROOT), separator);
    if (!sign.matches("[^\"\\r\\n]") || sign.length() > 1) {
      throw new BadInput("--separator is one character other than a quote, or the word tab");
    }
    return sign.charAt(0);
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
