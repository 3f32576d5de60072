package org.isdntck.reports;

import static org.isdntck.core.Texts.orEmpty;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.shape.Terms;
import org.isdntck.inputs.AnnotatedCopy;
import org.isdntck.inputs.Mapping;
import org.isdntck.inputs.Reading;

/** A copy of each imported table, with the answer, the verdict and the reason beside each case. */
public final class AnsweredCases {
  public static final String FOLDER = "answers";

  private static final List<String> HEADINGS =
      List.of("the product's answer", "isdn-tck verdict", "reason");

  private AnsweredCases() {}

  /** The report folder holds the user's files already. */
  static void write(RunRecord run, Path folder) throws IOException {
    Map<String, TestResult> cases = new HashMap<>();
    run.tests().stream()
        .filter(test -> test.origin() == TestResult.Origin.IMPORTED)
        .forEach(test -> cases.put(test.id(), test));
    for (String path : run.settings().data()) {
      // A feature file has no rows, and its tests are named by its scenarios.
      Pattern ofARow = Pattern.compile(Pattern.quote(path) + "/(.*/)?\\d+");
      if (!path.matches("data/[\\w.-]+")
          || path.endsWith(".feature")
          || !Files.isRegularFile(folder.resolve(path))
          || cases.keySet().stream().noneMatch(ofARow.asMatchPredicate())) {
        continue;
      }
      AnnotatedCopy copy =
          new AnnotatedCopy(
              folder.resolve(path),
              Reading.of(run.settings().table(), new Mapping(List.of())),
              HEADINGS,
              (sheet, row) ->
                  Optional.ofNullable(
                          cases.get(
                              path
                                  + "/"
                                  + (sheet.isEmpty() ? "" : TestResult.sheetInId(sheet) + "/")
                                  + row))
                      .map(test -> beside(run, test))
                      .orElse(List.of()));
      String name = path.substring("data/".length());
      Path file =
          Files.createDirectories(folder.resolve(FOLDER))
              .resolve(name.endsWith(copy.extension()) ? name : name + copy.extension());
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
        copy.write(out);
      }
    }
  }

  private static List<String> beside(RunRecord run, TestResult test) {
    String verdict =
        run.isUnaccepted(test) && test.verdict() != Verdict.FAIL
            ? "fail (acceptance)"
            : Terms.of(test.verdict());
    String broken =
        test.verdict().isProblem() && !test.requirements().isEmpty()
            ? " (" + String.join(", ", test.requirements()) + ")"
            : "";
    return List.of(orEmpty(test.got()), verdict, orEmpty(test.reason()) + broken);
  }
}
