package org.concgt.cli.internal.web.server;

import freemarker.core.TemplateClassResolver;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * Fills in the templates. Their ending {@code .ftlh} makes FreeMarker escape every value as HTML.
 */
final class Templates {
  private final Configuration freemarker = new Configuration(Configuration.VERSION_2_3_34);
  private final String base;

  Templates(String base) {
    this.base = base;
    freemarker.setClassForTemplateLoading(
        Templates.class, "/org/concgt/cli/internal/web/templates");
    freemarker.setDefaultEncoding("UTF-8");
    freemarker.setLocale(Locale.US);
    freemarker.setLocalizedLookup(false);
    freemarker.setNumberFormat("c");
    freemarker.setBooleanFormat("c");
    freemarker.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
    freemarker.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    freemarker.setLogTemplateExceptions(false);
    freemarker.setURLEscapingCharset("UTF-8");
    freemarker.addAutoImport("ui", "parts.ftlh");
  }

  String fill(String template, Map<String, Object> values) throws IOException {
    Map<String, Object> model = new HashMap<>(values);
    model.put("base", base);
    StringWriter html = new StringWriter();
    try {
      freemarker.getTemplate(template + ".ftlh").process(model, html);
    } catch (TemplateException e) {
      throw new IllegalStateException(e);
    }
    return html.toString();
  }
}
