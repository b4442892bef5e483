package org.concgt.decoder.internal.engines.posterior;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.concgt.model.Counting;
import org.concgt.model.Rng;

/**
 * Samples the posterior by parallel tempering, to learn how much of it a list leaves out.
 *
 * <p>Chains stand on a ladder, from one that ignores the results to one that trusts them as stated,
 * and neighbours swap rungs. Whenever the last chain is on a listed explanation, it is redrawn from
 * the whole list. That keeps the posterior as it is, and crosses any valley between listed
 * explanations.
 */
final class ParallelTempering {
  /** The most log odds that a result lends on each rung. */
  private static final double[] TRUST = {
    0, 0.25, 0.5, 0.8, 1.1, 1.5, 2, 2.7, 3.7, 5.2, 8, Double.POSITIVE_INFINITY
  };

  private static final int MOVES_PER_SWEEP = 2;

  private final LikelihoodTable table;
  private final Rng rng;
  private final int reach;
  private final boolean hasItemsToSpare;
  private final List<long[]> rungs = new ArrayList<>();
  private final List<MarkovChain> chains = new ArrayList<>();

  /**
   * What a number of samples showed.
   *
   * @param unlisted those that were not on the list
   * @param logMass the log of the sum of all explanations' masses, as the ladder estimates it
   */
  record Tally(int samples, List<ScoredExplanation> unlisted, double logMass) {}

  ParallelTempering(LikelihoodTable table, ScoredExplanation start, long seed) {
    this.table = table;
    rng = new Rng(seed, "tempering", 0);
    reach =
        Math.min(table.items(), 8 * Math.max((int) Math.sqrt(table.items()), table.usualMembers()));
    hasItemsToSpare = table.usualMembers() < table.items();
    for (double trust : TRUST) {
      // A rung just short of the last would only double it.
      boolean last = trust > 0 && Arrays.equals(table.weights(1.2 * trust), table.weights());
      long[] weights = last ? table.weights() : table.weights(trust);
      MarkovChain chain = new MarkovChain(table);
      chain.scatter(rng, table.items());
      chains.add(chain);
      rungs.add(weights);
      if (last) {
        chain.moveTo(start);
        break;
      }
    }
  }

  long work() {
    return chains.stream().mapToLong(MarkovChain::work).sum();
  }

  /** Takes samples, after a third as many to settle, and offers all it meets to the list. */
  Tally sample(List<ScoredExplanation> listed, int samples, BestExplanations leaders) {
    LongSet keys = new LongOpenHashSet();
    double[] cumulative = new double[listed.size()];
    double total = 0;
    for (int i = 0; i < cumulative.length; i++) {
      keys.add(listed.get(i).key());
      total += HeatBath.exp(listed.get(i).logMass() - listed.get(0).logMass());
      cumulative[i] = total;
    }
    int last = rungs.size() - 1;
    List<ScoredExplanation> unlisted = new ArrayList<>();
    double[] logRatios = new double[last];
    Arrays.fill(logRatios, Double.NEGATIVE_INFINITY);
    for (int sample = -samples / 3; sample < samples; sample++) {
      sweep(sample & 1, leaders);
      MarkovChain chain = chains.get(last);
      if (keys.contains(chain.rule().key())) {
        int found = Arrays.binarySearch(cumulative, rng.nextDouble() * total);
        chain.moveTo(listed.get(found < 0 ? ~found : found));
      } else if (sample >= 0) {
        unlisted.add(chain.rule().snapshot());
      }
      for (int rung = 0; rung < last && sample >= 0; rung++) {
        logRatios[rung] = Counting.logSum(logRatios[rung], rise(chains.get(rung), rung));
      }
    }
    double logMass = Arrays.stream(logRatios).sum() - last * StrictMath.log(samples);
    return new Tally(samples, unlisted, logMass);
  }

  private void sweep(int parity, BestExplanations leaders) {
    for (int rung = 0; rung < rungs.size(); rung++) {
      MarkovChain chain = chains.get(rung);
      if (rung == 0 && hasItemsToSpare) {
        // With items to spare, scattering draws from the prior itself.
        chain.scatter(rng, table.items());
        continue;
      }
      for (int move = 0; move < MOVES_PER_SWEEP; move++) {
        chain.step(rng, rungs.get(rung), reach, true);
        chain.offer(leaders);
      }
    }
    // Even and odd pairs take turns, so that a chain keeps its direction along the ladder.
    for (int rung = parity; rung + 1 < rungs.size(); rung += 2) {
      double gain = rise(chains.get(rung), rung) - rise(chains.get(rung + 1), rung);
      if (rng.nextDouble() < HeatBath.exp(gain)) {
        Collections.swap(chains, rung, rung + 1);
      }
    }
  }

  /** By how much a chain's log likelihood is higher on the next rung than on this one. */
  private double rise(MarkovChain chain, int rung) {
    return ScoredExplanation.logMass(
        chain.rule().score(rungs.get(rung + 1)) - chain.rule().score(rungs.get(rung)), 0);
  }
}
