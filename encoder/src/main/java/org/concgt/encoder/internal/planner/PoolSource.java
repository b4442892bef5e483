package org.concgt.encoder.internal.planner;

/** One reason to test pools in a later round. */
@FunctionalInterface
public interface PoolSource {
  /**
   * Adds its pools, if it has any, and says whether the round is complete: then no later source is
   * asked.
   */
  boolean addTo(LaterRound round);
}
