package org.concgt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.folder.TruthFile;
import org.concgt.lab.Layout;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.Pool;
import org.concgt.model.Round;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** An experiment that a test takes through the lab, up to its report. */
public record Screen(Path path) {
  /** Options are split at spaces; paths, which may hold some, come after them. */
  public static Screen plan(Path path, String options, Object... more) {
    Screen screen = new Screen(path);
    screen.run("plan --seed 1 " + options, more);
    return screen;
  }

  /** Runs a command on the folder, which must not be refused. */
  public Cli run(String command, Object... more) {
    List<String> words = Splitter.on(' ').splitToList(command);
    Cli result =
        Cli.run(
            Stream.of(
                    List.<Object>of(words.get(0), path),
                    words.subList(1, words.size()),
                    List.of(more))
                .flatMap(List::stream)
                .toArray());
    assertThat(result.exit()).as(result.toString()).isIn(0, 3);
    return result;
  }

  public ExperimentFolder folder() {
    return ExperimentFolder.open(path);
  }

  public Findings findings() {
    return folder().findings(folder().lastRound()).orElseThrow();
  }

  public Explanation truth() {
    return TruthFile.read(folder().truthFile(), folder().experiment().items());
  }

  /** Simulates and decodes the last round. */
  public void simulate(String options) {
    run(("simulate " + options).strip());
    run("decode");
  }

  /**
   * Decodes the last round from a value for each well, given whether the well should be positive.
   */
  public Cli measure(
      Explanation truth, BiFunction<Layout.Spot, Boolean, String> value, String options)
      throws IOException {
    int number = folder().lastRound();
    Round round = folder().plannedRound(number);
    List<String> positive =
        round.pools().stream()
            .filter(pool -> truth.isPositive(pool.contents()))
            .map(Pool::name)
            .toList();
    StringBuilder table = new StringBuilder("plate,well,value\n");
    for (Layout.Spot spot : folder().layout(number).orElseThrow().spots()) {
      boolean expected =
          spot.kind() == Layout.Kind.POSITIVE_CONTROL || positive.contains(spot.pool());
      table.append(
          spot.location().plate()
              + ","
              + spot.location().well()
              + ","
              + value.apply(spot, expected)
              + "\n");
    }
    return run(
        ("decode " + options).strip(),
        Files.writeString(path.resolve("run-" + number + ".csv"), table));
  }

  public Path page() {
    return path.resolve("report.html");
  }

  public Document report() throws IOException {
    assertThat(Cli.ok("report", path).out()).contains(page().toString());
    return Jsoup.parse(page());
  }
}
