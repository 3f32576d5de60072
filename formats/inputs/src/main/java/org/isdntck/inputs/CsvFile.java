package org.isdntck.inputs;

import de.siegmar.fastcsv.reader.CloseableIterator;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.StringArrayHandler;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isdntck.core.BadInput;
import org.jspecify.annotations.Nullable;

/** Text with commas, semicolons, tabs or bars between its cells. */
final class CsvFile implements TableFile {

  private static final Pattern DECLARED =
      Pattern.compile("\"?sep=(.)\"?[,;\\t]*\\R", Pattern.CASE_INSENSITIVE);

  private final Path file;
  private final Charset charset;
  private final char separator;
  private final int declaration;
  private final boolean guessed;

  /** Whether spaces stand before quotes, which takes the slower parser. */
  private final boolean spaced;

  CsvFile(Path file, Charset charset, @Nullable Character given) throws IOException {
    this.file = file;
    this.charset = charset;
    String sample = TextFiles.head(file, charset);
    if (Pattern.compile("\\s*<(?:\\?xml|!doctype|html|table|meta)", Pattern.CASE_INSENSITIVE)
        .matcher(sample)
        .lookingAt()) {
      throw new BadInput(
          file
              + ": is a web page or XML, whatever its name says; open it in a spreadsheet and save"
              + " it as .xlsx or CSV");
    }
    if (sample.stripLeading().regionMatches(true, 0, "BEGIN:VCARD", 0, "BEGIN:VCARD".length())) {
      throw new BadInput(file + ": is a vCard, not a table; export the contacts as CSV");
    }
    Matcher declared = DECLARED.matcher(sample);
    declaration = declared.lookingAt() ? declared.end() : 0;
    separator =
        given != null
            ? given
            : declaration > 0 ? declared.group(1).charAt(0) : Separators.find(file, sample);
    guessed = given == null && declaration == 0 && sample.indexOf(separator) >= 0;
    spaced = sample.contains(separator + " \"");
  }

  @SuppressWarnings(
      "removal") // People do leave text after a closing quote, and nothing else tolerates it.
  static CsvReader.CsvReaderBuilder builder(char separator) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .skipEmptyLines(false)
        .allowExtraCharsAfterClosingQuote(true)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE);
  }

  @Override
  public List<String> sheets() {
    return List.of("");
  }

  @Override
  @SuppressWarnings("removal") // As above.
  public RowSource rows(String sheet) throws IOException {
    Reader reader = TextFiles.open(file, charset);
    reader.skip(declaration);
    CloseableIterator<String[]> records =
        builder(separator)
            .allowUnclosedQuote(false)
            .allowExtraCharsAfterClosingQuote(!spaced)
            .trimWhitespacesAroundQuotes(spaced)
            .maxBufferSize(4 * InputLimits.CELL_CHARACTERS)
            .build(
                StringArrayHandler.builder()
                    .maxFields(InputLimits.COLUMNS)
                    .maxRecordSize(InputLimits.ROW_CHARACTERS)
                    .maxFieldSize(InputLimits.CELL_CHARACTERS)
                    .build(),
                reader)
            .iterator();
    return new RowSource() {
      private int number;

      @Override
      public @Nullable SheetRow next() {
        try {
          return records.hasNext() ? new SheetRow(++number, records.next()) : null;
        } catch (CsvParseException e) {
          throw new BadInput(
              file
                  + ", row "
                  + (number + 1)
                  + ": a quote is never closed, or the row is past a limit: "
                  + InputLimits.COLUMNS
                  + " cells, "
                  + InputLimits.CELL_CHARACTERS
                  + " characters in one and "
                  + InputLimits.ROW_CHARACTERS
                  + " in all",
              e);
        }
      }

      @Override
      public void close() throws IOException {
        records.close();
      }
    };
  }

  @Override
  public void close() {}

  @Override
  public Optional<String> guess() {
    return guessed
        ? Optional.of("read the cells as separated by " + Separators.name(separator))
        : Optional.empty();
  }
}
