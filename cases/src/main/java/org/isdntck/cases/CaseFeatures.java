package org.isdntck.cases;

import java.text.Normalizer;
import java.util.List;
import java.util.stream.IntStream;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.suite.FeatureText;

/** Gathers scenarios into features. */
public final class CaseFeatures {
  /** Cucumber's discovery is quadratic in the scenarios of one file. */
  private static final int PER_FEATURE = 200;

  private static final int MAX_NAME = 100;

  private CaseFeatures() {}

  public static List<FeatureText> of(
      String name, TestResult.Origin origin, List<String> scenarios) {
    return IntStream.iterate(0, first -> first < scenarios.size(), first -> first + PER_FEATURE)
        .mapToObj(
            first ->
                new FeatureText(
                    name,
                    origin,
                    "Feature: "
                        + name
                        + "\n"
                        + String.join(
                            "",
                            scenarios.subList(
                                first, Math.min(scenarios.size(), first + PER_FEATURE)))))
        .toList();
  }

  /** A file's name in characters that are safe in a test id and on any file system. */
  public static String slug(String name) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^\\w.-]+", "_");
    return plain.substring(Math.max(0, plain.length() - MAX_NAME)).replaceAll("^\\.|\\.$", "_");
  }
}
