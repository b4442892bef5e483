package org.concgt.decoder.internal.engines.disjunct;

import java.util.Arrays;
import java.util.List;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.Facts;
import org.concgt.decoder.internal.evidence.Facts.Kind;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.internal.text.Prose;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Sizes;
import org.concgt.model.TestMatrix;

/**
 * The paper's Algorithm 1 (Theorem 3).
 *
 * <p><b>Precondition.</b> There are two sets, and no result is wrong.
 *
 * <p><b>Idea.</b> Two items are partners if no negative pool holds both. In a disjunct matrix the
 * partners of a member are exactly the other set, so one pair of partners gives both sets.
 *
 * <p><b>Guarantee.</b> {@code unique} rests on the results alone, and not on the matrix being
 * disjunct, so it also holds for a random matrix and with lost results.
 *
 * <p><b>Cost.</b> O(n^2 t / 64) at worst. The paper looks at all pairs; here only those of the
 * smallest positive pool, since every explanation has one there. A negative pool strikes out 64 of
 * an item's partners at a time, and the item is done when none is left.
 */
public final class PartnerElimination {
  private static final int NOT_FOUND = -1;
  private static final int OUT_OF_TIME = -2;
  private static final long WORK_BETWEEN_CHECKS = 1 << 20;

  private final Evidence evidence;
  private final SearchBudget budget;
  private final TestMatrix matrix;
  private final long[] positive;
  private final long[] negative;

  /** The partners that the last {@link #strikeOut} left. */
  private final long[] open;

  private long work;

  private PartnerElimination(Evidence evidence, SearchBudget budget) {
    this.evidence = evidence;
    this.budget = budget;
    matrix = evidence.matrix();
    positive = evidence.positives();
    negative = evidence.negatives();
    open = new long[TestMatrix.words(matrix.items())];
  }

  public static Facts decode(Evidence evidence, SearchBudget budget) {
    return new PartnerElimination(evidence, budget).decode();
  }

  private Facts decode() {
    int pool = smallestPositive();
    if (pool == NOT_FOUND) {
      return isComplete()
          ? Facts.of(
              Kind.NO_EFFECT,
              evidence.noPositives() + ", and one would be if the items held two sets.")
          : unread();
    }
    int item = nextWithPartner(pool, 0, ItemSet.EMPTY);
    if (item == OUT_OF_TIME) {
      return Facts.of(Kind.UNDECIDED, "The search ended before it found any sets.");
    }
    if (item == NOT_FOUND) {
      String name = evidence.tests().get(pool).pool().name();
      return Facts.of(
              Kind.CONTRADICTION,
              name + " was positive, but each pair of its items is also in a negative pool.")
          .withSuspects(List.of(name));
    }
    ItemSet second = partners(item);
    ItemSet first = partners(second.and(evidence.tests().get(pool).contents().list()).get(0));
    if (first.meets(second)) {
      return noAnswer(
          "The pairs of items that no negative pool holds do not form two sets: a set is larger"
              + " than stated, there are not two sets, or a result is wrong.");
    }
    return check(new Explanation(List.of(first, second)), pool, item);
  }

  private Facts check(Explanation answer, int pool, int firstItem) {
    Sizes sizes = evidence.problem().sizes();
    ItemSet first = answer.sets().get(0);
    ItemSet second = answer.sets().get(1);
    if (!fits(first.toArray(), second.toArray())) {
      return noAnswer(
          "The sets that the negative pools leave do not explain every result: a set is larger"
              + " than stated, there are not two sets, or a result is wrong.");
    }
    if (!sizes.admits(answer.sizes())) {
      return noAnswer(
              Prose.format(
                  "The results show sets of %d and %d members, but the sizes were stated as %s.",
                  answer.sizes()[0], answer.sizes()[1], sizes))
          .withExplanation(answer);
    }
    // Any explanation has a pair of partners in the pool. If all those are members, and members
    // have no partners beyond the other set, then it lies within the answer.
    boolean tight = isTight(first, second) && isTight(second, first);
    int rival = tight ? nextWithPartner(pool, firstItem, answer.members()) : firstItem;
    return switch (rival) {
      case NOT_FOUND -> Facts.of(Kind.ALL_LISTED, "No other two sets fit these results.", answer);
      case OUT_OF_TIME ->
          Facts.of(
              Kind.LIKELIEST_LISTED,
              "These sets fit every result, but the search ended before it had ruled out all"
                  + " others.",
              answer);
      default ->
          Facts.of(
                  Kind.UNDECIDED,
                  "These sets fit every result, but the pools that were read do not rule out"
                      + " others.")
              .withExplanation(answer);
    };
  }

