package org.concgt.decoder.internal.engines.noisy;

import java.math.BigDecimal;
import java.util.List;
import org.concgt.decoder.internal.engines.posterior.Posterior;
import org.concgt.decoder.internal.evidence.ErrorCount;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.decoder.internal.evidence.Verdict;
import org.concgt.internal.design.Confirming;
import org.concgt.internal.design.RulePrior;
import org.concgt.internal.text.Prose;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Noise;
import org.concgt.model.Sizes;
import org.concgt.model.Status;

/** One decoding by {@link NoisyMethod}: from the posterior to a verdict. */
final class NoisyDecoding {

  /** No answer is credible if false positives alone explain the results better by these odds. */
  private static final double ODDS_FOR_NONE = 20;

  private static final double LEAST_CHANCE = 0.01;

  /** How many explanations are shown of a posterior that is too diffuse to list. */
  private static final int EXAMPLES = 20;

  private final Evidence evidence;
  private final Sizes sizes;
  private final Posterior posterior;
  private final List<Findings.Weighted> explanations;
  private final Explanation leader;
  private final boolean cutShort;

  private NoisyDecoding(Evidence evidence, SearchBudget budget) {
    this.evidence = evidence;
    sizes = evidence.problem().sizes();
    posterior =
        Posterior.of(
            evidence, evidence.problem().noise(), RulePrior.stated(evidence.problem()), budget);
    explanations = posterior.explanations();
    leader = explanations.get(0).explanation();
    cutShort = !budget.spend(0);
  }

  /** The sizes must be stated. */
  static Verdict decode(Evidence evidence, SearchBudget budget) {
    if (evidence.tests().stream().anyMatch(test -> test.result().positives() > 0)) {
      return new NoisyDecoding(evidence, budget).verdict();
    }
    return evidence.tests().stream().anyMatch(Evidence.Test::isNegative)
        ? Verdict.of(Status.NONE, "No pool was positive.", new Lead.Closed())
        : Verdict.of(Status.AMBIGUOUS, "No pool has a result.", new Lead.Fresh());
  }

  private Verdict verdict() {
    double probability = explanations.get(0).probability();
    double runnerUp = explanations.size() > 1 ? explanations.get(1).probability() : 0;
    boolean ahead = probability >= 0.5 && probability >= 2 * runnerUp;
    ErrorCount errors = new ErrorCount(evidence, evidence.problem().noise(), leader::isPositive);
    ErrorCount withoutSets = new ErrorCount(evidence, evidence.problem().noise(), pool -> false);
    double oddsForNone = StrictMath.exp(-posterior.logEvidence());
    // After a covering, the one positive pool that a false negative has left looks like an error.
    boolean roundToCome =
        evidence.problem().isCapped()
            && Confirming.needsControl(evidence.experiment())
            && evidence.rounds().size() < evidence.problem().balancedRounds();
    if (!roundToCome
        && oddsForNone > (ahead && errors.isPlausible() ? ODDS_FOR_NONE : 1)
        && withoutSets.isPlausible()) {
      return none();
    }
    if (!errors.isPlausible()) {
      return implausible(errors);
    }
    boolean listed = posterior.unlisted() <= 0.5;
    String reason;
    if (ahead) {
      reason = "These sets have a probability of " + Prose.roughPercent(probability) + ".";
    } else if (listed) {
      reason =
          "No explanation stands out: the likeliest has a probability of %s, and the next %s."
              .formatted(Prose.roughPercent(probability), Prose.roughPercent(runnerUp));
    } else {
      reason = "Too many explanations fit about equally to list them.";
    }
    if (oddsForNone > 1) {
      reason +=
          " This supposes that there are sets at all: false positives alone could explain the"
              + " results too.";
    }
    if (cutShort) {
      reason += " The search reached its limit, so the probabilities are rough.";
    }
    return Verdict.of(
            ahead ? Status.LIKELY : Status.AMBIGUOUS,
            reason + " " + assumptions(),
            listed ? new Lead.Listed() : new Lead.Fresh())
        .withExplanations(
            listed ? explanations : explanations.stream().limit(EXAMPLES).toList(), false)
        .withChances(chances())
        .withSuspects(suspects());
  }

  private Verdict none() {
    List<String> positives =
        evidence.tests().stream()
            .filter(Evidence.Test::isPositive)
            .map(test -> test.pool().name())
            .toList();
    return Verdict.of(
            Status.NONE,
            "False positives alone, at the stated rate of %s, explain these results better than sets of %s."
                .formatted(rate(evidence.problem().noise().falsePositive()), Prose.sizes(sizes)),
            new Lead.Closed())
        .withSuspects(positives);
  }

  /** The model has failed, or the search has, so no probability is given beyond the leader's. */
  private Verdict implausible(ErrorCount errors) {
    Verdict verdict =
        cutShort
            ? Verdict.of(
                Status.AMBIGUOUS,
                "The search reached its limit. Its best explanation needs %s; a better one may exist."
                    .formatted(errors),
                new Lead.Fresh())
            : Verdict.of(
                Status.INCONSISTENT,
                ("The best explanation found of %s needs %s. The error rates may be higher"
                        + " than stated, or the sets of other sizes.")
                    .formatted(Prose.sizes(sizes), errors),
                new Lead.Listed());
    return verdict
        .withExplanations(explanations.subList(0, 1), false)
        .withSuspects(evidence.against(leader));
  }

  private String assumptions() {
    Noise noise = evidence.problem().noise();
    return "This assumes sets of %s%s, and independent errors: %s false positives and %s false negatives."
        .formatted(
            Prose.sizes(sizes),
            sizes.isExact() ? "" : " (each such size taken as equally likely)",
            rate(noise.falsePositive()),
            rate(noise.falseNegative()));
  }

  private List<Findings.Chance> chances() {
    ItemSet members = leader.members();
    return posterior.chances().stream()
        .filter(chance -> chance.probability() >= LEAST_CHANCE || members.contains(chance.item()))
        .toList();
  }

  /** The results against the leader that are more likely wrong than right. */
  private List<String> suspects() {
    return evidence.tests().stream()
        .filter(test -> test.contradicts(leader) && isMostlyContradicted(test))
        .map(test -> test.pool().name())
        .toList();
  }

  private boolean isMostlyContradicted(Evidence.Test test) {
    double probability = 0;
    for (int i = 0; i < explanations.size() && probability < 0.5; i++) {
      Findings.Weighted each = explanations.get(i);
      probability += test.contradicts(each.explanation()) ? each.probability() : 0;
    }
    return probability >= 0.5;
  }

  private static String rate(double rate) {
    return BigDecimal.valueOf(rate).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
  }
}
