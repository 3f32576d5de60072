package org.isdntck.reports.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.isdntck.core.Texts.orEmpty;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.isdntck.core.BadInput;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.shape.Json;
import org.isdntck.core.shape.Trees;

/** A run as it goes, in JSON Lines: the record without tests, then each test as it ends. */
final class Journal implements Closeable {
  static final String FILE = "journal.jsonl";

  /** A killed process loses nothing that was written; a power cut loses at most this much. */
  private static final long SYNC_NANOS = TimeUnit.SECONDS.toNanos(1);

  private record Place(long start, int length) {}

  private final FileChannel file;
  private final IdentityHashMap<Object, Place> places = new IdentityHashMap<>();
  private long size;
  private long lastSync = System.nanoTime();

  /** Opens the journal to append to it. */
  Journal(Path folder) throws IOException {
    file =
        FileChannel.open(
            folder.resolve(FILE),
            StandardOpenOption.CREATE,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE);
    size = file.size();
    file.position(size);
  }

  void append(Record entry) throws IOException {
    byte[] json = Json.utf8(entry);
    ByteBuffer line = ByteBuffer.allocate(json.length + 1).put(json).put((byte) '\n').flip();
    try {
      while (line.hasRemaining()) {
        file.write(line);
      }
    } catch (IOException e) {
      file.truncate(size);
      throw e;
    }
    places.put(entry, new Place(size, json.length));
    size += line.limit();
    if (System.nanoTime() - lastSync > SYNC_NANOS) {
      file.force(false);
      lastSync = System.nanoTime();
    }
  }

  /** The JSON of a value. That of an entry is read back, which is quicker than making it again. */
  byte[] lineOf(Object value) {
    Place place = places.get(value);
    if (place == null) {
      return Json.utf8(value);
    }
    ByteBuffer line = ByteBuffer.allocate(place.length());
    try {
      return file.read(line, place.start()) == place.length() ? line.array() : Json.utf8(value);
    } catch (IOException unread) {
      return Json.utf8(value);
    }
  }

  /** The run up to its last whole line, as one that was cut short. */
  static RunRecord read(Path folder) throws IOException {
    Path file = folder.resolve(FILE);
    try (BufferedReader lines =
        new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
      RunRecord opening = RunRecord.parse(orEmpty(lines.readLine()), file.toString());
      List<TestResult> tests = new ArrayList<>();
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        try {
          tests.add(Trees.read(Json.parse(line), TestResult.class, "$"));
        } catch (BadInput e) {
          // Only the last line can have been torn by the crash.
          if (lines.readLine() != null) {
            throw new BadInput(file + ", line " + (tests.size() + 2) + ": " + e.getMessage(), e);
          }
        }
      }
      return opening
          .withTests(tests)
          .stopped("Not every test ran: the run ended abruptly, and this is what it had saved.");
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
