package org.concgt.cli.internal.statement;

import java.util.List;
import java.util.Optional;
import org.concgt.bench.internal.ImportedPlanSuccess;
import org.concgt.encoder.ImportedPlan;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.internal.text.Prose;
import org.concgt.message.Setting;
import org.concgt.model.ItemSet;
import org.concgt.model.Problem;

/** What a user should know of another tool's plan before relying on it. */
public final class ImportRemarks {
  /** A sentence on each doubt; often none. */
  public static List<String> of(
      ImportedPlan plan, Problem problem, Optional<ImportedPlanSuccess> simulated) {
    Remarks remarks = new Remarks(plan.notes());
    if (!plan.emptyPools().isEmpty()) {
      remarks.add(
          "Left out, since they hold no items: the pools " + Prose.some(plan.emptyPools()) + ".");
    }
    List<String> similarNames = plan.similarNames();
    if (!similarNames.isEmpty()) {
      remarks.add(
          Text.of(
              "These were taken for different items; if they are not, correct the file and import"
                  + " it %s: %s.",
              Advice.AGAIN_WITH_FORCE.with(), Prose.some(similarNames)));
    }
    ItemSet untested = plan.untestedItems();
    if (!untested.isEmpty()) {
      remarks.add(
          "This round says nothing of the items that are in no pool: "
              + Prose.some(plan.items().names(untested))
              + ".");
    }
    if (simulated.map(ImportedPlanSuccess::figures).stream()
        .allMatch(figures -> figures.interval(figures.correct()).high() < problem.success())) {
      remarks.add(
          Text.of(
              "These pools alone may leave the answer open. %s then adds the pools that settle it.",
              Advice.NEXT_ROUND.with()));
    }
    if (problem.isCapped()) {
      remarks.add(
          Text.of(
              "Later pools hold at most %s, since signals may fade in larger ones. To lift that,"
                  + " which may save pools, %s.",
              Prose.count(problem.limits().maxPoolSize(), "item"),
              Advice.SET.with(Setting.MAX_POOL_SIZE.with(problem.items().count()))));
    }
    return remarks;
  }
}
