package org.concgt.encoder.internal.worklists;

import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.concgt.encoder.export.ExportFormat;
import org.concgt.encoder.export.Pipetting;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Plating;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class VolumesTest {
  /** Each pool has 30 items, and each item is in 3 pools. */
  private static final Plan PLAN =
      Plan.of(Items.numbered(30), Plating.DEFAULT, nCopies(3, ItemSet.all(30)));

  private static Pipetting flags(
      @Nullable String volume,
      @Nullable String capacity,
      @Nullable String source,
      @Nullable String increment) {
    return Pipetting.DEFAULT
        .withVolume(volume)
        .withWellCapacity(capacity)
        .withSourceVolume(source)
        .withIncrement(increment);
  }

  @ParameterizedTest
  @CsvSource({
    "ECHO, , , , , 100",
    "ECHO, 2.5nL, , , , 2.5",
    "ECHO, 0.075 µl, , , 25nL, 75",
    "ECHO, , 2uL, , , 65",
    "ECHO, , 2uL, , 25nL, 50",
    "HAMILTON, , , , , 5",
    "HAMILTON, 0.1uL, 3uL, 0.3uL, , 0.1",
    "HAMILTON, , 100uL, , , 3.3",
    "HAMILTON, , 30uL, , , 1",
    "HAMILTON, , 36uL, , 0.3uL, 1.2",
    "HAMILTON, , , 5uL, 0.5uL, 1.5",
    "HAMILTON, .05mL, 2mL, , , 50"
  })
  void writesAVolumeThatFits(
      ExportFormat format,
      String volume,
      String capacity,
      String source,
      String increment,
      String written) {
    assertThat(ReadBack.pickList(PLAN.text(format, flags(volume, capacity, source, increment))))
        .extracting(ReadBack.Move::volume)
        .containsOnly(written);
  }

  @ParameterizedTest
  @CsvSource({
    "ECHO, 26nL, , , , give 25nL or 27.5nL",
    "ECHO, 30nL, , , 25nL, give 25nL or 50nL",
    "ECHO, 1nL, , , , give 2.5nL",
    "ECHO, , , , 1nL, drops of 2.5nL or 25nL",
    "TECAN, 1.25uL, , , , give 1.2uL or 1.3uL",
    "TECAN, , 2uL, , , its well holds 2uL; state a larger `wellCapacity`",
    "TECAN, , , 0.2uL, , its source gives 200nL; state a larger `sourceVolume`",
    "SHEET, , 29uL, , , 'not accurate below 1uL; if yours is, set `volume` to 900nL'",
    "BIOMEK, , , 2.9uL, , 'not accurate below 1uL; if yours is, set `volume` to 900nL'",
    "OPENTRONS_PY, , 29uL, , , the p20_single_gen2 is not accurate below 1uL.",
    "HAMILTON, , 20uL, , , plan with `maxPoolSize` set to 20",
    "OPENTRONS_PY, 0.5uL, , , , 'moves 1uL to 1000uL, and not 500nL'",
    "ECHO, 16uL, 1mL, , , its source gives 45uL"
  })
  void refusesWhatTheInstrumentCannotMeasure(
      ExportFormat format,
      String volume,
      String capacity,
      String source,
      String increment,
      String cure) {
    assertThatThrownBy(() -> PLAN.text(format, flags(volume, capacity, source, increment)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cure);
  }

  @ParameterizedTest
  @EnumSource(names = {"ECHO", "TECAN", "OPENTRONS", "OPENTRONS_PY", "HAMILTON", "BIOMEK", "SHEET"})
  void neitherOverfillsAWellNorDrainsASource(ExportFormat format) {
    StringBuilder out = new StringBuilder();
    assertThatThrownBy(() -> PLAN.write(out, format, flags("2uL", "59.9uL", "6uL", "100nL")))
        .hasMessageContainingAll("\"P1\"", "60uL in all", "set `volume` to 1.9uL or less");
    assertThatThrownBy(() -> PLAN.write(out, format, flags("2uL", "60uL", "5.9uL", "100nL")))
        .hasMessageContainingAll("\"1\"", "6uL in all", "set `volume` to 1.9uL or less");
    assertThat(out).isEmpty();
    assertThat(PLAN.text(format, flags("2uL", "60uL", "6uL", "100nL"))).isNotEmpty();
  }

  @Test
  void saysWhenItLowersTheVolume() {
    List<String> notes =
        PLAN.write(new StringBuilder(), ExportFormat.TECAN, flags(null, "40uL", null, null));
    assertThat(String.join(" ", notes))
        .contains(
            "90 transfers of 1.3uL",
            "lowered from 5uL",
            "90 tips (1 rack",
            "`tips` set to item it takes 30");
  }

  @Test
  void splitsWhatAnInstrumentCannotMoveAtOnce() {
    Plan one = Plan.of(Items.numbered(2), Plating.DEFAULT, List.of(ItemSet.of(0)));
    assertThat(ReadBack.pickList(one.text(ExportFormat.ECHO, flags("20.005uL", null, null, null))))
        .extracting(ReadBack.Move::volume)
        .containsExactly("6667.5", "6667.5", "6670");
    assertThat(ReadBack.pickList(one.text(ExportFormat.ECHO, flags("10uL", null, "11uL", null))))
        .extracting(ReadBack.Move::volume)
        .containsExactly("5000", "5000");
    assertThat(ReadBack.tecan(one.text(ExportFormat.TECAN, flags("1mL", "2mL", "2mL", null)), 8, 8))
        .extracting(ReadBack.Move::volume)
        .containsExactly("500", "500");
    assertThat(one.write(new StringBuilder(), ExportFormat.ECHO, flags("12uL", null, null, null)))
        .anyMatch(note -> note.contains("needs a 384PP"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "opentrons_24_tuberack_nest_1.5ml_snapcap",
        "nest_12_reservoir_15ml",
        "corning_384_wellplate_112ul_flat"
      })
  void refusesLabwareWithOtherWells(String labware) {
    for (Pipetting other :
        List.of(
            Pipetting.DEFAULT.withSourceLabware(labware),
            Pipetting.DEFAULT.withDestLabware(labware))) {
      assertThatThrownBy(() -> PLAN.text(ExportFormat.OPENTRONS_PY, other))
          .hasMessageContainingAll(labware, "plates of 96");
    }
  }

  @Test
  void keepsBelowTheBrimOfNamedLabware() {
    Pipetting small = Pipetting.DEFAULT.withDestLabware("nest_96_wellplate_100ul_pcr_full_skirt");
    assertThat(PLAN.write(new StringBuilder(), ExportFormat.OPENTRONS_PY, small).get(0))
        .contains("78uL of the 80uL");
    assertThatThrownBy(() -> PLAN.text(ExportFormat.OPENTRONS_PY, small.withWellCapacity("150uL")))
        .hasMessageContaining("must hold 150uL");
  }

  @ParameterizedTest
  @ValueSource(strings = {"5", "", "-1uL", "0nL", "2,500uL", "1e3nL", "1L", "101mL", "0.0001nL"})
  void refusesWhatIsNoVolume(String text) {
    assertThatThrownBy(() -> Pipetting.DEFAULT.withVolume(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("`volume`", "give");
  }
}
