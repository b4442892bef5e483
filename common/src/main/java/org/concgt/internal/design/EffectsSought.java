package org.concgt.internal.design;

import java.util.OptionalDouble;
import org.concgt.model.Problem;
import org.concgt.model.Sizes;

/**
 * Which effects a screen looks for.
 *
 * @param expectedHits about how many items work alone, if that was stated
 */
public record EffectsSought(Form form, OptionalDouble expectedHits) {
  /** What the user's statements leave open. */
  public enum Form {
    /** Items that work alone. */
    ITEMS,
    /** Any number of items and pairs, each with a strength of its own. */
    ITEMS_AND_PAIRS,
    /** A rule of interchangeable partners, for which {@link RulePrior} knows better. */
    RULE
  }

  public static EffectsSought of(Problem problem) {
    Sizes sizes = problem.sizes();
    if (problem.screening().hitRate().isPresent()) {
      return new EffectsSought(
          Form.ITEMS,
          OptionalDouble.of(problem.screening().hitRate().getAsDouble() * problem.items().count()));
    }
    int sets = Math.max(sizes.sets(), sizes.kinds().size());
    if (sizes.sets() == 1) {
      return new EffectsSought(
          Form.ITEMS, OptionalDouble.of(Math.min(sizes.largest(), problem.items().count() / 2.0)));
    }
    boolean pairsFit = problem.limits().maxPoolSize() > 1 && problem.items().count() > 1;
    return new EffectsSought(
        sets == 1 || !pairsFit
            ? Form.ITEMS
            : sets > 2 || problem.bounds().causes() == 1 ? Form.RULE : Form.ITEMS_AND_PAIRS,
        OptionalDouble.empty());
  }

  /**
   * The largest pools that a screen uses. Where the bench sets no limit, larger ones would seldom
   * read at the baseline.
   */
  public int poolSize(Problem problem) {
    int items = problem.items().count();
    double useful =
        form == Form.ITEMS
            ? items / Math.max(4, 1.4 * expectedHits.orElse(0))
            : Math.ceil(items / 4.0);
    return (int)
        Math.min(problem.limits().maxPoolSize(), Math.max(form == Form.ITEMS ? 1 : 2, useful));
  }
}
