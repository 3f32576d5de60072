package org.isdntck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.isdntck.core.record.FailureText;
import org.jspecify.annotations.Nullable;

/**
 * Standard output for results, standard error for progress and problems; both in UTF-8 unless a
 * console wants otherwise.
 */
final class Terminal {
  private static final long REDRAW_NANOS = 100_000_000;

  private final Watched rawOut;
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean attached;
  private long lastDrawn = System.nanoTime();
  private int drawnWidth;

  Terminal(OutputStream out, OutputStream err, boolean attached) {
    Console console = attached ? System.console() : null;
    Charset charset = console == null ? UTF_8 : console.charset();
    this.rawOut = new Watched(out);
    this.out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(rawOut, charset)));
    this.err = new PrintWriter(new BufferedWriter(new OutputStreamWriter(err, charset)), true);
    this.attached = attached;
  }

  /** Whether a person is watching. Java 22 to 24 have a console even where there is no terminal. */
  @SuppressWarnings("SystemConsoleNull") // It is null on Java 17.
  static boolean isAttached() {
    Console console = System.console();
    try {
      return console != null
          && (Runtime.version().feature() < 22
              || Objects.equals(Console.class.getMethod("isTerminal").invoke(console), true));
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  PrintWriter out() {
    return out;
  }

  PrintWriter err() {
    return err;
  }

  OutputStream rawOut() {
    return rawOut;
  }

  boolean attached() {
    return attached;
  }

  /** Prints a line of results. */
  void say(String text) {
    clearProgress();
    out.println(FailureText.printable(text));
    out.flush();
  }

  void error(String text) {
    clearProgress();
    err.println("isdn-tck: " + FailureText.printable(text));
  }

  /** Prints what passes between the suite and an adapter, from any thread. */
  synchronized void trace(String text) {
    clearProgress();
    err.println(FailureText.printable(text));
  }

  /** Why the results could not be written, unless their reader merely went away. */
  Optional<String> lostOutput() {
    return Optional.ofNullable(rawOut.failure)
        .filter(why -> !why.toLowerCase(Locale.ROOT).contains("pipe"));
  }

  /** A PrintWriter swallows the cause. */
  private static final class Watched extends FilterOutputStream {
    private @Nullable String failure;

    Watched(OutputStream out) {
      super(out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      try {
        out.write(bytes, offset, length);
      } catch (IOException e) {
        failure = e.getMessage();
        throw e;
      }
    }
  }

  /** Redraws one line, a few times a second, on a terminal only. */
  void progress(Supplier<String> text) {
    if (attached && System.nanoTime() - lastDrawn > REDRAW_NANOS) {
      String line = text.get();
      err.print("\r" + line + " ".repeat(Math.max(0, drawnWidth - line.length())));
      err.flush();
      drawnWidth = line.length();
      lastDrawn = System.nanoTime();
    }
  }

  void clearProgress() {
    if (drawnWidth > 0) {
      err.print("\r" + " ".repeat(drawnWidth) + "\r");
      err.flush();
      drawnWidth = 0;
    }
  }

  void flush() {
    clearProgress();
    out.flush();
    err.flush();
  }
}
