package org.isdntck.faults;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.isdntck.core.copy.SettingsCopy.copy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.record.FailureText;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.RunVerdict;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.suite.CaseSteps;
import org.isdntck.core.suite.FeatureText;
import org.isdntck.core.suite.Suite;
import org.isdntck.reference.CurrentSuite;
import org.isdntck.reference.Reference;
import org.isdntck.runner.Campaign;
import org.isdntck.runner.KnownFailures;
import org.isdntck.runner.Shrinking;
import org.isdntck.runner.adapter.AdapterSession;
import org.isdntck.runner.adapter.JavaTransport;
import org.isdntck.runner.adapter.Subject;
import org.isdntck.sweep.Sweep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExploreTest {
  private static final Suite SUITE = CurrentSuite.load();

  /** More cases are a matter of patience: -Dexplore=20000. */
  private static final int CASES = Integer.getInteger("explore", 400);

  private static RunRecord explore(Subject subject, List<FeatureText> fixed, int cases) {
    return new Campaign(
            SUITE,
            new RunRecord.Settings(
                "test",
                "not sweep",
                true,
                cases,
                7,
                List.of(),
                null,
                List.of(),
                null,
                List.of(),
                null,
                null,
                false,
                List.of()))
        .withFeatures(fixed)
        .run(subject);
  }

  static Stream<String> rightProducts() {
    return Stream.concat(
        Stream.of("reference"), new Mutants(SUITE).variants().stream().map(Mutant::name));
  }

  @ParameterizedTest
  @MethodSource("rightProducts")
  void aRightProductPassesGeneratedCases(String name) {
    RunRecord run =
        explore(
            AdapterSession.of(
                name.equals("reference") ? new Reference(SUITE) : new Mutants(SUITE).named(name)),
            List.of(),
            CASES);
    assertThat(
            run.tests().stream()
                .filter(
                    test ->
                        test.verdict() != Verdict.PASS && test.verdict() != Verdict.NOT_APPLICABLE)
                .limit(3)
                .map(test -> FailureText.of(test, Map.of())))
        .isEmpty();
    assertThat(run.tests().stream().filter(test -> test.verdict() == Verdict.PASS).count())
        .isGreaterThan(CASES / 5);
  }

  @Test
  void aProductThatLearnedTheAnswersPassesTheSuiteAndFailsGeneratedCases() {
    Map<List<Object>, Object> learned = new HashMap<>();
    Map<String, Object> fallback = new HashMap<>();
    JavaTransport reference = new JavaTransport(new Reference(SUITE));
    List<Object> sinceReset = new ArrayList<>();
    Function<Boolean, Subject> parrot =
        learning ->
            new AdapterSession(
                () ->
                    (method, params) -> {
                      if (!method.contains(".")) {
                        sinceReset.clear();
                        return reference.call(method, params);
                      }
                      sinceReset.addAll(List.of(method, params));
                      if (learning) {
                        learned.put(List.copyOf(sinceReset), reference.call(method, params));
                        fallback.putIfAbsent(method, learned.get(sinceReset));
                      }
                      return learned.getOrDefault(sinceReset, fallback.get(method));
                    },
                null);
    explore(parrot.apply(true), SUITE.features(), 0);

    RunRecord run = explore(parrot.apply(false), SUITE.features(), 500);
    assertThat(run.tests())
        .filteredOn(test -> test.origin() == TestResult.Origin.BUILT_IN)
        .isNotEmpty()
        .allMatch(test -> test.verdict() == Verdict.PASS);
    assertThat(run.verdict()).isEqualTo(RunVerdict.DOES_NOT_CONFORM);
  }

  /**
   * The checker is a second reading of the text, so it must find what the features find, under the
   * same name.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "E164-3.1-digits/skips-letters",
        "E164-3.3-max/one-more",
        "E164-3.2-structure/code-alone",
        "E164-3.4-cc2/one-more",
        "E164-5-length/one-more",
        "E164-5-one-code/unchecked",
        "E164-3.2-ndc/any-length",
        "E164-8-local/needs-the-ndc",
        "E164-8-international/prefix-always-00",
        "E164-7-full/national-number",
        "E164-7-bare/plus-sign",
        "E164-7-subaddress/dropped",
        "E164-11.1-ddi/always-two-digits",
        "E164-11.2-length/cut-to-fit",
        "E172-8.3-teletex/wrong-tmr",
        "E172-A.2-cug/forgotten",
        "E172-A.2-reverse/forgotten",
        "E172-A.1-pstn/preferred",
        "E172-A.1-telematic/videotex-forgotten",
        "E172-5.4.3-iam/no-category",
        "E172-9-bearer/devices-ignored",
        "E172-7.11-satellite/count-restarted",
        "E172-7.11-echo/passed-through",
        "E172-10.3.2-preferred/order-of-provisioning",
        "E172-T6-note2/always-conveyed",
        "E172-T6-speech-required-absent/flipped",
        "E172-T1-origin-nodes/one-more",
        "E172-T5-64k-analogue/flipped",
        "Q85-T6.1-resp-tnrn/garbled",
        "Q85-T6.2-resp-routing/dropped",
        "Q85-T6.3-resp-tnrn/garbled",
        "Q85-T6.5-req-opsp/garbled",
        "Q85-T6.5-resp-access/garbled",
        "Q85-T6.1-extra/in-the-request",
        "Q85-FEA-661/screening-ignored",
        "Q85-FEA-674/access-dropped-in-transit",
        "Q85-FEA-673/one-provider-for-all",
        "Q85-FEA-632/never-asks",
        "Q85-FEA-643/never-asks",
        "Q85-FEA-623/rejection-ignored"
      })
  void theCheckerNamesTheRequirementThatAFaultBreaks(String fault) {
    String requirement = fault.substring(0, fault.indexOf('/'));
    String roles = String.join(" or ", SUITE.catalogue().get(requirement).roles());
    RunRecord run =
        new Campaign(SUITE, RunRecord.Settings.of("test", "sweep and (" + roles + ")", false))
            .withFeatures(List.of())
            .run(AdapterSession.of(new Mutants(SUITE).named(fault)));
    assertThat(run.tests().stream().flatMap(test -> test.requirements().stream()).distinct())
        .contains(requirement);
  }

  @Test
  void aFailureIsShrunkToACaseThatStillFails() {
    Subject product =
        AdapterSession.of(new Mutants(SUITE).named("E172-10.3.2-preferred/order-of-provisioning"));
    String gherkin =
        shrunk(
            new Campaign(SUITE, RunRecord.Settings.of("test", "sweep and routing", false))
                .run(product),
            product,
            "sweep/E172-10.3.2-preferred.feature");
    assertThat(gherkin.lines().filter(line -> line.matches(" *\\| \\d .*")))
        .as("one lesser route and one with ISUP")
        .hasSize(2);
    List<FeatureText> shrunk =
        List.of(new FeatureText("shrunk", TestResult.Origin.IMPORTED, gherkin));
    assertThat(explore(product, shrunk, 0).tests().get(0).requirements())
        .containsExactly("E172-10.3.2-preferred");
    assertThat(explore(AdapterSession.of(new Reference(SUITE)), shrunk, 0).tests().get(0).verdict())
        .isEqualTo(Verdict.PASS);
  }

  @Test
  void aFaultThatNeedsAnEarlierCallIsShrunkToBothCalls() {
    Subject product =
        AdapterSession.of(
            new Mutants(SUITE)
                .named("E172-T6-speech-required-absent/preference-kept-after-a-rejection"));
    RunRecord run =
        new Campaign(SUITE, RunRecord.Settings.of("test", "sweep and routing", false)).run(product);
    String gherkin = shrunk(run, product, "sweep/E172-T6-speech-required-absent.feature");
    assertThat(gherkin.lines().filter(line -> line.contains("When this call arrives"))).hasSize(2);
    List<FeatureText> shrunk =
        List.of(new FeatureText("shrunk", TestResult.Origin.IMPORTED, gherkin));
    assertThat(explore(product, shrunk, 0).verdict()).isEqualTo(RunVerdict.DOES_NOT_CONFORM);
    assertThat(explore(AdapterSession.of(new Reference(SUITE)), shrunk, 0).verdict())
        .isEqualTo(RunVerdict.CONFORMS);
  }

  /** A shrunk case is only worth having if its Gherkin asks what the case asked. */
  @Test
  void everyGeneratedCaseAsksTheSameInGherkin() {
    List<String> scenarios =
        new Sweep(ClaimNames.of(new Reference(SUITE).claims()), SUITE)
            .random(7, 600, (id, roles) -> true)
            .map(one -> CaseSteps.of(one.questions()).scenario(one.id(), ""))
            .toList();
    RunRecord run =
        explore(
            AdapterSession.of(new Reference(SUITE)),
            FeatureText.of("cases", TestResult.Origin.IMPORTED, scenarios),
            600);
    Map<String, List<TestResult>> both = run.tests().stream().collect(groupingBy(TestResult::id));
    assertThat(both).hasSize(600);
    both.forEach(
        (id, tests) ->
            assertThat(tests.get(0).transactions())
                .as(id + " " + tests.get(0).reason())
                .isEqualTo(tests.get(1).transactions()));
  }

  private static String shrunk(RunRecord run, Subject product, String path) {
    return Shrinking.of(SUITE, run, product, Sweep::shared).stream()
        .filter(small -> small.path().equals(path))
        .findFirst()
        .orElseThrow()
        .gherkin();
  }

  @Test
  void aGvnsCaseLosesTheRowsThatItDoesNotNeed() {
    Subject product =
        AdapterSession.of(new Mutants(SUITE).named("Q85-FEA-673/provider-by-country"));
    RunRecord run =
        new Campaign(SUITE, RunRecord.Settings.of("test", "sweep and fe5", false)).run(product);
    String gherkin = shrunk(run, product, "sweep/Q85-FEA-673.feature");
    assertThat(
            gherkin
                .substring(gherkin.indexOf("these locations"))
                .lines()
                .filter(line -> line.matches(" *\\| a?cme.*")))
        .hasSizeBetween(1, 2);
  }

  @Test
  void aFilterSelectsRandomCasesByRole() {
    RunRecord.Settings settings =
        copy(RunRecord.Settings.of("test", "E164 and generated", false)).explore(200).build();
    RunRecord run = new Campaign(SUITE, settings).run(AdapterSession.of(new Reference(SUITE)));
    assertThat(run.tests().stream().flatMap(test -> test.transactions().stream()))
        .hasSizeGreaterThan(50)
        .allMatch(asked -> asked.method().startsWith("e164."));
    assertThat(
            new Campaign(SUITE, copy(settings).tags("E164-3.3-max").build())
                .run(AdapterSession.of(new Reference(SUITE)))
                .notes())
        .singleElement()
        .asString()
        .contains("None of the 200");
  }

  @Test
  void aListThatNamesARetiredCaseStillCoversItsFailure() {
    RunRecord run =
        new Campaign(SUITE, RunRecord.Settings.of("test", "sweep/dialling/7", false))
            .run(AdapterSession.of(new Mutants(SUITE).named("E164-8-local/needs-the-ndc")));
    assertThat(run.exitStatus()).isEqualTo(1);
    RunRecord known = new KnownFailures("known.txt", "sweep/dialling/7").apply(run);
    assertThat(known.exitStatus()).isZero();
    assertThat(known.notes()).singleElement().asString().contains("E164-8-local");
    assertThat(new KnownFailures("known.txt", "sweep/routing/7").apply(run).exitStatus())
        .isEqualTo(1);
  }
}