  /** Algorithm 1 gave no answer. That contradicts the model only if it had every result. */
  private Facts noAnswer(String reason) {
    return isComplete() ? Facts.of(Kind.CONTRADICTION, reason) : unread();
  }

  private boolean isComplete() {
    return evidence.tests().stream()
        .allMatch(test -> test.round() > 1 || test.isPositive() || test.isNegative());
  }

  private static Facts unread() {
    return Facts.of(
        Kind.UNDECIDED,
        "Without the pools that have no result, the others do not single out two sets.");
  }

  private int smallestPositive() {
    int smallest = NOT_FOUND;
    for (int word = 0; word < positive.length; word++) {
      for (long pools = positive[word]; pools != 0; pools &= pools - 1) {
        int pool = word << 6 | Long.numberOfTrailingZeros(pools);
        if (smallest == NOT_FOUND || matrix.size(pool) < matrix.size(smallest)) {
          smallest = pool;
        }
      }
    }
    return smallest;
  }

  /** The pool's first item, from {@code start} on, that has a later partner in the pool. */
  private int nextWithPartner(int pool, int start, ItemSet skipped) {
    long[] row = matrix.row(pool);
    for (int word = start >>> 6; word < row.length; word++) {
      for (long bits = row[word]; bits != 0; bits &= bits - 1) {
        int item = word << 6 | Long.numberOfTrailingZeros(bits);
        System.arraycopy(row, word, open, word, row.length - word);
        open[word] = bits & (bits - 1);
        if (strikeOut(item, word) && !skipped.contains(item)) {
          return item;
        }
        if (work > WORK_BETWEEN_CHECKS) {
          budget.report(1 - Math.pow(1 - (double) word / row.length, 2));
          if (!budget.spend(work)) {
            return OUT_OF_TIME;
          }
          work = 0;
        }
      }
    }
    return NOT_FOUND;
  }

  private ItemSet partners(int item) {
    Arrays.fill(open, -1);
    open[open.length - 1] >>>= -matrix.items();
    open[item >>> 6] &= ~(1L << item);
    return strikeOut(item, 0) ? ItemSet.ofWords(open) : ItemSet.EMPTY;
  }

  /** Strikes the item's negative pools out of {@link #open}, and says whether anything is left. */
  private boolean strikeOut(int item, int fromWord) {
    long[] columns = matrix.columns();
    for (int poolWord = 0; poolWord < negative.length; poolWord++) {
      long pools = columns[item * negative.length + poolWord] & negative[poolWord];
      for (; pools != 0; pools &= pools - 1) {
        long[] row = matrix.row(poolWord << 6 | Long.numberOfTrailingZeros(pools));
        long left = 0;
        for (int word = fromWord; word < open.length; word++) {
          open[word] &= ~row[word];
          left |= open[word];
        }
        work += open.length - fromWord;
        if (left == 0) {
          return false;
        }
      }
    }
    // The item may be in no negative pool, and have had no partner to begin with.
    for (int word = fromWord; word < open.length; word++) {
      if (open[word] != 0) {
        return true;
      }
    }
    return false;
  }

  private boolean fits(int[] first, int[] second) {
    for (int word = 0; word < positive.length; word++) {
      long expected = poolsOf(first, NOT_FOUND, word) & poolsOf(second, NOT_FOUND, word);
      if (((expected & negative[word]) | (~expected & positive[word])) != 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether each member's partners are the other set, and some positive pool needs the member. */
  private boolean isTight(ItemSet set, ItemSet other) {
    int[] members = set.toArray();
    for (int member : members) {
      long needing = 0;
      for (int word = 0; word < positive.length; word++) {
        needing |= positive[word] & ~poolsOf(members, member, word);
      }
      if (needing == 0 || !partners(member).equals(other)) {
        return false;
      }
    }
    return true;
  }

  /** One word of the pools that hold any of the items but one. */
  private long poolsOf(int[] items, int except, int word) {
    long pools = 0;
    for (int item : items) {
      pools |= item == except ? 0 : matrix.columns()[item * positive.length + word];
    }
    return pools;
  }
}
