package org.concgt.oracle.internal.command;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.concgt.internal.json.Json;
import org.concgt.internal.output.AtomicFile;

/**
 * The files of one run of the command: NAME.items with the pool, NAME.log with the output, NAME.pid
 * while it runs, and NAME.json once it has a meaning.
 */
record TestRun(Path folder, String name) {
  private Path file(String extension) {
    return folder.resolve(name + extension);
  }

  Path log() {
    return file(".log");
  }

  /** Writes the pool's items, one a line. */
  Path writeItems(List<String> names) throws IOException {
    Files.createDirectories(folder);
    return Files.writeString(
        file(".items"), names.isEmpty() ? "" : String.join("\n", names) + "\n");
  }

  /** The meaning of this run, if it was finished before. */
  Optional<RunJudging.Meaning> saved() {
    return Files.exists(file(".json"))
        ? Optional.of(
            Json.read(file(".json"), "delete it, and the pool is tested again")
                .get("result")
                .oneOf(RunJudging.Meaning.class))
        : Optional.empty();
  }

  void save(RunJudging.Meaning meaning, OptionalInt exit, Duration time) {
    AtomicFile.write(
        file(".json"),
        out ->
            Json.write(
                out,
                Json.object(
                    "result",
                    meaning.toString(),
                    "exit_code",
                    exit.isPresent() ? exit.getAsInt() : null,
                    "timed_out",
                    exit.isEmpty(),
                    "seconds",
                    time.toMillis() / 1000.0)));
  }

  /** Notes the process, so that a later run can end it if this one is killed. */
  void started(ProcessHandle process) throws IOException {
    Files.writeString(file(".pid"), identity(process));
  }

  void ended() throws IOException {
    Files.deleteIfExists(file(".pid"));
  }

  /** The time of its start tells a process from a later one with the same number. */
  private static String identity(ProcessHandle process) {
    return process.info().startInstant().map(start -> process.pid() + " " + start).orElse("");
  }

  /** Ends the commands that a killed run left behind, which would disturb their own repeats. */
  static void endLeftovers(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return;
    }
    try (DirectoryStream<Path> notes = Files.newDirectoryStream(folder, "*.pid")) {
      for (Path note : notes) {
        String identity = Files.readString(note);
        ProcessTree.end(
            ProcessHandle.allProcesses()
                .filter(
                    each ->
                        identity.startsWith(each.pid() + " ") && identity(each).equals(identity))
                .toList());
        Files.delete(note);
      }
    }
  }
}
