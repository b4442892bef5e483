package org.concgt.decoder.internal.report.rounds;

import static java.util.stream.Collectors.joining;
import static org.concgt.decoder.internal.report.markup.Tag.tag;

import com.google.common.collect.Multimaps;
import com.google.common.math.StatsAccumulator;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.concgt.decoder.internal.report.markup.Tag;
import org.concgt.internal.text.Prose;
import org.concgt.lab.Layout;
import org.concgt.model.Location;

/** How well a plate's controls separate: 1 − 3(sd₊ + sd₋) / |mean₊ − mean₋|. */
record ZPrime(String plate, double value) {
  private static final int MOST_NAMED = 6;

  /** A sentence on the plates that have two numeric controls of each kind, if any has. */
  static Optional<Tag> of(List<RoundRecord> rounds) {
    List<ZPrime> all = new ArrayList<>();
    for (RoundRecord round : rounds) {
      Multimaps.index(round.controls(), each -> each.location().map(Location::plate).orElse(""))
          .asMap()
          .forEach(
              (plate, controls) -> {
                String name = (rounds.size() > 1 ? "round " + round.number() + " " : "") + plate;
                of(name.strip(), controls).ifPresent(all::add);
              });
    }
    return all.isEmpty()
        ? Optional.empty()
        : Optional.of(tag("p.quiet.z-prime", "The controls give a Z′ of " + values(all) + "."));
  }

  private static Optional<ZPrime> of(String plate, Collection<WellOutcome> controls) {
    StatsAccumulator positive = new StatsAccumulator();
    StatsAccumulator negative = new StatsAccumulator();
    for (WellOutcome control : controls) {
      StatsAccumulator side = control.kind() == Layout.Kind.POSITIVE_CONTROL ? positive : negative;
      control.number().ifPresent(side::add);
    }
    if (positive.count() < 2 || negative.count() < 2) {
      return Optional.empty();
    }
    double spread = positive.sampleStandardDeviation() + negative.sampleStandardDeviation();
    double value = 1 - 3 * spread / Math.abs(positive.mean() - negative.mean());
    // Equal means give no number.
    return Optional.of(new ZPrime(plate, Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value));
  }

  private static String values(List<ZPrime> all) {
    if (all.size() <= MOST_NAMED) {
      return all.stream().map(ZPrime::text).collect(joining(", "));
    }
    Comparator<ZPrime> order = Comparator.comparingDouble(ZPrime::value);
    return Prose.format(
        "between %s and %s, over %s",
        Collections.min(all, order).text(),
        Collections.max(all, order).text(),
        Prose.count(all.size(), "plate"));
  }

  private String text() {
    return (value < -10 ? "under -10" : Prose.format("%.2f", value))
        + (plate.isEmpty() ? "" : " on " + plate);
  }
}
