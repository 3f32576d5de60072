package org.isdntck.checks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.isdntck.checks.Captures.gvns;
import static org.isdntck.checks.Captures.iam;
import static org.isdntck.checks.Captures.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isdntck.checks.capture.CaptureCheck;
import org.isdntck.inputs.capture.Tshark;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("peers")
class CheckCaptureTest {
  private static final String SOUND = iam(call -> {});
  private static final String LONG = iam(call -> call.called = number(4, "4930231250000000F"));
  private static final String FAX = "03047d0291a1";
  private static final String GVNS =
      iam(call -> call.more = gvns("1234567", "1234567890123456", "442079460901"));

  @TempDir Path folder;

  private Checked check(byte[] capture) throws IOException {
    return check(capture, tshark(), null, false);
  }

  private Checked check(byte[] capture, Tshark tshark) throws IOException {
    return check(capture, tshark, null, false);
  }

  private Checked check(byte[] capture, Tshark tshark, String country, boolean masked)
      throws IOException {
    Path file = Files.write(folder.resolve("a.pcap"), capture);
    return Checked.of(
        findings -> CaptureCheck.run(file, tshark, Checked.country(country), masked, findings));
  }

  private static Tshark tshark(String... preferences) {
    return new Tshark("tshark", List.of(preferences));
  }

  private static Consumer<Captures.Call> digital(int preference, String more) {
    return call -> {
      call.tmr = 2;
      call.usi = "8890";
      call.preference = preference;
      call.more = more;
    };
  }

  private static Consumer<Captures.Call> national() {
    return call -> {
      call.international = false;
      call.called = number(3, "2079460123F");
    };
  }

  /** Each rule, with an IAM that keeps it and one that breaks it. */
  static Stream<Arguments> rules() {
    return Stream.concat(numberRules(), routingAndGvnsRules())
        .flatMap(
            rule ->
                Stream.of(false, true)
                    .map(sip -> Arguments.of(rule.get(0), sip, rule.get(1), rule.get(2))));
  }

  private static Stream<List<String>> numberRules() {
    return Stream.of(
        List.of(
            "must E164-3.3-max", iam(call -> call.called = number(4, "493023125000000F")), LONG),
        List.of(
            "must E164-3.3-max",
            iam(call -> call.calling = number(4, "493023125000000")),
            iam(call -> call.calling = number(4, "4930231250000000"))),
        List.of(
            "must E164-3.3-max",
            iam(national().andThen(call -> call.called = number(3, "2079460123456"))),
            iam(national().andThen(call -> call.called = number(3, "20794601234567")))),
        List.of(
            "must E164-3.1-country", SOUND, iam(call -> call.called = number(4, "00442079460123"))),
        List.of(
            "must E164-3.1-digits", SOUND, iam(call -> call.called = number(4, "44207946012D"))),
        List.of(
            "must E164-3.1-prefixes",
            iam(call -> call.called = number(4, "390212345678")),
            iam(call -> call.called = number(4, "4402079460123"))),
        List.of("must E164-3.2-structure", SOUND, iam(call -> call.called = number(4, "44F"))),
        List.of("should E164-4-codes", SOUND, iam(call -> call.called = number(4, "999123456789"))),
        List.of(
            "should E164-7-full",
            iam(national().andThen(call -> call.calling = number(3, "2079460124"))),
            iam(call -> call.calling = number(3, "2079460124"))),
        List.of(
            "should E164-7-bare", SOUND, iam(call -> call.calling = number(4, "0012025550123"))));
  }

