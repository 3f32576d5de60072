package org.isdntck.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/**
 * The median wall time of a command, and its greatest resident memory where the system tells it.
 */
record Timing(double seconds, long megabytes) {
  private static final int RUNS = 5;

  /** A run of the suite is mostly start-up, whose time varies far more. */
  private static final int RUNS_OF_THE_SUITE = 15;

  private static final int POLL_MILLIS = 20;

  /** The commands take turns, so that a slow spell of the machine hits them alike. */
  static List<Timing> of(List<List<String>> commands, Path folder)
      throws IOException, InterruptedException {
    return of(commands, folder, RUNS);
  }

  private static List<Timing> of(List<List<String>> commands, Path folder, int count)
      throws IOException, InterruptedException {
    List<List<Timing>> runs =
        commands.stream().<List<Timing>>map(command -> new ArrayList<>()).toList();
    for (int run = 0; run < count; run++) {
      for (int i = 0; i < commands.size(); i++) {
        runs.get(i).add(once(commands.get(i), folder));
      }
    }
    return runs.stream()
        .map(
            own ->
                new Timing(
                    own.stream().mapToDouble(Timing::seconds).sorted().toArray()[count / 2],
                    own.stream().mapToLong(Timing::megabytes).max().orElse(0)))
        .toList();
  }

  static Timing once(List<String> command, Path folder) throws IOException, InterruptedException {
    Path log = folder.resolve("log");
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(log.toFile())
            .start();
    long kilobytes = 0;
    while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      kilobytes = Math.max(kilobytes, peak(process));
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    // 1 is a check that found something.
    if (process.exitValue() > 1 || Files.readString(log).contains("Exception")) {
      throw new IllegalStateException(command + " failed: " + Files.readString(log));
    }
    return new Timing(seconds, kilobytes / 1024);
  }

  private static long peak(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
          .filter(line -> line.startsWith("VmHWM"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException endedOrNotLinux) {
      return 0;
    }
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.2f s, %d MB", seconds, megabytes);
  }

  /** A first run of each, which is not timed, lets the launcher make its class archive. */
  static List<Timing> afterWarmingUp(List<List<String>> commands, Path folder)
      throws IOException, InterruptedException {
    for (List<String> command : commands) {
      once(command, folder);
    }
    return of(commands, folder, RUNS_OF_THE_SUITE);
  }
}
