package org.concgt.encoder;

import java.util.List;
import org.concgt.internal.message.Remarks;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Limits;
import org.concgt.model.Location;
import org.concgt.model.Problem;
import org.concgt.model.Round;

/**
 * A round of pools that another tool planned.
 *
 * @param emptyPools the file's pools that hold nothing, and are left out of the round
 * @param similarNames items whose names differ only in letter case, spacing or a final period
 * @param places where each of the round's pools stands; empty unless the file says
 * @param notes sentences on how the file was read
 */
public record ImportedPlan(
    Items items,
    Round round,
    List<String> emptyPools,
    List<String> similarNames,
    List<Location> places,
    List<String> notes) {
  public ImportedPlan {
    emptyPools = List.copyOf(emptyPools);
    similarNames = List.copyOf(similarNames);
    places = List.copyOf(places);
    notes = Remarks.copyOf(notes);
  }

  /**
   * The problem with later pools no larger than this plan's, unless it states a limit: signals fade
   * in larger ones. To lift that, state the number of items.
   */
  public Problem limiting(Problem problem) {
    Limits stated = problem.limits();
    int largest =
        round.pools().stream().mapToInt(pool -> pool.contents().list().size()).max().orElseThrow();
    return stated.maxPoolSize() != Limits.UNLIMITED || largest == items.count()
        ? problem
        : problem.withLimits(
            new Limits(Math.max(largest, problem.sizes().sets()), stated.maxPoolsPerItem()));
  }

  /** The items that are in no pool. */
  public ItemSet untestedItems() {
    return ItemSet.all(items.count())
        .minus(ItemSet.union(round.pools().stream().map(pool -> pool.contents().list()).toList()));
  }
}
