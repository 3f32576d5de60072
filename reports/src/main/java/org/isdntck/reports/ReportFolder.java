package org.isdntck.reports;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.KeyPair;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.api.internal.BadInput;
import org.isdntck.record.RunRecord;
import org.jspecify.annotations.Nullable;

/** Writes a report whole or not at all, and never over anything but an earlier unsigned report. */
public final class ReportFolder {
  private final Path target;

  /** Refuses the place at once, before a run is spent on it. */
  public ReportFolder(Path folder) throws IOException {
    target = Files.exists(folder) ? folder.toRealPath() : folder.toAbsolutePath().normalize();
    requireReplaceable();
    Path existing = target.getParent();
    while (existing != null && !Files.exists(existing)) {
      existing = existing.getParent();
    }
    if (existing == null
        || !Files.isDirectory(existing)
        || (!Files.exists(target) && !Files.isWritable(existing))) {
      throw new BadInput("--out " + target + ": cannot make a folder there");
    }
  }

  private void requireReplaceable() throws IOException {
    if (!Files.exists(target)) {
      return;
    }
    if (!Files.isDirectory(target)) {
      throw refusal("is a file");
    }
    try (Stream<Path> entries = Files.list(target)) {
      if (entries.findAny().isEmpty()) {
        return;
      }
    }
    if (!Files.exists(target.resolve(Seal.MANIFEST))
        || !Files.exists(target.resolve(RunRecord.FILE))) {
      throw refusal("holds something other than a report");
    }
    if (Files.exists(target.resolve(Seal.SIGNATURE)) || Files.exists(target.resolve(Seal.SIGNER))) {
      throw refusal("holds a signed report");
    }
    List<String> changes = Seal.changes(target);
    if (!changes.isEmpty()) {
      throw refusal("holds more than the report that was written (" + changes.get(0) + ")");
    }
  }

  private BadInput refusal(String why) {
    return new BadInput(
        "--out " + target + " " + why + ", which is not ours to replace: choose another folder");
  }

  /** Where the report goes. */
  public Path path() {
    return target;
  }

  /** {@code evidence} is further files, by their paths in the folder. */
  public void write(
      RunRecord run, Set<ReportKind> kinds, Map<String, byte[]> evidence, @Nullable KeyPair signer)
      throws IOException {
    Path parent = Files.createDirectories(requireNonNull(target.getParent()));
    // A mounted folder cannot be renamed, and renaming the working directory would strand the
    // user's shell.
    boolean inPlace =
        Files.exists(target)
            && (!Files.isWritable(parent)
                || !Files.getFileStore(target).equals(Files.getFileStore(parent))
                || Files.isSameFile(target, Path.of("")));
    Path scratch =
        inPlace
            ? Files.createTempDirectory("isdn-tck")
            : Files.createTempDirectory(parent, "." + target.getFileName());
    try {
      Path draft = Files.createDirectory(scratch.resolve("new"));
      for (Map.Entry<String, byte[]> file : evidence.entrySet()) {
        Files.createDirectories(requireNonNull(draft.resolve(file.getKey()).getParent()));
        Files.write(draft.resolve(file.getKey()), file.getValue());
      }
      render(run, kinds, draft);
      Seal.apply(draft, signer);
      requireReplaceable();
      if (inPlace) {
        copyIn(draft);
      } else {
        swapIn(draft, scratch.resolve("old"));
      }
    } finally {
      delete(scratch, true);
    }
  }

  private static void render(RunRecord run, Set<ReportKind> kinds, Path draft) throws IOException {
    try {
      // The two slowest come first, so that they start side by side.
      Stream.of(
              ReportKind.ALLURE,
              ReportKind.HTML,
              ReportKind.JUNIT,
              ReportKind.PDF,
              ReportKind.XLSX,
              ReportKind.JSON)
          .filter(kind -> kind == ReportKind.JSON || kinds.contains(kind))
          .toList()
          .parallelStream()
          .forEach(
              kind -> {
                try {
                  kind.write(run, draft);
                } catch (IOException e) {
                  throw new UncheckedIOException(e);
                }
              });
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private void swapIn(Path draft, Path old) throws IOException {
    if (Files.exists(target)) {
      Files.move(target, old, StandardCopyOption.ATOMIC_MOVE);
    }
    try {
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      if (Files.exists(old)) {
        Files.move(old, target, StandardCopyOption.ATOMIC_MOVE);
      }
      throw e;
    }
  }

  private void copyIn(Path draft) throws IOException {
    delete(target, false);
    try (Stream<Path> tree = Files.walk(draft)) {
      for (Path file : tree.skip(1).toList()) {
        Files.copy(file, target.resolve(draft.relativize(file)));
      }
    }
  }

  static void delete(Path folder, boolean itselfToo) throws IOException {
    try (Stream<Path> tree = Files.walk(folder)) {
      for (Path file : tree.skip(itselfToo ? 0 : 1).sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
