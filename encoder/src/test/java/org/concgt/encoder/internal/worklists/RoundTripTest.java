package org.concgt.encoder.internal.worklists;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.concgt.encoder.export.ExportFormat.ECHO;
import static org.concgt.encoder.export.ExportFormat.OPENTRONS;
import static org.concgt.encoder.export.ExportFormat.TECAN;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.encoder.export.ExportFormat;
import org.concgt.encoder.export.Pipetting;
import org.concgt.encoder.internal.worklists.ReadBack.Move;
import org.concgt.model.Contents;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Location;
import org.concgt.model.Plate;
import org.concgt.model.Plating;
import org.concgt.model.Pool;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.concgt.model.Well;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each export, read back by plain code, gives exactly the plan's pools. */
class RoundTripTest {
  static final List<String> AWKWARD =
      List.of(
          "a,b",
          "say \"hi\"",
          "Müller é",
          "=1+1",
          "-80 box",
          "@home",
          "'tis",
          "007",
          "<script>alert(1)</script>",
          "a;b &amp; 100%s",
          "样品");

  /** Pools of about eight items, every tenth defined by a rule. */
  static Plan random(Items items, int pools, Plating plating) {
    Random random = new Random(pools);
    List<Pool> list = new ArrayList<>();
    for (int pool = 0; pool < pools; pool++) {
      Contents contents =
          pool % 10 == 0
              ? new Contents.Sample(items.count(), 8, pool)
              : ItemSet.of(random.ints(8, 0, items.count()).toArray());
      list.add(new Pool("P" + pool, Role.SEARCH, contents));
    }
    return Plan.of(items, plating, new Round(2, list));
  }

  /** Items with awkward names, dealt in turn to these plates, in pools with awkward names. */
  static Plan awkward(List<String> plates) {
    List<Location> sources = new ArrayList<>();
    List<Pool> pools = new ArrayList<>();
    for (int i = 0; i < AWKWARD.size(); i++) {
      sources.add(new Location(plates.get(i % plates.size()), new Well(15 - i, 2 * i)));
      pools.add(new Pool(AWKWARD.get(i), Role.SEARCH, ItemSet.of(i, (i + 3) % AWKWARD.size())));
    }
    return Plan.of(Items.named(AWKWARD, sources), Plating.DEFAULT, new Round(1, pools));
  }

  /** Each pool's name with each of its items' names. */
  private static List<List<String>> planned(Plan plan) {
    Items items = plan.experiment().items();
    List<List<String>> pairs = new ArrayList<>();
    for (Pool pool : plan.round().pools()) {
      items.names(pool.contents().list()).forEach(item -> pairs.add(List.of(pool.name(), item)));
    }
    return pairs;
  }

  private static void assertSame(Stream<List<String>> pairs, Plan plan) {
    assertThat(pairs.map(List::toString).sorted().toList())
        .isEqualTo(planned(plan).stream().map(List::toString).sorted().toList());
  }

  private static Map<String, String> poolsByPlace(Plan plan) {
    return ReadBack.csv(plan.text(ExportFormat.LAYOUT), "plate,well,pool").stream()
        .collect(toMap(row -> ReadBack.place(row, 0), row -> row.get(2)));
  }

  private static void assertRebuilds(Plan plan, ExportFormat format, Plate sourcePlate) {
    assertRebuilds(plan, format, sourcePlate, "transfer");
    if (format != OPENTRONS) {
      assertRebuilds(plan, format, sourcePlate, "item");
    }
  }

