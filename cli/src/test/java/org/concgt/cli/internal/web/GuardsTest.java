package org.concgt.cli.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.concgt.cli.internal.web.ServedLab.fields;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.concgt.cli.Cli;
import org.concgt.cli.internal.web.server.Fields;
import org.concgt.cli.internal.web.workspace.Uploads;
import org.concgt.cli.internal.web.workspace.Workspace;
import org.concgt.internal.table.TableFile;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What the page refuses, tried on the test's own server. */
class GuardsTest {
  @TempDir Path dir;
  private Path root;
  private ServedLab lab;

  @BeforeEach
  void serve() {
    root = dir.resolve("lab");
    lab = new ServedLab(root);
  }

  @AfterEach
  void stop() {
    lab.close();
  }

  private URI address() {
    return URI.create(lab.server.address());
  }

  /** A request as no client library would let one write it. Returns the status. */
  private int status(String line, String host, String... headers) throws IOException {
    try (Socket socket =
        new Socket(InetAddress.getByName(address().getHost()), address().getPort())) {
      socket
          .getOutputStream()
          .write(
              (line
                      + " HTTP/1.1\r\nHost: "
                      + host
                      + "\r\nConnection: close\r\n"
                      + Arrays.stream(headers)
                          .map(header -> header + "\r\n")
                          .collect(Collectors.joining())
                      + "\r\n")
                  .getBytes(UTF_8));
      return Integer.parseInt(
          new String(socket.getInputStream().readAllBytes(), UTF_8).substring(9, 12));
    }
  }

  private String host() {
    return address().getAuthority();
  }

  private String base() {
    return URI.create(lab.base()).getPath();
  }

  @Test
  void everyAddressNeedsTheToken() throws IOException {
    assertThat(address().getHost()).isEqualTo("127.0.0.1");
    assertThat(status("GET /?" + address().getQuery(), host())).isEqualTo(200);
    assertThat(status("GET " + base() + "static/page.js", "localhost:" + address().getPort()))
        .isEqualTo(200);
    for (String line :
        List.of(
            "GET /",
            "GET /?token=",
            "GET /?token=" + "0".repeat(32),
            "GET /plan",
            "GET /static/page.js",
            "POST /example",
            "GET /" + "0".repeat(32) + "/")) {
      assertThat(status(line, host())).as(line).isEqualTo(403);
    }
  }

  @Test
  void theAddressThatOpensTheBrowserWorksOnce() throws IOException {
    String line = "GET /?" + URI.create(lab.server.addressForOnce()).getQuery();
    assertThat(List.of(status(line, host()), status(line, host()))).containsExactly(200, 403);
  }

  @Test
  void otherHostNamesAndOriginsAreRefusedEvenWithTheToken() throws IOException {
    assertThat(status("GET " + base(), "other.invalid:" + address().getPort())).isEqualTo(403);
    for (String header :
        List.of(
            "Origin: http://other.invalid",
            "Origin: null",
            "Origin: http://127.0.0.1:1",
            "Sec-Fetch-Site: cross-site",
            "Sec-Fetch-Site: same-site")) {
      assertThat(status("POST " + base() + "example", host(), header)).as(header).isEqualTo(403);
    }
    assertThat(status("GET " + base() + "example", host())).isEqualTo(404);
    assertThat(root).isEmptyDirectory();
  }

