package org.concgt.cli.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.concgt.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeCommandTest {
  @TempDir Path dir;

  private static Process start(String option, Object... arguments) throws IOException {
    return new ProcessBuilder(
            Stream.concat(
                    Stream.of(
                        Path.of(System.getProperty("java.home"), "bin", "java"),
                        option,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "org.concgt.cli.Main"),
                    Stream.of(arguments))
                .map(Object::toString)
                .toList())
        .start();
  }

  @Test
  void theFirstLineIsTheAddressOfThePage() throws Exception {
    Process serve = start("-Xshare:auto", "serve", dir.resolve("new"), "--no-browser");
    try {
      String address = serve.inputReader(UTF_8).readLine();
      assertThat(address).matches("http://127\\.0\\.0\\.1:\\d+/\\?token=[0-9a-f]{32}");
      try (InputStream page =
          URI.create(address).toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
        assertThat(page).asString(UTF_8).contains("Try an example");
      }
    } finally {
      serve.destroyForcibly().waitFor();
    }
  }

  @Test
  void otherCommandsLoadNeitherTheServerNorTheTemplates() throws Exception {
    assertThat(start("-verbose:class", "--help").getInputStream())
        .asString(UTF_8)
        .contains("ServeCommand")
        .doesNotContain("org.eclipse.jetty", " freemarker.", "web.screens");
  }

  @Test
  void refusesABusyPortAndAFile() throws IOException {
    try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getAllByName("127.0.0.1")[0])) {
      assertThat(Cli.refused("serve", dir, "--no-browser", "--port", busy.getLocalPort()))
          .contains("in use");
    }
    assertThat(Cli.refused("serve", dir, "--port", 70000)).contains("1 to 65535");
    assertThat(Cli.refused("serve", Files.createFile(dir.resolve("file"))))
        .contains("is not a folder");
  }
}
