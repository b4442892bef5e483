package org.concgt.internal.design;

import java.util.List;
import java.util.Optional;
import org.concgt.model.Experiment;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Noise;
import org.concgt.model.Problem;
import org.concgt.model.Result;

/**
 * The terms of a confirmation. The decoder holds results to them, and the encoder plans for them.
 */
public final class Confirming {
  /** The log of {@link Noise#CONFIRMING_ODDS}. */
  public static final double LOG_ODDS = StrictMath.log(Noise.CONFIRMING_ODDS);

  /** A confirming pool without a sure result is given up at so many times the usual readings. */
  public static final int MOST_TRIES = 3;

  /** How many agreeing readings make a result sure. */
  public static int readingsNeeded(Noise noise, boolean positive) {
    return (int) Math.ceil(LOG_ODDS / Math.abs(noise.logOdds(Result.of(positive))));
  }

  /**
   * Whether a plan with stated rounds leaves confirming until the user asks for it. Large pools
   * that are cut into chunks and then repeated can add a third or more to its cost.
   */
  public static boolean waitsUntilAskedFor(Problem problem) {
    return problem.isCapped() && !problem.noise().isNone();
  }

  /** Whether negative pools prove nothing without a positive control. Version 1 had none. */
  public static boolean needsControl(Experiment experiment) {
    return experiment.designVersion() > 1 || !experiment.problem().bounds().isOneCause();
  }

  /**
   * Whether each cause has to be shown on its own, and every other ruled out. With one cause, the
   * rule "one from each set" lets a few pools stand for all, unless tuples bring along what they
   * need.
   */
  public static boolean needsEveryTuple(Problem problem, Explanation claim) {
    return problem.bounds().causes() > 1
        || !claim.otherCauses().isEmpty()
        || !problem.items().needs().isNone();
  }

  /** The large negative pools that confirm a rule of several causes, if the bench can test them. */
  public static Optional<List<ItemSet>> largePoolsWithinLimits(Problem problem, Explanation claim) {
    return RuleLogic.largestNegativePools(claim, problem.items().count())
        .filter(pools -> !problem.items().hasExclusions())
        .filter(
            pools -> pools.stream().allMatch(pool -> pool.size() < problem.limits().maxPoolSize()));
  }

  /**
   * Whether no part of an answer may rest on one result of the search alone. Versions 1 and 2 let
   * it.
   */
  public static boolean needsSecondWitnesses(Experiment experiment) {
    return experiment.designVersion() > 2;
  }
}
