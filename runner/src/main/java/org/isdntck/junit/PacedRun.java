package org.isdntck.junit;

import static java.util.Objects.requireNonNull;
import static org.isdntck.core.copy.RunRecordCopy.copy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.isdntck.core.record.RunListener;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.suite.ScenarioText;
import org.isdntck.runner.Campaign;
import org.isdntck.runner.adapter.Subject;
import org.jspecify.annotations.Nullable;

/**
 * A run that waits before each test until it is asked for, and leaves out the tests that are passed
 * over.
 */
final class PacedRun implements RunListener {
  private final List<TestResult> results = new ArrayList<>();
  private @Nullable RunRecord record;
  private @Nullable Throwable crash;
  private Predicate<String> wanted = id -> false;
  private boolean waiting = true;
  private boolean served;
  private boolean ended;
  private boolean passedOver;
  private @Nullable String last;

  PacedRun(Campaign campaign, Subject subject) {
    Thread thread =
        new Thread(
            () -> run(campaign.gatedBy(this::mayStart).heardBy(this), subject), "isdn-tck run");
    thread.setDaemon(true);
    thread.start();
  }

  private void run(Campaign campaign, Subject subject) {
    try {
      RunRecord whole = campaign.run(subject);
      synchronized (this) {
        record = whole;
      }
    } catch (RuntimeException | Error e) {
      synchronized (this) {
        crash = e;
      }
    } finally {
      synchronized (this) {
        ended = true;
        notifyAll();
      }
    }
  }

  /** On the run's thread. Coming here shows that the test before is over. */
  private synchronized boolean mayStart(ScenarioText test) {
    if (served) {
      served = false;
      waiting = true;
      notifyAll();
    }
    await(() -> !waiting);
    boolean runs = wanted.test(test.id());
    served = test.id().equals(last);
    passedOver |= !runs;
    return runs;
  }

  @Override
  public synchronized void started(RunRecord run) {
    record = run;
  }

  @Override
  public synchronized void finished(TestResult test) {
    results.add(test);
  }

  /**
   * Runs one test that lies ahead. It has no result if the run has ended, or if it is a generated
   * case that passes the product by.
   */
  synchronized Optional<TestResult> upTo(String id) {
    int before = results.size();
    go(id::equals, id);
    return results.stream().skip(before).findFirst();
  }

  synchronized RunRecord soFar() {
    return copy(requireNonNull(record)).tests(List.copyOf(results)).build();
  }

  /** Runs all that is left, or none of it, and returns the whole record. */
  synchronized RunRecord toTheEnd(boolean running) {
    go(id -> running, null);
    return requireNonNull(record);
  }

  synchronized boolean passedAnyOver() {
    return passedOver;
  }

  private void go(Predicate<String> tests, @Nullable String until) {
    wanted = tests;
    last = until;
    waiting = false;
    notifyAll();
    await(() -> waiting || ended);
    if (crash != null) {
      throw new IllegalStateException("the suite could not run", crash);
    }
  }

  private void await(BooleanSupplier condition) {
    try {
      while (!condition.getAsBoolean()) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException(RunRecord.INTERRUPTED);
    }
  }
}
