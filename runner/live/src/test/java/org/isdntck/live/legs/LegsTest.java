package org.isdntck.live.legs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.isdntck.live.config.SwitchLink;
import org.isdntck.live.sip.Packet;
import org.isdntck.live.sip.Wire;
import org.isdntck.signalling.isup.IsupMessage;
import org.isdntck.signalling.isup.MessageType;
import org.isdntck.signalling.isup.Octets;
import org.isdntck.signalling.sip.SipDraft;
import org.isdntck.signalling.sip.SipMessage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each leg against scripted messages, with no switch. */
class LegsTest {
  private static final String OFFER =
      "v=0\r\n"
          + "m=video 4002 RTP/AVP 31\r\n"
          + "m=audio 4000 RTP/AVP 0 101\r\n"
          + "a=rtpmap:101 telephone-event/8000\r\n";

  private record Sent(int port, SipMessage message, Wire.Repeats repeats, BooleanSupplier needed) {}

  private final List<Sent> sent = new ArrayList<>();
  private final Packet from = new Packet(1, 0, false, 25101, 40000, Octets.of());
  private final Wire wire =
      new Wire() {
        @Override
        public SwitchLink link() {
          return new SwitchLink(
              "127.0.0.1",
              5060,
              "127.0.0.1",
              25060,
              null,
              null,
              SwitchLink.Transport.UDP,
              SwitchLink.Busy.REFUSAL,
              SwitchLink.OutOfOrder.REFUSAL,
              503,
              500,
              1000,
              0,
              1,
              null,
              null,
              4444);
        }

        @Override
        public void send(int ourPort, int theirPort, Octets payload) {
          send(ourPort, theirPort, payload, null, () -> false);
        }

        @Override
        public void send(
            int ourPort, int theirPort, Octets payload, Repeats repeats, BooleanSupplier needed) {
          sent.add(
              new Sent(
                  theirPort, SipMessage.parse(payload.bytes()).orElseThrow(), repeats, needed));
        }
      };

  private Sent last() {
    return sent.get(sent.size() - 1);
  }

  private static SipMessage parsed(SipDraft draft, String... headers) {
    for (String header : headers) {
      draft.header(header.split(": ", 2)[0], header.split(": ", 2)[1]);
    }
    return SipMessage.parse(draft.done().bytes()).orElseThrow();
  }

  private static SipMessage request(String method, String to, String sdp, String... headers) {
    return parsed(
        SipDraft.request(method, "sip:+442079460001@h")
            .header("Via", "SIP/2.0/UDP h:5070;branch=z9hG4bK1")
            .header("From", "<sip:s@h>;tag=s")
            .header("To", to)
            .header("Call-ID", "c")
            .header("CSeq", "2 " + method)
            .sdp(sdp),
        headers);
  }

  private TrunkLeg ringing(String sdp, String... headers) {
    TrunkLeg leg =
        new TrunkLeg(wire, from, request("INVITE", "<sip:t@h;x-tag=7>", sdp, headers), true);
    leg.ring();
    return leg;
  }

  private SipMessage inDialog(String method, String sdp) {
    return request(method, sent.get(0).message().header("to"), sdp);
  }

  private CallerLeg calling() {
    CallerLeg leg =
        new CallerLeg(
            wire, new Invitation(25060, "+442079460001", null, false, IsupMessage.answer()));
    leg.invite();
    return leg;
  }

  private SipMessage response(int status, String tag, String... headers) {
    return parsed(SipDraft.response(sent.get(0).message(), status, tag), headers);
  }

  @Test
  void aTrunkAnswersTheOfferAtTheViaPortUntilItIsAcknowledged() {
    TrunkLeg leg = ringing(OFFER);
    leg.answer();
    assertThat(last().port()).isEqualTo(5070);
    assertThat(last().repeats()).isEqualTo(Wire.Repeats.END_TO_END);
    assertThat(last().message().tag("to")).isPresent();
    assertThat(new String(last().message().body().bytes(), ISO_8859_1))
        .contains("m=video 0 RTP/AVP 31\r\nm=audio 4444 RTP/AVP 0\r\n");
    assertThat(last().needed().getAsBoolean()).isTrue();
    leg.received(from, inDialog("ACK", null));
    assertThat(leg.state()).isEqualTo(TrunkLeg.State.CONFIRMED);
    assertThat(last().needed().getAsBoolean()).isFalse();
  }

  @Test
  void aReliableRingingCarriesTheOfferAndHoldsTheAnswerBack() {
    TrunkLeg leg = ringing(null, "Require: 100rel");
    leg.answer();
    assertThat(sent).hasSize(1);
    assertThat(last().message().number("rseq")).hasValue(1);
    assertThat(last().message().sdp()).isPresent();
    leg.received(from, inDialog("PRACK", OFFER));
    assertThat(sent)
        .extracting(one -> one.message().status() + " " + one.message().method())
        .containsExactly("180 INVITE", "200 PRACK", "200 INVITE");
    assertThat(sent.get(0).needed().getAsBoolean()).isFalse();
  }

