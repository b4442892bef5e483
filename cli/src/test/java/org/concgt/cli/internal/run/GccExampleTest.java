package org.concgt.cli.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.concgt.cli.Cli;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The examples of a mask and of dependencies, with a real compiler. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the test is a shell script")
class GccExampleTest {
  private static final Path EXAMPLE =
      Path.of(Files.exists(Path.of("examples")) ? "." : "..", "examples", "gcc");

  @TempDir Path temp;

  @BeforeAll
  static void needsGcc() throws IOException, InterruptedException {
    // On a Mac, gcc is another compiler's name.
    assumeTrue(
        new ProcessBuilder("sh", "-c", "gcc --version 2>&1 | grep -q 'Free Software Foundation'")
                .start()
                .waitFor()
            == 0,
        "gcc is not installed");
  }

  @Test
  void findsAFlagAndTheTwinThatMasksIt() {
    assertThat(
            Cli.ok(
                    "run",
                    temp,
                    "--items",
                    EXAMPLE.resolve("flags.txt"),
                    "--inhibitors",
                    1,
                    "--seed",
                    1,
                    "--",
                    "sh",
                    EXAMPLE.resolve("try.sh"),
                    "-O1",
                    "{item}",
                    EXAMPLE.resolve("alias.c"))
                .out())
        .contains(
            "Status: confirmed", "Set 1: -fstrict-aliasing", "Inhibitor: -fno-strict-aliasing");
  }

  @Test
  void namesThePlugInsThatClashAndNotWhatTheyNeed() {
    Cli result =
        Cli.ok(
            "run",
            temp,
            "--items",
            EXAMPLE.resolve("plugins.txt"),
            "--needs",
            EXAMPLE.resolve("needs.csv"),
            "--seed",
            1,
            "--",
            "sh",
            EXAMPLE.resolve("try.sh"),
            "-D{item}",
            EXAMPLE.resolve("plugins.c"));
    assertThat(result.out())
        .contains(
            "Status: confirmed",
            "Set 1: MINIMAP\n",
            "Set 2: MUSIC\n",
            "-DKEYS -DMAPS -DMINIMAP -DMUSIC");
    assertThat(result.err()).doesNotContain("no result");
  }
}
