package org.isdntck.cases.imported;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isdntck.inputs.TableLine;
import org.isdntck.inputs.TemplateWriter;
import org.isdntck.inputs.TemplateWriter.Heading;

/**
 * One kind of sheet.
 *
 * @param marks the columns by which a header is known for this kind
 * @param own the columns that hold the question itself, and not an item of a list; none where a
 *     case is always one row
 * @param worked the template's rows, each as "column=value" pairs with bars between them
 */
record Layout(
    String name,
    String purpose,
    Set<String> marks,
    Set<String> own,
    List<Heading> headings,
    Function<CaseRows, SheetCase> reader,
    List<String> worked) {
  static final String CASE = "case";
  static final String EXPECTED = "expected";

  /** A header that fits several is of the first. */
  static List<Layout> all() {
    return Stream.of(GvnsLayouts.all(), RoutingLayouts.all(), NumberingLayouts.all())
        .flatMap(List::stream)
        .toList();
  }

  /** The columns of a sheet: the case's name, those of the groups, and what is expected. */
  static List<Heading> headings(
      List<? extends ColumnGroup<?>> groups, Map<String, String> meanings, Heading... expected) {
    return Stream.of(
            Stream.of(
                Heading.of(
                    CASE, "Any name. Rows under one another with the same name are one case.")),
            groups.stream().flatMap(group -> group.headings(meanings)),
            Stream.of(expected))
        .flatMap(part -> part)
        .toList();
  }

  static Heading expected(String meaning, List<String> choices) {
    return new Heading(EXPECTED, meaning, choices, false);
  }

  /**
   * Whether a row only adds items to the case that starts in another. Merged cells repeat the
   * question in every row.
   */
  boolean continues(TableLine first, TableLine line) {
    boolean named = !line.text(CASE).isEmpty();
    boolean asks =
        Stream.concat(own.stream(), Stream.of(EXPECTED))
            .anyMatch(column -> !line.text(column).isEmpty());
    boolean same =
        Stream.concat(own.stream(), Stream.of(EXPECTED))
            .allMatch(
                column ->
                    line.text(column).isEmpty()
                        || first.text(column).isEmpty()
                        || line.text(column).equals(first.text(column)));
    return !own.isEmpty() && (!asks || (named && same));
  }

  List<String> columns() {
    return headings.stream().map(Heading::name).toList();
  }

  /** The columns that go into the question, and so decide the verdict. */
  List<String> deciding() {
    return headings.stream()
        .filter(heading -> !heading.isExpectation())
        .map(Heading::name)
        .filter(column -> !column.equals(CASE) && !column.equals(NumberingLayouts.AS_TYPED))
        .toList();
  }

  TemplateWriter.Form form() {
    return new TemplateWriter.Form(
        name,
        purpose,
        headings,
        worked.stream()
            .map(
                row ->
                    Stream.of(row.split("\\|"))
                        .collect(
                            toMap(
                                pair -> pair.substring(0, pair.indexOf('=')),
                                pair -> pair.substring(pair.indexOf('=') + 1))))
            .toList(),
        0);
  }
}
