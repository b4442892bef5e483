package org.concgt.decoder.internal.noisy;

import static org.concgt.decoder.internal.noisy.HeatBath.NOBODY;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.Arrays;
import org.concgt.decoder.Effort;
import org.concgt.model.Rng;
import org.concgt.model.SizeRange;

/**
 * Sets of admissible sizes that move through a {@link LikelihoodTable}.
 *
 * <p>A move replaces, adds or drops one member, or passes members between two sets. Random moves
 * leave the posterior under the given weights unchanged, and allocate nothing.
 */
final class MarkovChain {
  private final LikelihoodTable table;
  private final long[][] columns;
  private final int[][] members;
  private final int[] sizes;

  /** For each set, the pools that it meets. */
  private final long[][] covers;

  private final long[] open;
  private final HeatBath bath;
  private final Long2DoubleOpenHashMap priors = new Long2DoubleOpenHashMap();
  private long work;

  MarkovChain(LikelihoodTable table) {
    this.table = table;
    columns = table.columns();
    sizes = new int[table.sizes().sets()];
    members = new int[sizes.length][table.sizes().largest() + 1];
    covers = new long[sizes.length][columns.length];
    open = new long[columns.length];
    bath = new HeatBath(columns);
    priors.defaultReturnValue(Double.NaN);
  }

  /** The steps done so far, in the sense of {@link Effort}. */
  long work() {
    return work + bath.work();
  }

  /** Draws sizes, and then members from the first {@code reach} ranks, which must be enough. */
  void scatter(Rng rng, int reach) {
    Arrays.fill(sizes, 0);
    int spare = reach;
    for (SizeRange range : table.sizes().ranges()) {
      spare -= range.min();
    }
    for (int set = 0; set < sizes.length; set++) {
      SizeRange range = table.sizes().ranges().get(set);
      int extra = rng.nextInt(Math.min(range.max() - range.min(), spare) + 1);
      spare -= extra;
      while (sizes[set] < range.min() + extra) {
        int rank = rng.nextInt(reach);
        if (!isMember(rank)) {
          members[set][sizes[set]++] = rank;
        }
      }
      recover(set);
    }
  }

  void moveTo(int[][] sets) {
    for (int set = 0; set < sizes.length; set++) {
      sizes[set] = sets[set].length;
      System.arraycopy(sets[set], 0, members[set], 0, sizes[set]);
      recover(set);
    }
  }

  /**
   * A heat-bath move: empties one place of one set, and fills it with an item or with nobody, each
   * in proportion to its posterior.
   *
   * @param reach the ranks below this are tried, and must include all members unless {@code beyond}
   * @param beyond whether one block of further ranks is tried too, standing in for all of them
   */
  void replace(Rng rng, long[] weights, int reach, boolean beyond) {
    int set = rng.nextInt(sizes.length);
    int place = rng.nextInt(sizes[set] + 1);
    int former = take(set, place);
    double grown = logPriorWithOneMore(set);
    if (grown == Double.NEGATIVE_INFINITY) {
      return;
    }
    findOpen(set);
    bath.clear();
    bath.add(0, reach, open, weights, 0);
    int blocks = beyond ? (table.items() - 1) / reach : 0;
    if (blocks > 0) {
      // A member's own block must be the one tried, or the move could not be undone.
      int from = reach * (former >= reach ? former / reach : 1 + rng.nextInt(blocks));
      int to = Math.min(from + reach, table.items());
      bath.add(from, to, open, weights, HeatBath.logOf(blocks));
    }
    excludeMembers();
    double stay = logPrior() - grown;
    if (stay > Double.NEGATIVE_INFINITY) {
      // A larger set has more places to pick from, so it comes to this choice less often.
      bath.addNobody(
          (long) (stay * LikelihoodTable.UNIT)
              + HeatBath.logOf(sizes[set] + 2)
              - HeatBath.logOf(sizes[set] + 1));
    }
    put(set, bath.draw(rng));
  }

  /** A Metropolis move: two sets swap a member, or one hands a member to the other. */
  void trade(Rng rng, long[] weights) {
    if (sizes.length == 1) {
      return;
    }
    int first = rng.nextInt(sizes.length);
    int second = (first + 1 + rng.nextInt(sizes.length - 1)) % sizes.length;
    double before = ScoredExplanation.logMass(score(weights), logPrior());
    int choices = (sizes[first] + 1) * (sizes[second] + 1);
    int given = take(first, rng.nextInt(sizes[first] + 1));
    int received = take(second, rng.nextInt(sizes[second] + 1));
    put(first, received);
    put(second, given);
    double odds =
        HeatBath.exp(ScoredExplanation.logMass(score(weights), logPrior()) - before)
            * choices
            / ((sizes[first] + 1) * (sizes[second] + 1));
    if (rng.nextDouble() >= odds) {
      undoTrade(first, given, second, received);
    }
  }

  private void undoTrade(int first, int given, int second, int received) {
    sizes[first] -= received == NOBODY ? 0 : 1;
    sizes[second] -= given == NOBODY ? 0 : 1;
    put(first, given);
    put(second, received);
  }

