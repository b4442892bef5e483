package org.concgt.internal.text;

import java.util.List;
import java.util.Optional;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Status;

/**
 * What may be said of findings, and in which words. Sets that are no answer are never headed as
 * one.
 */
public record FindingsWording(Findings findings) {
  /** The heading of {@link #certain}. */
  public static final String CERTAIN = "Certain members";

  /** The heading of the findings' chances. */
  public static final String CHANCES = "The probability of being a member";

  /** The heading of the lost pools. */
  public static final String LOST = "Decoded without these pools, which have no result";

  /** Such as "43 pools in 2 rounds". */
  public String cost() {
    return Prose.count(findings.tests(), "pool") + " in " + Prose.count(findings.rounds(), "round");
  }

  /** The explanation to show apart from the others, if one deserves it. */
  public Optional<Explanation> leader() {
    Status status = findings.status();
    boolean singledOut =
        status.isAnswer() || status == Status.INCONSISTENT || findings.explanations().size() == 1;
    return findings.leading().filter(leader -> singledOut);
  }

  /** What must stand above a leader that is not an answer. */
  public Optional<String> leaderCaveat() {
    if (findings.status().isAnswer()) {
      return Optional.empty();
    }
    return Optional.of(
        findings.status() == Status.INCONSISTENT
            ? "The nearest explanation, which is not an answer"
            : "The leading explanation so far");
  }

  /** What the answer assumes, where the findings' reason does not say so. */
  public Optional<String> assumption() {
    Status status = findings.status();
    return status == Status.UNIQUE || (status == Status.LIKELY && findings.noise().isNone())
        ? Optional.of("The answer assumes that the stated sizes and every result are right.")
        : Optional.empty();
  }

  /** The explanations to list beside the leader, or in its place. */
  public List<Findings.Weighted> alternatives() {
    return findings.status() == Status.INCONSISTENT
        ? List.of()
        : findings.explanations().stream().skip(leader().isPresent() ? 1 : 0).toList();
  }

  /** The heading of {@link #alternatives}. */
  public String alternativesHeading() {
    return leader().isPresent() ? "Other explanations" : "Explanations";
  }

  /**
   * Whether the explanations' probabilities may be shown. Without noise, the shares within a
   * partial list say nothing of an explanation's chance.
   */
  public boolean isWeighed() {
    return findings.allListed() || !findings.noise().isNone();
  }

  /** The certain members, unless they are just those of the leading explanation. */
  public ItemSet certain() {
    return findings.leading().map(Explanation::members).equals(Optional.of(findings.certain()))
        ? ItemSet.EMPTY
        : findings.certain();
  }

  /** The heading of the suspect pools. */
  public String suspectsHeading() {
    return findings.noise().isNone() ? "Suspect pools" : "Pools believed wrong";
  }

  /** A member's probability, with no more nines than the sampler's precision allows. */
  public static String chance(double probability) {
    return probability > 0.999 ? "over 99.9%" : Prose.percent(probability);
  }

  /** What it means that no next round is on offer. */
  public String whyNoRound() {
    Status status = findings.status();
    return switch (status) {
      case CONFIRMED -> "No further round is needed: the answer is confirmed.";
      case NONE -> "No further round is needed: no pool was positive.";
      case UNIQUE, LIKELY ->
          "No further round is needed: the answer is "
              + status
              + ", and there are no confirming pools to add within the limits.";
      case INCOMPLETE, AMBIGUOUS, INCONSISTENT ->
          "No further round would help: the results stay "
              + status
              + ". Check the assay, the stated sizes and the error rates.";
    };
  }
}
