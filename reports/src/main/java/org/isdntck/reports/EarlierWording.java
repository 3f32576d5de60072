package org.isdntck.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.isdntck.core.Version;

/**
 * Turns today's sentences into those that an earlier release wrote, so that its pages can still be
 * compared byte for byte. The rows apply from the top down, so a new one goes first.
 */
record EarlierWording(List<Row> rows) {
  static final EarlierWording NONE = new EarlierWording(List.of());

  /**
   * A row of earlier-wording.tsv.
   *
   * @param place "summary" for each text of a {@link Summary}, or "page" for the filled template. A
   *     row for the page must take in a tag, which no text of a user's can hold.
   */
  record Row(String place, Pattern today, String earlier) {}

  static EarlierWording of(String release) throws IOException {
    try (InputStream in =
        requireNonNull(EarlierWording.class.getResourceAsStream("earlier-wording.tsv"))) {
      return new EarlierWording(
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .skip(1)
              .map(line -> line.split("\t", -1))
              .filter(row -> Version.ORDER.compare(release, row[0]) <= 0)
              .map(row -> new Row(row[1], Pattern.compile(row[2]), row[3].replace("\\n", "\n")))
              .toList());
    }
  }

  Summary ofSummary(Summary summary) {
    return summary.reworded(text -> apply("summary", text));
  }

  String ofPage(String page) {
    return apply("page", page);
  }

  private String apply(String place, String text) {
    String earlier = text;
    for (Row row : rows) {
      if (row.place().equals(place)) {
        earlier = row.today().matcher(earlier).replaceAll(row.earlier());
      }
    }
    return earlier;
  }
}
