package org.isdntck.runner.adapter;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.List;
import java.util.function.Consumer;

/** Drains an adapter's log, so that it never blocks, and keeps the end of it. */
final class LogTail {
  static final int LINES = 20;
  private static final int CHARACTERS = 4000;
  private static final int LAST_WORDS_MILLIS = 200;

  private final StringBuilder tail = new StringBuilder();
  private final Thread drain;

  LogTail(InputStream log, Consumer<String> logged) {
    drain = new Thread(() -> copy(log, logged), "adapter log");
    drain.setDaemon(true);
    drain.start();
  }

  private void copy(InputStream log, Consumer<String> logged) {
    StringBuilder line = new StringBuilder();
    char[] chunk = new char[CHARACTERS];
    try (Reader reader = new InputStreamReader(log, UTF_8)) {
      for (int count = reader.read(chunk); count >= 0; count = reader.read(chunk)) {
        append(new String(chunk, 0, count));
        line.append(chunk, 0, count);
        int whole = line.length() > CHARACTERS ? line.length() : line.lastIndexOf("\n") + 1;
        line.substring(0, whole).lines().forEach(logged);
        line.delete(0, whole);
      }
    } catch (IOException closed) {
      // The adapter was killed; what it logged until then is kept.
    }
  }

  private synchronized void append(String text) {
    tail.append(text).delete(0, Math.max(0, tail.length() - CHARACTERS));
  }

  /** Lets the last words of an adapter that has ended arrive. */
  void awaitEnd() {
    try {
      drain.join(LAST_WORDS_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  synchronized String text() {
    List<String> lines = tail.toString().lines().toList();
    return String.join("\n", lines.subList(Math.max(0, lines.size() - LINES), lines.size()));
  }
}
