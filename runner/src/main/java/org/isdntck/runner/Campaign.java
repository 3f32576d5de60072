package org.isdntck.runner;

import static java.util.Objects.requireNonNullElse;
import static org.isdntck.core.shape.Change.change;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.isdntck.api.Claims;
import org.isdntck.api.Product;
import org.isdntck.core.record.RequirementResult;
import org.isdntck.core.record.RunListener;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.RunVerdict;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.suite.FeatureText;
import org.isdntck.core.suite.StaticReview;
import org.isdntck.core.suite.Suite;
import org.isdntck.runner.adapter.AdapterFault;
import org.isdntck.runner.adapter.Handshake;
import org.isdntck.runner.adapter.Subject;
import org.jspecify.annotations.Nullable;

/** One run of a suite against one product. */
public final class Campaign {
  /**
   * The features that Cucumber gets at a time: it holds them all in memory, and cannot be stopped
   * part way.
   */
  private static final int BATCH = 60;

  private static final Product UNKNOWN = new Product("unknown product", "unknown", null);

  /** A supplier's own statement, which overrides what the adapter says of itself. */
  public record Pics(Product product, Claims claims) {}

  private final Suite suite;
  private final RunRecord.Settings settings;
  private final Selection selection;
  private final List<RunListener> listeners = new ArrayList<>();
  private List<FeatureText> features;
  private @Nullable Pics pics;
  private Function<Claims, List<FeatureText>> generated = claims -> List.of();
  private Predicate<String> only = id -> true;

  /** Checks the filter in the settings at once. */
  public Campaign(Suite suite, RunRecord.Settings settings) {
    this.suite = suite;
    this.settings = settings;
    this.selection = new Selection(suite.catalogue(), settings.tags());
    this.features = suite.features();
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

  public Campaign heardBy(RunListener listener) {
    listeners.add(listener);
    return this;
  }

  /** Runs, and leaves the subject open. */
  public RunRecord run(Subject subject) {
    RunRecord blank = blank(requireNonNullElse(pics, new Pics(UNKNOWN, Claims.of())));
    RunRecord opening;
    try {
      opening = opening(blank, subject.introduce());
    } catch (AdapterFault fault) {
      return blank.stopped(
          "No test ran: "
              + fault.getMessage()
              + (subject.logTail().isEmpty() ? "" : "\n" + subject.logTail()));
    }
    listeners.forEach(listener -> listener.started(opening));
    return closing(opening.withTests(tests(opening, subject)), subject);
  }

  private RunRecord blank(Pics statement) {
    String now = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    List<RequirementResult> untested =
        suite.catalogue().all().stream().map(suite.catalogue()::untested).toList();
    return new RunRecord(
        RunRecord.FORMAT,
        RunVerdict.NO_VERDICT,
        settings.tags() != null,
        false,
        suite.id(),
        statement.product(),
        statement.claims(),
        settings,
        now,
        List.of(),
        List.of(),
        List.of(),
        untested);
  }

  /** The record before any test: who the product is, and the static review. */
  private RunRecord opening(RunRecord blank, Handshake.Introduction introduction) {
    Product named = introduction.product();
    RunRecord run = blank;
    if (pics == null) {
      run =
          change(change(run, RunRecord::product).to(named), RunRecord::claims)
              .to(introduction.claims());
    } else if (!named.name().equals(run.product().name())
        || !named.version().equals(run.product().version())) {
      run =
          run.observing(
              List.of(
                  "The adapter calls the product "
                      + named.name()
                      + " "
                      + named.version()
                      + "; the PICS names it otherwise."));
    }
    return change(run, RunRecord::staticReview)
        .to(new StaticReview(suite.catalogue()).contradictions(run.claims()));
  }

  private List<TestResult> tests(RunRecord opening, Subject subject) {
    List<TestResult> tests = new ArrayList<>();
    ScenarioRecorder recorder =
        new ScenarioRecorder(
            suite,
            subject,
            opening,
            (id, origin) -> only.test(id) && selection.includes(id, origin),
            test -> {
              tests.add(test);
              listeners.forEach(listener -> listener.finished(test));
            });
    inBatches(features, recorder);
    if (!recorder.gaveUp()) {
      inBatches(generated.apply(opening.claims()), recorder);
    }
    return tests;
  }

  private static void inBatches(List<FeatureText> more, ScenarioRecorder recorder) {
    for (int first = 0; first < more.size() && !recorder.gaveUp(); first += BATCH) {
      try (CucumberRun batch =
          new CucumberRun(more.subList(first, Math.min(more.size(), first + BATCH)))) {
        batch.execute(recorder);
      }
    }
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
    return run;
  }
}
