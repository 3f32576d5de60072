package org.isdntck.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import freemarker.cache.StringTemplateLoader;
import io.qameta.allure.ConfigurationBuilder;
import io.qameta.allure.Extension;
import io.qameta.allure.ReportGenerator;
import io.qameta.allure.context.FreemarkerContext;
import io.qameta.allure.core.Configuration;
import io.qameta.allure.ga.GaPlugin;
import io.qameta.allure.influxdb.InfluxDbExportPlugin;
import io.qameta.allure.mail.MailPlugin;
import io.qameta.allure.prometheus.PrometheusExportPlugin;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isdntck.core.record.RunRecord;

/** A finished Allure report in one file, with both of Allure's trackers taken out. */
final class AllureReport {
  /**
   * The first posts to Google while it generates; the others write files that a single page has no
   * use for.
   */
  private static final Set<Class<?>> LEFT_OUT =
      Set.of(
          GaPlugin.class,
          MailPlugin.class,
          InfluxDbExportPlugin.class,
          PrometheusExportPlugin.class);

  private static final String TEMPLATE = "index.html.ftl";

  private AllureReport() {}

  static void write(RunRecord run, Path folder) throws IOException {
    Path results = Files.createDirectory(folder.resolve(AllureResults.FOLDER));
    for (Map.Entry<String, String> file : AllureResults.files(run).entrySet()) {
      Files.write(results.resolve(file.getKey()), file.getValue().getBytes(UTF_8));
    }
    List<Extension> extensions =
        ConfigurationBuilder.bundled().build().getExtensions().stream()
            .filter(extension -> !LEFT_OUT.contains(extension.getClass()))
            .toList();
    Configuration configuration =
        ConfigurationBuilder.empty().withExtensions(extensions).withReportName("isdn-tck").build();
    StringTemplateLoader templates = new StringTemplateLoader();
    templates.putTemplate(TEMPLATE, untracked());
    configuration.requireContext(FreemarkerContext.class).getValue().setTemplateLoader(templates);
    new ReportGenerator(configuration)
        .generateSingleFile(folder.resolve(ReportKind.ALLURE.file()).getParent(), List.of(results));
  }

  /** Allure's own page template, less the block that loads Google Tag Manager. */
  private static String untracked() throws IOException {
    try (InputStream in =
        requireNonNull(ReportGenerator.class.getResourceAsStream("/tpl/" + TEMPLATE))) {
      String template =
          new String(in.readAllBytes(), UTF_8)
              .replaceFirst("(?s)<#if analyticsDisable == false>.*?</#if>", "");
      if (template.contains("https://")) {
        throw new IllegalStateException("Allure's page template would still reach the network");
      }
      return template;
    }
  }
}
