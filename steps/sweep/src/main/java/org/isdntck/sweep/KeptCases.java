package org.isdntck.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.isdntck.core.BadInput;
import org.isdntck.core.Folders;
import org.isdntck.core.Sha256;
import org.isdntck.core.protocol.Enquiry;
import org.isdntck.core.protocol.Question;
import org.isdntck.core.shape.Json;
import org.isdntck.core.shape.RecordPool;
import org.isdntck.core.shape.Trees;

/**
 * A folder with the cases that earlier searches found, so that the next run with the same claims
 * need not search. It only saves time: where it cannot be read or written, the search runs.
 */
public final class KeptCases {
  private static final String ENDING = ".cases.gz";
  private static final int NAME_LENGTH = 32;
  private static final Pattern OWN_NAME =
      Pattern.compile("[0-9a-f]{" + NAME_LENGTH + "}-[0-9a-f]+" + Pattern.quote(ENDING));
  private static final int BUFFER = 1 << 16;

  /** A file's second line. Twins differ in one field, so they share most of their parts. */
  private record Kept(List<Object> pool, List<KeptCase> cases) {}

  private record KeptCase(String title, List<Integer> requests) {}

  private final Path folder;
  private final String build;

  /** {@code build} must differ for any two builds of the kit, since their searches may. */
  public KeptCases(Path folder, String build) {
    this.folder = folder;
    this.build = shortHash(build);
  }

  private static String shortHash(String text) {
    return Sha256.of(text).substring(0, NAME_LENGTH);
  }

  List<Family.Sequence> of(Domain<?, ?> domain) {
    String key = domain.name() + " " + new TreeSet<>(domain.claims);
    Path file = folder.resolve(build + "-" + shortHash(key) + ENDING);
    return read(file, key, domain.operation).orElseGet(() -> keep(file, key, domain.sweep()));
  }

  /** The first line names the file's cases, and gzip's checksum shows any damage to them. */
  private Optional<List<Family.Sequence>> read(Path file, String key, Enquiry<?, ?> operation) {
    try (InputStream stored = Files.newInputStream(file);
        InputStream in = new GZIPInputStream(stored, BUFFER)) {
      String[] lines = new String(in.readAllBytes(), UTF_8).split("\n", 2);
      return lines[0].equals(build + key)
          ? Optional.of(sequences(Trees.read(Json.parse(lines[1]), Kept.class, "$"), operation))
          : Optional.empty();
    } catch (IOException | BadInput | IndexOutOfBoundsException | ClassCastException unusable) {
      return Optional.empty();
    }
  }

  private static <Q extends Record> List<Family.Sequence> sequences(
      Kept kept, Enquiry<Q, ?> operation) {
    RecordPool pool = new RecordPool(kept.pool());
    Function<Integer, Question> question =
        place -> operation.with(pool.get(place, operation.request()));
    return kept.cases().stream()
        .map(
            one -> new Family.Sequence(one.title(), one.requests().stream().map(question).toList()))
        .toList();
  }

  private List<Family.Sequence> keep(Path file, String key, List<Family.Sequence> tests) {
    try {
      Files.createDirectories(folder);
      dropOtherBuilds();
      // Another run may be reading the file, or writing it too.
      Path part = Files.createTempFile(folder, build + "-", ENDING);
      try {
        write(part, key, tests);
        Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(part);
      }
    } catch (IOException unwritable) {
      // The next run searches again, and finds the same cases.
    }
    return tests;
  }

  private void write(Path file, String key, List<Family.Sequence> tests) throws IOException {
    RecordPool pool = new RecordPool(List.of());
    Function<Question, Integer> place =
        question -> pool.add(((Question.Single<?, ?>) question).request());
    List<KeptCase> cases =
        tests.stream()
            .map(test -> new KeptCase(test.title(), test.questions().stream().map(place).toList()))
            .toList();
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file), BUFFER)) {
      out.write((build + key + "\n").getBytes(UTF_8));
      out.write(Json.utf8(new Kept(pool.trees(), cases)));
    }
  }

  private void dropOtherBuilds() throws IOException {
    for (Path file : Folders.entries(folder)) {
      String name = String.valueOf(file.getFileName());
      if (OWN_NAME.matcher(name).matches() && !name.startsWith(build)) {
        Files.deleteIfExists(file);
      }
    }
  }
}
