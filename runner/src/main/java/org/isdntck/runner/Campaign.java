package org.isdntck.runner;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.isdntck.api.Claims;
import org.isdntck.api.Product;
import org.isdntck.api.internal.ClaimNames;
import org.isdntck.api.internal.Version;
import org.isdntck.record.Level;
import org.isdntck.record.RequirementResult;
import org.isdntck.record.RunRecord;
import org.isdntck.record.RunVerdict;
import org.isdntck.record.TestResult;
import org.isdntck.record.Verdict;
import org.isdntck.runner.adapter.AdapterFault;
import org.isdntck.runner.adapter.Handshake;
import org.isdntck.runner.adapter.Subject;
import org.isdntck.runner.catalogue.Catalogue;
import org.isdntck.runner.catalogue.FeatureText;
import org.isdntck.runner.catalogue.Features;
import org.isdntck.runner.catalogue.StaticReview;
import org.jspecify.annotations.Nullable;

/** One run of some features against one product. */
public final class Campaign {
  /**
   * Cucumber holds all the features of a run in memory, and cannot be stopped part way. The
   * built-in suite is one batch.
   */
  private static final int BATCH = Features.builtIn().size();

  private static final Product UNKNOWN = new Product("unknown product", "unknown", null);

  /** A supplier's own statement, which overrides what the adapter says of itself. */
  public record Pics(Product product, Claims claims) {}

  private final List<FeatureText> features;
  private final RunRecord.Settings settings;
  private final Selection selection;
  private @Nullable Pics pics;
  private Function<Claims, List<FeatureText>> generated = claims -> List.of();
  private Predicate<String> only = id -> true;
  private Consumer<TestResult> progress = test -> {};
  private Consumer<List<String>> reviewed = contradictions -> {};

  /** Checks the filter in the settings at once. */
  public Campaign(List<FeatureText> features, RunRecord.Settings settings) {
    this.features = features;
    this.settings = settings;
    this.selection = new Selection(settings.tags());
  }

  public Campaign withPics(@Nullable Pics statement) {
    pics = statement;
    return this;
  }

  /** Adds features that can be made only once the claims are known. */
  public Campaign plus(Function<Claims, List<FeatureText>> more) {
    generated = more;
    return this;
  }

  /** Leaves out every test whose id fails the predicate. */
  public Campaign only(Predicate<String> ids) {
    only = ids;
    return this;
  }

  /** Hears of each test as it ends. */
  public Campaign onTest(Consumer<TestResult> listener) {
    progress = listener;
    return this;
  }

  /** Hears the static review, before any test. */
  public Campaign onReview(Consumer<List<String>> listener) {
    reviewed = listener;
    return this;
  }

  /** Runs, and leaves the subject open. */
  public RunRecord run(Subject subject) {
    String started = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    List<String> observations = new ArrayList<>();
    List<TestResult> tests = new ArrayList<>();
    Pics statement = requireNonNullElse(pics, new Pics(UNKNOWN, Claims.of()));
    List<String> contradictions = List.of();
    boolean cutShort = true;
    subject.start();
    try (CucumberRun given =
        new CucumberRun(features.subList(0, Math.min(features.size(), BATCH)))) {
      Handshake.Introduction introduction = subject.introduce();
      if (pics == null) {
        statement = new Pics(introduction.product(), introduction.claims());
      } else if (!introduction.product().name().equals(statement.product().name())
          || !introduction.product().version().equals(statement.product().version())) {
        observations.add(
            "The adapter calls the product "
                + introduction.product().name()
                + " "
                + introduction.product().version()
                + "; the PICS names it otherwise.");
      }
      contradictions = StaticReview.contradictions(statement.claims());
      reviewed.accept(contradictions);
      Bench bench =
          new Bench(
              subject,
              ClaimNames.of(statement.claims()),
              settings.strict(),
              (id, origin) -> only.test(id) && selection.includes(id, origin),
              progress.andThen(tests::add));
      given.execute(bench);
      inBatches(features.stream().skip(BATCH).toList(), bench);
      if (!bench.gaveUp()) {
        inBatches(generated.apply(statement.claims()), bench);
      }
      cutShort = subject.stopped() != null;
      if (cutShort) {
        observations.add("Not every test ran: " + subject.stopped() + ".");
      }
    } catch (AdapterFault fault) {
      observations.add(
          "No test ran: "
              + fault.getMessage()
              + (subject.logTail().isEmpty() ? "" : "\n" + subject.logTail()));
    }
    if (!cutShort && tests.stream().allMatch(test -> test.verdict() == Verdict.NOT_APPLICABLE)) {
      observations.add(
          tests.isEmpty()
              ? "No test ran: the filter matches nothing."
              : "No test ran: the product claims nothing that the selected tests need.");
    }
    boolean partial = settings.tags() != null || cutShort;
    return new RunRecord(
        RunRecord.FORMAT,
        RunVerdict.of(tests, contradictions, partial),
        partial,
        new RunRecord.Suite(Version.NUMBER, Features.digest(), Catalogue.EDITIONS),
        statement.product(),
        statement.claims(),
        settings,
        started,
        contradictions,
        observations,
        tests,
        requirements(tests));
  }

  private static void inBatches(List<FeatureText> more, Bench bench) {
    for (int first = 0; first < more.size() && !bench.gaveUp(); first += BATCH) {
      try (CucumberRun batch =
          new CucumberRun(more.subList(first, Math.min(more.size(), first + BATCH)))) {
        batch.execute(bench);
      }
    }
  }

  static List<RequirementResult> requirements(List<TestResult> tests) {
    Map<String, TestResult> gravest = new HashMap<>();
    for (TestResult test : tests) {
      test.requirements()
          .forEach(
              id ->
                  gravest.merge(
                      id,
                      test,
                      (one, other) ->
                          one.verdict().worse(other.verdict()) == one.verdict() ? one : other));
    }
    return Catalogue.all().stream()
        .map(
            requirement -> {
              TestResult test = gravest.get(requirement.id());
              Verdict verdict = test == null ? Verdict.NOT_APPLICABLE : test.verdict();
              String reason =
                  test != null
                      ? test.reason()
                      : requirement.level() == Level.OPEN
                          ? "open: the text gives no verdict"
                          : "no test of it was run";
              return new RequirementResult(
                  requirement.id(),
                  requirement.level(),
                  verdict,
                  reason,
                  requirement.recommendation(),
                  requirement.clause(),
                  requirement.roles(),
                  requirement.text(),
                  Catalogue.readings(requirement.id()));
            })
        .toList();
  }
}
