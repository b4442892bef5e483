package org.concgt.decoder.internal.report.evidence;

import java.util.ArrayList;
import java.util.List;
import org.concgt.internal.text.RulePart;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;

/**
 * The pools that hinge on one item of a rule: the rule would give them the other result without it.
 * For a member, they hold no other member of its set, a member of each other set of its cause, no
 * other cause and no inhibitor, and should be positive. For an inhibitor, they hold a cause and no
 * other inhibitor, and should be negative.
 *
 * @param part the set that the item is in, or the inhibitors
 * @param pools how many of the pools with a result hold the item at all
 * @param supporting those that hinge on it and came out as they should
 * @param opposing those that hinge on it and did not
 */
record MemberSupport(
    RulePart part, int item, int pools, List<String> supporting, List<String> opposing) {

  /** It asks pools only for the rule's own items, and so never lists a pool. */
  static MemberSupport of(Explanation rule, RulePart part, int item, List<CalledPool> calls) {
    ItemSet named = rule.members().or(rule.inhibitors());
    int pools = 0;
    List<String> supporting = new ArrayList<>();
    List<String> opposing = new ArrayList<>();
    for (CalledPool call : calls) {
      if (call.contents().contains(item)) {
        pools++;
        ItemSet held =
            call.contents() instanceof ItemSet listed
                ? named.and(listed)
                : ItemSet.of(named.stream().filter(call.contents()::contains).toArray());
        // An item may be in several causes, and each row stands for one of them.
        boolean inThisPart =
            part.inhibits() || rule.causes().get(part.cause()).stream().allMatch(held::meets);
        boolean expected = rule.isPositive(held);
        if (inThisPart && expected != rule.isPositive(held.minus(ItemSet.of(item)))) {
          (call.positive() == expected ? supporting : opposing).add(call.name());
        }
      }
    }
    return new MemberSupport(part, item, pools, supporting, opposing);
  }
}
