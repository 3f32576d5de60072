package org.isdntck.reports;

import java.io.IOException;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.isdntck.core.record.RunListener;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.TestResult;
import org.jspecify.annotations.Nullable;

/** Loads the libraries that the reports will need, on the core that the tests leave idle. */
public final class Rehearsal implements RunListener {
  private final Set<ReportKind> kinds;
  private @Nullable CompletableFuture<Void> work;
  private volatile boolean ended;

  public Rehearsal(Set<ReportKind> kinds) {
    this.kinds = kinds;
  }

  @Override
  public void started(RunRecord run) {}

  /** Until the first answer, the start of the run keeps every core busy. */
  @Override
  public void finished(TestResult test) {
    if (work == null && test.wasAnswered()) {
      work =
          CompletableFuture.runAsync(this::rehearse, task -> new Thread(task, "rehearsal").start());
    }
  }

  private void rehearse() {
    for (ReportKind kind : kinds) {
      try {
        if (!ended) {
          kind.rehearse();
        }
      } catch (IOException | RuntimeException early) {
        // Writing the report meets the same fault, and says so.
      }
    }
  }

  /**
   * Call this before rendering: two threads can deadlock over the initialisers of POI's classes.
   */
  public void end() {
    ended = true;
    if (work != null) {
      work.exceptionally(early -> null).join();
    }
  }
}
