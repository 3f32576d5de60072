package org.isdntck.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;

/**
 * A row of reports/releases/index.tsv.
 *
 * @param version its number
 * @param digest the digest of its suite, as its reports give it
 * @param commit the commit that its archive was built from
 * @param archiveHash the SHA-256 of that archive
 */
public record Release(String version, String digest, String commit, String archiveHash) {
  /** Every release, oldest first. */
  public static List<Release> all() {
    try (InputStream in = resource("index.tsv")) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split("\t", -1))
          .map(row -> new Release(row[0], row[1], row[2], row[3]))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The release with this number. */
  public static Optional<Release> numbered(String version) {
    return all().stream().filter(release -> release.version.equals(version)).findFirst();
  }

  /** Loads its code, which comes from our own jar and never from a report. */
  public Judge open() throws IOException {
    try (InputStream jar = resource(version + ".jar")) {
      return new ArchivedJudge(new ArchiveLoader(jar), ArchivedJudge.Entry.of(version));
    }
  }

  private static InputStream resource(String name) {
    return requireNonNull(Release.class.getResourceAsStream("/org/isdntck/releases/" + name), name);
  }
}
