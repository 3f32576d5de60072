package org.isdntck.inputs;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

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
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isdntck.core.BadInput;
import org.jspecify.annotations.Nullable;

/** Text with commas, semicolons, tabs or bars between its cells. */
final class CsvFile implements TableFile {

  /** In order of preference: a comma also stands in numbers and prose. */
  private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');

  private static final Pattern DECLARED =
      Pattern.compile("\"?sep=(.)\"?[,;\\t]*\\R", Pattern.CASE_INSENSITIVE);

  /** By how much a later separator must beat an earlier one. */
  private static final double CLEARLY_BETTER = 1.02;

  private final Path file;
  private final Charset charset;
  private final char separator;
  private final int declaration;

  /** Whether spaces stand before quotes, which takes the slower parser. */
  private final boolean spaced;

  CsvFile(Path file, Charset charset) throws IOException {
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
    Matcher declared = DECLARED.matcher(sample);
    declaration = declared.lookingAt() ? declared.end() : 0;
    separator = declaration > 0 ? declared.group(1).charAt(0) : guess(sample);
    spaced = sample.contains(separator + " \"");
  }

  /**
   * The separator that gives most rows one width. A single column has none, so it gets one that it
   * lacks.
   */
  private static char guess(String sample) {
    char best = '\t';
    double bestScore = 0;
    for (char candidate : SEPARATORS) {
      List<String[]> rows = split(sample, candidate);
      double score = rowsOfOneWidth(rows);
      if (score > bestScore * CLEARLY_BETTER && isCredible(candidate, rows, score)) {
        best = candidate;
        bestScore = score;
      }
    }
    return best;
  }

  private static List<String[]> split(String sample, char separator) {
    return builder(separator)
        .allowUnclosedQuote(true)
        .build(StringArrayHandler.of(), sample)
        .stream()
        .filter(row -> !String.join("", row).isBlank())
        .toList();
  }

  /** How many rows have the commonest width, less a little so that more columns win a tie. */
  private static double rowsOfOneWidth(List<String[]> rows) {
    Map<Integer, Long> widths =
        rows.stream()
            .filter(row -> row.length > 1)
            .collect(groupingBy(row -> row.length, counting()));
    return widths.entrySet().stream()
        .mapToDouble(width -> width.getValue() * (1 - 0.1 / width.getKey()))
        .max()
        .orElse(0);
  }

  private static boolean isCredible(char separator, List<String[]> rows, double score) {
    return switch (separator) {
      // Only a row with a word in it shows a comma: 4,42E+11 and 442,079,460 are single cells.
      case ',' ->
          rows.stream()
              .anyMatch(row -> row.length > 1 && !TypedNumber.isOneNumber(String.join(",", row)));
      // A bar also stands between the items of a cell, so most rows must have it.
      case '|' -> score > rows.size() / 2.0;
      default -> true;
    };
  }

  @SuppressWarnings(
      "removal") // People do leave text after a closing quote, and nothing else tolerates it.
  private static CsvReader.CsvReaderBuilder builder(char separator) {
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
                  + ": a quote is never closed, or the row is past the limit of "
                  + InputLimits.COLUMNS
                  + " cells of "
                  + InputLimits.CELL_CHARACTERS
                  + " characters",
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
}
