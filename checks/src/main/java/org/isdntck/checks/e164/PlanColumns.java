package org.isdntck.checks.e164;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.inputs.LoadedSheet;
import org.isdntck.inputs.SheetTable;
import org.isdntck.inputs.Vocabulary;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a plan, as the user named them; those that are null are looked for by their usual
 * headings.
 */
public record PlanColumns(
    @Nullable String from, @Nullable String to, @Nullable String prefix, @Nullable String by) {
  /** A plan's table, and the names under which it has each column; empty where it has none. */
  record Found(SheetTable table, String first, String last, String prefix, String label) {}

  Optional<Found> find(LoadedSheet sheet) {
    boolean named = from != null || prefix != null;
    String first = requireNonNullElse(from, named ? "" : "first");
    String last = requireNonNullElse(to, named ? "" : "last");
    String code = requireNonNullElse(prefix, named ? "" : "prefix");
    List<String> columns = Stream.of(first, last, code).filter(name -> !name.isEmpty()).toList();
    Optional<SheetTable> table =
        sheet.table(
            columns,
            found ->
                named
                    ? found.containsAll(columns)
                    : found.containsAll(List.of(first, last)) || found.equals(Set.of(code)));
    if (table.isEmpty()) {
      return Optional.empty();
    }
    Map<String, String> headings =
        table.get().columns().stream().collect(toMap(column -> column, table.get()::heading));
    // The labels may be in a column that is also one of the others, so all go by their own headings
    // from here.
    String label = by == null ? "" : requireNonNullElse(Vocabulary.find(by, headings.values()), by);
    List<String> all =
        Stream.concat(headings.values().stream(), Stream.of(label))
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    return sheet
        .table(all, found -> found.containsAll(all))
        .map(
            whole ->
                new Found(
                    whole,
                    headings.getOrDefault(first, ""),
                    headings.getOrDefault(last, ""),
                    headings.getOrDefault(code, ""),
                    label));
  }

  /** Why a sheet does not serve. */
  String missing(LoadedSheet sheet) {
    List<String> named = Stream.of(from, to, prefix, by).filter(Objects::nonNull).toList();
    return (named.isEmpty()
            ? "no column is plainly a range or a prefix"
            : "no header has "
                + String.join(", ", named)
                + (from == null && prefix == null ? " beside a range or a prefix" : ""))
        + "; name the columns with --from and --to, or --prefix. The headings are: "
        + sheet.headings();
  }
}
