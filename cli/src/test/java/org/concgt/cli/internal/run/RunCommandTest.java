package org.concgt.cli.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.concgt.cli.Cli;
import org.concgt.internal.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the commands are shell scripts")
class RunCommandTest extends ScriptedRuns {
  private static final List<List<String>> SETS = List.of(List.of("f2", "f7"), List.of("f4"));

  @Test
  void hasNoOptionsForPlates() {
    assertThat(Cli.ok("run", "--help").out())
        .contains("--sizes")
        .doesNotContain("--plate", "--controls");
    assertThat(Cli.refused(line("--controls 2", FAILS))).contains("--controls");
  }

  @Test
  void testsARoundThatNextPlanned() throws IOException {
    String options = "--sizes 2,1 --exact --rounds 1";
    assertThat(json(0, options, FAILS).get("status").text()).isEqualTo("unique");
    assertThat(Cli.ok("next", temp.resolve("run")).out())
        .contains("--until-confirmed")
        .doesNotContain("simulate");
    assertThat(temp.resolve("run/round-2/layout.csv")).doesNotExist();
    Json findings = json(0, options + " --until-confirmed", FAILS);
    assertThat(findings.get("status").text()).isEqualTo("confirmed");
    assertThat(sets(findings)).isEqualTo(SETS);
  }

  @Test
  void findsTheSetsAndLeavesAnExperiment() throws IOException {
    Cli result = Cli.ok(line("", FAILS));
    assertThat(result.out()).contains("Status: confirmed", "Set 1: f2, f7", "Set 2: f4");
    assertThat(result.err()).containsSubsequence("all-items", "no-items", "more members than");
    assertThat(Cli.ok("decode", temp.resolve("run")).out())
        .contains("Status: confirmed", "Set 1: f2, f7", "Set 2: f4");

    Json again = json(0, "", FAILS);
    assertThat(sets(again)).isEqualTo(SETS);
    assertThat(again.get("runs").integer()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "'--design halving --sizes 2,2'",
    "'--design disjunct --sizes 2,2'",
    "'--rounds 2 --sizes 2,1 --exact'"
  })
  void drivesAnyDesignToAConfirmedAnswer(String options) throws IOException {
    Json found = json(0, "--jobs 2 --until-confirmed " + options, FAILS);
    assertThat(found.get("status").text()).isEqualTo("confirmed");
    assertThat(sets(found)).isEqualTo(SETS);
  }

  @Test
  void neverSaysNoneOnceAllItemsWerePositive() throws IOException {
    Json found = json(0, "--design halving --sizes 1,1", "! { has f1 && has f3 && has f6; }");
    assertThat(sets(found)).isEqualTo(List.of(List.of("f1"), List.of("f3"), List.of("f6")));
  }

  @Test
  void resumesWithOtherJobsAndRepeatsNoTest() throws IOException {
    String script =
        "case $CONCGT_POOL in R3-*) [ -e mended ] || exit 139;; esac; echo $CONCGT_POOL >> calls; "
            + FAILS;
    assertThat(Cli.refused(line("--quiet", script))).contains("exited with 139", "--on-crash");
    Files.createFile(temp.resolve("mended"));
    Json found = json(0, "--jobs 3", script);
    assertThat(sets(found)).isEqualTo(SETS);
    assertThat(Files.readAllLines(temp.resolve("calls")))
        .doesNotHaveDuplicates()
        .hasSize(found.get("tests").integer() + 1);

    assertThat(Cli.refused(line("", FAILS))).contains("another command", "--force");
    assertThat(Cli.ok(line("--force", "true")).err()).contains("replaced-1");
  }

  @Test
  void explainsAPointlessSearch() throws IOException {
    assertThat(json(0, "", "true").get("status").text()).isEqualTo("none");
    assertThat(json(3, "", "false").get("reason").text()).contains("not the cause");
    assertThat(json(3, "", "has f1").get("reason").text()).contains("add --invert");
    assertThat(Cli.refused(line("--quiet", "exit 125"))).contains("gave no result");
    assertThat(sets(json(0, "--invert", "has f1"))).isEqualTo(List.of(List.of("f1")));
  }

