package org.concgt.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;

/**
 * One set of a rule, or its inhibitors, under the heading that the user reads.
 *
 * @param heading such as "Set 2", "metal", "Cause 1, set 2" or "Inhibitors"
 * @param cause the index of its cause; for the inhibitors, the number of causes
 * @param aside what follows the items, lest they seem to be needed together; often empty
 */
public record RulePart(String heading, int cause, ItemSet items, boolean inhibits, String aside) {

  /** The sets cause by cause, and then the inhibitors if there are any. */
  public static List<RulePart> of(Explanation rule, Items items) {
    List<List<ItemSet>> causes = rule.causes();
    List<RulePart> parts = new ArrayList<>();
    for (int cause = 0; cause < causes.size(); cause++) {
      List<ItemSet> sets = causes.get(cause);
      for (int set = 0; set < sets.size(); set++) {
        Optional<String> kind = items.sharedKind(sets.get(set)).map(Prose::printable);
        String heading =
            causes.size() == 1
                ? kind.orElse("Set " + (set + 1))
                : "Cause "
                    + (cause + 1)
                    + ", "
                    + kind.orElse(sets.size() == 1 ? "alone" : "set " + (set + 1));
        parts.add(
            new RulePart(
                heading,
                cause,
                sets.get(set),
                false,
                causes.size() == 1 && sets.size() == 1 ? alone(sets.get(set)) : ""));
      }
    }
    if (!rule.inhibitors().isEmpty()) {
      parts.add(
          new RulePart(
              rule.inhibitors().size() == 1 ? "Inhibitor" : "Inhibitors",
              causes.size(),
              rule.inhibitors(),
              true,
              ""));
    }
    return parts;
  }

  private static String alone(ItemSet set) {
    return set.size() == 1 ? "" : set.size() == 2 ? " (either alone)" : " (any one alone)";
  }
}
