package org.isdntck.inputs;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rows under a header, by column name. Totals, remarks and repeats of the header are left out.
 */
public final class SheetTable {
  /** The headings of what people keep beside their data, and that decides no verdict. */
  private static final Pattern ASIDE =
      Pattern.compile(
          "descri|comment|kommentar|remar|bemerk|^notes?$|^notiz|purpose|objecti|summary|title|reason|step|author|auteur|owner|tester|responsa|assign|review|ticket|jira|issue|^bug|requirement|refer|^ref$|clause|version|date|time|^zeit|heure"
              + "|created|updated|modified|^id$|^no$|^nr$|^n$|^row|^line$|^seq|^index|^unnamed|priorit|severity|^tags?$|actual|^status$|passfail|capacit|^circuits$|distance|length|cost|vendor|supplier|^site|^city|^town|region|operator|carrier");

  private final LoadedSheet sheet;
  private final Header header;

  public SheetTable(LoadedSheet sheet, Header header) {
    this.sheet = sheet;
    this.header = header;
  }

  public Place place() {
    return sheet.place();
  }

  /** The known columns that the header names. */
  public Set<String> columns() {
    return header.columns().keySet();
  }

  /**
   * Refuses to let a default stand in for one of these columns while an unknown column resembles
   * it. Otherwise it names what was not used.
   */
  public void requireNoDoubtAbout(Collection<String> deciding, Consumer<String> notes) {
    List<String> missing = deciding.stream().filter(column -> !columns().contains(column)).toList();
    List<Integer> unknown =
        header.unknown().stream()
            .filter(
                i ->
                    !ASIDE.matcher(Words.key(header.row().text(i))).find()
                        && !examples(i).isEmpty()
                        && missing.stream()
                            .anyMatch(
                                column ->
                                    Resemblance.holds(column, header.row().text(i), values(i))))
            .toList();
    if (!missing.isEmpty() && !unknown.isEmpty()) {
      throw new Doubt(
          place()
              + ": we do not know "
              + unknown.stream()
                  .map(i -> "the column '" + header.row().text(i) + "' (" + examples(i) + ")")
                  .collect(joining(" or "))
              + ", and the sheet lacks these, which decide the verdict: "
              + String.join(", ", missing)
              + ". If it is one of them, say so, as in --map '"
              + missing.stream()
                  .filter(
                      column ->
                          Resemblance.holds(
                              column, header.row().text(unknown.get(0)), values(unknown.get(0))))
                  .max(
                      Comparator.comparing(
                          column ->
                              Resemblance.holds(
                                  column, header.row().text(unknown.get(0)), List.of())))
                  .orElseThrow()
              + "="
              + header.row().text(unknown.get(0))
              + "'",
          List.of(
              new Doubt.Way(
                  "the defaults are right",
                  unknown.stream()
                      .flatMap(i -> Stream.of("--map", Mapping.IGNORE + "=" + header.row().text(i)))
                      .toList(),
                  List.of())));
    }
    noteTheUnused(missing, notes);
  }

  private void noteTheUnused(List<String> missing, Consumer<String> notes) {
    List<String> unused =
        IntStream.range(0, sheet.width())
            .filter(
                i ->
                    !header.columns().containsValue(i)
                        && (header.unknown().contains(i) || !examples(i).isEmpty()))
            .mapToObj(i -> header.row().text(i).isEmpty() ? Words.letter(i) : header.row().text(i))
            .toList();
    if (!unused.isEmpty()) {
      notes.accept(
          place()
              + ": columns not used: "
              + String.join(", ", unused)
              + (missing.isEmpty()
                  ? ""
                  : "; the defaults were taken for: " + String.join(", ", missing)));
    }
  }

  private List<String> values(int column) {
    return sheet.rows().stream()
        .filter(row -> row.number() > header.row().number())
        .limit(InputLimits.SAMPLE_ROWS)
        .map(row -> row.text(column))
        .filter(text -> !text.isEmpty())
        .toList();
  }

  private String examples(int column) {
    return sheet.examples(column, header.row().number());
  }

  /** The data rows. What was left out, or hidden, goes to {@code notes}. */
  public List<TableLine> lines(Problems problems, Consumer<String> notes) {
    SheetRow top = header.row();
    header
        .doubled()
        .forEach(
            (index, column) ->
                problems.add(
                    place().cell(top.number(), index),
                    "is a second column for '" + column + "'; keep one, or choose with --map"));
    Mapping mapping = sheet.reading().mapping();
    Stream.concat(columns().stream(), Stream.of(Mapping.IGNORE)).forEach(mapping::take);
    if (top.number() == 0 && sheet.reading().headerRow() == null) {
      notes.accept(
          place().notePrefix()
              + "found no header, so the first row is data; --header ROW says otherwise");
    }
    Collection<Integer> used = header.columns().values();
    int width = top.number() == 0 ? sheet.width() : top.filled();
    int lastRow = sheet.rows().get(sheet.rows().size() - 1).number();
    Place place = place();
    List<TableLine> lines = new ArrayList<>();
    RowList skipped = new RowList();
    RowList hidden = new RowList();
    for (SheetRow row : sheet.rows()) {
      if (row.number() <= top.number()) {
        continue;
      }
      if ((top.number() > 0 && used.stream().allMatch(i -> row.text(i).equals(top.text(i))))
          || (row.isTotal()
              && (row.filled() <= Math.max(2, width / 2)
                  || (row.number() == lastRow && !columns().contains("expected"))))
          || (row.isComment()
              && used.stream()
                  .noneMatch(i -> i > 0 && row.text(i).matches("[+(]*\\d{3}.*|\\+\\d.*")))
          || (width > 1 && row.isRemark())) {
        skipped.add(row.number());
      } else if (used.stream().anyMatch(i -> !row.text(i).isEmpty())) {
        lines.add(new TableLine(place, row, header.columns(), mapping));
        if (row.hidden()) {
          hidden.add(row.number());
        }
      }
    }
    skipped.report(notes, place, "left out as totals, remarks or repeated headers");
    hidden.report(notes, place, "hidden, and read like the rest");
    return lines;
  }
}
