package org.concgt.encoder;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concgt.encoder.internal.scheme.Scheme;
import org.concgt.encoder.internal.sizing.AllCombinations;
import org.concgt.encoder.internal.sizing.LimitAdvice;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.message.Message;
import org.concgt.message.Setting;
import org.concgt.model.Experiment;
import org.concgt.model.Limits;
import org.concgt.model.Problem;

/** Points out other choices that would be far cheaper than a plan. */
final class CheaperChoices {
  /** A choice is worth a mention if it takes at most this share of the pools. */
  private static final double FAR_CHEAPER = 0.65;

  private CheaperChoices() {}

  static List<String> than(Experiment experiment, Scheme scheme) {
    Forecast forecast = scheme.forecast();
    Problem problem = experiment.problem();
    Remarks advice = new Remarks();
    if (!problem.sizes().isKnown()
        || scheme.isNearCountingBound()
        || experiment.tuning().pools() > 0) {
      return advice;
    }
    if (!problem.limits().equals(Limits.NONE)
        && forecast.pools() >= AllCombinations.count(problem)) {
      List<Message> cures = LimitAdvice.cures(problem, (int) AllCombinations.count(problem) - 1);
      if (!cures.isEmpty()) {
        advice.add(
            Text.of(
                "Within these limits nothing is cheaper than testing every combination. Pooling"
                    + " would pay %s.",
                Text.join(", or ", cures)));
      }
    }
    double least = forecast.meanPools();
    boolean takesStatedRounds = experiment.design().takesStatedRounds();
    boolean sizesAreEqual =
        problem.sizes().isExact() && IntStream.of(problem.sizes().maxima()).distinct().count() == 1;
    List<Integer> choices =
        !takesStatedRounds
            ? List.of(2)
            : sizesAreEqual
                ? List.of(Problem.ANY_ROUNDS)
                : List.of(problem.balancedRounds() + 1, Problem.ANY_ROUNDS);
    for (int rounds : choices) {
      if (rounds > 3 && rounds != Problem.ANY_ROUNDS) {
        continue;
      }
      Optional<Forecast> other =
          Encoder.forecastIfFit(Experiment.of(problem.withRounds(rounds), experiment.seed()));
      if (other.isPresent() && other.get().meanPools() <= FAR_CHEAPER * least) {
        least = other.get().meanPools();
        Message choice = Setting.ROUNDS.with(rounds == Problem.ANY_ROUNDS ? "any" : rounds);
        advice.add(
            Text.of(
                "Far cheaper: %s takes about %,.0f pools in %,.0f rounds.",
                takesStatedRounds ? choice : Advice.WITH_USUAL_DESIGN.with(choice),
                least,
                other.get().meanRounds()));
      }
    }
    return advice;
  }
}
