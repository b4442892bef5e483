package org.concgt.decoder.internal.engines.posterior;

import static com.google.common.base.Preconditions.checkState;

import java.util.Arrays;
import org.concgt.internal.design.RulePrior;
import org.concgt.model.Rng;

/**
 * A rule that moves through a {@link LikelihoodTable}. Each random move leaves the posterior under
 * the given weights unchanged, and allocates nothing.
 */
final class MarkovChain {
  /** After so many shapes for which the items do not suffice, the smallest one is taken. */
  private static final int MOST_SHAPES_DRAWN = 50;

  private final LikelihoodTable table;
  private final RuleState rule;
  private final HeatBath bath;
  private final int[] openSlots;
  private final long[] deciding;
  private final long[] gains;

  MarkovChain(LikelihoodTable table) {
    this.table = table;
    rule = new RuleState(table);
    bath = new HeatBath(table.columns());
    openSlots = new int[table.inhibitorSlot() + 1];
    deciding = new long[table.columns().length];
    gains = new long[deciding.length];
  }

  /** The steps done so far, in the sense of a search budget. */
  long work() {
    return rule.work() + bath.work();
  }

  RuleState rule() {
    return rule;
  }

  void moveTo(ScoredExplanation explanation) {
    rule.moveTo(explanation.ranks(), explanation.slots());
  }

  /**
   * Draws a rule from the prior, with items from the first {@code reach} ranks where they suffice.
   */
  void scatter(Rng rng, int reach) {
    for (int attempt = 0; attempt < MOST_SHAPES_DRAWN; attempt++) {
      if (fill(table.prior().drawShape(rng), rng, reach)) {
        return;
      }
    }
    checkState(fill(table.prior().smallestShape(), rng, table.items()), "too few items");
  }

  private boolean fill(RulePrior.Shape shape, Rng rng, int reach) {
    rule.clear();
    int[][] causes = shape.causes();
    boolean filled = causes.length * table.setsPerCause() <= table.inhibitorSlot();
    for (int cause = 0; cause < causes.length; cause++) {
      for (int set = 0; set < causes[cause].length && filled; set++) {
        filled = fill(cause * table.setsPerCause() + set, causes[cause][set], rng, reach);
      }
    }
    return filled && fill(table.inhibitorSlot(), shape.inhibitors(), rng, reach);
  }

  private boolean fill(int slot, int size, Rng rng, int reach) {
    // So many refusals in a row all but prove that no item is left.
    for (int refusals = 0; rule.size(slot) < size && refusals < 30L * reach; refusals++) {
      int rank = rng.nextInt(reach);
      if (rule.accepts(slot, rank)) {
        rule.put(slot, rank);
        refusals = 0;
      }
    }
    return rule.size(slot) == size;
  }

  /**
   * One move of each kind.
   *
   * @param reach the ranks below this are tried, and must include all members unless {@code beyond}
   * @param beyond whether one block of further ranks is tried too, standing in for all of them
   */
  void step(Rng rng, long[] weights, int reach, boolean beyond) {
    redraw(rng, weights, reach, beyond);
    if (rng.nextInt(2) == 0) {
      swap(rng, weights);
    } else {
      relocate(rng, weights);
    }
    if (table.prior().mostCauses() > 1 && table.setsPerCause() > 1 && rng.nextInt(4) == 0) {
      redrawPair(rng, weights, reach);
    }
  }

  /**
   * A heat-bath move: picks an entry or an open slot, and fills that place with an item or with
   * nobody, each in proportion to its posterior.
   */
  private void redraw(Rng rng, long[] weights, int reach, boolean beyond) {
    int choice = rng.nextInt(rule.entries() + rule.listOpenSlots(openSlots));
    int slot = choice < rule.entries() ? rule.slot(choice) : openSlots[choice - rule.entries()];
    int former = choice < rule.entries() ? rule.take(choice) : HeatBath.NOBODY;
    rule.resize(slot, 1);
    double priorIfFilled = rule.logPrior();
    int choicesIfFilled = rule.entries() + 1 + rule.listOpenSlots(openSlots);
    rule.resize(slot, -1);
    if (priorIfFilled == Double.NEGATIVE_INFINITY) {
      return;
    }
    // Inhibitors are in few positive pools, so they have the last ranks.
    long lost =
        scoreItems(
            slot,
            weights,
            slot == table.inhibitorSlot() ? table.items() : reach,
            beyond,
            former,
            rng);
    double priorIfEmpty = rule.logPrior();
    if (priorIfEmpty > Double.NEGATIVE_INFINITY) {
      // A rule with more places to pick from comes to this one less often.
      bath.addNobody(
          lost
              + (long) ((priorIfEmpty - priorIfFilled) * LikelihoodTable.UNIT)
              + HeatBath.logOf(choicesIfFilled)
              - HeatBath.logOf(rule.entries() + rule.listOpenSlots(openSlots)));
    }
    int rank = bath.draw(rng);
    if (rank != HeatBath.NOBODY) {
      rule.put(slot, rank);
    }
  }

