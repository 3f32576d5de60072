package org.isdntck.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.isdntck.reports.folder.UnfinishedRun;
import org.isdntck.runner.adapter.Subject;

/** Ctrl-C in a run: it stops the product, and holds the JVM just until the answers are safe. */
final class Interrupt implements AutoCloseable {
  /** Time for a report that is nearly written. */
  private static final int RENDERING_MILLIS = 700;

  private final Terminal terminal;
  private final CountDownLatch finished = new CountDownLatch(1);
  private boolean heard;
  private boolean rendering;

  Interrupt(Terminal terminal) {
    this.terminal = terminal;
  }

  void watch(Subject subject, UnfinishedRun saved) {
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> finishEarly(subject, saved), "interrupt"));
  }

  /**
   * False after an interrupt, since the other formats would keep the user waiting. Ask once the
   * record is saved.
   */
  synchronized boolean mayRender() {
    rendering = !heard;
    return rendering;
  }

  private synchronized boolean cutsRenderingShort() {
    heard = true;
    return rendering;
  }

  private void finishEarly(Subject subject, UnfinishedRun saved) {
    if (finished.getCount() == 0) {
      return;
    }
    try {
      if (!cutsRenderingShort()) {
        subject.interrupt();
        finished.await();
      } else if (!finished.await(RENDERING_MILLIS, TimeUnit.MILLISECONDS) && saved.isKept()) {
        sayWhereTheAnswersAre(saved);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  void sayWhereTheAnswersAre(UnfinishedRun saved) {
    terminal.error(
        "no report was written, but the answers are saved: isdn-tck report '"
            + saved.folder()
            + "' --out NEW");
  }

  @Override
  public void close() {
    finished.countDown();
  }
}
