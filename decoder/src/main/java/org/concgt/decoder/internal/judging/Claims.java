package org.concgt.decoder.internal.judging;

import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.Verdict;
import org.concgt.model.Design;
import org.concgt.model.Explanation;
import org.concgt.model.Lead;
import org.concgt.model.Noise;
import org.concgt.model.Problem;
import org.concgt.model.Status;

/** The last word on a status, whichever method found the explanation. */
public final class Claims {
  private Claims() {}

  public static Verdict judge(Evidence evidence, Verdict verdict) {
    Optional<Explanation> leader = verdict.leading();
    // A first round of single items or tuples would vouch for itself, one wrong result included.
    boolean unchecked = evidence.rounds().size() == 1 && evidence.experiment().checksRoundOne();
    if (leader.isPresent() && !unchecked && Checker.confirms(evidence, leader.get())) {
      return confirmed(evidence, verdict, leader.get());
    }
    Verdict judged = verdict;
    List<String> disputed = evidence.disputed();
    if (!disputed.isEmpty()) {
      judged =
          judged.withSuspects(
              Stream.concat(judged.suspects().stream(), disputed.stream()).distinct().toList());
      if (judged.status() == Status.UNIQUE) {
        judged =
            judged.withStatus(
                Status.LIKELY,
                judged.reason() + " But some pools read both positive and negative.");
      }
    }
    if (judged.status() == Status.UNIQUE
        && evidence.rounds().size() > 1
        && evidence.experiment().design() == Design.BALANCED) {
      // The confirming pools went to another leader, and it is mistakes that make leaders fail.
      Optional<String> doubt = WeakPoints.of(evidence, leader.orElseThrow());
      if (doubt.isPresent()) {
        judged = judged.withStatus(Status.LIKELY, judged.reason() + " But " + doubt.get() + ".");
      }
    }
    boolean provisional = judged.status().isAnswer() || judged.status() == Status.AMBIGUOUS;
    if (provisional
        && evidence.experiment().design() == Design.BALANCED
        && evidence.rounds().size() < evidence.problem().balancedRounds()) {
      // So close to the counting bound, one wrong result can make a wrong answer look unique.
      String duty =
          judged.status().isAnswer() ? "check this answer; do not act on it yet." : "settle it.";
      return judged.withStatus(
          Status.INCOMPLETE, judged.reason() + " The plan has another round to " + duty);
    }
    return judged;
  }

  private static Verdict confirmed(Evidence evidence, Verdict verdict, Explanation answer) {
    Problem problem = evidence.problem();
    String reason =
        problem.noise().isNone()
            ? "The confirming pools agree. This assumes that their results are right, and nothing"
                + " about the number of sets or their sizes."
            : String.format(
                Locale.ROOT,
                "The confirming pools agree, each by odds of at least %,.0f to 1 at the stated"
                    + " error rates. This assumes nothing about the number of sets or their sizes.",
                Noise.CONFIRMING_ODDS);
    if (!problem.sizes().admits(answer.sizes())) {
      reason +=
          " The sizes are "
              + Ints.join(",", answer.sizes())
              + ", not "
              + problem.sizes()
              + " as stated.";
    }
    return Verdict.of(Status.CONFIRMED, reason, answer)
        .withChances(verdict.chances())
        .withSuspects(
            Stream.concat(evidence.against(answer).stream(), evidence.disputed().stream())
                .distinct()
                .toList())
        .withLead(new Lead.Closed());
  }
}
