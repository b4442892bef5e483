package org.concgt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.concgt.model.Status;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoCommandTest {
  @TempDir Path dir;

  @Test
  void confirmsTheHiddenSetsAndEndsWithTheReport() throws IOException {
    Screen demo = new Screen(dir.resolve("my demo"));
    Cli story = Cli.ok("demo", demo.path());
    assertThat(demo.findings().status()).isEqualTo(Status.CONFIRMED);
    assertThat(demo.findings().leading()).contains(demo.truth());
    assertThat(story.out().lines())
        .hasSizeLessThan(50)
        .last()
        .asString()
        .contains(demo.page().toString());
    assertThat(story.out()).contains("Status: confirmed", "compound-17, compound-58");
    assertThat(story.err()).isEmpty();

    Document page = Jsoup.parse(demo.page());
    assertThat(page.select("svg.plot")).hasSize(demo.findings().rounds());
    assertThat(page.select(".round > p").eachText())
        .filteredOn(note -> !note.contains("Z′"))
        .isNotEmpty()
        .allMatch(note -> note.contains("4 of 4 controls"));
  }

  @Test
  void overwritesNothing() throws IOException {
    Path mine = Files.writeString(dir.resolve("compounds.csv"), "mine");
    assertThat(Cli.refused("demo", dir)).contains("choose another folder");
    assertThat(mine).hasContent("mine");
  }

  @Test
  void simulatedReadingsDecodeToTheSimulatedResults() throws IOException {
    Screen screen = Screen.plan(dir, "--items 48 --sizes 2,2 --exact --rounds 1 --pools 150");
    Path readings = dir.resolve("reader.csv");
    assertThat(screen.run("simulate --seed 3 --readings", readings).out())
        .contains("--positive-above 0.7");
    assertThat(screen.folder().resultsFile(1)).doesNotExist();
    screen.run("decode --positive-above 0.7", readings);
    String calls = Files.readString(screen.folder().resultsFile(1));
    screen.run("simulate --force");
    assertThat(screen.folder().resultsFile(1)).hasContent(calls);

    Files.writeString(readings, "mine");
    assertThat(Cli.refused("simulate", dir, "--readings", readings)).contains("--force");
  }
}
