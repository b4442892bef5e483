package org.concgt.internal.confirming;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.concgt.internal.limits.PoolConstraint;
import org.concgt.model.Experiment;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Limits;
import org.concgt.model.Pool;
import org.concgt.model.Problem;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.concgt.model.RuleBounds;
import org.concgt.model.Sizes;
import org.junit.jupiter.api.Test;

class ConfirmingPoolsTest {
  @Test
  void aPoolThatOnceReadWrongIsNotAskedForWithoutEnd() {
    Problem problem =
        Problem.of(Items.numbered(12), Sizes.UNKNOWN)
            .withBounds(new RuleBounds(2, 0))
            .withLimits(new Limits(2, Limits.UNLIMITED));
    Experiment experiment = Experiment.of(problem, 1);
    Explanation claim = Explanation.of(new int[] {0}, new int[] {1});
    ItemSet suspect = ItemSet.of(4, 5);
    List<Round> rounds = new ArrayList<>();
    List<Boolean> due = new ArrayList<>();
    for (int round = 1; round <= 4; round++) {
      rounds.add(new Round(round, List.of(new Pool("R" + round, Role.CONFIRM, suspect))));
      PoolHistory history = new PoolHistory(rounds, Set.of("R1"), Set.of(), false);
      due.add(
          ConfirmingPools.due(experiment, claim, PoolConstraint.of(problem), history)
              .contains(suspect));
    }
    assertThat(due).containsExactly(true, true, false, false);
  }
}
