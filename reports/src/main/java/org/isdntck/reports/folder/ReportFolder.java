package org.isdntck.reports.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isdntck.core.BadInput;
import org.isdntck.core.Folders;
import org.isdntck.core.Version;
import org.isdntck.core.record.RunRecord;
import org.isdntck.reports.Provenance;
import org.isdntck.reports.Renderings;
import org.isdntck.reports.ReportKind;
import org.jspecify.annotations.Nullable;

/** Writes a report whole or not at all, and never over anything but an earlier unsigned report. */
public final class ReportFolder {
  /** Names the release that rendered the report, where that is not the one that ran it. */
  public static final String RENDERER = "rendered-by.txt";

  private final Path target;
  private List<Path> abandoned = List.of();
  private @Nullable FolderLock lock;

  /** Refuses the place at once, before a run is spent on it. */
  public ReportFolder(Path folder) throws IOException {
    target = Files.exists(folder) ? folder.toRealPath() : folder.toAbsolutePath().normalize();
    if (Files.exists(target) && !Files.isDirectory(target)) {
      throw refusal("is a file");
    }
    if (Files.isWritable(target)) {
      lockAndSettle().close();
    }
    requireReplaceable();
  }

  /** Takes the folder, and puts right what a crash left in it. */
  private FolderLock lockAndSettle() throws IOException {
    FolderLock taken;
    try {
      taken = new FolderLock(Files.createDirectories(target));
    } catch (IOException e) {
      throw unwritable(e);
    }
    try {
      abandoned = UnfinishedRun.in(target);
      for (Path work : abandoned) {
        new Replacement(target, work).settle();
      }
      return taken;
    } catch (IOException | RuntimeException e) {
      taken.close();
      throw e;
    }
  }

  /** What belongs to the report in a folder. */
  static List<Path> contents(Path folder) throws IOException {
    List<Path> unfinished = UnfinishedRun.in(folder);
    return Folders.entries(folder).stream()
        .filter(entry -> !Litter.is(entry) && !unfinished.contains(entry))
        .toList();
  }

  /** Whether an earlier report is there. */
  public boolean holdsReport() throws IOException {
    return Files.exists(target) && !contents(target).isEmpty();
  }

  private void requireReplaceable() throws IOException {
    if (!holdsReport()) {
      return;
    }
    if (!Files.exists(target.resolve(Seal.MANIFEST))
        || !Files.exists(target.resolve(RunRecord.FILE))) {
      throw refusal("holds something other than a report");
    }
    if (Seal.isSigned(target)) {
      throw refusal("holds a signed report");
    }
    List<String> changes = Seal.changesSinceSealed(target);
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

  /** The earlier runs here that never got a report. The next report replaces them too. */
  public List<Path> abandoned() {
    return abandoned;
  }

  /** Starts to save a run here, and keeps other runs out until that is closed. */
  public UnfinishedRun begin(Map<String, byte[]> evidence) throws IOException {
    FolderLock taken = lockAndSettle();
    lock = taken;
    try {
      return new UnfinishedRun(target, evidence, taken);
    } catch (IOException e) {
      taken.close();
      throw unwritable(e);
    }
  }

  private BadInput unwritable(IOException cause) {
    String why =
        cause instanceof FileSystemException refused ? refused.getReason() : cause.getMessage();
    return new BadInput(
        "--out " + target + ": cannot write a folder there" + (why == null ? "" : " (" + why + ")"),
        cause);
  }

  /**
   * Renders a record, and puts the report in place.
   *
   * @param source a folder with the record's evidence and, if the run was finished, its
   *     results.json, which is copied as it is
   */
  public void write(RunRecord run, Path source, Set<ReportKind> kinds, @Nullable SigningKey signer)
      throws IOException {
    write(run, source, kinds, signer, StoredReport.evidence(source));
  }

  /**
   * Writes a report with the page on its verification, and of the original's files only those that
   * its record names.
   */
  public void writeVerified(RunRecord run, Path source, String verification) throws IOException {
    RunRecord.Settings settings = run.settings();
    Map<String, byte[]> files = StoredReport.evidence(source);
    files
        .keySet()
        .removeIf(
            path ->
                !(settings.data().contains(path)
                    || path.equals(settings.pics())
                    || path.equals(settings.live())
                    || (settings.live() != null && path.equals(RunRecord.CAPTURE))));
    files.put(Provenance.VERIFICATION, verification.getBytes(UTF_8));
    write(run, source, EnumSet.allOf(ReportKind.class), null, files);
  }

  private void write(
      RunRecord run,
      Path source,
      Set<ReportKind> kinds,
      @Nullable SigningKey signer,
      Map<String, byte[]> evidence)
      throws IOException {
    FolderLock own = lock != null && lock.isHeld() ? null : lockAndSettle();
    try (own) {
      replace(run, source, kinds, signer, evidence);
    }
  }

  private void replace(
      RunRecord run,
      Path source,
      Set<ReportKind> kinds,
      @Nullable SigningKey signer,
      Map<String, byte[]> evidence)
      throws IOException {
    Path work = workFolder(source);
    Replacement replacement = new Replacement(target, work);
    try {
      Path draft = Files.createDirectory(replacement.draft());
      copyRecord(run, source, draft);
      Folders.write(draft, evidence);
      if (signer != null) {
        Seal.nameSigner(draft, signer);
      }
      Renderings.write(run, kinds, draft);
      Seal.apply(draft, signer);
      requireReplaceable();
      replacement.carryOut();
    } finally {
      replacement.settle();
      if (!work.equals(source)) {
        Folders.delete(work);
      }
    }
    for (Path earlier : abandoned) {
      Folders.delete(earlier);
    }
  }

  private Path workFolder(Path source) {
    try {
      return target.equals(source.getParent())
          ? source
          : UnfinishedRun.create(Files.createDirectories(target));
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private static void copyRecord(RunRecord run, Path source, Path draft) throws IOException {

    if (Files.exists(source.resolve(RunRecord.FILE))) {
      Files.copy(source.resolve(RunRecord.FILE), draft.resolve(RunRecord.FILE));
    } else {
      ReportKind.JSON.write(run, draft);
    }
    if (!run.suite().version().equals(Version.NUMBER)) {
      Files.writeString(draft.resolve(RENDERER), Version.NUMBER + "\n");
    }
  }
}
