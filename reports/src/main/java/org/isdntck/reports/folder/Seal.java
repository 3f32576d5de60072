package org.isdntck.reports.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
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
    byte[] manifest = manifest(digests(folder, files(folder, entry -> false))).getBytes(UTF_8);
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

  /** Walks the folder itself and follows no link, so a manifest cannot point it elsewhere. */
  private static List<Path> files(Path folder, Predicate<Path> passedOver) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path entry : Folders.entries(folder)) {
      if (!passedOver.test(entry)) {
        files.addAll(
            Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
                ? files(entry, passedOver)
                : List.of(entry));
      }
    }
    return files;
  }

  private static SortedMap<String, String> digests(Path folder, List<Path> files) {
    SortedMap<String, String> digests = new ConcurrentSkipListMap<>();
    files.parallelStream()
        .forEach(
            file -> {
              String name = name(folder, file);
              if (!isPlainFile(file) || !(name.equals(MANIFEST) || name.equals(SIGNATURE))) {
                digests.put(name, digest(file));
              }
            });
    return digests;
  }

  private static String digest(Path file) {
    try {
      return isPlainFile(file) ? Sha256.of(file) : "not a plain file";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String name(Path folder, Path file) {
    return folder.relativize(file).toString().replace(File.separatorChar, '/');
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
    return inspect(folder, file -> file.toFile().lastModified() < sealed).changes();
  }

  private static Inspection inspect(Path folder, Predicate<Path> untouched) throws IOException {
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
    List<Path> files =
        files(
            folder,
            entry -> {
              boolean foreign =
                  (Litter.is(entry) && !listed.containsKey(name(folder, entry)))
                      || unfinished.contains(entry);
              if (foreign) {
                ignored.add(name(folder, entry));
              }
              return foreign;
            });
    Predicate<Path> trusted = untouched.and(file -> listed.containsKey(name(folder, file)));
    SortedMap<String, String> found =
        digests(folder, files.stream().filter(trusted.negate()).toList());
    files.stream()
        .filter(trusted)
        .map(file -> name(folder, file))
        .forEach(name -> found.put(name, listed.get(name)));
    List<String> changes = changes(folder, listed, found);
    if (changes.isEmpty() && !text.equals(manifest(found))) {
      changes.add(MANIFEST + " was changed");
    }
    return new Inspection(changes, ignored);
  }

  private static List<String> changes(
      Path folder, Map<String, String> listed, Map<String, String> found) {
    List<String> changes = new ArrayList<>();
    found.forEach(
        (name, digest) -> {
          if (!isPlainFile(folder.resolve(name))) {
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