  /**
   * Fills the bath with the items that a slot accepts, and returns the score of leaving it as it
   * is.
   */
  private long scoreItems(
      int slot, long[] weights, int reach, boolean beyond, int former, Rng rng) {
    long lost = rule.findDeciding(slot, weights, deciding, gains);
    bath.clear();
    bath.add(0, reach, deciding, gains, 0);
    int blocks = beyond ? (table.items() - 1) / reach : 0;
    if (blocks > 0) {
      // A member's own block must be the one tried, or the move could not be undone.
      int from = reach * (former >= reach ? former / reach : 1 + rng.nextInt(blocks));
      bath.add(
          from, Math.min(from + reach, table.items()), deciding, gains, HeatBath.logOf(blocks));
    }
    if (rule.kind(slot) >= 0) {
      bath.keepKind(table.kinds(), rule.kind(slot));
    }
    for (int entry = 0; entry < rule.entries(); entry++) {
      if (rule.clash(slot, rule.slot(entry))) {
        bath.exclude(rule.rank(entry));
      }
    }
    return lost;
  }

  /**
   * A heat-bath move for a whole cause of two items: given one of them, it draws the other or drops
   * the cause. Such a cause could hardly grow an item at a time, since its first item alone would
   * make too many pools positive.
   */
  private void redrawPair(Rng rng, long[] weights, int reach) {
    int choice = rng.nextInt(pairedEntries(reach) + 1);
    int entry = 0;
    while (entry < rule.entries() && !(isPaired(entry, reach) && choice-- == 0)) {
      entry++;
    }
    int first;
    int secondSet;
    if (entry < rule.entries()) {
      int partner = rule.onlyPartner(entry);
      first = rule.rank(entry);
      secondSet = rule.kind(rule.slot(partner));
      rule.take(Math.max(entry, partner));
      rule.take(Math.min(entry, partner));
    } else {
      first = rng.nextInt(reach);
      secondSet =
          table.kinds().length == 0
              ? -1
              : (table.kinds()[first] + 1 + rng.nextInt(table.setsPerCause() - 1))
                  % table.setsPerCause();
    }
    int start = rule.slotOfNewCause();
    int firstSlot = start + (secondSet < 0 ? 0 : table.kinds()[first]);
    if (start < 0 || !rule.accepts(firstSlot, first)) {
      return;
    }
    int secondSlot = start + (secondSet < 0 ? 1 : secondSet);
    double priorWithout = rule.logPrior();
    int choicesWithout = pairedEntries(reach) + 1;
    rule.put(firstSlot, first);
    rule.resize(secondSlot, 1);
    double priorWith = rule.logPrior();
    rule.resize(secondSlot, -1);
    int second = HeatBath.NOBODY;
    if (priorWith > Double.NEGATIVE_INFINITY) {
      long unused = scoreItems(secondSlot, weights, reach, false, HeatBath.NOBODY, rng);
      if (priorWithout > Double.NEGATIVE_INFINITY) {
        int proposals = reach * (secondSet < 0 ? 1 : table.setsPerCause() - 1);
        bath.addNobody(
            (long) ((priorWithout - priorWith) * LikelihoodTable.UNIT)
                + HeatBath.logOf(choicesWithout + 2)
                - HeatBath.logOf(choicesWithout)
                - HeatBath.logOf(proposals));
      }
      second = bath.draw(rng);
    }
    if (second == HeatBath.NOBODY) {
      rule.takeLast();
    } else {
      rule.put(secondSlot, second);
    }
  }

  private boolean isPaired(int entry, int reach) {
    int partner = rule.onlyPartner(entry);
    return partner >= 0 && Math.max(rule.rank(entry), rule.rank(partner)) < reach;
  }

