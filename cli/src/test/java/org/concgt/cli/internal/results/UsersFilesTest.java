package org.concgt.cli.internal.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.concgt.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands say of a user's files, and what they write for a spreadsheet. */
class UsersFilesTest {
  private static final String PLAN = "pool,item,source well\nμ1,α,A1\nμ1,b,A2\nμ2,b,A2\nμ2,c,A3\n";

  @TempDir Path dir;

  private Path imported(String name) throws IOException {
    Cli.ok(
        "import",
        dir.resolve(name),
        "--pools",
        Files.writeString(dir.resolve("plan.csv"), PLAN),
        "--sizes",
        1);
    return dir.resolve(name);
  }

  @Test
  void aFileThatAnotherExperimentHasSavedGetsAWarning() throws IOException {
    Path plate =
        Files.writeString(dir.resolve("plate.csv"), "Well,OD,Operator\nA1,0.9,x\nB1,0.1,x\n");
    assertThat(Cli.run("decode", imported("first"), plate, "--positive-above", "0,6").prose())
        .contains(
            "1 positive (above 0.6)",
            "Used \"Well\" as wells; \"OD\" as values. Not used: \"Operator\".")
        .doesNotContain("the same as");
    assertThat(Cli.run("decode", imported("second"), plate, "--positive-above", 0.6).prose())
        .contains(
            "plate.csv is the same as the file that was saved for round 1 of the experiment"
                + " \"first\"");
    assertThat(Cli.refused("read", plate, "--positive-above", "1,500"))
        .contains("without the comma");
  }

  @Test
  void onlyTablesForPeopleAreMarkedAsUnicode() throws IOException {
    Path folder = imported("e");
    Cli.ok("export", folder, "--format", "sources");
    Cli.ok("export", folder, "--format", "hamilton", "--volume", "2,5 uL");
    assertThat(folder.resolve("round-1/sources.csv"))
        .content(StandardCharsets.UTF_8)
        .startsWith("\uFEFFitem,plate,well\nα,source,A1");
    assertThat(folder.resolve("round-1/results-template.csv"))
        .content(StandardCharsets.UTF_8)
        .startsWith("\uFEFFpool,");
    assertThat(folder.resolve("round-1/hamilton.csv"))
        .content(StandardCharsets.UTF_8)
        .contains("2.5")
        .doesNotContain("\uFEFF");
    assertThat(folder.resolve("round-1/pools.csv"))
        .content(StandardCharsets.UTF_8)
        .doesNotContain("\uFEFF");
    assertThat(Cli.ok("export", folder, "--format", "sources", "--output", "-").out())
        .startsWith("item,");
  }
}
