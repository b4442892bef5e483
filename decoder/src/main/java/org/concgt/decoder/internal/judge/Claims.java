package org.concgt.decoder.internal.judge;

import static java.util.stream.Collectors.groupingBy;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Ints;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.concgt.decoder.internal.engines.guided.Departures;
import org.concgt.decoder.internal.evidence.DecodingMethod;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.Verdict;
import org.concgt.internal.design.Confirming;
import org.concgt.internal.text.FindingsWording;
import org.concgt.model.Contents;
import org.concgt.model.Explanation;
import org.concgt.model.Lead;
import org.concgt.model.Noise;
import org.concgt.model.Problem;
import org.concgt.model.Role;
import org.concgt.model.Status;

/** The last word on a status, whichever method found the explanation. */
public final class Claims {
  private Claims() {}

  /** The verdict with the status that the results bear out. */
  public static Verdict judge(DecodingMethod method, Evidence evidence, Verdict verdict) {
    Optional<Explanation> proven =
        verdict.leading().filter(leader -> isConfirmed(evidence, leader));
    if (proven.isPresent()) {
      return confirmed(evidence, verdict, proven.get());
    }
    Verdict judged = withDisputedPools(evidence, verdict);
    if (evidence.experiment().design().takesStatedRounds()) {
      judged = withWeakPoints(evidence, judged);
      judged = withRoundsToCome(evidence, judged);
    }
    if (method.goesOnUntilProven(evidence.problem())) {
      judged = withProofToCome(evidence, judged);
    }
    return judged.status() == Status.NONE
        ? judged.withStatus(
            Status.NONE,
            judged.reason()
                + " An inhibitor, an item that makes its pools negative, could hide everything. To"
                + " look for one, add "
                + FindingsWording.LOOK_FOR_INHIBITORS
                + " and go on.")
        : judged;
  }

  /** Until the checks are done that the bench can do, an answer is only a lead. */
  private static Verdict withProofToCome(Evidence evidence, Verdict verdict) {
    boolean open =
        verdict.status().isAnswer()
            || (verdict.status() == Status.AMBIGUOUS && !(verdict.lead() instanceof Lead.Closed));
    if (!open || hasGivenUpOnALostPool(evidence) || hasGivenUpOnADisputedPool(evidence, verdict)) {
      return verdict;
    }
    return PartialProof.of(evidence, verdict)
        .orElseGet(
            () ->
                verdict.withStatus(
                    Status.INCOMPLETE,
                    verdict.reason()
                        + (verdict.status().isAnswer()
                            ? " The next round checks this; do not act on it yet."
                            : " The next round narrows it down.")));
  }

  private static boolean hasGivenUpOnALostPool(Evidence evidence) {
    Set<String> lost = Set.copyOf(evidence.lost());
    Multiset<Contents> tries = HashMultiset.create();
    evidence.tests().stream()
        .filter(test -> lost.contains(test.pool().name()))
        .forEach(test -> tries.add(test.contents()));
    int copies = Confirming.readingsNeeded(evidence.problem().noise(), true);
    return tries.entrySet().stream()
        .anyMatch(pool -> pool.getCount() >= Confirming.MOST_TRIES * copies);
  }

  /**
   * Whether a confirming pool of the answer has had all its tries, and its readings are still not
   * sure.
   */
  private static boolean hasGivenUpOnADisputedPool(Evidence evidence, Verdict verdict) {
    Noise noise = evidence.problem().noise();
    if (noise.isNone() || !verdict.status().isAnswer()) {
      return false;
    }
    Explanation answer = verdict.leading().orElseThrow();
    // The first test of a pool holds all its readings, and may have been made for the search.
    return evidence.tests().stream().collect(groupingBy(Evidence.Test::contents)).values().stream()
        .filter(tests -> tests.stream().anyMatch(test -> test.pool().role() == Role.CONFIRM))
        .filter(tests -> !Confirming.isSure(noise, tests.get(0).result()))
        .anyMatch(
            tests ->
                tests.size()
                    >= Confirming.MOST_TRIES
                        * Confirming.readingsNeeded(
                            noise, answer.isPositive(tests.get(0).contents())));
  }

