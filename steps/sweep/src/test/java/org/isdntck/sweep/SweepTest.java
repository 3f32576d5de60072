package org.isdntck.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isdntck.api.Claims;
import org.isdntck.api.Facility;
import org.isdntck.api.Role;
import org.isdntck.api.e172.Device;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.e172.OriginatingRole;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RoutingRole;
import org.isdntck.api.e172.Service;
import org.isdntck.api.e172.Signalling;
import org.isdntck.api.e172.Supplementary;
import org.isdntck.api.e172.Tmr;
import org.isdntck.api.e172.Transmission;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.Enquiry;
import org.isdntck.core.protocol.Needs;
import org.isdntck.core.protocol.Operation;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.protocol.Question;
import org.isdntck.core.shape.Json;
import org.isdntck.core.shape.Shape;
import org.isdntck.core.suite.Suite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Proves the coverage on the requests themselves, without the search's own bookkeeping. */
class SweepTest {
  private static final Suite SUITE = Suite.bundled(codes -> null);
  private static final Claims EVERYTHING =
      new Claims(
          EnumSet.allOf(Role.class),
          EnumSet.allOf(ExchangeKind.class),
          EnumSet.allOf(Service.class),
          EnumSet.allOf(Supplementary.class),
          EnumSet.complementOf(EnumSet.of(Facility.FE1_FE2_COMBINED, Facility.FE3_FE4_COMBINED)),
          EnumSet.allOf(Mechanism.class),
          SUITE.catalogue().options(),
          Set.of());
  private static final Set<String> CLAIMS = ClaimNames.of(EVERYTHING);
  private static final List<Record> REQUESTS = requests(CLAIMS);

  private static List<Record> requests(Set<String> claims) {
    return new Sweep(claims, SUITE.countryCodes())
        .cases(roles -> true).stream()
            .flatMap(one -> one.questions().stream())
            .map(
                question ->
                    question instanceof Question.Single<?, ?> single
                        ? single.request()
                        : (Record) question)
            .toList();
  }

  private static void gather(Object value, Map<String, Set<Object>> seen) {
    if (value instanceof Collection<?> items) {
      items.forEach(item -> gather(item, seen));
    } else if (value instanceof Record) {
      for (Shape.Field field : Shape.of(value.getClass()).fields()) {
        seen.computeIfAbsent(
                value.getClass().getSimpleName() + "." + field.name(), name -> new HashSet<>())
            .add(field.get(value));
        gather(field.get(value), seen);
      }
    }
  }

  @Test
  void everyFieldOfEveryRequestVariesAndEveryListGoesPastThree() {
    Map<String, Set<Object>> seen = new TreeMap<>();
    gather(REQUESTS, seen);
    assertThat(REQUESTS.stream().<Class<?>>map(Record::getClass).distinct())
        .containsAll(
            Operations.ALL.stream()
                .filter(Enquiry.class::isInstance)
                .<Class<?>>map(Operation::request)
                .toList());
    // The first is a mere name, and the second is only ever set by FE5.
    assertThat(seen.keySet().stream().filter(name -> seen.get(name).size() < 2))
        .containsExactly("Exchange.name", "Flow.network");
    List<String> shortLists =
        seen.keySet().stream()
            .filter(
                name ->
                    seen.get(name).iterator().next() instanceof List<?>
                        && seen.get(name).stream().allMatch(list -> ((List<?>) list).size() <= 3))
            .toList();
    assertThat(shortLists)
        .as("only the codes that a caller tries")
        .containsExactly("Attempt.codes");
  }

  @Test
  void routingHasEveryTripleOfItsMainFields() {
    List<Function<RoutingRole.IncomingCall, Object>> fields =
        List.of(
            call -> call.exchange().kind(),
            call -> call.iam().tmr(),
            call -> call.iam().preference(),
            call -> call.iam().category(),
            call -> varied(call).signalling(),
            call -> varied(call).state(),
            call -> varied(call).transmission(),
            call -> "satellite " + varied(call).satellite(),
            call -> "international " + varied(call).international(),
            call -> "digits " + call.iam().called().length() / 15);
    List<RoutingRole.IncomingCall> calls =
        REQUESTS.stream()
            .filter(RoutingRole.IncomingCall.class::isInstance)
            .map(RoutingRole.IncomingCall.class::cast)
            .filter(call -> call.exchange().kind() != ExchangeKind.DESTINATION)
            .toList();
    List<List<Object>> rows =
        calls.stream()
            .map(call -> fields.stream().map(field -> field.apply(call)).toList())
            .toList();
    List<Object> values =
        rows.stream().flatMap(List::stream).filter(Objects::nonNull).distinct().toList();
    assertThat(values).hasSize(4 + 3 + 3 + 3 + 5 + 3 + 4 + 2 + 2 + 2);
    Map<Object, Integer> fieldOf = new HashMap<>();
    rows.forEach(row -> IntStream.range(0, row.size()).forEach(i -> fieldOf.put(row.get(i), i)));
    List<Set<Object>> missing = new ArrayList<>();
    for (Set<Object> triple : triples(values)) {
      boolean possible =
          triple.stream().map(fieldOf::get).distinct().count() == 3
              && !triple.containsAll(Set.of(Tmr.UNRESTRICTED_64K, Preference.NOT_REQUIRED));
      if (possible && rows.stream().noneMatch(row -> row.containsAll(triple))) {
        missing.add(triple);
      }
    }
    assertThat(missing).isEmpty();
  }

