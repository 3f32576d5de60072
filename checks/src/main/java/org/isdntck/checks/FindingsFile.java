package org.isdntck.checks;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.isdntck.core.BadInput;
import org.isdntck.core.Drawing;

/** Has another writer fill a draft, which takes the file's place only when it is complete. */
final class FindingsFile implements FindingWriter {
  private final Path file;
  private final Path draft;
  private final OutputStream out;
  private final FindingWriter form;

  FindingsFile(Path file, String title, List<String> editions) throws IOException {
    String kind = file.toString().replaceFirst("(?s).*\\.", "").toLowerCase(Locale.ROOT);
    if (!Set.of("json", "xlsx", "csv", "html").contains(kind)) {
      throw new BadInput("--out " + file + ": the name must end in .json, .xlsx, .csv or .html");
    }
    if (Files.isDirectory(file)
        || !Files.isDirectory(requireNonNull(file.toAbsolutePath().getParent()))) {
      throw new BadInput("--out " + file + ": cannot write a file there");
    }
    this.file = file;
    draft = file.resolveSibling("." + file.getFileName() + "." + ProcessHandle.current().pid());
    out = new BufferedOutputStream(Files.newOutputStream(draft), 1 << 16);
    draft.toFile().deleteOnExit();
    form =
        switch (kind) {
          case "json" -> new JsonFindings(out);
          case "csv" -> new CsvFindings(out);
          case "xlsx" -> new WorkbookFindings(out, title);
          default -> new PageFindings(out, title, editions);
        };
  }

  @Override
  public void finding(Finding finding) throws IOException {
    form.finding(finding);
  }

  @Override
  public void illustrate(Finding finding, Supplier<Drawing> picture) {
    form.illustrate(finding, picture);
  }

  @Override
  public void finish(CheckResult result, Findings findings) throws IOException {
    try (out) {
      form.finish(result, findings);
    }
    Files.move(draft, file, StandardCopyOption.REPLACE_EXISTING);
  }

  @Override
  public void abandon(String why) throws IOException {
    try (out) {
      form.abandon(why);
    }
    Files.deleteIfExists(draft);
  }
}