  @Test
  void anExtensionThatWeLackIsRefused() {
    assertThat(ringing(OFFER, "Require: 100rel, precondition").state())
        .isEqualTo(TrunkLeg.State.REFUSED);
    assertThat(sent)
        .singleElement()
        .satisfies(
            one ->
                assertThat(one.message().status() + one.message().header("unsupported"))
                    .isEqualTo("420precondition"));
  }

  @ParameterizedTest
  @CsvSource({
    "UPDATE, 200, true",
    "INVITE, 200, true",
    "INFO, 200, false",
    "OPTIONS, 200, false",
    "REFER, 405, false",
    "BYE, 200, false"
  })
  void everyRequestOfADialogIsAnswered(String method, int status, boolean withSdp) {
    TrunkLeg leg = ringing(OFFER);
    leg.answer();
    leg.received(from, inDialog(method, withSdp ? OFFER : null));
    assertThat(last().message().method() + last().message().status()).isEqualTo(method + status);
    assertThat(last().message().sdp().isPresent()).isEqualTo(withSdp);
  }

  @Test
  void aCancelledTrunkEndsWithTheAckOfIts487() {
    TrunkLeg leg = ringing(OFFER);
    leg.received(from, request("CANCEL", "<sip:t@h>", null));
    assertThat(sent).extracting(one -> one.message().status()).containsExactly(180, 200, 487);
    assertThat(leg.isIdle()).isFalse();
    leg.received(from, inDialog("ACK", null));
    assertThat(leg.state()).isEqualTo(TrunkLeg.State.ENDED);
  }

  @Test
  void aCallerOffersBothLawsAndCancelsOnlyAfterAProvisionalResponse() {
    CallerLeg leg = calling();
    assertThat(last().message().sdp().orElseThrow().streams().get(0).formats())
        .containsExactly("8", "0");
    assertThat(last().repeats()).isEqualTo(Wire.Repeats.INVITE);
    leg.clear();
    assertThat(sent).hasSize(1);
    leg.received(from, response(100, ""));
    assertThat(leg.state()).isEqualTo(CallerLeg.State.CANCELLING);
    leg.received(from, response(487, "a"));
    assertThat(sent)
        .extracting(one -> one.message().method())
        .containsExactly("INVITE", "CANCEL", "ACK");
    assertThat(sent)
        .extracting(one -> one.message().transaction())
        .containsOnly(last().message().transaction());
  }

  @Test
  void eachReliableResponseGetsOnePrackInItsTurn() {
    CallerLeg leg = calling();
    for (int rseq : List.of(7, 7, 9, 8)) {
      leg.received(from, response(183, "a", "Require: 100rel", "RSeq: " + rseq));
    }
    assertThat(sent.subList(1, sent.size()))
        .extracting(one -> one.message().header("cseq") + ", " + one.message().header("rack"))
        .containsExactly("2 PRACK, 7 1 INVITE", "3 PRACK, 8 1 INVITE");
  }

  @Test
  void aStrictRouterTakesThePlaceOfTheTarget() {
    calling()
        .received(
            from,
            response(
                200, "a", "Contact: <sip:far@h>", "Record-Route: <sip:second;lr>, <sip:strict>"));
    assertThat(last().message().uri()).isEqualTo("sip:strict");
    assertThat(last().message().all("route")).containsExactly("<sip:second;lr>", "<sip:far@h>");
  }

  @Test
  void aSecondForkIsAcknowledgedAndHungUp() {
    CallerLeg leg = calling();
    leg.received(from, response(200, "a"));
    leg.clear();
    leg.received(from, response(200, "b"));
    assertThat(sent.subList(1, sent.size()))
        .extracting(one -> one.message().method() + " " + one.message().tag("to").orElseThrow())
        .containsExactly("ACK a", "BYE a", "ACK b", "BYE b");
  }

  @Test
  void aReleaseFromTheSwitchGetsItsRlc() {
    CallerLeg leg = calling();
    leg.received(from, response(200, "s"));
    leg.received(from, request("BYE", sent.get(0).message().header("from"), null));
    assertThat(last().message().decodedIsup().orElseThrow().type()).isEqualTo(MessageType.RLC);
    assertThat(leg.isCleared()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "h:5070;rport;branch=b, 40000",
    "h;branch=b, 5060",
    "[::1];branch=b, 5060",
    "[::1]:5072;branch=b, 5072"
  })
  void aPingIsAnsweredWhereItsViaSays(String via, int port) {
    Requests.answerStray(
        wire,
        from,
        parsed(
            SipDraft.request("OPTIONS", "sip:h"),
            "Via: SIP/2.0/UDP " + via,
            "From: <sip:a>;tag=1",
            "To: <sip:b>",
            "Call-ID: c",
            "CSeq: 1 OPTIONS"));
    assertThat(last().port() + " " + last().message().status()).isEqualTo(port + " 200");
  }
}
