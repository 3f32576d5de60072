package org.isdntck.cli;

import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;
import static org.isdntck.core.copy.RunRecordCopy.copy;
import static org.isdntck.core.copy.SettingsCopy.copy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.api.Product;
import org.isdntck.core.Version;
import org.isdntck.core.record.RequirementResult;
import org.isdntck.core.record.RunRecord;
import org.isdntck.verify.Judge;
import org.isdntck.verify.Release;
import org.isdntck.verify.ReplayCheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds this build to what its releases promised. */
class ReleaseTest {
  private static final String OPEN_A_SNAPSHOT =
      "This is no longer that release. Run reports/releases/set-version NEXT-SNAPSHOT";

  @TempDir Path folder;

  @Test
  void aBuildIsASnapshotOrJudgesAsItsArchiveDoes() throws IOException {
    Release latest = Release.all().get(Release.all().size() - 1);
    if (Version.isSnapshot(Version.NUMBER)) {
      assertThat(Version.NUMBER).usingComparator(Version.ORDER).isGreaterThan(latest.version());
      return;
    }
    Cli.run("run", "--reports", "json", "--out", folder).exits(0);
    try (Judge archive = latest.open()) {
      assertThat(ReplayCheck.differences(Cli.record(folder), archive.replay(folder)))
          .as(OPEN_A_SNAPSHOT)
          .isEmpty();
    }
  }

  @Test
  void theReportOfASnapshotSaysThatItCertifiesNothing() throws IOException {
    Path report = folder.resolve("report");
    Cli.run("run", "--tags", "E164-3.3-max", "--reports", "json", "--out", report).exits(0);
    RunRecord run = Cli.record(report);
    RunRecord ofSnapshot =
        copy(run)
            .partial(false)
            .product(new Product("Box", "1", null))
            .settings(copy(run.settings()).adapter("process box").build())
            .suite(new RunRecord.SuiteId("1.2.1-SNAPSHOT", "0", run.suite().editions()))
            .build();
    Path written = Forgery.write(ofSnapshot, Files.createDirectory(folder.resolve("snapshot")));
    assertThat(ofSnapshot.verdictInWords()).contains("snapshot", "certifies nothing");
    assertThat(Files.readString(written.resolve("index.html")))
        .contains("a snapshot of the suite, between two releases");
    assertThat(Cli.run("verify", written).exits(3).out())
        .contains("certifies nothing")
        .doesNotContain("verified:");
  }

  private Set<String> ids() throws IOException {
    Cli.run("run", "--tags", "built-in", "--reports", "json", "--out", folder).exits(0);
    RunRecord run = Cli.record(folder);
    return Stream.concat(
            run.requirements().stream().map(RequirementResult::id),
            run.tests().stream().flatMap(test -> test.names().stream()))
        .collect(toCollection(LinkedHashSet::new));
  }

  private static Set<String> releasedIds() throws IOException {
    Set<String> ids = new HashSet<>();
    for (Release release : Release.all()) {
      ids.addAll(
          Files.readAllLines(Cli.ROOT.resolve("reports/releases/" + release.version() + ".ids")));
    }
    return ids;
  }

  @Test
  void noReleasedIdIsLost() throws IOException {
    Set<String> lost = releasedIds();
    lost.removeAll(ids());
    assertThat(lost).isEmpty();
  }
}
