package org.isdntck.runner.adapter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.isdntck.core.BadInput;
import org.jspecify.annotations.Nullable;

/** JSON-RPC on a child process's standard input and output. */
public final class ProcessTransport implements Transport {
  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|'[^']*'|[^\\s\"'])+");
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'");
  private static final int EXIT_MILLIS = 1000;

  private final Process process;
  private final LineReader answers;
  private final LogTail log;
  private final JsonRpc rpc = new JsonRpc();

  /** Once an adapter has died, its children can no longer be found through it. */
  private final Set<ProcessHandle> offspring = ConcurrentHashMap.newKeySet();

  public ProcessTransport(List<String> command) {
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
    log = new LogTail(process.getErrorStream());
  }

  /**
   * Splits a command at spaces outside quotes. No shell is involved, so a backslash is just a
   * character.
   */
  public static List<String> words(String command) {
    if (!WORD.matcher(command).replaceAll("").isBlank()) {
      throw new BadInput("--adapter-cmd has a quote that is not closed: " + command);
    }
    List<String> words =
        WORD.matcher(command)
            .results()
            .map(word -> QUOTED.matcher(word.group()).replaceAll("$1$2"))
            .toList();
    if (words.isEmpty()) {
      throw new BadInput("--adapter-cmd is empty");
    }
    return words;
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