  @Test
  void noNameLeadsOutOfTheFolder() throws Exception {
    Path outside = dir.resolve("outside");
    Cli.ok("plan", outside, "--items", 12, "--sizes", 1);
    Path secret = Files.writeString(dir.resolve("secret.txt"), "alpha\nbeta\n");
    String items = lab.upload("../../../items.txt", "a\nb\nc\n");
    assertThat(root.resolve(".uploads").resolve(items)).hasFileName("items.txt").exists();
    for (String name :
        List.of("../outside", outside.toString(), "..", "a/../../outside", "..\\outside", "\0")) {
      assertThat(lab.get(fields("experiment", name).link("pipette")).statusCode()).isEqualTo(400);
      assertThat(lab.task("plan", fields("name", name, "items", items, "seed", 1, "force", "yes")))
          .containsEntry("field", "name");
    }
    for (String file :
        List.of(
            "../../secret.txt",
            secret.toString(),
            items.substring(0, 17) + "../../../secret.txt")) {
      assertThat(lab.json("items", fields("items", file)))
          .containsEntry("message", "The file is no longer here; drop it again.");
    }
    assertThat(
            lab.finished(
                    fields("items", lab.upload("pasted text", secret.toString())).link("items"))
                .body())
        .doesNotContain("alpha");
    assertThat(status("GET " + base() + "static/../templates/parts.ftlh", host())).isIn(400, 404);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void noLinkLeadsOutOfTheFolder() throws Exception {
    Path outside = dir.resolve("outside");
    Cli.ok("plan", outside, "--items", 12, "--sizes", 1);
    Cli.ok("plan", root.resolve("inside"), "--items", 12, "--sizes", 1);
    Files.createSymbolicLink(root.resolve("linked"), outside);
    Files.createSymbolicLink(
        root.resolve("inside/report.html"), Files.writeString(dir.resolve("secret.txt"), "alpha"));

    assertThat(lab.html("", Fields.NONE).select(".experiments li").eachText())
        .singleElement()
        .asString()
        .contains("inside/report.html is a link");
    assertThat(lab.get("pipette?experiment=linked").statusCode()).isEqualTo(400);
    assertThat(lab.get("report?experiment=inside").body())
        .contains("is a link")
        .doesNotContain("alpha");
    assertThat(
            lab.task(
                "plan",
                fields(
                    "name",
                    "linked",
                    "items",
                    lab.upload("items", "12"),
                    "seed",
                    1,
                    "force",
                    "yes")))
        .containsEntry("field", "name");

    Files.move(root.resolve(".uploads"), dir.resolve("uploads"));
    Files.createSymbolicLink(root.resolve(".uploads"), dir.resolve("uploads"));
    assertThat(lab.post("upload", fields("name", "a")).toString()).contains("is a link");
  }

  @Test
  void anUploadEndsAtTheCommandsLimitAndLeavesNothing() throws Exception {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 0;
          }

          @Override
          public int read(byte[] bytes, int from, int count) {
            return count;
          }
        };
    assertThatThrownBy(() -> new Uploads(new Workspace(root)).keep("big.csv", endless))
        .hasMessageStartingWith("big.csv is too large: the limit is 128 MB");
    assertThat(root.resolve(".uploads")).isEmptyDirectory();
    assertThat(lab.get("static/drop.js").body())
        .contains("MOST_MEGABYTES = " + TableFile.MAX_TEXT_MB + ";");
  }

  @Test
  void usersTextStaysTextUnderAStrictPolicy() throws Exception {
    String name = "<img src=x onerror=alert(1)>${7*7}";
    Fields plan =
        fields(
            "name",
            "marked",
            "items",
            lab.upload("items.txt", name + "\nb\nc\nd\n"),
            "seed",
            1,
            "sought",
            "alone",
            "most-alone",
            1);
    assertThat(lab.task("plan", plan)).containsKey("link");
    Fields marked = fields("experiment", "marked");
    for (Document page :
        List.of(
            lab.html("items", plan),
            lab.html("place", marked),
            lab.html("pool", marked.with("pool", 0).with("well", name)))) {
      assertThat(page.text()).contains(name);
      assertThat(page.select("img")).isEmpty();
    }
    assertThat(lab.html("plan", fields("name", "\">" + name)).select("[name=name]").val())
        .isEqualTo("\">" + name);
    assertThat(lab.get("").headers().firstValue("Content-Security-Policy").orElseThrow())
        .contains("default-src 'none'", "script-src 'self';", "frame-ancestors 'none'")
        .doesNotContain("unsafe");
    assertThat(
            lab.get("download?experiment=marked&show=1")
                .headers()
                .firstValue("Content-Security-Policy")
                .orElseThrow())
        .contains("default-src 'none'")
        .doesNotContain("script-src");
  }
}
