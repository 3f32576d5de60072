package org.isdntck.reports.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElseGet;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.isdntck.core.Folders;
import org.isdntck.core.Sha256;
import org.jspecify.annotations.Nullable;

/** The manifest of a report folder, in the format of sha256sum, and its signature. */
public final class Seal {
  public static final String MANIFEST = "manifest.sha256";
  public static final String SIGNATURE = "manifest.sig";

  /**
   * The signer's public key. The manifest lists it, so a signature cannot be dropped or damaged
   * unnoticed.
   */
  public static final String SIGNER = "signer.pem";

  private static final String NOT_PLAIN = "not a plain file";
  private static final int DIGEST_AND_GAP = 66;
  private static final long MAX_MANIFEST_BYTES = 64L << 20;

  /**
   * A folder against its manifest.
   *
   * @param changes how the two differ
   * @param ignored the litter and the unfinished runs, which are no part of the report
   */
  public record Inspection(List<String> changes, List<String> ignored) {}

  private Seal() {}

  /** Writes the manifest, and signs it if there is a key. */
  public static void apply(Path folder, @Nullable SigningKey signer) throws IOException {
    if (signer != null) {
      nameSigner(folder, signer);
    }
    byte[] manifest =
        manifest(digests(files(folder, "", entry -> false), Seal::digest)).getBytes(UTF_8);
    Files.write(folder.resolve(MANIFEST), manifest);
    if (signer != null) {
      Files.write(folder.resolve(SIGNATURE), signer.sign(manifest));
    }
  }

  private static String manifest(Map<String, String> digests) {
    return digests.entrySet().stream()
        .map(file -> file.getValue() + "  " + file.getKey() + "\n")
        .collect(joining());
  }

  /** A file, with its name in the manifest. */
  private record Entry(Path path, String name, BasicFileAttributes attributes) {}

