package org.isdntck.reports;

import static java.util.stream.Collectors.joining;

import freemarker.cache.ClassTemplateLoader;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.util.Locale;
import org.apache.commons.io.output.StringBuilderWriter;
import org.isdntck.core.record.FailureText;
import org.isdntck.core.shape.Trees;

/** Fills the page templates, which escape all that they print. */
public final class Pages {
  private static final Configuration TEMPLATES = new Configuration(Configuration.VERSION_2_3_34);

  static {
    TEMPLATES.setTemplateLoader(new WithoutIndentation());
    TEMPLATES.setDefaultEncoding("UTF-8");
    TEMPLATES.setLocale(Locale.ROOT);
    TEMPLATES.setLocalizedLookup(false);
    TEMPLATES.setNumberFormat("c");
    TEMPLATES.setLogTemplateExceptions(false);
    TEMPLATES.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
  }

  /** A template's indentation is for its readers, and would add megabytes to a long page. */
  private static final class WithoutIndentation extends ClassTemplateLoader {
    WithoutIndentation() {
      super(Pages.class, "");
    }

    @Override
    public Reader getReader(Object source, String encoding) throws IOException {
      try (BufferedReader lines = new BufferedReader(super.getReader(source, encoding))) {
        return new StringReader(
            lines.lines().map(String::stripLeading).collect(joining("\n", "", "\n")));
      }
    }
  }

  private Pages() {}

  static void rehearse() throws IOException {
    TEMPLATES.getTemplate("report.ftlh");
  }

  /** The template sees the model as its JSON tree. */
  public static String render(String template, Record model) {
    Writer page = new StringBuilderWriter();
    try {
      TEMPLATES.getTemplate(template + ".ftlh").process(Trees.write(model), page);
    } catch (IOException | TemplateException e) {
      throw new IllegalStateException("template " + template, e);
    }
    return FailureText.printable(page.toString());
  }
}
