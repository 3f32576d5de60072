package org.isdntck.cli;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.isdntck.core.suite.Suite;
import org.isdntck.faults.Mutant;
import org.isdntck.faults.Mutants;
import org.isdntck.faults.PermittedFaults;
import org.isdntck.faults.SelfTest;
import org.isdntck.reference.CurrentSuite;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description =
        "Test the suite itself, on products that were made wrong on purpose and on right ones that"
            + " differ from the reference.",
    footer = {
      "%nExit status:",
      "  0  The suite caught every wrong product, and failed no right one.",
      "  1  It did not.",
      "%nExample:",
      "  isdn-tck selftest"
    })
final class SelftestCommand implements Callable<Integer> {
  private static final int OBJECTIONS_SHOWN = 10;

  private final Terminal terminal;

  @Option(
      names = "--list",
      description = "Only list those products, by the names that 'serve --fault' takes.")
  boolean list;

  SelftestCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Suite suite = CurrentSuite.load();
    Mutants mutants = new Mutants(suite);
    if (list) {
      terminal.say(
          Stream.of(mutants.faults(), mutants.derived(), mutants.variants())
              .flatMap(List::stream)
              .map(Mutant::name)
              .collect(joining("\n")));
      return 0;
    }
    SelfTest selfTest = new SelfTest(suite);
    List<Outcome> outcomes =
        List.of(
            seeded(selfTest, mutants.faults()),
            derived(selfTest, mutants.derived()),
            variants(selfTest, mutants.variants()));
    outcomes.forEach(outcome -> terminal.say(outcome.summary()));
    return outcomes.stream().allMatch(Outcome::sound) ? 0 : 1;
  }

  private record Outcome(boolean sound, String summary) {}

  private Outcome seeded(SelfTest selfTest, List<Mutant> faults) {
    terminal.progress(() -> "running " + faults.size() + " seeded faults");
    List<Mutant> missed = selfTest.missed(faults);
    missed.forEach(
        fault ->
            terminal.say(
                "MISSED " + fault.name() + ": no test of " + fault.requirement() + " fails"));
    return new Outcome(
        missed.isEmpty(),
        (faults.size() - missed.size()) + " of " + faults.size() + " seeded faults caught");
  }

  private Outcome derived(SelfTest selfTest, List<Mutant> faults) {
    terminal.progress(() -> "running " + faults.size() + " derived faults");
    PermittedFaults permitted = new PermittedFaults();
    List<Mutant> passed = selfTest.passed(faults, permitted);
    List<Mutant> wrong =
        faults.stream().filter(fault -> permitted.lists(fault) != passed.contains(fault)).toList();
    wrong.forEach(
        fault ->
            terminal.say(
                permitted.lists(fault)
                    ? "FAILED " + fault.name() + ": it is listed as permitted"
                    : "MISSED " + fault.name()));
    return new Outcome(
        wrong.isEmpty(),
        (faults.size() - passed.size())
            + " of "
            + faults.size()
            + " derived faults caught, "
            + passed.stream().filter(permitted::lists).count()
            + " listed as permitted");
  }

  private Outcome variants(SelfTest selfTest, List<Mutant> variants) {
    terminal.progress(() -> "running " + variants.size() + " conforming variants");
    List<String> failed =
        variants.parallelStream()
            .flatMap(
                variant -> {
                  List<String> objections = selfTest.objections(variant);
                  return objections.isEmpty()
                      ? Stream.empty()
                      : Stream.of(
                          "FAILED "
                              + variant.name()
                              + "\n  "
                              + objections.stream()
                                  .limit(OBJECTIONS_SHOWN)
                                  .collect(joining("\n  ")));
                })
            .toList();
    failed.forEach(terminal::say);
    return new Outcome(
        failed.isEmpty(), failed.size() + " of " + variants.size() + " conforming variants failed");
  }
}
