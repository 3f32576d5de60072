package org.isdntck.inputs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.isdntck.core.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * An .xlsx workbook. POI opens the package, and its parts are streamed, so that a sheet of any
 * length fits in memory.
 */
final class XlsxFile implements TableFile {
  private static final XMLInputFactory XML = new WstxInputFactory();

  static {
    XML.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    XML.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    XML.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, 8 * InputLimits.CELL_CHARACTERS);
    XML.setProperty("org.codehaus.stax2.closeInputSource", true);
    // Honest, repetitive sheets trip POI's ratio, so the unpacked size is limited in its place.
    ZipSecureFile.setMinInflateRatio(0);
    ZipSecureFile.setMaxEntrySize(InputLimits.XLSX_UNPACKED_BYTES);
  }

  private final Path file;
  private final OPCPackage parts;
  private final Map<String, PackagePart> sheets = new LinkedHashMap<>();
  private final SharedStrings strings = new SharedStrings();
  private final BitSet dateStyles = new BitSet();
  private boolean from1904;

  XlsxFile(Path file) throws IOException {
    this.file = file;
    inspect(file);
    try {
      parts = OPCPackage.open(file.toFile(), PackageAccess.READ);
    } catch (OpenXML4JException | RuntimeException e) {
      throw new BadInput(file + ": is a zip file but no .xlsx workbook", e);
    }
    try {
      List<PackagePart> books = books();
      if (books.isEmpty()) {
        throw new BadInput("is no .xlsx workbook; save it as one");
      }
      readIndex(books.get(0));
      for (PackagePart part : related(books.get(0), "/styles", XSSFRelation.STYLES)) {
        readStyles(part);
      }
      for (PackagePart part :
          related(books.get(0), "/sharedStrings", XSSFRelation.SHARED_STRINGS)) {
        readStrings(part);
      }
    } catch (IOException | OpenXML4JException | XMLStreamException | RuntimeException e) {
      parts.revert();
      throw new BadInput(file + ": " + (e instanceof BadInput ? e.getMessage() : "is damaged"), e);
    }
  }

  /** A part may have any name: the package's relationships say which is the workbook. */
  private List<PackagePart> books() throws IOException, XMLStreamException {
    for (PackageRelationship link : parts.getRelationships()) {
      PackagePart part =
          link.getRelationshipType().endsWith("/officeDocument") ? parts.getPart(link) : null;
      if (part != null && !part.getPartName().getExtension().equals("bin")) {
        XMLStreamReader xml = read(part);
        return nextTag(xml) && xml.getLocalName().equals("workbook") ? List.of(part) : List.of();
      }
    }
    return parts.getPartsByName(Pattern.compile("(?i).*/workbook\\d*\\.xml"));
  }

  private List<PackagePart> related(PackagePart book, String kind, XSSFRelation usual)
      throws OpenXML4JException {
    for (PackageRelationship link : book.getRelationships()) {
      if (link.getRelationshipType().endsWith(kind)
          && parts.containPart(PackagingURIHelper.createPartName(link.getTargetURI()))) {
        return List.of(book.getRelatedPart(link));
      }
    }
    return parts.getPartsByContentType(usual.getContentType());
  }

  /** Reads only the zip directory, so that a refusal is quick. */
  static void inspect(Path file) throws IOException {
    InputLimits.requireSize(file, InputLimits.XLSX_BYTES);
    try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {

      if (zip.stream().mapToDouble(ZipEntry::getSize).sum() > InputLimits.XLSX_UNPACKED_BYTES) {
        throw new BadInput(
            file
                + ": unpacks to more than the limit of "
                + InputLimits.XLSX_UNPACKED_BYTES / InputLimits.MIB
                + " MiB");
      }
    } catch (ZipException | EOFException e) {
      throw new BadInput(file + ": is cut off or damaged", e);
    }
  }

  private static XMLStreamReader read(PackagePart part) throws IOException, XMLStreamException {
    return xml(part.getInputStream());
  }

  static XMLStreamReader xml(InputStream in) throws XMLStreamException {
    return XML.createXMLStreamReader(new BufferedInputStream(in, 1 << 16));
  }

  /** Moves to the next start tag; false at the end of the part. */
  static boolean nextTag(XMLStreamReader xml) throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  static boolean isSet(XMLStreamReader xml, String attribute) {
    String value = xml.getAttributeValue(null, attribute);
    return "1".equals(value) || "true".equals(value);
  }

  private void readIndex(PackagePart book)
      throws IOException, XMLStreamException, OpenXML4JException {
    for (XMLStreamReader xml = read(book); nextTag(xml); ) {
      if (xml.getLocalName().equals("workbookPr")) {
        from1904 |= isSet(xml, "date1904");
      } else if (xml.getLocalName().equals("sheet")) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
          PackageRelationship link =
              xml.getAttributeLocalName(i).equals("id")
                  ? book.getRelationship(xml.getAttributeValue(i))
                  : null;
          if (link != null && link.getRelationshipType().endsWith("/worksheet")) {
            sheets.put(xml.getAttributeValue(null, "name"), book.getRelatedPart(link));
          }
        }
      }
    }
  }

  private void readStyles(PackagePart part) throws IOException, XMLStreamException {
    Map<Integer, String> formats = new HashMap<>();
    int style = -1;
    for (XMLStreamReader xml = read(part); nextTag(xml); ) {
      int format =
          Integer.parseInt(requireNonNullElse(xml.getAttributeValue(null, "numFmtId"), "0"));
      switch (xml.getLocalName()) {
        case "numFmt" -> formats.put(format, xml.getAttributeValue(null, "formatCode"));
        case "cellXfs" -> style = 0;
        case "xf" -> {
          if (style >= 0) {
            dateStyles.set(
                style++,
                isDate(
                    format, formats.getOrDefault(format, BuiltinFormats.getBuiltinFormat(format))));
          }
        }
        default -> {}
      }
    }
  }

  /** POI does not know the built-in date formats of East Asia and Thailand (ECMA-376, 18.8.30). */
  static boolean isDate(int id, @Nullable String code) {
    boolean regional = (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81);
    return (regional && (code == null || code.startsWith("reserved")))
        || (id != 0 && DateUtil.isADateFormat(id, code));
  }

  private void readStrings(PackagePart part) throws IOException, XMLStreamException {
    for (XMLStreamReader xml = read(part); nextTag(xml); ) {
      if (xml.getLocalName().equals("si")) {
        strings.add(XlsxSheet.richText(xml));
      }
    }
  }

  @Override
  public List<String> sheets() {
    return List.copyOf(sheets.keySet());
  }

  @Override
  public RowSource rows(String sheet) throws IOException {
    Place place = new Place(file.toString(), sheet);
    try {
      return new XlsxSheet(
          place, read(requireNonNull(sheets.get(sheet))), strings, dateStyles, from1904);
    } catch (XMLStreamException | ZipException e) {
      throw new BadInput(place + ": is damaged", e);
    }
  }

  @Override
  public void close() {
    parts.revert();
  }
}
