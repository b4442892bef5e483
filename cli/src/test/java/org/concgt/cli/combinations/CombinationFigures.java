package org.concgt.cli.combinations;

import com.google.common.base.Stopwatch;
import com.google.common.collect.ConcurrentHashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Ints;
import java.util.Locale;
import java.util.Optional;
import org.concgt.bench.Evaluation;
import org.concgt.bench.Figures;
import org.concgt.bench.Trials;
import org.concgt.cli.internal.terminal.CommandWording;
import org.concgt.decoder.Effort;
import org.concgt.encoder.Encoder;
import org.concgt.internal.cancel.Parallel;
import org.concgt.model.Experiment;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.InputException;
import org.concgt.model.Problem;
import org.concgt.model.Rng;
import org.concgt.model.Round;

/**
 * Tries random combinations of the problem flags: {@code bench/run combinations [COUNT [FIRST_SEED
 * [forecasts|mishaps|times]]]}. It compares each forecast with an evaluation, and plays each {@link
 * Mishap} to the end. {@code times} draws up to a million items instead, and times the planning.
 */
public final class CombinationFigures {
  private static final int MOST_ITEMS = 64;

  private final Multiset<String> counts = ConcurrentHashMultiset.create();

  private CombinationFigures() {}

  public static void main(String[] arguments) {
    int count = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 300;
    int first = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 0;
    String only = arguments.length > 2 ? arguments[2] : "";
    CombinationFigures figures = new CombinationFigures();
    Parallel.forEach(
        count,
        Runtime.getRuntime().availableProcessors(),
        seed -> figures.tryOut(first + seed, only));
    figures.counts.elementSet().stream()
        .sorted()
        .forEach(
            name -> System.out.println("| " + name + " | " + figures.counts.count(name) + " |"));
  }

  private void tryOut(long seed, String only) {
    Rng rng = new Rng(seed, "combination", 0);
    int mostItems =
        only.equals("times") ? (int) Math.pow(10, 2 + 4.3 * rng.nextDouble()) : MOST_ITEMS;
    Combination combination = new Combination(Flags.draw(rng, Math.min(mostItems, 1_000_000)));
    try {
      if (only.equals("times")) {
        time(combination.flags());
        return;
      }
      Optional<Encoder> planned = combination.planOrAdvice();
      counts.add(planned.isPresent() ? "combinations planned" : "combinations refused");
      if (planned.isPresent() && !only.equals("mishaps")) {
        compareForecasts(combination, planned.get());
      }
      if (planned.isPresent() && !only.equals("forecasts")) {
        playMishaps(combination, planned.get(), rng);
      }
    } catch (AssertionError | RuntimeException fault) {
      counts.add("combinations that failed");
      System.out.println("failed: " + combination.flags() + ": " + fault);
    }
  }

  private void time(Flags flags) {
    Stopwatch watch = Stopwatch.createStarted();
    String end;
    try {
      Encoder encoder = flags.encoder();
      end =
          encoder.first().pools().size()
              + " pools, "
              + CommandWording.remarks(encoder).size()
              + " remarks";
    } catch (InputException refusal) {
      end = "refused";
    }
    counts.add("plans");
    counts.add("plans that took over 10 s", watch.elapsed().toSeconds() >= 10 ? 1 : 0);
    System.out.printf(
        Locale.ROOT, "timed %.1f s, %s; %s%n", watch.elapsed().toMillis() / 1e3, end, flags);
  }

  /** Fewer, the longer each takes. */
  private static int trials(Experiment experiment) {
    Problem problem = experiment.problem();
    if (experiment.design().testsOneAtATime()) {
      return problem.noise().isNone() && problem.bounds().isOneCause() ? 40 : 3;
    }
    return problem.isScreen() || experiment.design().goesOnUntilProven() ? 6 : 20;
  }

  private void compareForecasts(Combination combination, Encoder encoder) {
    Round first = encoder.first();
    encoder
        .forecasts()
        .forEach(
            (sizes, forecast) -> {
              Figures measured =
                  Evaluation.run(
                      encoder,
                      first,
                      Trials.of(trials(encoder.experiment()), sizes),
                      Effort.REPEATABLE);
              double ratio = forecast.meanPools() / measured.meanTests();
              counts.add("forecasts");
              counts.add("forecasts within 25%", Math.abs(ratio - 1) <= 0.25 ? 1 : 0);
              counts.add(
                  "forecasts of rounds within 25%",
                  Math.abs(forecast.meanRounds() / measured.meanRounds() - 1) <= 0.25 ? 1 : 0);
              counts.add("forecasts off by a factor of 2", ratio >= 2 || ratio <= 0.5 ? 1 : 0);
              System.out.printf(
                  Locale.ROOT,
                  "forecast %.2f %s %s: first %d, pools %.1f for %.1f, rounds %.1f for %.1f, %.0f"
                      + " ms; %s%n",
                  ratio,
                  CommandWording.design(encoder),
                  Ints.join(",", sizes.maxima()),
                  first.pools().size(),
                  forecast.meanPools(),
                  measured.meanTests(),
                  forecast.meanRounds(),
                  measured.meanRounds(),
                  measured.meanDecodeMillis(),
                  combination.flags());
            });
  }

  private void playMishaps(Combination combination, Encoder encoder, Rng rng) {
    for (Mishap mishap : Mishap.values()) {
      Explanation truth = mishap.truth(encoder, rng);
      Stopwatch watch = Stopwatch.createStarted();
      Findings end =
          combination.play(encoder, mishap.lab(truth, encoder.experiment().problem(), rng));
      boolean wrong = Mishap.isWronglyConfirmed(end, truth);
      counts.add("experiments");
      counts.add("experiments wrongly confirmed", wrong ? 1 : 0);
      System.out.printf(
          Locale.ROOT,
          "played %s: %s%s, %d pools, %d rounds, %d s; %s%n",
          mishap,
          wrong ? "WRONGLY " : "",
          end.status(),
          end.tests(),
          end.rounds(),
          watch.elapsed().toSeconds(),
          combination.flags());
    }
  }
}
