package org.isdntck.reports;

import static java.util.Objects.requireNonNull;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.isdntck.core.record.RunRecord;

/** The report as PDF, with an embedded font that has Latin, Greek and Cyrillic. */
final class PdfReport {
  private static final String FONTS = "/net/sf/jasperreports/fonts/dejavu/";

  private static final String FAMILY = "DejaVu Sans";

  private static final TrueTypeFont REGULAR = load("DejaVuSans.ttf");
  private static final TrueTypeFont BOLD = load("DejaVuSans-Bold.ttf");

  static {
    FontMappers.set(new OwnFont());
  }

  private PdfReport() {}

  /**
   * Without this PDFBox would search the machine for fonts that we never use, and leave a cache in
   * the user's home.
   */
  private static final class OwnFont implements FontMapper {

    @Override
    public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor descriptor) {
      return new FontMapping<>(REGULAR, false);
    }

    @Override
    public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor descriptor) {
      return new FontMapping<>(REGULAR, false);
    }

    @Override
    public CIDFontMapping getCIDFont(
        String name, PDFontDescriptor descriptor, PDCIDSystemInfo system) {
      return new CIDFontMapping(null, REGULAR, false);
    }
  }

  static byte[] render(RunRecord run, Provenance provenance) throws IOException {
    return render(ReportPage.printed(run, provenance), "isdn-tck " + run.suite().version());
  }

  static void rehearse() throws IOException {
    render(
        "<html lang='en'><head><title>a</title></head><body style=\"font-family: '"
            + FAMILY
            + "'\"><table><tr><td>a</td></tr></table></body></html>",
        "");
  }

  /** One at a time, since all share the fonts. */
  private static synchronized byte[] render(String page, String producer) throws IOException {
    XRLog.setLoggingEnabled(false);
    ByteArrayOutputStream pdf = new ByteArrayOutputStream();
    try (PDDocument document = new PDDocument()) {
      new PdfRendererBuilder()
          .usePDDocument(document)
          .usePdfUaAccessibility(true)
          .useFont(embedded(document, REGULAR), FAMILY, 400, FontStyle.NORMAL, true)
          .useFont(embedded(document, BOLD), FAMILY, 700, FontStyle.NORMAL, true)
          .useExternalResourceAccessControl(
              (uri, type) -> false, ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI)
          .withProducer(producer)
          .withHtmlContent(page, null)
          .toStream(pdf)
          .run();
    }
    return pdf.toByteArray();
  }

  private static PDFontSupplier embedded(PDDocument document, TrueTypeFont font)
      throws IOException {
    return new PDFontSupplier(PDType0Font.load(document, font, true));
  }

  private static TrueTypeFont load(String file) {
    try (InputStream in = requireNonNull(PdfReport.class.getResourceAsStream(FONTS + file))) {
      TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
      // A ligature would keep a search from finding an id with "fi" in it.
      font.setEnableGsub(false);
      return font;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
