package org.isdntck.core;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Whole trees of files. */
public final class Folders {
  private Folders() {}

  /** Deletes a folder and all in it, if it is there. Links are not followed. */
  public static void delete(Path folder) throws IOException {
    if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> tree = Files.walk(folder)) {
        for (Path file : tree.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  /** What a folder holds, by name. */
  public static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }

  /** Writes files, given by their paths in the folder. */
  public static void write(Path folder, Map<String, byte[]> files) throws IOException {
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Path target = folder.resolve(file.getKey());
      Files.createDirectories(requireNonNull(target.getParent()));
      Files.write(target, file.getValue());
    }
  }

  /** Has these of a folder's entries on the disk before it returns. */
  public static void sync(Path folder, Predicate<Path> wanted) throws IOException {
    try (Stream<Path> tree = Files.walk(folder)) {
      tree.filter(wanted).toList().parallelStream()
          .forEach(
              entry -> {
                try {
                  syncEntry(entry);
                } catch (IOException e) {
                  throw new UncheckedIOException(e);
                }
              });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Has a file, or a folder's list of names, on the disk before it returns. */
  public static void syncEntry(Path entry) throws IOException {
    boolean isFolder = Files.isDirectory(entry);
    try (FileChannel channel =
        FileChannel.open(
            entry,
            isFolder || !Files.isWritable(entry)
                ? StandardOpenOption.READ
                : StandardOpenOption.WRITE)) {
      channel.force(true);
    } catch (IOException e) {
      // Windows and some mounts cannot sync a folder.
      if (!isFolder) {
        throw e;
      }
    }
  }
}
