package org.concgt.decoder.internal.intake.calls;

import com.google.common.collect.Maps;
import com.google.common.math.StatsAccumulator;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.concgt.decoder.internal.evidence.Provenance;
import org.concgt.internal.message.Text;
import org.concgt.internal.text.Prose;
import org.concgt.lab.Layout;
import org.concgt.lab.Readings;
import org.concgt.message.Setting;
import org.concgt.model.Result;

/**
 * Finds the readings that a threshold calls negative, though they lie far from the other negative
 * ones.
 */
public final class StandingOut {
  /**
   * So many of the lowest readings are taken for the baseline, or a quarter of them if that is
   * more.
   */
  private static final int FEWEST_IN_THE_BASELINE = 5;

  private static final double DEVIATIONS = 10;

  /**
   * Rounded or clipped readings hardly vary, so a reading must also have come this share of the way
   * to the threshold.
   */
  private static final double SHARE_OF_THE_WAY = 0.05;

  private StandingOut() {}

  /** The pools all of whose readings stand out, given the readings of each round. */
  public static Provenance among(List<Optional<Readings>> rounds) {
    Set<String> pools = new LinkedHashSet<>();
    List<Text> cures = new ArrayList<>();
    for (int round = 1; round <= rounds.size(); round++) {
      Readings readings = rounds.get(round - 1).orElse(null);
      Optional<Readings.Threshold> gap = readings == null ? Optional.empty() : gap(readings);
      if (readings != null && gap.isPresent()) {
        pools.addAll(poolsBeyond(gap.get(), readings));
        Setting side = gap.get().above() ? Setting.POSITIVE_ABOVE : Setting.POSITIVE_BELOW;
        cures.add(Text.of("for round %d, %s", round, side.with(Prose.plain(gap.get().value()))));
      }
    }
    return new Provenance(
        false,
        pools,
        Text.of(
            "The threshold may be too strict. These count them as positive: %s.",
            Text.join("; ", cures)));
  }

  /** A threshold in the first wide gap among the negative readings. */
  private static Optional<Readings.Threshold> gap(Readings readings) {
    if (readings.threshold().isEmpty()) {
      return Optional.empty();
    }
    Readings.Threshold stated = readings.threshold().get();
    int sign = stated.above() ? 1 : -1;
    double[] rising =
        readings.readings().stream()
            .filter(
                reading ->
                    reading.call().isNegative() && reading.kind() != Layout.Kind.POSITIVE_CONTROL)
            .flatMapToDouble(reading -> reading.number().stream())
            .map(number -> sign * number)
            .sorted()
            .toArray();
    StatsAccumulator baseline = new StatsAccumulator();
    for (double next : rising) {
      if (baseline.count() >= Math.max(FEWEST_IN_THE_BASELINE, rising.length / 4)
          && next - baseline.mean()
              > Math.max(
                  DEVIATIONS * baseline.sampleStandardDeviation(),
                  SHARE_OF_THE_WAY * (sign * stated.value() - baseline.mean()))) {
        return Optional.of(
            new Readings.Threshold(
                sign * roundNumberBetween(baseline.max(), next), stated.above(), false));
      }
      baseline.add(next);
    }
    return Optional.empty();
  }

  private static double roundNumberBetween(double low, double high) {
    int decimals = (int) Math.ceil(-Math.log10((high - low) / 2));
    return BigDecimal.valueOf((low + high) / 2)
        .setScale(decimals, RoundingMode.HALF_EVEN)
        .doubleValue();
  }

  private static List<String> poolsBeyond(Readings.Threshold gap, Readings readings) {
    Map<String, Boolean> beyond = new LinkedHashMap<>();
    for (Readings.Reading reading : readings.readings()) {
      if (reading.kind() == Layout.Kind.POOL && !reading.call().equals(Result.LOST)) {
        beyond.merge(
            reading.name(),
            reading.number().stream().anyMatch(number -> number > gap.value() == gap.above()),
            Boolean::logicalAnd);
      }
    }
    return List.copyOf(Maps.filterValues(beyond, all -> all).keySet());
  }
}
