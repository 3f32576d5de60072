package org.isdntck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.isdntck.checks.capture.CaptureCheck;
import org.isdntck.reference.CurrentSuite;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Captures like those of real links, each with its right result in expected.txt, through the real
 * tshark.
 */
@Tag("peers")
class RealCapturesTest {
  private static final Path CAPTURES = Cli.ROOT.resolve("cli/src/test/resources/captures");

  @TempDir Path folder;

  static Stream<String> expectations() throws IOException {
    return Files.readAllLines(CAPTURES.resolve("expected.txt")).stream()
        .filter(line -> !line.startsWith("#"));
  }

  private static Cli check(Object... arguments) {
    return Cli.run(
        Stream.concat(
                Stream.of("check", "capture"),
                Stream.of(arguments)
                    .map(
                        word ->
                            word.toString().contains(".pcap")
                                ? CAPTURES.resolve(word.toString())
                                : word))
            .toArray());
  }

  @ParameterizedTest
  @MethodSource("expectations")
  void givesItsRightResult(String expectation) {
    String[] parts = expectation.split(" ¦ ");
    Cli done = check((Object[]) parts[0].split(" ")).exits(Integer.parseInt(parts[1]));
    assertThat(done.out() + done.err()).contains(Arrays.copyOfRange(parts, 2, parts.length));
  }

  @Test
  void theHintForChinesePointCodesWorks() {
    assertThat(check("wrong-hint.pcap", "-o", "mtp3.standard:Chinese ITU").exits(0).out())
        .contains("1 IAM checked");
  }

  @Test
  void standardInputIsReadWhateverTheWiresharkProfileSays() throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "check",
            "capture",
            "-");
    builder.environment().put("WIRESHARK_CONFIG_DIR", CAPTURES.resolve("profile.d").toString());
    Process check =
        builder
            .redirectInput(CAPTURES.resolve("profile.pcap").toFile())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(check.getInputStream().readAllBytes(), UTF_8))
        .contains("MUST E164-3.3-max");
    assertThat(check.waitFor()).isEqualTo(1);
  }

  @Test
  void thePageShowsTheCallAsALadderAndMasksItsNumbers() throws IOException {
    check("overlap-missed.pcap", "--mask", "--out", folder.resolve("a.html")).exits(1);
    assertThat(Files.readString(folder.resolve("a.html")))
        .contains("<svg", ">SAM<", "called 44xxx")
        .doesNotContain("7946");
  }

  @Test
  void theManualListsWhatACaptureCanShow() throws IOException {
    String list =
        CaptureCheck.REQUIREMENTS.stream()
            .map(id -> "| " + id + " | " + CurrentSuite.load().catalogue().get(id).text() + " |\n")
            .collect(joining());
    Path manual = Cli.ROOT.resolve("docs/captures.md");
    String text = Files.readString(manual);
    String head = "| requirement | what it says |\n|---|---|\n";
    String current = text.substring(0, text.indexOf(head) + head.length()) + list;
    if (System.getProperty("update") != null) {
      Files.writeString(manual, current);
    }
    assertThat(Files.readString(manual)).as("-Dupdate rewrites it").isEqualTo(current);
  }

  @Test
  void thePageGivesAFindingItsTimeCallIdAndRelease() throws IOException {
    check("sip-overlap.pcap", "ip-fragment.pcap", "--out", folder.resolve("a.html")).exits(1);
    assertThat(Files.readString(folder.resolve("a.html")))
        .containsPattern("\\d{4}-\\d\\d-\\d\\dT[\\d:.]+Z, Call-ID \\S+@");
  }
}
