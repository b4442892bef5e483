package org.concgt.cli.internal.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.concgt.cli.Screen;
import org.concgt.lab.Layout;
import org.concgt.model.Explanation;
import org.concgt.model.Pool;
import org.concgt.model.Well;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScreenReportTest {
  private static final String HITS = "--items 96 --hit-rate 0.03 --max-pool-size 8";
  private static final Explanation TRUTH = Explanation.of(new int[] {4, 30});

  @TempDir Path dir;

  private Screen plan(String options) {
    return Screen.plan(dir.resolve("screen"), options);
  }

  /** Near 10 or 30, with a scatter that depends on the well alone. */
  private static String reading(Layout.Spot spot, boolean positive) {
    Well well = spot.location().well();
    return Double.toString((positive ? 30 : 10) + (well.row() * 5 + well.column() * 3) % 7 / 4.0);
  }

  /** What must hold of any screen's report. */
  private static Document checked(Screen screen) throws IOException {
    Document page = screen.report();
    String bytes = Files.readString(screen.page());
    assertThat(bytes).doesNotContain("NaN", "Infinity", "Optional");
    assertThat(page.select("script, link, img, [src], [href], [style]")).isEmpty();
    assertThat(page.select("table.effects tr.hit"))
        .hasSameSizeAs(screen.findings().effects().hits());
    screen.report();
    assertThat(screen.page()).hasContent(bytes);
    return page;
  }

  private static void assertNoCalls(Document page) {
    assertThat(
            page.select("#answer, #results, #evidence")
                .text()
                .replace("positive control", "")
                .replace("negative control", ""))
        .doesNotContain("threshold", "positive", "negative");
    assertThat(page.select("#threshold-range, .near, .threshold")).isEmpty();
  }

  @Test
  void showsEffectsReadingsAndMethods() throws IOException {
    Screen screen = plan(HITS + " --signal high --pools 72 --controls 2");
    screen.measure(TRUTH, ScreenReportTest::reading, "");
    Document page = checked(screen);
    int pools = screen.findings().tests();
    assertThat(page.select("table.effects .hit bdi").eachText())
        .containsExactlyInAnyOrder("5", "31");
    assertThat(page.select("#answer svg.effects .dot.hit")).hasSize(2);
    assertThat(page.select("#answer svg.effects .least")).hasSize(1);
    assertThat(page.select(".assay").text()).contains("The baseline is 10");
    assertThat(page.select(".predictions .dot")).hasSize(pools);
    assertThat(page.select("figure .well")).hasSize(pools + 4);
    assertThat(page.select("#method").text())
        .contains("seed 1", pools + " pools of", "read once", "Student's t", "Bui", "Scarlett");
    assertNoCalls(page);
  }

  @Test
  void marksStrayAndLostWells() throws IOException {
    Screen screen = plan(HITS + " --signal high --pools 72");
    List<String> quiet =
        screen.folder().plannedRound(1).pools().stream()
            .filter(pool -> !TRUTH.isPositive(pool.contents()))
            .map(Pool::name)
            .toList();
    screen.measure(
        TRUTH,
        (spot, positive) ->
            switch (quiet.indexOf(spot.pool())) {
              case 0 -> "90";
              case 1 -> "failed";
              default -> reading(spot, positive);
            },
        "");
    Document page = checked(screen);
    assertThat(page.select(".predictions .ring")).hasSize(1);
    assertThat(page.select(".concerns td:first-child").eachText()).isEqualTo(quiet.subList(0, 2));
    assertThat(page.select(".concerns td:last-child").eachText()).containsExactly("stray", "lost");
  }

  @Test
  void forgetsTheThresholdOfARoundThatIsDecodedAgainFromItsNumbers() throws IOException {
    Screen screen = plan("--items 48 --sizes 2 --pools 32 --rounds 1");
    screen.measure(TRUTH, ScreenReportTest::reading, "--positive-above 11.4");
    screen.run("decode --signal high");
    assertNoCalls(checked(screen));
  }

  @Test
  void wellsThatDidNotAmplifyLieAboveTheRange() throws IOException {
    Screen screen = plan(HITS + " --signal ct");
    screen.measure(TRUTH, (spot, positive) -> positive ? reading(spot, true) : "Undetermined", "");
    Document page = checked(screen);
    assertThat(page.select(".legend").text())
        .contains("above the instrument's range")
        .doesNotContain("no result");
    assertThat(page.select("figure .well.s0")).hasSizeGreaterThan(screen.findings().tests() / 2);
  }

  @Test
  void readingsThatSayNothingHaveAReportToo() throws IOException {
    Screen screen = plan(HITS + " --signal low");
    screen.measure(TRUTH, (spot, positive) -> "7.5", "");
    Document page = checked(screen);
    assertThat(page.select(".card h2").text()).contains("No answer");
    assertThat(page.select(".plot")).isEmpty();
  }

  @Test
  void inhibitorsAloneAreAnAnswerWithoutARule() throws IOException {
    Screen screen = plan(HITS + " --signal high --pools 72 --inhibitors 3");
    screen.measure(TRUTH, (spot, positive) -> reading(spot, !positive), "");
    Document page = checked(screen);
    assertThat(screen.findings().leading()).isEmpty();
    assertThat(page.select("table.effects .hit").eachText())
        .hasSize(2)
        .allMatch(row -> row.contains("inhibits"));
    assertThat(page.select("svg.effects .least")).hasSize(2);
  }

  @Test
  void callsGiveEffectsWithoutSizes() throws IOException {
    Screen screen = plan(HITS + " --pools 72");
    screen.measure(TRUTH, ScreenReportTest::reading, "--positive-above 20");
    Document page = checked(screen);
    assertThat(page.select("table.effects th").eachText())
        .contains("Probability")
        .doesNotContain("Effect");
    assertThat(page.select("svg.effects, .predictions")).isEmpty();
    assertThat(page.select("#method").text()).contains("holds a hit").doesNotContain("Student");
  }

  @Test
  void controlsGiveZPrimeAlsoUnderAThreshold() throws IOException {
    Screen screen = plan("--items 48 --sizes 2 --pools 32 --controls 2");
    // Each pair of controls differs by 1, so Z′ is 1 − 3 √2 / 20.
    screen.measure(
        TRUTH,
        (spot, positive) -> (positive ? 30 : 10) + spot.location().well().row() % 2 + "",
        "");
    assertThat(screen.report().select(".z-prime").text()).contains("Z′ of 0.79");
  }
}
