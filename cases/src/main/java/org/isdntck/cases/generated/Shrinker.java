package org.isdntck.cases.generated;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.isdntck.cases.CaseFeatures;
import org.isdntck.cases.CaseSteps;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.Question;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.shape.Defaults;
import org.isdntck.core.shape.Shape;
import org.isdntck.core.suite.Suite;
import org.isdntck.runner.Campaign;
import org.isdntck.runner.adapter.Subject;

/** Cuts a generated case that failed down to a small one that fails in the same way. */
public final class Shrinker {
  private static final int MAX_SHRUNK = 10;
  private static final int MAX_ROUNDS = 40;

  /** Lists that a case cannot do without, or whose items refer to one another. */
  private static final Set<String> NEVER_EMPTY =
      Set.of("routes", "destinations", "installations", "elements", "locations", "prefixes");

  private static final Set<String> KEPT_WHOLE = Set.of("providers", "groups", "plan", "codes");

  /** Optional fields whose loss would change what the case is about. */
  private static final Set<String> ESSENTIAL =
      Set.of(
          "called",
          "calling",
          "category",
          "tmr",
          "usi",
          "preference",
          "satellites",
          "echoControl",
          "service",
          "internationalPrefix",
          "nationalPrefix",
          "remoteAccessNumber",
          "mode");

  private final RunRecord run;
  private final Subject subject;

  private final Suite suite;

  private Shrinker(Suite suite, RunRecord run, Subject subject) {
    this.suite = suite;
    this.run = run;
    this.subject = subject;
  }

  /**
   * The Gherkin of the first failure of each requirement, by file name. What is asked here is no
   * part of the run's record.
   */
  public static Map<String, String> shrink(Suite suite, RunRecord run, Subject subject) {
    Map<String, TestResult> firsts = new LinkedHashMap<>();
    run.tests().stream()
        .filter(
            test -> test.origin() == TestResult.Origin.GENERATED && test.verdict() == Verdict.FAIL)
        .forEach(test -> firsts.putIfAbsent(test.requirements().get(0), test));
    Map<String, String> files = new LinkedHashMap<>();
    firsts.entrySet().stream()
        .limit(MAX_SHRUNK)
        .forEach(
            failure -> {
              String id = failure.getValue().id();
              Question question =
                  Explorer.question(
                      ClaimNames.of(run.claims()),
                      run.settings().seed(),
                      Integer.parseInt(id.substring(id.lastIndexOf('/') + 1)));
              files.put(
                  failure.getKey() + ".feature",
                  "# To run it again: isdn-tck run --tags imported --data THIS-FILE, with your"
                      + " adapter.\n"
                      + "Feature: "
                      + failure.getKey()
                      + " is broken\n"
                      + CaseSteps.of(
                              new Shrinker(suite, run, subject)
                                  .smallest(question, failure.getKey()))
                          .scenario("shrunk", "from " + id));
            });
    return files;
  }

  private Question smallest(Question question, String requirement) {
    Question best = question;
    for (int round = 0; round < MAX_ROUNDS && subject.stopped() == null; round++) {
      List<Question> candidates =
          best instanceof Question.Single<?, ?> single
              ? simpler(single)
              : smaller((Record) best).stream().map(Question.class::cast).toList();
      List<String> scenarios =
          IntStream.range(0, candidates.size())
              .mapToObj(i -> CaseSteps.of(candidates.get(i)).scenario(Integer.toString(i), ""))
              .toList();
      Optional<TestResult> failed =
          scenarios.isEmpty()
              ? Optional.empty()
              : new Campaign(suite, run.settings().unfiltered())
                      .withFeatures(
                          CaseFeatures.of("shrinking", TestResult.Origin.GENERATED, scenarios))
                      .withPics(new Campaign.Pics(run.product(), run.claims()))
                      .run(subject)
                      .tests()
                      .stream()
                      .filter(
                          test ->
                              test.verdict() == Verdict.FAIL
                                  && test.requirements().contains(requirement))
                      .findFirst();
      if (failed.isEmpty()) {
        break;
      }
      best = candidates.get(Integer.parseInt(failed.get().id()));
    }
    return best;
  }

  /** Every record that is one step simpler: an item fewer, or a field back at its default. */
  private static List<Record> smaller(Record record) {
    List<Record> dropped = new ArrayList<>();
    List<Record> simpler = new ArrayList<>();
    for (Shape.Field field : Shape.of(record.getClass()).fields()) {
      Object value = field.get(record);
      Object blank = Defaults.of(record.getClass()).get(field.name());
      if (value == null || KEPT_WHOLE.contains(field.name())) {
        continue;
      }
      if (value instanceof Record inner) {
        smaller(inner).forEach(less -> dropped.add(Shape.copy(record, field, less)));
      } else if (value instanceof Collection<?> collection) {
        List<Object> items =
            new ArrayList<>(collection instanceof Set<?> ? new TreeSet<>(collection) : collection);
        for (int i = 0; i < items.size(); i++) {
          if (items.size() > 1 || !NEVER_EMPTY.contains(field.name())) {
            List<Object> fewer = new ArrayList<>(items);
            fewer.remove(i);
            dropped.add(
                Shape.copy(
                    record, field, collection instanceof Set<?> ? Set.copyOf(fewer) : fewer));
          }
          for (Record less :
              items.get(i) instanceof Record item ? smaller(item) : List.<Record>of()) {
            List<Object> changed = new ArrayList<>(items);
            changed.set(i, less);
            simpler.add(Shape.copy(record, field, changed));
          }
        }
      } else if (value instanceof Boolean flag
          ? flag
          : value instanceof Enum<?>
              && blank != null
              && !blank.equals(value)
              && !ESSENTIAL.contains(field.name())) {
        simpler.add(Shape.copy(record, field, value instanceof Boolean ? false : blank));
      } else if (field.nullable() && !ESSENTIAL.contains(field.name())) {
        simpler.add(Shape.copy(record, field, null));
      }
    }
    dropped.addAll(simpler);
    return dropped;
  }

  private static <Q extends Record> List<Question> simpler(Question.Single<Q, ?> single) {
    return smaller(single.request()).stream()
        .<Question>map(less -> single.operation().with(single.operation().request().cast(less)))
        .toList();
  }
}
