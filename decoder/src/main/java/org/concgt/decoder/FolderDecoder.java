package org.concgt.decoder;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.concgt.decoder.internal.report.Report;
import org.concgt.decoder.internal.results.InstrumentExport;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.folder.FolderLock;
import org.concgt.lab.Readings;
import org.concgt.lab.TableOptions;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.InputException;
import org.concgt.model.Problem;
import org.concgt.model.Round;

/**
 * The decoder's steps on files: read, decode and report. They need neither the encoder nor the
 * hidden sets. They write the same files as the commands of those names, and refuse bad input with
 * an {@link InputException}.
 */
public final class FolderDecoder {
  /** Tells a report what the next round would be, as the encoder's {@code next} does. */
  @FunctionalInterface
  public interface Planner {
    /** The round after these rounds and their findings; empty if no pools would help. */
    Optional<Round> next(Experiment experiment, List<Round> rounds, Findings findings);
  }

  private FolderDecoder() {}

  /**
   * Reads an instrument's export, as {@link #decode} would. It needs no folder and writes nothing.
   */
  public static InstrumentValues read(Path file, TableOptions options) {
    return new InstrumentValues(InstrumentExport.read(file, options).entries(), Optional.empty());
  }

  /** The same, and calls each well positive or negative. */
  public static InstrumentValues read(
      Path file, TableOptions options, Readings.Threshold threshold) {
    InstrumentExport export = InstrumentExport.read(file, options);
    return new InstrumentValues(export.entries(), Optional.of(export.call(threshold)));
  }

  /**
   * Saves any results that the options bring, decodes all rounds, and writes the findings. A
   * read-only folder is decoded all the same, and nothing is saved.
   */
  public static Decoding decode(Path folder, DecodeOptions options) {
    return FolderLock.withExperiment(folder, opened -> decode(opened, options));
  }

  private static Decoding decode(ExperimentFolder opened, DecodeOptions options) {
    Experiment planned = opened.experiment();
    Problem problem = options.problemOf(opened);
    List<RoundResults> rounds = new ResultsIntake(opened).read(options);
    Findings findings =
        Decoder.decode(
            planned.withProblem(problem),
            rounds.stream().map(RoundResults::tested).toList(),
            options.effort());
    // Findings must not stand on results that could not be saved.
    boolean saved =
        opened.isWritable(findings.rounds())
            && rounds.stream()
                .allMatch(
                    each ->
                        each.intake().isEmpty()
                            || opened.isWritable(each.tested().round().number()));
    if (saved) {
      opened.writeFindings(findings);
    }
    return new Decoding(planned, rounds, findings, saved);
  }

  /**
   * Writes the last findings as one page, and returns its file. The page leaves open whether a
   * further round would help, unless the answer is confirmed.
   */
  public static Path report(Path folder) {
    return FolderLock.withExperiment(folder, opened -> Report.write(opened, Optional.empty()));
  }

  /** The same, and the page says how many pools the next round has, or why there is none. */
  public static Path report(Path folder, Planner planner) {
    return FolderLock.withExperiment(
        folder,
        opened ->
            Report.write(
                opened,
                Optional.of(
                    (rounds, findings) -> planner.next(opened.experiment(), rounds, findings))));
  }
}
