package org.isdntck.reports.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.isdntck.core.BadInput;
import org.isdntck.core.Folders;
import org.isdntck.core.record.RunRecord;
import org.jspecify.annotations.Nullable;

/** A report that a user names: a folder, a .zip of one, or its results.json. */
public final class StoredReport implements Closeable {
  private static final long MAX_RECORD_BYTES = 1L << 30;
  private static final List<String> EVIDENCE =
      List.of("pics", "data", "explore", "sweep", "switch");

  private final Path record;
  private final @Nullable Path unpacked;
  private final List<String> beside;

  private StoredReport(Path record, @Nullable Path unpacked, List<String> beside) {
    this.record = record;
    this.unpacked = unpacked;
    this.beside = beside;
  }

  /** Opens all of it. A .zip is unpacked to a temporary folder until this is closed. */
  public static StoredReport open(Path given) throws IOException {
    return open(given, name -> true);
  }

  private static StoredReport open(Path given, Predicate<String> wanted) throws IOException {
    Path real = given.toRealPath();
    if (Files.isDirectory(real)) {
      return new StoredReport(real.resolve(RunRecord.FILE), null, List.of());
    }
    if (!ReportZip.is(real)) {
      if (!String.valueOf(real.getFileName()).toLowerCase(Locale.ROOT).endsWith(".json")) {
        throw new BadInput(
            given + ": is neither a report folder, a .zip of one nor a " + RunRecord.FILE);
      }
      return new StoredReport(real, null, List.of());
    }
    Path unpacked = Files.createTempDirectory("isdn-tck").toRealPath();
    try {
      return new StoredReport(
          unpacked.resolve(RunRecord.FILE), unpacked, ReportZip.unpack(given, wanted, unpacked));
    } catch (IOException | RuntimeException e) {
      Folders.delete(unpacked);
      throw e;
    }
  }

  /** Only its record. */
  public static RunRecord recordOf(Path given) throws IOException {
    try (StoredReport report = open(given, RunRecord.FILE::equals)) {
      return report.record();
    }
  }

  static RunRecord read(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new NoSuchFileException(file.toString());
    }
    if (Files.size(file) > MAX_RECORD_BYTES) {
      throw new BadInput(file + ": is over the limit of 1 GiB");
    }
    return RunRecord.parse(new String(Files.readAllBytes(file), UTF_8), file.toString());
  }

  /** The users' files and the shrunk cases in a folder, by their paths in it. */
  static Map<String, byte[]> evidence(Path folder) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (String name : EVIDENCE) {
      if (Files.isDirectory(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
        for (Path file : Folders.entries(folder.resolve(name))) {
          if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && !Litter.is(file)) {
            files.put(name + "/" + file.getFileName(), Files.readAllBytes(file));
          }
        }
      }
    }
    return files;
  }

  /** Whether a file of a report is its record or evidence, and not made from them. */
  public static boolean isSource(String path) {
    return path.startsWith(RunRecord.FILE)
        || EVIDENCE.stream().anyMatch(name -> path.startsWith(name + "/"));
  }

  public Path folder() {
    return requireNonNull(record.getParent());
  }

  public RunRecord record() throws IOException {
    return read(record);
  }

  /** What a .zip holds outside the report's own folder. */
  public List<String> beside() {
    return beside;
  }

  @Override
  public void close() throws IOException {
    if (unpacked != null) {
      Folders.delete(unpacked);
    }
  }
}
