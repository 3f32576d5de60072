package org.isdntck.benchmark;

import com.google.i18n.phonenumbers.NumberParseException;
import com.google.i18n.phonenumbers.PhoneNumberUtil;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.isdntck.benchmark.glue.EmptyStep;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.xml.sax.InputSource;
import org.xml.sax.XMLReader;

/**
 * The libraries alone, each doing the least that the same job takes. Each prints how much it did.
 */
public final class Baselines {
  private Baselines() {}

  public static void main(String[] args) throws Exception {
    // To make its class archive, the launcher starts Cucumber with arguments of its own.
    Path input = Path.of(args[1].startsWith("--") ? "built-in" : args[1]);
    long count =
        switch (args[0]) {
          case "run" -> cucumber(input);
          case "libphonenumber" -> libphonenumber(input);
          default -> poi(input);
        };
    System.out.println(count);
    System.exit(count > 0 ? 0 : 2);
  }

  private static long cucumber(Path features) {
    SummaryGeneratingListener listener = new SummaryGeneratingListener();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(DiscoverySelectors.selectDirectory(features.toFile()))
                .configurationParameter("cucumber.glue", EmptyStep.class.getPackageName())
                .configurationParameter("cucumber.publish.quiet", "true")
                .build(),
            listener);
    TestExecutionSummary summary = listener.getSummary();
    return summary.getTotalFailureCount() > 0 ? 0 : summary.getTestsSucceededCount();
  }

  private static long libphonenumber(Path csv) throws IOException {
    PhoneNumberUtil library = PhoneNumberUtil.getInstance();
    try (Stream<String> lines = Files.lines(csv)) {
      return lines
          .skip(1)
          .filter(
              line -> {
                try {
                  return library.isPossibleNumber(
                      library.parse(line.substring(line.indexOf(',') + 1), null));
                } catch (NumberParseException e) {
                  return false;
                }
              })
          .count();
    }
  }

  private static long poi(Path xlsx) throws Exception {
    AtomicLong cells = new AtomicLong();
    try (OPCPackage parts = OPCPackage.open(xlsx.toFile(), PackageAccess.READ)) {
      XSSFReader reader = new XSSFReader(parts);
      XMLReader sax = XMLHelper.newXMLReader();
      sax.setContentHandler(
          new XSSFSheetXMLHandler(
              reader.getStylesTable(),
              new ReadOnlySharedStringsTable(parts),
              new XSSFSheetXMLHandler.SheetContentsHandler() {
                @Override
                public void startRow(int row) {}

                @Override
                public void endRow(int row) {}

                @Override
                public void cell(String reference, String value, Comment comment) {
                  cells.incrementAndGet();
                }
              },
              false));
      sax.parse(new InputSource(reader.getSheetsData().next()));
    }
    return cells.get();
  }
}
