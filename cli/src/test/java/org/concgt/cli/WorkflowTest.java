package org.concgt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.concgt.internal.json.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The balanced design through files, as a user drives it. */
class WorkflowTest {
  private static final List<List<String>> SETS = List.of(List.of("7", "19"), List.of("40", "41"));

  @TempDir Path temp;
  private Path dir;
  private Path truth;

  @BeforeEach
  void writeTruth() throws IOException {
    dir = temp.resolve("screen");
    truth = hide(SETS);
  }

  private Path hide(List<List<String>> sets) throws IOException {
    StringWriter json = new StringWriter();
    Json.write(json, Json.object("sets", sets));
    return Files.writeString(temp.resolve("truth.json"), json.toString());
  }

  private Cli plan(String options) {
    return Cli.ok(
        Stream.concat(Stream.of("plan", dir, "--seed", 1), Splitter.on(' ').splitToStream(options))
            .toArray());
  }

  private Json decode(int exit) throws IOException {
    Cli result = Cli.run("decode", dir, "--json");
    assertThat(result.exit()).as(result.toString()).isEqualTo(exit);
    return Json.read(Files.writeString(temp.resolve("out.json"), result.out()), "");
  }

  private static List<List<String>> sets(Json findings) {
    return findings.get("sets").list(set -> set.list(Json::text));
  }

  private Json followUntilConfirmed() throws IOException {
    for (int round = 0; round < 12 && Cli.ok("next", dir).out().startsWith("Planned"); round++) {
      Cli.ok("simulate", dir);
      Cli.run("decode", dir);
    }
    Json findings = decode(0);
    assertThat(findings.get("status").text()).isEqualTo("confirmed");
    return findings;
  }

  @Test
  void oneRoundGivesTheSetsAndAnotherConfirmsThem() throws IOException {
    assertThat(plan("--items 96 --sizes 2,2 --exact --rounds 1").prose())
        .contains("Pool sizes", "Transfers", "Counting bound 23.2", "Expected success 99.")
        .contains("concgt decode");
    Cli.ok("simulate", dir, "--truth", truth);
    Json findings = decode(0);
    assertThat(findings.get("status").text()).isEqualTo("unique");
    assertThat(sets(findings)).isEqualTo(SETS);
    assertThat(followUntilConfirmed().get("tests").integer())
        .isEqualTo(findings.get("tests").integer() + 5);
  }

  @Test
  void theFirstOfTwoRoundsIsNoAnswer() throws IOException {
    plan("--items 96 --sizes 2,2");
    Cli.ok("simulate", dir, "--truth", truth);
    assertThat(decode(3).get("status").text()).isEqualTo("incomplete");
    assertThat(sets(followUntilConfirmed())).isEqualTo(SETS);
  }

  @Test
  void tooFewPoolsListAlternativesThatNextSettles() throws IOException {
    plan("--items 96 --sizes 2,2 --exact --rounds 1 --pools 22");
    Cli.ok("simulate", dir, "--truth", truth);
    Json findings = decode(3);
    assertThat(findings.get("status").text()).isEqualTo("ambiguous");
    assertThat(findings.get("explanations").list()).hasSizeGreaterThan(1);
    assertThat(sets(followUntilConfirmed())).isEqualTo(SETS);
  }

  @Test
  void aWrongResultIsNamedAndRetested() throws IOException {
    plan("--items 96 --sizes 2,2 --exact --rounds 1 --pools 60");
    Cli.ok("simulate", dir, "--truth", truth);
    Path results = dir.resolve("round-1/results.csv");
    String text = Files.readString(results);
    String row = text.lines().filter(line -> line.endsWith("positive")).findFirst().orElseThrow();
    Files.writeString(results, text.replace(row, row.replace("positive", "negative")));
    Json findings = decode(3);
    assertThat(findings.get("status").text()).isEqualTo("inconsistent");
    assertThat(findings.get("suspect_pools").list(Json::text))
        .containsExactly(row.replace(",positive", ""));
    assertThat(sets(findings)).isEqualTo(SETS);
    assertThat(sets(followUntilConfirmed())).isEqualTo(SETS);
  }

  @Test
  void aSetLargerThanStatedIsReportedAndCompleted() throws IOException {
    List<List<String>> larger = List.of(List.of("7", "19", "88"), List.of("40", "41"));
    plan("--items 96 --sizes 2,2 --exact --rounds 1 --pools 60");
    Cli.ok("simulate", dir, "--truth", hide(larger));
    assertThat(decode(3).get("reason").text()).contains("larger than stated");
    assertThat(sets(followUntilConfirmed())).isEqualTo(larger);
  }

  @Test
  void aLostRepeatIsReportedAndMadeUp() throws IOException {
    plan("--items 50 --sizes 2,2 --exact --false-positive 0.02 --false-negative 0.05");
    Cli.ok("simulate", dir, "--truth", truth, "--false-positive", 0, "--false-negative", 0);
    decode(3);
    Cli.ok("next", dir);
    Cli.ok("simulate", dir, "--false-positive", 0, "--false-negative", 0);
    Path results = dir.resolve("round-2/results.csv");
    Files.writeString(
        results, Files.readString(results).replace("R2-confirm-1,positive", "R2-confirm-1,failed"));
    Json findings = decode(0);
    assertThat(findings.get("status").text()).isEqualTo("likely");
    assertThat(findings.get("lost_pools").list(Json::text)).containsExactly("R2-confirm-1");
    assertThat(sets(followUntilConfirmed())).isEqualTo(SETS);
  }

