package org.isdntck.runner;

import static java.util.Objects.requireNonNullElse;
import static java.util.function.Predicate.not;
import static org.isdntck.core.copy.RunRecordCopy.copy;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isdntck.api.Claims;
import org.isdntck.api.Product;
import org.isdntck.core.BadInput;
import org.isdntck.core.Texts;
import org.isdntck.core.copy.RunRecordCopy;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.Need;
import org.isdntck.core.protocol.StatedClaims;
import org.isdntck.core.record.Laboratory;
import org.isdntck.core.record.ProfileResult;
import org.isdntck.core.record.RequirementResult;
import org.isdntck.core.record.RunListener;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.RunVerdict;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.shape.Terms;
import org.isdntck.core.suite.FeatureText;
import org.isdntck.core.suite.Profile;
import org.isdntck.core.suite.ScenarioText;
import org.isdntck.core.suite.StaticReview;
import org.isdntck.core.suite.Suite;
import org.isdntck.runner.adapter.AdapterFault;
import org.isdntck.runner.adapter.Handshake;
import org.isdntck.runner.adapter.Subject;
import org.isdntck.sweep.GeneratedCase;
import org.isdntck.sweep.Sweep;
import org.jspecify.annotations.Nullable;

/** One run of a suite against one product. */
public final class Campaign {

  private static final int FEW = 12;
  private static final Product UNKNOWN = new Product("unknown product", "unknown", null);

  /** A supplier's own statement, which overrides what the adapter says of itself. */
  public record Pics(
      Product product, Claims claims, List<String> profiles, @Nullable Laboratory laboratory) {
    public Pics(Product product, Claims claims, List<String> profiles) {
      this(product, claims, profiles, null);
    }

    public Pics withClaims(Claims instead) {
      return new Pics(product, instead, profiles, laboratory);
    }
  }

  private final Suite suite;
  private final RunRecord.Settings settings;
  private final Selection selection;
  private final List<RunListener> listeners = new ArrayList<>();
  private List<FeatureText> features;
  private @Nullable Pics pics;
  private Predicate<ScenarioText> gate = test -> true;

  private Predicate<String> only = id -> true;
  private Sweeps sweeper = Sweep::shared;

  /** Checks the filter and the profiles in the settings at once. */
  public Campaign(Suite suite, RunRecord.Settings settings) {
    this.suite = suite;
    this.settings = settings;
    this.selection = new Selection(suite.catalogue(), settings.tags());
    this.features = suite.features();
    if (!settings.only().isEmpty()) {
      only = Set.copyOf(settings.only())::contains;
    }
    settings.profiles().forEach(suite.catalogue()::profile);
  }

  /** Runs these features in place of the suite's own. */
  public Campaign withFeatures(List<FeatureText> instead) {
    features = instead;
    return this;
  }

  public Campaign withPics(@Nullable Pics statement) {
    pics = statement;
    return this;
  }

  /** Leaves out every test whose id fails the predicate. */
  public Campaign only(Predicate<String> ids) {
    only = ids;
    return this;
  }

  /**
   * Asks, just as each test is about to start, whether to run it. The gate may keep the run
   * waiting.
   */
  public Campaign gatedBy(Predicate<ScenarioText> runs) {
    gate = runs;
    return this;
  }

  /** Takes the sweep for a product's claims from here. */
  public Campaign sweptBy(Sweeps source) {
    sweeper = source;
    return this;
  }

  /** After a run: the names in the filter that no test has. */
  public List<String> unmatchedTags() {
    return selection.unmatched();
  }

  public Campaign heardBy(RunListener listener) {
    listeners.add(listener);
    return this;
  }

  /** Runs, and leaves the subject open. */
  public RunRecord run(Subject subject) {
    new Thread(this::parseAhead, "features").start();
    RunRecord opening = open(subject);
    if (opening.cutShort()) {
      return opening;
    }
    listeners.forEach(listener -> listener.started(opening));
    RunRecord tested = tested(opening, subject).observing(subject.observations());
    return closing(withProfiles(tested, subject), subject);
  }

