package org.concgt.cli.internal.planning;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.concgt.cli.Cli;
import org.concgt.cli.Screen;
import org.concgt.model.Effect;
import org.concgt.model.Explanation;
import org.concgt.model.Pool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HitsExportTest {
  private static final String SCREEN = "--items 96 --signal high --hit-rate 0.03 --max-pool-size 8";
  private static final String SETS = "--items 48 --sizes 2,2 --exact --rounds 1";
  private static final Explanation TRUTH = Explanation.of(new int[] {4, 30}, new int[] {11, 41});

  @TempDir Path dir;

  private Screen plan(String options) {
    return Screen.plan(dir.resolve("screen"), options);
  }

  private static List<List<String>> rows(Screen screen) {
    String csv = screen.run("export --format hits --output -").out();
    assertThat(csv).startsWith("rank,items,verdict,probability,effect,low,high,tested_alone\n");
    return csv.lines().skip(1).map(Splitter.on(',')::splitToList).toList();
  }

  private static List<String> named(List<List<String>> rows, String verdict) {
    return rows.stream().filter(row -> row.get(2).equals(verdict)).map(row -> row.get(1)).toList();
  }

  @Test
  void aScreenHasEachItemOnceWithItsHitsFirst() {
    Screen screen = plan(SCREEN);
    screen.simulate("--seed 1");
    List<List<String>> rows = rows(screen);
    List<Effect> hits = screen.findings().effects().hits();
    assertThat(hits).isNotEmpty();
    assertThat(rows).map(row -> row.get(1)).doesNotHaveDuplicates().hasSize(96);
    assertThat(rows.get(95).get(0)).isEqualTo("96");
    for (int i = 0; i < hits.size(); i++) {
      Effect hit = hits.get(i);
      assertThat(rows.get(i).subList(1, 3)).containsExactly(hit.items().get(0) + 1 + "", "hit");
      assertThat(rows.get(i).subList(3, 7))
          .map(Double::valueOf)
          .containsExactly(hit.probability(), hit.size(), hit.low(), hit.high());
    }
    assertThat(named(rows, "hit")).hasSameSizeAs(hits);
    assertThat(named(rows, "cleared")).hasSizeGreaterThan(60);
  }

  @Test
  void aProvenAnswerClearsTheOtherItems() throws IOException {
    Screen screen = plan(SETS + " --pools 64");
    screen.measure(TRUTH, (spot, positive) -> positive ? "1" : "0", "");
    assertThat(screen.findings().status().isProven()).isTrue();
    List<List<String>> rows = rows(screen);
    assertThat(named(rows, "hit"))
        .containsExactlyInAnyOrder("5", "31", "12", "42", "5 + 12", "5 + 42", "12 + 31", "31 + 42");
    assertThat(named(rows, "cleared")).hasSize(44);
  }

  @Test
  void withoutAnAnswerNothingIsAHitAndNoMemberIsCleared() throws IOException {
    Screen screen = plan(SETS + " --pools 14");
    screen.measure(TRUTH, (spot, positive) -> positive ? "1" : "0", "");
    assertThat(screen.findings().status().isAnswer()).isFalse();
    List<List<String>> rows = rows(screen);
    assertThat(named(rows, "hit")).isEmpty();
    assertThat(named(rows, "possible")).contains("5", "31", "12", "42");
  }

  @Test
  void readingsThatSayNothingClearNothing() throws IOException {
    Screen screen = plan(SCREEN);
    screen.measure(TRUTH, (spot, positive) -> "7.5", "");
    assertThat(named(rows(screen), "possible")).hasSize(96);
  }

  @Test
  void itemsWhosePoolsWereLostAreUntested() throws IOException {
    Screen screen = plan(SETS + " --pools 64");
    List<String> lost =
        screen.folder().plannedRound(1).pools().stream()
            .filter(pool -> pool.contents().contains(0))
            .map(Pool::name)
            .toList();
    screen.measure(
        TRUTH,
        (spot, positive) -> lost.contains(spot.pool()) ? "failed" : positive ? "1" : "0",
        "");
    assertThat(rows(screen))
        .last()
        .matches(row -> row.subList(1, 4).equals(List.of("1", "untested", "")));
  }

  @Test
  void needsCurrentFindings() throws IOException {
    Screen screen = plan(SCREEN);
    assertThat(Cli.refused("export", screen.path(), "--format", "hits")).contains("not decoded");
    screen.simulate("--seed 1");
    screen.run("next");
    assertThat(screen.run("export --format hits").out()).contains("after round 1");
    assertThat(Cli.refused("export", screen.path(), "--format", "hits", "--round", 2))
        .contains("Round 2", "not decoded");

    Path results = screen.folder().resultsFile(1);
    Files.writeString(results, Files.readString(results) + "R1-1,5\n");
    assertThat(Cli.refused("export", screen.path(), "--format", "hits")).contains("older than");
  }

  @Test
  void anEarlierTableIsSetAsideAndOtherFilesAreKept() throws IOException {
    Screen screen = plan(SCREEN);
    screen.simulate("--seed 1");
    Path table = Files.writeString(screen.folder().file(1, "hits.csv"), "my notes");
    assertThat(screen.run("export --format hits").out()).contains("replaced-1");
    assertThat(table).content().startsWith("rank,");
    assertThat(screen.folder().file(1, "replaced-1").resolve("hits.csv")).hasContent("my notes");
    assertThat(screen.run("export --format hits").out()).doesNotContain("replaced");

    Path other = Files.writeString(dir.resolve("hits.csv"), "my notes");
    assertThat(Cli.refused("export", screen.path(), "--format", "hits", "--output", other))
        .contains("--force");
  }
}