  @Test
  void atOriginationEachServiceMeetsEachPoorRouteWithNothingElseInTheWay() {
    List<Predicate<Route>> flaws = new ArrayList<>();
    flaws.add(route -> route.transmission() == Transmission.ANALOGUE && route.fixed().isEmpty());
    flaws.add(
        route -> route.transmission() == Transmission.PCM24_RESTRICTED && route.fixed().isEmpty());
    for (Device device : Device.values()) {
      flaws.add(
          route ->
              route.fixed().equals(Set.of(device))
                  && route.transmission() != Transmission.ANALOGUE
                  && route.transmission() != Transmission.PCM24_RESTRICTED);
    }
    for (Predicate<Route> flaw : flaws) {
      assertThat(
              REQUESTS.stream()
                  .filter(OriginatingRole.Setup.class::isInstance)
                  .map(OriginatingRole.Setup.class::cast)
                  .filter(
                      setup ->
                          setup.exchange().routes().stream()
                              .allMatch(route -> route.signalling() == Signalling.ISUP))
                  .filter(
                      setup ->
                          setup.exchange().routes().stream()
                              .anyMatch(flaw.and(route -> route.state() == Route.State.FREE)))
                  .map(setup -> setup.service() == null ? Service.PACKET_D : setup.service()))
          .contains(Service.values());
    }
  }

  private static Route varied(RoutingRole.IncomingCall call) {
    return call.exchange().routes().stream()
        .filter(route -> route.id().equals("1"))
        .findFirst()
        .orElseThrow();
  }

  private static <T> List<Set<T>> triples(List<T> values) {
    List<Set<T>> triples = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      for (int j = 0; j < i; j++) {
        for (int k = 0; k < j; k++) {
          triples.add(Set.of(values.get(i), values.get(j), values.get(k)));
        }
      }
    }
    return triples;
  }

  static Stream<Space> spaces() {
    return Stream.of(
        new CharacterSpace(),
        PlanSpace.forReview(),
        PlanSpace.forAnalysis(),
        new DiallingSpace(),
        new IdentitySpace(),
        new AddressSpace(CLAIMS),
        new OriginatingSpace(CLAIMS),
        new RoutingSpace(CLAIMS),
        new SignallingSpace(CLAIMS, Role.ROUTING),
        new ConnectionSpace(),
        new CallSpace(CLAIMS),
        new FlowSpace(CLAIMS));
  }

  @ParameterizedTest
  @MethodSource("spaces")
  void everyCombinationThatCanBeAskedHasARow(Space space) {
    ClaimedSpace claimed = new ClaimedSpace(space, CLAIMS);
    List<BitSet> rowsWith = Stream.generate(BitSet::new).limit(space.factors.valueCount()).toList();
    List<Row> rows = claimed.covering().stream().filter(claimed::isClaimed).toList();
    IntStream.range(0, rows.size())
        .forEach(
            i ->
                space.factors.all().forEach(factor -> rowsWith.get(rows.get(i).id(factor)).set(i)));
    // Random rows show which combinations exist, by another way than the search takes.
    Random dice = new Random(5);
    for (int trial = 0; trial < 300; trial++) {
      Row row = claimed.random(dice);
      for (Set<Integer> ids : triples(space.factors.all().stream().map(row::id).toList())) {
        BitSet common = (BitSet) rowsWith.get(0).clone();
        ids.forEach(id -> common.and(rowsWith.get(id)));
        if (common.isEmpty() && (space.strength() == 3 || ids.contains(0))) {
          throw new AssertionError(space.name() + " has no row with values " + ids);
        }
      }
    }
    assertThat(rows).isNotEmpty();
  }

  @Test
  void itIsTheSameEachTime() {
    assertThat(Json.line(requests(CLAIMS))).isEqualTo(Json.line(REQUESTS));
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
                Needs.of(Operations.ROUTE.with((RoutingRole.IncomingCall) request)).stream()
                    .allMatch(need -> need.isMetBy(claims)));
  }

  record Grown(boolean flag, Tmr term, String text) {}

  @Test
  void aNewFieldIsSweptOrStopsTheSweep() {
    Factors factors = new Factors();
    factors.deriveTheRest(Grown.class);
    BitSet every = new BitSet();
    every.set(0, factors.valueCount());
    List<Row> rows = Covering.rows(factors, every, 2);
    assertThat(rows.stream().map(row -> row.draft(Grown.class).set("text", "").done()).distinct())
        .hasSize(6);
    assertThatThrownBy(() -> rows.get(0).draft(Grown.class).done())
        .hasMessageContaining("Grown.text");
  }
}
