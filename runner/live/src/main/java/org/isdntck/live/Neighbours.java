package org.isdntck.live;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.isdntck.api.e172.Route;
import org.isdntck.live.config.SwitchConfig;
import org.isdntck.live.config.SwitchLink;
import org.isdntck.live.config.Trunk;
import org.isdntck.live.sip.Packet;
import org.isdntck.signalling.sip.SipDraft;
import org.isdntck.signalling.sip.SipMessage;
import org.jspecify.annotations.Nullable;

/** Plays the switch's neighbours on the wire: the caller, and the far end of every trunk. */
final class Neighbours implements CallSource {
  private static final int NO_CIRCUIT = 34;
  private static final int OUT_OF_ORDER = 38;
  private static final int UNALLOCATED = 1;

  /** How long clearing may take once the run is ending anyway. */
  private static final int LAST_WAIT = 600;

  /** The legs that are remembered, so that a late repeat is not taken for a new call. */
  private static final int REMEMBERED = 500;

  private record Call(
      CallPlan plan, CallerLeg caller, List<TrunkLeg> legs, List<TrunkLeg> accepted) {}

  private final SwitchConfig config;
  private final SwitchLink link;
  private final SipTransport wire;
  private final Map<String, CallerLeg> callers = new LinkedHashMap<>();
  private final Map<String, TrunkLeg> legs = new LinkedHashMap<>();
  private final List<Call> held = new ArrayList<>();
  private @Nullable Call current;
  private long nextCallNanos = System.nanoTime();
  private boolean silent;
  private volatile boolean interrupted;

  Neighbours(SwitchConfig config, Path capture) throws IOException {
    this.config = config;
    link = config.link();
    wire = new SipTransport(config, capture);
    wire.heardBy(this::received);
  }

  @Override
  public List<Packet> place(CallPlan plan) {
    if (!SwitchConfig.isFictional(plan.number())) {
      throw new IllegalArgumentException(plan.number() + " is not kept for fiction");
    }
    wire.await(
        () -> System.nanoTime() - nextCallNanos >= 0 || interrupted, TimeUnit.SECONDS.toMillis(2));
    if (interrupted) {
      return List.of();
    }
    Call call = new Call(plan, new CallerLeg(wire, plan), new ArrayList<>(), new ArrayList<>());
    List<Packet> packets = wire.startCall();
    current = call;
    remember(callers, call.caller().callId(), call.caller());
    call.caller().invite();
    nextCallNanos = System.nanoTime() + TimeUnit.SECONDS.toNanos(1) / link.callsPerSecond();
    boolean awaitsAnswer = plan.fate() == CallPlan.Fate.IS_ANSWERED_AND_CLEARED;
    silent =
        !wire.await(
            () ->
                call.caller().hasOutcome()
                    || (!call.accepted().isEmpty() && !awaitsAnswer)
                    || interrupted,
            link.answerMillis());
    current = null;
    if (plan.fate() == CallPlan.Fate.KEEPS_RINGING && !call.accepted().isEmpty()) {
      held.add(call);
    } else {
      clear(List.of(call));
    }
    return List.copyOf(packets);
  }

  @Override
  public void clearHeld() {
    if (!held.isEmpty()) {
      clear(List.copyOf(held));
    }
    held.clear();
  }

  private void clear(List<Call> calls) {
    calls.forEach(call -> call.caller().clear());
    List<TrunkLeg> far = calls.stream().flatMap(call -> call.legs().stream()).toList();
    settle(
        () ->
            calls.stream().allMatch(call -> call.caller().isEnded())
                && far.stream().allMatch(TrunkLeg::isEnded));
    far.forEach(TrunkLeg::clear);
    settle(() -> far.stream().allMatch(TrunkLeg::isEnded));
    if (!far.isEmpty()) {
      wire.await(() -> interrupted, link.pauseMillis());
    }
  }

  private void settle(BooleanSupplier done) {
    if (!wire.await(() -> done.getAsBoolean() || interrupted || silent, link.answerMillis())) {
      silent = true;
    }
    wire.await(done, LAST_WAIT);
  }

  private void received(Packet packet, SipMessage message) {
    CallerLeg caller =
        config.trunkAt(packet.ourPort()).isEmpty() ? callers.get(message.callId()) : null;
    TrunkLeg leg = legs.get(message.transaction());
    if (leg == null && caller == null && !message.is("INVITE")) {
      leg = legs.values().stream().filter(one -> one.owns(message)).findFirst().orElse(null);
    }
    if (leg != null && caller == null) {
      leg.received(packet, message);
    } else if (caller != null && message.status() > 0) {
      caller.received(message);
    } else if (message.startsACall()) {
      offered(packet, message);
    } else if (message.status() == 0 && !message.is("ACK")) {
      boolean hangsUp = caller != null && message.is("BYE");
      if (hangsUp && caller != null) {
        caller.released();
      }
      int unknown = message.is("BYE") || message.is("CANCEL") ? 481 : 501;
      wire.send(
          packet.ourPort(),
          packet.theirPort(),
          SipDraft.response(message, hangsUp || message.is("OPTIONS") ? 200 : unknown, "none")
              .done());
    }
  }

  private void offered(Packet packet, SipMessage invite) {
    Trunk trunk = config.trunkAt(packet.ourPort()).orElse(null);
    TrunkLeg leg = new TrunkLeg(wire, packet, invite, trunk != null && trunk.carriesIsup());
    remember(legs, invite.transaction(), leg);
    Call call = current;
    if (call == null || trunk == null || !call.plan().matches(invite)) {
      leg.refuse(404, UNALLOCATED);
      return;
    }
    call.legs().add(leg);
    Route.State state =
        call.plan()
            .unavailable()
            .getOrDefault(
                trunk.id(), call.accepted().isEmpty() ? Route.State.FREE : Route.State.BUSY);
    if (state == Route.State.FREE) {
      call.accepted().add(leg);
      leg.ring();
      if (call.plan().fate() == CallPlan.Fate.IS_ANSWERED_AND_CLEARED) {
        leg.answer();
      }
    } else if (state == Route.State.BUSY || link.outOfOrder() != SwitchLink.OutOfOrder.SILENCE) {
      leg.refuse(link.refusalStatus(), state == Route.State.BUSY ? NO_CIRCUIT : OUT_OF_ORDER);
    }
  }

  private static <T> void remember(Map<String, T> known, String key, T value) {
    known.put(key, value);
    if (known.size() > REMEMBERED) {
      known.remove(known.keySet().iterator().next());
    }
  }

  @Override
  public void interrupt() {
    interrupted = true;
  }

  @Override
  public void close() {
    try (wire) {
      clearHeld();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
