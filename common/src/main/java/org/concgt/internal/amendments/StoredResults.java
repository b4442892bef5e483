package org.concgt.internal.amendments;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.concgt.internal.folder.Amendment;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.folder.ReadingsFile;
import org.concgt.internal.folder.SavedResults;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.internal.output.FolderChange;
import org.concgt.internal.pools.ReadingsTable;
import org.concgt.internal.pools.ResultWords;
import org.concgt.internal.text.Prose;
import org.concgt.lab.Layout;
import org.concgt.lab.Readings;
import org.concgt.lab.Readings.Reading;
import org.concgt.lab.Readings.Threshold;
import org.concgt.model.Location;
import org.concgt.model.Pool;
import org.concgt.model.Result;
import org.concgt.model.Round;

/**
 * A round's results as the folder keeps them, for changing one of them.
 *
 * @param calls absent where the numbers are the evidence
 * @param readings absent where the lab gave plain calls
 */
public record StoredResults(
    Round round, Optional<List<Result>> calls, Optional<Readings> readings) {
  public static final String FAILED = "failed";

  /** Empty if the folder has no results of this round. */
  public static Optional<StoredResults> of(ExperimentFolder folder, Round round) {
    SavedResults saved = new SavedResults(folder, round);
    Optional<List<Result>> calls = saved.calls();
    Optional<Readings> readings = ReadingsFile.read(folder.readingsFile(round.number()));
    return calls.isEmpty() && readings.map(ReadingsTable::of).filter(saved::holds).isEmpty()
        ? Optional.empty()
        : Optional.of(new StoredResults(round, calls, readings));
  }

  /**
   * These results after the amendments that were made to the same measurement. That is one from the
   * same files, or one that repeats all that the folder has, as a file does that has gained a row.
   *
   * @param stored the round's results in the folder, asked for only if it has such amendments
   * @param notes gets a sentence on what became of them
   */
  public StoredResults amended(
      List<Amendment> amendments,
      List<String> originals,
      Supplier<Optional<StoredResults>> stored,
      Remarks notes) {
    List<Amendment.ResultChanged> changes =
        amendments.stream()
            .map(Amendment::change)
            .flatMap(
                change ->
                    change instanceof Amendment.ResultChanged result
                            && result.round() == round.number()
                        ? Stream.of(result)
                        : Stream.empty())
            .toList();
    if (changes.isEmpty()) {
      return this;
    }
    StoredResults all = after(changes, originals);
    StoredResults amended =
        stored.get().filter(all::repeats).isPresent()
            ? all
            : after(
                changes.stream().filter(change -> change.originals().equals(originals)).toList(),
                originals);
    if (!amended.equals(this)) {
      notes.add("The results that were dropped or corrected stay so.");
    } else if (changes.stream()
        .anyMatch(change -> !describe(change.pool(), change.well()).equals(change.value()))) {
      notes.add(
          Text.of(
              "These are other results than those that were amended, so they count as given, also"
                  + " for %s.",
              Prose.somePools(
                  changes.stream().map(Amendment.ResultChanged::pool).distinct().toList())));
    }
    return amended;
  }

  private StoredResults after(List<Amendment.ResultChanged> changes, List<String> originals) {
    StoredResults amended = this;
    for (Amendment.ResultChanged change : changes) {
      // Another read-out of the same file has other numbers, but the same failed wells.
      boolean failedThere = change.value().equals(FAILED) && change.originals().equals(originals);
      if (amended.has(change.pool(), change.well())
          && (failedThere || amended.describe(change.pool(), change.well()).equals(change.was()))) {
        amended = amended.with(change.pool(), change.well(), change.value());
      }
    }
    return amended;
  }

  private boolean repeats(StoredResults earlier) {
    return round.pools().stream()
        .map(Pool::name)
        .allMatch(
            pool -> {
              String before = earlier.describe(pool, Optional.empty());
              return before.equals(FAILED) || before.equals(describe(pool, Optional.empty()));
            });
  }

  /** Whether the results tell this well of the pool from its others. */
  boolean has(String pool, Optional<Location> well) {
    return well.isEmpty() || !readingsOf(pool, well).isEmpty();
  }

  List<Reading> readingsOf(String pool, Optional<Location> well) {
    return readings.stream()
        .flatMap(all -> all.readings().stream())
        .filter(each -> isOf(each, pool, well))
        .toList();
  }

  private static boolean isOf(Reading reading, String pool, Optional<Location> well) {
    return reading.kind() == Layout.Kind.POOL
        && reading.name().equals(pool)
        && (well.isEmpty() || reading.location().equals(well));
  }

  boolean hasNumbers() {
    return readings.filter(Readings::hasNumbers).isPresent();
  }

  /** The numbers, or else the calls. */
  String describe(String pool, Optional<Location> well) {
    List<Reading> own = readingsOf(pool, well);
    if (!own.isEmpty()) {
      return own.stream()
          .map(each -> each.text().isEmpty() ? FAILED : each.text())
          .collect(joining(", "));
    }
    Result call = calls.map(all -> all.get(indexOf(pool))).orElse(Result.LOST);
    return call.equals(Result.LOST)
        ? FAILED
        : String.join(
            ", ",
            Iterables.concat(
                Collections.nCopies(call.positives(), "positive"),
                Collections.nCopies(call.negatives(), "negative")));
  }

  /** The value is {@code positive}, {@code negative}, {@code failed} or a number. */
  StoredResults with(String pool, Optional<Location> well, String value) {
    Optional<Readings> changed =
        readings.map(
            all ->
                new Readings(
                    all.source(),
                    all.threshold(),
                    all.readings().stream()
                        .map(
                            each ->
                                isOf(each, pool, well)
                                    ? changed(each, value, all.threshold())
                                    : each)
                        .toList(),
                    all.notes()));
    int index = indexOf(pool);
    return new StoredResults(
        round,
        calls.map(
            before -> {
              List<Result> after = new ArrayList<>(before);
              after.set(
                  index,
                  readingsOf(pool, well).isEmpty()
                      ? ResultWords.parse(value).orElseThrow()
                      : changed.orElseThrow().results(round).get(index));
              return after;
            }),
        changed);
  }

  /** A call takes the number away, lest a later decoding by numbers overlook the change. */
  private static Reading changed(Reading reading, String value, Optional<Threshold> threshold) {
    Double number = Doubles.tryParse(value);
    if (number != null) {
      Result call =
          threshold
              .map(it -> Result.of(it.above() ? number > it.value() : number < it.value()))
              .orElse(Result.LOST);
      return new Reading(
          reading.name(),
          reading.kind(),
          reading.location(),
          value,
          OptionalDouble.of(number),
          call,
          false);
    }
    return new Reading(
        reading.name(),
        reading.kind(),
        reading.location(),
        value,
        OptionalDouble.empty(),
        ResultWords.parse(value).orElseThrow(),
        false);
  }

  /** The same results for the round as it was made, whose further pools have none yet. */
  StoredResults of(Round made) {
    return new StoredResults(
        made,
        calls.map(
            all ->
                ImmutableList.<Result>builder()
                    .addAll(all)
                    .addAll(Collections.nCopies(made.pools().size() - all.size(), Result.LOST))
                    .build()),
        readings);
  }

  private int indexOf(String pool) {
    return Lists.transform(round.pools(), Pool::name).indexOf(pool);
  }

  void write(FolderChange change, ExperimentFolder folder) {
    readings.ifPresent(all -> ReadingsFile.write(change, folder.readingsFile(round.number()), all));
    SavedResults saved = new SavedResults(folder, round);
    calls.ifPresentOrElse(
        all -> saved.write(change, all),
        () -> saved.write(change, ReadingsTable.of(readings.orElseThrow())));
  }
}
