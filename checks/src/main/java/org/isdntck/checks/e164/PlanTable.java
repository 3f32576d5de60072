package org.isdntck.checks.e164;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isdntck.checks.Findings;
import org.isdntck.inputs.Header;
import org.isdntck.inputs.LoadedSheet;
import org.isdntck.inputs.Place;
import org.isdntck.inputs.Problems;
import org.isdntck.inputs.SheetRow;
import org.isdntck.inputs.SheetTable;
import org.isdntck.inputs.TableLine;
import org.isdntck.inputs.Words;

/**
 * The table of a plan, with its columns under our names for them.
 *
 * @param startsWithCodes whether a column of country codes shows that its values are international
 */
record PlanTable(
    LoadedSheet sheet, SheetRow header, Map<String, Integer> columns, boolean startsWithCodes) {
  static final String FIRST = "first";
  static final String LAST = "last";
  static final String LABEL = "label";
  static final String LENGTH = "length";

  static String prefix(int part) {
    return "prefix " + part;
  }

  Place place() {
    return sheet.place();
  }

  List<TableLine> lines(Findings findings) {
    return new SheetTable(sheet, Header.of(header, columns)).lines(new Problems(), findings::note);
  }

  boolean has(String column) {
    return columns.containsKey(column);
  }

  /** The columns that make up the prefix, in order. */
  List<String> prefixes() {
    return IntStream.range(0, columns.size())
        .mapToObj(PlanTable::prefix)
        .filter(this::has)
        .toList();
  }

  /** The column in which each entry starts. */
  String leading() {
    return has(prefix(0)) ? prefix(0) : FIRST;
  }

  /** Its heading in quotes, or its letter. */
  String name(String column) {
    int index = requireNonNull(columns.get(column));
    return header.text(index).isEmpty() ? Words.letter(index) : "'" + header.text(index) + "'";
  }

  String examples(String column) {
    return sheet.examples(requireNonNull(columns.get(column)), header.number());
  }

  /** The heading of a column that is not in use, and has one of these words. */
  Optional<String> unused(String words) {
    return IntStream.range(0, header.width())
        .filter(i -> !columns.containsValue(i))
        .mapToObj(header::text)
        .filter(heading -> Words.key(heading).matches(words))
        .findFirst();
  }

  Collection<Integer> usedColumns() {
    return columns.values();
  }
}
