package org.isdntck.inputs;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.isdntck.core.BadInput;

/** A sheet held whole, with the value of each merged region in all of its cells. */
public record LoadedSheet(Place place, List<SheetRow> rows, Reading reading) {
  /** A smaller file cannot be past a limit by enough to fill the memory. */
  private static final long SMALL_TEXT = 4 * InputLimits.MIB;

  private static final int SHARED_TEXTS = 50_000;
  private static final int EXAMPLES = 3;

  /** Every sheet of a file that holds anything. */
  public static List<LoadedSheet> of(Path file) throws IOException {
    return of(file, Reading.plain(), note -> {});
  }

  /** Those of its sheets that are asked for. What was guessed goes to {@code notes}. */
  public static List<LoadedSheet> of(Path file, Reading reading, Consumer<String> notes)
      throws IOException {
    List<LoadedSheet> sheets = new ArrayList<>();
    try (TableFile book = TableFile.open(file, reading)) {
      book.guess().ifPresent(notes);
      List<String> names = book.sheets(file, reading.sheet());
      if (Files.size(file) > SMALL_TEXT || TableFile.isWorkbook(file)) {
        requireRoom(file, book, names);
      }
      for (String name : names) {
        try (RowSource source = book.rows(name)) {
          List<SheetRow> rows = load(source);
          if (rows.size() > InputLimits.TABLE_ROWS) {
            throw pastTheLimit(file);
          }
          if (!rows.isEmpty()) {
            sheets.add(new LoadedSheet(new Place(file.toString(), name), rows, reading));
          }
        }
      }
    }
    if (sheets.isEmpty()) {
      throw new BadInput(file + ": is empty");
    }
    return sheets;
  }

  /** Counts before anything is kept, so that a refusal takes no memory. */
  private static void requireRoom(Path file, TableFile book, List<String> sheets)
      throws IOException {
    long rows = 0;
    long cells = 0;
    long characters = 0;
    for (String name : sheets) {
      try (RowSource source = book.rows(name)) {
        for (SheetRow row = source.next(); row != null; row = source.next()) {
          int filled = row.filled();
          rows += Math.min(1, filled);
          // An empty cell takes about an eighth of the room.
          cells += filled == 0 ? 0 : filled + (row.width() - filled) / 8;
          characters += row.characters();
          if (rows > InputLimits.TABLE_ROWS
              || cells > InputLimits.TABLE_CELLS
              || characters > InputLimits.TABLE_CHARACTERS) {
            throw pastTheLimit(file);
          }
        }
      }
    }
  }

  private static BadInput pastTheLimit(Path file) {
    return new BadInput(
        file
            + ": has more than the limit of "
            + InputLimits.TABLE_ROWS
            + " rows, "
            + InputLimits.TABLE_CELLS
            + " cells or "
            + InputLimits.TABLE_CHARACTERS
            + " characters; split it, or drop the columns that are not needed");
  }

  private static List<SheetRow> load(RowSource source) throws IOException {
    List<SheetRow> rows = new ArrayList<>();
    Map<String, String> known = new HashMap<>();
    for (SheetRow row = source.next();
        row != null && rows.size() <= InputLimits.TABLE_ROWS;
        row = source.next()) {
      if (row.filled() > 0) {
        if (known.size() > SHARED_TEXTS) {
          known.clear();
        }
        row.share(text -> known.computeIfAbsent(text, first -> first));
        rows.add(row);
      }
    }
    rows.sort(Comparator.comparingInt(SheetRow::number));
    return source.merged().isEmpty() ? rows : spread(rows, source.merged());
  }

  private static List<SheetRow> spread(List<SheetRow> plain, List<CellRangeAddress> merged) {
    NavigableMap<Integer, SheetRow> rows = new TreeMap<>();
    plain.forEach(row -> rows.put(row.number(), row));
    int width = plain.stream().mapToInt(SheetRow::width).max().orElse(0);
    for (CellRangeAddress region : merged) {
      SheetRow top = rows.get(region.getFirstRow() + 1);
      // A title or a remark that is merged across the table stays one cell.
      if (top != null
          && region.getFirstColumn() < width
          && (top.filled() > 1 || region.getFirstColumn() == region.getLastColumn())) {
        int last = Math.min(width - 1, region.getLastColumn());
        rows.subMap(top.number(), true, region.getLastRow() + 1, true)
            .replaceAll((number, row) -> row.merged(top, region.getFirstColumn(), last));
      }
    }
    return List.copyOf(rows.values());
  }

  /** The rows that could be its header: the one that the user named, or else the first ones. */
  public List<SheetRow> headerCandidates() {
    Integer named = reading.headerRow();
    return rows.stream()
        .filter(row -> named == null || row.number() == named)
        .limit(InputLimits.HEADER_ROWS)
        .toList();
  }

  /** The count of columns that its first rows reach. */
  public int width() {
    return rows.stream().limit(InputLimits.SAMPLE_ROWS).mapToInt(SheetRow::width).max().orElse(0);
  }

  /**
   * The table under the header that names most of these columns, among them all that are required.
   */
  public Optional<SheetTable> table(Collection<String> columns, Predicate<Set<String>> isEnough) {
    Header best = null;
    for (Header header : Header.candidates(this, columns)) {
      if (isEnough.test(header.columns().keySet()) && (best == null || header.isBetterThan(best))) {
        best = header;
      }
    }
    return Optional.ofNullable(best).map(header -> new SheetTable(this, header));
  }

  /** A few values of a column from below a row, for the user to know it by. */
  public String examples(int column, int below) {
    return rows.stream()
        .limit(InputLimits.SAMPLE_ROWS)
        .filter(row -> row.number() > below && !row.isComment())
        .map(row -> row.text(column))
        .filter(text -> !text.isEmpty())
        .distinct()
        .limit(EXAMPLES)
        .map(LoadedSheet::brief)
        .collect(joining(", "));
  }

  /** What seems to be the header, for a message that says why it does not serve. */
  public String headings() {
    SheetRow widest =
        rows.stream()
            .limit(InputLimits.HEADER_ROWS)
            .reduce((one, other) -> other.filled() > one.filled() ? other : one)
            .orElseThrow();
    return IntStream.range(0, Math.min(30, widest.width()))
        .mapToObj(widest::text)
        .filter(text -> !text.isEmpty())
        .map(LoadedSheet::brief)
        .collect(joining(", "));
  }

  private static String brief(String text) {
    return (text.length() > 40 ? text.substring(0, 40) + "..." : text).replaceAll("\\R", " ");
  }
}
