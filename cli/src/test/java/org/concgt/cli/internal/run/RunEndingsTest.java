package org.concgt.cli.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.concgt.cli.Cli;
import org.concgt.internal.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Other failures, budgets, clean-up, test runners, alternatives and readings on the command line.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the commands are shell scripts")
class RunEndingsTest extends ScriptedRuns {
  /** f3 has the bug, and does not compile without f6. */
  private static final String HUNKS =
      "echo $CONCGT_POOL >> calls; has f3 || exit 0; has f6 || exit 2; echo bang; exit 1";

  /**
   * Like a test runner: all tests if none is named, in the order given. The victim fails after f3.
   */
  private static final String RUNNER =
      "[ -s \"$pool\" ] || pool=items.txt; case $(tr '\\n"
          + "' ' ' < \"$pool\") in *f3*VICTIM*) exit 1; esac";

  private static List<String> names(Json findings, String field) {
    return findings.get(field).list(Json::text);
  }

  @Test
  void aMistypedPatternIsNoPass() throws IOException {
    Json found = json(3, "--pattern bnag", HUNKS);
    assertThat(found.get("status").text()).isEqualTo("ambiguous");
    assertThat(found.get("reason").text()).contains("6 runs failed without matching --pattern");
    assertThat(json(3, "--pattern bnag --max-pool-size 4", HUNKS).get("status").text())
        .isEqualTo("ambiguous");
    assertThat(Cli.refused(line("--quiet --force --pattern bnag --on-other-failure stop", HUNKS)))
        .contains("without matching", "--on-other-failure");
    assertThat(json(0, "--force --pattern bang", "true").get("status").text()).isEqualTo("none");
  }

