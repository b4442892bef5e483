package org.concgt.encoder.internal.scheme;

import java.util.List;
import java.util.Map;
import org.concgt.encoder.Forecast;
import org.concgt.model.Findings;
import org.concgt.model.Sizes;

/**
 * The encoder's half of one design, sized for one problem. It is immutable, and its constructor
 * throws {@link UnsuitableDesignException} for a problem that it cannot serve.
 */
public interface Scheme {
  Forecast forecast();

  /** Forecasts for a few typical truths, where the cost depends much on what is there. */
  default Map<Sizes, Forecast> typicalForecasts() {
    return Map.of();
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
