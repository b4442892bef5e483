package org.concgt.cli.internal.planning;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.ObjectArrays;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.concgt.cli.Cli;
import org.concgt.cli.MainAccess;
import org.concgt.encoder.export.ExportFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportCommandTest {
  @TempDir private Path dir;

  @Test
  void everyFormatIsWrittenAndNamedInTheHelp() {
    plan();
    Cli.ok("simulate", dir, "--seed", 1);
    Cli.run("decode", dir);
    String help = Cli.ok("export", "--help").out();
    for (ExportFormat format : ExportFormat.values()) {
      Path file = dir.resolve("out").resolve(format.fileName());
      assertThat(export(format, "--output", file).out()).contains(" round 1 to " + file);
      assertThat(file).isNotEmptyFile().content().isEqualTo(export(format, "--output", "-").out());
      assertThat(help).containsPattern("(?m)^  " + format + "  ");
    }
  }

  @Test
  void aWorklistMakesThePoolsOfTheRoundAskedFor() throws IOException {
    plan();
    Cli.ok("simulate", dir, "--seed", 1);
    Cli.run("decode", dir);
    Cli.ok("next", dir);
    export("echo", "--volume", "50nL");
    assertThat(file(1, "echo.csv")).doesNotExist();
    export("echo", "--volume", "50nL", "--round", 1);

    Map<String, String> names = new HashMap<>();
    rows(export("sources", "--output", "-").out())
        .forEach(row -> names.put(row.get(1) + row.get(2), row.get(0)));
    for (int round = 1; round <= 2; round++) {
      rows(read(round, "layout.csv"))
          .forEach(row -> names.put(row.get(0) + row.get(1), row.get(2)));
      assertThat(rows(read(round, "echo.csv")))
          .allMatch(row -> row.get(4).equals("50"))
          .map(
              row ->
                  List.of(names.get(row.get(2) + row.get(3)), names.get(row.get(0) + row.get(1))))
          .containsExactlyInAnyOrderElementsOf(rows(read(round, "pools.csv")));
    }
  }

  @ParameterizedTest
  @CsvSource({"96, E12, H12", "384, M24, P24", "1536, AC48, AF48"})
  void controlsEndThePlateAndGetNoItems(int wells, String first, String last) throws IOException {
    plan("--plate", wells, "--controls", 2);
    List<List<String>> layout = rows(read(1, "layout.csv"));
    assertThat(layout).hasSize(24);
    assertThat(layout.get(1)).containsExactly("R1-plate-1", "B1", "R1-P002");
    assertThat(layout.get(20)).containsExactly("R1-plate-1", first, "R1-negative-control-1");
    assertThat(layout.get(23)).containsExactly("R1-plate-1", last, "R1-positive-control-2");
    Cli echo = export("echo", "--output", "-");
    assertThat(rows(echo.out())).map(row -> row.get(3)).contains("B1").doesNotContain(first, last);
    assertThat(echo.err()).contains("leaves the control wells empty");
  }

  @ParameterizedTest
  @CsvSource({"pools, pools.csv", "layout, layout.csv"})
  void theAdviceRestoresALostOrEditedFile(String format, String name) throws IOException {
    plan();
    Path file = file(1, name);
    String planned = Files.readString(file);
    assertThat(export(format).out()).isEqualTo(planned);

    Files.delete(file);
    assertThat(refused("sheet")).contains("missing", "--format " + format + " --round 1");
    export(format, "--output", file);
    assertThat(file).content().isEqualTo(planned);

    Files.writeString(file, planned.replace("R1-P002", "R1-P001"));
    assertThat(refused("sheet")).contains(name);
    assertThat(refused(format, "--output", file)).contains("--force");
    export(format, "--output", file, "--force");
    assertThat(file).content().isEqualTo(planned);
  }

  @Test
  void exportsFollowAnEditedLayout() throws IOException {
    plan();
    Files.writeString(file(1, "layout.csv"), read(1, "layout.csv").replace("R1-plate-1", "Café"));
    assertThat(export("template").out()).contains("R1-P001,,Café,A1");
    export("tecan");
    assertThat(file(1, "tecan.gwl")).content(ISO_8859_1).contains("D;Café;");
    assertThat(refused("tecan", "--output", "-")).contains("ISO-8859-1", "--output FILE");
  }

  @Test
  void otherContentIsReplacedOnlyWithForce() throws IOException {
    plan();
    export("hamilton");
    export("hamilton");
    String before = read(1, "hamilton.csv");
    assertThat(refused("hamilton", "--volume", "2uL")).contains("hamilton.csv", "--force");
    assertThat(refused("hamilton", "--volume", "1mL", "--force")).contains("--well-capacity");
    assertThat(read(1, "hamilton.csv")).isEqualTo(before);
    export("hamilton", "--volume", "2uL", "--force");
    assertThat(rows(read(1, "hamilton.csv"))).map(row -> row.get(4)).containsOnly("2");
    assertThat(refused("map", "--output", dir, "--force")).contains("is a folder");
    assertThat(refused("map", "--output", file(1, "plan.json"), "--force")).contains("own file");
  }

  @ParameterizedTest
  @CsvSource({
    "bravo, --round, 1, 'choose from echo, tecan'",
    "echo, --round, 2, no round 2",
    "echo, --round, 0, no round 0",
    "echo, --volume, 50, a number and a unit",
    "echo, --volume, 51nL, give 50nL or 52.5nL",
    "echo, --increment, 1nL, 2.5nL or 25nL",
    "sheet, --well-capacity, 1nL, its well holds 1nL",
    "sheet, --source-volume, 100nL, its source gives 100nL",
    "tecan, --source-plate, 48, 48",
    "tecan, --tips, pool, give transfer or item",
    "opentrons, --tips, item, --format opentrons-py",
    "opentrons-py, --robot, ot1, give ot-2 or flex",
    "opentrons-py, --pipette, p20, choose from p20_single_gen2",
    "opentrons, --source-labware, 'a,b', --source-labware",
    "opentrons, --dest-labware, 'a,b', --dest-labware"
  })
  void badInputWritesNothing(String format, String flag, String value, String message) {
    plan();
    String[] before = file(1, "").toFile().list();
    assertThat(refused(format, flag, value)).contains(message);
    assertThat(file(1, "").toFile().list()).containsExactlyInAnyOrder(before);
  }

  @Test
  void aHugePlanStreamsUntilItsReaderStops() {
    Cli.ok(
        "plan",
        dir,
        "--items",
        1 << 30,
        "--sizes",
        "8,8",
        "--exact",
        "--design",
        "sampling-2",
        "--seed",
        1);
    assertThat(file(1, "pools.csv")).doesNotExist();
    assertThat(refused("echo")).contains("no plate layout", "--format pools");

    StringBuilder head = new StringBuilder();
    Writer reader =
        new Writer() {
          @Override
          public void write(char[] chars, int from, int count) throws IOException {
            if (!head.isEmpty()) {
              throw new IOException("Broken pipe");
            }
            head.append(chars, from, count);
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        };
    StringWriter err = new StringWriter();
    String[] arguments = {"export", dir.toString(), "--format", "pools"};
    assertThat(MainAccess.run(new PrintWriter(reader), new PrintWriter(err), arguments))
        .isEqualTo(2);
    assertThat(head).startsWith("pool,item\nR1-");
    assertThat(err.toString()).contains("incomplete");
  }

  private void plan(Object... more) {
    Object[] start = {
      "plan", dir, "--items", 24, "--sizes", "1,2", "--exact", "--pools", 20, "--seed", 1
    };
    Cli.ok(ObjectArrays.concat(start, more, Object.class));
  }

  private Cli export(Object format, Object... more) {
    return Cli.ok(arguments(format, more));
  }

  private String refused(Object format, Object... more) {
    return Cli.refused(arguments(format, more));
  }

  private Object[] arguments(Object format, Object... more) {
    return ObjectArrays.concat(
        new Object[] {"export", dir, "--format", format}, more, Object.class);
  }

  private Path file(int round, String name) {
    return dir.resolve("round-" + round).resolve(name);
  }

  private String read(int round, String name) throws IOException {
    return Files.readString(file(round, name));
  }

  private static List<List<String>> rows(String csv) {
    return csv.lines().skip(1).map(Splitter.on(',')::splitToList).toList();
  }
}