  private static Stream<List<String>> routingAndGvnsRules() {
    Consumer<Captures.Call> pstn = call -> call.isdn = false;
    return Stream.of(
        List.of("must E172-8.2-speech", iam(call -> call.tmr = 6), iam(call -> call.tmr = 3)),
        List.of(
            "must E172-8.2-audio",
            iam(
                call -> {
                  call.usi = "9090a3";
                  call.tmr = 3;
                }),
            iam(call -> call.usi = "9090a3")),
        List.of("must E172-8.2-64k", iam(digital(0, "")), iam(call -> call.usi = "8890")),
        List.of(
            "warning E172-8.2-speech",
            iam(national()),
            iam(national().andThen(call -> call.tmr = 2))),
        List.of("must E172-A.2-cug", iam(digital(2, "080103")), iam(digital(0, "080103"))),
        List.of(
            "should E172-A.2-cug-outgoing", iam(digital(2, "080102")), iam(digital(0, "080102"))),
        List.of("must E172-A.1-telematic", iam(digital(2, FAX)), iam(digital(1, FAX))),
        List.of(
            "warning E172-A.1-telematic", iam(digital(0, "03047d029181")), iam(digital(0, FAX))),
        List.of(
            "must E172-A.2-floor",
            iam(call -> call.preference = 2),
            iam(call -> call.preference = 1)),
        List.of("warning E172-A.1-pstn", iam(pstn.andThen(call -> call.preference = 1)), iam(pstn)),
        List.of(
            "must E172-T5-note4",
            iam(call -> call.satellites = 1),
            iam(call -> call.satellites = 2)),
        List.of(
            "must Q85-T6.5-req-opsp",
            GVNS,
            iam(call -> call.more = gvns("12345678", "1", "442079460901"))),
        List.of(
            "must Q85-T6.5-req-group",
            GVNS,
            iam(call -> call.more = gvns("1", "", "442079460901"))),
        List.of(
            "must Q85-T6.5-req-tnrn",
            GVNS,
            iam(call -> call.more = gvns("1", "1", "4930231250000000"))));
  }

  @ParameterizedTest(name = "{0}, SIP-I {1}")
  @MethodSource("rules")
  void onlyTheCallThatBreaksARuleIsFound(String finding, boolean sip, String keeps, String breaks)
      throws IOException {
    Checked done =
        check(
            new Captures(sip).frame(1, 2, keeps).frame(1, 2, breaks).bytes(),
            tshark(),
            "44",
            false);
    assertThat(done.findings()).containsExactly("2 " + finding);
    assertThat(done.fails(finding.startsWith("must")).out())
        .contains("\"checked\":2", sip ? "SIP-I 10.0.0.1 to 10.0.0.2" : "OPC 1, DPC 2, CIC 1");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void bothLegsOfATransitCallAreCompared(boolean sip) throws IOException {
    String afterAHop =
        iam(
            call -> {
              call.usi = "";
              call.satellites = 1;
            });
    Checked done =
        check(
            new Captures(sip)
                .frame(1, 2, afterAHop)
                .frame(2, 3, afterAHop)
                .frame(
                    3,
                    4,
                    iam(
                        call -> {
                          call.usi = "";
                          call.tmr = 3;
                        }))
                .frame(8, 9, SOUND)
                .bytes());
    assertThat(done.findings())
        .containsExactly("3 must E172-5.4.5-tmr", "3 must E172-7.11-satellite");
    assertThat(done.out()).contains("incoming leg: frame 2", "2 transit calls");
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
        .forEach(answer -> capture.frame(1, 2, GVNS).frame(2, 1, answer));
    assertThat(check(capture.bytes()).findings())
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
    assertThat(done.findings()).containsExactly("1 must E164-3.3-max");
    assertThat(done.out()).contains("\"checked\":3", "calling 4930231250000000");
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
            "(2): skipped, as tshark takes them for SCTP retransmissions",
            "(3): skipped, as they are malformed",
            "(4): skipped, as they hold BICC",
            "(5): skipped, as they hold ANSI",
            "a capture cannot show");
    assertThat(check(capture, tshark("sctp.tsn_analysis:FALSE")).out()).contains("\"checked\":2");
    assertThat(check(capture, tshark("no.such:1")).refusal()).contains("no.such");
  }

  @Test
  void likeWarningsMakeOneLineAndNumbersCanBeMasked() throws IOException {
    Captures capture = new Captures(false).frame(1, 2, LONG);
    IntStream.range(0, 1000).forEach(i -> capture.frame(1, 2, iam(call -> call.isdn = false)));
    Checked done = check(capture.bytes(), tshark(), null, true);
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
    assertThat(check(whole, new Tshark("no-such-program", List.of())).refusal())
        .contains("apt install tshark");
  }
}
