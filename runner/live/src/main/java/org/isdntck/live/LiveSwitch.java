package org.isdntck.live;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.isdntck.api.Facility;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RoutingRole;
import org.isdntck.core.Drawing;
import org.isdntck.core.Edge;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.StatedClaims;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.shape.Trees;
import org.isdntck.core.suite.Suite;
import org.isdntck.live.config.SwitchConfig;
import org.isdntck.live.config.SwitchLink;
import org.isdntck.live.config.WireView;
import org.isdntck.live.sip.Capture;
import org.isdntck.runner.adapter.AdapterFault;
import org.isdntck.runner.adapter.Handshake;
import org.isdntck.runner.adapter.Subject;
import org.jspecify.annotations.Nullable;

/** A switch as the subject of a run: each request of the routing role becomes a call. */
public final class LiveSwitch implements Subject {
  /** The capture's path in a report folder. */
  public static final String CAPTURE = "switch/signalling.pcap";

  private static final int CALLS_DRAWN = 3;

  private final SwitchConfig config;
  private final CallSource calls;
  private final PlainCalls plain;
  private final TestCalls testCalls;
  private final Deque<List<Edge>> ladders = new ArrayDeque<>();
  private volatile @Nullable String stopped;

  private LiveSwitch(SwitchConfig config, Suite suite, CallSource calls) {
    this.config = config;
    this.calls = calls;
    plain = new PlainCalls(config, suite.checker(), suite.catalogue().claimNames(config.claims()));
    testCalls = new TestCalls(config, calls, plain);
  }

  /** Opens our ports, and records all signalling in the report folder. */
  public static LiveSwitch open(SwitchConfig config, Suite suite, Path folder) throws IOException {
    return new LiveSwitch(config, suite, new Neighbours(config, folder.resolve(CAPTURE)));
  }

  /** Reads the switch's answers from the capture in a report folder, and uses no network. */
  public static LiveSwitch recorded(SwitchConfig config, Suite suite, Path folder)
      throws IOException {
    return new LiveSwitch(config, suite, new RecordedCalls(Capture.read(folder.resolve(CAPTURE))));
  }

  @Override
  public Handshake.Statement introduce() {
    SetUpCheck.require(config, testCalls, plain);
    return new Handshake.Statement(config.product(), new StatedClaims(config.claims(), List.of()));
  }

  @Override
  public void nextTest(String id) {
    ladders.clear();
  }

  @Override
  public Optional<String> obstacle(Record request) {
    if (!(request instanceof RoutingRole.IncomingCall call)) {
      return Optional.of("calls test only the role routing");
    }
    WireView view = new WireView(call);
    return view.obstacle()
        .or(
            () ->
                Placement.of(view, config)
                    .map(this::obstacle)
                    .orElse(Optional.of("no number of the test configuration has its route list")));
  }

  private Optional<String> obstacle(Placement placement) {
    Map<String, Route.State> unavailable = placement.unavailable();
    if (config.link().outOfOrder() == SwitchLink.OutOfOrder.UNTESTED
        && unavailable.containsValue(Route.State.OUT_OF_ORDER)) {
      return Optional.of("the test configuration puts no trunk out of order");
    }
    boolean unheld =
        unavailable.keySet().stream()
            .anyMatch(
                trunk -> unavailable.get(trunk) == Route.State.BUSY && !plain.canBeBusy(trunk));
    return unheld ? Optional.of("no claimed service can hold its busy trunk") : Optional.empty();
  }

  @Override
  public Object ask(String method, Object params) {
    RoutingRole.IncomingCall call = Trees.read(params, RoutingRole.IncomingCall.class, "params");
    Placement placement = Placement.of(new WireView(call), config).orElseThrow();
    Observation seen =
        testCalls.place(
            placement.iam(),
            call.fromAbroad(),
            placement.unavailable(),
            CallPlan.Fate.RINGS_AND_IS_CLEARED);
    ladders.add(seen.ladder());
    if (ladders.size() > CALLS_DRAWN) {
      ladders.remove();
    }
    if (seen.trouble() != null) {
      // The switch may still hold the call, so later answers could not be trusted.
      stopped = requireNonNullElse(stopped, seen.trouble());
      throw new AdapterFault(seen.trouble(), true);
    }
    return Trees.write(placement.decision(seen));
  }

  @Override
  public Optional<List<Exchange>> provisioned() {
    return Optional.of(config.numbers().stream().map(config::exchange).toList());
  }

  @Override
  public Set<String> unseenClaims() {
    return Set.of(ClaimNames.of(Facility.DEVICE_CONTROL));
  }

  @Override
  public Optional<Drawing> ladder() {
    return Optional.of(new Drawing(true, ladders.stream().flatMap(List::stream).toList()))
        .filter(drawing -> !drawing.edges().isEmpty());
  }

  @Override
  public @Nullable String stopped() {
    return stopped;
  }

  @Override
  public void interrupt() {
    stopped = RunRecord.INTERRUPTED;
    calls.interrupt();
  }

  @Override
  public void close() {
    calls.close();
  }
}
