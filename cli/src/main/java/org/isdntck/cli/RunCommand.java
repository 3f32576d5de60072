package org.isdntck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.isdntck.api.internal.BadInput;
import org.isdntck.api.internal.Terms;
import org.isdntck.cases.generated.Shrinker;
import org.isdntck.inputs.TextFiles;
import org.isdntck.record.RunRecord;
import org.isdntck.reports.Keys;
import org.isdntck.reports.ReportFolder;
import org.isdntck.reports.ReportKind;
import org.isdntck.runner.Campaign;
import org.isdntck.runner.KnownFailures;
import org.isdntck.runner.adapter.AdapterSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Run the suite against a product, or against the reference, and write a report.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExit status: 0 conforms, 1 does not conform, 2 bad input, 3 no verdict.",
      "%nExample:",
      "  isdn-tck run --adapter-cmd 'python3 adapter.py' --pics pics.xlsx"
    })
final class RunCommand implements Callable<Integer> {
  private static final int MAX_EXPLORE = 100_000;

  /** Seeds go into JSON, where many readers keep only 53 bits. */
  private static final long MAX_SEED = (1L << 53) - 1;

  private final Terminal terminal;

  @Mixin AdapterOptions adapter = new AdapterOptions();

  @Option(
      names = "--pics",
      paramLabel = "FILE",
      description =
          "The supplier's statement, as a workbook or JSON. It overrides the adapter's claims.")
  @Nullable Path pics;

  @Option(
      names = "--data",
      paramLabel = "FILE",
      description =
          "Also run the cases in this .xlsx, .xls, CSV, TSV or .feature file. May be repeated.")
  List<Path> data = new ArrayList<>();

  @Option(
      names = "--tags",
      paramLabel = "EXPR",
      description =
          "Run only what matches, as in 'E172-T6 or (E164 and not should)'. The run is then"
              + " partial.")
  @Nullable String tags;

  @Option(names = "--strict", description = "Fail on a should, too.")
  boolean strict;

  @Option(
      names = "--known-failures",
      paramLabel = "FILE",
      description = "Test or requirement ids, one a line, whose failure leaves the exit status 0.")
  @Nullable Path knownFailures;

  @Option(
      names = "--explore",
      paramLabel = "N",
      description = "Add N generated cases, up to 100000, judged by the reference checker.")
  int explore;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The seed of those cases. Default: a random one, which the report gives.")
  @Nullable Long seed;

  @Option(
      names = "--sign",
      paramLabel = "KEY",
      description = "Sign the manifest with this Ed25519 or RSA private key in PEM.")
  @Nullable Path key;

  @Option(
      names = "--reports",
      paramLabel = "KIND",
      split = ",",
      description = "Any of json, html, pdf, xlsx, allure, junit. Default: all.")
  List<String> reports = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The report folder. Default: conformance-report.")
  Path out = Path.of("conformance-report");

  RunCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (explore < 0 || explore > MAX_EXPLORE) {
      throw new BadInput("--explore must be from 0 to " + MAX_EXPLORE);
    }
    if (seed != null && (explore == 0 || seed < 0 || seed > MAX_SEED)) {
      throw new BadInput("--seed goes with --explore, and must be from 0 to " + MAX_SEED);
    }
    Set<ReportKind> kinds = kinds();
    AdapterSession session = adapter.session();
    ReportFolder folder = new ReportFolder(out);
    KeyPair signer = key == null ? null : Keys.readPrivate(key);
    KnownFailures known =
        knownFailures == null
            ? null
            : new KnownFailures(
                String.valueOf(knownFailures.getFileName()), TextFiles.read(knownFailures));
    RunInputs inputs = RunInputs.fromUser(pics, data);
    long usedSeed =
        explore == 0 ? 0 : requireNonNullElse(seed, new SecureRandom().nextLong(1_000_000_000));
    RunRecord.Settings settings =
        new RunRecord.Settings(
            adapter.describe(),
            tags,
            strict,
            explore,
            usedSeed,
            inputs.dataPaths(),
            inputs.picsPath());
    RunConsole console = new RunConsole(terminal);
    Campaign campaign =
        inputs
            .campaign(settings, note -> terminal.say("note: " + note))
            .onReview(console::review)
            .onTest(console::test);
    Map<String, byte[]> evidence = inputs.evidence();

    CountDownLatch finished = new CountDownLatch(1);
    Thread onInterrupt = new Thread(() -> finishEarly(session, finished), "interrupt");
    Runtime.getRuntime().addShutdownHook(onInterrupt);
    try {
      RunRecord run;
      try (session) {
        run = campaign.run(session);
        Shrinker.shrink(run, session)
            .forEach((name, gherkin) -> evidence.put("explore/" + name, gherkin.getBytes(UTF_8)));
      }
      run = known == null ? run : known.apply(run);
      console.problems(run);
      folder.write(run, kinds, evidence, signer);
      console.verdict(run, folder.path(), kinds, evidence.keySet());
      return run.exitStatus();
    } finally {
      finished.countDown();
    }
  }

  /** On Ctrl-C: stop the adapter, and hold the JVM until the report of what ran is written. */
  private static void finishEarly(AdapterSession session, CountDownLatch finished) {
    if (finished.getCount() > 0) {
      session.interrupt();
      try {
        finished.await();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private Set<ReportKind> kinds() {
    try {
      return reports.isEmpty()
          ? EnumSet.allOf(ReportKind.class)
          : reports.stream().map(name -> Terms.parse(ReportKind.class, name)).collect(toSet());
    } catch (BadInput e) {
      throw new BadInput("--reports: " + e.getMessage(), e);
    }
  }
}
