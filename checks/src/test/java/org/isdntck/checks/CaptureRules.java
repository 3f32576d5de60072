package org.isdntck.checks;

import static org.isdntck.checks.Captures.gvns;
import static org.isdntck.checks.Captures.iam;
import static org.isdntck.checks.Captures.number;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** For each requirement that a capture can show, a call that keeps it and one that breaks it. */
final class CaptureRules {
  static final String SOUND = iam(call -> {});
  static final String LONG = iam(call -> call.called = number(4, "4930231250000000F"));
  static final String FAX = "03047d0291a1";
  static final String GVNS =
      iam(call -> call.more = gvns("1234567", "1234567890123456", "442079460901"));

  private CaptureRules() {}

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

  /** SIP-I has no network indicator, so the rules of a national leg are tried over M3UA alone. */
  static Stream<Arguments> rules() {
    return Stream.of(numberRules(), routingAndGvnsRules(), serviceRules())
        .flatMap(rules -> rules)
        .flatMap(
            rule ->
                Stream.of(false, true)
                    .filter(
                        sip -> !sip || !rule.get(1).contains(number(3, "2079460123").substring(2)))
                    .map(sip -> Arguments.of(rule.get(0), sip, rule.get(1), rule.get(2))));
  }

  private static String telematic(String highLayer, int tmr) {
    return iam(
        digital(2, "03047d0291" + highLayer)
            .andThen(
                call -> {
                  call.tmr = tmr;
                  call.usi = tmr == 2 ? "8890" : "9090a3";
                }));
  }

  private static Stream<List<String>> serviceRules() {
    Consumer<Captures.Call> packet = digital(0, "").andThen(call -> call.usi = "88c0c2e6");
    Consumer<Captures.Call> wide = digital(0, "").andThen(call -> call.usi = "9190a5");
    Consumer<Captures.Call> pstn =
        call -> {
          call.isdn = false;
          call.usi = "";
          call.preference = 1;
        };
    return Stream.of(
        List.of(
            "must E164-11.2-length",
            iam(call -> call.more = subaddress("11".repeat(20))),
            iam(call -> call.more = subaddress("11".repeat(21)))),
        List.of("must E172-5.4.3-iam", SOUND, iam(call -> call.usi = "")),
        List.of("must E172-8.2-packet-b", iam(packet), iam(packet.andThen(call -> call.tmr = 3))),
        List.of("must E172-8.3-7khz", iam(wide), iam(wide.andThen(call -> call.tmr = 0))),
        List.of("warning E172-8.3-fax4", telematic("a1", 2), telematic("a1", 3)),
        List.of("warning E172-8.3-teletex", telematic("b1", 2), telematic("b1", 3)),
        List.of("warning E172-8.3-videotex", telematic("b2", 2), telematic("b2", 3)),
        List.of("warning E172-8.4-telephony", iam(pstn.andThen(call -> call.tmr = 3)), iam(pstn)),
        List.of(
            "must E172-T5-64k-echo",
            iam(call -> call.echo = true),
            iam(digital(0, "").andThen(call -> call.echo = true))),
        List.of(
            "must E172-T5-packet-echo", iam(packet), iam(packet.andThen(call -> call.echo = true))),
        List.of(
            "warning E172-10.3.1-required",
            iam(call -> call.interworking = true),
            iam(
                call -> {
                  call.interworking = true;
                  call.preference = 2;
                })));
  }

  private static String subaddress(String octets) {
    return "03" + Captures.sized("71" + Captures.sized("a0" + octets));
  }

  /** Each with the IAM that comes into an exchange, and one that may not leave it. */
  static Stream<Arguments> transitRules() {
    return Stream.of(
        Arguments.of(
            "must E172-5.4.5-tmr",
            iam(
                call -> {
                  call.usi = "88a0";
                  call.tmr = 2;
                }),
            iam(call -> call.usi = "88a0")),
        Arguments.of("must E172-7.11-satellite", iam(call -> call.satellites = 1), SOUND),
        Arguments.of("warning E172-7.11-echo", iam(call -> call.echo = true), SOUND),
        Arguments.of("must E172-5.4.1-transit", iam(call -> call.preference = 2), SOUND),
        Arguments.of(
            "must E164-11.2-transparent",
            iam(call -> call.more = subaddress("12")),
            iam(call -> call.more = subaddress("13"))));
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
            "warning E164-3.3-max",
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
}
