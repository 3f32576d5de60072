package org.isdntck.checks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.isdntck.checks.CaptureRules.GVNS;
import static org.isdntck.checks.CaptureRules.LONG;
import static org.isdntck.checks.CaptureRules.SOUND;
import static org.isdntck.checks.Captures.iam;
import static org.isdntck.checks.Captures.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isdntck.checks.capture.Boundary;
import org.isdntck.checks.capture.CaptureCheck;
import org.isdntck.signalling.capture.Tshark;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("peers")
class CheckCaptureTest {
  @TempDir Path folder;

  private Checked check(byte[] capture) throws IOException {
    return check(capture, tshark());
  }

  private Checked check(byte[] capture, Tshark tshark) throws IOException {
    return check(capture, tshark, new CaptureCheck.Options(null, Boundary.UNSTATED, false));
  }

  private Checked check(byte[] capture, boolean sip) throws IOException {
    return check(
        capture,
        tshark(),
        new CaptureCheck.Options(
            Checked.country("44"), sip ? Boundary.INTERNATIONAL : Boundary.UNSTATED, false));
  }

  private Checked check(byte[] capture, Tshark tshark, CaptureCheck.Options options)
      throws IOException {
    Path file = Files.write(folder.resolve("a.pcap"), capture);
    return Checked.of(findings -> CaptureCheck.run(List.of(file), tshark, options, findings));
  }

  private static Tshark tshark(String... preferences) {
    return new Tshark("tshark", List.of(preferences), List.of());
  }

  @ParameterizedTest(name = "SIP-I {0}")
  @ValueSource(booleans = {false, true})
  void onlyTheCallThatBreaksARuleIsFound(boolean sip) throws IOException {
    List<Object[]> rules =
        CaptureRules.rules().map(Arguments::get).filter(rule -> rule[1].equals(sip)).toList();
    Captures capture = new Captures(sip);
    List<String> expected = new ArrayList<>();
    for (Object[] rule : rules) {
      capture
          .onCircuit(2 * expected.size() + 1)
          .frame(1, 2, (String) rule[2])
          .onCircuit(2 * expected.size() + 2)
          .frame(1, 2, (String) rule[3]);
      expected.add(2 * (expected.size() + 1) + " " + rule[0]);
    }
    Checked done = check(capture.bytes(), sip);
    assertThat(done.findings()).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(done.fails(true).out())
        .contains(
            "\"checked\":" + 2 * rules.size(),
            sip ? "SIP-I 10.0.0.1 to 10.0.0.2" : "OPC 1, DPC 2, CIC 2")
        .doesNotContain("\"count\"");
  }