  @Test
  void namesTheMembersThatRestOnOtherFailures() throws IOException {
    Json found = json(0, "--pattern bang", HUNKS);
    assertThat(sets(found)).containsExactly(List.of("f3"), List.of("f6"));
    assertThat(names(found, "resting_on_other_failures")).containsExactly("f6");
    assertThat(found.get("other_failures").integer()).isPositive();
    assertThat(names(found, "leave_out")).containsExactly("f3");
    assertThat(temp.resolve("run/largest-negative.txt")).hasContent("f1\nf2\nf4\nf5\nf6\nf7\nf8");

    // As in a folder of an earlier release.
    try (Stream<Path> files = Files.walk(temp.resolve("run"))) {
      for (Path file : files.filter(each -> each.toString().matches(".*/output/.*json")).toList()) {
        Files.writeString(file, Files.readString(file).replace("\"other_failure\": true,", ""));
      }
    }
    assertThat(names(json(0, "--pattern bang", HUNKS), "resting_on_other_failures"))
        .containsExactly("f6");

    assertThat(sets(json(0, "--pattern bang --on-other-failure skip", HUNKS)))
        .containsExactly(List.of("f3"));
    assertThat(Files.readAllLines(temp.resolve("calls"))).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--jobs 3", "--minimal"})
  void goesOnAfterItsBudgetAndCleansUpEachTime(String more) throws IOException {
    Files.writeString(temp.resolve("restore.sh"), "echo >> \"$(dirname \"$0\")/restored\"");
    List<Object> line =
        new ArrayList<>(
            List.of(line("--json --max-runs 4 " + more, "echo $CONCGT_POOL >> calls; " + FAILS)));
    line.addAll(2, List.of("--finally", "sh '" + temp.resolve("restore.sh") + "'"));
    int starts = 1;
    for (Cli result = Cli.run(line.toArray());
        result.exit() != 0;
        result = Cli.run(line.toArray()), starts++) {
      assertThat(result.exit()).isEqualTo(3);
      assertThat(result.out()).contains("\"incomplete\"", "--max-runs", "smallest_positive_pool");
      assertThat(Files.readAllLines(temp.resolve("calls"))).hasSize(4 * starts);
    }
    assertThat(starts).isGreaterThan(1);
    assertThat(Files.readAllLines(temp.resolve("restored"))).hasSize(starts);
    assertThat(Files.readAllLines(temp.resolve("calls"))).doesNotHaveDuplicates();
    assertThat(Files.readAllLines(temp.resolve("run/smallest-positive.txt")))
        .hasSize(2)
        .contains("f4");
  }

  @Test
  void theTimeLimitEndsARunThatIsUnderWay() throws IOException {
    assertThat(json(3, "--max-time 0.5", "sleep 600").get("reason").text()).contains("--max-time");
  }

  @Test
  void cleansUpAfterAnErrorAndSaysIfThatFails() {
    assertThat(Cli.run(line("--finally false", "exit 139")).err())
        .contains("exited with 139", "--finally exited with 1");
    Cli result = Cli.run(line("--finally false --steady", FAILS));
    assertThat(result.out()).contains("confirmed");
    assertThat(result.exit()).isEqualTo(2);
  }

  @Test
  void aWholeSearchGoesOnFromOnePool() throws IOException {
    Json one = json(0, "--minimal", FAILS);
    assertThat(one.get("status").text()).isEqualTo("likely");
    assertThat(names(one, "smallest_positive_pool")).containsExactly("f2", "f4");
    assertThat(json(0, "--minimal", FAILS).get("runs").integer()).isZero();
    assertThat(sets(json(0, "", FAILS))).containsExactly(List.of("f2", "f7"), List.of("f4"));
  }

  @Test
  void aRunnerMayTakeNoItemsForAll() throws IOException {
    assertThat(sets(json(0, "", RUNNER.replace("VICTIM", "f7"))))
        .containsExactly(List.of("f3"), List.of("f7"));
  }

  @Test
  void aVictimInEveryPoolComesAfterTheItems() throws IOException {
    assertThat(sets(json(0, "--always VICTIM", RUNNER))).containsExactly(List.of("f3"));
    assertThat(temp.resolve("run/smallest-positive.txt")).hasContent("f3\nVICTIM");
    assertThat(json(0, "--always VICTIM", RUNNER).get("runs").integer()).isZero();
  }

  @Test
  void triesEachAlternativeAndKeepsConflictsApart() throws IOException {
    String needs =
        "--needs " + Files.writeString(temp.resolve("needs.csv"), "item,needs\nf2,f5 or f6\n");
    String script = "has f2 && ! has f5 f6 && exit 139; ! { has f2 && has f5; }";
    assertThat(sets(json(0, needs, script))).containsExactly(List.of("f5"), List.of("f2"));
    assertThat(json(0, needs, script).get("runs").integer()).isZero();

    String apart =
        " --apart " + Files.writeString(temp.resolve("apart.csv"), "item,apart\nf5,f6\n");
    assertThat(Cli.refused(line(needs + apart, script))).contains("no --apart");
    assertThat(Cli.refused(line("--quiet --always f5" + apart, script)))
        .contains("f5 and f6", "--always");
    assertThat(
            names(
                json(0, "--force " + needs + apart, "has f5 && has f6 && exit 139; " + script),
                "smallest_positive_pool"))
        .containsExactly("f2", "f5");
  }

  @Test
  void readsTheItemsFromStandardInput() {
    Object[] line = line("--steady", "! has 'b, c'");
    line[3] = "-";
    InputStream before = System.in;
    System.setIn(new ByteArrayInputStream("a\nb, c\nd\n".getBytes(StandardCharsets.UTF_8)));
    try {
      assertThat(Cli.ok(line).out()).contains("Set 1: \"b, c\"");
    } finally {
      System.setIn(before);
    }
  }

  @Test
  void measuresAndLeavesAScreen() throws IOException {
    String script =
        "echo >> calls; n=$(wc -l < calls); [ $n = 5 ] && exit 125; echo cost=1; c=$((100 + n * n %"
            + " 3)); [ $n = 1 ] && c=900; has f3 && c=$((c + 50)); echo cost=$c";
    assertThat(Cli.refused(line("--quiet --measure size=(.*)", "echo cost=1")))
        .contains("no reading", "warm-up.log");
    assertThat(Cli.refused(line("--quiet --measure (cost.*)", "echo cost=1")))
        .contains("cost=1", "no number");
    assertThat(
            json(3, "--hit-rate 0.1 --max-runs 6 --measure cost=(.*)", script)
                .get("runs")
                .integer())
        .isEqualTo(6);
    Json found = json(0, "--hit-rate 0.1 --measure cost=(.*)", script);
    Json hit = found.get("effects").list().get(0);
    assertThat(found.get("status").text()).isEqualTo("confirmed");
    assertThat(sets(found)).containsExactly(List.of("f3"));
    assertThat(hit.get("low").number()).isBetween(40.0, 50.0);
    assertThat(hit.get("high").number()).isBetween(50.0, 60.0);
    Cli.ok("report", temp.resolve("run"));
    assertThat(Cli.ok("decode", temp.resolve("run")).out()).contains("confirmed", "f3");
    assertThat(Cli.refused(line("--quiet --measure-time", script))).contains("--force");
  }
}
