package org.isdntck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isdntck.cli.ScriptedSwitch.Quirk;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.live.LiveSwitch;
import org.isdntck.live.config.ConfigFile;
import org.isdntck.live.sip.Capture;
import org.isdntck.live.sip.Packet;
import org.isdntck.signalling.sip.SipMessage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What real switches do besides routing must never become a verdict on their routing. */
class OddSwitchTest {
  private static final String SOME = "E172-T6 and built-in";

  @TempDir Path folder;
  private int waitSeconds;

  private Cli run(Quirk quirk, Object... flags) throws IOException {
    String json =
        Files.readString(Kamailio.EXAMPLE.resolve("switch.json"))
            .replace(": 25", ": 26")
            .replace("\"retransmitMillis\" : 500", "\"retransmitMillis\" : 20")
            .replace("10000", "1000")
            .replace("\"pauseMillis\" : 2", "\"pauseMillis\" : 0")
            .replace("\"waitSeconds\" : 0", "\"waitSeconds\" : " + waitSeconds);
    Path file = Files.writeString(folder.resolve("switch.json"), json);
    try (ScriptedSwitch up = new ScriptedSwitch(ConfigFile.read(file), quirk)) {
      return Cli.run(
          Stream.concat(
                  Stream.of(
                      "run", "--switch", file, "--reports", "json", "--out", folder.resolve("r")),
                  Stream.of(flags))
              .toArray());
    }
  }

  private List<Verdict> verdicts() throws IOException {
    return Cli.record(folder.resolve("r")).tests().stream()
        .map(TestResult::verdict)
        .distinct()
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "OVERLOADS, 503 and cause 42",
    "OVERLOADS_WITH_NO_CIRCUIT, 503 and cause 34",
    "STALLS_ONCE, stalled"
  })
  void aPassingSetbackChangesNoVerdictAndIsTold(Quirk quirk, String told) throws IOException {
    assertThat(run(quirk, "--tags", SOME).exits(0).out()).contains("had to be placed again", told);
    Cli.run("verify", folder.resolve("r")).exits(0);
  }

  @Test
  void aCallThatNeverGetsADecisionIsInconclusiveAndTheRunGoesOn() throws IOException {
    assertThat(
            run(
                    Quirk.ALWAYS_OVERLOADED_FOR_AUDIO_TO_ONE_NUMBER,
                    "--tags",
                    "E172-T6-audio-required-absent or E172-T6-64k")
                .exits(3)
                .out())
        .contains("503 and cause 42, with Retry-After, which is no routing decision")
        .doesNotContain("Not every test ran");
    assertThat(verdicts())
        .contains(Verdict.INCONCLUSIVE, Verdict.PASS)
        .doesNotContain(Verdict.FAIL);
    Cli.run("verify", folder.resolve("r")).exits(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "REFUSES_CLEARMODE | with TMR unrestricted-64k, which is claimed, was refused with 488",
        "NEVER_CLEARS | calls do not clear: the caller's BYE got 404",
        "PINGS_FIRST | 503 and cause 34"
      })
  void theSetUpCheckNamesWhatWentWrongFirst(Quirk quirk, String named) throws IOException {
    assertThat(run(quirk, "--check").exits(3).err()).contains(named).doesNotContain("487");
    assertThat(folder.resolve("r")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"PINGS_FIRST", "INSISTS_ON_PRACK", "SENDS_FROM_ANOTHER_PORT"})
  void whatSipPermitsPassesTheSetUpCheck(Quirk quirk) throws IOException {
    waitSeconds = 5;
    assertThat(run(quirk, "--check").exits(0).out()).contains("is set up");
  }

  @Test
  void aDigitalCallWithNoSdpIsAWarning() throws IOException {
    assertThat(run(Quirk.LOSES_THE_SDP, "--tags", "E172-T6-64k").exits(0).out())
        .contains("WARNING", "a 64 kbit/s call left with no SDP");
  }

  @Test
  void aSecondLegIsJudged() throws IOException {
    assertThat(run(Quirk.FORKS, "--tags", "E172-10.3.2-preferred").exits(1).out())
        .containsPattern("left on trunk \\d+ \\(frame \\d+\\), then left on trunk");
    Cli.run("verify", folder.resolve("r")).exits(0);
  }

  @Test
  void aFailureSpeaksOfWhatWasOnTheWire() throws IOException {
    run(Quirk.IGNORES_THE_IAM, "--tags", "E172-B-3").exits(1);
    List<Packet> frames = Capture.read(folder.resolve("r").resolve(LiveSwitch.CAPTURE));
    assertThat(frames).extracting(Packet::micros).isSorted();
    assertThat(Cli.record(folder.resolve("r")).tests())
        .filteredOn(test -> test.verdict() == Verdict.FAIL)
        .isNotEmpty()
        .allSatisfy(
            test -> {
              assertThat(test.sent() + test.expected() + test.got())
                  .doesNotContain("441614960123")
                  .doesNotContainPattern("route \\d")
                  .contains("trunk");
              Matcher call =
                  Pattern.compile("to (\\S+) .*Call-ID (\\S+), frames (\\d+)")
                      .matcher(test.calls().get(0));
              assertThat(call.find()).isTrue();
              SipMessage invite =
                  frames.get(Integer.parseInt(call.group(3)) - 1).sip().orElseThrow();
              assertThat(invite.callId()).isEqualTo(call.group(2));
              assertThat(invite.uri()).contains(call.group(1));
            });
  }

  @Test
  void listPlacesNoCallAndTraceShowsEach() throws IOException {
    assertThat(run(Quirk.NEVER_CLEARS, "--list", "--tags", "E172-B-2 or E172-7.12").exits(0).out())
        .contains("E172-B-2")
        .doesNotContain("7.12");
    assertThat(run(Quirk.NONE, "--check", "--trace").exits(0).err())
        .contains("frame 1 from port 26060\nINVITE sip:+442079460001@");
  }
}
