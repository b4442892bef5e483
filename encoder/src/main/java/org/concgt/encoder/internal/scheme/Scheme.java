package org.concgt.encoder.internal.scheme;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concgt.encoder.Forecast;
import org.concgt.encoder.internal.prediction.TypicalTruths;
import org.concgt.internal.confirming.PoolHistory;
import org.concgt.model.Findings;
import org.concgt.model.Problem;
import org.concgt.model.Sizes;

/**
 * The encoder's half of one design, sized for one problem. It is immutable, and its constructor
 * throws {@link UnsuitableDesignException} for a problem that it cannot serve.
 */
public interface Scheme {
  Forecast forecast();

  /** The forecast if one cause of these sizes is the truth; empty if the design cannot tell. */
  default Optional<Forecast> forecastFor(int[] sizes, Problem problem) {
    return Optional.of(forecast())
        .filter(worst -> Arrays.equals(sizes, TypicalTruths.largest(problem)));
  }

  /** Those for all typical truths. */
  default Map<Sizes, Forecast> forecasts(Problem problem) {
    Map<Sizes, Forecast> forecasts = new LinkedHashMap<>();
    TypicalTruths.of(problem)
        .forEach(
            sizes ->
                forecastFor(sizes, problem)
                    .ifPresent(forecast -> forecasts.put(Sizes.exactly(sizes), forecast)));
    return Collections.unmodifiableMap(forecasts);
  }

  /** Sentences on what the promise rests on, where the design's name does not tell. */
  default List<String> remarks() {
    return List.of();
  }

  /** Whether no design takes far fewer pools, in however many rounds. */
  default boolean isNearCountingBound() {
    return false;
  }

  void first(RoundBuilder round);

  /**
   * Adds the design's own next pools. If it adds none, the sources that all designs share take
   * over: retests, pools that settle what is open, and confirming pools.
   */
  default void next(PoolHistory history, Findings findings, RoundBuilder round) {}
}
