package org.isdntck.inputs;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.isdntck.core.BadInput;
import org.isdntck.core.shape.Shape;
import org.isdntck.core.shape.Terms;

/**
 * Writes a workbook to fill in: instructions, worked rows, drop-down lists, and every column
 * formatted as text.
 */
public final class TemplateWriter {
  /** The sheet that readers pass over. */
  public static final String INSTRUCTIONS = "Instructions";

  private static final int LAST_ROW_WITH_LISTS = 5000;
  private static final int WIDTH_UNIT = 256;
  private static final int MAX_WIDTH = 90;
  private static final int PROSE_WIDTH = 90;

  /**
   * A column, what it means, and its choices if it has a list; {@code many} if a cell may hold
   * several.
   */
  public record Heading(String name, String meaning, List<String> choices, boolean many) {
    /** Whether it holds what is expected of the product, and not what is put to it. */
    public boolean isExpectation() {
      return name.startsWith("expected");
    }

    /** A column of free text. */
    public static Heading of(String name, String meaning) {
      return new Heading(name, meaning, List.of(), false);
    }

    /** The column for a record's field. */
    public static Heading of(String name, String meaning, Shape.Field field) {
      Class<?> type = field.item();
      return new Heading(
          name,
          meaning,
          type.isEnum()
              ? List.copyOf(Terms.all(type))
              : type == boolean.class || type == Boolean.class ? List.of("yes", "no") : List.of(),
          field.many());
    }
  }

  /** A sheet; its lists start at the data row with the index {@code listsFrom}. */
  public record Form(
      String name,
      String purpose,
      List<Heading> headings,
      List<Map<String, String>> rows,
      int listsFrom) {}

  private final XSSFWorkbook workbook;
  private final CellStyle text;
  private final CellStyle wrapped;
  private final CellStyle heading;
  private final CellStyle expectedHeading;

  private TemplateWriter(XSSFWorkbook workbook) {
    this.workbook = workbook;
    text = workbook.createCellStyle();
    text.setDataFormat(workbook.createDataFormat().getFormat("@"));
    text.setVerticalAlignment(VerticalAlignment.TOP);
    wrapped = workbook.createCellStyle();
    wrapped.setWrapText(true);
    wrapped.setVerticalAlignment(VerticalAlignment.TOP);
    heading = headingStyle(workbook, IndexedColors.PALE_BLUE);
    expectedHeading = headingStyle(workbook, IndexedColors.LIGHT_YELLOW);
  }

  private static CellStyle headingStyle(XSSFWorkbook workbook, IndexedColors colour) {
    CellStyle style = workbook.createCellStyle();
    Font bold = workbook.createFont();
    bold.setBold(true);
    style.setFont(bold);
    style.setWrapText(true);
    style.setVerticalAlignment(VerticalAlignment.TOP);
    style.setFillForegroundColor(colour.getIndex());
    style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    return style;
  }

  /** Never replaces a file, which may be one that someone has filled in. */
  public static void write(Path file, List<String> instructions, List<Form> forms)
      throws IOException {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
      throw new BadInput(file + ": a template is a workbook, so its name must end in .xlsx");
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (XSSFWorkbook workbook = new XSSFWorkbook()) {
      TemplateWriter writer = new TemplateWriter(workbook);
      writer.instructions(instructions, forms);
      forms.forEach(writer::form);
      workbook.write(bytes);
    }
    try {
      Files.write(file, bytes.toByteArray(), StandardOpenOption.CREATE_NEW);
    } catch (FileAlreadyExistsException e) {
      throw new BadInput(file + ": exists already; choose another name", e);
    } catch (NoSuchFileException | AccessDeniedException e) {
      throw e;
    } catch (IOException e) {
      Files.deleteIfExists(file);
      throw new BadInput(file + ": " + e.getMessage(), e);
    }
  }