  /** The record before any test. It is cut short if the product will not say who it is. */
  public RunRecord open(Subject subject) {
    RunRecord blank = blank(requireNonNullElse(pics, new Pics(UNKNOWN, Claims.of(), List.of())));
    try {
      return withProfiles(opening(blank, subject.introduce()), subject);
    } catch (AdapterFault | CancellationException fault) {
      return blank.stopped(
          "No test ran: "
              + fault.getMessage()
              + (subject.logTail().isEmpty() ? "" : "\n" + subject.logTail()));
    }
  }

  private RunRecord blank(Pics statement) {
    String now = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    List<RequirementResult> untested =
        suite.catalogue().all().stream().map(suite.catalogue()::untested).toList();
    return RunRecordCopy.builder()
        .format(RunRecord.FORMAT)
        .verdict(RunVerdict.NO_VERDICT)
        .partial(settings.tags() != null || !settings.only().isEmpty())
        .suite(suite.id())
        .product(statement.product())
        .claims(statement.claims())
        .unknownClaims(List.of())
        .profiles(List.of())
        .settings(settings)
        .started(now)
        .staticReview(List.of())
        .observations(List.of())
        .notes(List.of())
        .tests(List.of())
        .requirements(untested)
        .build();
  }

  /** Who the product is, and the static review. */
  private RunRecord opening(RunRecord blank, Handshake.Statement statement) {
    Product named = statement.product();
    if (pics == null) {
      StatedClaims stated = statement.claims();
      RunRecord run = copy(blank).product(named).claims(stated.claims()).build();
      return reviewed(
          copy(run).unknownClaims(stated.unknown()).notes(stated.notes()).build(),
          stated.findings(),
          List.of());
    }
    boolean ours = RunRecord.isTheReference(named.name());
    boolean same =
        ours
            || (named.name().equals(blank.product().name())
                && named.version().equals(blank.product().version()));
    List<String> observations =
        same
            ? List.of()
            : List.of(
                RunRecord.RENAMED
                    + named.name()
                    + " "
                    + named.version()
                    + "; the PICS names it otherwise.");
    List<String> dropped =
        suite.catalogue().claimNames(statement.claims().claims()).stream()
            .filter(claim -> !suite.catalogue().claimNames(blank.claims()).contains(claim))
            .sorted()
            .toList();
    List<String> notes =
        dropped.isEmpty()
            ? List.of()
            : List.of(
                "The adapter claims these and the PICS does not, so they are not tested: "
                    + Texts.few(
                        dropped.stream()
                            .sorted(Comparator.comparing(claim -> !claim.startsWith("role:")))
                            .toList(),
                        FEW)
                    + ".");
    return reviewed(
        copy(blank.observing(observations))
            .product(ours ? named : blank.product())
            .notes(notes)
            .build(),
        List.of(),
        pics.profiles());
  }

  private RunRecord reviewed(RunRecord run, List<String> misspelt, List<String> statedProfiles) {
    StaticReview review = new StaticReview(suite.catalogue());
    List<String> asked =
        Stream.concat(settings.profiles().stream(), statedProfiles.stream())
            .map(name -> suite.catalogue().profile(name).name())
            .distinct()
            .toList();
    List<String> findings =
        Stream.of(
                misspelt,
                review.contradictions(run.claims()),
                review.shortfalls(run.claims(), asked))
            .flatMap(List::stream)
            .toList();
    return copy(run).staticReview(findings).build();
  }

  private RunRecord withProfiles(RunRecord run, Subject subject) {
    Set<String> claims = new HashSet<>(suite.catalogue().claimNames(run.claims()));
    Set<String> stated = Set.copyOf(claims);
    claims.removeAll(subject.unseenClaims());
    Set<String> erring =
        run.rolesThatOnlyErred().stream().map(ClaimNames::of).collect(Collectors.toSet());
    claims.removeAll(erring);
    Function<Need, String> named =
        need ->
            !need.isMetBy(stated)
                ? need.toString()
                : need.isMetBy(erring)
                    ? "a pass in " + need
                    : "a test of " + need + " through an adapter";
    List<ProfileResult> profiles =
        suite.catalogue().profiles().stream()
            .map(
                profile ->
                    new ProfileResult(
                        profile.name(),
                        profile.lacks(claims).stream().map(named).toList(),
                        isAsked(profile)))
            .toList();
    return copy(run).profiles(profiles).build();
  }

