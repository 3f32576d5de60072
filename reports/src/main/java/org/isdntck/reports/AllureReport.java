package org.isdntck.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import freemarker.cache.StringTemplateLoader;
import io.qameta.allure.DefaultConfiguration;
import io.qameta.allure.Extension;
import io.qameta.allure.ReportGenerator;
import io.qameta.allure.allure1.Allure1Plugin;
import io.qameta.allure.allure2.Allure2Plugin;
import io.qameta.allure.category.CategoriesPlugin;
import io.qameta.allure.context.FreemarkerContext;
import io.qameta.allure.context.JacksonContext;
import io.qameta.allure.context.RandomUidContext;
import io.qameta.allure.core.AttachmentsPlugin;
import io.qameta.allure.core.Configuration;
import io.qameta.allure.core.TestsResultsPlugin;
import io.qameta.allure.environment.Allure1EnvironmentPlugin;
import io.qameta.allure.executor.ExecutorPlugin;
import io.qameta.allure.history.HistoryTrendPlugin;
import io.qameta.allure.launch.LaunchPlugin;
import io.qameta.allure.suites.SuitesPlugin;
import io.qameta.allure.summary.SummaryPlugin;
import io.qameta.allure.tags.TagsPlugin;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.isdntck.core.record.RunRecord;

/** A finished Allure report in one file, with both of Allure's trackers taken out. */
final class AllureReport {
  private static final String TEMPLATE = "index.html.ftl";

  /**
   * These tabs would take a third of the page and say nothing new: the tests run one after another,
   * all have one severity, and a single run has no trend.
   */
  private static final String HIDDEN_TABS =
      "<style>.side-nav a[href='#timeline'], .side-nav a[href='#graph'] { display: none; }</style>";

  private AllureReport() {}

  static void write(RunRecord run, Path folder) throws IOException {
    Path results = Files.createDirectory(folder.resolve(AllureResults.FOLDER));
    for (Map.Entry<String, String> file : AllureResults.files(run).entrySet()) {
      Files.write(results.resolve(file.getKey()), file.getValue().getBytes(UTF_8));
    }
    @SuppressWarnings("deprecation") // Its builder loads the tracker, which needs an HTTP client.
    Configuration configuration = new DefaultConfiguration("isdn-tck", extensions(), List.of());
    StringTemplateLoader templates = new StringTemplateLoader();
    templates.putTemplate(TEMPLATE, untracked());
    configuration.requireContext(FreemarkerContext.class).getValue().setTemplateLoader(templates);
    new ReportGenerator(configuration)
        .generateSingleFile(folder.resolve(ReportKind.ALLURE.file()).getParent(), List.of(results));
  }

  static void rehearse() {
    extensions();
  }

  /**
   * Allure's bundle, less the plugin that posts to Google and those that write files which a single
   * page has no use for.
   */
  private static List<Extension> extensions() {
    return List.of(
        new JacksonContext(),
        new FreemarkerContext(),
        new RandomUidContext(),
        new TagsPlugin(),
        new HistoryTrendPlugin(),
        new CategoriesPlugin(),
        new SuitesPlugin(),
        new TestsResultsPlugin(),
        new AttachmentsPlugin(),
        new SummaryPlugin(),
        new ExecutorPlugin(),
        new LaunchPlugin(),
        // The first of these two reads environment.properties.
        new Allure1Plugin(),
        new Allure1EnvironmentPlugin(),
        new Allure2Plugin());
  }

  /** Allure's own page template, less the block that loads Google Tag Manager. */
  private static String untracked() throws IOException {
    try (InputStream in =
        requireNonNull(ReportGenerator.class.getResourceAsStream("/tpl/" + TEMPLATE))) {
      String template =
          new String(in.readAllBytes(), UTF_8)
              .replaceFirst("(?s)<#if analyticsDisable == false>.*?</#if>", "")
              .replace("</head>", HIDDEN_TABS + "</head>");
      if (template.contains("https://")) {
        throw new IllegalStateException("Allure's page template would still reach the network");
      }
      return template;
    }
  }
}
