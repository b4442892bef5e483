package org.concgt.cli.internal.results;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.concgt.decoder.internal.results.ResultsStore;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.table.TableOptions;
import org.concgt.internal.text.Prose;
import org.concgt.internal.text.ReadingsWording;
import org.concgt.internal.wells.Readings;
import org.concgt.model.Design;
import org.concgt.model.InputException;
import org.concgt.model.Result;
import org.concgt.model.Round;
import org.concgt.model.TestedRound;

/** Brings each round's results in, and tells what there is to doubt in them. */
final class ResultsIntake {
  private final ExperimentFolder folder;
  private final Consumer<String> say;
  private final List<Readings> allReadings = new ArrayList<>();

  /** What the user brings for one round; with no files, the flags apply to what the folder has. */
  record Delivery(
      int round,
      List<Path> files,
      TableOptions options,
      Optional<Readings.Threshold> threshold,
      boolean force) {}

  ResultsIntake(ExperimentFolder folder, Consumer<String> say) {
    this.folder = folder;
    this.say = say;
  }

  /** Every round with its results. */
  List<TestedRound> read(Optional<Delivery> delivery) {
    List<TestedRound> tested = new ArrayList<>();
    for (Round round : folder.rounds()) {
      ResultsStore store = new ResultsStore(folder, round);
      Delivery plain =
          new Delivery(round.number(), List.of(), TableOptions.DEFAULT, Optional.empty(), false);
      List<Result> results =
          delivery
              .filter(given -> given.round() == round.number())
              .map(given -> accept(store, given))
              .or(store::calls)
              .orElseGet(() -> accept(store, plain));
      TestedRound next = new TestedRound(round, results);
      store.readings().ifPresent(readings -> warn(next, readings));
      tested.add(next);
    }
    return tested;
  }

  /** The doubts of all rounds that were read, as fields for scripts. */
  Map<String, Object> doubts() {
    Map<String, Object> fields = new LinkedHashMap<>();
    if (!allReadings.isEmpty()) {
      fields.put("failed_controls", names(Readings::failedControls));
      fields.put("near_threshold", names(Readings::near));
    }
    return fields;
  }

  private List<String> names(Function<Readings, List<Readings.Reading>> part) {
    return allReadings.stream()
        .map(part)
        .flatMap(List::stream)
        .map(Readings.Reading::name)
        .distinct()
        .toList();
  }

  private List<Result> accept(ResultsStore store, Delivery delivery) {
    List<Path> files =
        delivery.files().isEmpty() ? atHand(store, delivery.round()) : delivery.files();
    ResultsStore.Accepted accepted =
        store.accept(files, delivery.options(), delivery.threshold(), delivery.force());
    accepted.replaced().ifPresent(aside -> say.accept("Moved the old results to " + aside + "."));
    if (accepted.replaced().isPresent() && delivery.round() < folder.lastRound()) {
      say.accept(
          "The new results are saved. Later rounds were planned from the old ones; their pools"
              + " still count, and `next` makes up for any that they lack.");
    }
    Optional<Readings> readings = accepted.read().readings();
    say.accept(
        ReadingsWording.summary(
            readings
                .map(Readings::source)
                .orElseGet(() -> files.stream().map(Path::toString).collect(joining(", "))),
            accepted.read().results(),
            readings.flatMap(Readings::threshold)));
    if (delivery.threshold().isPresent() && readings.flatMap(Readings::threshold).isEmpty()) {
      say.accept("The file holds calls and no readings, so the threshold was not used.");
    }
    if (delivery.round() == 1
        && folder.experiment().design() == Design.IMPORTED
        && accepted.read().byWell()) {
      say.accept(
          "The plan was made elsewhere. Check that its pools stood in the wells that "
              + folder.layoutFile(1)
              + " gives them; if not, edit that file and decode again with --force.");
    }
    return accepted.read().results();
  }

  /** Flags have nothing to say about calls, so they apply to what the calls were made from. */
  private List<Path> atHand(ResultsStore store, int round) {
    Path file = folder.resultsFile(round);
    if (Files.notExists(file)) {
      Path template = folder.templateFile(round);
      throw new InputException(
              "Round %d has no results yet; save them as %s, or give their file: concgt decode %s"
                  + " %s",
              round,
              file,
              Prose.typed(folder.path()),
              Files.exists(template) ? Prose.typed(template) : "FILE")
          .at(file);
    }
    return store.calls().isPresent() && !store.originals().isEmpty()
        ? store.originals()
        : List.of(file);
  }

  private void warn(TestedRound tested, Readings readings) {
    allReadings.add(readings);
    int number = tested.round().number();
    String prefix = folder.lastRound() > 1 ? "Round " + number + ": " : "";
    ReadingsWording wording = new ReadingsWording(readings);
    wording.doubts().forEach(doubt -> say.accept(prefix + doubt));
    wording.edits(tested).ifPresent(edits -> say.accept(prefix + edits));
  }
}
