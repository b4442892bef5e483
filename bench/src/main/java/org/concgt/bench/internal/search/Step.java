package org.concgt.bench.internal.search;

import java.util.List;
import org.concgt.model.ItemSet;
import org.concgt.model.Role;
import org.concgt.model.Status;

/** What a search is to do next. */
sealed interface Step {
  /** Test these pools, for a reason that is a sentence. */
  record Test(Role role, List<ItemSet> pools, String reason) implements Step {}

  /** Stop without an answer. */
  record Stop(Outcome.Ending ending, Status status, String reason, ItemSet telling)
      implements Step {
    Stop(Outcome.Ending ending, Status status, String reason) {
      this(ending, status, reason, ItemSet.EMPTY);
    }
  }
}
