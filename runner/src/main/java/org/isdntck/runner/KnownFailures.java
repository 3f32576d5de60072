package org.isdntck.runner;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;
import static org.isdntck.core.copy.RunRecordCopy.copy;
import static org.isdntck.core.copy.TestResultCopy.copy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.RunVerdict;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;

/**
 * A list of failures that a vendor knows of: one test id or requirement id a line, with # for
 * comments.
 */
public final class KnownFailures {
  private static final int MOST_STALE = 200;

  private final String file;
  private final List<String> lines;

  public KnownFailures(String file, String text) {
    this.file = file;
    this.lines = text.lines().map(KnownFailures::entryIn).toList();
  }

  private static String entryIn(String line) {
    return line.replaceFirst("#.*", "").strip();
  }

  /** Marks the failures that are listed, and observes each entry that no longer earns its place. */
  public RunRecord apply(RunRecord run) {
    Set<String> entries = new HashSet<>(lines);
    Predicate<TestResult> named =
        test -> test.verdict() == Verdict.FAIL && !Collections.disjoint(entries, test.names());
    // The sweep finds the same fault again under ids that nobody could have listed beforehand.
    Set<String> ofNamedTests =
        run.tests().stream()
            .filter(named)
            .flatMap(test -> test.requirements().stream())
            .collect(toCollection(HashSet::new));
    ofNamedTests.addAll(entries);
    List<String> notes = new ArrayList<>(run.notes());
    Map<String, Verdict> gravest = gravestByName(run.tests());
    for (String entry :
        lines.stream().distinct().filter(line -> !RetiredCases.roles(line).isEmpty()).toList()) {
      Set<String> broken = RetiredCases.brokenFor(entry, run);
      ofNamedTests.addAll(broken);
      if (!broken.isEmpty()) {
        gravest.put(entry, Verdict.FAIL);
        notes.add(
            file
                + ": "
                + entry
                + " is a case of an earlier sweep, and now covers the sweep of its role. List its"
                + " requirements in its place: "
                + String.join(", ", broken)
                + ".");
      }
    }
    // A filter may leave out a listed test, and keep the sweep.

    entries.stream()
        .filter(entry -> run.partial() && !gravest.containsKey(entry))
        .map(TestResult::requirementIn)
        .forEach(ofNamedTests::add);
    Predicate<TestResult> byRequirement =
        test ->
            test.verdict() == Verdict.FAIL
                && (test.origin() == TestResult.Origin.SWEEP ? ofNamedTests : entries)
                    .containsAll(test.requirements());
    List<TestResult> tests =
        run.tests().stream()
            .map(test -> named.or(byRequirement).test(test) ? copy(test).known(true).build() : test)
            .toList();
    return copy(run).tests(tests).notes(notes).build().observing(stale(gravest));
  }

  private static Map<String, Verdict> gravestByName(List<TestResult> tests) {
    Map<String, Verdict> gravest = new HashMap<>();
    for (TestResult test : tests) {
      Stream.concat(test.names().stream(), test.requirements().stream())
          .forEach(name -> gravest.merge(name, test.verdict(), Verdict::worse));
    }
    return gravest;
  }

  private List<String> stale(Map<String, Verdict> gravest) {
    List<String> observations = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Verdict verdict = gravest.getOrDefault(lines.get(i), Verdict.NOT_APPLICABLE);
      if (!lines.get(i).isEmpty() && !verdict.isProblem()) {
        observations.add(
            file
                + " line "
                + (i + 1)
                + ": known failure "
                + lines.get(i)
                + (verdict == Verdict.PASS ? " now passes." : " matches no test that ran."));
      }
    }
    return observations.size() <= MOST_STALE
        ? observations
        : Stream.concat(
                observations.stream().limit(MOST_STALE),
                Stream.of(
                    file
                        + ": "
                        + (observations.size() - MOST_STALE)
                        + " more entries now pass or match no test."))
            .toList();
  }

  /** The first line of a list that a run wrote. */
  public static final String HEADING =
      "# Known failures, written by isdn-tck run --write-known-failures.";

  /**
   * An earlier list, or none, brought up to date by a run. Its comments stay, and so does each
   * entry that the run did not settle.
   */
  public static String updated(String earlier, RunRecord run) {
    Map<String, Verdict> gravest = gravestByName(run.tests());
    Set<String> ran = run.tests().stream().map(TestResult::id).collect(toSet());
    Predicate<String> settled =
        entry -> {
          Verdict verdict = gravest.getOrDefault(entry, Verdict.NOT_APPLICABLE);
          boolean allOfItRan =
              ran.contains(entry) || (!run.partial() && run.verdict() != RunVerdict.NO_VERDICT);
          return allOfItRan && (!verdict.isProblem() || verdict == Verdict.WARNING);
        };
    List<String> kept =
        (earlier.isEmpty() ? HEADING : earlier)
            .lines()
            .filter(line -> entryIn(line).isEmpty() || !settled.test(entryIn(line)))
            .toList();
    Map<String, String> added = entriesFor(run);
    kept.forEach(line -> added.remove(entryIn(line)));
    return Stream.concat(
            kept.stream(),
            added.entrySet().stream()
                .map(entry -> entry.getKey() + "  # " + entry.getValue().replaceAll("\\R", " ")))
        .collect(joining("\n", "", "\n"));
  }

  /** With their titles. A generated case goes by its requirements, since its id says nothing. */
  private static Map<String, String> entriesFor(RunRecord run) {
    Map<String, String> entries = new LinkedHashMap<>();
    List<TestResult> failed =
        run.tests().stream().filter(test -> test.verdict() == Verdict.FAIL).toList();
    Set<String> covered = new HashSet<>();
    for (TestResult test : failed) {
      if (test.origin() == TestResult.Origin.BUILT_IN
          || test.origin() == TestResult.Origin.IMPORTED) {
        entries.put(test.id(), test.title());
        covered.addAll(test.requirements());
      } else if (test.origin() != TestResult.Origin.SWEEP
          || !covered.containsAll(test.requirements())) {
        test.requirements().forEach(id -> entries.putIfAbsent(id, "found by generated cases"));
      }
    }
    return entries;
  }
}