  @Test
  void repeatsAFlakyTestThatNeedsAnItem() throws IOException {
    String script =
        "has f1 || exit 125; case $CONCGT_POOL in *.2) ;; *) exit 0;; esac; echo bang; " + FAILS;
    assertThat(sets(json(0, "--repeat 2 --always f1 --pattern ba.g", script))).isEqualTo(SETS);
  }

  @Test
  void endsWithACommandLineThatShowsTheFailure() throws IOException, InterruptedException {
    String out = Cli.ok(line("--steady", FAILS)).out();
    String reproduce = out.substring(out.indexOf("To reproduce it:") + "To reproduce it:".length());
    assertThat(new ProcessBuilder("sh", "-c", reproduce).start().waitFor()).isEqualTo(1);
    assertThat(temp.resolve("run/smallest-positive.txt")).hasContent("f2\nf4");
  }

  @Test
  void takesFurtherCausesOnTheSameResults() throws IOException {
    String script = "echo $CONCGT_POOL >> calls; ! { { has f1 && has f5; } || has f8; }";
    Json unstated = json(3, "", script);
    assertThat(unstated.get("status").text()).isEqualTo("inconsistent");
    assertThat(sets(unstated)).isEmpty();
    assertThat(unstated.get("smallest_positive_pool").list(Json::text)).containsExactly("f8");
    assertThat(Cli.run(line("", script)).prose())
        .contains("f1 together with f5", "f8 alone", "--causes", "No answer is claimed");
    assertThat(Cli.run("decode", temp.resolve("run")).prose())
        .contains("`concgt run`")
        .doesNotContain("concgt next");
    Cli.ok("report", temp.resolve("run"));
    assertThat(temp.resolve("run/report.html"))
        .content()
        .contains("<code>concgt run</code>")
        .doesNotContain("concgt next");

    Json found = json(0, "--causes any", script);
    assertThat(found.get("status").text()).isEqualTo("confirmed");
    assertThat(found.get("causes").list()).hasSize(2);
    assertThat(Files.readAllLines(temp.resolve("calls"))).doesNotHaveDuplicates();
  }

  @Test
  void takesRepeatsAndErrorRatesOnASearchUnderWay() throws IOException {
    // The failure hides in the first run of every pool after round one.
    String script =
        "case $CONCGT_POOL in R*.2|*-items) ;; R4-*) [ -e mended ] || exit 139; exit 0;; *) exit"
            + " 0;; esac; "
            + FAILS;
    assertThat(Cli.refused(line("--quiet", script))).contains("139");
    Files.createFile(temp.resolve("mended"));
    Json found = json(0, "--repeat 2", script);
    assertThat(sets(found)).isEqualTo(SETS);
    assertThat(found.get("reason").text()).doesNotContain("flaky");
    assertThat(Cli.refused(line("", script))).contains("--repeat 2");

    found = json(0, "--repeat 2 --false-negative 0.1", script);
    assertThat(sets(found)).isEqualTo(SETS);
    assertThat(found.get("reason").text()).contains("stated error rates");
    assertThat(Cli.ok("decode", temp.resolve("run")).out()).contains("confirmed");
  }

  @Test
  void firstTestsThatFailAreRunAgain() throws IOException {
    String script = "[ -e mended ] || exit 0; " + FAILS;
    assertThat(json(0, "--steady", script).get("reason").text())
        .contains("--inhibitors", "all-items.log");
    Files.createFile(temp.resolve("mended"));
    assertThat(sets(json(0, "--steady", script))).isEqualTo(SETS);
  }

  @Test
  void keepsACapAndKnowsKinds() throws IOException {
    Path table =
        Files.writeString(
            temp.resolve("items.csv"), "item,kind\nf1,os\nf2,db\nf3,os\nf4,os\nf5,db\nf7,db\n");
    Object[] line =
        line(
            "--steady --max-pool-size 3 --sizes os=1,db=2",
            "[ $(wc -l < \"$pool\") -le 3 ] || exit 139; " + FAILS);
    line[3] = table;
    assertThat(Cli.ok(line).out()).contains("confirmed", "db: f2, f7", "os: f4");
  }

