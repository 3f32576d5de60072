package org.isdntck.reports;

import static java.util.stream.Collectors.joining;
import static org.isdntck.core.Texts.orEmpty;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.isdntck.core.record.FailureText;
import org.isdntck.core.record.LikeProblems;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.RunVerdict;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.shape.Terms;

/** summary.md: the first screen and the findings, for a CI job or a pull request. */
final class MarkdownSummary {
  private static final int MOST = 20;
  private static final int LONGEST = 600;

  private MarkdownSummary() {}

  static String render(RunRecord run, EarlierWording wording) {
    Summary summary = wording.ofSummary(Summary.of(run));
    List<String> blocks = new ArrayList<>();
    blocks.add(
        "## "
            + plain(run.tested().name() + " " + run.tested().version())
            + ": "
            + plain(summary.headline()));
    blocks.add(plain(summary.meaning() + " " + String.join(" ", summary.cautions())));
    blocks.add(
        items(
            Stream.of(
                    "Tested: " + summary.tested(),
                    summary.how(),
                    "Profile: " + summary.profile(),
                    orEmpty(summary.ownCases()))
                .filter(line -> !line.isEmpty())
                .map(MarkdownSummary::plain)
                .toList()));
    List<String> findings = findings(run);
    if (!findings.isEmpty()) {
      blocks.addAll(List.of("### Findings", items(findings)));
    }
    if (!summary.notTested().isEmpty()) {
      blocks.addAll(
          List.of(
              "### Not tested",
              items(summary.notTested().stream().map(MarkdownSummary::plain).toList())));
    }
    blocks.add("isdn-tck " + plain(run.suite().version()) + ", report " + plain(run.reportId()));
    return String.join("\n\n", blocks) + "\n";
  }

  private static List<String> findings(RunRecord run) {
    List<String> findings =
        new ArrayList<>(
            run.staticReview().stream()
                .map(line -> plain("The claims are unsound: " + line))
                .toList());
    Complaint.of(run)
        .forEach(
            one ->
                findings.add(
                    "**"
                        + plain(one.id())
                        + "** ("
                        + Terms.of(one.verdict())
                        + "). "
                        + plain("Asked: " + one.situation() + ".")
                        + " "
                        + plain(one.required())
                        + " "
                        + plain(one.done())));
    LikeProblems.of(run.tests()).stream()
        .map(LikeProblems::first)
        .filter(
            test ->
                test.requirements().isEmpty()
                    || (test.verdict() != Verdict.FAIL && test.verdict() != Verdict.WARNING))
        .forEach(
            test ->
                findings.add(
                    "**"
                        + plain(test.id())
                        + "** ("
                        + Terms.of(test.verdict())
                        + "). "
                        + plain(orEmpty(test.reason()))));
    if (run.verdict() == RunVerdict.NO_VERDICT) {
      run.observations().forEach(line -> findings.add(plain(line)));
    }
    return findings;
  }

  private static String items(List<String> lines) {
    return lines.stream().limit(MOST).map(line -> "- " + line).collect(joining("\n"))
        + (lines.size() > MOST
            ? "\n- And " + (lines.size() - MOST) + " more, which are in the report."
            : "");
  }

  /** Text that can make no markup, link or mention. */
  private static String plain(String text) {
    return StringUtils.abbreviate(
            FailureText.printable(text).replaceAll("\\s*\\R\\s*", "; ").strip(), LONGEST)
        .replaceAll("[\\\\`*_\\[\\]<>|~&!$]", "\\\\$0")
        .replaceAll("[@#]|:(?=//)|(?<=www)\\.", "$0&#8203;");
  }
}
