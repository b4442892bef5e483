package org.concgt.cli.internal.results;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.concgt.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadCommandTest {
  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("run.txt"), text, UTF_16);
  }

  @Test
  void printsPlainCsvAndNoFormula() throws IOException {
    Cli read =
        Cli.ok("read", file("Plate: =p\r\n<>;1;2;3\r\nA;-0,5;OVER;-\r\nB;1.200,5;=1+1;\r\n"));
    assertThat(read.out().lines())
        .containsExactly(
            "plate,well,value",
            "'=p,A1,-0.5",
            "'=p,A2,OVER",
            "'=p,A3,-",
            "'=p,B1,1200.5",
            "'=p,B2,'=1+1");
    assertThat(read.err()).isEqualToIgnoringNewLines("Read run.txt: line 2.");
  }

  @Test
  void triesAThresholdOnStandardError() throws IOException {
    Path file = file("Well,Cq\nA01,21.5\nA02,37.6\nA03,Undetermined\nA04,0\nA05,MISSED\n");
    Cli read = Cli.ok("read", file, "--positive-below", 38);
    assertThat(read.out()).isEqualTo(Cli.ok("read", file).out());
    assertThat(read.err()).contains("2 positive (below 38), 2 negative, 1 lost", "A2 (37.6)");
    assertThat(Cli.refused("read", file, "--positive-below", 38, "--positive-above", 1))
        .contains("give one");
    assertThat(Cli.refused("read", file, "--positive-below", "37,500")).contains("or 0.5");
    assertThat(Cli.refused("read", file, "--positive-above", 38)).contains("--positive-below");
  }

  @Test
  void asksWhichTarget() throws IOException {
    Path file = file("Well,Target,Cq\nA1,N1,21.5\nA1,RP,30\n");
    Cli asked = Cli.run("read", file);
    assertThat(asked.exit()).isEqualTo(2);
    assertThat(asked.out()).isEmpty();
    assertThat(asked.err())
        .contains(
            "--block N", "1. \"Target=N1, Cq\", line 1: 1 well, A1=21.5", "2. \"Target=RP, Cq\"");
    assertThat(Cli.ok("read", file, "--block", 2).out())
        .endsWith("1,A1,30\n")
        .isEqualTo(Cli.ok("read", file, "--where", "target=rp").out());
  }
}
