package org.concgt.encoder.internal.worklists;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.concgt.encoder.export.ExportFormat.OPENTRONS_PY;
import static org.junit.jupiter.api.Assumptions.abort;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.concgt.encoder.export.ExportFormat;
import org.concgt.encoder.export.Pipetting;
import org.concgt.encoder.internal.worklists.ReadBack.Move;
import org.concgt.internal.text.Prose;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Location;
import org.concgt.model.Plate;
import org.concgt.model.Plating;
import org.concgt.model.Well;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs protocols in Python against stand_in.py, and rebuilds the pools from the calls. */
class OpentronsProtocolTest {
  private static final Plan PLAN =
      RoundTripTest.random(Items.numbered(500), 130, new Plating(Plate.WELLS_96, 2));

  @TempDir private Path dir;

  private record Run(int exit, List<String> lines) {
    List<List<String>> events(String kind) {
      return lines.stream()
          .map(Splitter.on('\t')::splitToList)
          .filter(fields -> fields.get(0).equals(kind))
          .toList();
    }

    List<Move> moves() {
      assertThat(exit).as(() -> Iterables.getLast(lines)).isZero();
      return events("move").stream()
          .map(
              move ->
                  new Move(
                      name(move.get(1)) + "/" + move.get(2),
                      name(move.get(3)) + "/" + move.get(4),
                      move.get(5)))
          .toList();
    }
  }

  private static String name(String digits) {
    return new String(HexFormat.of().parseHex(digits), UTF_8);
  }

  private Run run(String protocol) throws IOException, InterruptedException {
    Path standIn =
        Files.write(
            dir.resolve("stand_in.py"),
            Resources.toByteArray(Resources.getResource(getClass(), "stand_in.py")));
    Path file = Files.writeString(dir.resolve(OPENTRONS_PY.fileName()), protocol);
    Process python;
    try {
      python =
          new ProcessBuilder("python3", "-u", standIn.toString(), file.toString())
              .redirectErrorStream(true)
              .start();
    } catch (IOException e) {
      return abort("python3 is missing");
    }
    List<String> lines = new String(python.getInputStream().readAllBytes(), UTF_8).lines().toList();
    return new Run(python.waitFor(), lines);
  }

  @ParameterizedTest
  @CsvSource({
    ", , transfer, , OT-2 p20_single_gen2, 5",
    "OT2, , item, 1uL, OT-2 p20_single_gen2, 1",
    ", p300_single_gen2, item, , OT-2 p300_single_gen2, 20",
    "ot-2, , item, 20.5uL, OT-2 p300_single_gen2, 20.5",
    "flex, , transfer, 1.5uL, Flex flex_1channel_50, 1.5",
    "Flex, , item, 60uL, Flex flex_1channel_1000, 60",
    ", flex_1channel_1000, item, , Flex flex_1channel_1000, 5"
  })
  void theCallsMakeThePools(
      String robot, String pipette, String tips, String volume, String loaded, String moved)
      throws Exception {
    Pipetting pipetting =
        Pipetting.DEFAULT
            .withRobot(robot)
            .withPipette(pipette)
            .withTips(tips)
            .withVolume(volume)
            .withDestLabware("nest_96_wellplate_2ml_deep")
            .withSourceLabware("nest_96_wellplate_2ml_deep")
            .withSourceVolume("1mL");
    StringBuilder protocol = new StringBuilder();
    String notes = String.join(" ", PLAN.write(protocol, OPENTRONS_PY, pipetting));
    Run run = run(protocol.toString());

    RoundTripTest.assertMakesThePools(PLAN, pipetting, run.moves());
    assertThat(run.moves()).extracting(Move::volume).containsOnly(moved);
    assertThat(run.events("pipette"))
        .map(fields -> String.join(" ", fields))
        .containsExactly("pipette " + loaded);
    assertThat(run.events("tip"))
        .hasSize(
            pipetting.tipPerItem()
                ? (int) run.moves().stream().map(Move::from).distinct().count()
                : run.moves().size());
    assertThat(notes)
        .contains(
            "It takes " + Prose.count(run.events("tip").size(), "tip"),
            "It pauses " + Prose.count(run.events("pause").size(), "time"));
  }

  @Test
  void namesStayText() throws Exception {
    List<String> names =
        List.of(
            "\"); raise SystemExit(1) #",
            "a\\",
            "\\N{BULLET} %s {0}",
            "\"\"\" \'\'\'",
            "样品 é 😀",
            "a\u2028b\u202E");
    List<Location> sources =
        IntStream.range(0, names.size())
            .mapToObj(i -> new Location(names.get(i), new Well(15, 23)))
            .toList();
    Plan plan =
        Plan.of(Items.named(names, sources), Plating.DEFAULT, List.of(ItemSet.all(names.size())));
    String protocol = plan.text(OPENTRONS_PY);
    Run run = run(protocol);

    assertThat(protocol).matches("[\\n -~]*");
    assertThat(run.moves())
        .extracting(Move::from)
        .containsExactlyInAnyOrderElementsOf(Lists.transform(names, name -> name + "/P24"));
    assertThat(run.events("comment"))
        .map(fields -> name(fields.get(1)))
        .containsExactlyInAnyOrderElementsOf(Lists.transform(names, name -> "Item " + name));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "protocol.load_trash_bin(|(|no trash",
        "pipette.configure_for_volume(|(|volume out of range",
        "pipette.reset_tipracks()|pass|out of tips",
        "dispense(VOLUME, above)|dispense(VOLUME, above.well)|carries other liquid"
      })
  void theStandInRefusesAFaultyProtocol(String right, String wrong, String complaint)
      throws Exception {
    String protocol =
        PLAN.text(
            OPENTRONS_PY, Pipetting.DEFAULT.withRobot("flex").withTips("item").withVolume("2uL"));
    Run run = run(protocol.replace(right, wrong));
    assertThat(run.exit()).isNotZero();
    assertThat(Iterables.getLast(run.lines())).contains(complaint);
  }

  @ParameterizedTest
  @CsvSource({
    "OPENTRONS_PY, flex, p20_single_gen2, , 'for the Flex, choose from flex_1channel_50,"
        + " flex_1channel_1000.'",
    "OPENTRONS_PY, , p20_single_gen2, 21uL, 'moves 1uL to 20uL, and not 21uL'",
    "OPENTRONS_PY, , , 60uL, give `sourceLabware` with deeper wells",
    "OPENTRONS_PY, ot-3, , , give ot-2 or flex",
    "OPENTRONS, flex, , , use `format` set to opentrons-py"
  })
  void refusesWhatTheRobotCannotDo(
      ExportFormat format, String robot, String pipette, String volume, String message) {
    StringBuilder out = new StringBuilder();
    assertThatThrownBy(
            () ->
                PLAN.write(
                    out,
                    format,
                    Pipetting.DEFAULT
                        .withRobot(robot)
                        .withPipette(pipette)
                        .withVolume(volume)
                        .withSourceVolume("1mL")
                        .withWellCapacity("1mL")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
    assertThat(out).isEmpty();
  }
}
