package org.isdntck.benchmark;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.isdntck.reference.CurrentSuite;
import org.isdntck.signalling.capture.Tshark;

/**
 * Prints a table of the jar's times beside their baselines. The suite and the capture run through
 * the launcher; all else has the default options of the JVM.
 */
public final class Benchmark {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final String SMALL_HEAP = "-Xmx256m";

  private interface Input {
    Path of(int size) throws IOException;
  }

  private final String jar;
  private final List<String> wanted;
  private final Workloads inputs;
  private boolean missed;

  private Benchmark(String jar, List<String> wanted, Path folder) {
    this.jar = jar;
    this.wanted = wanted;
    inputs = new Workloads(folder);
  }

  /**
   * The arguments are the jar, and then any of run, release, selftest, start, csv, xlsx, heap,
   * scale and capture.
   */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("isdn-tck-benchmark");
    Benchmark benchmark =
        new Benchmark(
            Path.of(args[0]).toAbsolutePath().toString(),
            List.of(args).subList(1, args.length),
            folder);
    System.out.println(
        "Java "
            + Runtime.version()
            + ", "
            + Runtime.getRuntime().availableProcessors()
            + " cores\n\n"
            + "| work | measured | baseline | result | reach | |\n"
            + "|---|---|---|---|---|---|");
    try {
      benchmark.suite();
      benchmark.earlierRelease();
      benchmark.start();
      benchmark.numbers();
      benchmark.scaling();
      benchmark.capture();
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
    System.exit(benchmark.missed ? 1 : 0);
  }

  private boolean wants(String group) {
    return wanted.isEmpty() || wanted.contains(group);
  }

  /** As the distribution runs it, with the launcher's choice of JVM options. */
  private List<String> launched(Object... words) {
    return throughTheLauncherOf(Path.of(jar), Path.of(jar), words);
  }

  private static List<String> throughTheLauncherOf(Path kit, Path program, Object... words) {
    Path launcher = kit.resolveSibling("../src/dist/bin/isdn-tck").normalize();
    return Stream.concat(Stream.of("env", "ISDN_TCK_JAR=" + program, launcher), Stream.of(words))
        .map(Object::toString)
        .toList();
  }

  private List<String> tck(Object... words) {
    return Stream.concat(Stream.of(JAVA, "-jar", jar), Stream.of(words).map(Object::toString))
        .toList();
  }

  private static List<String> inSmallHeap(List<String> command) {
    return Stream.concat(Stream.of(JAVA, SMALL_HEAP), command.stream().skip(1)).toList();
  }

  private static List<String> baseline(Class<?> main, Object... words) {
    return Stream.concat(
            Stream.of(JAVA, "-cp", System.getProperty("java.class.path"), main.getName()),
            Stream.of(words).map(Object::toString))
        .toList();
  }

  private void row(
      String work, Object measured, Object baseline, String result, String reach, boolean holds) {
    missed |= !holds;
    System.out.println(
        "| "
            + String.join(
                " | ",
                work,
                measured.toString(),
                baseline.toString(),
                result,
                reach,
                holds ? "" : "missed")
            + " |");
  }

  private void ratio(String work, Timing measured, Timing baseline, double most) {
    row(
        work,
        measured,
        baseline,
        times(measured, baseline),
        "at most " + most,
        measured.seconds() <= most * baseline.seconds());
  }

  /** A row with no target. */
  private void beside(String work, Timing measured, Timing baseline) {
    row(work, measured, baseline, times(measured, baseline), "", true);
  }

  private static String times(Timing measured, Timing baseline) {
    return String.format(Locale.ROOT, "%.2f times", measured.seconds() / baseline.seconds());
  }

  private void suite() throws IOException, InterruptedException {
    if (wants("run")) {
      List<String> builtIn =
          launched("run", "--tags", "built-in", "--reports", "json", "--out", "json");
      List<String> idle = cucumberThroughTheLauncher(inputs.builtInScenarios(CurrentSuite.load()));
      List<Timing> times = Timing.afterWarmingUp(List.of(builtIn, idle), inputs.folder());
      ratio("`run --tags built-in --reports json`", times.get(0), times.get(1), 2.5);
    }
  }

  private void earlierRelease() throws IOException, InterruptedException {
    if (wants("release")) {
      String starter =
          "python3 '" + Path.of(jar).resolveSibling("../../examples/python/adapter.py") + "'";
      List<Timing> narrow =
          Timing.afterWarmingUp(
              List.of(
                  released("run", "--out", "then", "--adapter-cmd", starter),
                  launched("run", "--out", "now", "--adapter-cmd", starter),
                  launched("run", "--out", "pdf", "--adapter-cmd", starter, "--reports", "pdf"),
                  launched(
                      "run",
                      "--out",
                      "ci",
                      "--adapter-cmd",
                      starter,
                      "--reports",
                      "junit,markdown")),
              inputs.folder());
      ratio("`run` of the Python starter, all reports", narrow.get(1), narrow.get(0), 0.5);
      beside("the same with `--reports pdf`", narrow.get(2), narrow.get(0));
      beside("the same with `--reports junit,markdown`", narrow.get(3), narrow.get(0));
      defaultRun();
    }
    if (wants("selftest")) {
      Timing now = Timing.once(launched("selftest"), inputs.folder());
      ratio("`selftest`, timed once", now, Timing.once(released("selftest"), inputs.folder()), 2);
    }
  }

