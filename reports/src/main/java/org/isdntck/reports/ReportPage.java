package org.isdntck.reports;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.isdntck.core.copy.RunRecordCopy.copy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.isdntck.core.record.RequirementResult;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.shape.Terms;

/** The conformance test report, for the screen and for print. */
final class ReportPage {
  private record RoleLine(
      Coverage.OfRole coverage, String name, String figures, List<String> leftOut) {}

  private record Model(
      boolean print,
      String id,
      Provenance provenance,
      Summary summary,
      String tested,
      List<Complaint> complaints,
      List<String> sources,
      List<String> unsound,
      Map<String, String> terms,
      boolean reference,
      RunRecord run,
      List<Scope> scopes,
      List<RoleLine> roles,
      String profiles,
      List<ClaimsTable.Group> claims,
      Map<String, Map<String, Long>> counts,
      List<Grids.Grid> grids,
      AnnexBNetwork annexB,
      List<CampaignSection.Clause> clauses,
      Map<String, CampaignSection.Entry> entries,
      List<CampaignSection.Evidence> problems,
      List<CampaignSection.Evidence> extras,
      Map<String, Set<String>> readings) {}

  private ReportPage() {}

  static String html(RunRecord run, Provenance provenance, EarlierWording wording) {
    Summary summary = wording.ofSummary(Summary.of(run));
    return Glossary.spellOut(wording.ofPage(render(run, provenance, summary, false)));
  }

  static String printed(RunRecord run, Provenance provenance) {
    return Glossary.spellOut(render(run, provenance, Summary.of(run), true));
  }

  private static String render(
      RunRecord run, Provenance provenance, Summary summary, boolean print) {
    Coverage coverage = new Coverage(run);
    CampaignSection campaign = new CampaignSection(run, print);
    RunRecord heading =
        copy(run).product(run.tested()).tests(List.of()).requirements(List.of()).build();
    List<RoleLine> roles =
        coverage.roles().stream()
            .map(
                role ->
                    new RoleLine(
                        role,
                        PlainWords.role(role.role()),
                        role.figures(),
                        role.missing().stream()
                            .map(missing -> PlainWords.subject(missing.claim()))
                            .distinct()
                            .toList()))
            .toList();
    List<Complaint> complaints = Complaint.of(run);
    return Pages.render(
        "report",
        new Model(
            print,
            run.reportId(),
            provenance,
            summary,
            summary.tested(),
            complaints,
            complaints.stream().map(Complaint::source).distinct().toList(),
            run.staticReview().stream().map(PlainWords::claimsIn).toList(),
            Glossary.TERMS,
            run.isOfTheReference(),
            heading,
            Scope.of(run),
            roles,
            coverage.profiles(),
            ClaimsTable.of(run),
            counts(run),
            Grids.of(run),
            AnnexBNetwork.AS_TESTED,
            campaign.clauses(),
            campaign.entries(),
            campaign.problems(),
            campaign.extras(),
            readings(run)));
  }

  private static Map<String, Map<String, Long>> counts(RunRecord run) {
    return run.tests().stream()
        .collect(
            groupingBy(
                test -> Terms.of(test.origin()),
                LinkedHashMap::new,
                groupingBy(test -> Terms.of(test.verdict()), counting())));
  }

  /** Each reading, with the clauses that rest on it. */
  private static Map<String, Set<String>> readings(RunRecord run) {
    Map<String, Set<String>> readings = new LinkedHashMap<>();
    for (RequirementResult requirement :
        run.requirements().stream()
            .filter(one -> one.verdict() != Verdict.NOT_APPLICABLE)
            .toList()) {
      requirement
          .readings()
          .forEach(
              text ->
                  readings
                      .computeIfAbsent(text, key -> new TreeSet<>())
                      .add(requirement.recommendation() + " " + requirement.clause()));
    }
    return readings;
  }
}
