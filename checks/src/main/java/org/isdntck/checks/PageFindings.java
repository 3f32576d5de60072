package org.isdntck.checks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.isdntck.core.Texts.orEmpty;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.isdntck.core.Drawing;
import org.isdntck.reports.Pages;
import org.isdntck.reports.draw.Svg;
import org.jspecify.annotations.Nullable;

/**
 * Findings as a page. A browser cannot hold millions of rows, so it shows the first of each kind
 * and says so.
 */
final class PageFindings implements FindingWriter {
  private static final int SHOWN = 1000;
  private static final int PICTURES_SHOWN = 25;
  private static final int PATHS_SHOWN = 5000;

  private record Section(
      Finding.Weight level,
      String requirement,
      String text,
      long count,
      boolean cut,
      List<Finding> findings,
      List<String> pictures) {}

  private record Model(
      String title,
      List<String> editions,
      PairGrid pairs,
      long checked,
      String unit,
      String rowName,
      boolean fails,
      String totals,
      List<String> notes,
      List<Section> sections,
      @Nullable String svg,
      List<PathVerdict> paths,
      boolean morePaths) {}

  private final Map<String, List<Finding>> kept = new HashMap<>();
  private final Map<String, List<String>> pictures = new HashMap<>();
  private final OutputStream out;
  private final String title;
  private final List<String> editions;

  PageFindings(OutputStream out, String title, List<String> editions) {
    this.editions = editions;
    this.out = out;
    this.title = title;
  }

  private List<Finding> like(Finding finding) {
    return kept.computeIfAbsent(kind(finding), key -> new ArrayList<>());
  }

  @Override
  public void finding(Finding finding) {
    if (like(finding).size() <= SHOWN) {
      like(finding).add(finding);
    }
  }

  @Override
  public void illustrate(Finding finding, Supplier<Drawing> picture) {
    if (picturesLike(finding).size() < PICTURES_SHOWN) {
      picturesLike(finding).add(Svg.of(picture.get()));
    }
  }

  private List<String> picturesLike(Finding finding) {
    return pictures.computeIfAbsent(kind(finding), key -> new ArrayList<>());
  }

  private static String kind(Finding finding) {
    return finding.level() + " " + finding.requirement();
  }

  @Override
  public void finish(CheckResult result, Findings findings) throws IOException {
    List<Section> sections =
        findings.groups().stream()
            .map(
                group -> {
                  Finding first = group.first().get(0);
                  return new Section(
                      first.level(),
                      orEmpty(first.requirement()),
                      first.requirement() == null
                          ? "These cannot be judged."
                          : findings.suite().catalogue().get(first.requirement()).text(),
                      group.count(),
                      like(first).size() > SHOWN,
                      like(first).stream().limit(SHOWN).toList(),
                      picturesLike(first));
                })
            .toList();
    List<PathVerdict> paths = result.pathVerdicts().limit(PATHS_SHOWN + 1).toList();
    out.write(
        Pages.render(
                "findings",
                new Model(
                    title,
                    editions,
                    PairGrid.of(result.pathVerdicts()),
                    result.checked(),
                    result.unitAsCounted(),
                    result.rowName(),
                    findings.fails(),
                    findings.totals()
                        + (result.unjudged().isEmpty() ? "" : "; " + result.unjudged()),
                    findings.notes(),
                    sections,
                    result.paths() == null ? null : Svg.of(result.paths().drawing()),
                    paths.stream().limit(PATHS_SHOWN).toList(),
                    paths.size() > PATHS_SHOWN))
            .getBytes(UTF_8));
  }

  @Override
  public void abandon(String why) {}
}
