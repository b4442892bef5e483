package org.concgt.oracle.internal.command;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.json.Json;
import org.concgt.internal.output.AtomicFile;
import org.concgt.internal.output.Disk;
import org.concgt.model.InputException;
import org.concgt.oracle.internal.process.ProcessTree;

/**
 * The files of one run of the command: NAME.items with the pool, NAME.log with the output, NAME.pid
 * while it runs, and NAME.json once it has a meaning.
 */
record TestRun(Path folder, String name) {
  private static final String MEASURED = "measured";

  private Path file(String extension) {
    return folder.resolve(name + extension);
  }

  Path log() {
    return file(".log");
  }

  /** Writes the pool's items, one a line. */
  Path writeItems(List<String> names) throws IOException {
    Files.createDirectories(folder);
    return Files.writeString(file(".items"), lines(names));
  }

  List<String> readItems() {
    try {
      return Files.readAllLines(file(".items"));
    } catch (IOException e) {
      throw new InputException(
          "Cannot read %s; restore it, or delete %s too.", file(".items"), file(".json"));
    }
  }

  static String lines(List<String> names) {
    return names.isEmpty() ? "" : String.join("\n", names) + "\n";
  }

  /** The runs in a folder that have a meaning. */
  static List<TestRun> savedIn(Path folder) {
    return Disk.list(folder).stream()
        .map(file -> String.valueOf(file.getFileName()))
        .filter(name -> name.endsWith(".json") && !name.equals(ExperimentFolder.RUN_SETTINGS))
        .map(name -> new TestRun(folder, name.substring(0, name.lastIndexOf('.'))))
        .toList();
  }

  boolean isFirstTest() {
    return Stream.of(RunOracle.ALL, RunOracle.NONE, RunOracle.ONE, RunOracle.WARM_UP)
        .anyMatch(name::startsWith);
  }

  /** Which of a person's answers this saved run is, from 1; 0 if it is none. */
  int answer() {
    return read().find("answer").map(Json::integer).orElse(0);
  }

  private Json read() {
    return Json.read(file(".json"), "delete it, and the pool is tested again");
  }

  /** Drops the meaning, and keeps the output. */
  void forget() throws IOException {
    Disk.delete(file(".json"));
  }

  /** This run, if it was finished before. */
  Optional<Tester.Finished> saved() {
    if (Files.notExists(file(".json"))) {
      return Optional.empty();
    }
    Json json = read();
    OptionalDouble reading = json.find("reading").stream().mapToDouble(Json::number).findAny();
    OptionalInt exit = json.find("exit_code").stream().mapToInt(Json::integer).findAny();
    return Optional.of(
        new Tester.Finished(
            reading.isPresent()
                ? RunJudging.Meaning.NEGATIVE
                : json.get("result").oneOf(RunJudging.Meaning.class),
            exit,
            json.find("timed_out").map(Json::flag).orElse(false),
            Duration.ofMillis(
                Math.round(1000 * json.find("seconds").map(Json::number).orElse(0.0))),
            json.find("other_failure").map(Json::flag).orElse(false),
            reading));
  }

  void save(Tester.Finished run, OptionalInt answer) {
    AtomicFile.write(
        file(".json"),
        out ->
            Json.write(
                out,
                Json.object(
                        "result", run.reading().isPresent() ? MEASURED : run.meaning().toString())
                    .with("reading", run.reading().isPresent() ? run.reading().getAsDouble() : null)
                    .with("other_failure", run.otherFailure() ? true : null)
                    .with("exit_code", run.exit().isPresent() ? run.exit().getAsInt() : null)
                    .with("timed_out", run.timedOut())
                    .with("seconds", run.time().toMillis() / 1000.0)
                    .with("answer", answer.isPresent() ? answer.getAsInt() : null)));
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
