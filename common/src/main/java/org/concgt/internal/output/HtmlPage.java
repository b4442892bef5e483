package org.concgt.internal.output;

import static com.google.common.html.HtmlEscapers.htmlEscaper;

import org.concgt.internal.text.Prose;

/** What all pages share: they load nothing, run nothing, and keep users' text as text. */
public final class HtmlPage {
  /** A page up to its body. */
  public static String head(String title, String style) {
    return """
    <!DOCTYPE html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
    <title>%s</title>
    <style>
    %s</style>
    </head>
    """
        .formatted(escape(title), style);
  }

  /** A text for an element or a quoted attribute. */
  public static String escape(String text) {
    return htmlEscaper().escape(Prose.printable(text));
  }
}
