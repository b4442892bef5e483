package org.concgt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.concgt.cli.internal.terminal.ExitCode;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.folder.FolderLock;
import org.concgt.internal.folder.TruthFile;
import org.concgt.internal.json.Json;
import org.concgt.model.Design;
import org.concgt.model.Findings;
import org.concgt.model.Round;
import org.concgt.model.Status;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Folders as releases wrote them. Each has the commands that made it in commands.txt, except those
 * of {@code run}.
 */
class GoldenTest {
  @TempDir Path temp;

  static List<Path> folders() throws Exception {
    try (Stream<Path> files =
        Files.walk(Path.of(GoldenTest.class.getResource("/golden").toURI()))) {
      return files
          .filter(file -> file.endsWith("commands.txt"))
          .map(Path::getParent)
          .sorted()
          .toList();
    }
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(Files::isRegularFile)
          .filter(file -> !file.endsWith(FolderLock.FILE))
          .map(folder::relativize)
          .sorted()
          .toList();
    }
  }

  private Path copy(Path golden) throws IOException {
    for (Path file : files(golden)) {
      Files.createDirectories(temp.resolve(file).getParent());
      Files.copy(golden.resolve(file), temp.resolve(file));
    }
    return temp;
  }

  @ParameterizedTest
  @MethodSource("folders")
  void opensWholeAndDecodesAsItDid(Path golden) throws IOException {
    ExperimentFolder folder = ExperimentFolder.open(copy(golden));
    for (Round round : folder.rounds()) {
      assertThat(folder.findings(round.number())).isPresent();
      assertThat(folder.layout(round.number())).isPresent();
    }
    Findings before = folder.findings(folder.lastRound()).orElseThrow();
    Cli.ok("report", temp);
    assertThat(Cli.run("decode", temp).exit()).isNotEqualTo(ExitCode.BAD_INPUT);
    Findings after = folder.findings(folder.lastRound()).orElseThrow();
    assertThat(after.status()).isEqualTo(before.status());
    assertThat(after.leading()).isEqualTo(before.leading());
  }

  @ParameterizedTest
  @MethodSource("folders")
  void goesOnFromItsStoredFindingsToTheHiddenSets(Path golden) throws IOException {
    ExperimentFolder folder = ExperimentFolder.open(copy(golden));
    for (int round = 0; round < 40 && Cli.ok("next", temp).out().startsWith("Planned"); round++) {
      Cli.ok("simulate", temp);
      Cli.run("decode", temp);
    }
    Findings last = folder.findings(folder.lastRound()).orElseThrow();
    assertThat(last.status()).isEqualTo(Status.CONFIRMED);
    assertThat(last.leading())
        .contains(TruthFile.read(folder.truthFile(), folder.experiment().items()));
  }

  @ParameterizedTest
  @MethodSource("folders")
  void theSameCommandsGiveTheSameBytes(Path golden) throws IOException {
    assumeTrue(
        Json.read(golden.resolve("experiment.json"), "").get("design_version").integer()
            == Design.VERSION);
    for (String command : Files.readAllLines(golden.resolve("commands.txt"))) {
      Cli result =
          Cli.run(
              Splitter.on(' ')
                  .splitToStream(command)
                  .map(word -> word.replace("DIR", temp.toString()))
                  .map(word -> word.startsWith("given/") ? golden.resolve(word) : word)
                  .toArray());
      assertThat(result.exit()).as(result.toString()).isNotEqualTo(ExitCode.BAD_INPUT);
    }
    List<Path> written = files(temp);
    assertThat(written).contains(Path.of("round-1", "pools.csv"));
    for (Path file : written) {
      if (file.endsWith("findings.json") || file.endsWith("amendments.json")) {
        // The wording may improve, and so may estimates of probabilities. Dates differ.
        assertThat(keys(temp.resolve(file))).containsAll(keys(golden.resolve(file)));
      } else {
        assertThat(temp.resolve(file)).hasSameBinaryContentAs(golden.resolve(file));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-1", "format-2", "format-3"})
  @DisabledOnOs(OS.WINDOWS)
  void aFolderOfRunResumesAndKeepsItsPools(String format) throws Exception {
    Path golden = Path.of(GoldenTest.class.getResource("/golden/" + format + "/run").toURI());
    Cli.ok("report", copy(golden));
    Cli resumed =
        Cli.ok("run", temp, "--items", "4", "--", "sh", "-c", "! grep -qx 3 \"$0\"", "{}");
    assertThat(resumed.out()).contains("Status: confirmed", "Set 1: 3");
    for (Path file : files(golden)) {
      if (file.endsWith("pools.csv") || file.endsWith("results.csv")) {
        assertThat(temp.resolve(file)).hasSameBinaryContentAs(golden.resolve(file));
      }
    }
  }

  private static List<String> keys(Path json) throws IOException {
    return Pattern.compile("\"\\w+\":")
        .matcher(Files.readString(json))
        .results()
        .map(MatchResult::group)
        .toList();
  }
}
