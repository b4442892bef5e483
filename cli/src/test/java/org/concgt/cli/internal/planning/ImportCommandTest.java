package org.concgt.cli.internal.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.concgt.cli.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
  /** Each sample has its own pair of pools, and the last pool is empty. */
  private static final String PAIRS =
      """
      ,Pool 0,Pool 1,Pool 2,Pool 3,Pool 4
      Sample 0,1,1,0,0,0
      Sample 1,1,0,1,0,0
      Sample 2,1,0,0,1,0
      Sample 3,0,1,1,0,0
      Sample 4,0,1,0,1,0
      Sample 5,0,0,1,1,0
      """;

  @TempDir Path folder;
  private Path dir;

  @BeforeEach
  void name() {
    dir = folder.resolve("screen");
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void goesFromAMatrixAndAReadoutToAConfirmedAnswer() throws IOException {
    assertThat(
            Cli.ok("import", dir, "--pools", file("plan.csv", PAIRS), "--sizes", 1, "--seed", 1)
                .prose())
        .contains(
            "Imported 4 pools for 6 items", "Expected success 100%", "no items: the pools Pool 4");
    assertThat(Cli.ok("decode", dir, file("readout.txt", "Readout: 1,3\n")).prose())
        .contains("2 positive, 2 negative", "unique", "Sample 4");
    Cli.ok("next", dir);
    Cli.ok("simulate", dir, "--truth", file("truth.json", "{\"sets\": [[\"Sample 4\"]]}"));
    assertThat(Cli.ok("decode", dir).prose()).contains("confirmed", "Sample 4");
  }

  @Test
  void takesCyclesByPoolNumberWithZeroForNegative() throws IOException {
    Cli.ok("import", dir, "--pools", file("plan.csv", PAIRS), "--sizes", 1, "--seed", 1);
    Path cycles = file("ct.csv", "Pool;Ct\n4;0\n3;31,5\n2;29,25\n1;0\n0;0\n");
    assertThat(Cli.refused("decode", dir, cycles)).contains("--positive-below");
    assertThat(Cli.ok("decode", dir, cycles, "--positive-below", 38).prose()).contains("Sample 5");
  }

  @Test
  void putsPoolsInTheWellsThatTheyAreNamedAfter() throws IOException {
    Path plan = file("plan.csv", "item,A1,A02,H12\na,1,0,0\nb,0,1,0\nc,0,0,1\n");
    Cli.ok("import", dir, "--pools", plan, "--sizes", 1, "--controls", 1, "--seed", 1);
    assertThat(Files.readAllLines(dir.resolve("round-1/layout.csv")))
        .containsExactly(
            "plate,well,pool",
            "R1-plate-1,A1,A1",
            "R1-plate-1,A2,A02",
            "R1-plate-1,H12,H12",
            "R1-plate-1,F12,R1-negative-control-1",
            "R1-plate-1,G12,R1-positive-control-1");
  }

  @Test
  void saysThatOtherPoolsGoDownTheColumns() throws IOException {
    Path plan = file("plan.csv", "item,A1,A2,P3\na,1,0,0\nb,0,1,0\nc,0,0,1\n");
    assertThat(Cli.ok("import", dir, "--pools", plan, "--sizes", 1, "--seed", 1).prose())
        .contains("edit layout.csv");
    assertThat(dir.resolve("round-1/layout.csv")).content().contains(",B1,A2", ",C1,P3");
  }

  @Test
  void saysWhatAPlanCannotDo() throws IOException {
    Path twins = file("twins.csv", "item,p,q\nlacZ,1,0\nLACZ,1,0\nrecA,0,0\ntolC,1,0\n");
    assertThat(Cli.ok("import", dir, "--pools", twins, "--sizes", 1, "--seed", 1).prose())
        .contains(
            "Expected success 0%",
            "in no pool: recA", "--force: lacZ, LACZ", "may leave the answer open");
  }

  @Test
  void asksForTheOrientationAndKeepsAnExistingPlan() throws IOException {
    Path bare = file("bare.txt", "1 0 1\n0 1 1\n");
    assertThat(Cli.refused("import", dir, "--pools", bare, "--sizes", 1)).contains("--rows");
    assertThat(dir).doesNotExist();
    Cli.ok("import", dir, "--pools", bare, "--sizes", 1, "--rows", "pools");
    assertThat(Cli.refused("import", dir, "--pools", bare, "--sizes", 1, "--rows", "items"))
        .contains("--force");
    assertThat(dir.resolve("round-1/pools.csv")).hasContent("pool,item\n1,1\n1,3\n2,2\n2,3\n");
  }

  @Test
  void aPlanByWellsGivesTheLayout(@TempDir Path scratch) throws IOException {
    Path other = scratch.resolve("wells");
    Cli.ok(
        "import",
        other,
        "--sizes",
        1,
        "--controls",
        1,
        "--pools",
        Files.writeString(
            scratch.resolve("wells.csv"), "item,plate,well\na,1,C3\nb,1,C3\na,2,A2\nc,2,A2"));
    assertThat(Files.readAllLines(other.resolve("round-1/layout.csv")))
        .contains(
            "R1-plate-1,C3,1-C3", "R1-plate-2,A2,2-A2", "R1-plate-2,H12,R1-positive-control-2");
    assertThat(
            Cli.refused(
                "import",
                scratch.resolve("large"),
                "--sizes",
                1,
                "--pools",
                Files.writeString(scratch.resolve("large.csv"), "item,well\na,P24\nb,P24")))
        .contains("--plate");
  }
}
