package org.concgt.bench.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.bench.Figures;
import org.concgt.encoder.Encoder;
import org.concgt.encoder.Forecast;
import org.concgt.internal.design.CoveringBound;
import org.concgt.internal.text.RuleWording;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.InputException;
import org.concgt.model.Items;
import org.concgt.model.Limits;
import org.concgt.model.Noise;
import org.concgt.model.Problem;
import org.concgt.model.Rng;
import org.concgt.model.RuleBounds;
import org.concgt.model.Sizes;
import org.concgt.model.Tuning;

/**
 * A plan for a problem that was drawn at random, with one of the truths that it has a forecast for.
 */
record DrawnCase(Encoder encoder, Sizes truth) {
  /** So many cases of a design, each from a seed of its own. */
  static List<DrawnCase> of(Design design, int count, Predicate<Problem> wanted) {
    return IntStream.iterate(0, seed -> seed + 1)
        .mapToObj(seed -> draw(design, wanted, new Rng(seed, design.toString(), 0)))
        .flatMap(Optional::stream)
        .limit(count)
        .toList();
  }

  private static Optional<DrawnCase> draw(Design design, Predicate<Problem> wanted, Rng rng) {
    if (design == Design.SCREENING) {
      return planned(ScreeningFits.problem(rng), design, Tuning.DEFAULT, wanted, rng);
    }
    boolean open = design.goesOnUntilProven();
    Problem problem =
        new Problem(
            Items.numbered(
                anyOf(rng, 14, 20, 28, 40, 56, 72, 96, design.testsOneAtATime() ? 48 : 240)),
            open && rng.nextInt(5) < 2
                ? Sizes.UNKNOWN
                : Sizes.parse(
                    anyOf(
                        rng, "1", "2", "4", "1,1", "1,1", "2,2", "2,2", "1,3", "3,3", "1,1,1",
                        "2,2,1"),
                    rng.nextInt(4) == 0),
            design.testsOneAtATime() ? Problem.ANY_ROUNDS : anyOf(rng, 2, 2, 3),
            anyOf(rng, 0.99, 0.99, 0.99, 0.95),
            rng.nextInt(3) > 0
                ? Noise.NONE
                : new Noise(anyOf(rng, 0.0, 0.01, 0.02, 0.05), anyOf(rng, 0.0, 0.01, 0.02, 0.05)),
            new Limits(
                rng.nextInt(2) == 0 ? Limits.UNLIMITED : anyOf(rng, 3, 4, 6, 8, 10, 16, 24),
                rng.nextInt(8) > 0 ? Limits.UNLIMITED : anyOf(rng, 2, 3, 4, 8, 12)),
            open
                ? new RuleBounds(anyOf(rng, 1, 1, 1, 1, 3), anyOf(rng, 0, 0, 0, 0, 2))
                : RuleBounds.ONE_CAUSE);
    Tuning tuning =
        new Tuning(0, false, 1, design == Design.GUIDED ? anyOf(rng, 0, 0, 0, 8, 16, 48) : 0);
    return planned(problem, design, tuning, wanted, rng);
  }

  private static Optional<DrawnCase> planned(
      Problem problem, Design design, Tuning tuning, Predicate<Problem> wanted, Rng rng) {
    try {
      // Larger coverings take long, and their later pools hardly count beside them.
      if (!wanted.test(problem)
          || (problem.screening().hitRate().isEmpty() && CoveringBound.of(problem) > 200)) {
        return Optional.empty();
      }
      Encoder encoder = Cases.plan(problem, design, tuning);
      return Optional.of(
          new DrawnCase(encoder, anyOf(rng, encoder.forecasts().keySet().toArray(Sizes[]::new))));
    } catch (InputException refused) {
      return Optional.empty();
    }
  }

  @SafeVarargs
  static <T> T anyOf(Rng rng, T... choices) {
    return choices[rng.nextInt(choices.length)];
  }

  /** Fits the constants for the pools, and then those for the rounds, if there are any. */
  static List<Fit> fits(List<DrawnCase> cases, List<Constant> ofPools, List<Constant> ofRounds) {
    List<Fit.Case> pools = new ArrayList<>();
    List<Fit.Case> rounds = new ArrayList<>();
    for (DrawnCase each : cases) {
      Figures figures = Cases.evaluate(each.encoder, each.truth.maxima(), each.trials());
      pools.add(
          new Fit.Case(each.toString(), figures.meanTests(), () -> each.forecast().meanPools()));
      rounds.add(
          new Fit.Case(each.toString(), figures.meanRounds(), () -> each.forecast().meanRounds()));
    }
    return Stream.of(
            new Fit(ofPools, Fit.Scale.RELATIVE, pools),
            new Fit(ofRounds, Fit.Scale.RELATIVE, rounds))
        .filter(fit -> !fit.constants().isEmpty())
        .toList();
  }

  /** Fewer, the longer each takes. */
  private int trials() {
    Experiment experiment = encoder.experiment();
    if (experiment.design().testsOneAtATime()) {
      return SequentialFits.isDeduced(experiment.problem()) ? 30 : 4;
    }
    return experiment.problem().isScreen() ? 4 : experiment.design().takesStatedRounds() ? 16 : 8;
  }

  private Forecast forecast() {
    return encoder.forecasts().get(truth);
  }

  @Override
  public String toString() {
    Problem problem = encoder.experiment().problem();
    int uses = problem.limits().maxPoolsPerItem();
    return Cases.name(problem, truth.maxima())
        + (problem.sizes().isKnown() ? "" : " unstated")
        + RuleWording.allowance(problem.bounds())
            .filter(allowed -> !problem.isScreen())
            .map(", "::concat)
            .orElse("")
        + (problem.screening().signal().isPresent() ? ", readings" : "")
        + (uses == Limits.UNLIMITED ? "" : ", " + uses + " uses")
        + ", "
        + encoder.forecast().pools()
        + " then "
        + encoder.experiment().poolsPerRound();
  }
}
