package org.isdntck.inputs;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.isdntck.core.BadInput;
import org.jspecify.annotations.Nullable;

/** A sheet held whole, with the value of each merged region in all of its cells. */
public record LoadedSheet(Place place, List<SheetRow> rows) {
  /** Every sheet of a file that holds anything, or the one that is named. */
  public static List<LoadedSheet> of(Path file, @Nullable Charset encoding, @Nullable String only)
      throws IOException {
    List<LoadedSheet> sheets = new ArrayList<>();
    try (TableFile book = TableFile.open(file, encoding)) {
      for (String name : book.sheets(file, only)) {
        try (RowSource source = book.rows(name)) {
          LoadedSheet sheet = load(new Place(file.toString(), name), source);
          if (!sheet.rows.isEmpty()) {
            sheets.add(sheet);
          }
        }
      }
    }
    if (sheets.isEmpty()) {
      throw new BadInput(file + ": is empty");
    }
    return sheets;
  }

  private static LoadedSheet load(Place place, RowSource source) throws IOException {
    NavigableMap<Integer, SheetRow> rows = new TreeMap<>();
    int width = 0;
    for (SheetRow row = source.next(); row != null; row = source.next()) {
      if (row.filled() > 0) {
        rows.put(row.number(), row);
        width = Math.max(width, row.width());
      }
      if (rows.size() > InputLimits.TABLE_ROWS) {
        throw new BadInput(
            place + ": has more than the limit of " + InputLimits.TABLE_ROWS + " rows");
      }
    }
    for (CellRangeAddress region : source.merged()) {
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
    return new LoadedSheet(place, List.copyOf(rows.values()));
  }

  /**
   * The table under the header that names most of these columns, among them all that are required.
   */
  public Optional<SheetTable> table(Collection<String> columns, Predicate<Set<String>> isEnough) {
    SheetTable best = null;
    for (int i = 0; i < Math.min(rows.size(), InputLimits.HEADER_ROWS); i++) {
      SheetTable table = new SheetTable(this, i, columns);
      if (isEnough.test(table.columns())
          && (best == null || table.columns().size() > best.columns().size())) {
        best = table;
      }
    }
    return Optional.ofNullable(best);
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
        .map(text -> text.length() > 40 ? text.substring(0, 40) + "..." : text)
        .collect(joining(", "));
  }
}
