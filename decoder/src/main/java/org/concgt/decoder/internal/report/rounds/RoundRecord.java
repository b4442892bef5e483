package org.concgt.decoder.internal.report.rounds;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.concgt.decoder.internal.intake.results.ResultsStore;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.message.Advice;
import org.concgt.lab.Layout;
import org.concgt.lab.Layout.Kind;
import org.concgt.lab.Readings;
import org.concgt.lab.Readings.Reading;
import org.concgt.model.InputException;
import org.concgt.model.Location;
import org.concgt.model.Measurement;
import org.concgt.model.Result;
import org.concgt.model.Round;
import org.concgt.model.Signal;
import org.concgt.model.TestedRound;

/**
 * All that a folder knows of one tested round.
 *
 * @param outcomes the pools in the order of the plan, and then the controls
 * @param wells the same with a pool once for each of its wells
 */
public record RoundRecord(
    TestedRound tested,
    Optional<Readings> readings,
    List<WellOutcome> outcomes,
    List<WellOutcome> wells) {
  public static RoundRecord read(
      ExperimentFolder folder, Round round, Optional<Signal> signal, Set<String> suspects) {
    ResultsStore store = new ResultsStore(folder, round);
    TestedRound tested =
        store
            .tested(signal)
            .orElseThrow(
                () ->
                    new InputException(
                        "%s is missing or unreadable; restore it, or give the round's results%s"
                            + " again.",
                        folder.resultsFile(round.number()), Advice.TO_THE_DECODER.with()));
    List<Result> results = tested.results();
    Optional<Readings> readings =
        store.readings().map(kept -> signal.isPresent() ? withoutThreshold(kept) : kept);
    ImmutableListMultimap<Integer, Measurement> measurements =
        Multimaps.index(tested.measurements(), Measurement::pool);
    List<Reading> all = readings.map(Readings::readings).orElse(List.of());
    ImmutableListMultimap<String, Reading> byName = Multimaps.index(all, Reading::name);
    List<Layout.Spot> spots = folder.layout(round.number()).map(Layout::spots).orElse(List.of());

    Map<String, Location> locations = new HashMap<>();
    spots.forEach(spot -> locations.put(spot.pool(), spot.location()));
    // The layout may have been edited since; a reading knows the well that it came from.
    all.forEach(each -> each.location().ifPresent(place -> locations.put(each.name(), place)));

    List<WellOutcome> outcomes = new ArrayList<>();
    for (int i = 0; i < results.size(); i++) {
      String name = round.pools().get(i).name();
      outcomes.add(
          new WellOutcome(
              name,
              Kind.POOL,
              Optional.ofNullable(locations.get(name)),
              results.get(i),
              byName.get(name),
              measurements.get(i),
              suspects.contains(name)));
    }
    // Controls may share a label, so each well stands for itself.
    all.stream()
        .filter(each -> each.kind() != Kind.POOL)
        .map(WellOutcome::of)
        .forEach(outcomes::add);
    for (Layout.Spot spot : spots) {
      if (spot.kind() != Kind.POOL && !byName.containsKey(spot.pool())) {
        outcomes.add(
            new WellOutcome(
                spot.pool(),
                spot.kind(),
                Optional.of(spot.location()),
                Result.LOST,
                List.of(),
                List.of(),
                false));
      }
    }
    ImmutableListMultimap<String, Layout.Spot> placed = Multimaps.index(spots, Layout.Spot::pool);
    return new RoundRecord(
        tested,
        readings,
        outcomes,
        outcomes.stream()
            .flatMap(
                each ->
                    each.isControl() || placed.get(each.name()).size() < 2
                        ? Stream.of(each)
                        : placed.get(each.name()).stream().map(spot -> each.in(spot.location())))
            .toList());
  }

  /** A round that was first called by a threshold keeps it, though it no longer counts. */
  private static Readings withoutThreshold(Readings kept) {
    List<Reading> readings =
        Lists.transform(
            kept.readings(),
            each ->
                new Reading(
                    each.name(),
                    each.kind(),
                    each.location(),
                    each.text(),
                    each.number(),
                    each.kind() == Kind.POOL ? Result.LOST : each.call(),
                    false));
    return new Readings(kept.source(), Optional.empty(), readings, kept.notes());
  }

  public int number() {
    return tested.round().number();
  }

  public List<WellOutcome> controls() {
    return outcomes.stream().filter(WellOutcome::isControl).toList();
  }

  public boolean hasFailedControl() {
    return outcomes.stream().anyMatch(WellOutcome::isFailedControl);
  }
}
