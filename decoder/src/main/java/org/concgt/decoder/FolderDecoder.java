package org.concgt.decoder;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.concgt.decoder.internal.evidence.Provenance;
import org.concgt.decoder.internal.intake.calls.StandingOut;
import org.concgt.decoder.internal.intake.readouts.FileReadouts;
import org.concgt.decoder.internal.intake.results.InstrumentExport;
import org.concgt.decoder.internal.report.Report;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.folder.FolderLock;
import org.concgt.internal.message.Wording;
import org.concgt.internal.table.TableFile;
import org.concgt.lab.Readings;
import org.concgt.lab.Readout;
import org.concgt.lab.Readouts;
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
    return InstrumentExport.read(file, options, Optional.empty());
  }

  /** The same, and calls each well positive or negative. */
  public static InstrumentValues read(
      Path file, TableOptions options, Readings.Threshold threshold) {
    return InstrumentExport.read(file, options, Optional.of(threshold));
  }

  /**
   * The read-outs of an instrument's export. To read one, pass its {@link Readout#options} to
   * {@link #read}.
   */
  public static Readouts readouts(Path file, TableOptions options) {
    return FileReadouts.byWell(TableFile.read(file, options)).described(Optional.empty());
  }

  /**
   * The read-outs that a file holds for a round, by wells or by pools: each result column, block or
   * target. Nothing is written. To decode one, give {@link #decode} the same file, and the
   * read-out's {@link Readout#options} as {@link DecodeOptions#withTableOptions}.
   *
   * @param options with the file, and perhaps the round, how to read the file, and a threshold; of
   *     several files, the first is listed
   */
  public static Readouts readouts(Path folder, DecodeOptions options) {
    return new ResultsIntake(ExperimentFolder.open(folder), options).readouts(options);
  }

  /**
   * What {@link #decode} would make of a round's files. Nothing is written, and nothing is
   * searched.
   *
   * @param options with the files, and perhaps the round, how to read the files, and a threshold
   */
  public static RoundResults preview(Path folder, DecodeOptions options) {
    return new ResultsIntake(ExperimentFolder.open(folder), options).preview(options);
  }

  /**
   * Saves any results that the options bring, decodes all rounds, and writes the findings. A last
   * round without results is left out. A read-only folder is decoded all the same, and nothing is
   * saved.
   */
  public static Decoding decode(Path folder, DecodeOptions options) {
    return FolderLock.withExperiment(folder, opened -> decode(opened, options));
  }

  private static Decoding decode(ExperimentFolder opened, DecodeOptions options) {
    Experiment planned = opened.experiment();
    Problem problem = options.problemOf(opened);
    List<RoundResults> rounds = new ResultsIntake(opened, options).read(options);
    Findings findings =
        Decoder.decode(
            planned.withProblem(problem),
            rounds.stream().map(RoundResults::tested).toList(),
            opened.isTestedByCommand()
                ? Provenance.SEARCH
                : StandingOut.among(Lists.transform(rounds, RoundResults::readings)),
            options.effort());
    // Findings must not stand on results that could not be saved.
    boolean saved =
        rounds.stream()
            .filter(
                each ->
                    each.tested().round().number() == rounds.size() || each.intake().isPresent())
            .allMatch(each -> opened.isWritable(each.tested().round().number()));
    if (saved) {
      opened.writeFindings(findings);
    }
    return new Decoding(planned, rounds, findings, saved);
  }

  /**
   * Decodes every read-out of the options' files as an experiment of its own on round one's pools.
   * The effort's threads share the read-outs, and its limits hold for each. Nothing is written. A
   * read-out that cannot be read gets a fault, unless none can be read.
   */
  public static ReadoutDecodings decodeEach(Path folder, DecodeOptions options) {
    return new EachReadout(ExperimentFolder.open(folder), options).decode();
  }

  /**
   * Writes the last findings as one page, and returns its file. The page leaves open whether a
   * further round would help, unless the answer is confirmed.
   */
  public static Path report(Path folder) {
    return FolderLock.withExperiment(
        folder, opened -> Report.write(opened, Optional.empty(), Decoder::decode, Wording.PLAIN));
  }

  /** The same, and the page says how many pools the next round has, or why there is none. */
  public static Path report(Path folder, Planner planner) {
    return FolderLock.withExperiment(
        folder,
        opened ->
            Report.write(
                opened,
                Optional.of(
                    (rounds, findings) -> planner.next(opened.experiment(), rounds, findings)),
                Decoder::decode,
                Wording.PLAIN));
  }
}
