package org.isdntck.inputs;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.isdntck.core.BadInput;
import org.jspecify.annotations.Nullable;

/** A workbook or delimited text. Its content says which, whatever its name does. */
public interface TableFile extends Closeable {
  /** The names of its sheets; text has one sheet, whose name is empty. */
  List<String> sheets();

  /** Starts to read a sheet. */
  RowSource rows(String sheet) throws IOException;

  /** Opens a file of any kind. */
  static TableFile open(Path file, Reading reading) throws IOException {
    return reading.sampleOnly() ? new SampledFile(whole(file, reading)) : whole(file, reading);
  }

  private static TableFile whole(Path file, Reading reading) throws IOException {
    return switch (magic(file)) {
      case OOXML -> OdsFile.isOne(file) ? new OdsFile(file) : new XlsxFile(file);
      case OLE2 -> new XlsFile(file);
      case HTML, XML ->
          throw new BadInput(
              file
                  + ": is a web page or XML, whatever its name says; open it in a spreadsheet and"
                  + " save it as .xlsx or CSV");
      case PDF, PNG, JPEG, GIF, RTF, BIFF2, BIFF3, BIFF4 ->
          throw new BadInput(
              file + ": is " + magic(file) + ", not a workbook or CSV that we can read");
      default ->
          new CsvFile(
              file,
              reading.encoding() == null ? TextFiles.charset(file) : reading.encoding(),
              reading.separator());
    };
  }

  /** Whether the file is a workbook, and not text. */
  static boolean isWorkbook(Path file) throws IOException {
    FileMagic magic = magic(file);
    return magic == FileMagic.OOXML || magic == FileMagic.OLE2;
  }

  private static FileMagic magic(Path file) throws IOException {
    InputLimits.requirePlainFile(file);
    if (Files.size(file) == 0) {
      throw new BadInput(file + ": is empty");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return FileMagic.valueOf(Arrays.copyOf(in.readNBytes(64), 64));
    }
  }

  /** The sheet of this name, in any case; all of them if there is no name. */
  default List<String> sheets(Path file, @Nullable String wanted) {
    List<String> found =
        sheets().stream()
            .filter(name -> wanted == null || Words.key(name).equals(Words.key(wanted)))
            .toList();
    if (found.isEmpty()) {
      throw new BadInput(
          file
              + ": has no sheet '"
              + wanted
              + "'"
              + (sheets().equals(List.of("")) ? "" : "; it has " + String.join(", ", sheets())));
    }
    return found;
  }

  /** What was guessed about the file's form, for a note. */
  default Optional<String> guess() {
    return Optional.empty();
  }
}
