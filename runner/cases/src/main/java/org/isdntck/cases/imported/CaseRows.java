package org.isdntck.cases.imported;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.isdntck.core.protocol.Question;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.suite.Suite;
import org.isdntck.inputs.Problems;
import org.isdntck.inputs.TableLine;

/** The rows of one case. What it leaves out of its setting, it takes from the case above. */
final class CaseRows {
  /** Ends the reading of a case whose problems have been noted. */
  static final class Unsound extends RuntimeException {
    Unsound() {
      super(null, null, false, false);
    }
  }

  private final Suite suite;
  private final List<TableLine> lines;
  private final Map<ColumnGroup<?>, List<TableLine>> settings;
  private final Problems problems;
  private final int problemsBefore;
  private boolean sound = true;

  /**
   * {@code settings} is shared by the cases of a sheet, and keeps the rows that last gave each
   * group.
   */
  CaseRows(
      Suite suite,
      List<TableLine> lines,
      Map<ColumnGroup<?>, List<TableLine>> settings,
      Problems problems) {
    this.suite = suite;
    this.lines = lines;
    this.settings = settings;
    this.problems = problems;
    problemsBefore = problems.count();
  }

  TableLine first() {
    return lines.get(0);
  }

  List<TableLine> lines() {
    return lines;
  }

  /** The first row that fills a column; the first of all if none does. */
  TableLine with(String column) {
    return lines.stream().filter(line -> !line.text(column).isEmpty()).findFirst().orElse(first());
  }

  /** The rows that give a group, here or in the latest case that did. */
  List<TableLine> setting(ColumnGroup<?> group) {
    List<TableLine> own = lines.stream().filter(group::isIn).toList();
    if (!own.isEmpty()) {
      settings.put(group, own);
    }
    return settings.getOrDefault(group, List.of());
  }

  /**
   * The items of a list. Their problems are noted, and {@link #one} or {@link #requireSound} then
   * gives up.
   */
  <T> List<T> list(ColumnGroup<T> group, boolean required) {
    List<T> items = new ArrayList<>();
    for (TableLine line : setting(group)) {
      T item = line.bind(group.type(), group.fields(), Map.of(), problems);
      sound &= item != null;
      Optional.ofNullable(item).ifPresent(items::add);
    }
    if (required && setting(group).isEmpty()) {
      problem(first(), group.key(), "needs a value, here or in a case above");
    }
    return items;
  }

  /** The record in the first row that has any of its columns. */
  <T> Optional<T> one(ColumnGroup<T> group, Map<String, ?> given) {
    return bind(lines.stream().filter(group::isIn).findFirst().orElse(first()), group, given);
  }

  /** As {@link #one}, but taken from the case above if this has none. */
  <T> Optional<T> inherited(ColumnGroup<T> group, Map<String, ?> given) {
    return bind(setting(group).stream().findFirst().orElse(first()), group, given);
  }

  private <T> Optional<T> bind(TableLine line, ColumnGroup<T> group, Map<String, ?> given) {
    T value = line.bind(group.type(), group.fields(), given, problems);
    sound &= value != null;
    return Optional.ofNullable(value);
  }

  /** A cell as the reader makes it; empty if it is blank or wrong. */
  String read(String column, UnaryOperator<String> reader) {
    TableLine line = with(column);
    String value =
        line.text(column).isEmpty()
            ? ""
            : line.read(
                column,
                problems,
                text ->
                    reader.apply(
                        column.equals(Layout.EXPECTED)
                            ? line.mapping().anyTerm(text, line.columns().keySet())
                            : text));
    sound &= value != null;
    return Cells.text(value);
  }

  /** One of our words; empty if the cell is blank or wrong. */
  String word(String column, Collection<String> words) {
    return read(column, text -> first().term(text, words));
  }

  /** The digits of a number; empty if the cell is blank or wrong. */
  String digits(String column) {
    return read(column, text -> TableLine.digits(text, with(column).isNumeric(column)));
  }

  void problem(TableLine line, String column, String cause) {
    sound = false;
    problems.add(line.cell(column), column.isEmpty() ? cause : column + ": " + cause);
  }

  void requireSound() {
    if (!sound || problems.count() > problemsBefore) {
      throw new Unsound();
    }
  }

  /** The value, once every cell that was read has proved sound. */
  <T> T sure(Optional<T> value) {
    requireSound();
    return value.orElseThrow(Unsound::new);
  }

  Suite suite() {
    return suite;
  }

  /** A case that expects this answer, which the checker then judges like any product's. */
  <Q extends Record, A extends Record> SheetCase expecting(
      Question.Single<Q, A> question, A answer, Map<String, String> facts) {
    return new SheetCase(
        question, facts, question.operation().judge(suite.checker(), question.request(), answer));
  }
}
