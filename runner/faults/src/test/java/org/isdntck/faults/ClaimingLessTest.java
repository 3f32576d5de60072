package org.isdntck.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.isdntck.core.copy.SettingsCopy.copy;
import static org.isdntck.core.copy.SetupCopy.copy;
import static org.isdntck.core.protocol.Operations.ROUTE;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.isdntck.api.Adapter;
import org.isdntck.api.Claims;
import org.isdntck.api.Facility;
import org.isdntck.api.Role;
import org.isdntck.api.e164.IdentityRole;
import org.isdntck.api.e172.Decision;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.Service;
import org.isdntck.api.e172.Supplementary;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.record.RequirementResult;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.RunVerdict;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.suite.Suite;
import org.isdntck.reference.CurrentSuite;
import org.isdntck.runner.Campaign;
import org.isdntck.runner.adapter.AdapterSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Products that claim little: each fails, or meets no profile. */
class ClaimingLessTest {
  private static final Suite SUITE = CurrentSuite.load();
  private static final Claims TRANSIT =
      Claims.of(Role.ROUTING).withExchanges(ExchangeKind.TRANSIT_OUT).withServices(Service.SPEECH);

  private static RunRecord run(Claims claims, Consumer<MutantAdapter> changes, String... profiles) {
    Adapter adapter =
        new Mutant(
                SUITE, "test/product", changes.andThen(product -> product.claiming(all -> claims)))
            .adapter();
    return new Campaign(
            SUITE,
            copy(RunRecord.Settings.of("test", null, false)).profiles(List.of(profiles)).build())
        .run(AdapterSession.of(adapter));
  }

  private static List<String> failed(RunRecord run) {
    return run.requirements().stream()
        .filter(requirement -> requirement.verdict() == Verdict.FAIL)
        .map(RequirementResult::id)
        .toList();
  }

  private static void takesTheFirstFreeRoute(MutantAdapter product) {
    product.answers(
        ROUTE,
        (call, right) ->
            call.exchange().routes().stream()
                .filter(
                    route ->
                        route.state() == Route.State.FREE
                            && route.prefixes().stream().anyMatch(call.iam().called()::startsWith))
                .findFirst()
                .map(route -> Decision.routed(route.id(), call.iam(), Set.of()))
                .orElse(Calls.REJECTED));
  }

  @Test
  void theFirstFreeRouteMeetsNoProfileAndFailsTheOneItNames() {
    assertThat(run(TRANSIT, ClaimingLessTest::takesTheFirstFreeRoute).profilesMet()).isEmpty();
    RunRecord run = run(TRANSIT, ClaimingLessTest::takesTheFirstFreeRoute, "transit-exchange");
    assertThat(run.verdict()).isEqualTo(RunVerdict.DOES_NOT_CONFORM);
    assertThat(run.staticReview())
        .anyMatch(finding -> finding.contains("facility:lesser-signalling"));
  }

  @Test
  void aTeleserviceIsHeldToItsSupplementaryServices() {
    Claims claims =
        Claims.of(Role.ORIGINATING)
            .withServices(Service.TELEPHONY)
            .withSupplementary(
                Supplementary.CUG, Supplementary.REVERSE_CHARGING, Supplementary.CCBS);
    assertThat(
            failed(
                run(
                    claims,
                    product ->
                        product.reads(
                            Operations.ORIGINATE,
                            setup -> copy(setup).supplementary(List.of()).build()))))
        .contains("E172-A.2-cug", "E172-A.2-reverse", "E172-A.2-ccbs");
  }

  @Test
  void aSpeechSwitchMayNotLowerThePreference() {
    assertThat(
            failed(
                run(
                    TRANSIT,
                    Calls.sends(
                        (call, iam) ->
                            iam.preference(
                                call.iam().preference() == Preference.REQUIRED
                                    ? Preference.PREFERRED
                                    : call.iam().preference())))))
        .contains("E172-5.4.1-transit");
  }

  @Test
  void aDestinationMayNotRejectCallsThatRequireIsup() {
    assertThat(
            failed(
                run(
                    TRANSIT.withExchanges(ExchangeKind.DESTINATION),
                    product ->
                        product.answers(
                            ROUTE,
                            (call, right) ->
                                call.iam().preference() == Preference.REQUIRED
                                    ? Calls.REJECTED
                                    : right))))
        .contains("E172-10.3.1-required");
  }

  @Test
  void aRoleInWhichNothingPassedIsNotMet() {
    RunRecord run =
        run(
            Claims.of(Role.IDENTITY),
            product ->
                product.answers(
                    Operations.IDENTIFY,
                    (line, right) -> new IdentityRole.LineIdentity("banana", null)));
    assertThat(run.verdict()).isNotEqualTo(RunVerdict.CONFORMS);
    assertThat(run.observations())
        .containsExactly("No test of the role identity passed, so it is not met.");
  }

  @Test
  void aWrongAnswerIsNotHiddenByWhatItLeadsTo() {
    Claims claims =
        TRANSIT.withServices(Service.UNRESTRICTED_64K).withFacilities(Facility.LESSER_SIGNALLING);
    RunRecord run = run(claims, ClaimingLessTest::takesTheFirstFreeRoute);
    assertThat(run.tests())
        .filteredOn(test -> test.id().startsWith("E172-B-3/1-busy"))
        .hasSize(4)
        .allMatch(test -> test.verdict() == Verdict.FAIL);
  }

  @ParameterizedTest
  @CsvSource({
    "routing, destination, audio",
    "routing, destination, unrestricted-64k",
    "routing, transit-in, packet-d",
    "routing, origin, packet-a",
    "originating, origin, packet-d",
    "originating, origin, pstn-digital",
    "planning, isc, video-call-2",
    "planning, isc, packet-d"
  })
  void aNarrowRightProductConforms(String role, String kind, String service) {
    RunRecord run =
        run(
            ClaimNames.parse(Set.of("role:" + role, "exchange:" + kind, "service:" + service)),
            product -> {});
    assertThat(run.verdict()).isEqualTo(RunVerdict.CONFORMS);
    assertThat(run.tests()).noneMatch(test -> test.verdict().isProblem());
  }
}
