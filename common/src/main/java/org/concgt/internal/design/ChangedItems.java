package org.concgt.internal.design;

import java.util.List;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Pool;
import org.concgt.model.Round;
import org.concgt.model.Tuning;

/** How an experiment goes on whose items are not as its design assumes. */
public final class ChangedItems {
  private ChangedItems() {}

  /** The items that were added, and have yet to be in a pool. */
  public static ItemSet waiting(Items items, List<Round> rounds) {
    ItemSet waiting = items.added().minus(items.withdrawn());
    for (int round = rounds.size() - 1; round >= 0 && !waiting.isEmpty(); round--) {
      for (Pool pool : rounds.get(round).pools()) {
        waiting = waiting.minus(pool.contents().list());
      }
    }
    return waiting;
  }

  /**
   * Whether the design's own algorithm chooses the later pools. None provides for added items, or
   * for exclusions.
   */
  public static boolean takesItsOwnSteps(Experiment experiment) {
    Items items = experiment.items();
    return experiment.design().hasStepsOfItsOwn()
        && !items.hasExclusions()
        && items.added().isEmpty();
  }

  /**
   * The experiment as its later rounds are planned and decoded. The guided search takes over from a
   * design that has lost its footing.
   */
  public static Experiment goingOn(Experiment experiment) {
    Design design = experiment.design();
    boolean holds =
        design.hasStepsOfItsOwn()
            ? takesItsOwnSteps(experiment)
            : experiment.items().added().isEmpty();
    return holds || design.goesOnUntilProven() || experiment.problem().isScreen()
        ? experiment
        : guided(experiment);
  }

  /** The same experiment under the guided search, which takes any pools. */
  public static Experiment guided(Experiment experiment) {
    Tuning tuning = experiment.tuning();
    Design takingAnyPools =
        Design.plannable().stream()
            .filter(design -> design.goesOnUntilProven() && !design.hasStepsOfItsOwn())
            .findFirst()
            .orElseThrow();
    return new Experiment(
        experiment.problem(),
        takingAnyPools,
        experiment.seed(),
        new Tuning(
            tuning.pools(), tuning.paperConstants(), tuning.width(), experiment.poolsPerRound()),
        experiment.plating(),
        experiment.designVersion());
  }
}
