package org.isdntck.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.isdntck.core.Sha256;
import org.isdntck.core.Version;
import org.junit.jupiter.api.Test;

class ReleasesTest {
  @Test
  void eachReleaseIsLaterThanTheOneBefore() {
    assertThat(Release.all())
        .extracting(Release::version)
        .doesNotHaveDuplicates()
        .isSortedAccordingTo(Version.ORDER);
  }

  @Test
  void aSnapshotLiesBetweenTwoReleases() {
    assertThat(List.of("old", "1.2.0", "1.3.0-SNAPSHOT", "1.3.0", "1.10.0"))
        .isSortedAccordingTo(Version.ORDER);
    assertThat(Version.ORDER.compare("1.3.0-SNAPSHOT", "1.3.0")).isNegative();
  }

  @Test
  void eachArchiveHasItsRecordedHashAndCommit() throws IOException {
    for (Release release : Release.all()) {
      assertThat(Sha256.of(Path.of("../releases", release.version() + ".jar")))
          .isEqualTo(release.archiveHash());
      assertThat(release.commit()).matches("[0-9a-f]{40}");
    }
  }
}
