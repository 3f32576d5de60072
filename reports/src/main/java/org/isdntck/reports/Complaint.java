package org.isdntck.reports;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.isdntck.core.Texts.orEmpty;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isdntck.core.record.Level;
import org.isdntck.core.record.RequirementResult;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;

/**
 * A requirement that the product did not meet, in sentences that can be sent to its vendor.
 *
 * @param source the Recommendation and its clause
 * @param situation what the product was asked
 * @param required what the Recommendation has it do then
 * @param done what it did
 * @param rule the requirement, paraphrased
 * @param test the id of the test that shows it best
 * @param tests how many tests show it
 * @param plain whether its sentences are short and simple enough for the first screen
 */
record Complaint(
    String id,
    String source,
    Verdict verdict,
    String situation,
    String required,
    String done,
    String rule,
    List<String> grounds,
    List<String> calls,
    String test,
    int tests,
    boolean plain) {
  private static final int SHORT = 220;
  private static final Pattern WAY = Pattern.compile("(?:route|trunk) \\w+");
  private static final Map<String, String> TO_DO =
      Map.of(
          "rejected",
          "reject the call",
          "routed",
          "carry the call",
          "valid",
          "accept the number",
          "not valid",
          "refuse the number",
          "valid yes",
          "accept the number",
          "valid no",
          "refuse the number");
  private static final Map<String, String> DONE =
      Map.of(
          "rejected",
          "rejected the call",
          "routed",
          "carried the call",
          "valid",
          "accepted it",
          "not valid",
          "refused it",
          "valid yes",
          "accepted it",
          "valid no",
          "refused it",
          "nothing",
          "sent nothing");

  /**
   * One for each such requirement: failures first, and those that a scenario of their own shows
   * before the others.
   */
  static List<Complaint> of(RunRecord run) {
    Map<String, List<TestResult>> showing = new HashMap<>();
    run.tests().stream()
        .filter(test -> test.verdict() == Verdict.FAIL || test.verdict() == Verdict.WARNING)
        .forEach(
            test ->
                test.requirements()
                    .forEach(
                        id -> showing.computeIfAbsent(id, key -> new ArrayList<>()).add(test)));
    return run.requirements().stream()
        .filter(requirement -> showing.containsKey(requirement.id()))
        .map(requirement -> of(requirement, requireNonNull(showing.get(requirement.id()))))
        .sorted(
            Comparator.comparing(Complaint::verdict)
                .thenComparing(one -> !one.test().startsWith(one.id() + "/")))
        .toList();
  }

  private static Complaint of(RequirementResult requirement, List<TestResult> tests) {
    TestResult test =
        tests.stream()
            .min(
                Comparator.comparing(TestResult::verdict)
                    .thenComparing(one -> !one.ownRequirement().equals(requirement.id())))
            .orElseThrow();
    String source =
        requirement.recommendation()
            + (Character.isDigit(requirement.clause().charAt(0)) ? " clause " : " ")
            + requirement.clause();
    String sent = orEmpty(test.sent());
    boolean compared = test.expected() != null && orEmpty(test.reason()).startsWith("expected ");
    String verb =
        requirement.level() == Level.SHOULD
            ? " advises the product to "
            : " requires the product to ";
    String required =
        compared
            ? (test.grounds().isEmpty() ? "" : "As we read it, ")
                + source
                + verb
                + toDo(orEmpty(test.expected()), sent)
                + "."
            : source + " was not followed.";
    String done =
        compared
            ? "Instead, the product " + done(orEmpty(test.got()), sent) + "."
            : "The test found: " + test.reason() + ".";
    return new Complaint(
        requirement.id(),
        source,
        test.verdict(),
        sent,
        required,
        done,
        requirement.text(),
        test.grounds(),
        test.calls(),
        test.id(),
        tests.size(),
        compared && sent.length() < SHORT && required.length() < SHORT && done.length() < SHORT);
  }

  private static String toDo(String expected, String sent) {
    List<String> choices = List.of(expected.split(" or ", -1));
    if (choices.stream()
        .allMatch(choice -> TO_DO.containsKey(choice) || WAY.matcher(choice).matches())) {
      return choices.stream()
          .map(choice -> TO_DO.getOrDefault(choice, "send the call on " + described(choice, sent)))
          .collect(joining(" or "));
    }
    return expected.startsWith("not route ") || expected.startsWith("not trunk ")
        ? "keep the call off " + described(expected.substring("not ".length()), sent)
        : "give this result: " + expected;
  }

  private static String done(String got, String sent) {
    Matcher way = WAY.matcher(got);
    if (way.matches()) {
      return "sent the call on " + described(got, sent);
    }
    return DONE.getOrDefault(got, "gave this: " + got);
  }

  /** A route with the properties that the request gives it. */
  private static String described(String way, String sent) {
    return Pattern.compile(Pattern.quote(way) + " \\([^)]*\\)")
        .matcher(sent)
        .results()
        .map(found -> found.group().replaceFirst(", prefixes [\\d, ]*\\d", ""))
        .findFirst()
        .orElse(way);
  }
}