  private static void assertRebuilds(
      Plan plan, ExportFormat format, Plate sourcePlate, String tips) {
    Pipetting pipetting =
        Pipetting.DEFAULT.withVolume("0.2uL").withSourcePlate(sourcePlate.wells()).withTips(tips);
    String text = plan.text(format, pipetting);
    List<Move> moves =
        switch (format) {
          case TECAN ->
              ReadBack.tecan(text, sourcePlate.rows(), plan.experiment().plating().plate().rows());
          case OPENTRONS ->
              ReadBack.opentrons(text, plan.write(new StringBuilder(), format, pipetting));
          case SHEET -> ReadBack.sheet(text);
          case BIOMEK -> ReadBack.biomek(text);
          default -> ReadBack.pickList(text);
        };
    assertMakesThePools(plan, pipetting, moves);
    assertThat(moves).extracting(Move::volume).containsOnly(format == ECHO ? "200" : "0.2");
    if (format != ECHO) {
      long sources = moves.stream().map(Move::from).distinct().count();
      long needed = pipetting.tipPerItem() ? sources : moves.size();
      assertThat(plan.write(new StringBuilder(), format, pipetting))
          .anyMatch(
              note -> note.startsWith(String.format(Locale.ROOT, "It takes %,d tips", needed)));
      if (format == TECAN) {
        assertThat(text.lines().filter("W;"::equals)).hasSize((int) needed);
      }
      if (pipetting.tipPerItem()) {
        assertThat(
                IntStream.range(1, moves.size())
                    .filter(i -> !moves.get(i).from().equals(moves.get(i - 1).from()))
                    .count())
            .as("changes of source")
            .isEqualTo(sources - 1);
      }
    }
  }

  static void assertMakesThePools(Plan plan, Pipetting pipetting, List<Move> moves) {
    Map<String, String> items =
        ReadBack.csv(plan.text(ExportFormat.SOURCES, pipetting), "item,plate,well").stream()
            .collect(toMap(row -> ReadBack.place(row, 1), row -> row.get(0)));
    Map<String, String> pools = poolsByPlace(plan);
    assertSame(moves.stream().map(m -> List.of(pools.get(m.to()), items.get(m.from()))), plan);
  }

  @ParameterizedTest
  @EnumSource(names = {"ECHO", "TECAN", "OPENTRONS", "HAMILTON", "BIOMEK", "SHEET"})
  void worklistsRebuildThePools(ExportFormat format) {
    Items items = Items.numbered(500);
    assertRebuilds(random(items, 200, new Plating(Plate.WELLS_96, 2)), format, Plate.WELLS_384);
    assertRebuilds(random(items, 390, new Plating(Plate.WELLS_384, 0)), format, Plate.WELLS_96);
    if (format != OPENTRONS) {
      assertRebuilds(random(items, 70, new Plating(Plate.WELLS_1536, 1)), format, Plate.WELLS_1536);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"ECHO", "OPENTRONS", "HAMILTON", "SHEET"})
  void namesStayText(ExportFormat format) {
    assertRebuilds(awkward(AWKWARD.subList(0, 6)), format, Plate.WELLS_384);
    assertRebuilds(awkward(AWKWARD.subList(6, 11)), format, Plate.WELLS_384);
  }

  @Test
  void biomekGetsPlainNamesThatNoOtherPlateHas() {
    StringBuilder out = new StringBuilder();
    List<String> notes =
        awkward(List.of("=a,b", "plate1", "é")).write(out, ExportFormat.BIOMEK, Pipetting.DEFAULT);
    assertThat(notes).anyMatch(note -> note.endsWith("\"=a,b\" is Plate2, \"é\" is Plate3."));
    assertThat(ReadBack.biomek(out.toString()))
        .isEqualTo(
            ReadBack.pickList(
                awkward(List.of("1", "2", "3"))
                    .text(ExportFormat.HAMILTON)
                    .replace("\n1,", "\nPlate2,")
                    .replace("\n2,", "\nplate1,")
                    .replace("\n3,", "\nPlate3,")));
  }

  @Test
  void saysWhereAnInstrumentWillSeeAnApostrophe() {
    assertThat(awkward(AWKWARD).write(new StringBuilder(), ECHO, Pipetting.DEFAULT))
        .anyMatch(
            note -> note.endsWith("will see it: \"'tis\", \"-80 box\", \"=1+1\", \"@home\"."));
  }

  @Test
  void theSheetHoldsNoMarkupOfTheUsers() {
    String html = awkward(AWKWARD).text(ExportFormat.SHEET);
    assertThat(html).doesNotContain("<script");
    assertThat(ReadBack.unescape(html))
        .contains(AWKWARD.stream().map(name -> "</b> " + name + "</label>").toList());
  }

  @Test
  void noNameTurnsTheSheetsTextAround() {
    assertThat(awkward(List.of("a\u202Eb")).text(ExportFormat.SHEET))
        .doesNotContain("\u202E")
        .contains("a\\u202eb");
  }