  private void form(Form form) {
    Sheet sheet = onePageWide(workbook.createSheet(form.name()));
    List<String> names = form.headings().stream().map(Heading::name).toList();
    append(sheet, heading, names);
    form.rows()
        .forEach(
            row ->
                append(
                    sheet, text, names.stream().map(name -> row.getOrDefault(name, "")).toList()));
    sheet.createFreezePane(0, 1);
    for (int i = 0; i < names.size(); i++) {
      Heading column = form.headings().get(i);
      int longest =
          form.rows().stream()
              .mapToInt(row -> row.getOrDefault(column.name(), "").length())
              .max()
              .orElse(0);
      sheet.setColumnWidth(
          i, WIDTH_UNIT * Math.min(MAX_WIDTH, 3 + Math.max(longest, column.name().length())));
      sheet.setDefaultColumnStyle(i, text);
      sheet.getRow(0).getCell(i).setCellStyle(column.isExpectation() ? expectedHeading : heading);
      if (!column.choices().isEmpty()) {
        DataValidationHelper lists = sheet.getDataValidationHelper();
        DataValidation list =
            lists.createValidation(
                lists.createExplicitListConstraint(column.choices().toArray(String[]::new)),
                new CellRangeAddressList(1 + form.listsFrom(), LAST_ROW_WITH_LISTS, i, i));
        // The list only helps: French terms, and several items in a cell, are read too.
        list.setShowErrorBox(false);
        sheet.addValidationData(list);
      }
    }
  }

  private void instructions(List<String> paragraphs, List<Form> forms) {
    Sheet sheet = onePageWide(workbook.createSheet(INSTRUCTIONS));
    sheet.setColumnWidth(0, 24 * WIDTH_UNIT);
    sheet.setColumnWidth(1, PROSE_WIDTH * WIDTH_UNIT);
    sheet.setDisplayGridlines(false);
    sheet.setFitToPage(true);
    sheet.getPrintSetup().setFitHeight((short) 0);
    explain(sheet, heading, "How to fill this in", "");
    for (int i = 0; i < paragraphs.size(); i++) {
      explain(sheet, wrapped, (i + 1) + ".", paragraphs.get(i));
    }
    if (forms.stream().flatMap(form -> form.headings().stream()).anyMatch(Heading::isExpectation)) {
      explain(sheet, heading, "Blue heading", "What is put to the product.");
      explain(
          sheet, expectedHeading, "Yellow heading", "What you expect of it. It may be left blank.");
    }
    for (Form form : forms) {
      explain(sheet, wrapped, "", "");
      explain(sheet, heading, "Sheet " + form.name(), form.purpose());
      for (Heading column : form.headings()) {
        String choices =
            (column.many() ? " Any of: " : " One of: ") + String.join(", ", column.choices()) + ".";
        explain(
            sheet,
            wrapped,
            column.name(),
            column.meaning() + (column.choices().isEmpty() ? "" : choices));
      }
    }
  }

  /** Not every viewer makes a row as high as its wrapped text. */
  private static void explain(Sheet sheet, CellStyle style, String term, String text) {
    append(sheet, style, List.of(term, text));
    int lines = 1 + Math.max(term.length() / 25, text.length() / PROSE_WIDTH);
    sheet
        .getRow(sheet.getLastRowNum())
        .setHeightInPoints(lines * sheet.getDefaultRowHeightInPoints() + 4);
  }

  private static void append(Sheet sheet, CellStyle style, List<String> cells) {
    Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
    for (int i = 0; i < cells.size(); i++) {
      row.createCell(i).setCellStyle(style);
      if (!cells.get(i).isEmpty()) {
        row.getCell(i).setCellValue(cells.get(i));
      }
    }
  }

  private static Sheet onePageWide(Sheet sheet) {
    sheet.setFitToPage(true);
    sheet.getPrintSetup().setFitHeight((short) 0);
    sheet.getPrintSetup().setLandscape(true);
    return sheet;
  }
}
