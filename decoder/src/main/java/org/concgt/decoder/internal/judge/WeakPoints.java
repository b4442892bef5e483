package org.concgt.decoder.internal.judge;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.Optional;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;

/** Finds where one wrong result, or a size stated one too low, would have changed an answer. */
final class WeakPoints {
  /** The weak point, as a clause. */
  static Optional<String> of(Evidence evidence, Explanation answer) {
    if (!evidence.disputed().isEmpty()) {
      return Optional.of("some pools read both positive and negative");
    }
    // After a planned later round that did not confirm, the confirming pools went to another
    // leader, and it is mistakes that make leaders fail.
    if (!evidence.experiment().design().takesStatedRounds()
        || (evidence.rounds().size() == 1 && evidence.problem().items().withdrawn().isEmpty())) {
      return Optional.empty();
    }
    for (ItemSet set : answer.sets()) {
      ItemSet ruledOut = answer.members();
      Multiset<Integer> witnesses = HashMultiset.create();
      for (Evidence.Test test : evidence.tests()) {
        ItemSet pool = test.contents().list();
        if (test.isNegative()
            && answer.sets().stream().allMatch(other -> other.equals(set) || other.meets(pool))) {
          ruledOut = ruledOut.or(pool);
        } else if (test.isPositive() && set.and(pool).size() == 1) {
          witnesses.add(set.and(pool).get(0), test.result().positives());
        }
      }
      if (ruledOut.size() < evidence.items()) {
        return Optional.of("the results do not rule out that a set is larger than stated");
      }
      if (set.stream().anyMatch(member -> witnesses.count(member) < 2)) {
        return Optional.of(
            "one of the members is shown by fewer than two results, so a single wrong result could"
                + " have put it there");
      }
    }
    return Optional.empty();
  }
}
