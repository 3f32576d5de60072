package org.isdntck.reports;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.isdntck.record.RunRecord;

/** The report as PDF, with an embedded font that has Latin, Greek and Cyrillic. */
final class PdfReport {
  private static final String FONTS = "/net/sf/jasperreports/fonts/dejavu/";

  private PdfReport() {}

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
