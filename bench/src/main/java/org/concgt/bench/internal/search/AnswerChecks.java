package org.concgt.bench.internal.search;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.decoder.internal.assay.Assay;
import org.concgt.decoder.internal.assay.ErrorRateEstimate;
import org.concgt.internal.confirming.ConfirmingPools;
import org.concgt.internal.design.Confirming;
import org.concgt.internal.design.RuleLogic;
import org.concgt.model.Counting;
import org.concgt.model.Experiment;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Problem;
import org.concgt.model.Result;
import org.concgt.model.Rng;
import org.concgt.model.RuleBounds;

/** The pools that a search adds before it lets an answer stand. */
final class AnswerChecks {
  /** A test that errs all the time would otherwise be asked for ever. */
  private static final int MOST_READINGS = 60;

  /** No negative pool takes more of the spot checks. */
  private static final int MOST_SPOT_CHECKS = 8;

  /**
   * A command gets one more spot check for so many bits of its answer, each of which took about a
   * run.
   */
  private static final double BITS_PER_SPOT_CHECK = 3;

  private final Experiment experiment;
  private final Explanation answer;
  private final ResultLog log;
  private final List<ItemSet> positives;
  private final List<ItemSet> negatives;

  AnswerChecks(Experiment experiment, Explanation answer, ResultLog log) {
    this.experiment = experiment;
    this.answer = answer;
    this.log = log;
    Problem problem = experiment.problem();
    // For several causes in small pools, the negative pools would be a whole covering.
    boolean tuplesOnly = problem.isCapped() && problem.bounds().causes() > 1;
    List<ItemSet> proof =
        tuplesOnly
            ? RuleLogic.smallestTuples(answer).orElse(List.of())
            : ConfirmingPools.of(experiment, answer);
    positives = proof.stream().filter(answer::isPositive).toList();
    negatives = proof.stream().filter(pool -> !answer.isPositive(pool)).toList();
  }

  /**
   * While the test seems steady: one repeat of each result that the answer rests on. A wrong result
   * elsewhere costs runs, and leads to a contradiction, but cannot be proven. A person is spared
   * those that spot checks read again anyway.
   */
  List<ItemSet> repeats(Caution caution) {
    if (caution.repeats == 0) {
      return List.of();
    }
    List<ItemSet> spared = caution == Caution.PERSON ? spotChecked(caution.spotChecks) : List.of();
    return Stream.concat(negatives.stream(), tuples().stream())
        .filter(
            pool ->
                log.repeats(pool) == 0
                    && !spared.contains(pool)
                    && (log.losses(pool) == 0 || !log.readings(pool).equals(Result.LOST)))
        .toList();
  }

  /**
   * Small positive pools that hold every member between them, or with several causes every tuple.
   */
  private List<ItemSet> tuples() {
    List<ItemSet> tuples = new ArrayList<>();
    for (ItemSet pool : positives) {
      boolean control =
          positives.stream().anyMatch(other -> other.size() < pool.size() && other.isIn(pool));
      if (!control && (!answer.otherCauses().isEmpty() || !pool.isIn(ItemSet.union(tuples)))) {
        tuples.add(pool);
      }
    }
    // A tuple that gave no result stood in a larger pool.
    UnaryOperator<ItemSet> larger =
        tuple -> log.positives().stream().filter(tuple::isIn).findFirst().orElse(tuple);
    return tuples.stream()
        .map(it -> log.losses(it) == 0 ? it : larger.apply(it))
        .distinct()
        .toList();
  }

  /**
   * Parts of the large negative pools, each with the members that its pool holds. One is positive
   * if it has a member that an item outside it masked. Between them, the parts of a pool also read
   * its items once more.
   */
  List<ItemSet> spotChecks(Caution caution) {
    // The pools of a search for several causes or inhibitors are random parts themselves.
    RuleBounds bounds = experiment.problem().bounds();
    int count = bounds.isOneCause() ? spotCheckCount(caution) : bounds.causes() > 1 ? 0 : 2;
    List<ItemSet> large = spotChecked(count);
    return IntStream.range(0, large.size())
        .mapToObj(
            index ->
                parts(large.get(index), Math.min(MOST_SPOT_CHECKS, count / large.size()), index))
        .flatMap(List::stream)
        .distinct()
        .filter(pool -> log.attempts(pool) == 0)
        .toList();
  }

  private int spotCheckCount(Caution caution) {
    int[] sizes = answer.sizes();
    double bits = Counting.logPlacements(experiment.items().count(), sizes) / StrictMath.log(2);
    return caution.spotChecks + (caution.isPerson() ? 0 : (int) (bits / BITS_PER_SPOT_CHECK));
  }

  /**
   * Each takes two spot checks at least. Under a cap on pool size, all pools are small parts
   * already.
   */
  private List<ItemSet> spotChecked(int count) {
    return negatives.stream()
        .filter(pool -> !pool.meets(answer.inhibitors()) && log.readings(pool).isNegative())
        .filter(pool -> pool.minus(answer.members()).size() > 1)
        .limit(experiment.problem().isCapped() ? 0 : count / 2)
        .toList();
  }

  private List<ItemSet> parts(ItemSet pool, int count, int index) {
    ItemSet members = pool.and(answer.members());
    int[] others = pool.minus(members).toArray();
    new Rng(experiment.seed(), "spot checks", index).shuffle(others);
    // An item goes into half of the parts. By Sperner's theorem, that parts the most pairs both
    // ways.
    int[] patterns =
        IntStream.range(0, 1 << count)
            .filter(bits -> Integer.bitCount(bits) == count / 2)
            .toArray();
    IntFunction<ItemSet> ranks =
        part ->
            ItemSet.where(others.length, at -> (patterns[at % patterns.length] >> part & 1) != 0);
    return IntStream.range(0, count)
        .mapToObj(part -> ItemSet.of(ranks.apply(part).stream().map(at -> others[at]).toArray()))
        .filter(part -> !part.isEmpty())
        .map(part -> experiment.items().needs().closure(part.or(members)))
        .toList();
  }

  /**
   * Once the test is flaky: the pools of the proof that need another reading. None if one refutes
   * the answer.
   */
  List<ItemSet> unsure(ErrorRateEstimate rates) {
    List<ItemSet> due = new ArrayList<>();
    for (ItemSet pool : Iterables.concat(negatives, positives)) {
      boolean positive = answer.isPositive(pool);
      if (isSure(pool, !positive, rates)) {
        return List.of();
      }
      if (!isSure(pool, positive, rates)
          && log.attempts(pool) < MOST_READINGS
          && log.losses(pool) < Confirming.MOST_TRIES + log.attempts(pool) / 2) {
        due.add(pool);
      }
    }
    due.sort(Comparator.comparingInt(log::attempts));
    return due;
  }

  private boolean isSure(ItemSet pool, boolean positive, ErrorRateEstimate rates) {
    Result result = log.readings(pool);
    return (positive ? result.isPositive() : result.isNegative())
        && Assay.of(experiment.problem().noise()).isSure(result)
        && rates.isSure(result, positive);
  }

  /** The pools of the proof that were never tested. */
  List<ItemSet> untested() {
    return Stream.concat(negatives.stream(), positives.stream())
        .filter(pool -> log.attempts(pool) == 0)
        .toList();
  }
}