  private static boolean isConfirmed(Evidence evidence, Explanation leader) {
    // A first round of single items or tuples would vouch for itself, one wrong result included.
    boolean unchecked = evidence.rounds().size() == 1 && evidence.experiment().checksRoundOne();
    return !unchecked && Checker.confirms(evidence, leader);
  }

  private static Verdict withDisputedPools(Evidence evidence, Verdict verdict) {
    if (evidence.disputed().isEmpty()) {
      return verdict;
    }
    Verdict judged = verdict.withMoreSuspects(evidence.disputed());
    return judged.status() == Status.UNIQUE
        ? judged.withStatus(
            Status.LIKELY, judged.reason() + " But some pools read both positive and negative.")
        : judged;
  }

  /** The confirming pools went to another leader, and it is mistakes that make leaders fail. */
  private static Verdict withWeakPoints(Evidence evidence, Verdict verdict) {
    if (verdict.status() != Status.UNIQUE || evidence.rounds().size() == 1) {
      return verdict;
    }
    return WeakPoints.of(evidence, verdict.leading().orElseThrow())
        .map(
            weakness ->
                verdict.withStatus(Status.LIKELY, verdict.reason() + " But " + weakness + "."))
        .orElse(verdict);
  }

  /** So close to the counting bound, one wrong result can make a wrong answer look unique. */
  private static Verdict withRoundsToCome(Evidence evidence, Verdict verdict) {
    boolean provisional = verdict.status().isAnswer() || verdict.status() == Status.AMBIGUOUS;
    if (!provisional
        || evidence.rounds().size() >= evidence.problem().balancedRounds()
        || isSureEnoughInSmallPools(evidence, verdict)) {
      return verdict;
    }
    String duty =
        verdict.status().isAnswer()
            ? "check this explanation; do not act on it yet."
            : "settle it.";
    return verdict.withStatus(
        Status.INCOMPLETE, verdict.reason() + " The plan has another round to " + duty);
  }

  /** A plan that leaves confirming for later has no use for a third round. */
  private static boolean isSureEnoughInSmallPools(Evidence evidence, Verdict verdict) {
    Problem problem = evidence.problem();
    return evidence.experiment().designVersion() > 1
        && Confirming.waitsUntilAskedFor(problem)
        && evidence.rounds().size() > 1
        && verdict.status().isAnswer()
        && verdict.explanations().get(0).probability() >= problem.success();
  }

  private static Verdict confirmed(Evidence evidence, Verdict verdict, Explanation answer) {
    Problem problem = evidence.problem();
    String reason =
        problem.noise().isNone()
            ? "The confirming pools agree with this answer. If their results are right, it holds"
                + " whatever was stated about the number of sets and their sizes."
            : String.format(
                Locale.ROOT,
                "The confirming pools agree with this answer, each by odds of at least %,.0f to 1"
                    + " at the stated error rates. It holds whatever was stated about the number of"
                    + " sets and their sizes.",
                Noise.CONFIRMING_ODDS);
    if (!Departures.admitsSizes(problem, answer)) {
      reason +=
          answer.otherCauses().isEmpty() && !problem.sizes().hasKinds()
              ? " The sizes are "
                  + Ints.join(",", answer.sizes())
                  + ", not "
                  + problem.sizes()
                  + " as stated."
              : " The sets are not of the stated sizes"
                  + (problem.sizes().hasKinds() ? " or kinds." : ".");
    }
    return Verdict.of(Status.CONFIRMED, reason, answer)
        .withChances(verdict.chances())
        .withSuspects(evidence.against(answer))
        .withMoreSuspects(evidence.disputed())
        .withLead(new Lead.Closed());
  }
}
