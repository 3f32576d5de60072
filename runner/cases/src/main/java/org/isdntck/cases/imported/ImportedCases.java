package org.isdntck.cases.imported;

import static org.isdntck.core.Texts.orEmpty;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.isdntck.core.BadInput;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.suite.FeatureText;
import org.isdntck.core.suite.ScenarioText;
import org.isdntck.core.suite.Suite;
import org.isdntck.inputs.Doubt;
import org.isdntck.inputs.LoadedSheet;
import org.isdntck.inputs.Place;
import org.isdntck.inputs.Problems;
import org.isdntck.inputs.Reading;
import org.isdntck.inputs.RowList;
import org.isdntck.inputs.SheetTable;
import org.isdntck.inputs.TableLine;
import org.isdntck.inputs.TemplateWriter;

/** Turns the rows of a user's files into scenarios. */
public final class ImportedCases {
  private static final int MAX_CASES = 100_000;

  private final List<Layout> layouts = Layout.all();
  private final Problems problems = new Problems();
  private final List<FeatureText> features = new ArrayList<>();
  private final Set<String> ids = new HashSet<>();
  private final Suite suite;
  private final boolean acceptance;
  private final Reading reading;
  private final Consumer<String> notes;

  private ImportedCases(Suite suite, Reading reading, boolean acceptance, Consumer<String> notes) {
    this.acceptance = acceptance;
    this.reading = reading;
    this.suite = suite;
    this.notes = notes;
  }

  /**
   * Reads all the files, and reports all their problems in one go.
   *
   * @param files each file by its path in the report folder, which starts the ids of its tests
   * @param acceptance whether each sheet must say what it expects
   * @param notes hears what was left out or may have been misread
   */
  public static List<FeatureText> read(
      Suite suite,
      Map<String, Path> files,
      Reading reading,
      boolean acceptance,
      Consumer<String> notes)
      throws IOException {
    ImportedCases imported = new ImportedCases(suite, reading, acceptance, notes);
    for (Map.Entry<String, Path> file : files.entrySet()) {
      try {
        imported.file(file.getKey(), file.getValue());
      } catch (Doubt doubt) {
        throw doubt;
      } catch (BadInput e) {
        imported.problems.add(orEmpty(e.getMessage()));
      }
    }
    imported.problems.throwIfAny();
    reading.mapping().reportUnused(notes);
    return imported.features;
  }

  private void file(String name, Path file) throws IOException {
    if (OwnFeature.isOne(file)) {
      List<ScenarioText> scenarios = OwnFeature.read(name, file);
      scenarios.forEach(scenario -> ids.add(scenario.id()));
      if (ids.size() > MAX_CASES) {
        throw new BadInput(file + ": is past the limit of " + MAX_CASES + " cases");
      }
      features.addAll(OwnFeature.reprinted(name, scenarios));
      return;
    }
    int before = ids.size() + problems.count();
    Problems misses = new Problems();
    for (LoadedSheet sheet : LoadedSheet.of(file, reading, guess -> {})) {
      if (!sheet.place().sheet().equals(TemplateWriter.INSTRUCTIONS)
          && layouts.stream().noneMatch(layout -> sheet(name, sheet, layout))) {
        misses.add(
            sheet.place(),
            "no header is that of a sheet of cases; 'isdn-tck template cases' shows them, and --map"
                + " number=HEADING takes one of yours for one of ours. The headings are: "
                + sheet.headings());
        notes.accept(sheet.place() + " is no sheet of cases, and was left out");
      }
    }
    if (ids.size() + problems.count() == before) {
      misses.throwIfAny();
      throw new BadInput(file + ": holds no case");
    }
  }

  /** Reads the sheet if its header is of this layout. */
  private boolean sheet(String name, LoadedSheet sheet, Layout layout) {
    SheetTable table =
        sheet.table(layout.columns(), columns -> columns.containsAll(layout.marks())).orElse(null);
    if (table == null) {
      return false;
    }
    table.requireNoDoubtAbout(
        layout.deciding(), note -> notes.accept(note + "; the sheet was read as " + layout.name()));
    if (acceptance
        && table.columns().stream().noneMatch(column -> column.startsWith(Layout.EXPECTED))) {
      throw new BadInput(
          sheet.place()
              + ": --acceptance needs a column of expected answers; name yours with --map"
              + " expected=HEADING. The headings are: "
              + sheet.headings());
    }
    String sheetName = sheet.place().sheet();
    String prefix = name + "/" + (sheetName.isEmpty() ? "" : TestResult.sheetInId(sheetName) + "/");
    // A row with nothing but a name is the title of a section.
    List<TableLine> lines =
        table.lines(problems, note -> notes.accept(sheet.place().file() + ": " + note)).stream()
            .filter(line -> line.row().filled() > 1 || line.text(Layout.CASE).isEmpty())
            .toList();
    noteNumericPrefixes(sheet.place(), lines);
    Map<ColumnGroup<?>, List<TableLine>> settings = new HashMap<>();
    List<String> scenarios = new ArrayList<>();
    List<List<TableLine>> cases = grouped(lines, layout);
    if (ids.size() + cases.size() > MAX_CASES) {
      throw new BadInput(sheet.place() + ": is past the limit of " + MAX_CASES + " cases");
    }
    for (List<TableLine> group : cases) {
      TableLine first = group.get(0);
      try {
        String id = prefix + first.number();
        if (!ids.add(id)) {
          throw new BadInput("another sheet has nearly the same name");
        }
        String title =
            (sheetName.isEmpty() ? "" : "sheet " + sheetName + ", ")
                + "row "
                + first.number()
                + (first.text(Layout.CASE).isEmpty() ? "" : ": " + first.text(Layout.CASE));
        scenarios.add(
            layout
                .reader()
                .apply(new CaseRows(suite, group, settings, problems))
                .steps()
                .scenario(id, title));
      } catch (CaseRows.Unsound noted) {
        // Its problems are on the list, and the next case may have more.
      } catch (BadInput e) {
        problems.add(first.place().row(first.number()), orEmpty(e.getMessage()));
      }
    }
    features.addAll(FeatureText.of(name, TestResult.Origin.IMPORTED, scenarios));
    return true;
  }

  /**
   * A row goes on with the case above if it has the same name, or none, and asks no question of its
   * own.
   */
  private static List<List<TableLine>> grouped(List<TableLine> lines, Layout layout) {
    List<List<TableLine>> cases = new ArrayList<>();
    for (TableLine line : lines) {
      List<TableLine> open = cases.isEmpty() ? List.of() : cases.get(cases.size() - 1);
      String name = line.text(Layout.CASE);
      if (!open.isEmpty()
          && (name.isEmpty() || name.equals(open.get(0).text(Layout.CASE)))
          && layout.continues(open.get(0), line)) {
        open.add(line);
      } else {
        cases.add(new ArrayList<>(List.of(line)));
      }
    }
    return cases;
  }

  private void noteNumericPrefixes(Place place, List<TableLine> lines) {
    for (String column :
        List.of(
            "international prefix",
            "dialled",
            "dials",
            "ndc",
            "subaddress",
            "codes",
            "remote code",
            "code")) {
      RowList numeric = new RowList();
      lines.stream()
          .filter(line -> line.isNumeric(column))
          .forEach(line -> numeric.add(line.number()));
      numeric.report(
          note -> notes.accept(place.file() + ": " + note),
          place,
          "with a numeric cell under "
              + column
              + ", read by its stored digits: any leading zeros are lost");
    }
  }
}
