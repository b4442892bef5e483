package org.concgt.encoder.internal.sampling;

import static java.util.Comparator.comparingDouble;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.concgt.encoder.Forecast;
import org.concgt.encoder.internal.scheme.RoundBuilder;
import org.concgt.encoder.internal.scheme.Scheme;
import org.concgt.encoder.internal.scheme.UnsuitableDesignException;
import org.concgt.internal.confirming.PoolHistory;
import org.concgt.message.Setting;
import org.concgt.model.Contents;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Problem;
import org.concgt.model.Rng;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.concgt.model.Sizes;
import org.concgt.model.Tree;
import org.concgt.model.Tuning;

/**
 * The pools of the paper's four randomized designs (Theorem 4).
 *
 * <p><b>Precondition.</b> There are two sets, and no result is wrong.
 *
 * <p><b>Idea.</b> A sample that meets one set and misses the other, added to every pool, turns the
 * search for the other set into standard group testing. Indicator pools (each sample) and reference
 * pools (each sample of A with each of B) find two such samples. Identification pools (a sample
 * with each row of a {@link Tree}) then find the sets. {@code sampling-1} tests those for every
 * sample at once; the others wait a round and test two samples' worth. {@code sampling-3} and
 * {@code las-vegas} use a smaller tree, and test what it leaves open one item at a time.
 *
 * <p><b>Guarantee.</b> The samples and the tree together fail no more often than the problem
 * allows, whatever the sets. After a failure the next round draws fresh samples, and tests all
 * items once.
 *
 * <p><b>Cost.</b> Pools are rules, so time and space follow their number and not their sizes.
 *
 * <p><b>Departures from the paper.</b> A keyed permutation picks each sample's n/s items, rounded
 * and without replacement, so a plan stores keys and no items. The stated success is that of the
 * first try; the pool of all items in the second ends a search among items that hold no sets. The
 * third stage tests only the items in doubt, since the only candidate of a positive pool is proven,
 * and is left out if there are none. Where doubt remains after {@code sampling-1} or {@code
 * sampling-2}, the answer is not unique, although the paper returns its list unchecked.
 *
 * <p>The paper's vectors show in the pools' names: R1-indicator-A3 is sample 3 of A,
 * R1-reference-A3-B7 adds sample 7 of B, R2-identification-A-12 is the chosen sample of A with row
 * 12 of M, and R3-single-1 is a chosen sample with one item.
 */
public final class SamplingScheme implements Scheme {
  /** The four designs differ in when they identify the members, and in what a failure costs. */
  public enum Variant {
    ONE_ROUND,
    TWO_ROUNDS,
    THREE_ROUNDS,
    LAS_VEGAS
  }

  private final Variant variant;
  private final Sizes sizes;
  private final int items;
  private final Plan plan;

  private record Plan(SampleCounts sampling, TreeShape tree) {}

  public SamplingScheme(Variant variant, Problem problem, Tuning tuning) {
    UnsuitableDesignException.requirePaperModel(problem, tuning);
    UnsuitableDesignException.requireTwoSets(problem);
    this.variant = variant;
    sizes = problem.sizes();
    items = problem.items().count();
    double failure = 1 - problem.success();
    plan =
        (tuning.paperConstants() ? byLemma(failure) : cheapest(failure))
            .filter(each -> firstPools(each) <= Round.MAX_POOLS)
            .orElseThrow(
                () ->
                    new UnsuitableDesignException(
                        "would need more than %,d pools in one round", Round.MAX_POOLS));
    if (failure() > failure) {
      throw new UnsuitableDesignException(
          "cannot reach %s for so few items with %s", Setting.SUCCESS, Setting.PAPER_CONSTANTS);
    }
  }

  /** The paper gives a quarter of the failures to each of A, B and the two sets' searches. */
  private Optional<Plan> byLemma(double failure) {
    return Optional.of(
        new Plan(SampleCounts.byLemma(items, sizes, failure / 4), tree(failure / 2)));
  }

  /** Tries several ways to share the failures between the tree and the samples. */
  private Optional<Plan> cheapest(double failure) {
    return Stream.of(0.75, 0.5, 0.25, 0.125, 0.0625)
        .map(share -> tree(share * failure))
        .distinct()
        .flatMap(
            tree ->
                SampleCounts.cheapest(items, sizes, failure - treeFailure(tree), firstRows(tree))
                    .map(sampling -> new Plan(sampling, tree))
                    .stream())
        .min(comparingDouble(each -> firstPools(each) + laterPools(each)));
  }

