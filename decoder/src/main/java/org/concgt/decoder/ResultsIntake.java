package org.concgt.decoder;

import static com.google.common.base.Preconditions.checkArgument;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.concgt.decoder.internal.intake.results.LabResults;
import org.concgt.decoder.internal.intake.results.OriginalFiles;
import org.concgt.decoder.internal.intake.results.ResultsStore;
import org.concgt.decoder.internal.intake.results.RoundReader;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.internal.text.Prose;
import org.concgt.lab.Readings;
import org.concgt.lab.Readouts;
import org.concgt.message.Setting;
import org.concgt.model.InputException;
import org.concgt.model.Round;
import org.concgt.model.Signal;
import org.concgt.model.TestedRound;

/**
 * Gathers the results of all rounds: from the files that the user brings, or else from the folder.
 */
final class ResultsIntake {
  private final ExperimentFolder folder;
  private final int last;
  private final Optional<Signal> signal;

  ResultsIntake(ExperimentFolder folder, DecodeOptions options) {
    this.folder = folder;
    signal = options.problemOf(folder).screening().signal();
    last = folder.lastRound();
  }

  List<RoundResults> read(DecodeOptions options) {

    OptionalInt brought = roundToRead(options);
    List<RoundResults> all = new ArrayList<>();
    // A last round that is only planned leaves the results before it standing. A search goes on
    // with it.
    int tested =
        brought.equals(OptionalInt.of(last)) || folder.isTestedByCommand()
            ? last
            : folder.lastTestedRound();
    for (Round round : folder.rounds().subList(0, tested)) {
      ResultsStore store = new ResultsStore(folder, round);
      boolean fresh = brought.equals(OptionalInt.of(round.number()));
      Optional<TestedRound> saved = fresh ? Optional.empty() : store.tested(signal);
      RoundResults results =
          saved.isPresent()
              ? results(saved.get(), store.readings(), Optional.empty())
              : accept(store, round, fresh ? options : DecodeOptions.DEFAULT);
      options.listener().accept(results);
      all.add(results);
    }
    return all;
  }

  Readouts readouts(DecodeOptions options) {
    checkArgument(!options.files().isEmpty(), "no file");
    Round round = folder.rounds().get(roundToRead(options).orElseThrow() - 1);
    RoundReader reader = RoundReader.of(folder, round, signal);
    return reader
        .readouts(options.files().get(0), options.tableOptions())
        .described(reader.side(options.threshold()));
  }

  RoundResults preview(DecodeOptions options) {
    checkArgument(!options.files().isEmpty(), "no file");
    Round round = folder.rounds().get(roundToRead(options).orElseThrow() - 1);
    RoundReader reader = RoundReader.of(folder, round, signal);
    LabResults read = reader.read(options.files(), options.tableOptions(), options.threshold());
    return results(
        reader.tested(read),
        read.readings(),
        Optional.of(intake(round, read, options, Optional.empty())));
  }

  /** Empty if the options have neither a file nor anything on how to read one. */
  private OptionalInt roundToRead(DecodeOptions options) {
    int round = options.round().orElse(last);
    if (round < 1 || round > last) {
      throw new InputException(
          "%s is %d, and %s has %s.",
          Setting.ROUND, round, folder.path(), Prose.count(last, "round"));
    }
    if (!options.files().isEmpty()
        || !options.tableOptions().isDefault()
        || options.threshold().isPresent()) {
      return OptionalInt.of(round);
    }
    if (options.round().isPresent()) {
      throw new InputException(
          "%s says which round a file belongs to; name the file, or leave %s out: decode always"
              + " uses all rounds.",
          Setting.ROUND, Setting.ROUND);
    }
    return OptionalInt.empty();
  }

  private RoundResults accept(ResultsStore store, Round round, DecodeOptions options) {
    List<Path> files =
        options.files().isEmpty() ? savedFiles(store, round.number()) : options.files();
    ResultsStore.Accepted accepted =
        store.accept(files, options.tableOptions(), options.threshold(), signal, options.force());
    LabResults read = accepted.read();
    RoundResults.Intake intake = intake(round, read, options, accepted.replaced());
    // A read-only folder still holds the readings from before.
    Optional<Readings> readings =
        folder.isWritable(round.number()) ? store.readings() : read.readings();
    return results(accepted.tested(), readings, Optional.of(intake));
  }

  /**
   * The folder's own files of a round. Reading options mean nothing for plain calls, so the lab's
   * originals come first.
   */
  private List<Path> savedFiles(ResultsStore store, int round) {
    Path file = folder.resultsFile(round);
    if (Files.notExists(file)) {
      Path template = folder.templateFile(round);
      throw new InputException(
              "Round %d has no results yet; save them as %s, or give their file%s",
              round,
              file,
              Advice.DECODE_FILE.with(
                  new Text.TypedPath(folder.path()),
                  Files.exists(template) ? new Text.TypedPath(template) : "FILE"))
          .at(file);
    }
    return (store.calls().isPresent() || store.holdsNumbers()) && !store.originals().isEmpty()
        ? store.originals()
        : List.of(file);
  }

  private RoundResults results(
      TestedRound tested, Optional<Readings> readings, Optional<RoundResults.Intake> intake) {
    return new RoundResults(tested, tested.round().number() == last, readings, intake);
  }

  private RoundResults.Intake intake(
      Round round, LabResults read, DecodeOptions options, Optional<Path> replaced) {
    Optional<Readings.Threshold> applied = read.readings().flatMap(Readings::threshold);
    boolean plannedElsewhere =
        round.number() == 1 && folder.experiment().design().isMadeElsewhere();
    return new RoundResults.Intake(
        read.source(),
        applied,
        options.threshold().isPresent() && applied.isEmpty(),
        replaced,
        plannedElsewhere && read.byWell() ? Optional.of(folder.layoutFile(1)) : Optional.empty(),
        Remarks.copyOf(
            read.notes(), OriginalFiles.savedElsewhere(folder, round.number(), read.files())));
  }
}
