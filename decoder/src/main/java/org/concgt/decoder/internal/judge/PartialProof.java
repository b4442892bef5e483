package org.concgt.decoder.internal.judge;

import java.util.List;
import java.util.Optional;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.Verdict;
import org.concgt.internal.design.Confirming;
import org.concgt.internal.design.RuleLogic;
import org.concgt.internal.design.UntestedCombinations;
import org.concgt.internal.text.Prose;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Problem;
import org.concgt.model.Status;

/**
 * The end of a search for several causes that cannot be confirmed, because the large negative pools
 * would be too large or too many.
 */
final class PartialProof {
  /** The search goes on while the leader's rivals have more than the rest. */
  private static final double LEAST_PROBABILITY = 0.9;

  private PartialProof() {}

  /** The final verdict; empty while pools that the bench can test would prove more. */
  static Optional<Verdict> of(Evidence evidence, Verdict verdict) {
    Problem problem = evidence.problem();
    if (verdict.leading().isEmpty() || problem.bounds().causes() == 1) {
      return Optional.empty();
    }
    Explanation leader = verdict.leading().orElseThrow();
    boolean listable = RuleLogic.smallestTuples(leader).isPresent();
    if (listable
        && (Confirming.largePoolsWithinLimits(problem, leader).isPresent()
            || !new Checker(evidence, leader).provesWhatIsNamed())) {
      return Optional.empty();
    }
    Optional<List<ItemSet>> untested =
        listable && problem.isCapped()
            ? UntestedCombinations.beside(leader, problem, evidence.negativePools())
            : Optional.empty();
    if (untested.isEmpty()) {
      return Optional.of(
              verdict.withStatus(
                  Status.LIKELY,
                  verdict.reason()
                      + " It would take too many pools to rule out every further cause."))
          .filter(likely -> likely.explanations().get(0).probability() >= LEAST_PROBABILITY);
    }
    if (!untested.get().isEmpty()) {
      return Optional.empty();
    }
    String reason =
        "The results show each cause and each inhibitor. Every other combination of up to "
            + Prose.count(UntestedCombinations.size(problem), "item")
            + " was tested without an inhibitor, and had no effect. Pools this small cannot rule"
            + " out causes that take more items.";
    return Optional.of(
        problem.sizes().isKnown()
                && problem.noise().isNone()
                && problem.limits().maxPoolSize() >= problem.sizes().sets()
            ? Verdict.of(Status.UNIQUE, reason, leader)
                .withSuspects(verdict.suspects())
                .withLead(new Lead.Closed())
            : verdict.withStatus(Status.LIKELY, reason).withLead(new Lead.Closed()));
  }
}
