package org.concgt.bench.internal.halving;

import java.util.List;
import org.concgt.internal.limits.PoolConstraint;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Result;

/** The results of a search so far, and the means to get one more. */
public interface PoolTests {
  Items items();

  PoolConstraint constraint();

  /** The pools that were positive, the smallest first. */
  List<ItemSet> positives();

  /** Likewise the negative ones. */
  List<ItemSet> negatives();

  /** Those of the negative ones that did not fail for another reason either. */
  List<ItemSet> passed();

  boolean wasTested(ItemSet pool);

  /** Tests the pool, unless it was tested before. One that breaks the constraint has no result. */
  Result resultOf(ItemSet pool);

  /** Says in a sentence what the next pools are for, and about how many runs are left. */
  void expect(String purpose, int runs);
}
