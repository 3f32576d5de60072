package org.isdntck.inputs;

import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;
import static org.isdntck.core.Texts.orEmpty;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.util.CellRangeAddress;
import org.isdntck.core.BadInput;
import org.jspecify.annotations.Nullable;

/** The rows of one table of an OpenDocument spreadsheet (OpenDocument 1.3, part 3, 9.1). */
final class OdsSheet implements RowSource {
  private final Place place;
  private final XMLStreamReader xml;
  private final List<CellRangeAddress> merged = new ArrayList<>();
  private final List<String> cells = new ArrayList<>();
  private BitSet numeric = new BitSet();
  private boolean hidden;
  private boolean ended;
  private long number;
  private int repeats;

  /** The reader stands at the start of the table. */
  OdsSheet(Place place, XMLStreamReader xml) {
    this.place = place;
    this.xml = xml;
  }

  static String attribute(XMLStreamReader xml, String name) {
    return orEmpty(xml.getAttributeValue(null, name));
  }

  private int count(String name) {
    return attribute(xml, name).isEmpty() ? 1 : Math.max(1, Integer.parseInt(attribute(xml, name)));
  }

  @Override
  public @Nullable SheetRow next() {
    try {
      while (repeats == 0 && !ended) {
        int event = xml.next();
        ended = event == END_ELEMENT && xml.getLocalName().equals("table");
        if (event == START_ELEMENT && xml.getLocalName().equals("table-row")) {
          readRow();
        }
      }
    } catch (XMLStreamException | IllegalArgumentException e) {
      throw new BadInput(place + ": is damaged after row " + number, e);
    }
    if (ended) {
      return null;
    }
    repeats--;
    return new SheetRow((int) ++number, cells.toArray(String[]::new), numeric, hidden);
  }

  private void readRow() throws XMLStreamException {
    int times = count("number-rows-repeated");
    hidden = attribute(xml, "visibility").matches("collapse|filter");
    cells.clear();
    numeric = new BitSet();
    long column = 0;
    while (xml.nextTag() == START_ELEMENT) {
      column += readCell(column);
    }
    if (cells.isEmpty()) {
      number += times;
    } else if (number + times > InputLimits.TABLE_ROWS) {
      throw pastALimit();
    } else {
      repeats = times;
    }
  }

  /**
   * Returns how many columns it fills. Empty cells are only counted, since a row ends in thousands.
   */
  private int readCell(long column) throws XMLStreamException {
    int times = count("number-columns-repeated");
    int across = count("number-columns-spanned");
    int down = count("number-rows-spanned");
    String stored = storedValue();
    boolean isNumber = !stored.isEmpty() && attribute(xml, "boolean-value").isEmpty();
    String shown = text();
    String text =
        stored.isEmpty() || shown.startsWith("#") || shown.startsWith("Err:") ? shown : stored;
    if (text.isEmpty()) {
      return times;
    }
    if (column + times + across > InputLimits.COLUMNS + 1
        || (long) times * text.length() > InputLimits.ROW_CHARACTERS) {
      throw pastALimit();
    }
    cells.addAll(Collections.nCopies((int) column - cells.size(), ""));
    cells.addAll(Collections.nCopies(times, text));
    numeric.set((int) column, cells.size(), isNumber);
    if (across > 1 || down > 1) {
      merged.add(
          new CellRangeAddress(
              (int) number, (int) number + down - 1, (int) column, (int) column + across - 1));
    }
    return times;
  }

  /** What a cell holds, where it shows something else. */
  private String storedValue() {
    if (!attribute(xml, "value").isEmpty()) {
      return SheetRow.digits(new BigDecimal(attribute(xml, "value")));
    }
    String date = attribute(xml, "date-value");
    return date.isEmpty()
        ? attribute(xml, "boolean-value").toUpperCase(Locale.ROOT)
        : date + (date.contains("T") ? "" : "T00:00");
  }

  /** The paragraphs of the cell, less its comments and drawings. */
  private String text() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    boolean inParagraph = false;
    for (int depth = 0; depth >= 0; ) {
      int event = xml.next();
      if (event == START_ELEMENT && depth++ == 0) {
        inParagraph = xml.getLocalName().equals("p");
        text.append(inParagraph && !text.isEmpty() ? "\n" : "");
      } else if (event == START_ELEMENT && inParagraph) {
        text.append(
            Map.of("s", " ", "tab", "\t", "line-break", "\n").getOrDefault(xml.getLocalName(), ""));
      } else if (event == END_ELEMENT) {
        depth--;
      } else if (xml.isCharacters() && inParagraph && depth > 0) {
        text.append(xml.getText());
      }
      if (text.length() > InputLimits.CELL_CHARACTERS) {
        throw pastALimit();
      }
    }
    return text.toString();
  }

  private BadInput pastALimit() {
    return new BadInput(
        place
            + ", row "
            + (number + 1)
            + ": is past a limit: "
            + InputLimits.TABLE_ROWS
            + " rows, "
            + InputLimits.COLUMNS
            + " cells in a row and "
            + InputLimits.CELL_CHARACTERS
            + " characters in a cell");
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
