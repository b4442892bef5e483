package org.concgt.cli.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.concgt.cli.Cli;
import org.concgt.cli.Main;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own shows of {@code run}: signals, the lock, a working folder. */
@Timeout(600)
class RunProcessTest {
  private static final Path BIN = Path.of(System.getProperty("java.home"), "bin");

  @TempDir Path temp;

  private final List<Process> started = new ArrayList<>();

  @AfterEach
  void endProcesses() {
    started.forEach(Process::destroy);
  }

  private Process java(List<String> arguments) throws IOException {
    List<String> line = new ArrayList<>(List.of(BIN + "/java", "-XX:TieredStopAtLevel=1"));
    line.addAll(arguments);
    Process process =
        new ProcessBuilder(line)
            .directory(temp.toFile())
            .redirectErrorStream(true)
            .redirectOutput(temp.resolve("output").toFile())
            .start();
    started.add(process);
    return process;
  }

  private Process concgt(String... arguments) throws IOException {
    List<String> line =
        new ArrayList<>(
            List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    line.addAll(List.of(arguments));
    return java(line);
  }

  /** Waits for the script to hang, and returns the status file of its process. */
  private Path hanging(Process run) throws IOException, InterruptedException {
    Path note = temp.resolve("hanging");
    while (Files.notExists(note)) {
      assertThat(run.isAlive()).as(Files.readString(temp.resolve("output"))).isTrue();
      Thread.sleep(10);
    }
    Path status = Path.of("/proc", Files.readString(note).strip(), "status");
    Files.delete(note);
    return status;
  }

  private static boolean hasEnded(Path status) {
    try {
      return Files.readString(status).contains("zombie");
    } catch (IOException e) {
      return true;
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void resumesAfterASignalAndAfterAKill() throws IOException, InterruptedException {
    String script =
        """
        cd "$0"
        case $CONCGT_POOL in R[24]-*)
          if mkdir $CONCGT_POOL; then echo $$ > pid; mv pid hanging; exec sleep 600; fi
        esac
        echo $CONCGT_POOL >> finished
        case $1 in *2*5*) exit 1; esac
        """;
    String[] line = {
      "run",
      temp + "/run",
      "--items",
      "6",
      "--json",
      "--finally",
      "echo >> '" + temp + "/restored'",
      "--",
      "sh",
      "-c",
      script,
      temp.toString(),
      "{items}"
    };
    Process first = concgt(line);
    Path command = hanging(first);
    assertThat(Cli.refused((Object[]) line)).contains("Another `concgt run`");
    first.destroy();
    assertThat(first.waitFor()).isEqualTo(143);
    assertThat(temp.resolve("output"))
        .content()
        .contains(
            "\"status\": \"incomplete\"",
            "To resume",
            "\"smallest_positive_pool\"",
            "\"reproduce\"")
        .doesNotContain("Exception");
    assertThat(hasEnded(command)).isTrue();

    assertThat(temp.resolve("restored")).hasSize(1);
    Process second = concgt(line);
    command = hanging(second);
    second.destroyForcibly().waitFor();

    assertThat(Cli.ok((Object[]) line).out()).contains("\"confirmed\"");
    assertThat(temp.resolve("run/smallest-positive.txt")).hasContent("2\n5");
    assertThat(hasEnded(command)).isTrue();
    assertThat(Files.readAllLines(temp.resolve("finished"))).doesNotHaveDuplicates();
  }

  @Test
  void theClassPathExampleGivesItsAnswer() throws IOException, InterruptedException {
    Path example = Path.of(Files.exists(Path.of("examples")) ? "." : "..", "examples", "classpath");
    for (String name : List.of("App.java", "MakeJars.java")) {
      Files.copy(example.resolve(name), temp.resolve(name));
    }
    // Starting javac takes most of the time, so its classes are archived, and two run at once.
    assertThat(java(List.of("-XX:ArchiveClassesAtExit=javac.jsa", "MakeJars.java")).waitFor())
        .isZero();
    Process run =
        concgt(
            "run",
            "search",
            "--items",
            "jars.txt",
            "--invert",
            "--steady",
            "--jobs",
            "2",
            "--separator",
            File.pathSeparator,
            "--",
            BIN + "/javac",
            "-J-XX:TieredStopAtLevel=1",
            "-J-XX:+UseSerialGC",
            "-J-XX:SharedArchiveFile=javac.jsa",
            "-d",
            "{}.classes",
            "-cp",
            "{items}",
            "App.java");
    int exit = run.waitFor();
    assertThat(temp.resolve("output"))
        .content()
        .contains(
            "Status: confirmed",
            "Set 1: lib/cloud-sdk.jar, lib/json.jar",
            "Set 2: lib/log.jar, lib/server-all.jar");
    assertThat(exit).isZero();
  }
}
