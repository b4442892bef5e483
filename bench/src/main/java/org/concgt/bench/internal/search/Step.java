package org.concgt.bench.internal.search;

import java.util.List;
import java.util.Optional;
import org.concgt.bench.internal.search.SearchState.Ending;
import org.concgt.decoder.internal.evidence.Facts;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.internal.text.Prose;
import org.concgt.message.Setting;
import org.concgt.model.ItemSet;
import org.concgt.model.Role;

/** What one of a search's own sources asks for. */
sealed interface Step {
  /** Test these pools, for a reason that is a sentence. */
  record Test(Role role, List<ItemSet> pools, String reason) implements Step {}

  /** Empty if there are no pools. */
  static Optional<Step> testing(Role role, List<ItemSet> pools, String reason) {
    return pools.isEmpty() ? Optional.empty() : Optional.of(new Test(role, pools, reason));
  }

  /** Stop without an answer. */
  record Stop(Ending ending, Facts facts, ItemSet telling) implements Step {
    Stop(Ending ending, Facts.Kind kind, Object reason, ItemSet telling) {
      this(ending, Facts.of(kind, reason), telling);
    }

    Stop(Ending ending, Facts.Kind kind, Object reason) {
      this(ending, kind, reason, ItemSet.EMPTY);
    }

    /**
     * @param share of the results of positive pools, those that show the failure
     */
    static Stop tooSeldom(double share) {
      // So many runs miss the failure in 1 pool of 100.
      int runs = (int) Math.ceil(StrictMath.log(0.01) / StrictMath.log1p(-share));
      return new Stop(
          Ending.UNRELIABLE,
          Facts.Kind.UNDECIDED,
          Text.of(
              "The failure shows in only about %s of the results that should show it, which is too"
                  + " seldom to weigh them one by one. To go on from here, %s; if you gave %s"
                  + " already, multiply it by that.",
              Prose.roughPercent(share),
              Advice.ADD.with(Setting.REPEAT.with(runs)),
              Setting.REPEAT));
    }

    static Stop regardlessOfTheItems() {
      return new Stop(
          Ending.UNRELIABLE,
          Facts.Kind.CONTRADICTION,
          Text.of(
              "The test seems to fail now and then, whatever the items are. If that hides another"
                  + " failure, start again with a %s that only that one prints.",
              Setting.PATTERN));
    }
  }
}