  @Test
  void tecanKeepsWhatLatin1Can() {
    assertRebuilds(
        awkward(List.of("a,b", "say \"hi\"", "Müller é", "<script>", "x".repeat(32))),
        TECAN,
        Plate.WELLS_384);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a;b", "=1+1", "-80", "样品", "a\nb", "123456789012345678901234567890123"})
  void tecanRefusesOtherPlateNames(String name) {
    StringBuilder out = new StringBuilder();
    assertThatThrownBy(() -> awkward(List.of(name)).write(out, TECAN, Pipetting.DEFAULT))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Rename it in the item table");
    assertThat(out).isEmpty();
  }

  @Test
  void tecanCountsPositionsDownTheColumns() {
    assertThat(Plan.of(Items.numbered(9), Plating.DEFAULT, List.of(ItemSet.of(1, 8))).text(TECAN))
        .isEqualTo(
            """
            A;source-1;;;2;;5;;;;\r
            D;R1-plate-1;;;1;;5;;;;\r
            W;\r
            A;source-1;;;9;;5;;;;\r
            D;R1-plate-1;;;1;;5;;;;\r
            W;\r
            """);
  }

  @ParameterizedTest
  @CsvSource({
    "1000, 96, 96, room for 10 plates",
    "100, 1536, 96, plan with plates of 96 or 384",
    "100, 96, 1536, keep the items on plates of 96 or 384"
  })
  void opentronsRefusesWhatItCannotReach(int items, int wells, int sourceWells, String message) {
    Plan plan = random(Items.numbered(items), 90, new Plating(Plate.of(wells), 0));
    Pipetting pipetting = Pipetting.DEFAULT.withSourcePlate(sourceWells).withSourceVolume("1mL");
    assertThatThrownBy(() -> plan.text(OPENTRONS, pipetting)).hasMessageContaining(message);
  }

  @Test
  void loadsEachPairOfPlatesOnce() {
    List<String> pairs = new ArrayList<>();
    for (Move move : ReadBack.pickList(awkward(List.of("x", "y", "z")).text(ECHO))) {
      String pair = (move.from() + " " + move.to()).replaceAll("/\\w+", "");
      if (pairs.isEmpty() || !pairs.get(pairs.size() - 1).equals(pair)) {
        pairs.add(pair);
      }
    }
    assertThat(pairs).containsExactly("x R1-plate-1", "y R1-plate-1", "z R1-plate-1");
  }

  @Test
  void refusesSourcesThatCannotBe() {
    assertThatThrownBy(() -> awkward(List.of("r1-PLATE-1")).text(ECHO))
        .hasMessageContaining("rename it in round-1/layout.csv");
    assertThatThrownBy(
            () -> awkward(List.of("x")).text(ECHO, Pipetting.DEFAULT.withSourcePlate(96)))
        .hasMessageContaining("set `sourcePlate` to 384");
  }

  @Test
  void tablesRebuildThePools() {
    for (Plan plan :
        List.of(awkward(AWKWARD), random(Items.numbered(50), 99, new Plating(Plate.WELLS_96, 1)))) {
      assertSame(ReadBack.csv(plan.text(ExportFormat.POOLS), "pool,item").stream(), plan);

      List<List<String>> matrix = ReadBack.csv(plan.text(ExportFormat.MATRIX));
      assertThat(matrix).hasSize(plan.experiment().items().count() + 1);
      assertSame(
          matrix.stream()
              .skip(1)
              .flatMap(
                  row ->
                      IntStream.range(1, row.size())
                          .filter(column -> row.get(column).equals("1"))
                          .mapToObj(column -> List.of(matrix.get(0).get(column), row.get(0)))),
          plan);

      Map<String, String> map = new HashMap<>();
      for (String grid : plan.text(ExportFormat.MAP).split("(?<=\n)\n", -1)) {
        List<List<String>> rows = ReadBack.csv(grid);
        for (List<String> row : rows.subList(1, rows.size())) {
          for (int column = 1; column < row.size(); column++) {
            map.put(
                rows.get(0).get(0) + "/" + row.get(0) + rows.get(0).get(column), row.get(column));
          }
        }
      }
      map.values().removeIf(String::isEmpty);
      assertThat(map).isEqualTo(poolsByPlace(plan));
    }
  }
}
