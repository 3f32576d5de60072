package org.isdntck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.isdntck.core.copy.RouteCopy.copy;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.Tmr;
import org.isdntck.core.protocol.Routes;
import org.isdntck.live.config.SwitchConfig;
import org.isdntck.live.config.Trunk;
import org.isdntck.reference.CurrentSuite;
import org.isdntck.reference.Reference;
import org.isdntck.signalling.isup.IamCodes;
import org.isdntck.signalling.isup.InitialAddress;
import org.isdntck.signalling.sip.SipDraft;
import org.isdntck.signalling.sip.SipMessage;

/** A back-to-back SIP-I switch on loopback that routes as the reference does, but for one quirk. */
final class ScriptedSwitch implements AutoCloseable {
  enum Quirk {
    NONE,
    OVERLOADS,
    OVERLOADS_WITH_NO_CIRCUIT,
    ALWAYS_OVERLOADED_FOR_AUDIO_TO_ONE_NUMBER,
    REFUSES_CLEARMODE,
    STALLS_ONCE,
    LOSES_THE_SDP,
    NEVER_CLEARS,
    FORKS,
    IGNORES_THE_IAM,
    PINGS_FIRST,
    INSISTS_ON_PRACK,
    SENDS_FROM_ANOTHER_PORT
  }

  private static final class Call {
    SipMessage invite;
    int callerPort;
    Iam iam;
    boolean over;
    final Set<String> tried = new HashSet<>();
    final List<Leg> legs = new ArrayList<>();
  }

  private static final class Leg {
    final String id = UUID.randomUUID().toString();
    Call call;
    Trunk trunk;
    String to;
    boolean answered;
    boolean ended;
  }

  private final SwitchConfig config;
  private final Quirk quirk;
  private final Reference reference = new Reference(CurrentSuite.load());
  private final DatagramSocket socket;
  private final DatagramSocket sender;
  private final Map<String, Call> calls = new HashMap<>();
  private final Map<String, Leg> legs = new HashMap<>();
  private final Random dice = new Random(1);
  private int refusals;
  private long pinged;

  ScriptedSwitch(SwitchConfig config, Quirk quirk) throws IOException {
    this.config = config;
    this.quirk = quirk;
    socket = new DatagramSocket(config.link().switchPort(), InetAddress.getLoopbackAddress());
    sender =
        quirk == Quirk.SENDS_FROM_ANOTHER_PORT
            ? new DatagramSocket(0, InetAddress.getLoopbackAddress())
            : socket;
    new Thread(this::serve, "scripted switch").start();
  }

  private void serve() {
    try {
      while (true) {
        DatagramPacket packet = new DatagramPacket(new byte[8000], 8000);
        socket.receive(packet);
        SipMessage message =
            SipMessage.parse(Arrays.copyOf(packet.getData(), packet.getLength())).orElseThrow();
        if (legs.containsKey(message.callId())) {
          fromTrunk(legs.get(message.callId()), message);
        } else if (message.method().equals("OPTIONS")) {
          pinged = pinged == 0 ? System.nanoTime() : pinged;
        } else {
          fromCaller(message, packet.getPort());
        }
      }
    } catch (IOException closed) {
      assertThat(socket.isClosed()).isTrue();
    }
  }

  private void fromCaller(SipMessage message, int port) throws IOException {
    Call call = calls.get(message.callId());
    if (message.is("INVITE") && call == null) {
      call = new Call();
      call.invite = message;
      call.callerPort = port;
      call.iam = new InitialAddress(message.decodedIsup().orElseThrow()).routing();
      calls.put(message.callId(), call);
      admit(call);
    } else if (message.is("CANCEL") || message.is("BYE")) {
      send(port, SipDraft.response(message, quirk == Quirk.NEVER_CLEARS ? 404 : 200, "s"));
      if (quirk != Quirk.NEVER_CLEARS) {
        finish(call, SipDraft.response(call.invite, 487, "s"));
        for (Leg leg : call.legs.stream().filter(leg -> !leg.ended).toList()) {
          send(
              leg.trunk.port(),
              leg.answered
                  ? request(leg, "BYE", 3, "b", leg.to)
                  : request(leg, "CANCEL", 1, "", "<sip:t@h>"));
        }
      }
    }
  }

  private void admit(Call call) throws IOException {
    boolean sporadic = dice.nextInt(17) == 0;
    if ((quirk == Quirk.OVERLOADS && sporadic)
        || (quirk == Quirk.ALWAYS_OVERLOADED_FOR_AUDIO_TO_ONE_NUMBER
            && call.iam.tmr() == Tmr.AUDIO
            && call.iam.preference() == Preference.REQUIRED)) {
      finish(call, refusal(call, 503, 42).header("Retry-After", "0"));
    } else if (quirk == Quirk.OVERLOADS_WITH_NO_CIRCUIT && sporadic) {
      finish(call, refusal(call, 503, 34));
    } else if (quirk == Quirk.REFUSES_CLEARMODE
        && call.invite.sdp().orElseThrow().offersClearMode()) {
      finish(call, SipDraft.response(call.invite, 488, "s"));
    } else if (quirk == Quirk.INSISTS_ON_PRACK
        && !call.invite.tokens("supported").contains("100rel")) {
      finish(call, SipDraft.response(call.invite, 421, "s"));
    } else if (quirk == Quirk.PINGS_FIRST
        && (pinged == 0 || System.nanoTime() - pinged < 500_000_000)) {
      send(config.trunks().get(0).port(), request(new Leg(), "OPTIONS", 1, "", "<sip:t@h>"));
      finish(call, refusal(call, 503, 34));
    } else {
      send(call.callerPort, SipDraft.response(call.invite, 100, ""));
      hunt(call);
    }
  }

