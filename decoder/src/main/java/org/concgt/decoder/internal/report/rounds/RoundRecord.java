package org.concgt.decoder.internal.report.rounds;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.concgt.decoder.internal.intake.results.ResultsStore;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.message.Advice;
import org.concgt.lab.Layout;
import org.concgt.lab.Layout.Kind;
import org.concgt.lab.Readings;
import org.concgt.lab.Readings.Reading;
import org.concgt.model.InputException;
import org.concgt.model.Location;
import org.concgt.model.Result;
import org.concgt.model.Round;
import org.concgt.model.TestedRound;

/**
 * All that a folder knows of one tested round.
 *
 * @param outcomes the pools in the order of the plan, and then the controls
 */
public record RoundRecord(
    TestedRound tested, Optional<Readings> readings, List<WellOutcome> outcomes) {
  public static RoundRecord read(ExperimentFolder folder, Round round, Set<String> suspects) {
    ResultsStore store = new ResultsStore(folder, round);
    List<Result> results =
        store
            .calls()
            .orElseThrow(
                () ->
                    new InputException(
                        "%s is missing or unreadable; restore it, or give the round's results%s"
                            + " again.",
                        folder.resultsFile(round.number()), Advice.TO_THE_DECODER.with()));
    Optional<Readings> readings = store.readings();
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
                false));
      }
    }
    return new RoundRecord(new TestedRound(round, results), readings, outcomes);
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