  /** Offers everything that is one move away, with new members from the first ranks. */
  void offerNeighbours(BestExplanations leaders, int reach) {
    // Places are visited from the last, since a member that is put back goes to the end.
    for (int set = 0; set < sizes.length; set++) {
      for (int place = sizes[set]; place >= 0; place--) {
        int former = take(set, place);
        offer(leaders);
        offerAdditions(leaders, set, reach);
        for (int other = set + 1; other < sizes.length; other++) {
          for (int otherPlace = sizes[other]; otherPlace >= 0; otherPlace--) {
            int received = take(other, otherPlace);
            put(set, received);
            put(other, former);
            offer(leaders);
            undoTrade(set, former, other, received);
            take(set, former == NOBODY ? sizes[set] : sizes[set] - 1);
          }
        }
        put(set, former);
      }
    }
  }

  private void offerAdditions(BestExplanations leaders, int set, int reach) {
    double grown = logPriorWithOneMore(set);
    if (grown == Double.NEGATIVE_INFINITY) {
      return;
    }
    findOpen(set);
    long score = score(table.weights());
    for (int from = 0; from < reach; from += HeatBath.BLOCK) {
      int to = Math.min(from + HeatBath.BLOCK, reach);
      bath.clear();
      bath.add(from, to, open, table.weights(), score);
      long least = (long) ((leaders.floor() - grown) * LikelihoodTable.UNIT);
      for (int rank = from; rank < to; rank++) {
        if (bath.score(rank - from) >= least && !isMember(rank)) {
          put(set, rank);
          offer(leaders);
          take(set, sizes[set] - 1);
          least = (long) ((leaders.floor() - grown) * LikelihoodTable.UNIT);
        }
      }
    }
  }

  /** Offers the present sets. */
  void offer(BestExplanations leaders) {
    if (ScoredExplanation.logMass(score(table.weights()), logPrior()) > leaders.floor()) {
      leaders.add(fit());
    }
  }

  ScoredExplanation fit() {
    work += 400;
    int[][] sets = new int[sizes.length][];
    Arrays.setAll(sets, set -> Arrays.copyOf(members[set], sizes[set]));
    return new ScoredExplanation(sets, key(), score(table.weights()), logPrior());
  }

  /** Counts each member's rank once. */
  void countMembers(Int2IntOpenHashMap counts) {
    for (int set = 0; set < sizes.length; set++) {
      for (int place = 0; place < sizes[set]; place++) {
        counts.addTo(members[set][place], 1);
      }
    }
  }

  /** See {@link ScoredExplanation#key}. */
  long key() {
    long key = 0;
    for (int set = 0; set < sizes.length; set++) {
      long sum = 0;
      for (int place = 0; place < sizes[set]; place++) {
        sum += HashCommon.murmurHash3(members[set][place] + 1L);
      }
      key += HashCommon.murmurHash3(sum);
    }
    return key;
  }

  long score(long[] weights) {
    long score = 0;
    for (int word = 0; word < weights.length; word++) {
      long met = -1;
      for (long[] cover : covers) {
        met &= cover[word];
      }
      score += weights[word] * Long.bitCount(met);
    }
    return score;
  }

  private double logPrior() {
    long key = 0;
    for (int size : sizes) {
      key += HashCommon.murmurHash3(size + 1L);
    }
    double prior = priors.get(key);
    if (Double.isNaN(prior)) {
      prior = table.logPrior(sizes);
      priors.put(key, prior);
    }
    return prior;
  }

  private double logPriorWithOneMore(int set) {
    sizes[set]++;
    double prior = logPrior();
    sizes[set]--;
    return prior;
  }

  /** Finds the pools that lack only a member of this set. */
  private void findOpen(int set) {
    for (int word = 0; word < open.length; word++) {
      long lacking = -1;
      for (int other = 0; other < sizes.length; other++) {
        lacking &= other == set ? ~covers[other][word] : covers[other][word];
      }
      open[word] = lacking;
    }
  }

  private void excludeMembers() {
    for (int set = 0; set < sizes.length; set++) {
      for (int place = 0; place < sizes[set]; place++) {
        bath.exclude(members[set][place]);
      }
    }
  }

  private boolean isMember(int rank) {
    for (int set = 0; set < sizes.length; set++) {
      for (int place = 0; place < sizes[set]; place++) {
        if (members[set][place] == rank) {
          return true;
        }
      }
    }
    return false;
  }

  /** Removes a member. The place after the last holds nobody. */
  @CanIgnoreReturnValue
  private int take(int set, int place) {
    if (place == sizes[set]) {
      return NOBODY;
    }
    int rank = members[set][place];
    members[set][place] = members[set][--sizes[set]];
    recover(set);
    return rank;
  }

  private void put(int set, int rank) {
    if (rank != NOBODY) {
      members[set][sizes[set]++] = rank;
    }
    recover(set);
  }

  private void recover(int set) {
    for (int word = 0; word < columns.length; word++) {
      long cover = 0;
      for (int place = 0; place < sizes[set]; place++) {
        cover |= columns[word][members[set][place]];
      }
      covers[set][word] = cover;
    }
    work += 20 + columns.length * (sizes[set] + 2L);
  }
}