  @Test
  void poolsTooFewToShowAnythingAreFollowedByMore() throws IOException {
    plan("--items 96 --sizes 2,2 --exact --pools 8 --rounds 1 --max-pool-size 12");
    Cli.ok("simulate", dir, "--truth", truth);
    assertThat(decode(0).get("status").text()).isEqualTo("none");
    assertThat(sets(followUntilConfirmed())).isEqualTo(SETS);
  }

  @Test
  void errorRatesGivenToDecodeHoldForTheRoundsBuiltOnThem() throws IOException {
    plan("--items 50 --sizes 2,2 --exact --rounds 1 --pools 60");
    Cli.ok("simulate", dir, "--truth", truth);
    Cli.ok("decode", dir, "--false-positive", 0.02, "--false-negative", 0.05);
    assertThat(followUntilConfirmed().get("reason").text()).contains("stated error rates");
  }

  @Test
  void laterPoolsAvoidImportedNames() throws IOException {
    Path pools =
        Files.writeString(
            temp.resolve("pools.csv"), "pool,item\nR2-confirm-1,a\nR2-confirm-1,b\nx,b\nx,c\n");
    Cli.ok("import", dir, "--pools", pools, "--sizes", 1);
    Cli.ok("simulate", dir, "--truth", hide(List.of(List.of("b"))));
    decode(0);
    Cli.ok("next", dir);
    assertThat(Files.readString(dir.resolve("round-2/pools.csv")))
        .contains("R2-confirm-1-new,")
        .doesNotContain("R2-confirm-1,");
  }

  @Test
  void namesComeBackUnchangedAndNeverAsFormulas() throws IOException {
    List<List<String>> sets = List.of(List.of("=1+1", "007"), List.of("a,\"b\"", "-Ångström"));
    Path items =
        Files.writeString(
            temp.resolve("items.csv"),
            "item\n=1+1\n007\n\"a,\"\"b\"\"\"\n-Ångström\n@x\n+y\n7\nplain\nmore\nlast\n");
    Cli.ok("plan", dir, "--items", items, "--sizes", "2,2", "--rounds", 1, "--seed", 1);
    assertThat(Files.readString(dir.resolve("round-1/pools.csv")))
        .doesNotContainPattern("(?m)^[^,]*,\"?[-=+@]");
    Cli.ok("simulate", dir, "--truth", hide(sets));
    assertThat(sets(decode(0))).isEqualTo(sets);
  }

  @Test
  void saysWhenAnotherChoiceIsFarCheaper() {
    assertThat(plan("--items 1000 --sizes 1,5 --exact --rounds 1").prose())
        .contains("Far cheaper: --rounds 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--items 3 --sizes 2,2 --exact | 3",
        "--items 96 --sizes 0,2 | --sizes",
        "--items 96 --sizes two | two",
        "--items 96 --rounds 2 | --sizes is missing",
        "--items 0 --sizes 1 | items",
        "--items 99999999999 --sizes 2,2 | items",
        "--items 900000000 --sizes 2,2 | sampling-2",
        "--items nowhere.csv --sizes 2,2 | nowhere.csv",
        "--items 96 --sizes 2,2 --success 2 | --success",
        "--items 96 --sizes 2,2 --rounds 4 | --rounds",
        "--items 96 --sizes 2,2 --pools 999999 | --pools",
        "--items 96 --sizes 2,2 --max-pool-size 1 | --max-pool-size",
        "--items 96 --sizes 2,2 --false-positive 0.9 | --false-positive",
        "--items 96 --sizes 2,2 --sises 3 | --sizes"
      })
  void aBadProblemIsRefusedAndLeavesNothing(String options, String named) {
    assertThat(
            Cli.refused(
                Stream.concat(Stream.of("plan", dir), Splitter.on(' ').splitToStream(options))
                    .toArray()))
        .contains(named);
    assertThat(dir).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"experiment.json", "round-1/plan.json", "round-1/pools.csv"})
  void aTruncatedOrEditedPlanIsRefused(String name) throws IOException {
    plan("--items 30 --sizes 2,2");
    Cli.ok("simulate", dir);
    Path file = dir.resolve(name);
    String text = Files.readString(file);
    for (String damaged :
        List.of(text.substring(0, text.length() / 2), text.replaceFirst("30|29", "28"))) {
      Files.writeString(file, damaged);
      assertThat(Cli.refused("decode", dir)).contains(file.toString());
    }
  }

  @Test
  void nothingIsOverwrittenUnasked() throws IOException {
    plan("--items 96 --sizes 2,2");
    Cli.ok("simulate", dir, "--truth", truth);
    String results = Files.readString(dir.resolve("round-1/results.csv"));
    assertThat(Cli.refused("plan", dir, "--items", 9, "--sizes", 1)).contains("--force");
    assertThat(Cli.refused("simulate", dir, "--seed", 5)).contains("--force");
    assertThat(Cli.refused("next", dir)).contains("concgt decode");
    plan("--items 9 --sizes 1 --force");
    assertThat(dir.resolve("replaced-1/round-1/results.csv")).hasContent(results);
  }
}
