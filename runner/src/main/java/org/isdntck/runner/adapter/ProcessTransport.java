package org.isdntck.runner.adapter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.isdntck.core.BadInput;
import org.jspecify.annotations.Nullable;

/** JSON-RPC on a child process's standard input and output. */
public final class ProcessTransport implements Transport {
  private static final int EXIT_MILLIS = 1000;

  private final String program;
  private final Process process;
  private final LineReader answers;
  private final LogTail log;
  private final JsonRpc rpc = new JsonRpc();

  /** Once an adapter has died, its children can no longer be found through it. */
  private final Set<ProcessHandle> offspring = ConcurrentHashMap.newKeySet();

  public ProcessTransport(List<String> command) {
    this(command, line -> {});
  }

  /** {@code logged} hears each line of the adapter's log as it comes. */
  public ProcessTransport(List<String> command, Consumer<String> logged) {
    program = command.get(0).replaceFirst(".*[/\\\\]", "");
    try {
      process = new ProcessBuilder(command).start();
    } catch (IOException e) {
      throw new BadInput(
          "cannot start the adapter '"
              + command.get(0)
              + "': "
              + requireNonNullElse(e.getCause(), e).getMessage(),
          e);
    }
    answers = new LineReader(process.getInputStream());
    log = new LogTail(process.getErrorStream(), logged);
  }

  /**
   * Splits a command at spaces outside quotes. No shell is involved, so a backslash is just a
   * character.
   */
  public static List<String> words(String command) {
    List<String> words = new ArrayList<>();
    for (int at = 0; at < command.length(); at++) {
      int start = at;
      StringBuilder word = new StringBuilder();
      for (; at < command.length() && !Character.isWhitespace(command.charAt(at)); at++) {
        int end = closingQuote(command, at, at == start);
        word.append(command, end == at ? at : at + 1, end == at ? at + 1 : end);
        at = end;
      }
      if (at > start) {
        words.add(word.toString());
      }
    }
    if (words.isEmpty()) {
      throw new BadInput("--adapter-cmd is empty");
    }
    return words;
  }

  /**
   * The index itself if no quote opens there. An apostrophe between two letters, as in O'Brien, is
   * none.
   */
  private static int closingQuote(String command, int at, boolean startsWord) {
    char sign = command.charAt(at);
    int end = sign == '"' || sign == '\'' ? command.indexOf(sign, at + 1) : at;
    if (sign == '\''
        && !startsWord
        && Character.isLetter(command.charAt(at - 1))
        && (end < 0
            || (end + 1 < command.length() && Character.isLetter(command.charAt(end + 1))))) {
      return at;
    }
    if (end < 0) {
      throw new BadInput(
          "--adapter-cmd has a quote that is not closed: " + JsonRpc.shorten(command));
    }
    return end;
  }

  @Override
  public String address() {
    return "the process " + program;
  }

  @Override
  public String silenceHint() {
    return "; if it wrote its answer, it may not have ended the line or flushed its output";
  }

  @Override
  public @Nullable Object call(String method, Object params) {
    boolean leaving = method.equals("shutdown");
    if (leaving) {
      process.descendants().forEach(offspring::add);
    }
    try {
      OutputStream requests = process.getOutputStream();
      requests.write((rpc.request(method, params) + "\n").getBytes(UTF_8));
      requests.flush();
      String line = answers.read();
      if (line == null) {
        throw ended();
      }
      if (method.equals("initialize")) {
        process.descendants().forEach(offspring::add);
      }
      if (leaving) {
        requests.close();
        hasExited();
      }
      return rpc.result(line);
    } catch (IOException brokenPipe) {
      throw ended();
    }
  }

  private AdapterFault ended() {
    return new AdapterFault(
        hasExited()
            ? "the adapter exited with status " + process.exitValue()
            : "the adapter closed its standard input or output",
        true);
  }

  private boolean hasExited() {
    try {
      return process.waitFor(EXIT_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  @Override
  public String logTail() {
    if (!process.isAlive()) {
      log.awaitEnd();
    }
    return log.text();
  }

  @Override
  public void close() {
    process.descendants().forEach(offspring::add);
    // Through the handle: Process.destroy would wait for a write that is blocked.
    process.toHandle().destroyForcibly();
    offspring.forEach(ProcessHandle::destroyForcibly);
    hasExited();
  }
}
