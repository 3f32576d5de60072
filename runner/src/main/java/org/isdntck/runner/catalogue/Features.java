package org.isdntck.runner.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.isdntck.record.Sha256;
import org.isdntck.record.TestResult;

/** The built-in feature files. */
public final class Features {
  private Features() {}

  /** All of them, in the order of the index. */
  public static List<FeatureText> builtIn() {
    return resource("index.txt")
        .lines()
        .map(name -> new FeatureText(name, TestResult.Origin.BUILT_IN, resource(name)))
        .toList();
  }

  /** Changes whenever a scenario or a requirement does. */
  public static String digest() {
    return Sha256.of(
        resource("requirements.tsv")
            + builtIn().stream().map(FeatureText::gherkin).collect(joining()));
  }

  static String resource(String name) {
    try (InputStream in =
        requireNonNull(Features.class.getResourceAsStream("/org/isdntck/features/" + name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
