package org.concgt.cli.internal.planning;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.ObjectArrays;
import com.google.common.collect.Sets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.concgt.cli.Cli;
import org.concgt.files.ExperimentFiles;
import org.concgt.model.Pool;
import org.concgt.model.Well;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BenchSettingsTest {
  @TempDir Path dir;
  private Path folder;

  @BeforeEach
  void plan() {
    folder = dir.resolve("e");
    Cli.ok("plan", folder, "--items", 96, "--sizes", "1,1", "--max-pool-size", 10, "--seed", 1);
  }

  private Cli export(String format, Object... flags) {
    return Cli.run(
        ObjectArrays.concat(
            new Object[] {"export", folder, "--format", format, "--output", "-"},
            flags,
            Object.class));
  }

  private void goToRoundTwo() {
    Cli.ok("simulate", folder, "--seed", 1);
    Cli.run("decode", folder);
    Cli.ok("next", folder);
  }

  @Test
  void theyHoldForLaterRoundsAndOtherFormatsUntilOthersAreGiven() {
    export("echo", "--volume", "25nL", "--source-plate", 384);
    goToRoundTwo();

    Cli kept = export("echo");
    assertThat(kept.err())
        .contains("Kept with the experiment: --volume 25nL, --source-plate 384")
        .doesNotContain("CHANGED");
    assertThat(kept.out().lines().skip(1)).allMatch(row -> row.endsWith(",25"));
    assertThat(export("sources").out()).contains("16,source-1,P1");
    assertThat(export("sheet").err()).contains("transfers of 25nL");
    assertThat(export("tecan").err())
        .contains("25nL, is for another instrument", "384-well plates");

    assertThat(export("echo", "--source-plate", "default").err())
        .contains("CHANGED since round 1: --source-plate was 384, and is now the default");
    assertThat(export("sources").out()).contains("16,source-1,H2");
    assertThat(export("sources", "--round", 1).out())
        .as("a round keeps what it was made with")
        .contains("16,source-1,P1");
  }

  @Test
  void aFlexStaysAFlexUntilAPipetteOfAnotherRobotIsGiven() {
    export("opentrons-py", "--robot", "flex", "--tips", "item");
    goToRoundTwo();

    assertThat(export("opentrons-py").err()).contains("for the Flex", "one for each item");
    assertThat(export("opentrons-py", "--pipette", "p20_single_gen2").err())
        .contains("for the OT-2");
  }

  @Test
  void whatEarlierRoundsDrewCountsAgainstASource() {
    assertThat(export("hamilton", "--volume", "2uL").exit()).isZero();
    goToRoundTwo();

    // An item is in at least 11 pools of round one, and in fewer of round two.
    assertThat(export("hamilton", "--source-volume", "22uL").err())
        .contains("with the earlier rounds, but its source gives 22uL");
  }

  @Test
  void theUsualVolumeLeavesEnoughForRoundTwo() {
    Map<String, Double> drawn = new HashMap<>();
    Consumer<Cli> pipette =
        list ->
            list.out()
                .lines()
                .skip(1)
                .map(row -> Splitter.on(',').splitToList(row))
                .forEach(
                    row -> drawn.merge(row.get(1), Double.parseDouble(row.get(4)), Double::sum));
    pipette.accept(export("hamilton", "--source-plate", 384));
    double afterRoundOne = Collections.max(drawn.values());
    goToRoundTwo();
    pipette.accept(export("hamilton"));

    assertThat(Collections.max(drawn.values()))
        .isGreaterThan(afterRoundOne)
        .isLessThanOrEqualTo(50);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "layout",
        "template",
        "map",
        "echo",
        "hamilton",
        "biomek",
        "opentrons",
        "opentrons-py",
        "tecan",
        "sheet"
      })
  void everyExportFollowsAnEditedLayout(String format) throws IOException {
    String planned = export(format).out();
    Path layout = folder.resolve("round-1/layout.csv");
    Files.writeString(
        layout, Files.readString(layout).replace("R1-plate-1,A1,", "R1-plate-2,H12,"));

    assertThat(export(format).out()).isNotEmpty().isNotEqualTo(planned);
  }

  @Test
  void theWellsOfAPoolStandApartAndEachGetsItsItems() {
    for (int pools : new int[] {8, 16, 21, 24}) {
      folder = dir.resolve("triplicates-" + pools);
      Cli.ok(
          "plan",
          folder,
          "--items",
          30,
          "--sizes",
          "1,1",
          "--pools",
          pools,
          "--wells-per-pool",
          3,
          "--seed",
          1);
      ExperimentFiles files = ExperimentFiles.open(folder);
      Multiset<String> transfers =
          HashMultiset.create(
              export("echo")
                  .out()
                  .lines()
                  .map(row -> Splitter.on(',').splitToList(row).get(3))
                  .toList());
      for (Pool pool : files.rounds().get(0).pools()) {
        List<Well> wells =
            files.layout(1).orElseThrow().spots().stream()
                .filter(spot -> spot.pool().equals(pool.name()))
                .map(spot -> spot.location().well())
                .toList();
        assertThat(wells)
            .hasSize(3)
            .allMatch(well -> transfers.count(well.toString()) == pool.contents().list().size());
        assertThat(Sets.combinations(Set.copyOf(wells), 2))
            .allMatch(
                two ->
                    two.stream().mapToInt(Well::row).summaryStatistics().getMax()
                                - two.stream().mapToInt(Well::row).min().orElseThrow()
                            > 1
                        || two.stream().mapToInt(Well::column).max().orElseThrow()
                                - two.stream().mapToInt(Well::column).min().orElseThrow()
                            > 1);
      }
    }
  }
}
