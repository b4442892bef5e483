package org.concgt.cli.internal.web.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.io.Resources;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLEncoder;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.concgt.internal.json.Json;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.FormFields;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/** Passes a request through the guard to the site, and sends the site's reply. */
final class SiteHandler extends Handler.Abstract {
  private static final String PAGE_POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
          + " form-action 'self'; base-uri 'self'; frame-ancestors 'none'";

  /** The report and the pipetting sheet carry their styles within them, and have no script. */
  private static final String DOCUMENT_POLICY =
      "default-src 'none'; style-src 'unsafe-inline'; form-action 'none'; base-uri 'none';"
          + " frame-ancestors 'none'";

  private static final Pattern STATIC_FILE = Pattern.compile("static/[a-z-]+\\.(css|js|svg)");
  private static final Map<String, String> STATIC_TYPES =
      Map.of("css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");
  private static final int MOST_FORM_FIELDS = 200;

  /** Room for the marks of every well of a hundred plates. */
  private static final int MOST_FORM_BYTES = 4 << 20;

  private final Guard guard;
  private final Templates templates;
  private final Function<Visit, Reply> site;
  private final Consumer<Throwable> defects;

  SiteHandler(Guard guard, Function<Visit, Reply> site, Consumer<Throwable> defects) {
    this.guard = guard;
    this.templates = new Templates(guard.base());
    this.site = site;
    this.defects = defects;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    response
        .getHeaders()
        .put("Content-Security-Policy", PAGE_POLICY)
        .put("X-Content-Type-Options", "nosniff")
        .put("Referrer-Policy", "same-origin")
        .put("Cross-Origin-Resource-Policy", "same-origin")
        .put("Cache-Control", "no-store");
    try {
      answer(request, response);
      callback.succeeded();
    } catch (IOException | RuntimeException e) {
      if (e instanceof RuntimeException && !(e instanceof HttpException)) {
        defects.accept(e);
      }
      callback.failed(e);
    }
    return true;
  }

  private void answer(Request request, Response response) throws IOException {
    Optional<String> path = guard.admit(request);
    if (path.isEmpty()) {
      send(
          response,
          403,
          "text/plain",
          "This page opens only from the address that `concgt serve` printed when it last"
              + " started.\n");
      return;
    }
    Matcher file = STATIC_FILE.matcher(path.get());
    URL resource =
        file.matches()
            ? SiteHandler.class.getResource("/org/concgt/cli/internal/web/" + path.get())
            : null;
    if (resource != null) {
      response.getHeaders().put("Cache-Control", "private, max-age=86400");
      send(response, 200, STATIC_TYPES.get(file.group(1)), Resources.toString(resource, UTF_8));
      return;
    }
    Optional<Fields> fields = fields(request);
    if (fields.isEmpty()) {
      send(response, 400, "text/plain", "The form is too large, or the address is damaged.\n");
      return;
    }
    send(
        response,
        site.apply(
            new Visit(
                request.getMethod(),
                path.get(),
                fields.get(),
                Content.Source.asInputStream(request))));
  }

  private static Optional<Fields> fields(Request request) {
    ImmutableListMultimap.Builder<String, String> all = ImmutableListMultimap.builder();
    try {
      Request.extractQueryParameters(request)
          .forEach(field -> all.putAll(field.getName(), field.getValues()));
      FormFields.getFields(request, MOST_FORM_FIELDS, MOST_FORM_BYTES)
          .forEach(field -> all.putAll(field.getName(), field.getValues()));
    } catch (RuntimeException malformed) {
      return Optional.empty();
    }
    return Optional.of(new Fields(all.build()).without("token"));
  }

  private void send(Response response, Reply reply) throws IOException {
    if (reply instanceof Reply.Html html) {
      send(response, html.status(), "text/html", templates.fill(html.template(), html.model()));
    } else if (reply instanceof Reply.Redirect redirect) {
      response.getHeaders().put("Location", guard.base() + redirect.link());
      send(response, 303, "text/plain", "");
    } else if (reply instanceof Reply.Data data) {
      StringWriter json = new StringWriter();
      Json.write(json, data.json());
      send(response, data.status(), "application/json", json.toString());
    } else if (reply instanceof Reply.Document document) {
      response
          .getHeaders()
          .put("Content-Security-Policy", DOCUMENT_POLICY)
          .put("Content-Type", document.mediaType())
          .put(
              "Content-Disposition",
              (document.download() ? "attachment" : "inline")
                  + "; filename*=UTF-8''"
                  + URLEncoder.encode(document.name(), UTF_8).replace("+", "%20"));
      OutputStream out = new BufferedOutputStream(Content.Sink.asOutputStream(response), 1 << 16);
      document.bytes().writeTo(out);
      // Closing after a failure would pass half a worklist for a whole one.
      out.close();
    }
  }

  private static void send(Response response, int status, @Nullable String type, String text)
      throws IOException {
    response.setStatus(status);
    response.getHeaders().put("Content-Type", type + "; charset=utf-8");
    Content.Sink.write(response, true, UTF_8.encode(text));
  }
}