  @Test
  void aNationalNetworkMayChangeTheTmr() throws IOException {
    assertThat(
            check(
                    new Captures(false)
                        .frame(1, 2, SOUND)
                        .frame(2, 3, 2, 5, iam(call -> call.tmr = 2))
                        .bytes())
                .fails(false)
                .findings())
        .containsExactly("2 warning E172-8.2-speech");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theAnswerToAGvnsCallNamesItsAccess(boolean sip) throws IOException {
    Captures capture = new Captures(sip);
    List.of("09014d018100", "09014d018300", "09014d018000", "0900")
        .forEach(
            answer ->
                capture.onCircuit(answer.hashCode() & 0xfff).frame(1, 2, GVNS).frame(2, 1, answer));
    assertThat(check(capture.bytes(), sip).findings())
        .containsExactly(
            "4 must Q85-T6.5-resp-access",
            "6 warning Q85-T6.5-resp-access",
            "8 warning Q85-T6.5-resp-access");
  }

  @Test
  void bundledMessagesAreToldApart() throws IOException {
    String redirected =
        iam(call -> call.more = "28" + Captures.sized(number(3, "123")) + "080102")
            .replaceFirst("^010021", "0100a1");
    Checked done =
        check(
            new Captures(false)
                .frame(
                    1,
                    2,
                    redirected,
                    "090121" + Captures.sized(number(3, "456")) + "00",
                    iam(call -> call.calling = ""),
                    iam(call -> call.calling = number(4, "4930231250000000")))
                .bytes());
    assertThat(done.findings()).containsExactly("1 should E164-7-full", "1 must E164-3.3-max");
    assertThat(done.out()).contains("connected 456", "\"checked\":3", "calling 4930231250000000");
  }

  @Test
  void saysWhatItSkippedAndWhy() throws IOException {
    byte[] capture =
        new Captures(false)
            .frame(1, 2, SOUND)
            .again()
            .frame(1, 2, SOUND)
            .frame(1, 2, LONG.substring(0, 26))
            .frame(1, 2, 0, 13, LONG)
            .frame(1, 2, "010021010a030600038090a20403102143")
            .bytes();
    Checked done = check(capture).fails(false);
    assertThat(done.out())
        .contains(
            "\"checked\":1",
            "(3): skipped, as they are malformed",
            "(4): skipped, as they hold BICC",
            "(5): skipped, as they hold ANSI",
            "a capture cannot show");

    assertThat(check(capture, tshark("no.such:1")).refusal()).contains("no.such");
  }

  @Test
  void likeWarningsMakeOneLineAndNumbersCanBeMasked() throws IOException {
    Captures capture = new Captures(false).frame(1, 2, LONG);
    IntStream.range(0, 1000)
        .forEach(i -> capture.onCircuit(i + 2).frame(1, 2, iam(call -> call.isdn = false)));
    Checked done =
        check(capture.bytes(), tshark(), new CaptureCheck.Options(null, Boundary.UNSTATED, true));
    assertThat(done.findings()).containsExactly("1 must E164-3.3-max", "2 warning E172-A.1-pstn");
    assertThat(done.out()).contains("\"count\":1000", "called 49xxxx").doesNotContain("3023125");
  }

  @Test
  void aCutFileIsCheckedUpToTheCutAndOneWithoutAnIamIsNoPass() throws IOException {
    byte[] whole = new Captures(false).frame(1, 2, LONG).frame(1, 2, SOUND).bytes();
    assertThat(check(Arrays.copyOf(whole, whole.length - 10)).fails(true).out())
        .contains("\"checked\":1", "cut off");
    assertThat(check(new Captures(false).frame(1, 2, "0900").bytes()).refusal())
        .contains("no ITU ISUP IAM");
    assertThat(check("no capture at all".getBytes(UTF_8)).refusal())
        .contains("tshark cannot read it");
    assertThat(check(whole, new Tshark("no-such-program", List.of(), List.of())).refusal())
        .contains("apt install tshark");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("org.isdntck.checks.CaptureRules#transitRules")
  void onlyTheExchangeThatChangesAParameterIsFound(String finding, String in, String out)
      throws IOException {
    for (boolean sip : List.of(false, true)) {
      Checked done =
          check(
              new Captures(sip)
                  .frame(1, 2, in)
                  .frame(2, 3, in)
                  .frame(3, 4, out)
                  .frame(8, 9, out)
                  .bytes(),
              sip);
      assertThat(done.findings()).containsExactly("3 " + finding);
      assertThat(done.out()).contains("incoming leg: frame 2", "2 transit calls");
    }
  }

  @Test
  void everyRequirementThatACaptureCanShowHasItsTests() {
    Stream<String> tested =
        Stream.concat(CaptureRules.rules(), CaptureRules.transitRules())
            .map(rule -> rule.get()[0].toString().split(" ")[1]);
    assertThat(Stream.concat(tested, Stream.of("Q85-T6.5-resp-access")).distinct())
        .containsExactlyInAnyOrderElementsOf(CaptureCheck.REQUIREMENTS);
  }

  @Test
  void aDigitDialledTwiceCountsTwiceButARetransmissionOnce() throws IOException {
    String start = iam(call -> call.called = number(4, "49302312500000"));
    String digit = "020200028001";
    assertThat(
            check(
                    new Captures(false)
                        .frame(1, 2, start)
                        .frame(1, 2, digit)
                        .again()
                        .frame(1, 2, digit)
                        .bytes())
                .findings())
        .isEmpty();
    assertThat(
            check(
                    new Captures(false)
                        .frame(1, 2, start)
                        .frame(1, 2, digit)
                        .frame(1, 2, digit)
                        .bytes())
                .findings())
        .containsExactly("1 must E164-3.3-max");
  }

  @Test
  void anIamIsHeldToTheSetupBeforeIt() throws IOException {
    HexFormat hex = HexFormat.of();
    String numbers =
        "6c"
            + Captures.sized("91" + hex.formatHex("12025550123".getBytes(UTF_8)))
            + "70"
            + Captures.sized("81" + hex.formatHex("00442079460123".getBytes(UTF_8)));
    assertThat(
            check(new Captures(false).setup("04038090a3" + numbers).frame(1, 2, SOUND).bytes())
                .findings())
        .isEmpty();
    assertThat(
            check(new Captures(false).setup("04028890" + numbers).frame(1, 2, SOUND).bytes())
                .findings())
        .contains("2 must E172-8.2-64k");
    String digital =
        iam(
            call -> {
              call.tmr = 2;
              call.usi = "8890";
              call.preference = 1;
            });
    assertThat(
            check(
                    new Captures(false)
                        .h225("04028890" + numbers + "7d0291a17e0001ff")
                        .frame(1, 2, digital)
                        .bytes())
                .findings())
        .contains("2 must E172-A.1-telematic");
  }

  @Test
  void bundlingTheSameMessagesInAnyWayGivesTheSameFindings() throws IOException {
    Random dice = new Random(17);
    List<String> iams =
        CaptureRules.rules()
            .flatMap(rule -> Stream.of(rule.get()[2], rule.get()[3]))
            .map(Object::toString)
            .distinct()
            .toList();
    List<String> others =
        List.of(
            "020200028001",
            "06161400",
            "090121" + Captures.sized(number(3, "456")) + "00",
            "0c0200028090",
            "01ff",
            "2c0100");
    List<String> messages =
        IntStream.range(0, 400)
            .mapToObj(
                i ->
                    dice.nextInt(60)
                        + ":"
                        + (dice.nextBoolean()
                            ? iams.get(dice.nextInt(iams.size()))
                            : others.get(dice.nextInt(others.size()))))
            .toList();
    Set<List<String>> outcomes = new HashSet<>();
    for (int largest : List.of(1, 2, 7, 15)) {
      Captures capture = new Captures(false).atOnce();
      for (int first = 0, size; first < messages.size(); first += size) {
        size = Math.min(messages.size() - first, 1 + dice.nextInt(largest));
        capture.frame(1, 2, messages.subList(first, first + size).toArray(String[]::new));
      }
      outcomes.add(
          ((List<?>) check(capture.bytes()).json().get("findings"))
              .stream().map(finding -> finding.toString().replaceFirst("row=\\d+", "")).toList());
    }
    assertThat(outcomes)
        .singleElement()
        .satisfies(findings -> assertThat(findings).hasSizeGreaterThan(40));
  }

  /**
   * M2PA has no parameters: its sequence numbers stand where the others have a tag and a length.
   */
  @ParameterizedTest
  @CsvSource({
    "M2UA, 0601, 0300, 2, 0502400000, ITU",
    "M2PA, 0b01, 0000, 5, 00000001000502400000, ITU",
    "draft M3UA, 0101, 0002, 3, 0502400000, ITU",
    "M2UA, 0601, 0300, 2, 050200010000, Japan",
    "M2UA, 0601, 0300, 2, 0502000001000000, Chinese ITU"
  })
  void eachEnvelopeAndLabelIsOpened(
      String name, String kind, String tag, int protocol, String label, String standard)
      throws IOException {
    byte[] capture =
        new Captures(false).sigtran(kind, tag, label + "0700" + LONG, protocol).bytes();
    assertThat(check(capture, tshark("mtp3.standard:" + standard)).fails(true).out())
        .as(name)
        .contains("OPC 1, DPC 2, CIC 7", "E164-3.3-max");
    if (!standard.equals("ITU")) {
      assertThat(check(capture).refusal()).contains("mtp3.standard:" + standard);
    }
  }
}
