package org.concgt.decoder.internal.engines.posterior;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.concgt.internal.design.RulePrior;

/**
 * A rule that changes one item at a time, with the pools that it makes positive kept up to date.
 *
 * <p>The rule is a grid of slots: one for each set that a cause may have, and a last one for the
 * inhibitors. An empty slot is a set that is not there, and a cause without sets is not there
 * either. So putting an item into a slot can add a member, a set, a cause or an inhibitor alike.
 */
final class RuleState {
  private final LikelihoodTable table;
  private final long[][] columns;
  private final int setsPerCause;
  private final int inhibitorSlot;
  private final boolean hasKinds;

  /** The entries, in no order: an item's rank, and its slot. */
  private int[] ranks = new int[16];

  private int[] slots = new int[16];
  private int entries;

  private final int[] sizes;

  /** For each slot, the pools that hold one of its items. */
  private final long[][] met;

  /** For each cause, its sets as bits, and the pools that meet them all. */
  private final int[] setsOf;

  private final long[][] caused;

  /** The causes that have a set, as bits. */
  private int causes;

  private final Long2DoubleOpenHashMap priors = new Long2DoubleOpenHashMap();
  private long work;

  RuleState(LikelihoodTable table) {
    this.table = table;
    columns = table.columns();
    setsPerCause = table.setsPerCause();
    inhibitorSlot = table.inhibitorSlot();
    hasKinds = !table.prior().kinds().isEmpty();
    sizes = new int[inhibitorSlot + 1];
    met = new long[sizes.length][columns.length];
    setsOf = new int[inhibitorSlot / setsPerCause];
    caused = new long[setsOf.length][columns.length];
    priors.defaultReturnValue(Double.NaN);
  }

  /** The steps done so far, in the sense of a search budget. */
  long work() {
    return work;
  }

  int entries() {
    return entries;
  }

  int rank(int entry) {
    return ranks[entry];
  }

  int slot(int entry) {
    return slots[entry];
  }

  int size(int slot) {
    return sizes[slot];
  }

  /** The kind of item that a slot takes, or -1 for any. */
  int kind(int slot) {
    return hasKinds && slot != inhibitorSlot ? slot % setsPerCause : -1;
  }

  /** The first slot of a cause that is not there, or -1 if there can be no further cause. */
  int slotOfNewCause() {
    int cause = Integer.numberOfTrailingZeros(~causes);
    return cause < setsOf.length ? cause * setsPerCause : -1;
  }

  /** Whether two slots may not hold the same item. */
  boolean clash(int slot, int other) {
    return slot == inhibitorSlot
        || other == inhibitorSlot
        || slot / setsPerCause == other / setsPerCause;
  }

  boolean accepts(int slot, int rank) {
    if (kind(slot) >= 0 && kind(slot) != table.kinds()[rank]) {
      return false;
    }
    for (int entry = 0; entry < entries; entry++) {
      if (ranks[entry] == rank && clash(slot, slots[entry])) {
        return false;
      }
    }
    return true;
  }

  /**
   * Lists the slots that could take a further item, and returns their number. Empty slots that
   * would give the same rule count once.
   */
  int listOpenSlots(int[] open) {
    int count = 0;
    int all = (1 << setsPerCause) - 1;
    int considered = (causes | Integer.lowestOneBit(~causes)) & ((1 << setsOf.length) - 1);
    for (; considered != 0; considered &= considered - 1) {
      int cause = Integer.numberOfTrailingZeros(considered);
      int sets = hasKinds ? all : (setsOf[cause] | Integer.lowestOneBit(~setsOf[cause])) & all;
      for (; sets != 0; sets &= sets - 1) {
        open[count++] = cause * setsPerCause + Integer.numberOfTrailingZeros(sets);
      }
    }
    if (table.prior().mostInhibitors() > 0) {
      open[count++] = inhibitorSlot;
    }
    return count;
  }

  /** The other entry of an entry's cause, if that is just two sets of one member; otherwise -1. */
  int onlyPartner(int entry) {
    int slot = slots[entry];
    if (slot == inhibitorSlot
        || sizes[slot] != 1
        || Integer.bitCount(setsOf[slot / setsPerCause]) != 2) {
      return -1;
    }
    for (int other = 0; other < entries; other++) {
      if (other != entry && slots[other] / setsPerCause == slot / setsPerCause) {
        return sizes[slots[other]] == 1 ? other : -1;
      }
    }
    return -1;
  }

  /** Adds an item as the last entry. */
  void put(int slot, int rank) {
    if (entries == ranks.length) {
      ranks = Arrays.copyOf(ranks, 2 * entries);
      slots = Arrays.copyOf(slots, 2 * entries);
    }
    ranks[entries] = rank;
    slots[entries++] = slot;
    resize(slot, 1);
    for (int word = 0; word < columns.length; word++) {
      met[slot][word] |= columns[word][rank];
    }
    updateCause(slot);
  }

  /** Removes an entry, whose place the last one takes, and returns its rank. */
  @CanIgnoreReturnValue
  int take(int entry) {
    int rank = ranks[entry];
    int slot = slots[entry];
    ranks[entry] = ranks[--entries];
    slots[entry] = slots[entries];
    resize(slot, -1);
    long[] pools = met[slot];
    for (int word = 0; word < pools.length; word++) {
      pools[word] = 0;
    }
    for (int other = 0; other < entries; other++) {
      if (slots[other] == slot) {
        for (int word = 0; word < pools.length; word++) {
          pools[word] |= columns[word][ranks[other]];
        }
      }
    }
    updateCause(slot);
    return rank;
  }

