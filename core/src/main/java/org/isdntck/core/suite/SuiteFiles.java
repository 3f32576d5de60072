package org.isdntck.core.suite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.isdntck.core.Sha256;
import org.isdntck.core.record.TestResult;

/** The files of features/, as the jar holds them. */
final class SuiteFiles {
  static final String FOLDER = "features/";

  private final StringBuilder everythingRead = new StringBuilder();

  String text(String name) {
    try (InputStream in =
        requireNonNull(
            SuiteFiles.class.getResourceAsStream("/org/isdntck/" + FOLDER + name), name)) {
      String text = new String(in.readAllBytes(), UTF_8);
      everythingRead.append(text);
      return text;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The rows of a table, without its header. */
  Stream<String[]> rows(String name) {
    return text(name).lines().skip(1).map(line -> line.split("\t", -1));
  }

  /** Changes whenever any file that was read does. */
  String digest() {
    return Sha256.of(everythingRead.toString());
  }

  /** The built-in features, in the order that they run. */
  List<FeatureText> features() {
    return text("index.txt")
        .lines()
        .map(name -> new FeatureText(name, TestResult.Origin.BUILT_IN, text(name)))
        .toList();
  }
}