  private int pairedEntries(int reach) {
    int count = 0;
    for (int entry = 0; entry < rule.entries(); entry++) {
      count += isPaired(entry, reach) ? 1 : 0;
    }
    return count;
  }

  /** A Metropolis move: two items change slots. */
  private void swap(Rng rng, long[] weights) {
    int one = rng.nextInt(rule.entries());
    int other = rng.nextInt(rule.entries());
    long before = rule.score(weights);
    if (trySwap(one, other)
        && rng.nextDouble()
            >= HeatBath.exp(ScoredExplanation.logMass(rule.score(weights) - before, 0))) {
      undoSwap();
    }
  }

  /** Swaps two entries' items if their slots accept them, which makes them the last two. */
  private boolean trySwap(int one, int other) {
    int high = Math.max(one, other);
    int low = Math.min(one, other);
    int highSlot = rule.slot(high);
    int lowSlot = rule.slot(low);
    if (highSlot == lowSlot) {
      return false;
    }
    int highRank = rule.take(high);
    int lowRank = rule.take(low);
    boolean accepted = rule.accepts(highSlot, lowRank) && rule.accepts(lowSlot, highRank);
    rule.put(highSlot, accepted ? lowRank : highRank);
    rule.put(lowSlot, accepted ? highRank : lowRank);
    return accepted;
  }

  private void undoSwap() {
    checkState(trySwap(rule.entries() - 1, rule.entries() - 2));
  }

  /** A Metropolis move: an item goes to another slot. */
  private void relocate(Rng rng, long[] weights) {
    double before = ScoredExplanation.logMass(rule.score(weights), rule.logPrior());
    int entry = rng.nextInt(rule.entries());
    int from = rule.slot(entry);
    int rank = rule.take(entry);
    int to = openSlots[rng.nextInt(rule.listOpenSlots(openSlots))];
    if (to != from && rule.accepts(to, rank)) {
      rule.put(to, rank);
      if (rng.nextDouble()
          < HeatBath.exp(
              ScoredExplanation.logMass(rule.score(weights), rule.logPrior()) - before)) {
        return;
      }
      rule.takeLast();
    }
    rule.put(from, rank);
  }

  /** Offers everything that is one move away from a rule, with new items from the first ranks. */
  void offerNeighbours(ScoredExplanation centre, BestExplanations leaders, int reach) {
    moveTo(centre);
    for (int slot : openSlots()) {
      offerAdditions(leaders, slot, reach);
    }
    for (int entry = 0; entry < centre.ranks().length; entry++) {
      moveTo(centre);
      int rank = rule.take(entry);
      offer(leaders);
      offerAdditions(leaders, centre.slots()[entry], reach);
      for (int slot : openSlots()) {
        if (rule.accepts(slot, rank)) {
          rule.put(slot, rank);
          offer(leaders);
          rule.takeLast();
        }
      }
      for (int other = 0; other < entry; other++) {
        if (centre.slots()[other] != centre.slots()[entry]) {
          moveTo(centre);
          if (trySwap(entry, other)) {
            offer(leaders);
          }
        }
      }
    }
  }

  private int[] openSlots() {
    return Arrays.copyOf(openSlots, rule.listOpenSlots(openSlots));
  }

  private void offerAdditions(BestExplanations leaders, int slot, int reach) {
    rule.resize(slot, 1);
    double prior = rule.logPrior();
    rule.resize(slot, -1);
    if (prior == Double.NEGATIVE_INFINITY) {
      return;
    }
    long base =
        rule.score(table.weights()) - rule.findDeciding(slot, table.weights(), deciding, gains);
    int end = slot == table.inhibitorSlot() && reach > 0 ? table.items() : reach;
    for (int from = 0; from < end; from += HeatBath.BLOCK) {
      int to = Math.min(from + HeatBath.BLOCK, end);
      bath.clear();
      bath.add(from, to, deciding, gains, base);
      long least = (long) ((leaders.floor() - prior) * LikelihoodTable.UNIT);
      for (int rank = from; rank < to; rank++) {
        if (bath.score(rank - from) >= least && rule.accepts(slot, rank)) {
          rule.put(slot, rank);
          offer(leaders);
          rule.takeLast();
          least = (long) ((leaders.floor() - prior) * LikelihoodTable.UNIT);
        }
      }
    }
  }

  void offer(BestExplanations leaders) {
    if (ScoredExplanation.logMass(rule.score(table.weights()), rule.logPrior()) > leaders.floor()) {
      leaders.add(rule.snapshot());
    }
  }
}
