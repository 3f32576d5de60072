package org.isdntck.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.isdntck.api.Claims;
import org.isdntck.api.Role;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RoutingRole.IncomingCall;
import org.isdntck.api.e172.Service;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.Need;
import org.isdntck.core.protocol.Needs;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.protocol.Question;
import org.isdntck.core.protocol.UniqueKeys;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.shape.Json;
import org.isdntck.core.shape.Shape;
import org.isdntck.core.shape.Slot;
import org.isdntck.core.suite.Suite;
import org.isdntck.reference.CurrentSuite;
import org.isdntck.reference.Reference;
import org.isdntck.runner.Campaign;
import org.isdntck.runner.adapter.AdapterSession;
import org.isdntck.sweep.Sweep;
import org.junit.jupiter.api.Test;

/** What the sweep promises, shown on its requests. What it catches is for the self-test to show. */
class SweepTest {
  private static final Suite SUITE = CurrentSuite.load();
  private static final Set<String> CLAIMS = ClaimNames.of(new Reference(SUITE).claims());
  private static final List<Record> REQUESTS = requests(CLAIMS);

  private static List<Record> requests(Set<String> claims) {
    return new Sweep(claims, SUITE)
        .cases(roles -> true).stream()
            .flatMap(one -> one.questions().stream())
            .map(
                question ->
                    question instanceof Question.Single<?, ?> single
                        ? single.request()
                        : (Record) question)
            .toList();
  }

  @Test
  void everyFieldOfEveryRequestVaries() {
    Map<String, Set<Object>> seen = new TreeMap<>();
    REQUESTS.forEach(
        request ->
            Slot.all(request)
                .forEach(
                    slot ->
                        seen.computeIfAbsent(slot.field().path(), path -> new HashSet<>())
                            .add(slot.value())));
    assertThat(seen.keySet())
        .containsAll(
            Operations.ALL.stream()
                .flatMap(operation -> Shape.allFields(operation.request()).stream())
                .map(Shape.Field::path)
                .toList());
    assertThat(seen.keySet().stream().filter(path -> seen.get(path).size() < 2)).isEmpty();
  }

  @Test
  void itAsksOnlyWhatCanHappen() {
    for (Record request : REQUESTS) {
      for (Slot<Record> slot : Slot.all(request)) {
        if (slot.value() instanceof List<?> rows && slot.field().item().isRecord()) {
          assertThat(UniqueKeys.holdIn(rows.stream().map(Record.class::cast).toList())).isTrue();
        }
        if (slot.owner() instanceof Route route && slot.field().name().equals("fixed")) {
          assertThat(Collections.disjoint(route.fixed(), route.removable())).isTrue();
        }
      }
    }
    assertThat(
            REQUESTS.stream()
                .filter(IncomingCall.class::isInstance)
                .map(IncomingCall.class::cast)
                .filter(call -> call.exchange().kind() == ExchangeKind.ORIGIN))
        .isNotEmpty()
        .allMatch(
            call ->
                call.incomingRoute() == null
                    && call.iam().satellites() == 0
                    && !call.iam().echoControl()
                    && call.iam().links() == null);
  }

  @Test
  void itIsTheSameEachTime() {
    assertThat(Json.line(requests(CLAIMS))).isEqualTo(Json.line(REQUESTS));
  }

  @Test
  void itKeepsToItsBudget() {
    RunRecord run =
        new Campaign(SUITE, RunRecord.Settings.of("test", "sweep", true))
            .run(AdapterSession.of(new Reference(SUITE)));
    assertThat(run.tests().stream().mapToInt(test -> test.transactions().size()).sum())
        .isBetween(10_000, 20_000);
  }

  @Test
  void aNarrowProductIsAskedOnlyWhatItClaims() {
    Set<String> claims =
        ClaimNames.of(
            Claims.of(Role.ROUTING)
                .withExchanges(ExchangeKind.DESTINATION)
                .withServices(Service.AUDIO));
    assertThat(requests(claims))
        .hasSizeGreaterThan(50)
        .allMatch(
            request ->
                Need.areMet(Needs.of(Operations.ROUTE.with((IncomingCall) request)), claims));
  }
}
