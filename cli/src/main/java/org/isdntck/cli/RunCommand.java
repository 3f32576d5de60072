package org.isdntck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.isdntck.cases.RunInputs;
import org.isdntck.core.BadInput;
import org.isdntck.core.Lazy;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.RunVerdict;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.shape.Terms;
import org.isdntck.core.suite.Suite;
import org.isdntck.live.LiveSwitch;
import org.isdntck.live.config.SwitchConfig;
import org.isdntck.reference.CurrentSuite;
import org.isdntck.reports.Rehearsal;
import org.isdntck.reports.ReportKind;
import org.isdntck.reports.folder.ReportFolder;
import org.isdntck.reports.folder.SigningKey;
import org.isdntck.reports.folder.UnfinishedRun;
import org.isdntck.runner.Campaign;
import org.isdntck.runner.KnownFailures;
import org.isdntck.runner.Shrinking;
import org.isdntck.runner.Sweeps;
import org.isdntck.runner.adapter.AdapterSession;
import org.isdntck.runner.adapter.Subject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Run the suite against a product, or against the reference, and write a report.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExit status:",
      "  0  No test failed, apart from known failures.",
      "  1  The product does not conform, or a case failed under --acceptance.",
      "  2  The input is bad.",
      "  3  There is no verdict, for example because the adapter stopped.",
      "%nExample:",
      "  isdn-tck run --adapter-cmd \"python3 adapter.py\" --pics pics.xlsx"
    })
final class RunCommand implements Callable<Integer> {
  private static final int MAX_EXPLORE = 100_000;

  /** Seeds go into JSON, where many readers keep only 53 bits. */
  private static final long MAX_SEED = (1L << 53) - 1;

  private final Terminal terminal;
  private final RunConsole console;
  private final Lazy<Suite> suite = new Lazy<>(CurrentSuite::load);
  private final Map<String, byte[]> shrunk = new LinkedHashMap<>();

  private final Interrupt interrupt;

  @Mixin AdapterOptions adapter = new AdapterOptions();

  @Option(
      names = "--switch",
      paramLabel = "FILE",
      description =
          "Test a real switch on live calls, with no adapter. FILE is the test configuration from"
              + " 'template switch'.")
  @Nullable Path live;

  @Option(
      names = "--check",
      description = "With --switch: only check that the switch is set up, and write no report.")
  boolean check;

  @Option(
      names = "--pics",
      paramLabel = "FILE",
      description =
          "The PICS: the supplier's statement of what the product implements, as a workbook or"
              + " JSON. It overrides the adapter's claims.")
  @Nullable Path pics;

  @Option(
      names = "--profile",
      paramLabel = "NAME",
      description =
          "Fail unless the product claims all that this profile needs. 'isdn-tck explain profiles'"
              + " lists them. May be repeated.")
  List<String> profiles = new ArrayList<>();

  @Option(
      names = "--data",
      paramLabel = "FILE",
      description = "Also run the cases in this workbook, CSV or feature file. May be repeated.")
  List<Path> data = new ArrayList<>();

  @Option(
      names = "--acceptance",
      description =
          "With --data: a case must get the answer that your file expects, even where the"
              + " Recommendation permits another. If one does not, the exit status is 1, though the"
              + " product may still conform.")
  boolean acceptance;

  @Mixin TableOptions table = new TableOptions();

  @Option(
      names = "--tags",
      paramLabel = "EXPR",
      description =
          "Run only what matches, as in 'E172-T6 or (E164 and not should)'. The run is then"
              + " partial.")
  @Nullable String tags;

  @Option(
      names = "--rerun",
      paramLabel = "DIR",
      description = "Run only the tests that did not pass in this report. The run is then partial.")
  @Nullable Path rerun;

  @Option(
      names = "--strict",
      description = "Fail, and not just warn, where the product ignores the text's advice.")
  boolean strict;

  @Option(
      names = "--list",
      description = "Print the tests that the claims and --tags select, and run none.")
  boolean list;

