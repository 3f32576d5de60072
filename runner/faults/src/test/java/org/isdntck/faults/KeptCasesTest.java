package org.isdntck.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.isdntck.core.Folders;
import org.isdntck.core.protocol.Question;
import org.isdntck.core.shape.Json;
import org.isdntck.core.suite.Suite;
import org.isdntck.reference.CurrentSuite;
import org.isdntck.sweep.KeptCases;
import org.isdntck.sweep.Sweep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Kept cases save time, and change nothing. */
class KeptCasesTest {
  private static final Suite SUITE = CurrentSuite.load();
  private static final Set<String> CLAIMS = Set.of("role:identity");
  private static final List<String> SEARCHED = requests(CLAIMS, null);

  @TempDir Path folder;

  private static List<String> requests(Set<String> claims, KeptCases kept) {
    return new Sweep(claims, SUITE, kept)
        .cases(roles -> true).stream()
            .flatMap(
                one ->
                    one.questions().stream()
                        .map(
                            question ->
                                one.id()
                                    + one.title()
                                    + Json.line(((Question.Single<?, ?>) question).request())))
            .toList();
  }

  private List<String> keptBy(String build) {
    return requests(CLAIMS, new KeptCases(folder, build));
  }

  private Path theFile() throws IOException {
    assertThat(Folders.entries(folder)).hasSize(1);
    return Folders.entries(folder).get(0);
  }

  @Test
  void aSecondRunReadsWhatTheFirstFound() throws IOException {
    assertThat(keptBy("one")).isNotEmpty().isEqualTo(SEARCHED);
    Files.setLastModifiedTime(theFile(), FileTime.fromMillis(0));
    assertThat(keptBy("one")).isEqualTo(SEARCHED);
    assertThat(Files.getLastModifiedTime(theFile()).toMillis()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"empty", "cut", "no checksum", "flipped"})
  void aDamagedFileIsMadeAgain(String damage) throws IOException {
    keptBy("one");
    byte[] sound = Files.readAllBytes(theFile());
    byte[] flipped = sound.clone();
    flipped[sound.length / 2] ^= 1;
    Files.write(
        theFile(),
        switch (damage) {
          case "empty" -> new byte[0];
          case "cut" -> Arrays.copyOf(sound, sound.length / 2);
          case "no checksum" -> Arrays.copyOf(sound, sound.length - 8);
          default -> flipped;
        });
    assertThat(keptBy("one")).isEqualTo(SEARCHED);
    assertThat(theFile()).hasBinaryContent(sound);
  }

  @Test
  void otherClaimsGetTheirOwnCasesEvenFromAFileOfTheirName() throws IOException {
    Set<String> more = Set.of("role:identity", "option:E164-7-subaddress");
    requests(more, new KeptCases(folder, "one"));
    Path theirs = theFile();
    Files.delete(theirs);
    keptBy("one");
    Files.move(theFile(), theirs);
    assertThat(requests(more, new KeptCases(folder, "one")))
        .isEqualTo(requests(more, null))
        .isNotEqualTo(SEARCHED);
  }

  @Test
  void anotherBuildReplacesTheCasesAndLeavesOtherFiles() throws IOException {
    keptBy("one");
    Path earlier = theFile();
    Path foreign = Files.writeString(folder.resolve("my.cases.gz"), "");
    keptBy("two");
    assertThat(Folders.entries(folder)).hasSize(2).contains(foreign).doesNotContain(earlier);
  }

  @Test
  void aFolderThatCannotBeMadeOnlyCostsTime() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "");
    assertThat(requests(CLAIMS, new KeptCases(file.resolve("cache"), "one"))).isEqualTo(SEARCHED);
  }
}
