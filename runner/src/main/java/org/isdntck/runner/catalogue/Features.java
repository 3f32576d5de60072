package org.isdntck.runner.catalogue;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.isdntck.record.Sha256;
import org.isdntck.record.TestResult;

/** The built-in feature files, read once. */
public final class Features {
  private static final List<FeatureText> BUILT_IN =
      Catalogue.resource("index.txt")
          .lines()
          .map(name -> new FeatureText(name, TestResult.Origin.BUILT_IN, Catalogue.resource(name)))
          .toList();

  private Features() {}

  /** All of them, in the order of the index. */
  public static List<FeatureText> builtIn() {
    return BUILT_IN;
  }

  /** Changes whenever a scenario, a requirement or a reading does. */
  public static String digest() {
    return Sha256.of(
        Catalogue.resource("requirements.tsv")
            + Catalogue.resource("readings.tsv")
            + builtIn().stream().map(FeatureText::gherkin).collect(joining()));
  }
}
