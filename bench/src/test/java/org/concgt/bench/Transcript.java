package org.concgt.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concgt.decoder.Decoder;
import org.concgt.decoder.Effort;
import org.concgt.encoder.Encoder;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.pools.ResultsFile;
import org.concgt.lab.TableOptions;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.Pool;
import org.concgt.model.Round;
import org.concgt.model.Status;
import org.concgt.model.TestedRound;
import org.concgt.oracle.Oracle;

/** Every round of an experiment, and the findings after each. One that runs on and on fails. */
record Transcript(List<TestedRound> rounds, List<Findings> findings) implements Loop.Watcher {
  private static final int MOST_ROUNDS = 200;

  /**
   * Ample for these small problems. A search through results that nothing explains would take all
   * that it is given.
   */
  private static final Effort MODEST = new Effort(Duration.ofDays(1), 4_000_000, 1, share -> {});

  private Transcript() {
    this(new ArrayList<>(), new ArrayList<>());
  }

  static Transcript inMemory(Encoder encoder, Oracle oracle, Loop.Until until) {
    Transcript transcript = new Transcript();
    Loop.run(encoder, encoder.first(), oracle, until, MODEST, transcript);
    return transcript;
  }

  /** As separate commands would do it: each step knows only what the folder holds. */
  static Transcript throughFiles(
      Path path, Experiment experiment, Oracle oracle, Loop.Until until) {
    Transcript transcript = new Transcript();
    ExperimentFolder.create(path, experiment, Encoder.of(experiment).first(), Optional.empty());
    do {
      test(ExperimentFolder.open(path), oracle);
      transcript.decode(ExperimentFolder.open(path));
    } while (next(ExperimentFolder.open(path), until));
    return transcript;
  }

  private static void test(ExperimentFolder folder, Oracle oracle) {
    Round round = folder.plannedRound(folder.lastRound());
    try (Writer out = Files.newBufferedWriter(folder.resultsFile(round.number()))) {
      ResultsFile.write(out, round, oracle.test(round));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void decode(ExperimentFolder folder) {
    List<TestedRound> tested = new ArrayList<>();
    for (Round round : folder.rounds()) {
      Path results = folder.resultsFile(round.number());
      tested.add(new TestedRound(round, ResultsFile.read(results, round, TableOptions.DEFAULT)));
    }
    Findings latest = Decoder.decode(folder.experiment(), tested, MODEST);
    folder.writeFindings(latest);
    decoded(tested.get(tested.size() - 1), latest, Duration.ZERO);
  }

  private static boolean next(ExperimentFolder folder, Loop.Until until) {
    Optional<Round> next =
        folder
            .findings(folder.lastRound())
            .filter(last -> until == Loop.Until.CONFIRMED || last.status() == Status.INCOMPLETE)
            .flatMap(last -> Encoder.of(folder.experiment()).next(folder.rounds(), last));
    next.ifPresent(round -> folder.addRound(round, Optional.empty()));
    return next.isPresent();
  }

  @Override
  public void decoded(TestedRound round, Findings latest, Duration decoding) {
    rounds.add(round);
    findings.add(latest);
    assertThat(rounds.size()).as("rounds, after: %s", latest.reason()).isLessThan(MOST_ROUNDS);
  }

  Findings last() {
    return findings.get(findings.size() - 1);
  }

  List<Status> statuses() {
    return findings.stream().map(Findings::status).toList();
  }

  List<Pool> pools() {
    return rounds.stream().flatMap(tested -> tested.round().pools().stream()).toList();
  }
}
