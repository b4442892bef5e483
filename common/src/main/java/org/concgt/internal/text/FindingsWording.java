package org.concgt.internal.text;

import java.util.List;
import java.util.Optional;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Lead;
import org.concgt.model.Status;

/**
 * What may be said of findings, and in which words. Sets that are no answer are never headed as
 * one.
 */
public record FindingsWording(Findings findings) {
  public static final String CERTAIN = "Members in every explanation that fits";
  public static final String CHANCES = "The probability of being a member";
  public static final String LOST = "Decoded without these pools, which have no result";
  public static final String NOT_CHECKED = "Not checked";

  /** A rule of more items is read better as a list than as a sentence. */
  private static final int MOST_ITEMS_IN_A_SENTENCE = 30;

  /** The answer as a sentence, unless it is a single set or too long to read as one. */
  public Optional<String> answerInWords(Items items) {
    return findings
        .leading()
        .filter(rule -> findings.status().isAnswer())
        .filter(rule -> !rule.isOneCause() || rule.sets().size() > 1)
        .filter(
            rule -> rule.members().size() + rule.inhibitors().size() <= MOST_ITEMS_IN_A_SENTENCE)
        .map(
            rule ->
                (findings.effects().fit().isPresent()
                        ? "What gives a signal: "
                        : "What makes a pool positive: ")
                    + RuleWording.sentence(rule, items)
                    + ".");
  }

  /** Such as "43 pools in 2 rounds". */
  public String cost() {
    return Prose.count(findings.tests(), "pool") + " in " + Prose.count(findings.rounds(), "round");
  }

  /** The explanation to show apart from the others, if one deserves it. */
  public Optional<Explanation> leader() {
    Status status = findings.status();
    boolean singledOut =
        status.isAnswer()
            || status == Status.INCONSISTENT
            || findings.explanations().size() == 1
            || awaitsItsCheck();
    return findings.leading().filter(leader -> singledOut);
  }

  /** Whether the first explanation would be the answer, if the plan had no further round. */
  private boolean awaitsItsCheck() {
    List<Findings.Weighted> ranked = findings.explanations();
    return findings.status() == Status.INCOMPLETE
        && ranked.size() > 1
        && Status.isLikely(ranked.get(0).probability(), ranked.get(1).probability());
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
    if (findings.isOfAScreen()) {
      return Optional.empty();
    }
    if (status == Status.UNIQUE) {
      return Optional.of("The answer assumes that the stated sizes and every result are right.");
    }
    return status == Status.LIKELY && findings.noise().isNone()
        ? Optional.of(
            "The answer assumes that every result is right, and so are the sizes, if any were"
                + " stated.")
        : Optional.empty();
  }

  /** The explanations to list beside the leader, or in its place. */
  public List<Findings.Weighted> alternatives() {
    return findings.status() == Status.INCONSISTENT || findings.isOfAScreen()
        ? List.of()
        : findings.explanations().stream().skip(leader().isPresent() ? 1 : 0).toList();
  }

  public String alternativesHeading() {
    if (findings.lead() instanceof Lead.Sampled) {
      return "A few of the many explanations that fit";
    }
    return leader().isPresent() ? "Other explanations" : "Explanations";
  }

  /** The members' probabilities. A proof from exact results leaves nothing for them to add. */
  public List<Findings.Chance> chances() {
    return findings.status() == Status.CONFIRMED && findings.noise().isNone()
        ? List.of()
        : findings.chances();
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

  public String suspectsHeading() {
    return findings.effects().fit().isPresent()
        ? "Stray readings, which no effect explains"
        : findings.noise().isNone() ? "Suspect pools" : "Pools believed wrong";
  }

  /** A member's probability, with no more nines than the sampler's precision allows. */
  public static String chance(double probability) {
    return probability > 0.999 ? "over 99.9%" : Prose.percent(probability);
  }
}
