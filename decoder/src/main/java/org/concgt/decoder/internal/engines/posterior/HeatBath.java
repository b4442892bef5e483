package org.concgt.decoder.internal.engines.posterior;

import java.util.Arrays;
import org.concgt.model.Rng;
import org.concgt.model.SizeRange;

/**
 * The scores of the items that could fill one place of a set: a run of ranks, perhaps a second run,
 * and perhaps nobody. Nearly all of a stochastic search's time is spent here.
 */
public final class HeatBath {
  /** The choice to leave the place empty. */
  static final int NOBODY = -1;

  /** So many scores stay in the fastest cache. */
  static final int BLOCK = 1024;

  /** Far below any score that is drawn from, yet near enough for a difference to fit an int. */
  private static final long EXCLUDED = -(1L << 40);

  /** {@link #ODDS} has an entry for every 64th of a natural log. */
  private static final int SHIFT = Long.numberOfTrailingZeros(LikelihoodTable.UNIT / 64);

  /** Falling powers of e, from 2^32 to zero. */
  private static final long[] ODDS = new long[23 * 64];

  private static final long[] LOGS = new long[SizeRange.MAX_MEMBERS + 3];

  static {
    Arrays.setAll(ODDS, i -> (long) (0x1p32 * StrictMath.exp(-i / 64.0)));
    Arrays.setAll(LOGS, i -> (long) (StrictMath.log(i) * LikelihoodTable.UNIT));
  }

  private final long[][] columns;
  private long[] scores = new long[64];
  private int count;
  private int firstRun;
  private int secondFrom;
  private int items;
  private long work;

  public HeatBath(long[][] columns) {
    this.columns = columns;
  }

  /** The natural log of a count, as a score. */
  static long logOf(int count) {
    return count < LOGS.length
        ? LOGS[count]
        : (long) (StrictMath.log(count) * LikelihoodTable.UNIT);
  }

  /** The exponential function, without its cost where the result is as good as zero. */
  static double exp(double log) {
    return log < -20 ? 0 : StrictMath.exp(log);
  }

  long work() {
    return work;
  }

  public void clear() {
    count = 0;
  }

  /** Adds a run of ranks, each scored {@code base} plus the weights of its open pools. */
  public void add(int from, int to, long[] open, long[] weights, long base) {
    int start = count;
    firstRun = start == 0 ? to - from : start;
    secondFrom = from;
    count += to - from;
    items = count;
    if (scores.length <= count) {
      scores = Arrays.copyOf(scores, 2 * count);
    }
    long[] sums = scores;
    Arrays.fill(sums, start, count, base);
    int shift = start - from;
    for (int word = 0; word < open.length; word += 2) {
      // Two words at a time halve the traffic to the sums.
      int next = Math.min(word + 1, open.length - 1);
      long[] column = columns[word];
      long[] nextColumn = columns[next];
      long mask = open[word];
      long nextMask = next == word ? 0 : open[next];
      long weight = weights[word];
      long nextWeight = weights[next];
      if ((mask | nextMask) != 0) {
        for (int rank = from; rank < to; rank++) {
          sums[rank + shift] +=
              weight * Long.bitCount(column[rank] & mask)
                  + nextWeight * Long.bitCount(nextColumn[rank] & nextMask);
        }
        work += to - from;
      }
    }
    work += to - from;
  }

  void addNobody(long score) {
    scores[count++] = score;
  }

  /** The score of the candidate that was added at this position. */
  public long score(int position) {
    return scores[position];
  }

  /** Rules an item out. The first run must begin at rank 0. */
  void exclude(int rank) {
    if (rank < firstRun) {
      scores[rank] = EXCLUDED;
    } else if (rank >= secondFrom && rank - secondFrom < items - firstRun) {
      scores[firstRun + rank - secondFrom] = EXCLUDED;
    }
  }

  /** Rules out the items of all other kinds. */
  void keepKind(byte[] kindByRank, int kind) {
    for (int i = 0; i < items; i++) {
      scores[i] =
          kindByRank[i < firstRun ? i : secondFrom + i - firstRun] == kind ? scores[i] : EXCLUDED;
    }
  }

  /** Draws a rank or {@link #NOBODY} with the scores as log odds, and uses them up. */
  int draw(Rng rng) {
    long[] sums = scores;
    long best = EXCLUDED;
    for (int i = 0; i < count; i++) {
      best = Math.max(best, sums[i]);
    }
    long total = 0;
    for (int i = 0; i < count; i++) {
      total += ODDS[Math.min((int) ((best - sums[i]) >> SHIFT), ODDS.length - 1)];
      sums[i] = total;
    }
    work += count + 100;
    long point = (long) (rng.nextDouble() * total);
    int low = 0;
    for (int high = count - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (sums[middle] > point) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low == items ? NOBODY : low < firstRun ? low : secondFrom + low - firstRun;
  }
}
