package org.concgt.model;

import java.util.List;
import java.util.Optional;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.message.Message;

/**
 * What the results of all rounds say, and all that the encoder may know of them.
 *
 * @param reasonMessage why the status is what it is, and what it assumes
 * @param explanations the best first; for {@code inconsistent}, the nearest
 * @param allListed whether no other sets of the stated sizes fit
 * @param certain items that are members in every explanation that fits
 * @param chances under noise, the probability that an item is a member, the likeliest first
 * @param suspectPools pools whose results are believed wrong
 * @param lostPools pools without a result
 * @param noise the error rates that the decoding assumed
 * @param bounds the causes and inhibitors that the decoding allowed for
 * @param notChecked what could still make an answer wrong, as sentences; empty without an answer
 * @param screening the signal and the other terms of a screen that the decoding took
 * @param effects what a screen has found
 */
public record Findings(
    Status status,
    Message reasonMessage,
    List<Weighted> explanations,
    boolean allListed,
    ItemSet certain,
    List<Chance> chances,
    List<String> suspectPools,
    List<String> lostPools,
    int tests,
    int rounds,
    Noise noise,
    Lead lead,
    RuleBounds bounds,
    List<String> notChecked,
    Screening screening,
    Effects effects) {
  /** The most explanations that a decoder lists. */
  public static final int MOST_LISTED = 4096;

  public Findings {
    explanations = List.copyOf(explanations);
    chances = List.copyOf(chances);
    suspectPools = List.copyOf(suspectPools);
    lostPools = List.copyOf(lostPools);
    notChecked = Remarks.copyOf(notChecked);
  }

  /** Findings with a reason in plain sentences. */
  public Findings(
      Status status,
      String reason,
      List<Weighted> explanations,
      boolean allListed,
      ItemSet certain,
      List<Chance> chances,
      List<String> suspectPools,
      List<String> lostPools,
      int tests,
      int rounds,
      Noise noise,
      Lead lead,
      RuleBounds bounds,
      List<String> notChecked) {
    this(
        status,
        Text.literal(reason),
        explanations,
        allListed,
        certain,
        chances,
        suspectPools,
        lostPools,
        tests,
        rounds,
        noise,
        lead,
        bounds,
        notChecked,
        Screening.NONE,
        Effects.NONE);
  }

  /** Findings that allowed for one cause and no inhibitor. */
  public Findings(
      Status status,
      String reason,
      List<Weighted> explanations,
      boolean allListed,
      ItemSet certain,
      List<Chance> chances,
      List<String> suspectPools,
      List<String> lostPools,
      int tests,
      int rounds,
      Noise noise,
      Lead lead) {
    this(
        status,
        reason,
        explanations,
        allListed,
        certain,
        chances,
        suspectPools,
        lostPools,
        tests,
        rounds,
        noise,
        lead,
        RuleBounds.ONE_CAUSE,
        List.of());
  }

  /** An explanation, and its probability under the prior: every admissible size equally likely. */
  public record Weighted(Explanation explanation, double probability) {}

  /** The probability that an item is a member of some set. */
  public record Chance(int item, double probability) {}

  /** The reason in plain sentences. */
  public String reason() {
    return reasonMessage.toString();
  }

  /** The leading explanation. Whether to act on it is for {@link #status} to say. */
  public Optional<Explanation> leading() {
    return explanations.stream().findFirst().map(Weighted::explanation);
  }

  /** The problem on the terms that the decoding took, which may be others than were planned. */
  public Problem termsFor(Problem planned) {
    return planned.withNoise(noise).withBounds(bounds).withScreening(screening);
  }

  /** Whether the answer is a list of {@link #effects}. */
  public boolean isOfAScreen() {
    return !screening.equals(Screening.NONE) || !effects.equals(Effects.NONE);
  }
}