  /** Walks the folder itself and follows no link, so a manifest cannot point it elsewhere. */
  private static List<Entry> files(Path folder, String prefix, Predicate<Entry> passedOver)
      throws IOException {
    List<Entry> files = new ArrayList<>();
    for (Path path : Folders.entries(folder)) {
      Entry entry =
          new Entry(
              path,
              prefix + path.getFileName(),
              Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS));
      if (!passedOver.test(entry)) {
        files.addAll(
            entry.attributes().isDirectory()
                ? files(path, entry.name() + "/", passedOver)
                : List.of(entry));
      }
    }
    return files;
  }

  private static SortedMap<String, String> digests(
      List<Entry> files, Function<Entry, String> digest) {
    return new TreeMap<>(
        files.parallelStream()
            .filter(
                file ->
                    !file.attributes().isRegularFile()
                        || !(file.name().equals(MANIFEST) || file.name().equals(SIGNATURE)))
            .collect(toMap(Entry::name, digest, (one, twin) -> NOT_PLAIN)));
  }

  private static String digest(Entry file) {
    try {
      return file.attributes().isRegularFile() ? Sha256.of(file.path()) : NOT_PLAIN;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean isPlainFile(Path file) {
    return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
  }

  /** Holds the folder to its manifest. */
  public static Inspection inspect(Path folder) throws IOException {
    return inspect(folder, file -> false);
  }

  /**
   * What someone has done to the folder since. It trusts file times, so it is quick, and proves
   * nothing.
   */
  static List<String> changesSinceSealed(Path folder) throws IOException {
    long sealed = folder.resolve(MANIFEST).toFile().lastModified();
    return inspect(
            folder,
            file ->
                file.attributes().isRegularFile()
                    && file.attributes().lastModifiedTime().toMillis() < sealed)
        .changes();
  }

  private static Inspection inspect(Path folder, Predicate<Entry> untouched) throws IOException {
    Path manifest = folder.resolve(MANIFEST);
    if (!isPlainFile(manifest) || Files.size(manifest) > MAX_MANIFEST_BYTES) {
      return new Inspection(List.of(MANIFEST + " is missing, or is no manifest"), List.of());
    }
    String text = new String(Files.readAllBytes(manifest), UTF_8);
    Map<String, String> listed = new TreeMap<>();
    text.lines()
        .filter(line -> line.length() > DIGEST_AND_GAP)
        .forEach(
            line ->
                listed.put(line.substring(DIGEST_AND_GAP), line.substring(0, DIGEST_AND_GAP - 2)));
    // No run ever starts in a signed report, so there an unfinished one is an addition.
    List<Path> unfinished = isSigned(folder) ? List.of() : UnfinishedRun.in(folder);
    List<String> ignored = new ArrayList<>();
    List<Entry> files =
        files(
            folder,
            "",
            entry -> {
              boolean foreign =
                  (!listed.containsKey(entry.name()) && Litter.is(entry.path()))
                      || unfinished.contains(entry.path());
              if (foreign) {
                ignored.add(entry.name());
              }
              return foreign;
            });
    SortedMap<String, String> found =
        digests(
            files,
            file ->
                requireNonNullElseGet(
                    untouched.test(file) ? listed.get(file.name()) : null, () -> digest(file)));
    List<String> changes = changes(listed, found);
    if (changes.isEmpty() && !text.equals(manifest(found))) {
      changes.add(MANIFEST + " was changed");
    }
    return new Inspection(changes, ignored);
  }

  private static List<String> changes(Map<String, String> listed, Map<String, String> found) {
    List<String> changes = new ArrayList<>();
    found.forEach(
        (name, digest) -> {
          if (digest.equals(NOT_PLAIN)) {
            changes.add(name + " is a link or a special file");
          } else if (!digest.equals(listed.get(name))) {
            changes.add(name + (listed.containsKey(name) ? " was changed" : " was added"));
          }
        });
    listed.keySet().stream()
        .filter(name -> !found.containsKey(name))
        .forEach(name -> changes.add(name + " is missing"));
    return changes;
  }

  /** Whether the folder says that it is signed. */
  public static boolean isSigned(Path folder) {
    return Files.exists(folder.resolve(SIGNER)) || Files.exists(folder.resolve(SIGNATURE));
  }

  /**
   * What is wrong with the signature of a folder that matches its manifest; by the given key, or
   * else by the one inside.
   */
  public static Optional<String> signatureFault(Path folder, @Nullable VerifyingKey key)
      throws IOException {
    if (!isSigned(folder)) {
      return key == null ? Optional.empty() : Optional.of("the report is not signed");
    }
    if (!isPlainFile(folder.resolve(SIGNATURE))) {
      return Optional.of(SIGNATURE + " is missing");
    }
    if (!isPlainFile(folder.resolve(SIGNER))) {
      return Optional.of(SIGNATURE + " was added");
    }
    boolean sound =
        Files.size(folder.resolve(SIGNATURE)) <= KeyFile.MAX_BYTES
            && (key != null ? key : VerifyingKey.read(folder.resolve(SIGNER)))
                .verifies(
                    Files.readAllBytes(folder.resolve(MANIFEST)),
                    Files.readAllBytes(folder.resolve(SIGNATURE)));
    return sound
        ? Optional.empty()
        : Optional.of(
            "the signature does not fit the manifest and "
                + (key != null ? "the given key" : SIGNER));
  }

  /** The paths that a folder's manifest lists. */
  public static List<String> listed(Path folder) throws IOException {
    return Files.readAllLines(folder.resolve(MANIFEST)).stream()
        .filter(line -> line.length() > DIGEST_AND_GAP)
        .map(line -> line.substring(DIGEST_AND_GAP))
        .toList();
  }

  /** Puts the signer's public key in the folder, where the renderings find it. */
  static void nameSigner(Path folder, SigningKey signer) throws IOException {
    Files.writeString(folder.resolve(SIGNER), signer.publicHalf().pem());
  }
}
