package org.concgt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands of docs/walkthrough.md as the page has them, and checks what it says. */
class WalkthroughTest {
  private static final Pattern BLOCK = Pattern.compile("```sh\\R(.*?)```", Pattern.DOTALL);

  private static final Pattern OUTPUT = Pattern.compile("```text\\R(.*?)```", Pattern.DOTALL);

  /** Commands in this JVM have no working folder of their own, so these paths are moved. */
  private static final Pattern PATH = Pattern.compile("(example|screen)(/.*)?");

  @TempDir Path dir;

  @Test
  void leadsFromTheSampleSheetToTheReport() throws IOException {
    Path docs =
        Stream.of("docs", "../docs")
            .map(Path::of)
            .filter(Files::isDirectory)
            .findFirst()
            .orElseThrow();
    String page = Files.readString(docs.resolve("walkthrough.md"));
    List<Cli> decodes = new ArrayList<>();
    StringBuilder printed = new StringBuilder();
    for (String line :
        BLOCK.matcher(page).results().flatMap(block -> block.group(1).lines()).toList()) {
      List<String> words = Splitter.on(' ').splitToList(line);
      assertThat(words).startsWith("concgt");
      Object[] arguments =
          words.stream()
              .skip(1)
              .map(word -> PATH.matcher(word).matches() ? dir.resolve(word).toString() : word)
              .toArray();
      if (words.get(1).equals("decode")) {
        Cli decoded = Cli.run(arguments);
        decodes.add(decoded);
        printed.append(decoded.out());
      } else {
        printed.append(Cli.ok(arguments).out());
      }
    }
    assertThat(OUTPUT.matcher(page).results().flatMap(block -> block.group(1).lines()))
        .isNotEmpty()
        .allSatisfy(line -> assertThat(printed).contains(line));
    assertThat(decodes).extracting(Cli::exit).containsExactly(3, 0);
    assertThat(decodes.get(0).prose()).contains("set by the controls", "Status: incomplete");

    Document report = Jsoup.parse(dir.resolve("screen/report.html"));
    assertThat(report.select(".set"))
        .hasSize(2)
        .allSatisfy(
            set ->
                assertThat(page)
                    .contains("`" + String.join(", ", set.select("bdi").eachText()) + "`"));
    assertThat(report.select("svg.plot")).hasSize(2);
  }
}
