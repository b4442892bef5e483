package org.concgt.encoder.internal.adaptive;

import java.util.Arrays;
import org.concgt.encoder.internal.scheme.RoundBuilder;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Rng;
import org.concgt.model.Role;

/**
 * Two-stage standard group testing of one set, with its partners in every pool (De Bonis, Gasieniec
 * and Vaccaro, "Optimal two-stage algorithms for group testing problems").
 *
 * <p>Stage one deals the candidates out evenly to some pools, several times over. Stage two tests
 * alone each candidate that no negative pool has cleared. The answer is right whatever the deal,
 * which decides only how many are left.
 *
 * <p>The authors show that a matrix exists which always leaves few. This one is drawn at random, in
 * the shape with the fewest pools to expect in both stages: about a quarter of their {@link
 * #bound}, which it keeps to with overwhelming probability rather than always.
 *
 * @param layers how often the candidates are dealt out; 0 if testing each alone is cheaper
 * @param buckets the pools of one layer
 * @param meanPools the pools of both stages, if there are as many members as allowed
 */
record TwoStageTesting(int layers, int buckets, double meanPools) {
  /** The cheapest shape for up to {@code members} among the candidates. */
  static TwoStageTesting of(int candidates, int members) {
    TwoStageTesting best = new TwoStageTesting(0, 0, members == 0 ? 0 : candidates);
    // With more pools than members, a layer of positives shows that there are too many.
    for (int buckets = members + 1; buckets < best.meanPools; buckets++) {
      double cleared = 1;
      for (int member = 0; member < members; member++) {
        cleared *= Math.max(0, 1 - ((double) candidates / buckets - 1) / (candidates - 1 - member));
      }
      double left = candidates - members;
      for (int layers = 1; layers * buckets < best.meanPools; layers++) {
        left *= 1 - cleared;
        if (layers * buckets + members + left < best.meanPools) {
          best = new TwoStageTesting(layers, buckets, layers * buckets + members + left);
        }
      }
      if (cleared > 0.99) {
        break;
      }
    }
    return best;
  }

  /** The most pools of both stages by the authors' Corollary 3, as the paper quotes it. */
  static double bound(int candidates, int members) {
    double bits = StrictMath.log((double) candidates / members) / StrictMath.log(2);
    return 7.54 * members * bits + 16.21 * members - 2 * Math.E - 1;
  }

  /** Adds stage one for a set, or stage two if that alone is cheaper. */
  static void add(Lead.OpenSet set, RoundBuilder round, Rng rng) {
    int[] candidates = set.candidates().toArray();
    TwoStageTesting shape = of(candidates.length, set.size().max() - set.members().size());
    if (shape.layers == 0) {
      addSingles(set, round);
    }
    ItemSet partners = set.partners().list();
    for (int layer = 0; layer < shape.layers; layer++) {
      rng.shuffle(candidates);
      for (long bucket = 0; bucket < shape.buckets; bucket++) {
        int[] dealt =
            Arrays.copyOfRange(
                candidates,
                (int) (bucket * candidates.length / shape.buckets),
                (int) ((bucket + 1) * candidates.length / shape.buckets));
        Arrays.sort(dealt);
        round.add(Role.SCREEN, partners.or(ItemSet.of(dealt)));
      }
    }
  }

  /** Adds stage two for a set. */
  static void addSingles(Lead.OpenSet set, RoundBuilder round) {
    ItemSet partners = set.partners().list();
    set.candidates().forEach(item -> round.add(Role.SINGLE, partners.or(ItemSet.of(item))));
  }
}