  private void defaultRun() throws IOException, InterruptedException {
    List<String> run = launched("run", "--out", "now");
    List<Timing> times =
        Timing.afterWarmingUp(
            List.of(run, with("ISDN_TCK_CACHE=", run), released("run", "--out", "then")),
            inputs.folder());
    ratio("`run`: the sweep too, and all reports", times.get(0), times.get(2), 0.8);
    beside("the same with no kept cases, as the first time", times.get(1), times.get(2));
    long left = megabytesIn("now");
    row(
        "the folder that it leaves",
        left + " MB",
        megabytesIn("then") + " MB",
        "",
        "under 25 MB",
        left < 25);
  }

  /** Release 1.2.0, through the launcher of its distribution. */
  private static List<String> released(Object... words) {
    Path release = Path.of(System.getProperty("baseline.jar"));
    return throughTheLauncherOf(release, release, words);
  }

  private static List<String> with(String variable, List<String> launched) {
    return Stream.concat(Stream.of("env", variable), launched.stream()).toList();
  }

  private long megabytesIn(String report) throws IOException {
    try (Stream<Path> files = Files.walk(inputs.folder().resolve(report))) {
      return files.filter(Files::isRegularFile).mapToLong(file -> file.toFile().length()).sum()
          / 1_000_000;
    }
  }

  /**
   * The baseline as a jar, so that the launcher gives it the same options and a class archive of
   * its own.
   */
  private List<String> cucumberThroughTheLauncher(Path features) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest.getMainAttributes().putValue("Main-Class", Baselines.class.getName());
    manifest
        .getMainAttributes()
        .putValue(
            "Class-Path",
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toUri().toString())
                .collect(joining(" ")));
    Path baseline = inputs.folder().resolve("baseline.jar");
    new JarOutputStream(Files.newOutputStream(baseline), manifest).close();
    return throughTheLauncherOf(Path.of(jar), baseline, "run", features);
  }

  private void start() throws IOException, InterruptedException {
    if (wants("start")) {
      List<Timing> times =
          Timing.of(
              List.of(baseline(EmptyProgram.class), tck("--help"), tck("explain", "E172-B-2")),
              inputs.folder());
      for (int i = 1; i < times.size(); i++) {
        double more = times.get(i).seconds() - times.get(0).seconds();
        row(
            i == 1 ? "`--help`" : "`explain ID`",
            times.get(i),
            times.get(0),
            String.format(Locale.ROOT, "%.2f s more", more),
            "at most 0.4",
            more <= 0.4);
      }
    }
  }

  private void numbers() throws IOException, InterruptedException {
    if (wants("csv")) {
      Path csv = inputs.numbersCsv(5_000_000, false);
      List<Timing> times =
          Timing.of(
              List.of(
                  tck("check", "numbers", csv), baseline(Baselines.class, "libphonenumber", csv)),
              inputs.folder());
      double faster = times.get(1).seconds() / times.get(0).seconds();
      row(
          "`check numbers`, 5,000,000-row CSV",
          times.get(0),
          times.get(1),
          String.format(Locale.ROOT, "%.1f times as fast", faster),
          "at least 12",
          faster >= 12);
    }
    if (wants("xlsx")) {
      Path xlsx = inputs.numbersXlsx(1_000_000, false);
      List<Timing> times =
          Timing.of(
              List.of(tck("check", "numbers", xlsx), baseline(Baselines.class, "poi", xlsx)),
              inputs.folder());
      ratio("`check numbers`, 1,000,000-row .xlsx", times.get(0), times.get(1), 1.2);
    }
    if (wants("heap")) {
      for (Path file :
          List.of(inputs.numbersCsv(10_000_000, true), inputs.numbersXlsx(1_000_000, true))) {
        row(
            "`check numbers --json`, every row a finding, "
                + (file.toString().endsWith("csv") ? "10,000,000-row CSV" : "1,000,000-row .xlsx"),
            Timing.once(inSmallHeap(tck("check", "numbers", file, "--json")), inputs.folder()),
            "",
            "finished",
            "in a 256 MB heap",
            true);
      }
    }
  }

  private void scaling() throws IOException, InterruptedException {
    if (wants("scale")) {
      tenfold("imported cases", 2000, inputs::cases, 10, "run", "--reports", "json", "--data");
      tenfold(
          "rows of a plan",
          100_000,
          inputs::plan,
          10,
          "check",
          "plan",
          "--country",
          "33",
          "--by",
          "operator");
      tenfold("flows of a trace", 50_000, inputs::trace, 10, "check", "gvns");
      // The answer has a line for each pair of exchanges.
      tenfold(
          "exchanges of a mesh, each with 10 routes",
          20,
          inputs::mesh,
          100,
          "check",
          "network",
          "--json");
    }
  }

  private void tenfold(String what, int size, Input input, double most, String... words)
      throws IOException, InterruptedException {
    List<List<String>> commands = new ArrayList<>();
    for (int count : List.of(10 * size, size)) {
      commands.add(tck(Stream.concat(Stream.of(words), Stream.of(input.of(count))).toArray()));
    }
    List<Timing> times = Timing.of(commands, inputs.folder());
    ratio(
        String.format(Locale.ROOT, "%,d against %,d %s", 10 * size, size, what),
        times.get(0),
        times.get(1),
        most);
  }

  private void capture() throws IOException, InterruptedException {
    if (wants("capture")) {
      Path capture = inputs.capture(200_000);
      List<Timing> times =
          Timing.of(
              List.of(
                  with("JAVA_OPTS=" + SMALL_HEAP, launched("check", "capture", capture)),
                  new Tshark("tshark", List.of(), List.of()).command(capture)),
              inputs.folder());
      ratio("`check capture`, 200,000 IAMs, 256 MB heap", times.get(0), times.get(1), 2);
    }
  }
}
