package org.concgt.decoder.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;

/**
 * The pools that hinge on one member: they hold it, no other member of its set, and a member of
 * each other set. They should be positive, and without this member they should be negative.
 *
 * @param set the member's set, from 0
 * @param pools how many of the pools with a result hold the member at all
 * @param positive those that hinge on it and speak for it
 * @param negative those that hinge on it and speak against it
 */
record MemberSupport(int set, int item, int pools, List<String> positive, List<String> negative) {
  /** It asks pools only for the explanation's members, and so never lists a pool. */
  static MemberSupport of(Explanation explanation, int set, int item, List<CalledPool> calls) {
    List<ItemSet> others = new ArrayList<>(explanation.sets());
    ItemSet mates = others.remove(set).minus(ItemSet.of(item));
    int pools = 0;
    List<String> positive = new ArrayList<>();
    List<String> negative = new ArrayList<>();
    for (CalledPool call : calls) {
      if (call.contents().contains(item)) {
        pools++;
        if (!mates.meets(call.contents())
            && others.stream().allMatch(other -> other.meets(call.contents()))) {
          (call.positive() ? positive : negative).add(call.name());
        }
      }
    }
    return new MemberSupport(set, item, pools, positive, negative);
  }
}