  @Mixin KnownFailureOptions knownFailures = new KnownFailureOptions();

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
      names = "--lab",
      paramLabel = "ITEM=TEXT",
      description =
          "Fill in an item that only the test laboratory knows, as in customer=Acme. ITEM is"
              + " laboratory, place, customer, received, issued, authoriser or reference (your own"
              + " file number). May be repeated.")
  Map<String, String> laboratory = new LinkedHashMap<>();

  @Mixin ReportOptions report = new ReportOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The report folder. Default: conformance-report.")
  Path out = Path.of("conformance-report");

  RunCommand(Terminal terminal) {
    this.terminal = terminal;
    console = new RunConsole(terminal);
    interrupt = new Interrupt(terminal);
  }

  @Override
  public Integer call() throws IOException {
    Rerun again = rerun == null ? null : Rerun.of(rerun);
    if (again != null && again.ids().isEmpty()) {
      terminal.say("No test failed in " + rerun + ", so there is none to run again.");
      return again.earlier().exitStatus();
    }
    Set<ReportKind> kinds = report.kinds();
    requireCompatibleFlags();
    if (again != null) {
      again.requireTheSameInputs(live != null || adapter.address().isGiven(), !data.isEmpty());
    }

    AdapterSession session = adapter.session(suite.get(), terminal);
    SigningKey signer = report.signer();
    KnownFailures known = knownFailures.read(out);
    RunInputs inputs = RunInputs.fromUser(pics, data, live);
    SwitchConfig config = inputs.liveConfig(suite.get());
    RunRecord.Settings settings = settings(inputs, config, again);
    Campaign campaign =
        inputs.campaign(suite.get(), settings, note -> terminal.say("note: " + note));

    SwitchRun calls =
        config == null ? null : new SwitchRun(config, suite.get(), terminal, adapter.trace);
    if (calls != null && (list || check)) {
      return list ? calls.list(campaign) : calls.check();
    }
    if (list) {
      return TestList.print(suite.get(), campaign, pics != null, session, terminal);
    }
    Rehearsal rehearsal = new Rehearsal(kinds);
    ReportFolder folder = new ReportFolder(out);
    folder.abandoned().forEach(run -> terminal.say("note: this run's report will replace " + run));
    try (interrupt;
        UnfinishedRun saved = folder.begin(inputs.evidence())) {
      Subject subject =
          calls == null ? session : calls.open(saved.folder().resolve(LiveSwitch.CAPTURE));
      interrupt.watch(subject, saved);
      try {
        // A certifying run should not depend on what earlier ones left.
        Sweeps sweeps = Sweeps.remembered(signer == null ? Cache.sweepCases() : null);
        RunRecord run =
            test(campaign.sweptBy(sweeps).heardBy(rehearsal), sweeps, subject, known, saved);
        Optional.ofNullable(again)
            .map(one -> one.notes(run))
            .orElse(List.of())
            .forEach(note -> terminal.say("note: " + note));
        rehearsal.end();
        publish(run, saved, folder, kinds, signer);
        knownFailures.write(run, subject.stopped() == null && !run.tests().isEmpty(), terminal);
        return again == null ? run.exitStatus() : again.exitStatus(run);
      } finally {
        if (saved.isKept()) {
          interrupt.sayWhereTheAnswersAre(saved);
        }
      }
    }
  }

  private void requireCompatibleFlags() {
    if (live != null && adapter.address().isGiven()) {
      throw new BadInput("--switch takes the place of an adapter, so it goes with none");
    }
    if (check && (live == null || list || knownFailures.written != null)) {
      throw new BadInput("--check goes with --switch, and runs or lists no test");
    }
    if (data.isEmpty() && (acceptance || table.flags() != null)) {
      throw new BadInput(
          "--acceptance, --sheet, --header, --separator and --encoding go with --data");
    }
    if (rerun != null && explore > 0) {
      throw new BadInput(
          "--rerun takes the random cases of its report, so it goes without --explore");
    }
    if (list && knownFailures.written != null) {
      throw new BadInput("--list runs no test, so it cannot go with --write-known-failures");
    }
  }

  private long seed() {
    if (explore < 0 || explore > MAX_EXPLORE) {
      throw new BadInput("--explore must be from 0 to " + MAX_EXPLORE);
    }
    if (seed != null && (explore == 0 || seed < 0 || seed > MAX_SEED)) {
      throw new BadInput("--seed goes with --explore, and must be from 0 to " + MAX_SEED);
    }
    return explore == 0 ? 0 : requireNonNullElse(seed, new SecureRandom().nextLong(1_000_000_000));
  }

  /** Runs the campaign and saves its record, then shrinks what failed. */
  private RunRecord test(
      Campaign campaign, Sweeps sweeps, Subject session, KnownFailures known, UnfinishedRun saved)
      throws IOException {
    try (session) {
      RunRecord run = known.apply(campaign.heardBy(saved).heardBy(console).run(session));
      saved.save(run);
      if (session.stopped() != null) {
        return run;
      }
      if (!run.profiles().isEmpty()) {
        campaign
            .unmatchedTags()
            .forEach(name -> terminal.say("note: " + RunConsole.unmatched(name)));
      }
      for (Shrinking.Shrunk small : Shrinking.of(suite.get(), run, session, sweeps)) {
        shrunk.put(small.path(), small.gherkin().getBytes(UTF_8));
        console.showInstead(small.result());
      }
      saved.add(shrunk);
      return run;
    }
  }

  private void publish(
      RunRecord run,
      UnfinishedRun saved,
      ReportFolder folder,
      Set<ReportKind> kinds,
      @Nullable SigningKey signer)
      throws IOException {
    console.problems(run);
    boolean unanswered =
        run.verdict() == RunVerdict.NO_VERDICT
            && run.tests().stream().noneMatch(TestResult::wasAnswered);
    if (unanswered && (folder.holdsReport() || !folder.abandoned().isEmpty())) {
      terminal.say("\nverdict: " + Terms.of(run.verdict()));
      terminal.say(
          "report:  none; the product answered no test, so " + folder.path() + " is as it was");
      return;
    }
    Set<ReportKind> written = interrupt.mayRender() ? kinds : EnumSet.of(ReportKind.JSON);
    folder.write(run, saved.folder(), written, signer);
    saved.reported();
    console.verdict(run, folder.path(), written, shrunk.keySet());
    if (!written.containsAll(kinds)) {
      terminal.say("For the other formats: isdn-tck report " + folder.path() + " --out NEW");
    }
  }

  private RunRecord.Settings settings(
      RunInputs inputs, @Nullable SwitchConfig config, @Nullable Rerun again) throws IOException {
    long ownSeed = seed();
    RunRecord.Settings earlier = again == null ? null : again.earlier().settings();
    return new RunRecord.Settings(
        config == null ? adapter.address().describe() : config.link().describe(),
        tags,
        strict || (earlier != null && earlier.strict()),
        earlier == null ? explore : earlier.explore(),
        earlier == null ? ownSeed : earlier.seed(),
        inputs.dataPaths(),
        inputs.picsPath(),
        earlier != null && profiles.isEmpty() ? earlier.profiles() : profiles,
        inputs.livePath(),
        table.map,
        inputs.laboratory(suite.get(), laboratory),
        table.flags(),
        acceptance || (earlier != null && earlier.acceptance()),
        again == null ? List.of() : again.ids());
  }
}