  private TreeShape tree(double failure) {
    return testsSingles()
        ? TreeShape.screening(items, sizes)
        : TreeShape.exact(items, sizes, failure);
  }

  private boolean testsSingles() {
    return variant == Variant.THREE_ROUNDS || variant == Variant.LAS_VEGAS;
  }

  private double treeFailure(TreeShape tree) {
    return testsSingles() ? 0 : tree.falseCandidates();
  }

  private double failure() {
    return plan.sampling.failure(sizes) + treeFailure(plan.tree);
  }

  /** The identification pools that each sample has in the sampling round. */
  private int firstRows(TreeShape tree) {
    return variant == Variant.ONE_ROUND ? tree.rows() : 0;
  }

  private long firstPools(Plan plan) {
    return plan.sampling.pools(firstRows(plan.tree));
  }

  private double laterPools(Plan plan) {
    return variant == Variant.ONE_ROUND
        ? 0
        : 2 * plan.tree.rows() + (testsSingles() ? plan.tree.falseCandidates() : 0);
  }

  @Override
  public Forecast forecast() {
    boolean repeats = variant == Variant.LAS_VEGAS;
    double attempts = repeats ? 1 / (1 - failure()) : 1;
    int pools = (int) firstPools(plan);
    int sample = plan.sampling.size();
    return new Forecast(
        pools,
        attempts * pools + laterPools(plan),
        attempts + (variant == Variant.ONE_ROUND ? 0 : testsSingles() ? 2 : 1),
        sample + Math.max(sample, plan.tree.largestRow()) * (1 - (double) sample / items),
        repeats ? 1 : 1 - failure(),
        repeats ? "never wrong" : testsSingles() ? "a failure is always noticed" : "");
  }

  @Override
  public void first(RoundBuilder round) {
    Rng rng = round.rng("samples");
    Map<String, Contents> a = samples("A", plan.sampling.countA(), rng);
    Map<String, Contents> b = samples("B", plan.sampling.countB(), rng);
    Map<String, Contents> all = new LinkedHashMap<>(a);
    all.putAll(b);
    all.forEach((label, sample) -> round.add(Role.INDICATOR, label, sample));
    a.forEach(
        (labelA, sampleA) ->
            b.forEach(
                (labelB, sampleB) ->
                    round.add(Role.REFERENCE, labelA + "-" + labelB, union(sampleA, sampleB))));
    if (variant == Variant.ONE_ROUND) {
      all.forEach((label, sample) -> addIdentification(label, sample, round));
    }
  }

  @Override
  public void next(PoolHistory history, Findings findings, RoundBuilder round) {
    if (findings.lead() instanceof Lead.Fresh) {
      first(round);
      // The likeliest cause of a failure is that there are no sets, and this one pool shows it.
      ItemSet all = ItemSet.all(items);
      if (!history.wasTested(all)) {
        round.add(Role.CONFIRM, all);
      }
    } else if (findings.lead() instanceof Lead.Samples samples) {
      addIdentification("A", samples.first(), round);
      addIdentification("B", samples.second(), round);
    } else if (findings.lead() instanceof Lead.Anchored anchored) {
      for (Lead.OpenSet set : anchored.sets()) {
        // Other partners come from the general search, and are for the shared follow-up.
        if (set.partners() instanceof Contents.Sample sample) {
          set.candidates().forEach(item -> round.add(Role.SINGLE, union(ItemSet.of(item), sample)));
        }
      }
    }
  }

  private Map<String, Contents> samples(String letter, int count, Rng rng) {
    Map<String, Contents> samples = new LinkedHashMap<>();
    for (int i = 1; i <= count; i++) {
      samples.put(letter + i, new Contents.Sample(items, plan.sampling.size(), rng.nextLong()));
    }
    return samples;
  }

  /** A row may hold no item, but the sample always does, so no pool is empty. */
  private void addIdentification(String label, Contents sample, RoundBuilder round) {
    Tree tree = plan.tree.withKey(round.rng("tree").nextLong());
    for (int row = 0; row < plan.tree.rows(); row++) {
      round.add(
          Role.IDENTIFICATION,
          label + "-" + (row + 1),
          union(new Contents.TreeRow(tree, row / tree.buckets(), row % tree.buckets()), sample));
    }
  }

  /** The decoder finds a pool's sample as its second part. */
  private Contents union(Contents part, Contents sample) {
    return new Contents.Union(items, part, sample);
  }
}
