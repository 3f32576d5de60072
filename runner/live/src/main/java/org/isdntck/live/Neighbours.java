package org.isdntck.live;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.isdntck.api.e172.Route;
import org.isdntck.core.record.RunRecord;
import org.isdntck.live.config.Fiction;
import org.isdntck.live.config.SwitchConfig;
import org.isdntck.live.config.SwitchLink;
import org.isdntck.live.config.Trunk;
import org.isdntck.live.legs.CallerLeg;
import org.isdntck.live.legs.Requests;
import org.isdntck.live.legs.TrunkLeg;
import org.isdntck.live.sip.Packet;
import org.isdntck.live.sip.SipTransport;
import org.isdntck.signalling.sip.SipMessage;
import org.jspecify.annotations.Nullable;

/**
 * Plays the switch's neighbours on the wire: the caller, and the far end of every trunk and line.
 */
final class Neighbours implements CallSource {
  private static final int NO_CIRCUIT = 34;
  private static final int OUT_OF_ORDER = 38;
  private static final int UNALLOCATED = 1;

  /** How long clearing may take once the run is ending anyway. */
  private static final int LAST_WAIT = 600;

  /** The least time that a call rings, in which a second leg of it can arrive. */
  private static final int LEAST_RINGING = 3;

  private static final int PING_INTERVAL = 50;

  /** The legs that are remembered, so that a late repeat is not taken for a new call. */
  private static final int REMEMBERED = 500;

  private record Call(
      CallPlan plan, CallerLeg caller, List<TrunkLeg> legs, List<TrunkLeg> accepted) {}

  private final SwitchConfig config;
  private final SwitchLink link;
  private final SipTransport wire;
  private final ScheduledExecutorService betweenCalls =
      Executors.newSingleThreadScheduledExecutor();
  private final Map<String, CallerLeg> callers = new LinkedHashMap<>();
  private final Map<String, TrunkLeg> legs = new LinkedHashMap<>();
  private final List<Call> held = new ArrayList<>();
  private final NewLegs newLegs = new NewLegs();
  private @Nullable Call current;
  private long nextCallNanos = System.nanoTime();
  private volatile boolean interrupted;

  @SuppressWarnings("FutureReturnValueIgnored") // Whatever ends that task meets the next call too.
  Neighbours(SwitchConfig config, Path capture, Consumer<Packet> trace) throws IOException {
    this.config = config;
    link = config.link();
    wire = new SipTransport(link, config.ourPorts(), capture, trace);
    wire.heardBy(this::received);
    betweenCalls.scheduleWithFixedDelay(this::answerPings, 0, PING_INTERVAL, TimeUnit.MILLISECONDS);
  }

  private synchronized void answerPings() {
    if (!betweenCalls.isShutdown()) {
      wire.handle(0);
    }
  }

  @Override
  public synchronized List<Packet> place(CallPlan plan) {
    if (Fiction.block(plan.number()).isEmpty()) {
      throw new IllegalArgumentException(plan.number() + " is not kept for fiction");
    }
    wire.await(
        () -> System.nanoTime() - nextCallNanos >= 0 || interrupted, TimeUnit.SECONDS.toMillis(2));
    if (interrupted) {
      throw new CancellationException(RunRecord.INTERRUPTED);
    }
    Call call =
        new Call(
            plan, new CallerLeg(wire, plan.invitation()), new ArrayList<>(), new ArrayList<>());
    List<Packet> packets = wire.startCall();
    current = call;
    remember(callers, call.caller().callId(), call.caller());
    call.caller().invite();
    nextCallNanos = System.nanoTime() + TimeUnit.SECONDS.toNanos(1) / link.callsPerSecond();
    boolean awaitsAnswer = plan.fate() == CallPlan.Fate.IS_ANSWERED_AND_CLEARED;
    wire.await(
        () ->
            call.caller().hasOutcome()
                || (!call.accepted().isEmpty() && !awaitsAnswer)
                || interrupted,
        link.answerMillis());
    wire.await(
        () -> call.caller().hasOutcome() || interrupted,
        Math.max(LEAST_RINGING, link.pauseMillis()));
    if (plan.fate() == CallPlan.Fate.KEEPS_RINGING && !call.accepted().isEmpty()) {
      held.add(call);
    } else {
      clear(List.of(call));
    }
    current = null;
    return List.copyOf(packets);
  }

