package org.isdntck.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.isdntck.api.Role;
import org.isdntck.api.e172.Bearer;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RoutingRole;
import org.isdntck.api.e172.Tmr;
import org.isdntck.api.internal.ClaimNames;
import org.isdntck.api.internal.Operation;
import org.isdntck.api.internal.Referee;
import org.isdntck.api.internal.Shape;
import org.isdntck.api.internal.Trees;
import org.isdntck.cases.Questions;
import org.isdntck.cases.generated.Explorer;
import org.isdntck.record.Json;
import org.isdntck.reference.Reference;
import org.isdntck.reference.ReferenceReferee;
import org.isdntck.reference.e164.DigitAnalysis;
import org.isdntck.reference.q85.WholeCall;
import org.isdntck.runner.catalogue.Catalogue;

class ReferencePropertiesTest {
  private final Reference reference = new Reference(Catalogue.options());
  private final Referee referee = new ReferenceReferee();

  @Provide
  Arbitrary<Record> questions() {
    Set<String> claims = ClaimNames.of(reference.claims());
    return Arbitraries.integers()
        .between(1, 1_000_000)
        .withoutEdgeCases()
        .map(number -> Explorer.question(claims, 1, number));
  }

  @Property(seed = "1", tries = 3000)
  void theCheckerPermitsWhateverTheImplementationAnswers(@ForAll("questions") Record question) {
    if (question instanceof Questions.Called call) {
      assertThat(
              referee.judge(
                  call.data(),
                  WholeCall.play(call.data(), call.line(), call.dials(), call.codes())))
          .isEmpty();
      return;
    }
    Record request =
        question instanceof Questions.Planned planned ? planned.connection() : question;
    Operation<?, ?> operation =
        Operation.all().stream()
            .filter(candidate -> candidate.request().isInstance(request))
            .findFirst()
            .orElseThrow();
    assertThat(referee.judge(request, operation.invoke(reference, request))).isEmpty();
  }

  @Property(seed = "2", tries = 500)
  void aQuestionSurvivesJson(@ForAll("questions") Record question) {
    assertThat(Trees.read(Json.parse(Json.line(question)), question.getClass(), "$"))
        .isEqualTo(question);
  }

  @Property(seed = "3", tries = 2000)
  void theOrderOfRoutesNeverDecidesWhetherACallIsRouted(
      @ForAll @IntRange(min = 1, max = 1_000_000) int number) {
    RoutingRole.IncomingCall call =
        (RoutingRole.IncomingCall)
            Explorer.question(
                ClaimNames.of(Shape.with(reference.claims(), "roles", Set.of(Role.ROUTING))),
                1,
                number);
    List<Route> shuffled = new ArrayList<>(call.exchange().routes());
    Collections.shuffle(shuffled, new Random(number));
    Decision other = reference.route(Calls.exchange(call, "routes", shuffled));
    assertThat(other.routed()).isEqualTo(reference.route(call).routed());
    assertThat(referee.judge(call, other)).isEmpty();
  }

  @Provide
  Arbitrary<Map<String, String>> labelledPrefixes() {
    return Arbitraries.maps(
            Arbitraries.strings().withChars("0129").ofMinLength(1).ofMaxLength(3),
            Arbitraries.of("near", "far"))
        .ofMaxSize(6);
  }

  @Property(seed = "4", tries = 300)
  void theDigitsOfAnalysisAreThoseThatTryingEveryNumberGives(
      @ForAll("labelledPrefixes") Map<String, String> prefixes) {
    int needed =
        IntStream.rangeClosed(0, 3)
            .filter(
                digits -> {
                  Map<String, String> seen = new HashMap<>();
                  return IntStream.range(1000, 2000)
                      .mapToObj(n -> Integer.toString(n).substring(1))
                      .allMatch(
                          number ->
                              prefixes.keySet().stream()
                                  .filter(number::startsWith)
                                  .max(Comparator.comparingInt(String::length))
                                  .map(prefixes::get)
                                  .map(
                                      label ->
                                          label.equals(
                                              seen.computeIfAbsent(
                                                  number.substring(0, digits), start -> label)))
                                  .orElse(true));
                })
            .findFirst()
            .orElseThrow();
    List<DigitAnalysis.Block> blocks =
        prefixes.entrySet().stream()
            .map(
                entry ->
                    DigitAnalysis.Block.of(entry.getKey(), entry.getKey(), entry.getValue(), 0))
            .toList();
    assertThat(
            DigitAnalysis.boundaries(blocks).stream()
                .mapToInt(DigitAnalysis.Boundary::digits)
                .max()
                .orElse(0))
        .isEqualTo(needed);
  }

  @Property(seed = "5", tries = 1000)
  void table6GivesNoVerdictOnSignallingForItsOpenPair(
      @ForAll @IntRange(min = 1, max = 1_000_000) int number) {
    RoutingRole.IncomingCall random =
        (RoutingRole.IncomingCall)
            Explorer.question(
                ClaimNames.of(Shape.with(reference.claims(), "roles", Set.of(Role.ROUTING))),
                1,
                number);
    RoutingRole.IncomingCall call =
        Calls.iam(
            Calls.iam(
                Calls.iam(random, "tmr", Tmr.UNRESTRICTED_64K), "usi", Bearer.UNRESTRICTED_64K),
            "preference",
            Preference.NOT_REQUIRED);
    assertThat(referee.judge(call, reference.route(Calls.routes(call, "conveysBearer", true))))
        .isEmpty();
    assertThat(referee.judge(call, Calls.REJECTED)).isEmpty();
  }
}
