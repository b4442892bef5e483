package org.concgt.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The page on Java stays true. */
class JavaExampleTest {
  /** Maven runs tests in the module's folder, and other tools in the project's. */
  private static final Path ROOT = Path.of(Files.isDirectory(Path.of("docs")) ? "." : "..");

  private final String page = Files.readString(ROOT.resolve("docs/java.md"));

  JavaExampleTest() throws IOException {}

  private static List<String> all(String pattern, String text) {
    return Pattern.compile(pattern, Pattern.DOTALL)
        .matcher(text)
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void eachExamplePrintsWhatThePageSays(int example, @TempDir Path folder)
      throws IOException, InterruptedException {
    Path source =
        Files.writeString(
            folder.resolve("Example.java"), all("```java\\R(.*?)```", page).get(example));
    Path errors = folder.resolve("errors");
    // Given a source file, java compiles it first.
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                absoluteClassPath(),
                source.toString())
            .directory(folder.toFile())
            .redirectError(errors.toFile())
            .start();
    String printed = new String(java.getInputStream().readAllBytes(), UTF_8);
    assertThat(java.waitFor()).as(Files.readString(errors)).isZero();
    assertThat(printed).isEqualToNormalizingNewlines(all("```text\\R(.*?)```", page).get(example));
  }

  /** The examples run in a folder of their own. */
  private static String absoluteClassPath() {
    return Splitter.on(File.pathSeparator)
        .splitToStream(System.getProperty("java.class.path"))
        .map(entry -> Path.of(entry).toAbsolutePath().toString())
        .collect(joining(File.pathSeparator));
  }

  @Test
  void theCoordinatesAreTheProjects() throws IOException {
    String parent = Files.readString(ROOT.resolve("pom.xml"));
    for (String tag : List.of("groupId", "version")) {
      String pattern = "<" + tag + ">(.*?)<";
      assertThat(all(pattern, page.replaceAll("<exclusion>.*", "")))
          .containsOnly(all(pattern, parent).get(0));
    }
    assertThat(all("[>`]concgt-([a-z-]+)", page))
        .isNotEmpty()
        .isSubsetOf(all("<module>(.*?)<", parent));
  }
}