  @Override
  public synchronized void pause(long millis) {
    wire.await(() -> interrupted, millis);
  }

  @Override
  public synchronized void clearHeld() {
    if (!held.isEmpty()) {
      clear(List.copyOf(held));
    }
    held.clear();
  }

  private void clear(List<Call> calls) {
    calls.forEach(call -> call.caller().clear());
    Supplier<Stream<TrunkLeg>> far = () -> calls.stream().flatMap(call -> call.legs().stream());
    BooleanSupplier idle = () -> far.get().allMatch(TrunkLeg::isIdle);
    settle(
        () -> idle.getAsBoolean() && calls.stream().allMatch(Neighbours::isOver),
        link.answerMillis());
    far.get().forEach(TrunkLeg::clear);
    settle(idle, 4L * link.retransmitMillis());
    if (far.get().findAny().isPresent()) {
      pause(link.pauseMillis());
    }
  }

  /** A call that the switch never took up leaves nothing to wait for. */
  private static boolean isOver(Call call) {
    return call.caller().isCleared()
        || (call.caller().state() == CallerLeg.State.CALLING && call.legs().isEmpty());
  }

  private void settle(BooleanSupplier done, long limit) {
    wire.await(() -> done.getAsBoolean() || interrupted, limit);
    if (interrupted) {
      wire.await(done, LAST_WAIT);
    }
  }

  private void received(Packet packet, SipMessage message) {
    newLegs.heard(packet, message);
    CallerLeg caller = callers.get(message.callId());
    TrunkLeg leg = legs.get(packet.ourPort() + message.transaction());
    if (caller != null
        && caller.port() == packet.ourPort()
        && leg == null
        && !message.startsACall()) {
      caller.received(packet, message);
    } else if (leg != null) {
      leg.received(packet, message);
    } else if (message.startsACall()) {
      offered(packet, message);
    } else {
      legs.values().stream()
          .filter(one -> one.owns(message))
          .findFirst()
          .ifPresentOrElse(
              owner -> owner.received(packet, message),
              () -> Requests.answerStray(wire, packet, message));
    }
  }

  /** Calls are placed one at a time, so whatever arrives belongs to the one in progress. */
  private void offered(Packet packet, SipMessage invite) {
    TrunkLeg leg =
        new TrunkLeg(
            wire,
            packet,
            invite,
            config.trunkAt(packet.ourPort()).filter(Trunk::carriesIsup).isPresent());
    remember(legs, packet.ourPort() + invite.transaction(), leg);
    Call call = current;
    if (call == null) {
      leg.refuse(404, UNALLOCATED);
      return;
    }
    call.legs().add(leg);
    Route.State state = call.plan().stateAt(config, packet.ourPort());
    if (state == Route.State.FREE && leg.state() == TrunkLeg.State.OFFERED) {
      call.accepted().add(leg);
      leg.ring();
      if (call.plan().fate() == CallPlan.Fate.IS_ANSWERED_AND_CLEARED) {
        leg.answer();
      }
    } else if (state == Route.State.BUSY || link.outOfOrder() != SwitchLink.OutOfOrder.SILENCE) {
      // No real trunk refuses at once, and some switches miss a refusal that does.
      wire.after(
          link.pauseMillis(),
          () ->
              leg.refuse(
                  link.status(state), state == Route.State.BUSY ? NO_CIRCUIT : OUT_OF_ORDER));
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
  public synchronized void close() {
    betweenCalls.shutdown();
    try (wire) {
      clearHeld();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public NewLegs newLegs() {
    return newLegs;
  }
}
