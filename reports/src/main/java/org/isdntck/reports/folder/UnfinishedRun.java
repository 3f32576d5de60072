package org.isdntck.reports.folder;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isdntck.core.Folders;
import org.isdntck.core.record.RunListener;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.TestResult;
import org.isdntck.reports.ReportKind;
import org.jspecify.annotations.Nullable;

/**
 * A run that has no report yet. It has a folder of its own inside the report folder, with the
 * user's files and every answer so far. The folder outlives a crash.
 */
public final class UnfinishedRun implements RunListener, Closeable {
  private static final String PREFIX = "unfinished-run-";

  private final Map<String, byte[]> evidence;
  private final FolderLock lock;
  private Path folder;
  private Journal journal;
  private volatile boolean worthKeeping;
  private @Nullable IOException failure;

  /** {@code evidence} is the user's files, by their paths in the report. */
  UnfinishedRun(Path reportFolder, Map<String, byte[]> evidence, FolderLock lock)
      throws IOException {
    this.lock = lock;
    this.evidence = new LinkedHashMap<>(evidence);
    folder = create(reportFolder);
    try {
      Folders.write(folder, evidence);
      journal = new Journal(folder);
    } catch (IOException e) {
      Folders.delete(folder);
      throw e;
    }
  }

  /** A new folder for one run's work. Their names sort by age. */
  static Path create(Path parent) throws IOException {
    String now = Instant.now().truncatedTo(ChronoUnit.MILLIS).toString().replaceAll("[-:.]", "");
    return Files.createDirectory(
        parent.resolve(PREFIX + now + "-" + ProcessHandle.current().pid()));
  }

  /** The folders of the unfinished runs in a report folder, oldest first. */
  public static List<Path> in(Path reportFolder) throws IOException {
    return Folders.entries(reportFolder).stream()
        .filter(
            entry ->
                String.valueOf(entry.getFileName()).startsWith(PREFIX)
                    && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS))
        .toList();
  }

  /** Whether this is such a folder, and has anything to make a report of. */
  public static boolean holdsRecord(Path folder) throws IOException {
    Path journal = folder.resolve(Journal.FILE);
    return Files.isRegularFile(journal) && Files.size(journal) > 0;
  }

  /** What such a folder holds: the whole record if the run got that far, else the journal. */
  public static RunRecord read(Path folder) throws IOException {
    return Files.exists(folder.resolve(RunRecord.FILE))
        ? StoredReport.read(folder.resolve(RunRecord.FILE))
        : Journal.read(folder);
  }

  @Override
  public void started(RunRecord run) {
    append(run);
  }

  @Override
  public void finished(TestResult test) {
    if (test.wasAnswered()) {
      worthKeeping = true;
    }
    append(test);
  }

  private void append(Record entry) {
    if (failure != null) {
      return;
    }
    try {
      journal.append(entry);
    } catch (IOException full) {
      try {
        moveToTemporaryFolder();
        journal.append(entry);
      } catch (IOException fullToo) {
        // The run goes on in memory, and saving its record may still succeed.
        failure = full;
      }
    }
  }

  /** When the report's disk is full, the answers go on to another. */
  private void moveToTemporaryFolder() throws IOException {
    Path other = create(Files.createTempDirectory("isdn-tck"));
    Folders.write(other, evidence);
    Files.copy(folder.resolve(Journal.FILE), other.resolve(Journal.FILE));
    journal.close();
    Path left = folder;
    folder = other;
    journal = new Journal(other);
    Folders.delete(left);
  }

  /** Saves the whole record, before anything is rendered from it. */
  public void save(RunRecord run) throws IOException {
    try {
      write(run);
    } catch (IOException full) {
      moveToTemporaryFolder();
      write(run);
    }
  }

  private void write(RunRecord run) throws IOException {
    Path part = Files.createDirectory(folder.resolve("part"));
    ReportKind.writeRecord(run, part, journal::lineOf);
    Files.move(
        part.resolve(RunRecord.FILE),
        folder.resolve(RunRecord.FILE),
        StandardCopyOption.ATOMIC_MOVE);
    Files.delete(part);
    failure = null;
  }

  /** Adds files that the report is to hold, by their paths in it. */
  public void add(Map<String, byte[]> files) throws IOException {
    evidence.putAll(files);
    Folders.write(folder, files);
  }

  /** Where the answers are. */
  public Path folder() {
    return folder;
  }

  /** Whether closing will leave the folder, since it has answers that no report has. */
  public boolean isKept() {
    return worthKeeping;
  }

  /** The report is in place, so the folder has done its job. */
  public void reported() {
    worthKeeping = false;
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      journal.close();
      if (!worthKeeping) {
        Folders.delete(folder);
      }
    }
  }
}
