package org.isdntck.reports.folder;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.isdntck.core.BadInput;
import org.isdntck.core.record.RunRecord;

/** Unpacks a report from a .zip that anyone may have made. */
final class ReportZip {
  private static final int MAX_FILES = 500_000;
  private static final long MAX_BYTES = 4L << 30;

  private final Path file;
  private final Map<String, ZipArchiveEntry> entries = new TreeMap<>();

  private ReportZip(Path file) {
    this.file = file;
  }

  /** By its content, whatever its name. */
  static boolean is(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.read() == 'P' && in.read() == 'K';
    }
  }

  /** Unpacks the wanted files of the report, and returns the names of what lies outside it. */
  static List<String> unpack(Path file, Predicate<String> wanted, Path folder) throws IOException {
    ReportZip report = new ReportZip(file);
    try (ZipFile zip = report.open()) {
      report.list(zip);
      String root = report.root();
      Set<String> beside = new TreeSet<>();
      for (String name : report.entries.keySet()) {
        if (!name.startsWith(root)) {
          beside.add(name.startsWith("__MACOSX/") ? "__MACOSX" : name);
        } else if (wanted.test(name.substring(root.length()))) {
          report.extract(zip, name, folder.resolve(name.substring(root.length())));
        }
      }
      return List.copyOf(beside);
    }
  }

  private ZipFile open() {
    try {
      return ZipFile.builder().setPath(file).setIgnoreLocalFileHeader(true).get();
    } catch (IOException e) {
      throw new BadInput(file + ": is a damaged or incomplete .zip", e);
    }
  }

  /** Holds the archive to its limits before a byte is unpacked. */
  private void list(ZipFile zip) {
    long bytes = 0;
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      // Some Windows tools write backslashes, and some others a leading dot.
      String name = entry.getName().replace('\\', '/').replaceFirst("^(\\./)+", "");
      if (name.isEmpty() || name.endsWith("/")) {
        continue;
      }
      if (name.contains(":")
          || Stream.of(name.split("/", -1)).anyMatch(Set.of("", ".", "..")::contains)) {
        throw refusal("has an entry that leads out of its folder: " + name);
      }
      if (entries.put(name, entry) != null) {
        throw refusal("holds " + name + " twice");
      }
      bytes += Math.min(entry.getSize(), MAX_BYTES + 1);
      if (entry.getSize() < 0 || bytes > MAX_BYTES || entries.size() > MAX_FILES) {
        throw refusal("is past the limit of " + MAX_FILES + " files and 4 GiB unpacked");
      }
    }
  }

  /** The folder of the one report, with its slash; empty if that is the top. */
  private String root() {
    List<String> roots =
        entries.keySet().stream()
            .filter(
                name ->
                    ("/" + name).endsWith("/" + Seal.MANIFEST)
                        || ("/" + name).endsWith("/" + RunRecord.FILE))
            .map(name -> name.substring(0, name.lastIndexOf('/') + 1))
            .distinct()
            .sorted()
            .toList();
    if (roots.isEmpty()) {
      throw refusal("holds no report: it has no " + RunRecord.FILE);
    }
    if (!roots.stream().allMatch(root -> root.startsWith(roots.get(0)))) {
      throw refusal(
          "holds several reports (" + String.join(", ", roots) + "): unpack it, and name one");
    }
    return roots.get(0);
  }

  private void extract(ZipFile zip, String name, Path target) throws IOException {
    ZipArchiveEntry entry = requireNonNull(entries.get(name));
    if (!zip.canReadEntryData(entry)) {
      throw refusal("is encrypted, or packed in a way that cannot be read: unpack it first");
    }
    try {
      Files.createDirectories(requireNonNull(target.getParent()));
      try (InputStream in = zip.getInputStream(entry);
          OutputStream out = Files.newOutputStream(target, StandardOpenOption.CREATE_NEW)) {
        if (IOUtils.copyLarge(in, out, 0, entry.getSize()) != entry.getSize() || in.read() >= 0) {
          throw refusal(name + " is not of the size that the archive states");
        }
      }
    } catch (IOException e) {
      throw new BadInput(file + ": cannot unpack " + name + ": " + e.getMessage(), e);
    }
  }

  private BadInput refusal(String why) {
    return new BadInput(file + ": " + why);
  }
}