  private RunRecord tested(RunRecord opening, Subject subject) {
    List<TestResult> tests = new ArrayList<>();
    ScenarioRecorder recorder =
        new ScenarioRecorder(
            suite,
            subject,
            opening,
            test -> {
              // A generated call may pass the product's entities by, which says nothing of the
              // product.
              if (test.origin() != TestResult.Origin.SWEEP
                  || test.verdict() != Verdict.NOT_APPLICABLE) {
                tests.add(test);
                listeners.forEach(listener -> listener.finished(test));
              }
            });
    recorder.gateBy(gate);
    boolean sweeps =
        settings.only().isEmpty()
            || settings.only().stream().anyMatch(id -> id.startsWith("sweep/"));
    // The cases are worked out while the features run.
    CompletableFuture<Sweep> sweep =
        CompletableFuture.supplyAsync(
            () -> sweeper.of(subject, recorder.claims(), suite),
            task -> new Thread(task, "sweep").start());
    CompletableFuture<List<GeneratedCase>> cases =
        sweep.thenApply(made -> made.cases(roles -> sweeps && selection.mayInclude(roles)));

    FeatureRun featureRun =
        new FeatureRun(recorder, trial -> only.test(trial.id()) && selection.includes(trial));
    featureRun.builtIn(builtIn());
    featureRun.imported(features.stream().filter(not(Campaign::isBuiltIn)).toList());
    generated(
        recorder,
        TestResult.Origin.SWEEP,
        cases.join().stream()
            .filter(one -> selection.includes(one.id(), TestResult.Origin.SWEEP, one.roles())));
    generated(
        recorder,
        TestResult.Origin.GENERATED,
        sweep
            .join()
            .random(
                settings.seed(),
                settings.explore(),
                (id, roles) -> selection.includes(id, TestResult.Origin.GENERATED, roles)));
    return copy(opening).notes(notes(opening, recorder, tests)).build().withTests(tests);
  }

  /** Uses the time in which the adapter starts. */
  private void parseAhead() {
    try {
      builtIn().forEach(FeatureText::scenarios);
    } catch (BadInput early) {
      // Running the feature meets the same fault, and says so.
    }
  }

  private List<FeatureText> builtIn() {
    return features.stream().filter(Campaign::isBuiltIn).toList();
  }

  private static boolean isBuiltIn(FeatureText feature) {
    return feature.origin() == TestResult.Origin.BUILT_IN;
  }

  private List<String> notes(RunRecord opening, ScenarioRecorder recorder, List<TestResult> tests) {
    List<String> notes = new ArrayList<>(opening.notes());
    notes.addAll(recorder.notes());
    if (settings.explore() > 0
        && !recorder.gaveUp()
        && tests.stream().noneMatch(test -> test.origin() == TestResult.Origin.GENERATED)) {
      notes.add(
          "None of the "
              + settings.explore()
              + " random cases ran: they go by Recommendation and role, and the filter and the"
              + " claims select none.");
    }
    return notes;
  }

  private void generated(
      ScenarioRecorder recorder, TestResult.Origin origin, Stream<GeneratedCase> cases) {
    cases
        .takeWhile(one -> !recorder.gaveUp())
        .filter(one -> only.test(one.id()))
        .forEach(one -> recorder.run(Trial.of(one, origin), one.questions()));
  }

  private static RunRecord closing(RunRecord run, Subject subject) {
    if (subject.stopped() != null) {
      return run.stopped("Not every test ran: " + subject.stopped() + ".");
    }
    if (run.tests().isEmpty()) {
      return run.observing(List.of("No test ran: the filter matches nothing."));
    }
    if (run.tests().stream().allMatch(test -> test.verdict() == Verdict.NOT_APPLICABLE)) {
      return run.observing(
          List.of("No test ran: the product claims nothing that the selected tests need."));
    }
    if (!run.partial()) {
      return run.observing(
          run.rolesWithoutAPass().stream()
              .map(role -> "No test of the role " + Terms.of(role) + " passed, so it is not met.")
              .toList());
    }
    return run;
  }

  private boolean isAsked(Profile profile) {
    return Stream.concat(
            settings.profiles().stream(), pics == null ? Stream.empty() : pics.profiles().stream())
        .map(suite.catalogue()::profile)
        .anyMatch(profile::equals);
  }
}