  @Test
  void startsFromAPoolThatMustBePositive() throws IOException {
    Path start = Files.writeString(temp.resolve("start.txt"), "f1\nf9\n");
    String options = "--quiet --steady --inhibitors 1 --start " + start;
    String script = "has f6 || ! has f3";
    assertThat(Cli.refused(line(options, script))).contains("line 2", "f9");
    Files.writeString(start, "f1\n");
    assertThat(Cli.refused(line(options, script))).contains("--start lists is negative");
    Files.writeString(start, "f1\nf3\n");
    assertThat(json(0, options, script).get("inhibitors").list(Json::text)).containsExactly("f6");
  }

  @Test
  void treatsItemsThatNeedEachOtherAsOne() throws IOException {
    Path needs = temp.resolve("needs.csv");
    String options = "--steady --needs " + needs;
    String script =
        "if has f1 && ! has f5 || has f5 && ! has f1 || has f2 && ! has f8; then exit 139; fi; ! {"
            + " has f5 && has f8; }";
    Files.writeString(needs, "f1,f5\n");
    assertThat(Cli.refused(line(options, script))).contains("item,needs");
    Files.writeString(needs, "item,needs\nf1,f5\nf5,f11\n");
    assertThat(Cli.refused(line(options, script))).contains("line 3", "f11");
    Files.writeString(needs, "item,needs\nf1,f5\nf5,f1\nf2,f8\n");
    Json found = json(0, options, script);
    assertThat(sets(found)).containsExactly(List.of("f1 + f5"), List.of("f8"));
    assertThat(found.get("smallest_positive_pool").list(Json::text))
        .containsExactly("f1", "f5", "f8");
    assertThat(json(0, options, script).get("runs").integer()).isZero();
    assertThat(Cli.refused(line("", script))).contains("--force");
  }

  @Test
  void aTimeOutMeansWhatWasStated() {
    assertThat(Cli.refused(line("--quiet --timeout 0.01", "sleep 60"))).contains("no result");
    assertThat(Cli.refused(line("--quiet --timeout 0.01 --on-timeout stop", "sleep 60")))
        .contains("ran out of time");
    Cli hang = Cli.run(line("--timeout 0.01 --on-timeout positive", "sleep 60"));
    assertThat(hang.err()).containsPattern("all-items +8 items +positive +timed out");
  }

  @Test
  void takesEachLineAsItStands() throws IOException {
    Files.writeString(temp.resolve("items.txt"), "name\n-Wl,-z\n\n$(touch x), y\n");
    assertThat(sets(json(0, "", "! { has name && has '$(touch x), y'; }")))
        .isEqualTo(List.of(List.of("name"), List.of("$(touch x), y")));
  }

  @ParameterizedTest
  @CsvSource({
    "--jobs 0, --jobs",
    "--repeat 0, --repeat",
    "--at-least 2, --at-least",
    "--timeout NaN, --timeout",
    "--on-timeout skip, --timeout",
    "--on-crash maybe, --on-crash",
    "--pattern (, --pattern",
    "--rounds 2, --sizes",
    "--ask --jobs 2, --jobs",
    "--max-runs 0, --max-runs",
    "--max-time 0, --max-time",
    "--on-other-failure skip, --pattern",
    "--measure x, no group",
    "--measure-time --measure (x), --measure-time",
    "--measure-time --minimal, --minimal",
    "--measure-time --on-crash positive, skip or stop",
    "--signal high, --measure",
    "--minimal --false-negative 0.1, --repeat",
    "stray, two dashes"
  })
  void refusesBadOptionsBeforeItWrites(String options, String message) {
    assertThat(Cli.refused(line(options, "true"))).contains(message);
    assertThat(temp.resolve("run")).doesNotExist();
  }

  @Test
  void sequentialWorksThroughFiles() throws IOException {
    Path folder = temp.resolve("files");
    Path truth =
        Files.writeString(temp.resolve("truth.json"), "{\"sets\": [[\"f2\", \"f7\"], [\"f4\"]]}");
    Cli.ok("plan", folder, "--items", temp.resolve("items.txt"), "--rounds", "any", "--seed", 1);
    Cli.ok("simulate", folder, "--truth", truth);
    for (int round = 1; round < 30 && Cli.run("decode", folder).exit() != 0; round++) {
      Cli.ok("next", folder);
      Cli.ok("simulate", folder);
    }
    assertThat(Cli.ok("decode", folder).out()).contains("confirmed", "Set 1: f2, f7", "Set 2: f4");
  }
}
