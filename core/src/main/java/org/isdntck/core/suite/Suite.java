package org.isdntck.core.suite;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.isdntck.core.Lazy;
import org.isdntck.core.Version;
import org.isdntck.core.protocol.Checker;
import org.isdntck.core.record.RunRecord;

/**
 * All that decides a verdict, as one release has it.
 *
 * @param version the release
 * @param digest the SHA-256 of its files in features/, which few commands need
 * @param editions the editions of the Recommendations
 * @param catalogue its requirements
 * @param features its built-in scenarios, in the order that they run
 * @param countryCodes the codes that it takes to be assigned
 * @param checker the judge of answers for which no scenario has an expected value
 * @param releasedIds how its tests keep the ids of earlier releases
 * @param corrections how it differs from earlier releases
 */
public record Suite(
    String version,
    Supplier<String> digest,
    List<String> editions,
    Catalogue catalogue,
    List<FeatureText> features,
    CountryCodes countryCodes,
    Checker checker,
    ReleasedIds releasedIds,
    List<Correction> corrections) {
  private static final List<String> EDITIONS =
      List.of("E.164 (11/1988)", "E.172 (10/1992)", "Q.85 clause 6 (02/1995)");

  /** The suite in features/, with a checker that is made for its country codes. */
  public static Suite bundled(Function<CountryCodes, Checker> checker) {
    SuiteFiles files = new SuiteFiles();
    Catalogue catalogue = new Catalogue(files);
    CountryCodes codes =
        CountryCodes.parse(files.text("country-codes.txt"), files.text("example-numbers.txt"));
    List<FeatureText> features = files.features();
    List<Correction> corrections =
        files
            .rows("corrections.tsv")
            .map(row -> new Correction(row[0], Pattern.compile(row[1]), row[2]))
            .toList();
    ReleasedIds releasedIds = new ReleasedIds(files);
    return new Suite(
        Version.NUMBER,
        new Lazy<>(files::digest),
        EDITIONS,
        catalogue,
        features,
        codes,
        checker.apply(codes),
        releasedIds,
        corrections);
  }

  /** The features alone, from which a report takes the printed tables. */
  public static List<FeatureText> bundledFeatures() {
    return new SuiteFiles().features();
  }

  /** How a run record names this suite. */
  public RunRecord.SuiteId id() {
    return new RunRecord.SuiteId(version, digest.get(), editions);
  }

  /** The built-in feature in this file. */
  public FeatureText feature(String name) {
    return features.stream()
        .filter(feature -> feature.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
