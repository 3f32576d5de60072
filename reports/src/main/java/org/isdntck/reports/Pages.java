package org.isdntck.reports;

import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Locale;
import org.isdntck.core.record.FailureText;
import org.isdntck.core.shape.Trees;

/** Fills the page templates, which escape all that they print. */
public final class Pages {
  private static final Configuration TEMPLATES = new Configuration(Configuration.VERSION_2_3_34);

  static {
    TEMPLATES.setClassForTemplateLoading(Pages.class, "");
    TEMPLATES.setDefaultEncoding("UTF-8");
    TEMPLATES.setLocale(Locale.ROOT);
    TEMPLATES.setLocalizedLookup(false);
    TEMPLATES.setNumberFormat("c");
    TEMPLATES.setLogTemplateExceptions(false);
    TEMPLATES.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
  }

  private Pages() {}

  /** The template sees the model as its JSON tree. */
  public static String render(String template, Record model) {
    StringWriter page = new StringWriter();
    try {
      TEMPLATES.getTemplate(template + ".ftlh").process(Trees.write(model), page);
    } catch (IOException | TemplateException e) {
      throw new IllegalStateException("template " + template, e);
    }
    return FailureText.printable(page.toString());
  }
}
