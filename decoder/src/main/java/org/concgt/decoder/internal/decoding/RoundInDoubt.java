package org.concgt.decoder.internal.decoding;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.decoder.internal.assay.Assay;
import org.concgt.decoder.internal.assay.CertainCalls;
import org.concgt.decoder.internal.assay.ErrorCount;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.Facts;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.internal.text.Prose;
import org.concgt.model.Contents;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Noise;
import org.concgt.model.Pool;
import org.concgt.model.Result;
import org.concgt.model.TestedRound;

/**
 * A round that looks wrong as a whole.
 *
 * @param sign why, as a clause
 * @param untried its pools that no later round has tested
 */
record RoundInDoubt(TestedRound round, String sign, List<ItemSet> untried) {
  /** Fewer pools are too few to show a pattern. */
  private static final int FEWEST_POOLS = 8;

  /** The share of all contradicted results that must lie in one round. */
  private static final double SHARE_OF_THE_MISFITS = 0.8;

  /** A way in which results come to stand beside the wrong pools, and how to undo it. */
  enum Slip {
    DOWN("moved up by one pool", (pool, pools) -> pool + 1),
    UP("moved down by one pool", (pool, pools) -> pool - 1),
    TURNED("taken in reverse order", (pool, pools) -> pools - 1 - pool);

    private final String cure;

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas have no state.
    private final IntBinaryOperator source;

    Slip(String cure, IntBinaryOperator source) {
      this.cure = cure;
      this.source = source;
    }

    TestedRound undone(TestedRound round) {
      int pools = round.results().size();
      return new TestedRound(
          round.round(),
          IntStream.range(0, pools)
              .map(pool -> source.applyAsInt(pool, pools))
              .mapToObj(from -> from < 0 || from == pools ? Result.LOST : round.results().get(from))
              .toList());
    }

    String sign() {
      return "its results would fit if they were " + cure;
    }
  }

  /**
   * The one round that later tests of its own pools refute. If several are refuted, it is the assay
   * that errs.
   */
  static Optional<RoundInDoubt> byRetests(List<TestedRound> rounds, Assay assay) {
    List<RoundInDoubt> refuted =
        rounds.subList(0, rounds.size() - 1).stream()
            .filter(round -> round.results().size() >= FEWEST_POOLS)
            .flatMap(
                round ->
                    refutation(round, later(round, rounds), assay)
                        .map(sign -> of(round, sign, rounds))
                        .stream())
            .toList();
    return refuted.size() == 1 ? Optional.of(refuted.get(0)) : Optional.empty();
  }

  private static Optional<String> refutation(
      TestedRound round, Map<Contents, Result> later, Assay assay) {
    int retested = 0;
    int changed = 0;
    int positives = 0;
    int lapsed = 0;
    for (int i = 0; i < round.results().size(); i++) {
      int then = Integer.signum(assay.leaning(round.results().get(i)));
      int now =
          Integer.signum(
              assay.leaning(
                  later.getOrDefault(round.round().pools().get(i).contents(), Result.LOST)));
      retested += then * now != 0 ? 1 : 0;
      changed += then * now < 0 ? 1 : 0;
      positives += then > 0 ? 1 : 0;
      lapsed += then > 0 && now < 0 ? 1 : 0;
    }
    // Just the suspect pools were retested, so all of the round's count as chances to err.
    if (ErrorCount.isBeyondChance(
        changed,
        round.results().size(),
        (assay instanceof CertainCalls ? 1 : 2) * errorRate(assay))) {
      return Optional.of(
          Prose.format("%d of its %d retested pools gave another result", changed, retested));
    }
    return positives > 0 && lapsed == positives && assay.rates().isNone()
        ? Optional.of(
            positives == 1
                ? "its only positive pool was negative when retested"
                : "all its positive pools were negative when retested")
        : Optional.empty();
  }

  /**
   * The round that holds nearly all the results against the nearest rule, unless retests of single
   * pools can mend those.
   */
  static Optional<RoundInDoubt> byMisfits(Evidence evidence, Facts contradiction) {
    Set<String> misfits = Set.copyOf(contradiction.suspects());
    boolean hopeless = contradiction.lead() instanceof Lead.Closed;
    for (TestedRound round : evidence.rounds()) {
      int pools = round.results().size();
      int wrong =
          (int)
              round.round().pools().stream().filter(pool -> misfits.contains(pool.name())).count();
      if ((hopeless || (evidence.rounds().size() > 1 && !evidence.assay().rates().isNone()))
          && pools >= FEWEST_POOLS
          && wrong >= SHARE_OF_THE_MISFITS * misfits.size()
          && ErrorCount.isBeyondChance(wrong, pools, errorRate(evidence.assay()))) {
        return Optional.of(
            of(
                round,
                Prose.format("%d of its %d results fit no rule that the rest allow", wrong, pools),
                evidence.rounds()));
      }
    }
    return Optional.empty();
  }

  /** Round one, if its results fit once a slip is undone. */
  static Optional<RoundInDoubt> bySlip(
      List<TestedRound> rounds, Predicate<List<TestedRound>> fits) {
    TestedRound first = rounds.get(0);
    return Stream.of(Slip.values())
        .filter(
            slip ->
                first.results().size() >= FEWEST_POOLS
                    && fits.test(replacing(rounds, slip.undone(first))))
        .findFirst()
        .map(slip -> of(first, slip.sign(), rounds));
  }

  private static RoundInDoubt of(TestedRound round, String sign, List<TestedRound> rounds) {
    Set<Contents> retested = later(round, rounds).keySet();
    return new RoundInDoubt(
        round,
        sign,
        round.round().pools().stream()
            .map(Pool::contents)
            .filter(pool -> !retested.contains(pool))
            .map(Contents::list)
            .toList());
  }

  private static Map<Contents, Result> later(TestedRound round, List<TestedRound> rounds) {
    Map<Contents, Result> readings = new HashMap<>();
    for (TestedRound later : rounds.subList(round.round().number(), rounds.size())) {
      for (int i = 0; i < later.results().size(); i++) {
        readings.merge(
            later.round().pools().get(i).contents(), later.results().get(i), Result::plus);
      }
    }
    return readings;
  }

  private static double errorRate(Assay assay) {
    Noise rates = assay.questioned().rates();
    return Math.max(rates.falsePositive(), rates.falseNegative());
  }

  private static List<TestedRound> replacing(List<TestedRound> rounds, TestedRound changed) {
    return rounds.stream()
        .map(round -> round.round().number() == changed.round().number() ? changed : round)
        .toList();
  }

  /** The rounds as if this one had given no result. */
  List<TestedRound> setAside(List<TestedRound> rounds) {
    return replacing(
        rounds,
        new TestedRound(round.round(), Collections.nCopies(round.results().size(), Result.LOST)));
  }

  Text note() {
    return Text.of("Round %d was set aside, since %s.", round.round().number(), sign);
  }

  /** The facts that offer to repeat the round. */
  Facts offer(Facts found) {
    return found
        .withAccount(
            Facts.Kind.CONTRADICTION,
            Text.of(
                "Round %d looks wrong as a whole: %s. Look for a slipped row, a turned plate or"
                    + " another plate's file. If you find the fault, %s. Otherwise the next round"
                    + " repeats its pools.",
                round.round().number(), sign, Advice.REPLACE_RESULTS.with()))
        .withLead(new Lead.Checks(untried));
  }
}