  private void hunt(Call call) throws IOException {
    SwitchConfig.RouteList list = config.listFor(call.iam.called()).orElse(null);
    if (list == null) {
      finish(call, refusal(call, 404, 1));
      return;
    }
    List<String> left =
        list.trunks().stream().filter(trunk -> !call.tried.contains(trunk)).toList();
    Exchange exchange =
        Routes.each(
            config.exchange(list),
            route ->
                left.contains(route.id()) ? route : copy(route).state(Route.State.BUSY).build());
    Decision decision = reference.route(Routes.offer(exchange, call.iam));
    List<String> chosen =
        switch (quirk) {
          case IGNORES_THE_IAM -> left.stream().limit(1).toList();
          case FORKS ->
              decision.routed()
                  ? Stream.concat(Stream.of(decision.route()), left.stream()).distinct().toList()
                  : List.of();
          default -> Stream.ofNullable(decision.route()).toList();
        };
    for (String trunk : chosen) {
      offer(call, config.trunk(trunk), Objects.requireNonNullElse(decision.iam(), call.iam));
    }
    if (chosen.isEmpty()) {
      finish(call, refusal(call, 503, 34));
    }
  }

  private void offer(Call call, Trunk trunk, Iam iam) throws IOException {
    Leg leg = new Leg();
    leg.call = call;
    leg.trunk = trunk;
    legs.put(leg.id, leg);
    call.legs.add(leg);
    call.tried.add(trunk.id());
    SipDraft invite =
        request(leg, "INVITE", 1, "", "<sip:t@h>")
            .sdp(
                quirk == Quirk.LOSES_THE_SDP
                    ? null
                    : call.invite.sdp().orElseThrow().text("127.0.0.1", 4000, 1))
            .isup(trunk.carriesIsup() ? IamCodes.encode(iam, false) : null);
    send(
        trunk.port(),
        quirk == Quirk.INSISTS_ON_PRACK ? invite.header("Require", "100rel") : invite);
  }

  private void fromTrunk(Leg leg, SipMessage response) throws IOException {
    if (response.status() < 180 || !response.method().equals("INVITE")) {
      return;
    }
    Call call = leg.call;
    leg.to = response.header("to");
    if (response.status() == 180) {
      if (quirk == Quirk.INSISTS_ON_PRACK) {
        send(
            leg.trunk.port(),
            request(leg, "PRACK", 2, "p", leg.to)
                .header("RAck", response.number("rseq").orElseThrow() + " 1 INVITE"));
      }
      send(call.callerPort, SipDraft.response(call.invite, 180, "s"));
      return;
    }
    leg.answered = response.status() == 200;
    send(leg.trunk.port(), request(leg, "ACK", 1, leg.answered ? "a" : "", leg.to));
    if (leg.answered) {
      finish(call, SipDraft.response(call.invite, 200, "s"));
    } else if (!leg.ended) {
      leg.ended = true;
      boolean stalls = quirk == Quirk.STALLS_ONCE && ++refusals % 25 == 0;
      if (!call.over && !stalls && call.legs.stream().allMatch(one -> one.ended)) {
        hunt(call);
      }
    }
  }

  private SipDraft request(Leg leg, String method, int sequence, String branch, String to) {
    return SipDraft.request(
            method, "sip:+" + (leg.call == null ? "" : leg.call.iam.called()) + "@127.0.0.1")
        .header(
            "Via",
            "SIP/2.0/UDP 127.0.0.1:" + socket.getLocalPort() + ";branch=z9hG4bK" + leg.id + branch)
        .header("From", "<sip:s@h>;tag=s")
        .header("To", to)
        .header("Call-ID", leg.id)
        .header("CSeq", sequence + " " + method);
  }

  private static SipDraft refusal(Call call, int status, int cause) {
    return SipDraft.response(call.invite, status, "s").header("Reason", "Q.850;cause=" + cause);
  }

  private void finish(Call call, SipDraft response) throws IOException {
    if (!call.over) {
      call.over = true;
      send(call.callerPort, response);
    }
  }

  private void send(int port, SipDraft message) throws IOException {
    byte[] bytes = message.done().bytes();
    sender.send(new DatagramPacket(bytes, bytes.length, InetAddress.getLoopbackAddress(), port));
  }

  @Override
  public void close() {
    socket.close();
    sender.close();
  }
}
