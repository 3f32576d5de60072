package org.isdntck.live;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.isdntck.api.Facility;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.Service;
import org.isdntck.core.Texts;
import org.isdntck.core.protocol.Checker;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.Enquiry;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.protocol.StatedClaims;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.shape.Trees;
import org.isdntck.core.suite.Suite;
import org.isdntck.live.config.Demand;
import org.isdntck.live.config.SwitchConfig;
import org.isdntck.live.config.SwitchLink;
import org.isdntck.live.sip.Capture;
import org.isdntck.live.sip.Packet;
import org.isdntck.runner.adapter.AdapterFault;
import org.isdntck.runner.adapter.Handshake;
import org.isdntck.runner.adapter.Subject;
import org.jspecify.annotations.Nullable;

/** A switch as the subject of a run: each request becomes a call. */
public final class LiveSwitch implements Subject {
  /** The capture's path in a report folder. */
  public static final String CAPTURE = RunRecord.CAPTURE;

  private final SwitchConfig config;
  private final CallSource calls;
  private final Checker checker;
  private final PlainCalls plain;
  private final TestCalls testCalls;
  private final Consumer<String> progress;
  private List<CallPlan> controls = List.of();
  private String test = "";
  private TestStory story;
  private volatile @Nullable String stopped;

  private LiveSwitch(
      SwitchConfig config, Suite suite, CallSource calls, Consumer<String> progress) {
    this.config = config;
    this.calls = calls;
    this.progress = progress;
    Set<String> claims = suite.catalogue().claimNames(config.claims());
    checker = suite.checker().knowing(claims);
    plain = new PlainCalls(config, suite.checker(), claims);
    testCalls = new TestCalls(config, calls, plain);
    story = new TestStory(config);
  }

  /**
   * Opens our ports, and records all signalling in the capture. {@code trace} is given each
   * message, as text.
   */
  public static LiveSwitch open(
      SwitchConfig config,
      Suite suite,
      Path capture,
      Consumer<String> progress,
      @Nullable Consumer<String> trace)
      throws IOException {
    Consumer<Packet> traced =
        packet -> {
          if (trace != null) {
            trace.accept(shown(config, packet));
          }
        };
    return new LiveSwitch(config, suite, new Neighbours(config, capture, traced), progress);
  }

  private static String shown(SwitchConfig config, Packet packet) {
    return "frame "
        + packet.frame()
        + (packet.sent() ? " from " : " to ")
        + config.nameOf(packet.ourPort())
        + "\n"
        + new String(packet.payload().bytes(), ISO_8859_1).strip()
        + "\n";
  }

  /** Reads the switch's answers from the capture in a report folder, and uses no network. */
  public static LiveSwitch recorded(SwitchConfig config, Suite suite, Path folder)
      throws IOException {
    return new LiveSwitch(
        config, suite, new RecordedCalls(Capture.read(folder.resolve(CAPTURE))), line -> {});
  }

  /** Says which requests calls can put, and can place none. */
  public static LiveSwitch unconnected(SwitchConfig config, Suite suite) {
    return new LiveSwitch(config, suite, new RecordedCalls(List.of()), line -> {});
  }

  @Override
  public Handshake.Statement introduce() {
    controls = SetUpCheck.require(config, testCalls, plain, progress);
    return statement();
  }

  public Handshake.Statement statement() {
    return new Handshake.Statement(config.product(), new StatedClaims(config.claims(), List.of()));
  }

  @Override
  public void nextTest(String id) {
    test = id;
    story = new TestStory(config);
  }

  @Override
  public Optional<String> obstacle(Record request) {
    return Demand.of(request, config.isPlain(), test)
        .obstacleIn(config)
        .or(
            () ->
                errand(request)
                    .map(errand -> obstacle(errand.plan().unavailable()))
                    .orElse(Optional.of("no number of the test configuration has its route list")));
  }

  private Optional<String> obstacle(Map<String, Route.State> unavailable) {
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

  private Optional<Errand> errand(Record request) {
    Demand demand = Demand.of(request, config.isPlain(), test);
    return demand.routes() == null
        ? Optional.of(NumberErrands.of(request, demand, config))
        : Placement.of(request, demand, config);
  }

  @Override
  public Object ask(String method, Object params) {
    try {
      return Trees.write(answer((Enquiry<?, ?>) requireNonNull(Operations.named(method)), params));
    } catch (AdapterFault dead) {
      stopped = requireNonNullElse(stopped, dead.getMessage());
      throw dead;
    }
  }

  private <Q extends Record, A extends Record> Record answer(
      Enquiry<Q, A> operation, Object params) {
    Q request = Trees.read(params, operation.request(), "params");
    Errand errand = errand(request).orElseThrow();
    Predicate<Record> permitted =
        answer -> operation.judge(checker, request, operation.answer().cast(answer)).isEmpty();
    return new Hearing(testCalls, errand, permitted, controls, seen -> story.add(errand, seen))
        .answer();
  }

  /** Without ISUP, the bearers and preferences that the sweep varies cannot be sent. */
  @Override
  public Optional<List<Exchange>> provisioned() {
    return Optional.of(
        config.isPlain()
            ? List.of()
            : config.wholeNumbers().stream().map(config::exchange).toList());
  }

  @Override
  public Set<String> unseenClaims() {
    return config.isPlain()
        ? Set.of(
            ClaimNames.of(Service.AUDIO),
            ClaimNames.of(Service.UNRESTRICTED_64K),
            ClaimNames.of(Facility.DEVICE_CONTROL))
        : Set.of(ClaimNames.of(Facility.DEVICE_CONTROL));
  }

  @Override
  public TestResult retold(TestResult result) {
    return story.retold(result);
  }

  @Override
  public List<String> observations() {
    List<String> lines = new ArrayList<>();
    if (config.isPlain()) {
      lines.add(
          "The switch was tested without ISUP, so Tables 5 and 6 of E.172 were not tested: only its"
              + " routing by digits was.");
    }
    List<String> setbacks = testCalls.setbacks();
    if (!setbacks.isEmpty()) {
      lines.add(
          Texts.counted(setbacks.size(), "call")
              + " had to be placed again to get a decision. The first: "
              + setbacks.get(0)
              + ".");
    }
    return lines;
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
