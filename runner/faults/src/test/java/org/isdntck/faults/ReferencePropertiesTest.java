package org.isdntck.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.isdntck.core.copy.ClaimsCopy.copy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.isdntck.api.Claims;
import org.isdntck.api.Role;
import org.isdntck.api.e172.Bearer;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RoutingRole;
import org.isdntck.api.e172.Tmr;
import org.isdntck.core.Violation;
import org.isdntck.core.protocol.Checker;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.Question;
import org.isdntck.core.shape.Json;
import org.isdntck.core.shape.Trees;
import org.isdntck.core.suite.Suite;
import org.isdntck.reference.CurrentSuite;
import org.isdntck.reference.Reference;
import org.isdntck.reference.q85.WholeCall;
import org.isdntck.sweep.Sweep;

class ReferencePropertiesTest {
  private static final Suite SUITE = CurrentSuite.load();
  private final Reference reference = new Reference(SUITE);
  private final Checker checker = SUITE.checker();

  @Provide
  Arbitrary<Question> questions() {
    return Arbitraries.of(questions(reference.claims()));
  }

  private static List<Question> questions(Claims claims) {
    return new Sweep(ClaimNames.of(claims), SUITE)
        .random(1, 2000, (id, roles) -> true)
        .flatMap(one -> one.questions().stream())
        .toList();
  }

  @Provide
  Arbitrary<RoutingRole.IncomingCall> calls() {
    return Arbitraries.of(questions(copy(reference.claims()).roles(Set.of(Role.ROUTING)).build()))
        .map(question -> (RoutingRole.IncomingCall) ((Question.Single<?, ?>) question).request());
  }

  @Property(seed = "1", tries = 3000)
  void theCheckerPermitsWhateverTheImplementationAnswers(@ForAll("questions") Question question) {
    if (question instanceof Question.Calls calls) {
      Question.Attempt call = calls.attempts().get(0);
      assertThat(
              checker.trace(
                  calls.data(),
                  WholeCall.play(calls.data(), call.line(), call.dials(), call.codes())))
          .isEmpty();
    } else if (question instanceof Question.Single<?, ?> single) {
      assertThat(faults(single)).isEmpty();
    }
  }

  private <Q extends Record, A extends Record> List<Violation> faults(
      Question.Single<Q, A> question) {
    return question
        .operation()
        .judge(
            checker,
            question.request(),
            question.operation().invoke(reference, question.request()));
  }

  @Property(seed = "2", tries = 500)
  void aQuestionSurvivesJson(@ForAll("questions") Question question) {
    Object sent = question instanceof Question.Single<?, ?> single ? single.request() : question;
    assertThat(Trees.read(Json.parse(Json.line(sent)), sent.getClass(), "$")).isEqualTo(sent);
  }

  @Property(seed = "3", tries = 2000)
  void theOrderOfRoutesNeverDecidesWhetherACallIsRouted(
      @ForAll("calls") RoutingRole.IncomingCall call, @ForAll int number) {
    List<Route> shuffled = new ArrayList<>(call.exchange().routes());
    Collections.shuffle(shuffled, new Random(number));
    Decision other = reference.route(Calls.exchange(call, it -> it.routes(shuffled)));
    assertThat(other.routed()).isEqualTo(reference.route(call).routed());
    assertThat(checker.route(call, other)).isEmpty();
  }

  @Property(seed = "5", tries = 1000)
  void table6GivesNoVerdictOnSignallingForItsOpenPair(
      @ForAll("calls") RoutingRole.IncomingCall random) {
    RoutingRole.IncomingCall call =
        Calls.iam(
            Calls.iam(
                Calls.iam(random, it -> it.tmr(Tmr.UNRESTRICTED_64K)),
                it -> it.usi(Bearer.UNRESTRICTED_64K)),
            it -> it.preference(Preference.NOT_REQUIRED));
    assertThat(
            checker.route(
                call, reference.route(Calls.everyRoute(call, it -> it.conveysBearer(true)))))
        .isEmpty();
    assertThat(checker.route(call, Calls.REJECTED)).isEmpty();
  }
}
