package org.isdntck.reports;

import static java.util.Objects.requireNonNull;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;
import org.apache.pdfbox.text.PDFTextStripper;
import org.isdntck.core.record.RunRecord;

/** The report as PDF, with an embedded font that has Latin, Greek and Cyrillic. */
final class PdfReport {
  private static final String FONTS = "/net/sf/jasperreports/fonts/dejavu/";

  static {
    FontMappers.set(new OwnFont());
  }

  private PdfReport() {}

  /**
   * Without this PDFBox would search the machine for fonts that we never use, and leave a cache in
   * the user's home.
   */
  private static final class OwnFont implements FontMapper {
    private final TrueTypeFont font = load();

    private static TrueTypeFont load() {
      try (InputStream in =
          requireNonNull(PdfReport.class.getResourceAsStream(FONTS + "DejaVuSans.ttf"))) {
        return new TTFParser().parse(new RandomAccessReadBuffer(in));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor descriptor) {
      return new FontMapping<>(font, false);
    }

    @Override
    public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor descriptor) {
      return new FontMapping<>(font, false);
    }

    @Override
    public CIDFontMapping getCIDFont(
        String name, PDFontDescriptor descriptor, PDCIDSystemInfo system) {
      return new CIDFontMapping(null, font, false);
    }
  }

  static byte[] render(RunRecord run) throws IOException {
    XRLog.setLoggingEnabled(false);
    ByteArrayOutputStream pdf = new ByteArrayOutputStream();
    new PdfRendererBuilder()
        .useFont(
            () -> PdfReport.class.getResourceAsStream(FONTS + "DejaVuSans.ttf"),
            "DejaVu Sans",
            400,
            FontStyle.NORMAL,
            true)
        .useFont(
            () -> PdfReport.class.getResourceAsStream(FONTS + "DejaVuSans-Bold.ttf"),
            "DejaVu Sans",
            700,
            FontStyle.NORMAL,
            true)
        .useExternalResourceAccessControl(
            (uri, type) -> false,
            com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority
                .RUN_BEFORE_RESOLVING_URI)
        .withProducer("isdn-tck " + run.suite().version())
        .withHtmlContent(ReportPage.printed(run), null)
        .toStream(pdf)
        .run();
    return pdf.toByteArray();
  }

  /** What a PDF says. Its bytes hold the time that it was made, so they cannot be compared. */
  static String text(byte[] pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      return new PDFTextStripper().getText(document);
    }
  }
}
