package org.concgt.cli.internal.results;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.concgt.cli.Cli;
import org.concgt.encoder.FolderEncoder;
import org.concgt.internal.json.Json;
import org.concgt.lab.TableOptions;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.Items;
import org.concgt.model.Problem;
import org.concgt.model.Sizes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Four items stand in two rows and two columns, each of which is a pool. A slash is a line end. */
class DecodeEachTest {
  @TempDir Path scratch;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(scratch.resolve(name), text.replace('/', '\n'));
  }

  private Path folder() {
    return scratch.resolve("grid");
  }

  @BeforeEach
  void importTheGrid() throws IOException {
    Path plan = write("plan.csv", "pool,members/top,[a b]/bottom,[c d]/left,[a c]/right,[b d]");
    Experiment experiment =
        Experiment.of(
            Problem.of(Items.named(List.of("a", "b", "c", "d")), Sizes.atMost(1)).withRounds(1),
            Design.IMPORTED,
            1);
    FolderEncoder.importPlan(
        folder(), experiment, FolderEncoder.readPlan(plan, TableOptions.DEFAULT), false);
  }

  private List<Json> readouts(Cli run) throws IOException {
    return Json.read(Files.writeString(scratch.resolve("out.json"), run.out()), "")
        .get("readouts")
        .list();
  }

  private Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new HashMap<>();
    for (Path path : MoreFiles.fileTraverser().breadthFirst(folder())) {
      contents.put(path, Files.isDirectory(path) ? "" : Files.readString(path));
    }
    return contents;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pool,N1,N2,N3/top,9,1,1/bottom,1,9,1/left,9,1,1/right,1,9,1",
        "mutant,top,bottom,left,right/N1,9,1,9,1/N2,1,9,1,9/N3,1,1,1,1",
        "pool,target,value/top,N1,9/top,N2,1/top,N3,1/bottom,N1,1/bottom,N2,9/bottom,N3,1/left,N1,9/left,N2,1/left,N3,1/right,N1,1/right,N2,9/right,N3,1",
        "Well,N1,N2,N3/A1,9,1,1/B1,1,9,1/C1,9,1,1/D1,1,9,1",
        "N1/,1,2/A,9,0/B,1,0/C,9,0/D,1,0//N2/,1,2/A,1,0/B,9,0/C,1,0/D,9,0//N3/,1,2/A,1,0/B,1,0/C,1,0/D,1,0"
      })
  void everyColumnRowTargetOrBlockIsAnExperiment(String text) throws IOException {
    Map<Path, String> before = contents();
    Cli run =
        Cli.ok(
            "decode",
            folder(),
            write("panel.csv", text),
            "--each",
            "--positive-above",
            5,
            "--json");
    assertThat(readouts(run))
        .map(
            each ->
                each.get("name").text()
                    + " "
                    + each.get("status").text()
                    + " "
                    + each.get("sets").list(set -> set.list(Json::text)))
        .containsExactly("N1 unique [[a]]", "N2 unique [[d]]", "N3 none []");
    assertThat(contents()).isEqualTo(before);
  }

  @Test
  void anUnreadableColumnLosesNoOther() throws IOException {
    Path file = write("panel.csv", "pool,x,y,z/top,1,1,1/bottom,0,oops,0/left,0,0,/right,1,1,");
    Cli table = Cli.run("decode", folder(), file, "--each");
    assertThat(table.exit()).isEqualTo(3);
    assertThat(table.prose())
        .contains(
            "x unique b alone",
            "y unreadable",
            "line 3: \"oops\" is not a result",
            "z ambiguous (lost: left, right)",
            "--column z");
    List<Json> rows = readouts(Cli.run("decode", folder(), file, "--each", "--json"));
    assertThat(rows.get(1).without("name").containsKey("status")).isTrue();
    assertThat(rows.get(1).find("status")).isEmpty();
    assertThat(rows.get(1).get("error").text()).contains("oops");
    assertThat(rows.get(0).without("name"))
        .isEqualTo(
            Json.read(
                    Files.writeString(
                        scratch.resolve("one.json"),
                        Cli.ok("decode", folder(), file, "--column", "x", "--json").out()),
                    "")
                .without("name"));
  }

  @Test
  void whatConcernsAllReadoutsIsRefused() throws IOException {
    Path file =
        write("panel.csv", "pool,x,y/top,9.5,1.5/bottom,1.5,9.5/left,9.5,1.5/right,1.5,9.5");
    assertThat(Cli.refused("decode", folder(), file, "--each")).contains("--positive-above");
    assertThat(Cli.refused("decode", folder(), file, "--each", "--round", 2)).contains("round one");
    assertThat(Cli.refused("decode", folder(), "--each")).contains("FILE --each");
  }
}
