package org.isdntck.inputs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.BoundedInputStream;
import org.isdntck.core.BadInput;

/** An OpenDocument spreadsheet, streamed. Its sheets lie one after another in one part. */
final class OdsFile implements TableFile {
  private static final String CONTENT = "content.xml";

  private final Path file;
  private final ZipFile zip;
  private final List<String> sheets = new ArrayList<>();

  OdsFile(Path file) throws IOException {
    this.file = file;
    XlsxFile.inspect(file);
    zip = new ZipFile(file.toFile(), ISO_8859_1);
    try {
      boolean spreadsheet = false;
      for (XMLStreamReader xml = content(); XlsxFile.nextTag(xml); ) {
        spreadsheet |= xml.getLocalName().equals("spreadsheet");
        if (spreadsheet && xml.getLocalName().equals("table")) {
          sheets.add(OdsSheet.attribute(xml, "name"));
        }
      }
    } catch (XMLStreamException | IOException | RuntimeException e) {
      zip.close();
      throw new BadInput(
          file
              + ": is damaged, encrypted or past the limit of "
              + InputLimits.XLSX_UNPACKED_BYTES / InputLimits.MIB
              + " MiB unpacked",
          e);
    }
    if (sheets.isEmpty()) {
      zip.close();
      throw new BadInput(file + ": is an OpenDocument file, but no spreadsheet");
    }
  }

  static boolean isOne(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
      return zip.getEntry(CONTENT) != null;
    } catch (ZipException | EOFException damaged) {
      return false;
    }
  }

  /** The directory's sizes were held to the limit, so the part is held to its stated size. */
  private XMLStreamReader content() throws IOException, XMLStreamException {
    ZipEntry entry = zip.getEntry(CONTENT);
    return XlsxFile.xml(
        BoundedInputStream.builder()
            .setInputStream(zip.getInputStream(entry))
            .setMaxCount(entry.getSize())
            .get());
  }

  @Override
  public List<String> sheets() {
    return sheets;
  }

  @Override
  public RowSource rows(String sheet) throws IOException {
    Place place = new Place(file.toString(), sheet);
    try {
      XMLStreamReader xml = content();
      boolean found = false;
      while (!found && XlsxFile.nextTag(xml)) {
        found = xml.getLocalName().equals("table") && OdsSheet.attribute(xml, "name").equals(sheet);
      }
      return new OdsSheet(place, xml);
    } catch (XMLStreamException e) {
      throw new BadInput(place + ": is damaged", e);
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
