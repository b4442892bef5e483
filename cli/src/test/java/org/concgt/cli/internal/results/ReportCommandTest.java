package org.concgt.cli.internal.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.concgt.cli.Cli;
import org.concgt.cli.Screen;
import org.concgt.cli.internal.terminal.TerminalWording;
import org.concgt.lab.Layout;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Pool;
import org.concgt.model.Status;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportCommandTest {
  private static final String ONE_ROUND = "--items 48 --sizes 2,2 --exact --rounds 1";
  private static final String AMPLE = ONE_ROUND + " --pools 64";
  private static final Explanation TRUTH = Explanation.of(new int[] {4, 30}, new int[] {11, 41});

  @TempDir Path dir;

  private Screen plan(String options) {
    return Screen.plan(dir.resolve("screen"), options);
  }

  private static String clean(Layout.Spot spot, boolean positive) {
    return (positive ? "1.4" : "0.1") + spot.location().well().row();
  }

  private static List<List<String>> sets(Document page) {
    return page.select(".set").stream().map(set -> set.select("bdi").eachText()).toList();
  }

  /** The tooltips of the plates' wells that have a class. */
  private static List<String> wells(Document page, String selector) {
    return page.select("figure .well" + selector + " > title").eachText();
  }

  /** What must hold of any report. */
  private static Document checked(Screen screen) throws IOException {
    Document page = screen.report();
    Findings findings = screen.findings();
    assertThat(page.select(".status").text()).isEqualTo(findings.status().toString());
    assertThat(page.select(".reason").text())
        .isEqualTo(TerminalWording.WORDS.of(findings.reasonMessage()));
    if (findings.status().isAnswer()) {
      assertThat(sets(page))
          .isEqualTo(findings.leading().orElseThrow().names(screen.folder().experiment().items()));
    } else {
      assertThat(page.select(".card.open")).hasSize(1);
      assertThat(page.select(".sets:not(.tentative)")).isEmpty();
    }
    assertThat(page.select("#next li")).isNotEmpty();
    assertThat(page.select("script, link, img, [src], [href], [style]")).isEmpty();
    assertThat(Files.readString(screen.page()))
        .doesNotContain("url(", "NaN", "Infinity", "Optional", screen.path().toString())
        .hasSizeLessThan(1_500_000);
    return page;
  }

  @Test
  void followsAnExperimentFromItsFirstRoundToConfirmation() throws IOException {
    Screen screen = plan("--items 48 --sizes 2,2 --exact --pools 50 --controls 2");
    assertThat(Cli.refused("report", screen.path())).contains("Round 1", "test its pools");

    screen.measure(TRUTH, ReportCommandTest::clean, "");
    Document first = checked(screen);
    assertThat(first.select(".card h2").text()).contains("No answer yet");
    assertThat(first.select(".caveat").text()).isEqualTo("The leading explanation so far");

    screen.run("next");
    int pools = screen.folder().plannedRound(2).pools().size();
    assertThat(first.select("#next").text()).contains(pools + " more pools as round 2");
    assertThat(screen.report().select("#next").text())
        .contains("Round 2 is planned, with " + pools);

    screen.measure(TRUTH, ReportCommandTest::clean, "");
    Document last = checked(screen);
    assertThat(last.select(".card.firm .status").text()).isEqualTo("confirmed");
    assertThat(last.select("section").eachAttr("id"))
        .containsExactly("answer", "threshold-range", "results", "evidence", "next", "method");
    assertThat(wells(last, "")).hasSize(50 + pools + 8);
    assertThat(last.select(".plot .dot")).hasSize(50 + pools + 8);
    assertThat(last.select(".alert, .doubted, .near, .concerns")).isEmpty();
    assertThat(last.select("#next").text()).contains("No further round is needed");

    String bytes = Files.readString(screen.page());
    screen.report();
    assertThat(screen.page()).hasContent(bytes);
  }

  @Test
  void countsThePoolsThatWouldChangeWithoutEachMember() throws IOException {
    Screen screen = plan(AMPLE);
    screen.measure(TRUTH, ReportCommandTest::clean, "--positive-above 0.7");
    List<Pool> pools = screen.folder().plannedRound(1).pools();
    List<Element> rows = checked(screen).select(".support tr:has(td)");
    assertThat(rows).hasSize(4);
    for (Element row : rows) {
      int item = Integer.parseInt(row.child(1).text()) - 1;
      Explanation without =
          new Explanation(TRUTH.sets().stream().map(set -> set.minus(ItemSet.of(item))).toList());
      long changed =
          pools.stream()
              .map(Pool::contents)
              .filter(pool -> TRUTH.isPositive(pool) != without.isPositive(pool))
              .count();
      assertThat(row.select("b").eachText()).containsExactly(Long.toString(changed), "0");
      assertThat(Long.parseLong(row.child(2).text()))
          .isEqualTo(pools.stream().filter(pool -> pool.contents().contains(item)).count());
    }
  }

  @Test
  void marksWrongLostAndBorderlineWells() throws IOException {
    Screen screen = plan(AMPLE);
    screen.measure(
        TRUTH,
        (spot, positive) ->
            Map.of("A1", clean(spot, !positive), "B2", "failed", "C3", positive ? "0.71" : "0.69")
                .getOrDefault(spot.location().well().toString(), clean(spot, positive)),
        "--positive-above 0.7");
    Document page = checked(screen);
    assertThat(screen.findings().status()).isEqualTo(Status.INCONSISTENT);
    assertThat(page.select(".caveat").text()).contains("not an answer");
    assertThat(wells(page, ".doubted")).singleElement().asString().startsWith("A1,");
    assertThat(wells(page, ".near")).singleElement().asString().startsWith("C3,");
    assertThat(wells(page, ":contains(?)")).singleElement().asString().startsWith("B2,");
    assertThat(page.select(".concerns td:last-child").eachText())
        .containsExactly("suspect", "lost", "near the threshold");
    assertThat(page.select(".fit").text())
        .contains("62 of 63 results", screen.findings().suspectPools().get(0));
  }

  @Test
  void putsAFailedControlBeforeTheAnswer() throws IOException {
    Screen screen = plan(AMPLE + " --controls 1");
    Cli decoded =
        screen.measure(
            TRUTH,
            (spot, positive) ->
                clean(spot, positive || spot.kind() == Layout.Kind.NEGATIVE_CONTROL),
            "--positive-above 0.7");
    Document page = checked(screen);
    assertThat(page.select("#answer > div").eachAttr("class"))
        .containsExactly("alert", "card open");
    assertThat(decoded.prose()).contains("FAILED CONTROL: " + page.expectFirst(".alert li").text());
    assertThat(page.select(".card h2").text()).contains("unique", "if the assay worked");
    assertThat(wells(page, ".doubted")).singleElement().asString().contains("negative-control");
    assertThat(page.expectFirst("#next li").text()).contains("why a control failed in round 1");
  }

  @Test
  void saysWhenControlsWereNotReadOrResultsWereEdited() throws IOException {
    Screen screen = plan(AMPLE + " --controls 1");
    screen.simulate("--seed 1");
    assertThat(checked(screen).select(".card").text()).contains("they were not checked");

    screen.measure(screen.truth(), ReportCommandTest::clean, "");
    Path results = screen.folder().resultsFile(1);
    Files.writeString(results, Files.readString(results).replaceFirst("positive", "failed"));
    assertThat(Cli.refused("report", screen.path())).contains("is older than", "concgt decode");
    screen.run("decode");
    assertThat(checked(screen).select(".card").text())
        .contains("no longer agrees with the readings")
        .doesNotContain("not checked");

    Files.delete(results);
    assertThat(Cli.refused("report", screen.path())).contains(results.toString());
  }

  @Test
  void refusesResultsThatWereNotDecoded() {
    Screen screen = plan("--items 48 --sizes 2,2 --exact");
    screen.simulate("--seed 1");
    screen.run("next");
    screen.run("simulate");
    assertThat(Cli.refused("report", screen.path())).contains("Round 2", "not decoded");
    assertThat(screen.page()).doesNotExist();
  }

  @Test
  void shadesLowCyclesAsPositiveAndKeepsWellsThatNeverAmplified() throws IOException {
    Screen screen = plan(AMPLE);
    screen.measure(
        TRUTH,
        (spot, positive) -> positive ? "2" + spot.location().well().row() + ".5" : "Undetermined",
        "--positive-below 38");
    Document page = checked(screen);
    assertThat(wells(page, ":is(.s5, .s6, .s7, .s8, .s9)"))
        .isNotEmpty()
        .allMatch(well -> well.contains(": positive"));
    assertThat(wells(page, ".s0")).isNotEmpty().allMatch(well -> well.contains(": negative"));
    double threshold = Double.parseDouble(page.select(".threshold").attr("y1"));
    assertThat(page.select(".dot"))
        .hasSize(64)
        .allMatch(
            dot -> dot.hasClass("positive") == (Double.parseDouble(dot.attr("cy")) > threshold));
  }

  @Test
  void listsRivalsAndNoAnswerWhenAmbiguous() throws IOException {
    Screen screen = plan(ONE_ROUND + " --pools 12");
    screen.simulate("--seed 1");
    Document page = checked(screen);
    assertThat(screen.findings().status()).isEqualTo(Status.AMBIGUOUS);
    assertThat(sets(page)).isEmpty();
    assertThat(page.select("#answer .alternatives tr")).hasSize(8);
  }

  @Test
  void servesARoundWithoutPositives() throws IOException {
    Screen screen = plan(AMPLE);
    screen.measure(TRUTH, (spot, positive) -> "0.1", "--positive-above 0.7");
    assertThat(checked(screen).select("#evidence")).isEmpty();
    assertThat(screen.findings().status()).isEqualTo(Status.NONE);
  }

  @Test
  void givesTheProbabilitiesThatDecodePrints() throws IOException {
    Screen screen = plan(AMPLE);
    screen.run("simulate --seed 1");
    Cli decoded = screen.run("decode --false-positive 0.1 --false-negative 0.15");
    Document page = checked(screen);
    assertThat(page.select(".card li").text())
        .contains("10% false positives and 15% false negatives");
    assertThat(page.select(".support tr:has(td)"))
        .hasSize(4)
        .allSatisfy(
            row ->
                assertThat(decoded.prose())
                    .contains(row.select(".chance").text() + " " + row.child(1).text()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sequential --rounds any",
        "halving --rounds any",
        "leave-one-out --rounds any",
        "las-vegas --rounds any",
        "disjunct",
        "sampling-1",
        "sampling-2",
        "sampling-3 --rounds 3"
      })
  void servesEveryRoundOfEveryDesign(String design) throws IOException {
    Screen screen = plan("--items 24 --sizes 2,2 --exact --design " + design);
    screen.simulate("--seed 1");
    checked(screen);
    while (screen.findings().status() == Status.INCOMPLETE) {
      screen.run("next");
      screen.simulate("");
    }
    assertThat(sets(checked(screen)))
        .isEqualTo(screen.truth().names(screen.folder().experiment().items()));
  }

  @Test
  void staysSmallForABillionItems() throws IOException {
    Screen screen = plan("--items " + (1 << 30) + " --sizes 4,4 --exact --design sampling-2");
    screen.simulate("--seed 1");
    screen.run("next");
    screen.simulate("");
    Document page = checked(screen);
    assertThat(page.select(".support tr:has(td)")).hasSize(8);
    assertThat(page.select("svg.listed")).isNotEmpty();
    assertThat(Files.size(screen.page())).isLessThan(300_000);
  }

  @Test
  void drawsThePlatesWithMarkedWellsFirst() throws IOException {
    Screen screen = plan(ONE_ROUND + " --pools 2800");
    screen.measure(
        TRUTH,
        (spot, positive) ->
            spot.location().plate().endsWith("-30") ? "failed" : clean(spot, positive),
        "--positive-above 0.7");
    Document page = checked(screen);
    assertThat(page.select("figcaption bdi").eachText()).hasSize(24).endsWith("R1-plate-30");
    assertThat(page.select(".round > p").text()).contains("24 of 30 plates");
  }

  @Test
  void keepsUsersTextAsText() throws IOException {
    Screen screen = imported(dir);
    Document page = checked(screen);
    assertThat(sets(page)).containsExactly(List.of(NAMES.get(0), NAMES.get(1)));
    assertThat(page.select("h1").text()).isEqualTo(screen.path().getFileName().toString());
    assertThat(wells(page, "")).allMatch(well -> well.contains("</title><i>pool"));
    assertThat(page.select("i, marquee")).isEmpty();
    assertThat(page.select(".round > p").text()).contains("made elsewhere");
  }

  static final List<String> NAMES =
      List.of(
          "<script>document.body.remove()</script>",
          "\"><marquee>α &amp; β" + "x".repeat(200),
          "c",
          "d");

  /** A decoded plan from elsewhere, with markup for names, whose first two items are positive. */
  static Screen imported(Path dir) throws IOException {
    List<String> plan = new ArrayList<>(List.of("pool,item"));
    List<String> results = new ArrayList<>(List.of("pool,result"));
    IntStream.range(0, NAMES.size())
        .forEach(
            i -> {
              plan.add("</title><i>pool" + i + ",\"" + NAMES.get(i).replace("\"", "\"\"") + "\"");
              results.add("</title><i>pool" + i + (i < 2 ? ",positive" : ",negative"));
            });
    // With one row for every pool, a name with a semicolon would pass for a list of names.
    plan.add("</title><i>pool3,c");
    Screen screen = new Screen(dir.resolve("R&amp;D's 100%s"));
    screen.run("import --sizes 2 --seed 1 --pools", Files.write(dir.resolve("plan.csv"), plan));
    screen.run("decode", Files.write(dir.resolve("calls.csv"), results));
    return screen;
  }
}
