package org.concgt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar with the libraries that its manifest names. Each command is a process of its own. */
class PackagedIT {
  @TempDir private Path dir;

  @Test
  void findsHiddenSetsThroughFiles() throws Exception {
    Files.writeString(dir.resolve("items.txt"), "café\n007\na\nb\nc\nd\ne\nf\ng\nh\ni\nj\n");
    Files.writeString(
        dir.resolve("truth.json"), "{\"sets\": [[\"café\", \"007\"], [\"c\", \"j\"]]}");
    run("plan", "screen", "--items=items.txt", "--sizes=2,2", "--exact", "--rounds=1", "--seed=1");
    run("simulate", "screen", "--truth=truth.json");
    assertThat(run("decode", "screen", "--json").replaceAll("\\s", ""))
        .startsWith("{")
        .contains("\"status\":\"unique\"", "[\"café\",\"007\"]", "[\"c\",\"j\"]");
  }

  @Test
  void knowsItsVersionAndCompletesEveryCommand() throws Exception {
    assertThat(run("--version")).containsPattern("^concgt \\d+\\.\\d+");
    String script = run("completion");
    assertThat(Main.commandLine().getSubcommands().keySet())
        .contains("plan")
        .allSatisfy(command -> assertThat(script).contains("_picocli_concgt_" + command));
  }

  /** The output of a command that must succeed with nothing on standard error. */
  private String run(String... arguments) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-jar", System.getProperty("concgt.jar")));
    command.addAll(List.of(arguments));
    Path err = dir.resolve("err.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(dir.toFile()).redirectError(err.toFile());
    // A JVM announces these on standard error.
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    int exit = process.waitFor();
    assertThat(Files.readString(err)).isEmpty();
    assertThat(exit).isZero();
    return out;
  }
}