  @CanIgnoreReturnValue
  int takeLast() {
    return take(entries - 1);
  }

  void clear() {
    while (entries > 0) {
      takeLast();
    }
  }

  /** Changes only the rule's shape, so as to ask for its prior and its open slots. Undo it next. */
  void resize(int slot, int change) {
    sizes[slot] += change;
    if (slot != inhibitorSlot) {
      int cause = slot / setsPerCause;
      int set = 1 << (slot - cause * setsPerCause);
      setsOf[cause] = sizes[slot] > 0 ? setsOf[cause] | set : setsOf[cause] & ~set;
      causes = setsOf[cause] != 0 ? causes | 1 << cause : causes & ~(1 << cause);
    }
  }

  private void updateCause(int slot) {
    if (slot != inhibitorSlot) {
      int cause = slot / setsPerCause;
      for (int word = 0; word < columns.length; word++) {
        caused[cause][word] = setsOf[cause] == 0 ? 0 : metByAll(cause, setsOf[cause], word);
      }
    }
    work += 20 + 4L * columns.length;
  }

  private long metByAll(int cause, int sets, int word) {
    long pools = -1;
    for (int rest = sets; rest != 0; rest &= rest - 1) {
      pools &= met[cause * setsPerCause + Integer.numberOfTrailingZeros(rest)][word];
    }
    return pools;
  }

  private long causedByAny(int some, int word) {
    long pools = 0;
    for (int rest = some; rest != 0; rest &= rest - 1) {
      pools |= caused[Integer.numberOfTrailingZeros(rest)][word];
    }
    return pools;
  }

  /** One word of the pools that the rule makes positive. */
  long positives(int word) {
    return causedByAny(causes, word) & ~met[inhibitorSlot][word];
  }

  long score(long[] weights) {
    long score = 0;
    for (int word = 0; word < weights.length; word++) {
      score += weights[word] * Long.bitCount(positives(word));
    }
    return score;
  }

  /**
   * Finds the pools whose results depend on whether they hold a further item of this slot, and for
   * each word of them what it gains if they do.
   *
   * @return the score that is lost with an item that is in none of them, as when it is a new set
   */
  long findDeciding(int slot, long[] weights, long[] deciding, long[] gains) {
    if (slot == inhibitorSlot) {
      for (int word = 0; word < weights.length; word++) {
        deciding[word] = positives(word);
        gains[word] = -weights[word];
      }
      return 0;
    }
    int cause = slot / setsPerCause;
    int otherSets = setsOf[cause] & ~(1 << (slot - cause * setsPerCause));
    long lost = 0;
    for (int word = 0; word < weights.length; word++) {
      deciding[word] =
          metByAll(cause, otherSets, word)
              & ~met[slot][word]
              & ~met[inhibitorSlot][word]
              & ~causedByAny(causes & ~(1 << cause), word);
      gains[word] = weights[word];
      lost += weights[word] * Long.bitCount(deciding[word]);
    }
    return sizes[slot] == 0 && otherSets != 0 ? lost : 0;
  }

  double logPrior() {
    long key = sizes[inhibitorSlot];
    for (int rest = causes; rest != 0; rest &= rest - 1) {
      int cause = Integer.numberOfTrailingZeros(rest);
      long sum = 0;
      for (int sets = setsOf[cause]; sets != 0; sets &= sets - 1) {
        int set = Integer.numberOfTrailingZeros(sets);
        sum +=
            HashCommon.murmurHash3(
                sizes[cause * setsPerCause + set] + (hasKinds ? (long) set << 32 : 0));
      }
      key += HashCommon.murmurHash3(sum);
    }
    double prior = priors.get(key);
    if (Double.isNaN(prior)) {
      prior = table.logPrior(key, this::shape);
      priors.put(key, prior);
    }
    return prior;
  }

  private RulePrior.Shape shape() {
    return new RulePrior.Shape(
        IntStream.range(0, setsOf.length)
            .filter(cause -> setsOf[cause] != 0)
            .mapToObj(
                cause ->
                    Arrays.copyOfRange(sizes, cause * setsPerCause, (cause + 1) * setsPerCause))
            .toArray(int[][]::new),
        sizes[inhibitorSlot]);
  }

  /** See {@link ScoredExplanation#key}. */
  long key() {
    long key = keyOfSlot(inhibitorSlot);
    for (int rest = causes; rest != 0; rest &= rest - 1) {
      int cause = Integer.numberOfTrailingZeros(rest);
      long sum = 0;
      for (int sets = setsOf[cause]; sets != 0; sets &= sets - 1) {
        sum += keyOfSlot(cause * setsPerCause + Integer.numberOfTrailingZeros(sets));
      }
      key += HashCommon.murmurHash3(sum);
    }
    return key;
  }

  private long keyOfSlot(int slot) {
    long sum = 0;
    for (int entry = 0; entry < entries; entry++) {
      sum += slots[entry] == slot ? HashCommon.murmurHash3(ranks[entry] + 1L) : 0;
    }
    return HashCommon.murmurHash3(sum);
  }

  ScoredExplanation snapshot() {
    work += 400;
    return new ScoredExplanation(
        Arrays.copyOf(ranks, entries),
        Arrays.copyOf(slots, entries),
        key(),
        score(table.weights()),
        logPrior());
  }

  void moveTo(int[] newRanks, int[] newSlots) {
    clear();
    for (int entry = 0; entry < newRanks.length; entry++) {
      put(newSlots[entry], newRanks[entry]);
    }
  }
}
