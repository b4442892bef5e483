package org.concgt.model;

import java.util.Locale;

/** Why a pool is in the plan. */
public enum Role {
  /** An ordinary pool of a design. */
  SEARCH,
  /** Part of the first stage of two-stage standard group testing. */
  SCREEN,
  /** One candidate, with partners that meet all the other sets. */
  SINGLE,
  /** One sample of a sampling design. */
  INDICATOR,
  /** Two samples together. */
  REFERENCE,
  /** A sample together with a row of the tree design. */
  IDENTIFICATION,
  /** Part of the proof of an explanation. */
  CONFIRM,
  /** An earlier pool again, because its result was suspect or lost. */
  RETEST,
  /** An item without an effect, whose reading shows the baseline of its plate. */
  BASELINE,
  /** A pool that the user made beside the plan. */
  OWN;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
