package org.isdntck.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.isdntck.api.Claims;
import org.isdntck.api.Role;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.core.record.RunListener;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.RunVerdict;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.suite.FeatureText;
import org.isdntck.core.suite.ScenarioText;
import org.isdntck.core.suite.Suite;
import org.isdntck.reference.CurrentSuite;
import org.isdntck.runner.adapter.AdapterSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {
  private static final Suite SUITE = CurrentSuite.load();

  private static RunRecord claiming(Claims claims, String tags) {
    return Runs.of(AdapterSession.of(Runs.reference()), tags, claims);
  }

  @Test
  void anAdapterThatAnswersNothingPassesNoTest() {
    RunRecord run = Runs.of(Runs.altered((method, result) -> Map.of()), null, null);
    assertThat(run.tests()).isNotEmpty().allMatch(test -> test.verdict() == Verdict.ERROR);
    assertThat(run.tests().get(0).reason()).contains("result.valid is missing");
    assertThat(run.verdict()).isEqualTo(RunVerdict.NO_VERDICT);
  }

  @Test
  void anAdapterThatRepeatsItsFirstAnswerDoesNotConform() {
    Map<String, Object> first = new HashMap<>();
    assertThat(
            Runs.of(
                    Runs.altered((method, result) -> first.computeIfAbsent(method, key -> result)),
                    null,
                    null)
                .verdict())
        .isEqualTo(RunVerdict.DOES_NOT_CONFORM);
    assertThat(
            Runs.of(
                    Runs.altered((method, result) -> first.computeIfAbsent("", key -> result)),
                    null,
                    null)
                .verdict())
        .isEqualTo(RunVerdict.DOES_NOT_CONFORM);
  }

  @Test
  void aWrongTypeIsNamedAndAnUnknownFieldIsIgnored() {
    assertThat(
            Runs.of(
                    Runs.altered((method, result) -> Map.of("valid", "true")),
                    "E164-3.3-variable",
                    null)
                .tests())
        .allMatch(test -> test.reason().contains("result.valid must be true or false"));
    assertThat(
            Runs.problems(
                Runs.of(
                    Runs.altered((method, result) -> Map.of("valid", false, "carrier", List.of(1))),
                    "E164-3.3-max/16",
                    null)))
        .isEmpty();
  }

  @Test
  void claimingNothingOrMatchingNothingGivesNoVerdict() {
    RunRecord unclaimed = claiming(Claims.of(), null);
    assertThat(unclaimed.verdict()).isEqualTo(RunVerdict.NO_VERDICT);
    assertThat(unclaimed.tests())
        .allMatch(
            test ->
                test.verdict() == Verdict.NOT_APPLICABLE
                    && test.reason().startsWith("not claimed: role:"));
    assertThat(claiming(null, "no-such-tag").verdict()).isEqualTo(RunVerdict.NO_VERDICT);
  }

  @Test
  void fe2AloneIsTestedInWholeCallsAndEarnsNothingOfTheStandIn() {
    RunRecord run = claiming(Claims.of(Role.FE2).withMechanisms(Mechanism.values()), null);
    assertThat(run.verdict()).isEqualTo(RunVerdict.CONFORMS);
    assertThat(Runs.ids(run, Verdict.PASS))
        .contains("Q85-F6.5-c/transit", "Q85-FEA-631/complete")
        .doesNotContain("Q85-F6.7-b/direct", "Q85-6.7.3-rd/type-b");
    assertThat(run.requirements())
        .filteredOn(requirement -> requirement.verdict() == Verdict.PASS)
        .allMatch(
            requirement ->
                requirement.roles().contains("fe2") || requirement.roles().contains("call"));
    assertThat(run.requirementsById().get("Q85-T6.1-req-cli").verdict())
        .as("FE1's to send")
        .isEqualTo(Verdict.NOT_APPLICABLE);
    assertThat(
            run.tests().stream()
                .flatMap(test -> test.transactions().stream())
                .filter(exchange -> exchange.method().equals("q85.receive"))
                .map(exchange -> ((Map<?, ?>) exchange.request()).get("to").toString()))
        .containsOnly("fe2");
  }

  @Test
  void aClaimWithoutItsPrerequisiteDeniesConformance() {
    RunRecord run =
        claiming(
            Claims.of(Role.FE2, Role.NUMBER).withOptions("Q85-6.5-follow-on", "E164-3.3-max"),
            "E164-3.3-max");
    assertThat(run.staticReview())
        .containsExactlyInAnyOrder(
            "role:fe2 is claimed without any mechanism",
            "option:Q85-6.5-follow-on is claimed without option:Q85-6.5-remote or"
                + " option:Q85-6.5-code-first or option:Q85-6.5-codeless or option:Q85-FEA-622a",
            "option:E164-3.3-max is not an option in the catalogue");
    assertThat(run.verdict()).isEqualTo(RunVerdict.DOES_NOT_CONFORM);
  }

  @ParameterizedTest
  @CsvSource({
    "E164-3.3-max, E164-3.3-max/.*",
    "@E.172-T6 and not option, E172-T6-(?!note1/).*",
    "e164 and should, E164-(4-codes|7-full|7-bare)/.*",
    "E172-8, E172-8\\.[234]-.*",
    "E172-B-2/busy-r2-forward, E172-B-2/busy-r2-forward.*"
  })
  void tagsSelectByRecommendationClauseLevelAndId(String tags, String ids) {
    RunRecord run = claiming(null, tags);
    assertThat(run.partial()).isTrue();
    assertThat(Runs.ids(run, Verdict.PASS))
        .isNotEmpty()
        .allMatch(id -> id.matches(ids))
        .containsAll(
            SUITE.features().stream()
                .flatMap(feature -> feature.scenarios().stream())
                .map(ScenarioText::id)
                .filter(id -> id.matches(ids))
                .toList())
        .isNotEmpty();
  }

  @Test
  void knownFailuresChangeTheExitStatusAndNotTheVerdict() {
    RunRecord failing =
        Runs.of(
            Runs.altered((method, result) -> Map.of("valid", true)),
            "E164-3.3",
            Claims.of(Role.NUMBER));
    RunRecord some = new KnownFailures("known.txt", "E164-3.3-max/16").apply(failing);
    RunRecord all =
        new KnownFailures("known.txt", "E164-3.3-max # too long\nE164-3.3-variable\n\nE164-nothing")
            .apply(failing);
    assertThat(some.exitStatus()).isEqualTo(1);
    assertThat(all.exitStatus()).isZero();
    assertThat(all.verdict()).isEqualTo(RunVerdict.DOES_NOT_CONFORM);
    assertThat(all.observations())
        .containsExactly(
            "known.txt line 2: known failure E164-3.3-variable now passes.",
            "known.txt line 4: known failure E164-nothing matches no test that ran.");
  }

  @Test
  void aFailureSaysWhatWasSentAllowedAndAnswered() {
    RunRecord run =
        Runs.of(
            Runs.altered((method, result) -> Map.of("routed", true, "route", "2")),
            "E172-T6-speech-required-unavailable/busy",
            null);
    assertThat(Runs.problems(run).get(0))
        .startsWith("FAIL E172-T6-speech-required-unavailable (E.172 Table 6, must)")
        .contains(
            "  sent      speech, ISUP required, to 442079460123\n"
                + "            at exchange A (transit-out): route 1 (ISUP, prefixes 44) busy; route"
                + " 2 (TUP, conveys bearer yes, prefixes 44) free\n"
                + "  expected  rejected\n"
                + "  got       route 2");
  }

  @Test
  void aStoppedRunDropsTheCasesThatItNeverReached() {
    List<FeatureText> cases =
        IntStream.range(0, 200)
            .mapToObj(
                i ->
                    new FeatureText(
                        "f",
                        TestResult.Origin.IMPORTED,
                        "Feature: f\n Scenario: "
                            + i
                            + "\n"
                            + " When the number \"44\" is validated\n"
                            + " Then the number is not valid\n"))
            .toList();
    AdapterSession session = AdapterSession.of(Runs.reference());
    RunRecord run =
        new Campaign(SUITE, RunRecord.Settings.of("test", null, false))
            .withFeatures(cases)
            .heardBy(
                new RunListener() {
                  @Override
                  public void started(RunRecord opening) {}

                  @Override
                  public void finished(TestResult test) {
                    session.interrupt();
                  }
                })
            .run(session);
    assertThat(run.tests())
        .extracting(TestResult::verdict)
        .containsExactly(Verdict.PASS, Verdict.INCONCLUSIVE);
    assertThat(run.verdict()).isEqualTo(RunVerdict.NO_VERDICT);
  }
}
