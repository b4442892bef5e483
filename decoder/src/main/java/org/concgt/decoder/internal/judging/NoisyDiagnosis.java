package org.concgt.decoder.internal.judging;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.decoder.internal.evidence.Verdict;
import org.concgt.decoder.internal.noisy.NoisyMethod;
import org.concgt.internal.text.Prose;
import org.concgt.model.Experiment;
import org.concgt.model.Explanation;
import org.concgt.model.Noise;
import org.concgt.model.Role;
import org.concgt.model.Sizes;
import org.concgt.model.Status;

/** Looks for other sizes where the stated error rates do not account for the results. */
final class NoisyDiagnosis {
  private final Evidence evidence;
  private final Sizes sizes;
  private final MisstatedSizes misstated;
  private final Verdict failed;
  private final SearchBudget budget;

  NoisyDiagnosis(Evidence evidence, Verdict failed, SearchBudget budget) {
    this.evidence = evidence;
    this.sizes = evidence.problem().sizes();
    this.misstated = new MisstatedSizes(sizes);
    this.failed = failed;
    this.budget = budget;
  }

  /** The verdict itself if it stands, or else what is known of the cause. */
  Verdict review() {
    if (!isRefuted(failed) && failed.status() != Status.INCONSISTENT) {
      return failed;
    }
    String reason =
        failed.status() == Status.INCONSISTENT
            ? failed.reason()
            : "A confirming pool contradicts the best explanation of " + Prose.sizes(sizes) + ".";
    Experiment experiment = evidence.experiment();
    for (Sizes relaxed : relaxations()) {
      Verdict other =
          new NoisyMethod()
              .decode(
                  new Evidence(
                      experiment.withProblem(experiment.problem().withSizes(relaxed)),
                      evidence.rounds()),
                  budget.part(0.5, Long.MAX_VALUE));
      Optional<Explanation> leader = other.leading();
      if (leader.isPresent() && other.status() != Status.INCONSISTENT && !isRefuted(other)) {
        if (sizes.admits(leader.get().sizes())) {
          break;
        }
        return other.withStatus(
            Status.INCONSISTENT,
            reason + " It seems that " + misstated.describe(leader.get()) + ".");
      }
    }
    return failed.withStatus(Status.INCONSISTENT, reason).withChances(List.of());
  }

  /** Somewhat larger sets, a further set, and much larger sets. */
  private List<Sizes> relaxations() {
    Sizes wider = misstated.wider(MisstatedSizes.MOST_EXTRA_MEMBERS);
    List<Sizes> relaxations = new ArrayList<>(List.of(wider));
    if (sizes.sets() < Math.min(Sizes.MAX_SETS, evidence.items())) {
      relaxations.add(Sizes.atMost(Ints.concat(wider.maxima(), new int[] {wider.largest()})));
    }
    relaxations.add(misstated.wider(4 * MisstatedSizes.MOST_EXTRA_MEMBERS));
    return relaxations;
  }

  /** Whether a confirming pool speaks against the leader beyond what noise explains. */
  private boolean isRefuted(Verdict verdict) {
    Noise noise = evidence.problem().noise();
    return verdict.leading().isPresent()
        && evidence.tests().stream()
            .anyMatch(
                test ->
                    test.pool().role() == Role.CONFIRM
                        && test.contradicts(verdict.leading().orElseThrow())
                        && Math.abs(noise.logOdds(test.result()))
                            >= StrictMath.log(Noise.CONFIRMING_ODDS));
  }
}
