package org.isdntck.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.PublicKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import org.isdntck.record.Sha256;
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

  private Seal() {}

  /** Writes the manifest, and signs it if there is a key. */
  public static void apply(Path folder, @Nullable KeyPair signer) throws IOException {
    if (signer != null) {
      Files.writeString(folder.resolve(SIGNER), Keys.pem(signer.getPublic()));
    }
    byte[] manifest = manifest(digests(folder)).getBytes(UTF_8);
    Files.write(folder.resolve(MANIFEST), manifest);
    if (signer != null) {
      Files.write(folder.resolve(SIGNATURE), Keys.sign(signer.getPrivate(), manifest));
    }
  }

  private static String manifest(Map<String, String> digests) {
    return digests.entrySet().stream()
        .map(file -> file.getValue() + "  " + file.getKey() + "\n")
        .collect(joining());
  }

  /** Walks the folder itself and follows no link, so a manifest cannot point it elsewhere. */
  private static SortedMap<String, String> digests(Path folder) throws IOException {
    SortedMap<String, String> digests = new ConcurrentSkipListMap<>();
    try (Stream<Path> tree = Files.walk(folder)) {
      tree
          .filter(path -> !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
          .toList()
          .parallelStream()
          .forEach(
              file -> {
                String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
                if (!isPlainFile(file)) {
                  digests.put(name, "not a plain file");
                } else if (!name.equals(MANIFEST) && !name.equals(SIGNATURE)) {
                  try {
                    digests.put(name, Sha256.of(file));
                  } catch (IOException e) {
                    throw new UncheckedIOException(e);
                  }
                }
              });
    }
    return digests;
  }

  private static boolean isPlainFile(Path file) {
    return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
  }

  /** How the folder differs from its manifest. */
  public static List<String> changes(Path folder) throws IOException {
    Path manifest = folder.resolve(MANIFEST);
    if (!isPlainFile(manifest) || Files.size(manifest) > MAX_MANIFEST_BYTES) {
      return List.of(MANIFEST + " is missing, or is no manifest");
    }
    String text = new String(Files.readAllBytes(manifest), UTF_8);
    SortedMap<String, String> found = digests(folder);
    Map<String, String> listed = new TreeMap<>();
    text.lines()
        .filter(line -> line.length() > DIGEST_AND_GAP)
        .forEach(
            line ->
                listed.put(line.substring(DIGEST_AND_GAP), line.substring(0, DIGEST_AND_GAP - 2)));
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
    if (changes.isEmpty() && !text.equals(manifest(found))) {
      changes.add(MANIFEST + " was changed");
    }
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
  public static Optional<String> signatureFault(Path folder, @Nullable PublicKey key)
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
        Files.size(folder.resolve(SIGNATURE)) <= Keys.MAX_BYTES
            && Keys.verifies(
                key != null ? key : Keys.readPublic(folder.resolve(SIGNER)),
                Files.readAllBytes(folder.resolve(MANIFEST)),
                Files.readAllBytes(folder.resolve(SIGNATURE)));
    return sound
        ? Optional.empty()
        : Optional.of(
            "the signature does not fit the manifest and "
                + (key != null ? "the given key" : SIGNER));
  }
}
