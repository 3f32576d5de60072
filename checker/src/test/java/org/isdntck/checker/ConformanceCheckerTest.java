package org.isdntck.checker;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.isdntck.api.e164.NumberingPlan;
import org.isdntck.api.e172.Connection;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.protocol.ElementRow;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.shape.Defaults;
import org.isdntck.reference.q85.WholeCall;
import org.junit.jupiter.api.Test;

class ConformanceCheckerTest {
  private static final ConformanceChecker CHECKER = ConformanceChecker.create();

  private static List<String> broken(Ruling ruling) {
    return ruling.breaches().stream().map(Breach::requirement).toList();
  }

  @Test
  void aShouldAloneForbidsNothing() {
    assertThat(CHECKER.number("442079460123").breaches()).isEmpty();
    assertThat(CHECKER.number("4930231250000000").permitted()).isFalse();
    assertThat(broken(CHECKER.number("999123456"))).containsExactly("E164-4-codes");
    assertThat(CHECKER.number("999123456").permitted()).isTrue();
  }

  @Test
  void aPlanIsHeldToFifteenDigits() {
    IntFunction<Ruling> withSubscriberDigits =
        digits ->
            CHECKER.plan(
                Cells.bind(
                    Map.of("country code", "44"),
                    NumberingPlan.class,
                    Map.of(
                        "destinations",
                        List.of(
                            Cells.bind(
                                Map.of("ndc", "20", "subscriber digits", "" + digits),
                                NumberingPlan.Destination.class,
                                Map.of())))));
    assertThat(withSubscriberDigits.apply(11).permitted()).isTrue();
    assertThat(withSubscriberDigits.apply(12).permitted()).isFalse();
  }

  @Test
  void sixtyFourKilobitsMayNotCrossAFixedAdpcmDevice() {
    Function<String, Ruling> with =
        device ->
            CHECKER.connection(
                new Connection(
                    Connection.Traffic.UNRESTRICTED_64K,
                    false,
                    Stream.of("origin", "international", "destination")
                        .map(
                            part ->
                                Cells.bind(
                                        Map.of(
                                            "part", part, "nodes", "2", "links", "1", device,
                                            "adpcm"),
                                        ElementRow.class,
                                        Map.of())
                                    .element())
                        .toList()));
    assertThat(with.apply("removable").breaches()).isEmpty();
    assertThat(broken(with.apply("fixed"))).contains("E172-T5-64k-adpcm");
  }

  @Test
  void aTraceWithoutAMandatoryElementIsNotPermitted() {
    Provisioning data = WholeCall.example(Mechanism.A);
    List<Flow> flows = new ArrayList<>(WholeCall.play(data, Defaults.CALLING, "3001", List.of()));
    assertThat(CHECKER.trace(data, flows).breaches()).isEmpty();
    flows.replaceAll(
        flow ->
            flow.type() == FlowType.INFORM1_REQ
                ? Flow.of(flow.call(), flow.type(), flow.from(), flow.to(), Map.of())
                : flow);
    assertThat(broken(CHECKER.trace(data, flows))).contains("Q85-T6.5-req-group");
  }
}
