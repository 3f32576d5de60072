package org.isdntck.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.commons.text.StringEscapeUtils;
import org.isdntck.core.Drawing;
import org.isdntck.core.record.FailureText;
import org.isdntck.core.record.RequirementResult;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.shape.Json;
import org.isdntck.core.shape.Terms;
import org.isdntck.reports.draw.Svg;
import org.jspecify.annotations.Nullable;

/**
 * allure-results/, written from the run record, so that it holds no host name and its ids survive
 * moved lines.
 */
final class AllureResults {
  static final String FOLDER = "allure-results";

  private record Label(String name, String value) {}

  private record Attachment(String name, String source, String type) {}

  private record Details(@Nullable String message, @Nullable String trace, boolean known) {}

  private record Parameter(String name, String value) {}

  private record Step(String name, String status, String stage, List<Parameter> parameters) {}

  private record Result(
      String uuid,
      String historyId,
      String name,
      String fullName,
      String status,
      Details statusDetails,
      String stage,
      long start,
      long stop,
      List<Label> labels,
      List<Step> steps,
      List<Attachment> attachments) {}

  private AllureResults() {}

  /** The text of each file, by its name. */
  static Map<String, String> files(RunRecord run) {
    Map<String, String> files = new LinkedHashMap<>();
    Map<String, RequirementResult> requirements = run.requirementsById();
    long clock = Instant.parse(run.started()).toEpochMilli();
    for (TestResult test :
        run.tests().stream().filter(one -> one.verdict() != Verdict.NOT_APPLICABLE).toList()) {
      String uuid = uuid(test);
      List<Label> labels =
          new ArrayList<>(
              List.of(
                  new Label("parentSuite", Headings.recommendation(test, requirements)),
                  new Label("suite", Headings.clause(test, requirements)),
                  new Label("tag", Terms.of(test.verdict()))));
      test.requirements().forEach(id -> labels.add(new Label("tag", id)));

      Details details =
          new Details(
              test.reason(),
              !test.verdict().isProblem() ? null : FailureText.of(test, requirements),
              test.known());
      String name =
          (test.verdict() == Verdict.WARNING ? "[warning] " : "") + test.id() + " " + test.title();
      files.put(
          uuid + "-result.json",
          Json.line(
              new Result(
                  uuid,
                  uuid,
                  name,
                  test.id(),
                  status(test.verdict()),
                  details,
                  "finished",
                  clock,
                  clock + test.millis(),
                  labels,
                  steps(test),
                  attachments(test, uuid, files))));
      clock += test.millis();
    }
    files.put("environment.properties", environment(run));
    return files;
  }

  /**
   * The variations of a scenario that gave no problem are one result, since Allure is slow with
   * thousands.
   */
  static String uuid(TestResult test) {
    return UUID.nameUUIDFromBytes(test.id().getBytes(UTF_8)).toString();
  }

  private static List<Attachment> attachments(
      TestResult test, String uuid, Map<String, String> files) {
    List<Attachment> attachments = new ArrayList<>();
    // Allure is slow with thousands of attachments, and results.json has them all.
    if (!test.verdict().isProblem()) {
      return attachments;
    }
    if (!test.transactions().isEmpty()) {
      attachments.add(
          new Attachment("requests and answers", uuid + "-attachment.txt", "text/plain"));
      files.put(uuid + "-attachment.txt", CampaignSection.transcript(test) + "\n");
    }
    Drawing drawing = test.drawing();
    if (drawing != null) {
      attachments.add(
          new Attachment(
              drawing.sequence() ? "sequence diagram" : "network",
              uuid + "-attachment.svg",
              "image/svg+xml"));
      files.put(uuid + "-attachment.svg", Svg.of(drawing));
    }
    return attachments;
  }

  /**
   * A step's table becomes its parameters. If no step objected, the checker did, after the last.
   */
  private static List<Step> steps(TestResult test) {
    List<Step> steps = new ArrayList<>();
    long last =
        test.steps().stream().filter(line -> !line.stripLeading().startsWith("|")).count() - 1;
    for (String line : test.verdict().isProblem() ? test.steps() : List.<String>of()) {
      if (line.stripLeading().startsWith("|") && !steps.isEmpty()) {
        List<Parameter> rows = steps.get(steps.size() - 1).parameters();
        rows.add(new Parameter(rows.isEmpty() ? "columns" : "row " + rows.size(), line.strip()));
      } else {
        steps.add(
            new Step(line, stepStatus(test, steps.size(), last), "finished", new ArrayList<>()));
      }
    }
    return steps;
  }

  private static String status(Verdict verdict) {
    return switch (verdict) {
      case PASS -> "passed";
      case FAIL -> "failed";
      case ERROR, INCONCLUSIVE -> "broken";
      case WARNING -> "unknown";
      case NOT_APPLICABLE -> "skipped";
    };
  }

  /** Allure reads this file as Latin-1, and Properties.store would add the time of day. */
  private static String environment(RunRecord run) {
    String product =
        StringEscapeUtils.escapeJava(
            (run.tested().name() + " " + run.tested().version()).replaceAll("\\R", " "));
    return "Verdict="
        + run.verdictInWords()
        + "\nProduct="
        + product
        + "\nProfiles="
        + (run.profilesMet().isEmpty() ? "none is met" : Cells.text(run.profilesMet()))
        + "\nRoles="
        + Cells.text(run.claims().roles())
        + "\nEditions="
        + Cells.text(run.suite().editions())
        + "\nWarnings=shown as unknown\nNot\\ applicable="
        + run.tests().stream().filter(test -> test.verdict() == Verdict.NOT_APPLICABLE).count()
        + " tests, left out"
        + "\nSuite="
        + run.suite().version()
        + "\n";
  }

  private static String stepStatus(TestResult test, int step, long last) {
    if (test.stepsPassed() == null) {
      return "unknown";
    }
    long failing = Math.min(test.stepsPassed(), last);
    return step < failing ? "passed" : step == failing ? status(test.verdict()) : "skipped";
  }
}
