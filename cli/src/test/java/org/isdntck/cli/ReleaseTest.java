package org.isdntck.cli;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isdntck.core.Sha256;
import org.isdntck.core.Version;
import org.isdntck.core.record.RequirementResult;
import org.isdntck.core.record.RunRecord;
import org.isdntck.reference.CurrentSuite;
import org.isdntck.releases.Release;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds the suite to its latest release. releases/cut runs this with -Drelease to add its row to
 * the index.
 */
class ReleaseTest {
  /** All that shapes a request, a verdict or a page. Transports and the checks do not. */
  private static final Pattern SUITE_SOURCES =
      Pattern.compile(
          "features/.*\\.(feature|tsv|txt)|(api|core|steps|reference|sweep|live|cases|inputs|reports|runner)/src/main/.*|cli/src/main/.*/(RunInputs|CurrentJudge)\\.java");

  private static final Pattern APART =
      Pattern.compile(
          ".*/(target/|\\.|inputs/capture/|junit/|runner/adapter/(?!Replay)|reports/folder/).*");

  @TempDir Path folder;

  private static String sources() throws IOException {
    StringBuilder digests = new StringBuilder();
    try (Stream<Path> tree = Files.walk(Cli.ROOT)) {
      for (String name :
          tree.filter(Files::isRegularFile)
              .map(file -> Cli.ROOT.relativize(file).toString().replace('\\', '/'))
              .sorted()
              .toList()) {
        if (SUITE_SOURCES.matcher(name).matches() && !APART.matcher(name).matches()) {
          digests.append(name).append(Sha256.of(Cli.ROOT.resolve(name)));
        }
      }
    }
    return Sha256.of(digests.toString());
  }

  @Test
  void theSuiteHasNotChangedSinceItsRelease() throws IOException {
    Release now = new Release(Version.NUMBER, CurrentSuite.load().digest().get(), sources());
    if (System.getProperty("release") != null) {
      Files.writeString(
          Cli.ROOT.resolve("reports/releases/index.tsv"),
          String.join("\t", now.version(), now.digest(), now.sources()) + "\n",
          StandardOpenOption.APPEND);
      Set<String> added = ids();
      added.removeAll(releasedIds());
      Files.writeString(
          Cli.ROOT.resolve("reports/releases/" + now.version() + ".ids"),
          added.stream().map(id -> id + "\n").collect(joining()));
      return;
    }
    List<Release> all = Release.all();
    assertThat(now)
        .as("The suite has changed. Cut a release: releases/cut VERSION")
        .isEqualTo(all.get(all.size() - 1));
  }

  @Test
  void eachReleaseIsLaterThanTheOneBefore() {
    assertThat(Release.all())
        .extracting(Release::version)
        .doesNotHaveDuplicates()
        .isSortedAccordingTo(Version.ORDER);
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
      ids.addAll(Files.readAllLines(Cli.ROOT.resolve("reports/releases/" + release.version() + ".ids")));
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
