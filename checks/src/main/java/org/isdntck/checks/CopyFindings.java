package org.isdntck.checks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.isdntck.core.Texts.orEmpty;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.isdntck.core.BadInput;
import org.isdntck.core.shape.Terms;
import org.isdntck.inputs.AnnotatedCopy;

/** Writes a copy of the checked file, with the verdict and the reason beside each row. */
public final class CopyFindings implements FindingWriter {
  private static final List<String> HEADINGS_BESIDE =
      List.of("isdn-tck verdict", "requirement", "reason");

  private final Path file;
  private final AnnotatedCopy copy;
  private final Map<String, BitSet> judged = new HashMap<>();
  private final Map<String, Map<Integer, List<Finding>>> found = new HashMap<>();

  public CopyFindings(Source source, Path file) throws IOException {
    this.file = file;
    copy = new AnnotatedCopy(source.file(), source.reading(), HEADINGS_BESIDE, this::beside);
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(copy.extension())) {
      throw new BadInput("--copy " + file + ": the name must end in " + copy.extension());
    }
    if (Files.exists(file)
        || !Files.isDirectory(requireNonNull(file.toAbsolutePath().getParent()))) {
      throw new BadInput(
          "--copy "
              + file
              + (Files.exists(file)
                  ? ": exists already; choose another name"
                  : ": cannot write a file there"));
    }
  }

  @Override
  public void read(String sheet, int row) {
    judged.computeIfAbsent(sheet, name -> new BitSet()).set(row);
  }

  @Override
  public void finding(Finding finding) {
    found
        .computeIfAbsent(orEmpty(finding.sheet()), name -> new HashMap<>())
        .computeIfAbsent(finding.row(), row -> new ArrayList<>(1))
        .add(finding);
  }

  private List<String> beside(String sheet, int row) {
    List<Finding> findings = found.getOrDefault(sheet, Map.of()).get(row);
    if (findings == null) {
      return judged.getOrDefault(sheet, new BitSet()).get(row) ? List.of("no finding") : List.of();
    }
    return List.of(
        Terms.of(Collections.min(findings.stream().map(Finding::level).toList())),
        findings.stream()
            .flatMap(finding -> Stream.ofNullable(finding.requirement()))
            .distinct()
            .collect(joining(", ")),
        findings.stream().map(Finding::message).distinct().collect(joining("; ")));
  }

  @Override
  public void finish(CheckResult result, Findings findings) throws IOException {
    OutputStream created = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
    try (OutputStream out = new BufferedOutputStream(created)) {
      copy.write(out);
    } catch (IOException | RuntimeException e) {
      Files.deleteIfExists(file);
      throw e;
    }
    findings.note(
        "wrote " + file + (copy.keepsFormats() ? "" : ", with the values and not the formats"));
  }

  @Override
  public void abandon(String why) {
    // Nothing is written before the end.
  }
}
