package org.concgt.cli.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.jr.ob.JSON;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.concgt.cli.internal.web.server.Fields;
import org.concgt.cli.internal.web.server.LocalServer;
import org.concgt.cli.internal.web.workspace.Workspace;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** The page on a test's own folder and port, and a client that does what its scripts do. */
final class ServedLab implements AutoCloseable {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .proxy(HttpClient.Builder.NO_PROXY)
          .version(HttpClient.Version.HTTP_1_1)
          .build();

  private final List<Throwable> defects = new CopyOnWriteArrayList<>();
  private final Site site;
  final LocalServer server;

  ServedLab(Path folder) {
    site = new Site(new Workspace(folder), defects::add);
    server = new LocalServer(0, site::answer, defects::add);
  }

  /** The address with which those of all screens begin. */
  String base() {
    return server.address().replace("?token=", "") + "/";
  }

  static Fields fields(Object... namesAndValues) {
    Fields fields = Fields.NONE;
    for (int i = 0; i < namesAndValues.length; i += 2) {
      fields = fields.with(namesAndValues[i].toString(), namesAndValues[i + 1]);
    }
    return fields;
  }

  private static HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
    return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  HttpResponse<String> get(String link) throws Exception {
    return send(HttpRequest.newBuilder(URI.create(base() + link)));
  }

  /** Asks until the work is done. */
  HttpResponse<String> finished(String link) throws Exception {
    HttpResponse<String> reply;
    do {
      reply = get(link);
    } while (reply.statusCode() == 202);
    return reply;
  }

  /** A screen, or a part of one. */
  Document html(String name, Fields fields) throws Exception {
    HttpResponse<String> reply = finished(fields.link(name));
    assertThat(reply.statusCode()).as("%s %s", reply.body(), defects).isEqualTo(200);
    return Jsoup.parse(reply.body());
  }

  Map<String, Object> json(String name, Fields fields) throws Exception {
    return JSON.std.mapFrom(finished(fields.link(name)).body());
  }

  Map<String, Object> post(String name, Fields fields) throws Exception {
    return JSON.std.mapFrom(
        send(HttpRequest.newBuilder(URI.create(base() + name))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(fields.link("").replace("?", ""))))
            .body());
  }

  /** Runs a task to its end: a link, or a field and a message. */
  Map<String, Object> task(String name, Fields fields) throws Exception {
    Map<String, Object> started = post(name, fields);
    return started.containsKey("job") ? json("job", fields("job", started.get("job"))) : started;
  }

  String upload(String name, String content) throws Exception {
    return JSON.std
        .mapFrom(
            send(HttpRequest.newBuilder(URI.create(base() + fields("name", name).link("upload")))
                    .POST(HttpRequest.BodyPublishers.ofString(content)))
                .body())
        .get("file")
        .toString();
  }

  @Override
  public void close() {
    server.close();
    site.close();
    assertThat(defects).isEmpty();
  }
}
