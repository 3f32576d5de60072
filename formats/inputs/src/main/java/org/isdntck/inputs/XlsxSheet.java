package org.isdntck.inputs;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.isdntck.core.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * Streams the rows of one .xlsx sheet, with each cell's stored value in place of the way that it is
 * shown.
 */
final class XlsxSheet implements RowSource {
  /** The day after 9999-12-31. A greater value is no date, whatever its format. */
  static final double LAST_DATE = 2_958_466;

  private final Place place;
  private final XMLStreamReader xml;
  private final SharedStrings strings;
  private final BitSet dateStyles;
  private final boolean from1904;
  private final List<CellRangeAddress> merged = new ArrayList<>();
  private int number;

  XlsxSheet(
      Place place,
      XMLStreamReader xml,
      SharedStrings strings,
      BitSet dateStyles,
      boolean from1904) {
    this.place = place;
    this.xml = xml;
    this.strings = strings;
    this.dateStyles = dateStyles;
    this.from1904 = from1904;
  }

  @Override
  public @Nullable SheetRow next() {
    try {
      while (XlsxFile.nextTag(xml)) {
        if (xml.getLocalName().equals("row")) {
          return row();
        }
        if (xml.getLocalName().equals("mergeCell")) {
          merged.add(CellRangeAddress.valueOf(xml.getAttributeValue(null, "ref")));
        }
      }
      return null;
    } catch (XMLStreamException | RuntimeException e) {
      throw new BadInput(
          place.row(Math.max(1, number))
              + ": the workbook is damaged here, or a cell is past the limit of "
              + InputLimits.CELL_CHARACTERS
              + " characters",
          e);
    }
  }

  private SheetRow row() throws XMLStreamException {
    String reference = xml.getAttributeValue(null, "r");
    number = reference == null ? number + 1 : Integer.parseInt(reference);
    boolean hidden = XlsxFile.isSet(xml, "hidden");
    List<String> cells = new ArrayList<>();
    BitSet numeric = new BitSet();
    for (int column = 0; !isEnd(xml, xml.next(), "row"); ) {
      if (xml.isStartElement() && xml.getLocalName().equals("c")) {
        column =
            Objects.checkIndex(
                column(xml.getAttributeValue(null, "r"), column), InputLimits.COLUMNS);
        String type = requireNonNullElse(xml.getAttributeValue(null, "t"), "n");
        String text = cell(type, xml.getAttributeValue(null, "s"));
        if (!text.isEmpty()) {
          while (cells.size() <= column) {
            cells.add("");
          }
          cells.set(column, text);
          numeric.set(column, type.equals("n") || type.equals("d"));
        }
        column++;
      }
    }
    return new SheetRow(number, cells.toArray(new String[0]), numeric, hidden);
  }

  /** CellReference would match a pattern for each of a million cells. */
  private static int column(@Nullable String reference, int next) {
    int column = 0;
    for (int i = 0;
        reference != null && i < reference.length() && reference.charAt(i) >= 'A';
        i++) {
      column = column * 26 + reference.charAt(i) - 'A' + 1;
    }
    return column == 0 ? next : column - 1;
  }

  private String cell(String type, @Nullable String style) throws XMLStreamException {
    String value = null;
    boolean formula = false;
    while (!isEnd(xml, xml.next(), "c")) {
      if (xml.isStartElement()) {
        switch (xml.getLocalName()) {
          case "v" -> value = xml.getElementText();
          case "is" -> value = richText(xml);
          case "f" -> formula = true;
          default -> {}
        }
      }
    }
    if (value == null || value.isEmpty()) {
      return formula && (value == null || !type.equals("str")) ? SheetRow.NO_VALUE : "";
    }
    return switch (type) {
      case "s" -> strings.get(Integer.parseInt(value.strip()));
      case "b" -> value.equals("1") ? "TRUE" : "FALSE";
      case "n" -> numeric(value.strip(), style != null && dateStyles.get(Integer.parseInt(style)));
      default -> unescaped(value);
    };
  }

  private String numeric(String value, boolean date) {
    if (date && Double.parseDouble(value) >= 0 && Double.parseDouble(value) < LAST_DATE) {
      return DateUtil.getLocalDateTime(Double.parseDouble(value), from1904, true).toString();
    }
    return value.length() <= TypedNumber.SPREADSHEET_DIGITS && TypedNumber.isDigits(value)
        ? value
        : SheetRow.digits(new BigDecimal(value));
  }

  /** The runs of the text element that the reader is at, less their phonetic guides. */
  static String richText(XMLStreamReader xml) throws XMLStreamException {
    String element = xml.getLocalName();
    String text = "";
    boolean phonetic = false;
    while (!isEnd(xml, xml.next(), element)) {
      if (xml.isStartElement()) {
        phonetic |= xml.getLocalName().equals("rPh");
        if (!phonetic && xml.getLocalName().equals("t")) {
          text = text.isEmpty() ? xml.getElementText() : text + xml.getElementText();
        }
        if (text.length() > 8 * InputLimits.CELL_CHARACTERS) {
          throw new XMLStreamException("a cell is too long");
        }
      }
    }
    return unescaped(text);
  }

  private static String unescaped(String text) {
    return text.contains("_x") ? new XSSFRichTextString(text).getString() : text;
  }

  private static boolean isEnd(XMLStreamReader xml, int event, String element) {
    return event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals(element);
  }

  @Override
  public List<CellRangeAddress> merged() {
    return merged;
  }

  @Override
  public void close() throws IOException {
    try {
      xml.close();
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }
}
