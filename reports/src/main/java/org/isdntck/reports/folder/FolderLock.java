package org.isdntck.reports.folder;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.isdntck.core.BadInput;

/**
 * The sole right to write in a report folder. The system takes it back from a process that dies.
 */
final class FolderLock implements Closeable {
  static final String FILE = ".isdn-tck.lock";

  /**
   * Closing any channel to a file gives up the process's lock on it, so a second one is never
   * opened.
   */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  FolderLock(Path folder) throws IOException {
    file = folder.resolve(FILE);
    if (!HELD.add(file)) {
      throw taken(folder);
    }
    try {
      channel = locked(folder, file);
    } catch (IOException | RuntimeException e) {
      HELD.remove(file);
      throw e;
    }
  }

  private static FileChannel locked(Path folder, Path file) throws IOException {
    FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE).close();
    Optional<Object> before = identity(file);
    FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    // Its last holder may have deleted the file meanwhile, and another run made a new one.
    if (!isFree(channel) || !before.equals(identity(file))) {
      channel.close();
      throw taken(folder);
    }
    return channel;
  }

  private static Optional<Object> identity(Path file) throws IOException {
    try {
      return Optional.ofNullable(Files.readAttributes(file, BasicFileAttributes.class).fileKey());
    } catch (NoSuchFileException gone) {
      return Optional.empty();
    }
  }

  private static boolean isFree(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (IOException noLocksOnThisFileSystem) {
      return true;
    }
  }

  private static BadInput taken(Path folder) {
    return new BadInput("--out " + folder + ": another run is writing there");
  }

  boolean isHeld() {
    return channel.isOpen();
  }

  @Override
  public void close() throws IOException {
    if (isHeld()) {
      try (channel) {
        Files.deleteIfExists(file);
      } finally {
        HELD.remove(file);
      }
    }
  }
}
