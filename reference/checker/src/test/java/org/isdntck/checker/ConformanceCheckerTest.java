package org.isdntck.checker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.isdntck.api.e164.DestinationBuilder;
import org.isdntck.api.e164.NumberingPlan;
import org.isdntck.api.e172.Connection;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.ExchangeBuilder;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.e172.IamBuilder;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.RouteBuilder;
import org.isdntck.api.e172.RoutingRole;
import org.isdntck.api.e172.Tmr;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.protocol.ElementRow;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.shape.Defaults;
import org.isdntck.reference.q85.WholeCall;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
    assertThat(plan("44", "20", 11).breaches()).isEmpty();
    assertThat(plan("44", "20", 12).permitted()).isFalse();
  }

  private static Ruling plan(String country, String ndc, int subscriberDigits) {
    return CHECKER.plan(
        new NumberingPlan(
            country,
            null,
            null,
            null,
            List.of(new DestinationBuilder(ndc, subscriberDigits).build())));
  }

  @ParameterizedTest
  @CsvSource({
    "+44, 20, 8, E164-3.1-digits",
    "'', 20, 8, E164-3.1-country",
    "0, 20, 8, E164-3.1-country",
    "4444, 20, 8, E164-3.1-country",
    "999, 20, 8, E164-4-codes",
    "44, AB, 8, E164-3.1-digits",
    "44, 20, -3, E164-3.2-structure",
    "44, 20, 2147483647, E164-5-length"
  })
  void aPlanIsMadeOfDigits(String country, String ndc, int subscriberDigits, String requirement) {
    assertThat(broken(plan(country, ndc, subscriberDigits))).containsExactly(requirement);
  }

  private static RoutingRole.IncomingCall call(RouteBuilder route, String called) {
    return new RoutingRole.IncomingCall(
        new ExchangeBuilder("A", ExchangeKind.TRANSIT_OUT)
            .routes(route.prefixes("44").build())
            .build(),
        new IamBuilder().called(called).tmr(Tmr.SPEECH).preference(Preference.PREFERRED).build(),
        null,
        false,
        null,
        null);
  }

  @Test
  void aMissingFieldIsNamedAndGivesNoRuling() {
    Map<String, ThrowingCallable> slips =
        Map.of(
            "digits is missing", () -> CHECKER.number(null),
            "call.exchange.routes[0].signalling is missing",
                () -> CHECKER.route(call(new RouteBuilder("1", "B").signalling(null), "4420"), "1"),
            "call.iam.called is missing",
                () -> CHECKER.route(call(new RouteBuilder("1", "B"), null), "1"),
            "connection.traffic is missing",
                () -> CHECKER.connection(new Connection(null, false, List.of())),
            "connection.elements is empty",
                () ->
                    CHECKER.connection(new Connection(Connection.Traffic.SPEECH, false, List.of())),
            "provisioning is missing", () -> CHECKER.trace(null, List.of()),
            "flows[0].type is missing",
                () ->
                    CHECKER.trace(
                        WholeCall.example(Mechanism.A),
                        List.of(Flow.of("1", null, Party.FE1, Party.FE2, null))));
    slips.forEach(
        (message, slip) ->
            assertThatIllegalArgumentException().isThrownBy(slip).withMessage(message));
  }

  @Test
  void anOptionalListMayBeNullAndAMessageSaysWhatWasExpected() {
    RoutingRole.IncomingCall call = call(new RouteBuilder("1", "B"), "442079460123");
    assertThat(CHECKER.decision(call, Decision.routed("1", call.iam(), null)).breaches())
        .extracting(Breach::message)
        .contains("expected satellite indicator 0");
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
